//! An enum of messages: a frame goes to the first variant that takes it.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Ident;
use syn::spanned::Spanned;

use super::schema::validate;
use super::scope;
use crate::model::Set;

/// Up to this many variants are asked in turn. More get a table.
const FEW: usize = 4;

/// A body that calls `method` on each variant in turn.
fn in_turn(codecs: &[TokenStream], method: &TokenStream) -> TokenStream {
    quote! {
        let mut before = 0;
        #(
            if let __p::Some(index) = #codecs::#method(frame) {
                return __p::Some(before + index);
            }
            before += #codecs::COUNT;
        )*
        __p::None
    }
}

/// How a set finds a frame's entry.
struct Lookup {
    tables: TokenStream,
    entry_of: TokenStream,
    namesake_of: TokenStream,
}

fn lookup(codecs: &[TokenStream]) -> Lookup {
    if codecs.len() <= FEW {
        return Lookup {
            tables: TokenStream::new(),
            entry_of: in_turn(codecs, &quote!(entry_of)),
            namesake_of: in_turn(codecs, &quote!(namesake_of)),
        };
    }
    Lookup {
        tables: quote! {
            const __ALL: [__p::Option<&__p::Id>; __COUNT] = __p::table::ids(__TREE);
            static __IDS: [__p::Option<&__p::Id>; __COUNT] = __ALL;
            static __SLOTS: [__p::table::Slot; __p::table::size(&__ALL)] = __p::table::slots(&__ALL);
            static __BRIEFS: [__p::table::Brief; __COUNT] = __p::table::briefs(&__ALL);
        },
        entry_of: quote!(__p::table::find(&__SLOTS, &__BRIEFS, &__IDS, frame)),
        namesake_of: quote!(__p::table::find_namesake(&__SLOTS, &__IDS, frame)),
    }
}

fn conversions(Set { ident, within, variants, .. }: &Set) -> TokenStream {
    let each = variants.iter().map(|(name, ty)| {
        let outer = within.iter();
        quote! {
            impl ::core::convert::From<#ty> for #ident {
                #[inline]
                fn from(message: #ty) -> Self {
                    Self::#name(message)
                }
            }

            #(impl ::core::convert::From<#ty> for #outer {
                #[inline]
                fn from(message: #ty) -> Self {
                    <Self as ::core::convert::From<#ident>>::from(#ident::#name(message))
                }
            })*
        }
    });
    each.collect()
}

/// The three matches of a set, under these names.
fn matches([build, visit, visit_mut]: [TokenStream; 3], names: &[Ident], codecs: &[TokenStream]) -> TokenStream {
    let positions = 0..names.len();
    quote! {
        #[inline]
        fn #build<__B: __p::Build, __W: __p::Wrap<Self>>(index: usize, build: __B, wrap: __W) -> __B::Out<__W::Out> {
            static PLACES: [(u16, u16); __COUNT] = __p::table::places(__COUNTS);
            let (variant, index) = if const { __p::table::has_one_each(__COUNTS) } { (index, 0) } else { __p::table::locate(&PLACES, index) };
            match variant {
                #(#positions => #codecs::build_entry(index, build, __p::Then(Self::#names, wrap)),)*
                _ => build.none(),
            }
        }

        #[inline]
        fn #visit<'a, __V: __p::Visit<'a>>(&'a self, visit: __V) -> __V::Out {
            match *self { #(Self::#names(ref inner) => #codecs::visit_message(inner, visit),)* }
        }

        #[inline]
        fn #visit_mut<'a, __V: __p::VisitMut<'a>>(&'a mut self, visit: __V) -> __V::Out {
            match *self { #(Self::#names(ref mut inner) => #codecs::visit_message_mut(inner, visit),)* }
        }
    }
}

/// The methods of `Dispatch` that reach a message, and the `Prebuilt` that they go through if the set is that.
fn visits(set: &Set, names: &[Ident], codecs: &[TokenStream]) -> (TokenStream, TokenStream) {
    if !set.is_prebuilt {
        let own = matches([quote!(build_entry), quote!(visit_message), quote!(visit_message_mut)], names, codecs);
        return (own, TokenStream::new());
    }
    let methods = quote! {
        #[inline(always)]
        fn build_entry<__B: __p::Build, __W: __p::Wrap<Self>>(index: usize, build: __B, wrap: __W) -> __B::Out<__W::Out> {
            build.prebuilt::<Self, __W>(index, wrap)
        }

        #[inline(always)]
        fn visit_message<'a, __V: __p::Visit<'a>>(&'a self, visit: __V) -> __V::Out {
            visit.prebuilt(self)
        }

        #[inline(always)]
        fn visit_message_mut<'a, __V: __p::VisitMut<'a>>(&'a mut self, visit: __V) -> __V::Out {
            visit.prebuilt(self)
        }

        // These two spare a copy of the message.
        #[inline]
        fn decode_frame(frame: &__p::RawFrame<'_>) -> ::core::result::Result<Self, __p::Error> {
            match Self::entry_of(frame) {
                __p::Some(index) => <Self as __p::Prebuilt>::plain_decode(index, frame),
                __p::None => __p::Err(frame.another_message()),
            }
        }

        #[inline]
        fn blank_at(index: usize) -> __p::Option<Self> {
            <Self as __p::Prebuilt>::plain_blank(index)
        }
    };
    let ident = &set.ident;
    let own = matches([quote!(build_variant), quote!(visit_variant), quote!(visit_variant_mut)], names, codecs);
    (methods, quote!(impl __p::Prebuilt for #ident { #own ::gnss_codec::__plain_functions!(); }))
}

pub fn set(set: &Set) -> TokenStream {
    let Set { ident, also, only_own_framings, is_built_in, variants, .. } = set;
    let (names, types): (Vec<_>, Vec<_>) = variants.iter().cloned().unzip();
    let codecs: Vec<TokenStream> =
        types.iter().map(|ty| quote_spanned!(ty.span()=> <#ty as ::gnss_codec::__private::Dispatch>)).collect();
    let duplicates =
        types.iter().enumerate().skip(1).map(|(index, ty)| validate(ty.span(), "variant", &quote!(__HIDDEN[#index])));
    let (len, conversions) = (types.len(), conversions(set));
    let (visits, prebuilt) = visits(set, &names, &codecs);
    let Lookup { tables, entry_of, namesake_of } = lookup(&codecs);
    scope(&quote! {
        const __TREE: &__p::IdTree = &__p::IdTree { ids: &[], parts: &[#(#codecs::TREE),*] };
        const __COUNTS: &[usize] = &[#(#codecs::COUNT),*];
        const __COUNT: usize = __p::table::total(__COUNTS);
        #[allow(dead_code)]
        const __HIDDEN: &[bool] = &__p::validate::hidden::<#len>(__TREE);
        #(#duplicates)*
        #tables

        impl __p::Framed for #ident {
            const FRAMINGS: __p::Framings =
                __p::Framings::NONE #(.with(#also))* .with_all(&[#(<#types as __p::Framed>::FRAMINGS),*]).within_limit();
        }

        // Framings that cannot share a set are an error here, and not where the set is first used.
        const _: __p::Framings = <#ident as __p::Framed>::FRAMINGS;

        impl __p::Dispatch for #ident {
            type Others = __p::built_in::Always;

            const ONLY_OWN_FRAMINGS: bool = #only_own_framings;
            const IS_BUILT_IN: bool = #is_built_in;
            const TREE: &'static __p::IdTree = __TREE;
            const COUNT: usize = __COUNT;
            const LENIENT: bool = false #(|| #codecs::LENIENT)*;

            #[inline]
            #[allow(unused_assignments)]
            fn entry_of(frame: &__p::RawFrame<'_>) -> __p::Option<usize> {
                #entry_of
            }

            #[inline]
            #[allow(unused_assignments)]
            fn namesake_of(frame: &__p::RawFrame<'_>) -> __p::Option<usize> {
                #namesake_of
            }

            #visits
        }

        #prebuilt

        impl ::core::cmp::PartialEq for #ident {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                __p::same_message(self, other)
            }
        }

        impl ::core::cmp::Eq for #ident {}

        #conversions

        ::gnss_codec::__serde!(#ident);
        ::gnss_codec::__arbitrary!(#ident);
        #[cfg(test)]
        ::gnss_codec::__register!(#ident);
        ::gnss_codec::__defmt_enum!(#ident #(, #names)*);
    })
}
