//! Reading and writing bits: one call for each field, and one check of the length for each run of fixed size.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

use super::all_of;
use crate::model::{Field, Look, Message, Record};

/// The lists whose counts stand before this field.
fn counted_before<'a>(fields: &'a [Field], field: &'a Field) -> impl Iterator<Item = (usize, &'a Field)> {
    fields.iter().enumerate().filter(|(_, list)| list.attrs.count_before.as_ref() == Some(&field.ident))
}

/// The arguments of a step for the field at `index`. A type that no payload can hold is refused at its own token.
fn generics(index: usize, field: &Field) -> TokenStream {
    let inferred = quote_spanned!(field.ty.span()=> _);
    quote!(Self, #index, #inferred, __S)
}

/// Whether the field's size and presence are the same in every frame.
fn is_fixed(field: &Field) -> bool {
    field.attrs.size.is_none()
        && !["mask", "count", "only", "instead", "rest", "other_bits"].iter().any(|name| field.has(name))
}

/// The step for a field whose size depends on other fields or on the layout. `place` borrows the field.
fn sized(way: &str, index: usize, field: &Field, place: &TokenStream) -> Option<TokenStream> {
    let (name, value) = match &field.attrs.size {
        Some(size) => {
            let (name, operands) = (if field.has("sized_by") { "sized_by" } else { "counted" }, size.operands());
            (name, quote!(([#(__p::bits_of(self.#operands)),*], #place)))
        }
        None => field.has("other_bits").then(|| ("other_bits", place.clone()))?,
    };
    let (step, generics) = (format_ident!("{way}_{name}"), generics(index, field));
    Some(quote!(__P::#step::<#generics>(#value, cursor, fault)))
}

fn read_field(fields: &[Field], index: usize) -> Option<TokenStream> {
    let (field, count) = (&fields[index], format_ident!("count_{index}"));
    let (ident, generics) = (&field.ident, generics(index, field));
    Some(if field.has("cells") {
        return None;
    } else if let Some(step) = sized("read", index, field, &quote!(&mut self.#ident)) {
        step
    } else if field.has("satellites") {
        let cells = &fields[index + 1].ident;
        quote!(__P::read_msm::<Self, #index, _, _, __S, _, _>((&mut self.#ident, &mut self.#cells), cursor, fault))
    } else if field.has("mask") {
        quote!(__P::read_masked::<#generics, _>(&mut self.#ident, cursor, fault))
    } else if field.has("count_before") {
        quote!(__P::read_items::<#generics>((&mut self.#ident, #count), cursor, fault))
    } else if !field.has("count") && (field.has("only") || field.has("instead")) {
        quote!(__P::read_numbered::<#generics>(&mut self.#ident, cursor, fault))
    } else {
        quote!(__P::read::<#generics>(&mut self.#ident, cursor, fault))
    })
}

fn read(fields: &[Field]) -> TokenStream {
    let (mut steps, mut counts, mut checked) = (Vec::new(), Vec::new(), 0);
    for (index, field) in fields.iter().enumerate() {
        for (list, _) in counted_before(fields, field) {
            let count = format_ident!("count_{list}");
            steps.push(quote!(__P::read_count::<Self, #list, __S>(&mut #count, cursor, fault)));
            counts.push(count);
        }
        if index >= checked && is_fixed(field) {
            let goes_on = |pair: &&[Field]| {
                !pair[0].has("then_sub") && is_fixed(&pair[1]) && counted_before(fields, &pair[1]).next().is_none()
            };
            let len = 1 + fields[index..].windows(2).take_while(goes_on).count();
            steps.push(quote!(__P::need::<Self, #index, #len, __S>(cursor, fault)));
            checked = index + len;
        }
        steps.extend(read_field(fields, index));
        steps.extend(field.has("then_sub").then(|| quote!(__P::read_sub::<Self, #index, __S>(cursor, fault))));
    }
    let steps = all_of(steps);
    quote!({ #(let mut #counts = 0;)* #steps })
}

fn write_field(fields: &[Field], index: usize) -> Option<TokenStream> {
    let field = &fields[index];
    let (ident, generics) = (&field.ident, generics(index, field));
    Some(if field.has("cells") {
        return None;
    } else if let Some(step) = sized("write", index, field, &quote!(&self.#ident)) {
        step
    } else if field.has("satellites") {
        let cells = &fields[index + 1].ident;
        quote!(__P::write_msm::<Self, #index, _, _, __S>(&self.#ident, &self.#cells, cursor, fault))
    } else if field.has("mask") {
        quote!(__P::write_masked::<#generics>(&self.#ident, cursor, fault))
    } else if field.has("count_before") {
        quote!(__P::write_items::<#generics>(&self.#ident, cursor, fault))
    } else if field.has("only") || field.has("instead") {
        let default = super::record::default(field);
        quote!(__P::write_numbered::<#generics>((&self.#ident, &#default), cursor, fault))
    } else {
        quote!(__P::write::<#generics>(&self.#ident, cursor, fault))
    })
}

fn write(fields: &[Field]) -> TokenStream {
    all_of(fields.iter().enumerate().flat_map(|(index, field)| {
        let counts = counted_before(fields, field).map(|(index, list)| {
            let (ident, generics) = (&list.ident, generics(index, list));
            quote!(__P::write_count::<#generics>(&self.#ident, cursor, fault))
        });
        counts
            .chain(write_field(fields, index))
            .chain(field.has("then_sub").then(|| quote!(__P::write_sub(self, cursor))))
    }))
}

pub fn message(message: &Message) -> TokenStream {
    let Record { ident, fields, .. } = &message.record;
    let (read, write) = (read(fields), write(fields));
    let (path, framing) = (super::message::path(message), super::message::framing(message));
    quote! {
        impl __p::BinaryMessage for #ident {
            type Path = #path;
            type Order = __p::BitOrder<{ #framing.binary().highest_bit_first }, { #framing.binary().has_fields() }>;

            #[inline(always)]
            fn read<__P: __p::BinaryPath, __S: __p::Source>(&mut self, source: __S, variant: usize, fault: &mut __p::Fault) -> bool {
                let mut reader = __P::reader::<Self, __S>(source, variant, &mut self.spelling);
                let cursor = &mut reader;
                (#read) && __P::finish::<Self, __S>(reader, fault)
            }

            #[inline(always)]
            fn write<__P: __p::BinaryPath, __S: __p::Sink>(&self, cursor: &mut __p::BitWriter<'_, __S>, fault: &mut __p::Fault) -> bool {
                #write
            }
        }

        ::gnss_codec::__binrw!(#ident);
        ::gnss_codec::__deku!(#ident);
    }
}

fn keyed(group: &Record) -> TokenStream {
    let (ident, fields) = (&group.ident, &group.fields);
    let keys: Vec<_> = fields.iter().filter(|field| field.has("key")).map(|field| &field.ident).collect();
    let (positions, zero) = (0..keys.len(), (keys.len() == 1).then_some(quote!(0)));
    let columns = fields.iter().enumerate().skip(keys.len());
    let (generics, names): (Vec<_>, Vec<_>) =
        columns.map(|(index, field)| (generics(index, field), &field.ident)).unzip();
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
            fn read_columns<__P: __p::BinaryPath, __S: __p::Source>(items: &mut [Self], cursor: &mut __p::BitReader<'_, __S>) -> __p::Outcome {
                #(__P::read_column::<#generics>(items, |item| &mut item.#names, cursor)?;)*
                __p::Ok(())
            }

            #[inline(always)]
            fn write_columns<__P: __p::BinaryPath, __S: __p::Sink>(items: &[Self], cursor: &mut __p::BitWriter<'_, __S>) -> __p::Outcome {
                #(__P::write_column::<#generics>(items, |item| &item.#names, cursor)?;)*
                __p::Ok(())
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
        impl __p::BinaryGroup for #ident {
            #[inline(always)]
            fn read<__P: __p::BinaryPath, __S: __p::Source>(&mut self, cursor: &mut __p::BitReader<'_, __S>, fault: &mut __p::Fault) -> bool #read

            #[inline(always)]
            fn write<__P: __p::BinaryPath, __S: __p::Sink>(&self, cursor: &mut __p::BitWriter<'_, __S>, fault: &mut __p::Fault) -> bool {
                #write
            }
        }

        impl __p::BinaryField for #ident {
            #[inline(always)]
            fn read<__S: __p::Source>(&mut self, cursor: &mut __p::BitReader<'_, __S>, _: &__p::Spec) -> __p::Outcome {
                __p::read_binary_group(self, cursor)
            }

            #[inline(always)]
            fn write<__S: __p::Sink>(&self, cursor: &mut __p::BitWriter<'_, __S>, _: &__p::Spec) -> __p::Outcome {
                __p::write_binary_group(self, cursor)
            }
        }

        #row
    }
}
