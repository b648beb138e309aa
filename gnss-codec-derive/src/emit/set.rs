//! An enum of messages: dispatch to the first variant that matches.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::schema::refuse;
use super::scope;
use crate::model::Set;

pub fn set(Set { ident, within, variants }: &Set) -> TokenStream {
    let (names, types): (Vec<_>, Vec<_>) = variants.iter().cloned().unzip();
    let codecs: Vec<TokenStream> =
        types.iter().map(|ty| quote_spanned!(ty.span()=> <#ty as ::gnss_codec::__private::Dispatch>)).collect();
    let duplicates = types
        .iter()
        .enumerate()
        .map(|(index, ty)| refuse(ty.span(), &quote!(__p::validate::variant(__VARIANTS, #index))));
    let forward = |pattern: TokenStream, call: TokenStream| quote!(match *self { #(Self::#names(#pattern inner) => #codecs::#call,)* });
    let [encode, as_any, erased, agree] = [
        quote!(encode_frame(inner, out)),
        quote!(as_any(inner)),
        quote!(erased(inner)),
        quote!(other_paths_agree(inner, frame)),
    ]
    .map(|call| forward(quote!(ref), call));
    let [set_unchecked, erased_mut] =
        [quote!(set_unchecked(inner)), quote!(erased_mut(inner))].map(|call| forward(quote!(ref mut), call));
    let outer = within.iter().flat_map(|outer| types.iter().map(move |ty| (outer, ty))).map(|(outer, ty)| {
        quote! {
            impl ::core::convert::From<#ty> for #outer {
                #[inline]
                fn from(message: #ty) -> Self {
                    Self::from(#ident::from(message))
                }
            }
        }
    });
    scope(&quote! {
        #[allow(dead_code)]
        const __VARIANTS: &[&[__p::Id]] = &[#(#codecs::IDS),*];
        #(#duplicates)*

        impl __p::Dispatch for #ident {
            const IDS: &'static [__p::Id] = &[];
            const COUNT: usize = 0 #(+ #codecs::COUNT)*;
            const FRAMINGS: u8 = 0 #(| #codecs::FRAMINGS)*;
            const LENIENT: bool = false #(|| #codecs::LENIENT)*;

            #[inline]
            fn matches(frame: &__p::Frame<'_>) -> bool {
                false #(|| __p::takes::<#types>(frame))*
            }

            fn leave(frame: &__p::Frame<'_>) -> __p::Leave {
                __p::Leave::Unknown #(.max(#codecs::leave(frame)))*
            }

            #[inline]
            fn decode_as<M>(frame: &__p::Frame<'_>, wrap: impl ::core::ops::FnOnce(Self) -> M) -> __p::Outcome<M> {
                #(if __p::takes::<#types>(frame) {
                    return #codecs::decode_as(frame, |inner| wrap(Self::#names(inner)));
                })*
                __p::Err(frame.another_message())
            }

            fn decode_frame(frame: &__p::Frame<'_>) -> __p::Outcome<Self> {
                Self::decode_as(frame, |message| message)
            }

            fn encode_frame(&self, out: &mut [u8]) -> __p::Outcome<usize> {
                #encode
            }

            fn set_unchecked(&mut self) {
                #set_unchecked
            }

            fn as_any(&self) -> &dyn ::core::any::Any {
                #as_any
            }

            fn entry_at(mut index: usize) -> __p::Option<&'static __p::Schema> {
                #(if __p::falls_in(&mut index, #codecs::COUNT) { return #codecs::entry_at(index); })*
                __p::None
            }

            fn blank_at(mut index: usize) -> __p::Option<Self> {
                #(if __p::falls_in(&mut index, #codecs::COUNT) { return #codecs::blank_at(index).map(Self::#names); })*
                __p::None
            }

            fn erased(&self) -> &dyn __p::Erased {
                #erased
            }

            fn erased_mut(&mut self) -> &mut dyn __p::Erased {
                #erased_mut
            }

            #[inline]
            fn other_paths_agree(&self, frame: &[u8]) -> ::core::result::Result<(), &'static str> {
                #agree
            }
        }

        impl ::core::cmp::PartialEq for #ident {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                match *self {
                    #(Self::#names(ref inner) => ::core::matches!(other, Self::#names(other) if inner == other),)*
                }
            }
        }

        impl ::core::cmp::Eq for #ident {}

        #(impl ::core::convert::From<#types> for #ident {
            #[inline]
            fn from(message: #types) -> Self {
                Self::#names(message)
            }
        })*
        #(#outer)*

        impl __p::Codec for #ident {}
        ::gnss_codec::__serde!(#ident);
        ::gnss_codec::__arbitrary!(#ident);
        ::gnss_codec::__defmt_enum!(#ident #(, #names)*);
    })
}
