//! A framing as a constant.

use proc_macro2::TokenStream;
use quote::quote;

use super::capitalized;
use crate::model::{Algorithm, Framing};

/// The description of a checksum, and the function that computes it.
fn algorithm(algorithm: Algorithm) -> (TokenStream, TokenStream) {
    match algorithm {
        Algorithm::Xor => (quote!(Xor), quote!(|bytes| __p::checksum::xor(bytes).into())),
        Algorithm::Fletcher8 => {
            (quote!(Fletcher8), quote!(|bytes| u16::from_le_bytes(__p::checksum::fletcher8(bytes)).into()))
        }
        Algorithm::WordSum => (quote!(WordSum), quote!(__p::checksum::word_sum)),
        Algorithm::ByteSum { width } => {
            let kept = u32::MAX >> (32 - width);
            (quote!(ByteSum { width: #width }), quote!(|bytes| __p::checksum::byte_sum(bytes) & #kept))
        }
        Algorithm::Crc { width, poly, init, reflect, xor_out } => {
            let described =
                quote!(Crc { width: #width, poly: #poly, init: #init, reflect: #reflect, xor_out: #xor_out });
            let compute = quote! {
                if __p::checksum::is_crc24q(__p::Algorithm::#described) {
                    __p::checksum::crc24q
                } else {
                    static CRC: __p::checksum::Crc = __p::checksum::Crc::new(&__p::checksum::library::Algorithm {
                        width: #width, poly: #poly, init: #init, refin: #reflect, refout: #reflect, xorout: #xor_out, check: 0, residue: 0,
                    });
                    |bytes| CRC.checksum(bytes)
                }
            };
            (described, compute)
        }
    }
}

/// The layout, and in words the part of it that decides which frames are found.
fn text(Framing { given, attrs, .. }: &Framing) -> (TokenStream, String) {
    let (end, has_address) = (attrs.end.first().copied().unwrap_or(0), !given.has("no_address"));
    let [spaces_separate, hex_prefix, spare_comma, is_bare, has_quotes] =
        ["spaces_separate", "hex_prefix", "spare_comma", "no_start", "quotes"].map(|name| given.has(name));
    let command_checksum = capitalized(attrs.command_checksum.as_deref().unwrap_or("required"));
    let max_command_len = attrs.max_command_len.unwrap_or(u16::MAX);
    let first_field = capitalized(attrs.first_field.as_deref().unwrap_or("any"));
    let (addresses, covers_start, max_len) = (&attrs.addresses, attrs.covers == "frame", attrs.max_len.unwrap_or(1024));
    let layout = quote! {
        Text(__p::TextLayout {
            end: #end, has_address: #has_address, spaces_separate: #spaces_separate, hex_prefix: #hex_prefix, spare_comma: #spare_comma,
            command_checksum: __p::Checksum::#command_checksum, max_command_len: #max_command_len, is_bare: #is_bare,
            addresses: &[#(#addresses),*], first_field: __p::FirstField::#first_field, covers_start: #covers_start,
            has_quotes: #has_quotes, max_len: #max_len,
        })
    };
    (layout, format!("text {end} {has_address} {addresses:?} {first_field} {covers_start} {max_len}"))
}

fn binary(framing: &Framing) -> (TokenStream, String) {
    let Framing { given, attrs, .. } = framing;
    let bits = |(offset, bits): &(u16, u8)| quote!(__p::Bits { offset: #offset, bits: #bits });
    let (sync, end, subs_named, header_len) = (&attrs.start, &attrs.end, &attrs.subs_named, framing.header_bits() / 8);
    let [length, reserved, checksum] =
        ["length", "reserved", "checksum"].map(|name| framing.parts(name).first().copied().unwrap_or_default());
    let (id_in_payload, big_endian) = (given.has("payload_id"), given.has("big_endian"));
    let ids = if id_in_payload { vec![(0, attrs.payload_id)] } else { framing.parts("id") };
    let covers_from = match attrs.covers.as_str() {
        "frame" => 0,
        "header" => sync.len() + usize::from(checksum.1 / 8),
        _ => header_len,
    };
    let (highest_bit_first, counts_frame) = (attrs.highest_bit_first.unwrap_or(big_endian), attrs.length_counts_frame);
    let (align, max_payload, sub_bits) =
        (usize::from(attrs.align.unwrap_or(1)), usize::from(attrs.max_payload), attrs.sub_id);
    let wire = format!(
        "{sync:?} {end:?} {header_len} {length:?} {reserved:?} {checksum:?} {ids:?} {big_endian} {highest_bit_first} {covers_from} {counts_frame} {align} {max_payload}"
    );
    let [length, reserved, checksum] = [length, reserved, checksum].each_ref().map(bits);
    let fields = framing.parts("fields");
    let (ids, fields) = (ids.iter().map(bits), fields.iter().map(bits));
    let layout = quote! {
        Binary(&__p::BinaryLayout {
            sync: &[#(#sync),*], header_len: #header_len, length: #length, reserved: #reserved, ids: &[#(#ids),*],
            checksum: #checksum, fields: &[#(#fields),*],
            id_in_payload: #id_in_payload, sub_bits: #sub_bits, subs_named: &[#(#subs_named),*], big_endian: #big_endian,
            highest_bit_first: #highest_bit_first, length_counts_frame: #counts_frame, covers_from: #covers_from,
            end: &[#(#end),*], align: #align, max_payload: #max_payload,
        })
    };
    (layout, wire)
}

pub fn framing(framing: &Framing) -> TokenStream {
    let Framing { docs, vis, ident, attrs, .. } = framing;
    let (layout, wire) = if framing.is_text { text(framing) } else { binary(framing) };
    let (described, compute) = algorithm(attrs.algorithm);
    // FNV-1a, folded to the 16 bits that a frame has room for.
    let wire = format!("{wire} {:?}", attrs.algorithm);
    let hash = wire.bytes().fold(0x811C_9DC5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    let tag = ((hash ^ hash >> 16) & 0xFFFF) << 8 | attrs.start.first().map_or(0, |start| u32::from(*start));
    let (name, protocol) = (ident.to_string().to_lowercase(), &attrs.protocol);
    let fits = quote::quote_spanned!(ident.span()=> ::gnss_codec::__private::validate::framing(#ident));
    quote! {
        #(#docs)*
        #vis const #ident: &::gnss_codec::Framing = {
            use ::gnss_codec::__private as __p;
            &__p::Framing {
                name: #name, protocol: #protocol, tag: #tag, hash: #hash,
                algorithm: __p::Algorithm::#described, compute: #compute, layout: __p::Layout::#layout,
            }
        };
        const _: () = #fits;
    }
}
