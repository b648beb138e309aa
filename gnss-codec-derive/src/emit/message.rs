//! What makes a struct a message: its ids, its catalogue entries, `Codec` and its round-trip test.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Ident;

use super::schema::validate;
use super::{accessors, binary, capitalized, check, optional, record, schema, scope, text};
use crate::model::{Address, FramingRef, Message, Pattern};

/// The way through its fields. A command is as rare as a message that is marked so.
pub fn path(message: &Message) -> TokenStream {
    if message.has("cold") || message.is_checked() { quote!(__p::ColdPath) } else { quote!(__p::UsualPath) }
}

pub fn framing(message: &Message) -> TokenStream {
    match (&message.framing, message.pattern()) {
        (FramingRef::Declared(path), _) => quote!(#path),
        (FramingRef::BuiltIn(protocol), Some(Pattern { start, .. })) => quote!(__p::built_in::#protocol(#start)),
        (FramingRef::BuiltIn(protocol), None) => quote!(__p::built_in::#protocol()),
    }
}

const POLL: &str = "-POLL";
const QUERY: &str = "-QUERY";

/// What tells the name of a query from that of its report. One that has keywords and a name of its own needs nothing.
fn added_suffix(message: &Message) -> &'static str {
    match message.pattern() {
        _ if !message.has("query") => "",
        None => POLL,
        Some(pattern) if pattern.keywords.is_empty() || message.name.is_none() => QUERY,
        Some(_) => "",
    }
}

/// The length of that suffix, also where the declaration's own name has it.
fn query_suffix_len(message: &Message) -> u8 {
    let name = message.name.clone().unwrap_or_default() + added_suffix(message);
    [POLL, QUERY].into_iter().find(|suffix| name.ends_with(suffix)).map_or(0, |suffix| suffix.len() as u8)
}

fn text_id(message: &Message, pattern: &Pattern) -> TokenStream {
    let (Pattern { talker, names, keywords, .. }, fields) = (pattern, &message.record.fields);
    let constants: Vec<&String> = keywords.iter().filter(|words| words.len() == 1).flatten().collect();
    let usual = constants.iter().fold(names[0].clone(), |name, word| format!("{name}-{word}")).to_uppercase();
    let usual = usual.replace(|letter: char| !letter.is_ascii_alphanumeric() && letter != '-', "_");
    let name = message.name.clone().unwrap_or(usual) + added_suffix(message);

    // A query and its setting share an address and keywords, and differ in their number of fields.
    let (constants, mut more) = (constants.len(), TokenStream::new());
    let is_setting = message.has("setting") && fields.len() + constants > keywords.len();
    more.extend(
        message.min_fields.or(is_setting.then_some(keywords.len() as u16 + 1)).map(|least| quote!(min_fields: #least,)),
    );
    more.extend(
        message.has("query").then(|| quote!(max_fields: (__p::slot_of(__FIELDS, __FIELDS.len()) + #constants) as u16,)),
    );
    more.extend(message.has("closing_comma").then(|| quote!(closing_comma: true,)));
    let semicolon = fields.iter().position(|field| field.has("after_semicolon"));
    more.extend(semicolon.map(|index| quote!(semicolon: (__p::slot_of(__FIELDS, #index) + #constants) as u16,)));

    let keywords = keywords.iter().map(|words| quote!(&[#(#words),*]));
    let checksum = message.checksum.as_ref().map(|word| capitalized(&word.to_string()));
    let (framing, is_command, checksum) =
        (framing(message), message.is_checked(), optional(checksum.map(|word| quote!(__p::Checksum::#word))));
    let address = quote!(__p::TextAddress { talker: #talker, names: &[#(#names),*], keywords: &[#(#keywords),*], #more ..__p::TextAddress::NEW });
    quote!(__p::Id::of_text(#name, #framing, #address, #is_command, #checksum))
}

fn binary_id(message: &Message, ids: &[u32], sub: Option<u16>, lengths: Option<(u16, u16)>) -> TokenStream {
    let before_sub = message.record.fields.iter().enumerate().find(|(_, field)| field.has("then_sub"));
    let moved = before_sub.map(|(index, field)| {
        let bits = field.attrs.then_sub;
        quote!(.with_sub_after(__p::min_bits(__FIELDS.split_at(#index + 1).0, 0), #bits))
    });
    let usual = match (ids, sub) {
        ([class, id], _) => format!("{class:02X}-{id:02X}"),
        (_, Some(sub)) if moved.is_some() => format!("{}-{sub:03}", ids[0]),
        (_, Some(sub)) => format!("{}-{sub:03X}", ids[0]),
        (_, None) => ids[0].to_string(),
    };
    let (is_poll, sum_word, framing) = (message.has("query"), message.has("sum_word"), framing(message));
    let name = message.name.clone().unwrap_or(usual) + added_suffix(message);
    let (sub, lengths) =
        (optional(sub.map(|sub| quote!(#sub))), optional(lengths.map(|(least, most)| quote!((#least, #most)))));
    quote!(__p::Id::of_binary(#name, #framing, &[#(#ids),*], #sub, #lengths, (#is_poll, #sum_word)) #moved)
}

fn catalogue(message: &Message) -> TokenStream {
    let (Message { source, products, examples, address_span, .. }, doc) = (message, &message.record.doc);
    let (ids, check) = match &message.address {
        Address::Text(pattern @ Pattern { start, .. }) => (
            vec![text_id(message, pattern)],
            validate(message.record.ident.span(), "sentence", &quote!(__FIELDS, &__IDS[0], #start)),
        ),
        Address::Binary { ids, subs, lengths } => (
            (0..ids.len().max(subs.len()))
                .map(|at| binary_id(message, ids.get(at).unwrap_or(&ids[0]), subs.get(at).copied(), *lengths))
                .collect(),
            validate(*address_span, "packet", &quote!(__FIELDS, __IDS)),
        ),
    };
    let protocol = message.protocol.as_ref().map(|name| quote!(.in_protocol(#name)));
    let direction = capitalized(if message.has("setting") {
        "both"
    } else if message.is_checked() {
        "input"
    } else {
        "output"
    });
    let replies = message.replies.as_ref().map_or_else(|| quote!(__p::Replies::NONE), |path| quote!(#path));
    let (report, suffix_len) = (message.report.iter(), query_suffix_len(message));
    let (count, indexes) = (ids.len(), 0..ids.len());
    quote! {
        const __IDS: &[__p::Id] = &[#(#ids #protocol),*];
        static __ABOUT: __p::About = __p::About {
            direction: __p::Direction::#direction, doc: #doc, source: #source, products: #products, examples: &[#(#examples),*], fields: __FIELDS,
            query_suffix_len: #suffix_len,
            replies: #replies #(.answered_by(<#report as __p::Declaration>::IDS[0].name))*,
        };
        static __ENTRIES: [__p::Schema; #count] = [#(__p::Schema { id: &__IDS[#indexes], about: &__ABOUT }),*];
        #check
    }
}

/// The docs of the inherent `impl`, since a derive cannot add to the struct's own.
fn origin(message: &Message) -> String {
    let line = |label: &str, text: &str| if text.is_empty() { String::new() } else { format!("\n\n{label}: {text}.") };
    let example = message.examples.first().map(|example| format!("`` {example} ``")).unwrap_or_default();
    format!(
        "Building and reading.{}{}{}",
        line("Source", &message.source),
        line("Products", &message.products),
        line("Example", &example)
    )
}

fn spelling(message: &Message) -> TokenStream {
    if message.pattern().is_some() { quote!(__p::TextSpelling) } else { quote!(__p::BinarySpelling) }
}

fn declaration(message: &Message) -> TokenStream {
    let (ident, spelling, mut more) = (&message.record.ident, spelling(message), TokenStream::new());
    more.extend(message.is_checked().then(|| {
        let steps = check::steps(&message.record);
        quote! {
            const CHECKED: bool = true;

            #[inline]
            fn check(&self, fault: &mut __p::Fault) -> bool {
                #steps && __p::obeys(__p::Optional::<Self>::broken_rule(self), fault)
            }
        }
    }));
    more.extend(message.variant.iter().map(|(name, _)| {
        quote! {
            #[inline(always)]
            fn variant(&self) -> usize {
                usize::try_from(__p::bits_of(self.#name)).unwrap_or(usize::MAX)
            }

            #[inline(always)]
            fn set_variant(&mut self, variant: usize) {
                self.#name = __p::from_bits(variant as u64);
            }
        }
    }));
    more.extend(message.talker.iter().map(|_| {
        quote! {
            #[inline(always)]
            fn talker(&self) -> __p::Option<__p::Talker> {
                __p::Some(self.talker)
            }

            #[inline(always)]
            fn set_talker(&mut self, talker: __p::Talker) {
                self.talker = talker;
            }
        }
    }));
    let paths = message.pattern().is_none().then(|| quote!(::gnss_codec::__paths_agree!();));
    let command = message.is_checked().then(|| {
        quote! {
            #[inline]
            fn own_effects(&self) -> __p::Effects {
                __p::Optional::<Self>::effects(self)
            }

            #[inline]
            fn breaks_own_rule(&self) -> bool {
                __p::Optional::<Self>::broken_rule(self).is_some()
            }

            #[inline]
            fn complete_itself(&mut self) {
                __p::Optional::<Self>::complete(self)
            }
        }
    });
    quote! {
        impl __p::Declaration for #ident {
            type Spelling = #spelling;

            const IDS: &'static [__p::Id] = __IDS;

            #[inline]
            fn entries() -> &'static [__p::Schema] {
                &__ENTRIES
            }

            #[inline(always)]
            fn spelling(&self) -> &#spelling {
                &self.spelling
            }

            #[inline(always)]
            fn spelling_mut(&mut self) -> &mut #spelling {
                &mut self.spelling
            }

            #more
        }

        impl __p::Declared for #ident {
            type Wire = #spelling;
            type Others = __p::built_in::Always;

            #[inline(always)]
            fn tell(&self, listener: &mut impl __p::Listener) {
                __p::Optional::<Self>::tell(self, listener)
            }

            #[inline(always)]
            fn tell_frame(frame: &__p::RawFrame<'_>, variant: usize, listener: &mut impl __p::Listener) {
                __p::Optional::<Self>::tell_frame(frame, variant, listener)
            }

            #paths
            #command
        }

        ::gnss_codec::__serde!(#ident);
        ::gnss_codec::__arbitrary!(#ident);
        #[cfg(test)]
        ::gnss_codec::__register!(#ident);
    }
}

pub fn message(message: &Message) -> TokenStream {
    let (declared, ident) = (&message.record, &message.record.ident);
    let talker = message.talker.iter().map(|ty| (Ident::new("talker", Span::call_site()), ty.clone()));
    let others: Vec<(Ident, syn::Type)> = talker.chain(message.variant.clone()).collect();
    let names: Vec<Ident> = others.iter().map(|(name, _)| name.clone()).collect();
    let usual_talker = message.usual_talker.as_ref().map_or_else(|| quote!(__p::Talker::GP), |talker| quote!(#talker));
    let values =
        names.iter().map(|name| if name == "talker" { usual_talker.clone() } else { quote!(__p::Value::BLANK) });
    let spelling = spelling(message);
    let defaults = quote!(#(#names: #values,)* spelling: <#spelling>::new());
    let items = scope(&TokenStream::from_iter([
        schema::fields(declared),
        schema::checks(declared, message.pattern().is_some(), &quote!(__p::Some(&__IDS[0]))),
        catalogue(message),
        record::traits(declared, &names, &defaults),
        accessors::all(declared, &others, &origin(message)),
        declaration(message),
        message.pattern().map_or_else(|| binary::message(message), |pattern| text::message(message, pattern)),
    ]));
    let test = (!message.has("no_test")).then(|| {
        let name = format_ident!("round_trip_{}", ident);
        let replies = (message.replies.is_some() || message.report.is_some()).then(|| {
            quote!(::gnss_codec::__private::registry::assert_replies_exist(<#ident as ::gnss_codec::__private::Declaration>::entries());)
        });
        quote! {
            #[cfg(test)]
            #[test]
            #[allow(non_snake_case, unnameable_test_items)]
            fn #name() -> ::core::result::Result<(), ::gnss_codec::RoundTripError> {
                #replies
                ::gnss_codec::check_round_trip::<#ident>()
            }
        }
    });
    quote!(#items #test)
}
