//! `BinRead` and `BinWrite` for binary messages. Each reads or writes a whole frame, whatever the container's endianness.

extern crate alloc;

use alloc::boxed::Box;

pub use binrw as library;
use binrw::io::{Cursor, Read, Seek, SeekFrom, Write};
use binrw::{BinRead, BinResult, BinWrite, Endian};

use crate::binary::message::{BinaryMessage, is_big};
use crate::codec::dispatch::Dispatch;
use crate::with::foreign;
use crate::with::foreign::Failure;

fn endian_of<T: BinaryMessage>() -> Endian {
    if is_big::<T>() { Endian::Big } else { Endian::Little }
}

fn convert(failure: Failure<binrw::Error>, pos: u64) -> binrw::Error {
    match failure {
        Failure::Library(error) => error,
        Failure::Codec(error) => binrw::Error::Custom { pos, err: Box::new(error) },
    }
}

/// On failure the reader is back at the frame's start, as binrw's enums need.
pub fn read<T: BinaryMessage + Dispatch, R: Read + Seek>(reader: &mut R) -> BinResult<T> {
    let (start, endian) = (reader.stream_position()?, endian_of::<T>());
    let result = foreign::read(&mut |bits| match bits {
        8 => u8::read(reader).map(u64::from),
        16 => u16::read_options(reader, endian, ()).map(u64::from),
        32 => u32::read_options(reader, endian, ()).map(u64::from),
        _ => u64::read_options(reader, endian, ()),
    });
    result.or_else(|failure| {
        reader.seek(SeekFrom::Start(start))?;
        Err(convert(failure, start))
    })
}

pub fn write<T: BinaryMessage, W: Write + Seek>(message: &T, writer: &mut W) -> BinResult<()> {
    let (start, endian) = (writer.stream_position()?, endian_of::<T>());
    let result = foreign::write(message, &mut |value, bits| match bits {
        8 => (value as u8).write(writer),
        16 => (value as u16).write_options(writer, endian, ()),
        32 => (value as u32).write_options(writer, endian, ()),
        _ => value.write_options(writer, endian, ()),
    });
    result.map_err(|failure| convert(failure, start))
}

/// Whether binrw's own calls read `frame` as `message`, and write `message` as `frame`.
pub fn agrees<T>(message: &T, frame: &[u8]) -> bool
where
    T: PartialEq + for<'a> BinRead<Args<'a> = ()> + for<'a> BinWrite<Args<'a> = ()>,
{
    let mut written = Cursor::new(alloc::vec::Vec::new());
    let reads_alike = T::read_le(&mut Cursor::new(frame)).is_ok_and(|read| read == *message);
    let writes_alike = message.write_le(&mut written).is_ok() && written.into_inner() == frame;
    reads_alike && writes_alike
}

#[doc(hidden)]
#[macro_export]
macro_rules! __binrw {
    (agrees $message:expr, $frame:expr) => {
        if !$crate::__private::binrw::agrees($message, $frame) {
            return ::core::result::Result::Err("binrw gives other values or bytes");
        }
    };
    ($type:ty) => {
        const _: () = {
            use $crate::__private::binrw::library::io::{Read, Seek, Write};
            use $crate::__private::binrw::library::meta::{EndianKind, ReadEndian, WriteEndian};
            use $crate::__private::binrw::library::{BinRead, BinResult, BinWrite, Endian};

            impl BinRead for $type {
                type Args<'a> = ();

                fn read_options<R: Read + Seek>(reader: &mut R, _: Endian, (): ()) -> BinResult<Self> {
                    $crate::__private::binrw::read(reader)
                }
            }

            impl BinWrite for $type {
                type Args<'a> = ();

                fn write_options<W: Write + Seek>(&self, writer: &mut W, _: Endian, (): ()) -> BinResult<()> {
                    $crate::__private::binrw::write(self, writer)
                }
            }

            impl ReadEndian for $type {
                const ENDIAN: EndianKind = EndianKind::None;
            }

            impl WriteEndian for $type {
                const ENDIAN: EndianKind = EndianKind::None;
            }
        };
    };
}
