//! Reading and writing bits: one call for each field, and one check of the length for each run of fixed size.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::{at, site};
use crate::model::{Field, Look, Message, Record};

fn codec(Field { ty, .. }: &Field) -> TokenStream {
    quote_spanned!(ty.span()=> <#ty as ::gnss_codec::__private::BinaryField>)
}

fn spec(index: usize) -> TokenStream {
    quote!(&const { __FIELDS[#index].data.spec })
}

/// The lists whose counts stand before this field.
fn counted_before<'a>(fields: &'a [Field], field: &'a Field) -> impl Iterator<Item = (usize, &'a Field)> {
    fields.iter().enumerate().filter(|(_, list)| list.attrs.count_before.as_ref() == Some(&field.ident))
}

fn msm_parts(satellites: &Field, cells: &Field) -> TokenStream {
    let parts =
        [satellites, cells].map(|list| (list.attrs.mask, site(list))).map(|(width, site)| quote!((#width, #site)));
    quote!([#(#parts),*])
}

/// Reads fields of fixed size, as the message of this RTCM number has them.
fn run(fields: &[(usize, &Field)], number: u16) -> TokenStream {
    if fields.is_empty() {
        return TokenStream::new();
    }
    let specs: Vec<TokenStream> =
        fields.iter().map(|(index, _)| quote!(__FIELDS[#index].data_in(#number).spec)).collect();
    let bits: Vec<TokenStream> =
        fields.iter().zip(&specs).map(|((index, _), spec)| quote!(__FIELDS[#index].shape.min_bits(&#spec))).collect();
    let sites = fields.iter().map(|(_, field)| site(field));
    let reads = fields.iter().zip(&specs).map(|((_, field), spec)| {
        let (codec, ident) = (codec(field), &field.ident);
        at(field, &quote!(#codec::read(&mut self.#ident, cursor, &const { #spec })))
    });
    quote! {
        cursor.need(const { 0 #(+ #bits)* }, const { &[#((#bits, #sites)),*] })?;
        #(#reads)*
    }
}

/// Reads a field whose size or presence varies; `None` for one of fixed size.
fn read_variable(fields: &[Field], index: usize) -> Option<TokenStream> {
    let (field, spec) = (&fields[index], spec(index));
    let (Field { ident, attrs, .. }, codec, count) = (field, codec(field), format_ident!("count_{index}"));
    Some(match (attrs.only, &attrs.instead) {
        _ if field.has("cells") => TokenStream::new(),
        _ if field.has("satellites") => {
            let (cells, parts) = (&fields[index + 1].ident, msm_parts(field, &fields[index + 1]));
            quote!(__p::read_msm(&mut self.#ident, &mut self.#cells, #parts, cursor)?;)
        }
        _ if field.has("mask") => at(field, &quote!(__p::read_masked(&mut self.#ident, cursor, #spec))),
        _ if field.has("count_before") => {
            at(field, &quote!(__p::Counted::read_items(&mut self.#ident, #count, cursor, #spec)))
        }
        _ if field.has("count") => at(field, &quote!(#codec::read(&mut self.#ident, cursor, #spec))),
        (Some((first, last)), _) => {
            let read = run(&[(index, field)], first);
            quote!(if (#first..=#last).contains(&cursor.number) { #read })
        }
        (_, Some((first, last, _))) => {
            let [there, elsewhere] = [*first, u16::MAX].map(|number| run(&[(index, field)], number));
            quote!(if (#first..=#last).contains(&cursor.number) { #there } else { #elsewhere })
        }
        _ => return None,
    })
}

fn read(fields: &[Field]) -> TokenStream {
    let (mut steps, mut fixed) = (TokenStream::new(), Vec::new());
    for (index, field) in fields.iter().enumerate() {
        for (index, list) in counted_before(fields, field) {
            let (count, bits, site) = (format_ident!("count_{index}"), list.attrs.count, site(list));
            steps.extend(run(&std::mem::take(&mut fixed), 0));
            steps.extend(quote!(let #count = cursor.count(#bits).map_err(|code| __p::fail(code, #site))?;));
        }
        match read_variable(fields, index) {
            Some(step) => steps.extend([run(&std::mem::take(&mut fixed), 0), step]),
            None => fixed.push((index, field)),
        }
    }
    steps.extend(run(&fixed, 0));
    steps
}

fn write_field(fields: &[Field], index: usize) -> TokenStream {
    let (field, spec) = (&fields[index], spec(index));
    let (Field { ident, attrs, .. }, codec, site) = (field, codec(field), site(field));
    let plain = |spec: &TokenStream| at(field, &quote!(#codec::write(&self.#ident, cursor, #spec)));
    match (attrs.only, &attrs.instead) {
        _ if field.has("cells") => TokenStream::new(),
        _ if field.has("satellites") => {
            let (cells, parts) = (&fields[index + 1].ident, msm_parts(field, &fields[index + 1]));
            quote!(__p::write_msm(&self.#ident, &self.#cells, #parts, cursor)?;)
        }
        _ if field.has("mask") => at(field, &quote!(__p::write_masked(&self.#ident, cursor, #spec))),
        _ if field.has("count_before") => at(field, &quote!(__p::Counted::write_items(&self.#ident, cursor, #spec))),
        (Some((first, last)), _) => {
            let write = plain(&spec);
            quote! {
                if (#first..=#last).contains(&cursor.number) {
                    #write
                } else if !__p::Value::same(&self.#ident, &Self::new().#ident) {
                    return __p::Err(__p::fail(__p::ErrorCode::OutOfRange, #site));
                }
            }
        }
        (_, Some((first, last, data))) => {
            let (there, elsewhere) = (plain(&quote!(&#data.spec)), plain(&spec));
            quote!(if (#first..=#last).contains(&cursor.number) { #there } else { #elsewhere })
        }
        _ => plain(&spec),
    }
}

fn write(fields: &[Field]) -> TokenStream {
    let steps = fields.iter().enumerate().map(|(index, field)| {
        let counts = counted_before(fields, field).map(|(_, list @ Field { ident, attrs, .. })| {
            let bits = attrs.count;
            at(list, &quote!(cursor.count(__p::Counted::count(&self.#ident), #bits)))
        });
        let field = write_field(fields, index);
        quote!(#(#counts)* #field)
    });
    quote!(#(#steps)* __p::Ok(()))
}

pub fn message(message: &Message, shared: &TokenStream) -> TokenStream {
    let Record { ident, fields, .. } = &message.record;
    let (read, write) = (read(fields), write(fields));
    let variant: Vec<_> = message.variant.iter().map(|(name, _)| name).collect();
    quote! {
        impl __p::binary::BinaryMessage for #ident {
            const LEN: __p::Option<usize> = __p::binary::fixed_len(__FIELDS, __IDS);
            #shared

            #[inline(always)]
            fn read<S: __p::Source>(&mut self, source: S, variant: usize) -> __p::Outcome {
                #(self.#variant = __p::from_bits(variant as u64);)*
                let mut reader = __p::BitReader::new(source, &mut self.spelling, __IDS, variant)?;
                let cursor = &mut reader;
                #read
                reader.finish(&__IDS[0])
            }

            fn fill(&mut self, frame: &__p::Frame<'_>) -> __p::Outcome {
                __p::binary::fill(self, frame)
            }

            #[inline(always)]
            fn write<S: __p::Sink>(&self, cursor: &mut __p::BitWriter<'_, S>) -> __p::Outcome {
                #write
            }

            #(
                #[inline(always)]
                fn variant(&self) -> usize {
                    usize::try_from(__p::bits_of(self.#variant)).unwrap_or(usize::MAX)
                }
            )*
        }

        ::gnss_codec::__binrw!(#ident);
        ::gnss_codec::__deku!(#ident);
    }
}

fn keyed(group: &Record) -> TokenStream {
    let (ident, fields) = (&group.ident, &group.fields);
    let keys: Vec<_> = fields.iter().filter(|field| field.has("key")).map(|field| &field.ident).collect();
    let (positions, zero) = (0..keys.len(), (keys.len() == 1).then_some(quote!(0)));
    let columns = |call: fn(TokenStream, &syn::Ident, TokenStream) -> TokenStream, items: TokenStream| {
        let columns = fields.iter().enumerate().skip(keys.len()).map(|(index, field)| {
            let (call, site) = (call(codec(field), &field.ident, spec(index)), site(field));
            quote! {
                for (index, item) in #items.enumerate() {
                    if let __p::Err(error) = #call {
                        return __p::Err(__p::in_item(__p::at(error, #site), index));
                    }
                }
            }
        });
        quote!(#(#columns)* __p::Ok(()))
    };
    let read =
        columns(|codec, name, spec| quote!(#codec::read(&mut item.#name, cursor, #spec)), quote!(items.iter_mut()));
    let write = columns(|codec, name, spec| quote!(#codec::write(&item.#name, cursor, #spec)), quote!(items.iter()));
    quote! {
        impl __p::Keyed for #ident {
            #[inline(always)]
            fn keys(&self) -> [u8; 2] {
                [#(__p::Integer::to_raw(self.#keys),)* #zero]
            }

            #[inline(always)]
            fn set_keys(&mut self, keys: [u8; 2]) {
                #(self.#keys = __p::Integer::from_raw(keys[#positions]);)*
            }

            #[inline(always)]
            fn read_columns<S: __p::Source>(items: &mut [Self], cursor: &mut __p::BitReader<'_, S>) -> __p::Outcome {
                #read
            }

            #[inline(always)]
            fn write_columns<S: __p::Sink>(items: &[Self], cursor: &mut __p::BitWriter<'_, S>) -> __p::Outcome {
                #write
            }
        }
    }
}

fn row(group: &Record) -> Option<TokenStream> {
    let (Field { ident: list, ty, look: Look::List(item), .. }, head) =
        group.fields.split_last().filter(|_| group.given.has("ragged"))?
    else {
        return None;
    };
    let (ident, positions) = (&group.ident, (0..head.len()).map(syn::Index::from));
    let types: Vec<_> = head.iter().map(|field| &field.ty).collect();
    let names: Vec<_> = head.iter().map(|field| &field.ident).collect();
    Some(quote! {
        impl __p::Row for #ident {
            type Head = (#(#types,)*);
            type Item = #item;

            const HEAD: Self::Head = (#(<#types as __p::Value>::BLANK,)*);

            #[inline]
            fn split(&self) -> (Self::Head, &[#item]) {
                ((#(::core::clone::Clone::clone(&self.#names),)*), &self.#list)
            }

            #[inline]
            fn join(head: &Self::Head, items: &[#item]) -> Self {
                let #list = <#ty>::try_from_iter(items.iter().cloned()).unwrap_or_default();
                Self { #(#names: ::core::clone::Clone::clone(&head.#positions),)* #list }
            }
        }
    })
}

pub fn group(group: &Record) -> TokenStream {
    if group.fields.iter().any(|field| field.has("key")) {
        return keyed(group);
    }
    let (ident, read, write, row) = (&group.ident, read(&group.fields), write(&group.fields), row(group));
    quote! {
        impl __p::BinaryField for #ident {
            #[inline(always)]
            fn read<S: __p::Source>(&mut self, cursor: &mut __p::BitReader<'_, S>, _: &__p::Spec) -> __p::Outcome {
                #read
                __p::Ok(())
            }

            #[inline(always)]
            fn write<S: __p::Sink>(&self, cursor: &mut __p::BitWriter<'_, S>, _: &__p::Spec) -> __p::Outcome {
                #write
            }
        }

        #row
    }
}
