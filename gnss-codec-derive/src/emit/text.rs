//! Reading and writing a sentence: one call for each field.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::{Way, all_of};
use crate::model::{Field, Message, Pattern, Record};

/// The field, and the constant after it. `base` is the first place of the struct in the spelling.
fn field(way: Way, index: usize, Field { ident, ty, .. }: &Field) -> TokenStream {
    // A type that no sentence can hold is refused at its own token.
    let inferred = quote_spanned!(ty.span()=> _);
    match way {
        Way::Read => quote!(__P::read::<Self, #index, #inferred>(&mut self.#ident, cursor, base, fault)),
        Way::Write => quote!(__P::write::<Self, #index, #inferred>(&self.#ident, cursor, base, fault)),
    }
}

fn sentence(way: Way, fields: &[Field], pattern: &Pattern) -> TokenStream {
    let (mut keywords, mut rest) = (Vec::new(), fields.iter().enumerate());
    for (position, words) in pattern.keywords.iter().enumerate() {
        match (&words[..], way) {
            ([_], Way::Read) => keywords.push(quote!(__P::read_keyword::<Self>(#position, cursor, fault))),
            ([word], Way::Write) => keywords.push(quote!(__P::write_keyword::<Self>(#position, #word, cursor))),
            _ => {
                // A word outside the choice would make the frame another message.
                keywords.extend((way == Way::Write).then(|| quote!(cursor.read_back())));
                keywords.extend(rest.next().map(|(index, one)| field(way, index, one)));
            }
        }
    }
    let (mut steps, choices) = (Vec::new(), fields.len() - rest.len());
    while let Some((index, one)) = rest.next() {
        let (own, limit) = (field(way, index, one), one.attrs.swap_over);
        if let Some((index, next)) = (limit > 0).then(|| rest.next()).flatten() {
            let (other, second) = (field(way, index, next), &next.ident);
            let swapped = match way {
                Way::Read => quote!(cursor.is_swapped(#limit)),
                Way::Write => quote!(cursor.alternate(__p::is_over(self.#second.into(), #limit))),
            };
            steps.push(quote!((if #swapped { #other && #own } else { #own && #other })));
        } else if one.has("alone") {
            let others = fields[choices..index].iter().map(|field| &field.ident);
            let alone = match way {
                Way::Read => quote!(cursor.is_alone()),
                Way::Write => quote!(cursor.alternate(true #(&& self.#others.is_none())*)),
            };
            let before = all_of(steps);
            steps = vec![quote!((#alone || #before)), own];
        } else {
            steps.push(own);
        }
    }
    all_of(keywords.into_iter().chain(steps))
}

pub fn message(message: &Message, pattern: &Pattern) -> TokenStream {
    let Record { ident, fields, .. } = &message.record;
    let [read, write] = [Way::Read, Way::Write].map(|way| sentence(way, fields, pattern));
    let path = super::message::path(message);
    quote! {
        impl __p::TextMessage for #ident {
            type Path = #path;

            #[inline(always)]
            fn read<__P: __p::TextPath>(&mut self, source: __p::TextSource<'_>, fault: &mut __p::Fault) -> bool {
                let (cursor, base) = (&mut __P::reader::<Self>(source, &mut self.spelling), 0);
                #read && __P::finish::<Self>(cursor, fault)
            }

            #[inline(always)]
            fn write<__P: __p::TextPath>(&self, cursor: &mut __p::Writer<'_>, fault: &mut __p::Fault) -> bool {
                let base = 0;
                #write
            }
        }
    }
}

/// The quick way through a group that is an item of a list.
fn usual(fields: &[Field]) -> TokenStream {
    let (index, names): (Vec<_>, Vec<_>) = fields.iter().map(|field| &field.ident).enumerate().unzip();
    let path = quote!(<__p::FieldPath<true> as __p::TextPath>);
    quote! {
        #[inline(always)]
        fn read_usual<'a>(&mut self, rest: &'a [u8], _: &__p::Spec) -> __p::Option<&'a [u8]> {
            #(let rest = #path::read_usual::<Self, #index, _>(&mut self.#names, rest)?;)*
            __p::Some(rest)
        }

        #[inline(always)]
        fn write_usual<'a>(&self, room: &'a mut [u8], _: &__p::Spec) -> __p::Option<&'a mut [u8]> {
            #(let room = #path::write_usual::<Self, #index, _>(&self.#names, room)?;)*
            __p::Some(room)
        }
    }
}

pub fn group(group: &Record) -> TokenStream {
    let ident = &group.ident;
    let [read, write] = [Way::Read, Way::Write]
        .map(|way| all_of(group.fields.iter().enumerate().map(|(index, one)| field(way, index, one))));
    let usual = group.fields.iter().all(|field| field.attrs.then.is_empty()).then(|| usual(&group.fields));
    quote! {
        impl __p::TextGroup for #ident {
            #[inline(always)]
            fn read<__P: __p::TextPath>(&mut self, cursor: &mut __p::Reader<'_>, base: usize, fault: &mut __p::Fault) -> bool {
                #read
            }

            #[inline(always)]
            fn write<__P: __p::TextPath>(&self, cursor: &mut __p::Writer<'_>, base: usize, fault: &mut __p::Fault) -> bool {
                #write
            }
        }

        impl __p::TextField for #ident {
            type Failure = __p::Error;

            #usual

            #[inline(always)]
            fn read(&mut self, cursor: &mut __p::Reader<'_>, base: usize, _: &__p::Spec) -> __p::Outcome {
                __p::read_text_group(self, cursor, base)
            }

            #[inline(always)]
            fn write(&self, cursor: &mut __p::Writer<'_>, base: usize, _: &__p::Spec) -> __p::Outcome {
                __p::write_text_group(self, cursor, base)
            }
        }
    }
}
