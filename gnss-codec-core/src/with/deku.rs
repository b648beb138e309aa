//! `DekuReader` and `DekuWriter` for binary messages. Each reads or writes a whole frame, whatever the container's
//! endianness.

pub use deku as library;
use deku::ctx::Endian;
use deku::no_std_io::{Cursor, Read, Seek, Write};
use deku::reader::Reader;
use deku::writer::Writer;
use deku::{DekuError, DekuReader, DekuWriter};

use crate::binary::message::{BinaryMessage, is_big};
use crate::codec::dispatch::Dispatch;
use crate::schema::framing::MAX_FRAME_LEN;
use crate::with::foreign;
use crate::with::foreign::Failure;

fn endian_of<T: BinaryMessage>() -> Endian {
    if is_big::<T>() { Endian::Big } else { Endian::Little }
}

/// The text of deku's error has another type for each of its features, and a static string converts to both.
#[allow(clippy::useless_conversion)]
fn convert(failure: Failure<DekuError>) -> DekuError {
    match failure {
        Failure::Library(error) => error,
        Failure::Codec(error) => DekuError::Parse(error.code().name().into()),
    }
}

pub fn read<T: BinaryMessage + Dispatch, R: Read + Seek>(reader: &mut Reader<R>) -> Result<T, DekuError> {
    let result = foreign::read(&mut |bits| match bits {
        8 => u8::from_reader_with_ctx(reader, endian_of::<T>()).map(u64::from),
        16 => u16::from_reader_with_ctx(reader, endian_of::<T>()).map(u64::from),
        32 => u32::from_reader_with_ctx(reader, endian_of::<T>()).map(u64::from),
        _ => u64::from_reader_with_ctx(reader, endian_of::<T>()),
    });
    result.map_err(convert)
}

pub fn write<T: BinaryMessage, W: Write + Seek>(message: &T, writer: &mut Writer<W>) -> Result<(), DekuError> {
    let result = foreign::write(message, &mut |value, bits| match bits {
        8 => (value as u8).to_writer(writer, endian_of::<T>()),
        16 => (value as u16).to_writer(writer, endian_of::<T>()),
        32 => (value as u32).to_writer(writer, endian_of::<T>()),
        _ => value.to_writer(writer, endian_of::<T>()),
    });
    result.map_err(convert)
}

/// Whether deku's own calls read `frame` as `message`, and write `message` as `frame`.
pub fn agrees<T: PartialEq + for<'a> DekuReader<'a> + DekuWriter>(message: &T, frame: &[u8]) -> bool {
    let read = T::from_reader_with_ctx(&mut Reader::new(Cursor::new(frame)), ());
    let reads_alike = read.is_ok_and(|read| read == *message);

    let mut buffer = [0; MAX_FRAME_LEN];
    let mut out = Cursor::new(&mut buffer[..]);
    let mut writer = Writer::new(&mut out);
    let is_written = message.to_writer(&mut writer, ()).and_then(|()| writer.finalize()).is_ok();
    let writes_alike = is_written && out.get_ref()[..out.position() as usize] == *frame;
    reads_alike && writes_alike
}

#[doc(hidden)]
#[macro_export]
macro_rules! __deku {
    (agrees $message:expr, $frame:expr) => {
        if !$crate::__private::deku::agrees($message, $frame) {
            return ::core::result::Result::Err("deku gives other values or bytes");
        }
    };
    ($type:ty) => {
        const _: () = {
            use $crate::__private::deku::library::no_std_io::{Read, Seek, Write};
            use $crate::__private::deku::library::reader::Reader;
            use $crate::__private::deku::library::writer::Writer;
            use $crate::__private::deku::library::{DekuError, DekuReader, DekuWriter};

            impl<Ctx> DekuReader<'_, Ctx> for $type {
                fn from_reader_with_ctx<R: Read + Seek>(
                    reader: &mut Reader<R>,
                    _: Ctx,
                ) -> ::core::result::Result<Self, DekuError> {
                    $crate::__private::deku::read(reader)
                }
            }

            impl<Ctx> DekuWriter<Ctx> for $type {
                fn to_writer<W: Write + Seek>(
                    &self,
                    writer: &mut Writer<W>,
                    _: Ctx,
                ) -> ::core::result::Result<(), DekuError> {
                    $crate::__private::deku::write(self, writer)
                }
            }
        };
    };
}
