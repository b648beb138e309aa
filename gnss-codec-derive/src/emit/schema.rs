//! The constant description of a struct's fields, and the checks that run on it at compile time.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::optional;
use crate::model::{Alias, By, Case, DataField, Field, FieldAttrs, Meaning, Record, Size};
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
    let flags = ["sign_magnitude", "swap_bytes", "trailing", "rest", "alone", "quoted"];
    let flags = attrs.given.0.iter().filter(|ident| flags.iter().any(|flag| ident == flag));
    let invalid = optional(attrs.invalid.map(|marker| quote!(__p::marker(#marker, #width, #signed))));
    let form = attrs
        .form
        .iter()
        .map(|picture| quote_spanned!(picture.span()=> form: ::gnss_codec::__private::Form::stated(#picture),));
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
fn rare_parts(field @ Field { ty, attrs, .. }: &Field) -> TokenStream {
    let default = (field.has("default") && !field.has("reserved")).then(|| {
        let value = super::record::default(field);
        quote!(default: __p::Some(|| __p::placeholder(<#ty as __p::Reflect>::view(&const { #value }))),)
    });
    let unset = attrs
        .unset
        .iter()
        .map(|value| quote!(unset: __p::Some(|| __p::placeholder(<#ty as __p::Reflect>::view(&const { #value }))),));
    let applied_by = attrs.applied_by.iter().map(|(mask, flag)| {
        let mask = syn::ext::IdentExt::unraw(mask).to_string();
        quote!(applied_by: __p::Some((#mask, #flag.0 as u64)),)
    });
    let aliases = attrs.aliases.iter().map(|Alias { name, value }| match value {
        syn::Expr::Lit(_) | syn::Expr::Unary(_) => quote!(__p::Name { name: #name, bits: (#value as i128) as u64 }),
        _ => quote!(__p::Name { name: #name, bits: #value.0 as u64 }),
    });
    let aliases = (!attrs.aliases.is_empty()).then(|| quote!(aliases: &[#(#aliases),*],));
    quote!(#default #(#unset)* #(#applied_by)* #aliases)
}

/// The field's wire form and meaning, in the shortest expression that says it.
fn data_of(field: &Field, shape: &TokenStream) -> TokenStream {
    const MORE: [&str; 20] = [
        "count",
        "characters",
        "mask",
        "slots",
        "swap_over",
        "then",
        "suffix",
        "empty",
        "sign",
        "sign_magnitude",
        "swap_bytes",
        "trailing",
        "rest",
        "alone",
        "quoted",
        "invalid",
        "scale",
        "offset",
        "typical",
        "count_before",
    ];
    let FieldAttrs { bits, count, mask, unit, form, .. } = &field.attrs;
    match &field.attrs.data {
        Some(path) if *count == 0 && *mask == 0 => quote!(#path),
        Some(path) => quote!(#path.listed(#count, #mask)),
        None if MORE.iter().any(|name| field.has(name)) => {
            let width = if *bits > 0 { quote!(#bits) } else { quote!(#shape.integer().0) };
            data(&field.attrs, "", &width, &quote!(#shape.integer().1))
        }
        None => {
            let (span, form) =
                form.as_ref().map_or((Span::call_site(), String::new()), |form| (form.span(), form.value()));
            quote_spanned!(span=> ::gnss_codec::DataField::plain(#bits, #unit, #form))
        }
    }
}

/// The parts of a description that a field has beside its name, its type and its data.
fn other_parts(field: &Field) -> TokenStream {
    let (attrs, mut parts) = (&field.attrs, rare_parts(field));
    if ["allow", "required", "open", "must_have"].iter().any(|name| field.has(name)) {
        let allow = optional(attrs.allow.as_ref().map(|ranges| spans(field, ranges)));
        let must_have = attrs.must_have.as_ref().map_or_else(|| quote!(0), |flags| quote!(#flags.0 as u64));
        let (required, open) = (field.has("required"), field.has("open"));
        parts.extend(
            quote!(rule: __p::Rule { allow: #allow, required: #required, open: #open, must_have: #must_have },),
        );
    }
    let marks = [
        ("reserved", quote!(reserved: true,)),
        ("selector", quote!(selector: true,)),
        ("default", quote!(has_default: true,)),
        ("key", quote!(role: __p::Role::Key,)),
        ("satellites", quote!(role: __p::Role::Satellites,)),
        ("cells", quote!(role: __p::Role::Cells,)),
    ];
    parts.extend(marks.into_iter().filter(|(name, _)| field.has(name)).map(|(_, part)| part));
    parts.extend(
        attrs.default.iter().filter(|_| field.has("reserved")).map(|value| quote!(usual: __p::Some((#value) as i64),)),
    );
    parts.extend(attrs.by.iter().map(|by| {
        let cases = by.cases.iter().map(|one| case(field, by, one));
        quote!(cases: &[#(#cases),*],)
    }));
    parts.extend(attrs.settings.iter().map(|table| quote!(settings: #table,)));
    parts.extend(attrs.same_as.iter().map(ToString::to_string).map(|name| quote!(same_as: #name,)));
    parts.extend(attrs.count_before.iter().map(ToString::to_string).map(|name| quote!(count_before: #name,)));
    parts.extend(attrs.size.iter().map(|size| {
        let [first, second] = size.operands().map(|name| syn::ext::IdentExt::unraw(name).to_string());
        let size = match size {
            Size::CountIn(_) => quote!(CountIn(#first)),
            Size::Harmonics { sine, .. } => quote!(Harmonics { sine: #sine, degree: #first, order: #second }),
            Size::Table { shift, bytes, .. } => quote!(Table { field: #first, shift: #shift, bytes: &[#(#bytes),*] }),
        };
        quote!(size: __p::Some(__p::Size::#size),)
    }));
    let FieldAttrs { other_bits, tag, .. } = attrs;
    parts.extend((*other_bits > 0).then(|| quote!(other_bits: #other_bits,)));
    parts.extend((*tag > 0).then(|| quote!(tag: #tag,)));
    parts.extend(attrs.only.map(|(first, last)| quote!(only: __p::Some((#first, #last)),)));
    parts.extend(attrs.instead.iter().map(|(first, last, data)| quote!(instead: __p::Some(&(#first, #last, #data)),)));
    parts
}

fn field(field: &Field) -> TokenStream {
    let (Field { doc, ty, .. }, name) = (field, field.name());
    let shape = quote_spanned!(ty.span()=> <#ty as ::gnss_codec::__private::Value>::SHAPE);
    let (data, parts, allowed) = (data_of(field, &shape), other_parts(field), super::check::allowed(field).into_iter());
    let plain = quote!(__p::Field::new(#name, #doc, #shape, #data) #(.allowing(#allowed))*);
    if parts.is_empty() { plain } else { quote!(__p::Field { #parts ..#plain }) }
}

pub fn fields(record: &Record) -> TokenStream {
    let fields = record.fields.iter().map(field);
    quote!(const __FIELDS: &[__p::Field] = &[#(#fields),*];)
}

/// Runs one of the engine's checks at compile time, which fails the build at `span`.
pub fn validate(span: Span, check: &str, arguments: &TokenStream) -> TokenStream {
    let check = syn::Ident::new(check, span);
    quote_spanned!(span=> const _: () = ::gnss_codec::__private::validate::#check(#arguments);)
}

/// Whether the field is a plain number with no attribute that a type could contradict.
fn is_beyond_doubt(field: &Field, is_text: bool) -> bool {
    const INTEGERS: [&str; 8] = ["u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64"];
    let is = |name: &str| matches!(&field.inner, syn::Type::Path(path) if path.path.is_ident(name));
    // No sentence holds an `f32`, and the compiler says so by itself.
    let is_number = INTEGERS.into_iter().any(is) || is("f32") || is("f64") && !is_text;
    let is_harmless = |name: &syn::Ident| {
        ["unit", "typical", "reserved", "bits", "default", "open"].iter().any(|known| name == known)
    };
    is_number && (is_text || !field.optional) && field.attrs.given.0.iter().all(is_harmless)
}

/// `id` is the `Option` of a message's id.
pub fn checks(record: &Record, is_text: bool, id: &TokenStream) -> TokenStream {
    let mut checks = TokenStream::new();
    for (index, field) in record.fields.iter().enumerate() {
        let given = &field.attrs.given;
        if let Some(span) = ["bits", "like", "scaled"].iter().find_map(|name| given.span(name)) {
            let scaled = optional(field.attrs.data.as_ref().map(|_| given.has("scaled")).map(|scaled| quote!(#scaled)));
            checks.extend(validate(span, "width", &quote!(__FIELDS, #index, #scaled)));
        }
        if !is_beyond_doubt(field, is_text) {
            checks.extend(validate(
                field.ty.span(),
                if is_text { "text" } else { "binary" },
                &quote!(__FIELDS, #index),
            ));
        }
        if let Some((mask, _)) = &field.attrs.applied_by {
            let at =
                optional(record.fields[..index].iter().position(|other| other.ident == *mask).map(|at| quote!(#at)));
            checks.extend(validate(mask.span(), "mask", &quote!(__FIELDS, #at)));
        }
    }
    checks.extend(record.size_bits.map(|(bits, span)| validate(span, "size", &quote!(__FIELDS, #id, #bits))));
    checks
}
