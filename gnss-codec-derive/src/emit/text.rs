//! Reading and writing a sentence: one call for each field.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::schema::refuse;
use super::site;
use crate::model::{Field, Look, Message, Pattern, Record};

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Read,
    Write,
}

/// Runs a call, and leaves the block of [`guarded`] with its error.
fn at(field: &Field, call: &TokenStream) -> TokenStream {
    let site = site(field);
    quote!(if let __p::Err(error) = #call { break 'fields (__p::Error::from(error), #site); })
}

/// The fields share one way out for errors, which keeps firmware small.
fn guarded(steps: &TokenStream, end: &TokenStream) -> TokenStream {
    quote! {
        let (error, site): (__p::Error, &'static __p::Site) = 'fields: { #steps return #end; };
        __p::Err(__p::at(error, site))
    }
}

/// The field, and the constant after it. `base` is the first place of the struct in the spelling.
fn field(way: Way, index: usize, field: &Field) -> TokenStream {
    let (Field { ident, ty, .. }, then) = (field, &field.attrs.then);
    let place = quote!(base + const { __p::slot_of(__FIELDS, #index) }, &const { __p::text_spec(__FIELDS, #index) });
    let last = quote!(base + const { __p::slot_of(__FIELDS, #index + 1) - 1 });
    let codec = quote_spanned!(ty.span()=> <#ty as ::gnss_codec::__private::TextField>);
    let (value, constant) = match way {
        Way::Read => {
            (quote!(#codec::read(&mut self.#ident, cursor, #place)), at(field, &quote!(cursor.constant(#last, #then))))
        }
        Way::Write => (quote!(#codec::write(&self.#ident, cursor, #place)), quote!(cursor.constant(#last, #then);)),
    };
    let (value, constant) = (at(field, &value), (!then.is_empty()).then_some(constant));
    quote!(#value #constant)
}

fn sentence(way: Way, fields: &[Field], pattern: &Pattern) -> TokenStream {
    let (mut steps, mut rest) = (TokenStream::new(), fields.iter().enumerate());
    for (position, words) in pattern.keywords.iter().enumerate() {
        let slot = quote!(const { __p::slot_of(__FIELDS, __FIELDS.len()) + #position });
        steps.extend(match (&words[..], way) {
            ([_], Way::Read) => Some(quote!(cursor.keyword(#slot)?;)),
            ([word], Way::Write) => Some(quote!(cursor.keyword(#slot, #word);)),
            // A word outside the choice would make the frame another message.
            (_, Way::Write) => {
                rest.next().map(|(index, one)| field(way, index, one)).map(|step| quote!(cursor.doubt(); #step))
            }
            (_, Way::Read) => rest.next().map(|(index, one)| field(way, index, one)),
        });
    }
    let (keywords, mut steps, choices) = (steps, TokenStream::new(), fields.len() - rest.len());
    while let Some((index, one)) = rest.next() {
        let (own, limit) = (field(way, index, one), one.attrs.swap_over);
        if let Some((index, next)) = (limit > 0).then(|| rest.next()).flatten() {
            let (other, second) = (field(way, index, next), &next.ident);
            let swapped = match way {
                Way::Read => quote!(cursor.is_swapped(#limit)),
                Way::Write => quote!(cursor.alternate(__p::text::is_over(self.#second.into(), #limit))),
            };
            steps.extend(quote!(if #swapped { #other #own } else { #own #other }));
        } else if one.has("alone") {
            let others = fields[choices..index].iter().map(|field| &field.ident);
            let alone = match way {
                Way::Read => quote!(cursor.is_alone()),
                Way::Write => quote!(cursor.alternate(true #(&& self.#others.is_none())*)),
            };
            steps = quote!(if !#alone { #steps } #own);
        } else {
            steps.extend(own);
        }
    }
    quote!(let base = 0; #keywords #steps)
}

pub fn message(message: &Message, pattern: &Pattern, shared: &TokenStream) -> TokenStream {
    let Record { ident, fields, .. } = &message.record;
    let [read, write] = [Way::Read, Way::Write].map(|way| sentence(way, fields, pattern));
    let (keywords, constants) =
        (pattern.keywords.len(), pattern.keywords.iter().filter(|words| words.len() == 1).count());
    let usual = quote!(const { __p::tokens(__FIELDS, 0, false) + #constants });
    let (set_talker, talker) = match pattern.talker {
        true => (Some(quote!(self.talker = __p::text::talker_of(frame);)), quote!(self.talker)),
        false => (None, quote!(__p::Talker::GP)),
    };
    let (read, write) = (guarded(&read, &quote!(reader.finish(#usual))), guarded(&write, &quote!(writer.finish())));
    let has_list = fields.iter().any(|field| matches!(field.look, Look::List(_)));
    let fits = refuse(ident.span(), &quote!(__p::validate::sentence(__FIELDS, #keywords)));
    let splits = refuse(ident.span(), &quote!(__p::can_be_split(__FIELDS, #keywords - #constants)));
    quote! {
        #fits
        #splits

        impl __p::text::TextMessage for #ident {
            const ID: &'static __p::Id = &__IDS[0];
            #shared

            fn read(&mut self, frame: &__p::Frame<'_>) -> __p::Outcome {
                #set_talker
                let mut reader = __p::Reader::new(frame, Self::ID, &mut self.spelling);
                let cursor = &mut reader;
                #read
            }

            #[inline]
            fn write(&self, out: &mut [u8]) -> __p::Outcome<__p::Written> {
                let mut writer = __p::Writer::new(out, Self::ID, #talker, &self.spelling, #usual, #has_list)?;
                let cursor = &mut writer;
                #write
            }
        }
    }
}

/// The quick way through a group that is an item of a list.
fn usual(fields: &[Field]) -> TokenStream {
    let (index, names) = (0..fields.len(), fields.iter().map(|field| &field.ident).collect::<Vec<_>>());
    let specs: Vec<_> = index.map(|index| quote!(&const { __p::text_spec(__FIELDS, #index) })).collect();
    quote! {
        #[inline(always)]
        fn read_usual<'a>(&mut self, rest: &'a [u8], _: &__p::Spec) -> __p::Option<&'a [u8]> {
            #(let rest = __p::TextField::read_usual(&mut self.#names, rest, #specs)?;)*
            __p::Some(rest)
        }

        #[inline(always)]
        fn write_usual<'a>(&self, room: &'a mut [u8], _: &__p::Spec) -> __p::Option<&'a mut [u8]> {
            #(let room = __p::TextField::write_usual(&self.#names, room, #specs)?;)*
            __p::Some(room)
        }
    }
}

pub fn group(group: &Record) -> TokenStream {
    let ident = &group.ident;
    let [read, write] = [Way::Read, Way::Write].map(|way| {
        guarded(
            &group.fields.iter().enumerate().map(|(index, one)| field(way, index, one)).collect(),
            &quote!(__p::Ok(())),
        )
    });
    let usual = group.fields.iter().all(|field| field.attrs.then.is_empty()).then(|| usual(&group.fields));
    quote! {
        impl __p::TextField for #ident {
            type Failure = __p::Error;

            #usual

            #[inline(always)]
            fn read(&mut self, cursor: &mut __p::Reader<'_>, base: usize, _: &__p::Spec) -> __p::Outcome {
                #read
            }

            #[inline(always)]
            fn write(&self, cursor: &mut __p::Writer<'_>, base: usize, _: &__p::Spec) -> __p::Outcome {
                #write
            }
        }
    }
}
