//! Collecting every mistake of a declaration, each at its own token.

use std::cell::RefCell;
use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

/// The mistakes so far.
#[derive(Default)]
pub struct Errors(RefCell<Vec<syn::Error>>);

impl Errors {
    pub fn at(&self, span: Span, message: impl Display) {
        self.0.borrow_mut().push(syn::Error::new(span, message));
    }

    /// Underlines all of `tokens`. On stable Rust, one span covers only the first of them.
    pub fn over(&self, tokens: impl ToTokens, message: impl Display) {
        self.0.borrow_mut().push(syn::Error::new_spanned(tokens, message));
    }

    pub fn keep<T>(&self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.borrow_mut().push(error)).ok()
    }

    pub fn is_empty(&self) -> bool {
        self.0.borrow().is_empty()
    }

    /// The errors, or the code when there are none.
    pub fn or_else(self, code: impl FnOnce() -> TokenStream) -> TokenStream {
        let errors = self.0.into_inner();
        if errors.is_empty() { code() } else { errors.iter().map(syn::Error::to_compile_error).collect() }
    }
}
