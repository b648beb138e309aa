//! The constant description of a struct's fields, and the checks that run on it at compile time.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::optional;
use crate::model::{Alias, By, Case, DataField, Field, FieldAttrs, Meaning, Record};
use crate::number::{Number, Range};

pub fn scale(step: &Number, offset: i128) -> TokenStream {
    let (mantissa, pow10, pow2, offset) = (step.mantissa as u64, step.pow10 as i8, step.pow2 as i8, offset as i64);
    quote!(__p::Scale { mantissa: #mantissa, pow10: #pow10, pow2: #pow2, offset: #offset })
}

/// `width` and `signed` describe the number, so that a marker can be given as the manual's bit pattern.
fn data(attrs: &FieldAttrs, name: &str, width: &TokenStream, signed: &TokenStream) -> TokenStream {
    let FieldAttrs {
        bits,
        count,
        characters,
        mask,
        slots,
        swap_over,
        then,
        suffix,
        empty,
        unit,
        sign: [plus, minus],
        ..
    } = attrs;
    let flags = ["sign_magnitude", "swap_bytes", "trailing", "rest", "alone"];
    let flags = attrs.given.0.iter().filter(|ident| flags.iter().any(|flag| ident == flag));
    let invalid = optional(attrs.invalid.map(|marker| quote!(__p::marker(#marker, #width, #signed))));
    let form = attrs.form.iter().map(|picture| {
        quote_spanned!(picture.span()=> form: ::gnss_codec::__private::Form::parse(#picture).expect("expected a picture such as \"00.0\" or \"hXX\""),)
    });
    let scale = optional(attrs.is_scaled().then(|| scale(&attrs.step(), attrs.offset_steps().unwrap_or(0))));
    let typical = optional(attrs.typical.as_ref().map(Number::to_f64).map(|value| quote!(#value)));
    quote! {
        __p::DataField {
            name: #name, signed: #signed, scale: #scale, unit: #unit, typical: #typical,
            spec: __p::Spec {
                bits: #bits, count: #count, characters: #characters, mask: #mask, slots: #slots, swap_over: #swap_over,
                then: #then, suffix: #suffix, empty: #empty, sign: [#plus, #minus], invalid: #invalid,
                #(#flags: true,)* #(#form)* ..__p::Spec::NEW
            },
        }
    }
}

pub fn data_field(DataField { docs, vis, ident, signed, attrs }: &DataField) -> TokenStream {
    let bits = attrs.bits;
    let data = data(attrs, &ident.to_string(), &quote!(#bits), &quote!(#signed));
    let step = attrs.scale.as_ref().map_or_else(|| "1".into(), Number::to_string);
    let offset = attrs.offset.as_ref().map(|offset| format!(" from {offset}")).unwrap_or_default();
    let form = format!("\n{bits} bits, in steps of {}{offset}.", format!("{step} {}", attrs.unit).trim_end());
    quote! {
        #(#docs)*
        #[doc = #form]
        #vis const #ident: ::gnss_codec::DataField = {
            use ::gnss_codec::__private as __p;
            #data
        };
    }
}

pub fn spans(field: &Field, ranges: &[Range]) -> TokenStream {
    let spans = ranges.iter().filter_map(|range| field.steps(range));
    let spans = spans.map(|(min, max, decimals)| quote!(__p::Span { min: #min, max: #max, decimals: #decimals }));
    quote!(&[#(#spans),*])
}

/// The raw values of the selector that a case is for.
pub fn when(By { selector, .. }: &By, case: &Case) -> TokenStream {
    let names = &case.when;
    quote!(&[#(#selector::#names.0 as u64),*])
}

fn case(field: &Field, by: &By, case: &Case) -> TokenStream {
    let (when, (mut step, mut allow, mut names)) = (when(by, case), (None, None, quote!(&[])));
    match &case.meaning {
        Meaning::Scale(number) => step = Some(scale(number, 0)),
        Meaning::Allow(ranges) => allow = Some(spans(field, ranges)),
        Meaning::Names(code) => names = quote!(<#code as __p::Integer>::NAMES),
    }
    let (step, allow) = (optional(step), optional(allow));
    quote!(__p::Case { when: #when, scale: #step, names: #names, allow: #allow })
}

/// Whether the mask of `self` names the field, for a field that has `applied_by`.
pub fn is_applied(field: &Field) -> Option<TokenStream> {
    field.attrs.applied_by.as_ref().map(|(mask, flag)| quote!(__p::applies(&self.#mask, #flag.0 as u64)))
}

/// The parts of a description that few fields have.
fn rare_parts(Field { ty, attrs, .. }: &Field) -> TokenStream {
    let unset =
        attrs.unset.iter().map(|value| quote!(unset: __p::Some(|| <#ty as __p::Reflect>::view(&const { #value })),));
    let applied_by = attrs.applied_by.iter().map(|(mask, flag)| {
        let mask = syn::ext::IdentExt::unraw(mask).to_string();
        quote!(applied_by: __p::Some((#mask, #flag.0 as u64)),)
    });
    let aliases = attrs.aliases.iter().map(|Alias { name, value }| match value {
        syn::Expr::Lit(_) | syn::Expr::Unary(_) => quote!(__p::Name { name: #name, bits: (#value as i128) as u64 }),
        _ => quote!(__p::Name { name: #name, bits: #value.0 as u64 }),
    });
    let aliases = (!attrs.aliases.is_empty()).then(|| quote!(aliases: &[#(#aliases),*],));
    quote!(#(#unset)* #(#applied_by)* #aliases)
}

fn field(field: &Field) -> TokenStream {
    let (Field { doc, ty, attrs, .. }, name, bits) = (field, field.name(), field.attrs.bits);
    let shape = quote_spanned!(ty.span()=> <#ty as ::gnss_codec::__private::Value>::SHAPE);
    let data = match &attrs.data {
        Some(path) => {
            let (count, mask) = (attrs.count, attrs.mask);
            quote!(__p::DataField { spec: __p::Spec { count: #count, mask: #mask, ..#path.spec }, ..#path })
        }
        None => {
            data(attrs, "", &quote!(if #bits > 0 { #bits } else { #shape.integer().0 }), &quote!(#shape.integer().1))
        }
    };
    let allow = optional(attrs.allow.as_ref().map(|ranges| spans(field, ranges)));
    let must_have = attrs.must_have.as_ref().map_or_else(|| quote!(0), |flags| quote!(#flags.0 as u64));
    let [required, open, reserved, selector, has_default] =
        ["required", "open", "reserved", "selector", "default"].map(|name| field.has(name));
    let roles = [("key", quote!(Key)), ("satellites", quote!(Satellites)), ("cells", quote!(Cells))];
    let role = roles.into_iter().find(|(name, _)| field.has(name)).map_or_else(|| quote!(Plain), |(_, role)| role);
    let usual = optional(attrs.default.as_ref().filter(|_| reserved).map(|value| quote!((#value) as i64)));
    let cases = attrs.by.iter().flat_map(|by| by.cases.iter().map(move |one| case(field, by, one)));
    let [same_as, count_before] =
        [&attrs.same_as, &attrs.count_before].map(|name| name.as_ref().map(ToString::to_string).unwrap_or_default());
    let only = optional(attrs.only.map(|(first, last)| quote!((#first, #last))));
    let instead = optional(attrs.instead.as_ref().map(|(first, last, data)| quote!((#first, #last, #data))));
    let rare = rare_parts(field);
    quote! {
        __p::Field {
            name: #name, site: &__p::Site::new(#name), doc: #doc, shape: #shape, data: #data, role: __p::Role::#role,
            rule: __p::Rule { allow: #allow, required: #required, open: #open, must_have: #must_have },
            reserved: #reserved, usual: #usual, has_default: #has_default, selector: #selector, cases: &[#(#cases),*],
            same_as: #same_as, count_before: #count_before, only: #only, instead: #instead, #rare ..__p::Field::NEW
        }
    }
}

pub fn fields(record: &Record) -> TokenStream {
    let fields = record.fields.iter().map(field);
    quote!(const __FIELDS: &[__p::Field] = &[#(#fields),*];)
}

/// Fails the build at `span` when `fault` gives a message.
pub fn refuse(span: Span, fault: &TokenStream) -> TokenStream {
    quote_spanned!(span=> const _: () = if let ::core::option::Option::Some(fault) = #fault { ::core::panic!("{}", fault) };)
}

/// `id` is the `Option` of a message's id.
pub fn checks(record: &Record, is_text: bool, id: &TokenStream) -> TokenStream {
    let fields = record.fields.iter().enumerate().map(|(index, field)| {
        let (given, described) = (&field.attrs.given, quote!(&__FIELDS[#index]));
        if is_text {
            return refuse(field.ty.span(), &quote!(__p::validate::text(#described)));
        }
        let scaled = optional(field.attrs.data.as_ref().map(|_| given.has("scaled")).map(|scaled| quote!(#scaled)));
        let width = ["bits", "like", "scaled"].iter().find_map(|name| given.span(name));
        let width = width.map(|span| refuse(span, &quote!(__p::validate::width(#described, #scaled))));
        let form = refuse(field.ty.span(), &quote!(__p::validate::binary(#described)));
        quote!(#width #form)
    });
    let size = record.size_bits.map(|(bits, span)| {
        quote_spanned! {span=>
            const _: () = if let ::core::option::Option::Some(fault) = ::gnss_codec::__private::validate::size(__FIELDS, #id, #bits) {
                ::core::panic!("{}", fault.as_str())
            };
        }
    });
    let masks = record.fields.iter().enumerate().filter_map(|(index, field)| {
        let (mask, _) = field.attrs.applied_by.as_ref()?;
        let fault = match record.fields[..index].iter().position(|other| other.ident == *mask) {
            Some(at) => quote!(__p::validate::mask(&__FIELDS[#at])),
            None => quote!(__p::Some("`applied_by` needs a field before this one")),
        };
        Some(refuse(mask.span(), &fault))
    });
    quote!(#(#fields)* #(#masks)* #size)
}
