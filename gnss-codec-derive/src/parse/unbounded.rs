//! Refusing `String`, `&str` and `Vec<T>` with one error that names the type to use. Left to the compiler, each trait
//! that such a field lacks is an error of its own.

use syn::{GenericArgument, PathArguments, Type};

use crate::errors::Errors;
use crate::model::Look;

/// The last name of a type's path, and its generic arguments.
fn name_and_arguments(path: &syn::Path) -> Option<(String, Vec<&GenericArgument>)> {
    let last = path.segments.last()?;
    let arguments = match &last.arguments {
        PathArguments::AngleBracketed(arguments) => arguments.args.iter().collect(),
        _ => Vec::new(),
    };
    Some((last.ident.to_string(), arguments))
}

/// Whether a path is a bare name or leads into the standard library. Any other may name a type of the user's.
fn is_standard(path: &syn::Path) -> bool {
    let starts_in_std = path.segments.first().is_some_and(|first| first.ident == "std" || first.ident == "alloc");
    path.segments.len() == 1 || starts_in_std
}

fn is_str(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_str(&group.elem),
        Type::Path(path) => path.path.is_ident("str"),
        _ => false,
    }
}

/// The look of the bounded type to use instead, if `ty` is an unbounded one.
pub fn replacement(ty: &Type) -> Option<Look> {
    match ty {
        Type::Group(group) => replacement(&group.elem),
        Type::Reference(reference) if is_str(&reference.elem) => Some(Look::Text),
        Type::Path(path) if is_standard(&path.path) => {
            let (name, arguments) = name_and_arguments(&path.path)?;
            // With a capacity, as in `String<8>` or `Vec<u8, 4>`, the name is not the standard library's.
            match (name.as_str(), &arguments[..]) {
                ("String", []) => Some(Look::Text),
                ("Vec", [GenericArgument::Type(item)]) => Some(Look::List(Box::new(item.clone()))),
                _ => None,
            }
        }
        _ => None,
    }
}

/// The type that an `Option`, a list or an array holds.
fn content(ty: &Type) -> Option<&Type> {
    match ty {
        Type::Group(group) => content(&group.elem),
        Type::Array(array) => Some(&array.elem),
        Type::Path(path) => {
            let (name, arguments) = name_and_arguments(&path.path)?;
            match (name.as_str(), arguments.first()) {
                ("Option" | "List" | "Ragged", Some(GenericArgument::Type(content))) => Some(content),
                _ => None,
            }
        }
        _ => None,
    }
}

/// Reports the outermost unbounded type in a field's type, if there is one.
pub fn refuse(field_type: &Type, errors: &Errors) {
    let mut outside_in = std::iter::successors(Some(field_type), |ty| content(ty));
    let Some((ty, look)) = outside_in.find_map(|ty| Some((ty, replacement(ty)?))) else { return };
    let advice = match look {
        Look::Text => "use `Text<N>`, which holds up to `N` bytes",
        _ => "use `List<T, N>`, which holds up to `N` items",
    };
    errors.over(ty, format!("a field needs a fixed capacity: {advice}"));
}
