//! What makes a struct a message: its ids, its catalogue entries, `Codec` and its round-trip test.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Ident;

use super::{accessors, binary, check, optional, record, schema, scope, text};
use crate::model::{Address, Message, Pattern};

fn capitalized(word: &str) -> Ident {
    format_ident!("{}{}", word[..1].to_uppercase(), word[1..])
}

fn text_address(message: &Message, pattern: &Pattern) -> TokenStream {
    let Pattern { protocol, start, talker, names, keywords } = pattern;
    let (is_command, fields) = (message.is_checked() && *start == b'$', message.record.fields.len());
    let checksum = capitalized(&match (&message.checksum, protocol.as_str()) {
        (Some(word), _) => word.to_string(),
        (None, "unicore") if is_command => "optional".into(),
        (None, "ucchip") if is_command => "omitted".into(),
        (None, _) => "required".into(),
    });
    // A query and its setting share an address and keywords, and differ in their number of fields.
    let constants = keywords.iter().filter(|words| words.len() == 1).count();
    let is_setting = message.has("setting") && fields + constants > keywords.len();
    let min_fields = message.min_fields.unwrap_or(if is_setting { keywords.len() as u16 + 1 } else { 0 });
    let max_fields = if message.has("query") {
        quote!((__p::slot_of(__FIELDS, __FIELDS.len()) + #constants) as u16)
    } else {
        quote!(u16::MAX)
    };
    let (closing_comma, limit) =
        (message.has("closing_comma"), if is_command && protocol == "unicore" { 128 } else { u16::MAX });
    // Hosts end a Unicore query with a comma.
    let spare_comma = closing_comma || protocol == "unicore";
    let keywords = keywords.iter().map(|words| quote!(&[#(#words),*]));
    quote! {
        Text(__p::TextAddress {
            start: #start, talker: #talker, names: &[#(#names),*], keywords: &[#(#keywords),*], checksum: __p::Checksum::#checksum,
            closing_comma: #closing_comma, spare_comma: #spare_comma, min_fields: #min_fields, max_fields: #max_fields, limit: #limit,
        })
    }
}

fn ids(message: &Message) -> Vec<TokenStream> {
    let is_query = message.has("query");
    let id = |protocol: &str, usual: String, suffix: &str, address: TokenStream| {
        let (name, protocol) =
            (message.name.clone().unwrap_or(usual) + if is_query { suffix } else { "" }, capitalized(protocol));
        quote!(__p::Id { name: #name, protocol: __p::Protocol::#protocol, address: __p::Address::#address })
    };
    match &message.address {
        Address::Text(pattern) => {
            let constants = pattern.keywords.iter().filter(|words| words.len() == 1).flatten();
            let name = constants.fold(pattern.names[0].clone(), |name, word| format!("{name}-{word}"));
            let name =
                name.to_uppercase().replace(|letter: char| !letter.is_ascii_alphanumeric() && letter != '-', "_");
            vec![id(
                &pattern.protocol,
                name,
                if pattern.keywords.is_empty() || message.name.is_none() { "-QUERY" } else { "" },
                text_address(message, pattern),
            )]
        }
        Address::Casic { class, id: number } => {
            let sum_word = message.has("sum_word");
            let address = quote!(Casic { class: #class, id: #number, poll: #is_query, sum_word: #sum_word });
            vec![id("casic", format!("{class:02X}-{number:02X}"), "-POLL", address)]
        }
        Address::Rtcm { numbers, sub } => {
            let (suffix, sub) =
                (sub.map(|sub| format!("-{sub:03X}")).unwrap_or_default(), optional(sub.map(|sub| quote!(#sub))));
            numbers
                .iter()
                .map(|number| id("rtcm", format!("{number}{suffix}"), "", quote!(Rtcm { number: #number, sub: #sub })))
                .collect()
        }
    }
}

fn catalogue(message: &Message) -> TokenStream {
    let (Message { source, products, examples, .. }, doc, ids) = (message, &message.record.doc, ids(message));
    let (count, indexes) = (ids.len(), 0..ids.len());
    let direction = capitalized(if message.has("setting") {
        "both"
    } else if message.is_checked() {
        "input"
    } else {
        "output"
    });
    quote! {
        const __IDS: &[__p::Id] = &[#(#ids),*];
        static __ABOUT: __p::About = __p::About {
            direction: __p::Direction::#direction, doc: #doc, source: #source, products: #products, examples: &[#(#examples),*], fields: __FIELDS,
        };
        static __ENTRIES: [__p::Schema; #count] = [#(__p::Schema { id: &__IDS[#indexes], about: &__ABOUT }),*];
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

/// The codec of the message's kind, and the methods of `Dispatch` that depend on the kind.
fn wire(message: &Message) -> (TokenStream, TokenStream) {
    let spelling = spelling(message);
    let checked = message.is_checked();
    let check = if checked { check::body(&message.record, &quote!(__p::Ok(()))) } else { quote!(__p::Ok(())) };
    let shared = quote! {
        const CHECKED: bool = #checked;

        #[inline]
        fn check(&self) -> __p::Outcome {
            #check
        }

        #[inline(always)]
        fn spelling(&self) -> &#spelling {
            &self.spelling
        }

        #[inline(always)]
        fn spelling_mut(&mut self) -> &mut #spelling {
            &mut self.spelling
        }
    };
    match message.pattern() {
        Some(pattern) => (text::message(message, pattern, &shared), TokenStream::new()),
        None => {
            let methods = quote! {
                #[inline(always)]
                fn decode_frame(frame: &__p::Frame<'_>) -> __p::Outcome<Self> {
                    __p::binary::decode_alone(frame)
                }

                #[inline]
                fn other_paths_agree(&self, frame: &[u8]) -> ::core::result::Result<(), &'static str> {
                    __p::paths_agree(self, frame)
                }
            };
            (binary::message(message, &shared), methods)
        }
    }
}

fn dispatch(message: &Message, methods: &TokenStream) -> TokenStream {
    let ident = &message.record.ident;
    let (module, kind) =
        if message.pattern().is_some() { (quote!(text), quote!(Text)) } else { (quote!(binary), quote!(Binary)) };
    let indexes = 0..ids(message).len();
    let variant: Vec<&Ident> = message.variant.iter().map(|(name, _)| name).collect();
    let entry = variant
        .first()
        .map_or_else(|| quote!(0), |name| quote!((__p::bits_of(self.#name) as usize).min(__IDS.len() - 1)));
    let talker = message.talker.as_ref().map(|_| {
        quote! {
            fn talker(&self) -> __p::Option<__p::Talker> {
                __p::Some(self.talker)
            }

            fn set_talker(&mut self, talker: __p::Talker) {
                self.talker = talker;
            }
        }
    });
    quote! {
        impl __p::Dispatch for #ident {
            const IDS: &'static [__p::Id] = __IDS;
            const COUNT: usize = __IDS.len();
            const FRAMINGS: u8 = __IDS[0].framing().bit();
            const LENIENT: bool = !__IDS[0].needs_checksum();

            #[inline(always)]
            fn matches(frame: &__p::Frame<'_>) -> bool {
                false #(|| __IDS[#indexes].matches(frame))*
            }

            #[inline]
            fn leave(frame: &__p::Frame<'_>) -> __p::Leave {
                __p::Leave::of(&__IDS[0], frame)
            }

            #[inline]
            fn decode_as<M>(frame: &__p::Frame<'_>, wrap: impl ::core::ops::FnOnce(Self) -> M) -> __p::Outcome<M> {
                __p::#module::decode(frame, wrap)
            }

            fn encode_frame(&self, out: &mut [u8]) -> __p::Outcome<usize> {
                __p::#module::encode(self, out)
            }

            #[inline]
            fn set_unchecked(&mut self) {
                __p::SpellingMut::#kind(&mut self.spelling).set_unchecked();
            }

            #[inline]
            fn as_any(&self) -> &dyn ::core::any::Any {
                self
            }

            #[inline]
            fn entry_at(index: usize) -> __p::Option<&'static __p::Schema> {
                __ENTRIES.get(index)
            }

            #[inline]
            fn blank_at(index: usize) -> __p::Option<Self> {
                (index < __IDS.len()).then(|| Self { #(#variant: __p::from_bits(index as u64),)* ..Self::new() })
            }

            #[inline]
            fn erased(&self) -> &dyn __p::Erased {
                self
            }

            #[inline]
            fn erased_mut(&mut self) -> &mut dyn __p::Erased {
                self
            }

            #methods
        }

        impl __p::Erased for #ident {
            fn entry(&self) -> &'static __p::Schema {
                &__ENTRIES[#entry]
            }

            fn spelling(&self) -> __p::SpellingRef<'_> {
                __p::SpellingRef::#kind(&self.spelling)
            }

            fn spelling_mut(&mut self) -> __p::SpellingMut<'_> {
                __p::SpellingMut::#kind(&mut self.spelling)
            }

            #talker
        }

        impl __p::Codec for #ident {}
        ::gnss_codec::__serde!(#ident);
        ::gnss_codec::__arbitrary!(#ident);
    }
}

pub fn message(message: &Message) -> TokenStream {
    let (declared, ident) = (&message.record, &message.record.ident);
    let talker = message.talker.iter().map(|ty| (Ident::new("talker", Span::call_site()), ty.clone()));
    let others: Vec<(Ident, syn::Type)> = talker.chain(message.variant.clone()).collect();
    let names: Vec<Ident> = others.iter().map(|(name, _)| name.clone()).collect();
    let values =
        names.iter().map(|name| if name == "talker" { quote!(__p::Talker::GP) } else { quote!(__p::Value::BLANK) });
    let spelling = spelling(message);
    let defaults = quote!(#(#names: #values,)* spelling: <#spelling>::new());
    let (codec, methods) = wire(message);
    let items = scope(&TokenStream::from_iter([
        schema::fields(declared),
        schema::checks(declared, message.pattern().is_some(), &quote!(__p::Some(&__IDS[0]))),
        catalogue(message),
        record::traits(declared, &names, &defaults),
        accessors::all(declared, &others, &origin(message)),
        codec,
        dispatch(message, &methods),
    ]));
    let test = (!message.has("no_test")).then(|| {
        let name = format_ident!("round_trip_{}", ident);
        quote! {
            #[cfg(test)]
            #[test]
            #[allow(non_snake_case, unnameable_test_items)]
            fn #name() -> ::core::result::Result<(), ::gnss_codec::RoundTripError> {
                ::gnss_codec::check_round_trip::<#ident>()
            }
        }
    });
    quote!(#items #test)
}
