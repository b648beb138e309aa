//! What the fuzz targets have found.

use arbitrary::Unstructured;
use gnss_codec::__private::sample::{Entropy, Rng};

use crate::laws;

#[test]
fn seeded_values_obey_the_laws() {
    let mut rng = Rng::new(7);
    let inputs = (0..3000).map(|_| (0..300).map(|_| rng.up_to(255) as u8).collect::<Vec<_>>());
    let mut encoded = 0;
    for input in inputs {
        encoded += usize::from(laws::values(&input).is_some());
        let message: gnss_codec::Message = Unstructured::new(&input).arbitrary().unwrap();
        if let Ok(frame) = gnss_codec::Codec::to_vec(&message) {
            laws::TARGETS.iter().for_each(|(_, law)| _ = law(&frame));
        }
    }
    assert!(encoded > 1500, "{encoded}");
}

#[test]
fn a_sentence_whose_only_fault_is_its_spelling_names_that() {
    let waypoints = ["A", ""].repeat(40).join(",");
    let frame = crate::support::sentence(&format!("$GPRTE,1,1,c,R,{waypoints}"));
    let partial = <gnss_codec::marine::Rte as gnss_codec::Codec>::decode_partial(&frame).unwrap();
    assert_eq!((partial.message.waypoints.len(), partial.faults()[0].field()), (40, Some("waypoints")));
}

#[test]
fn a_slow_sky_stays_out_of_the_epoch_before_a_lost_start() {
    laws::epochs::holds(b"#MAX0h\xff.t0*68\n");
}
