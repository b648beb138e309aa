//! What the fuzz targets have found.

use crate::laws;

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
