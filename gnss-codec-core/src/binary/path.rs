//! The steps that generated code takes through a payload: one call for each field, and one check of the length for
//! each run of fixed size.

use crate::binary::cursor::{BitReader, BitWriter, Sink, Source, Word};
use crate::binary::field::BinaryField;
use crate::binary::list::Counted;
use crate::binary::masked::{Keyed, Part, read_masked, read_msm, write_masked, write_msm};
use crate::binary::message::swaps;
use crate::binary::sized::SizedPath;
use crate::binary::spelling::BinarySpelling;
use crate::config::INLINE;
use crate::error::{Error, ErrorCode, Site, at, fail, in_item};
use crate::schema::field::{Field, Spec};
use crate::schema::layout::min_bits;
use crate::value::list::List;
use crate::value::record::{Declaration, FieldPath, Record, outcome, passes, site};

/// A group in a binary message.
pub trait BinaryGroup: Record {
    fn read<P: BinaryPath, S: Source>(&mut self, cursor: &mut BitReader<'_, S>, fault: &mut Option<Error>) -> bool;

    fn write<P: BinaryPath, S: Sink>(&self, cursor: &mut BitWriter<'_, S>, fault: &mut Option<Error>) -> bool;
}

#[inline(always)]
pub fn read_binary_group<G: BinaryGroup, S: Source>(group: &mut G, cursor: &mut BitReader<'_, S>) -> Result<(), Error> {
    outcome(
        #[inline(always)]
        |fault| group.read::<FieldPath<INLINE>, S>(cursor, fault),
    )
}

#[inline(always)]
pub fn write_binary_group<G: BinaryGroup, S: Sink>(group: &G, cursor: &mut BitWriter<'_, S>) -> Result<(), Error> {
    outcome(
        #[inline(always)]
        |fault| group.write::<FieldPath<INLINE>, S>(cursor, fault),
    )
}

#[inline(always)]
const fn spec<T: Record, const I: usize>() -> &'static Spec {
    &const { T::FIELDS[I].data.spec }
}

/// The numbers that have the field at `index`, or have it in another form, and that form.
const fn numbered(fields: &[Field], index: usize) -> (u16, u16, Spec) {
    match (fields[index].only, fields[index].instead) {
        (_, Some((first, last, data))) => (*first, *last, data.spec),
        (Some((first, last)), None) => (first, last, fields[index].data.spec),
        (None, None) => (0, u16::MAX, fields[index].data.spec),
    }
}

/// The bits and the name of each of the `N` fields from `first`.
const fn run<const N: usize>(fields: &[Field], first: usize) -> [(usize, Site); N] {
    let (mut run, mut index) = ([(0, Site::new("")); N], 0);
    while index < N {
        let field = &fields[first + index];
        (run[index], index) = ((field.shape.min_bits(&field.data.spec), Site::new(field.name)), index + 1);
    }
    run
}

/// Names the first field of the run that does not fit.
#[cold]
fn too_short(mut remaining: usize, run: &'static [(usize, Site)], fault: &mut Option<Error>) {
    let mut unread =
        run.iter().skip_while(|(bits, _)| remaining.checked_sub(*bits).map(|rest| remaining = rest).is_some());
    *fault = unread.next().map(|(_, site)| fail(ErrorCode::TooShort, site));
}

#[inline(never)]
fn read_shared<S: Source>(
    value: &mut impl BinaryField,
    cursor: &mut BitReader<'_, S>,
    (spec, site): &'static (&Spec, &Site),
    fault: &mut Option<Error>,
) -> bool {
    passes(value.read(cursor, spec), site, fault)
}

#[inline(never)]
fn write_shared<S: Sink>(
    value: &impl BinaryField,
    cursor: &mut BitWriter<'_, S>,
    (spec, site): &'static (&Spec, &Site),
    fault: &mut Option<Error>,
) -> bool {
    passes(value.write(cursor, spec), site, fault)
}

/// The widths of the masks of the two lists of an MSM body, which start at `I`, and their names.
const fn msm_parts<T: Record, const I: usize>() -> [Part; 2] {
    [
        (T::FIELDS[I].data.spec.mask, site::<T, I>()),
        (T::FIELDS[I + 1].data.spec.mask, &const { Site::new(T::FIELDS[I + 1].name) }),
    ]
}

/// Generated code is generic over this, so the compiler does no work on a step until a program uses its message.
/// Each step says whether it passed, and leaves its error in `fault`.
pub trait BinaryPath: SizedPath {
    const INLINED: bool;

    #[inline(always)]
    fn reader<T: Declaration, S: Source>(source: S, variant: usize, spelling: &mut BinarySpelling) -> BitReader<'_, S> {
        BitReader {
            source,
            spelling,
            signs: 0,
            has_skew: false,
            number: T::IDS[variant].number(),
            swaps: const { swaps(&T::IDS[0]) },
        }
    }

    /// Keeps what is left.
    #[inline(always)]
    fn finish<T: Declaration, S: Source>(cursor: BitReader<'_, S>, fault: &mut Option<Error>) -> bool {
        passes(cursor.finish(const { T::IDS[0].framing.binary().align }), &const { Site::new("spelling") }, fault)
    }

    /// Checks once for the `N` fields of fixed size from `I`.
    #[inline(always)]
    fn need<T: Record, const I: usize, const N: usize, S: Source>(
        cursor: &BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        let fits = cursor.source.remaining() >= const { min_bits(T::FIELDS.split_at(I).1.split_at(N).0, 0) };
        if !fits {
            too_short(cursor.source.remaining(), &const { run::<N>(T::FIELDS, I) }, fault);
        }
        fits
    }

    #[inline(always)]
    fn read<T: Record, const I: usize, F: BinaryField, S: Source>(
        value: &mut F,
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        if Self::INLINED {
            passes(value.read(cursor, spec::<T, I>()), site::<T, I>(), fault)
        } else {
            read_shared(value, cursor, &const { (spec::<T, I>(), site::<T, I>()) }, fault)
        }
    }

    #[inline(always)]
    fn write<T: Record, const I: usize, F: BinaryField, S: Sink>(
        value: &F,
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        if Self::INLINED {
            passes(value.write(cursor, spec::<T, I>()), site::<T, I>(), fault)
        } else {
            write_shared(value, cursor, &const { (spec::<T, I>(), site::<T, I>()) }, fault)
        }
    }

    /// Reads a field that has `only` or `instead`.
    #[inline(always)]
    fn read_numbered<T: Record, const I: usize, F: BinaryField, S: Source>(
        value: &mut F,
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        let (first, last, there) = &const { numbered(T::FIELDS, I) };
        if (*first..=*last).contains(&cursor.number) {
            passes(cursor.has(const { F::SHAPE.min_bits(&numbered(T::FIELDS, I).2) }), site::<T, I>(), fault)
                && passes(value.read(cursor, there), site::<T, I>(), fault)
        } else {
            (const { T::FIELDS[I].only.is_some() })
                || passes(cursor.has(const { F::SHAPE.min_bits(spec::<T, I>()) }), site::<T, I>(), fault)
                    && Self::read::<T, I, F, S>(value, cursor, fault)
        }
    }

    /// Where the field is not on the wire, it must hold its `default`.
    #[inline(always)]
    fn write_numbered<T: Record, const I: usize, F: BinaryField, S: Sink>(
        (value, default): (&F, &F),
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        let (first, last, there) = &const { numbered(T::FIELDS, I) };
        if (*first..=*last).contains(&cursor.number) {
            passes(value.write(cursor, there), site::<T, I>(), fault)
        } else if const { T::FIELDS[I].only.is_some() } {
            value.same(default) || passes(Err(ErrorCode::OutOfRange), site::<T, I>(), fault)
        } else {
            Self::write::<T, I, F, S>(value, cursor, fault)
        }
    }

    /// Reads the count of the list at `I`, which stands some fields before it.
    #[inline(always)]
    fn read_count<T: Record, const I: usize, S: Source>(
        count: &mut usize,
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(cursor.count(spec::<T, I>().count).map(|read| *count = read), site::<T, I>(), fault)
    }

    #[inline(always)]
    fn write_count<T: Record, const I: usize, F: Counted, S: Sink>(
        list: &F,
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(cursor.count(list.count(), spec::<T, I>().count), site::<T, I>(), fault)
    }

    #[inline(always)]
    fn read_items<T: Record, const I: usize, F: Counted, S: Source>(
        (list, count): (&mut F, usize),
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(list.read_items(count, cursor, spec::<T, I>()), site::<T, I>(), fault)
    }

    #[inline(always)]
    fn write_items<T: Record, const I: usize, F: Counted, S: Sink>(
        list: &F,
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(list.write_items(cursor, spec::<T, I>()), site::<T, I>(), fault)
    }

    #[inline(always)]
    fn read_masked<T: Record, const I: usize, F: Keyed, S: Source, const N: usize>(
        list: &mut List<F, N>,
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(read_masked(list, cursor, spec::<T, I>()), site::<T, I>(), fault)
    }

    #[inline(always)]
    fn write_masked<T: Record, const I: usize, F: Keyed, S: Sink>(
        list: &[F],
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(write_masked(list, cursor, spec::<T, I>()), site::<T, I>(), fault)
    }

    #[inline(always)]
    fn read_msm<T: Record, const I: usize, A: Keyed, B: Keyed, S: Source, const N: usize, const M: usize>(
        (satellites, cells): (&mut List<A, N>, &mut List<B, M>),
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        read_msm(satellites, cells, const { msm_parts::<T, I>() }, cursor).map_err(|error| *fault = Some(error)).is_ok()
    }

    #[inline(always)]
    fn write_msm<T: Record, const I: usize, A: Keyed, B: Keyed, S: Sink>(
        satellites: &[A],
        cells: &[B],
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        write_msm(satellites, cells, const { msm_parts::<T, I>() }, cursor)
            .map_err(|error| *fault = Some(error))
            .is_ok()
    }

    /// Reads the field at `I` of each item of a masked list.
    #[inline(always)]
    fn read_column<T: Record, const I: usize, F: BinaryField, S: Source>(
        items: &mut [T],
        field: impl Fn(&mut T) -> &mut F,
        cursor: &mut BitReader<'_, S>,
    ) -> Result<(), Error> {
        let (bits, mut done) = (const { F::SHAPE.width(spec::<T, I>()) }, 0);
        let in_place = |error, index| in_item(at(error, site::<T, I>()), index);
        // One load serves several numbers.
        if const { Self::INLINED && F::SHAPE.width(spec::<T, I>()) > 0 } && bits <= Word::BITS / 2 {
            let count = (Word::BITS / bits).min(4);
            for some in items.chunks_exact_mut(count as usize) {
                let Some(word) = cursor.source.take_word(count * bits) else { break };
                cursor.within(
                    word,
                    #[inline(always)]
                    |word| {
                        for item in some {
                            field(item).read(word, spec::<T, I>()).map_err(|error| in_place(error, done))?;
                            done += 1;
                        }
                        Ok::<_, Error>(())
                    },
                )?;
            }
        }
        for (index, item) in items.iter_mut().enumerate().skip(done) {
            field(item).read(cursor, spec::<T, I>()).map_err(|error| in_place(error, index))?;
        }
        Ok(())
    }

    #[inline(always)]
    fn write_column<T: Record, const I: usize, F: BinaryField, S: Sink>(
        items: &[T],
        field: impl Fn(&T) -> &F,
        cursor: &mut BitWriter<'_, S>,
    ) -> Result<(), Error> {
        for (index, item) in items.iter().enumerate() {
            field(item).write(cursor, spec::<T, I>()).map_err(|error| in_item(at(error, site::<T, I>()), index))?;
        }
        Ok(())
    }
}

impl<const INLINED: bool> BinaryPath for FieldPath<INLINED> {
    const INLINED: bool = INLINED;
}
