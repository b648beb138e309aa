//! Building a message from the names of its fields and their values as text.

use serde_json::{Map, Value, json};

use super::settings::SettingList;
use crate::__private::serde::{Fields, Quoted, deserialize};
use crate::__private::{Field, Kind, Limits};
use crate::prelude::*;
use crate::{Codec, ErrorCode, Schema};

/// Builds a message from values in text, as `gnss-codec build` does.
#[derive(Clone, Debug)]
pub struct Builder {
    schema: &'static Schema,
    /// Each field's path and value.
    values: Vec<(String, String)>,
    talker: Option<String>,
    is_unchecked: bool,
}

/// A message that has been built.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Built<M> {
    /// The message, as a receiver would read it. A setting with no values is its query.
    pub message: M,
    /// Its frame.
    pub frame: Vec<u8>,
}

/// Why a message could not be built. It shows as a sentence that names the field.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{problem}")]
pub struct BuildError {
    problem: String,
    is_forbidden: bool,
}

impl BuildError {
    fn new(problem: String) -> Self {
        Self { problem, is_forbidden: false }
    }

    /// Whether a value fits the frame but the manual forbids it, so that [`Builder::unchecked`] would let it through.
    pub fn is_forbidden(&self) -> bool {
        self.is_forbidden
    }
}

/// An object with an empty one for each group, so that a group's optional fields may all be left out.
fn skeleton<'a>(fields: impl Iterator<Item = &'a Field>) -> Value {
    let groups = fields.filter_map(|field| match field.shape.kind {
        Kind::Group(inner) => Some((field.name.to_string(), skeleton(inner.iter()))),
        _ => None,
    });
    Value::Object(groups.collect())
}

/// Any single value may be a string in a record, so only lists and groups are read as JSON here.
fn assign(object: &mut Map<String, Value>, fields: &[Field], path: &str, text: &str) -> Result<(), String> {
    let (name, rest) = path.split_once('.').unwrap_or((path, ""));
    let shape = fields.iter().find(|field| field.name == name).map(|field| field.shape);
    let (kind, is_optional) = (shape.map(|shape| shape.kind), shape.is_some_and(|shape| shape.optional));
    let value = match (kind, object.get_mut(name)) {
        (Some(Kind::Group(inner)), Some(Value::Object(group))) if !rest.is_empty() => {
            return assign(group, inner, rest, text);
        }
        (Some(Kind::Group(_)), _) => {
            return Err(format!("`{name}` is a group: set its fields, as in `{name}.FIELD=VALUE`"));
        }
        (_, Some(_)) => return Err(format!("field `{}` is given twice", Quoted(name))),
        // A text that cannot be absent can be empty.
        (Some(Kind::Text { .. }), _) if !is_optional => text.into(),
        _ if text.is_empty() => Value::Null,
        // Such a list stands for a value that may be left off.
        (Some(Kind::List { capacity: 1, item, .. }), _)
            if !text.starts_with('[') && !matches!(item.kind, Kind::Group(_)) =>
        {
            json!([text])
        }
        (Some(Kind::List { .. } | Kind::Array { .. }), _) => {
            serde_json::from_str(text).map_err(|error| format!("field `{name}` is a list in JSON: {error}"))?
        }
        _ => text.into(),
    };
    object.insert(path.into(), value);
    Ok(())
}

/// The same for a message's own fields, among which may be a list of settings that takes other names.
fn assign_in_message(
    object: &mut Map<String, Value>,
    fields: &'static [Field],
    path: &str,
    text: &str,
) -> Result<(), String> {
    let is_a_field = fields.iter().any(|field| path.split('.').next() == Some(field.name));
    match SettingList::among(fields) {
        Some(list) if list.has_values() && !is_a_field => list.add(object, path, text, fields),
        Some(list) if !list.has_values() && path == list.name() && !text.is_empty() && !text.starts_with('[') => {
            assign(object, fields, path, &list.keys(text)?.to_string())
        }
        _ => assign(object, fields, path, text),
    }
}

/// Takes out the absent values that cannot be written as an empty field, so that they count as not given.
fn drop_absent(object: &mut Map<String, Value>, fields: &[Field]) {
    for field in fields.iter().filter(|field| !field.reserved) {
        match (object.get_mut(field.name), field.shape.kind) {
            (Some(Value::Object(group)), Kind::Group(inner)) => drop_absent(group, inner),
            (Some(Value::Null), _) if !field.shape.optional || field.applied_by.is_some() => {
                object.remove(field.name);
            }
            _ => {}
        }
    }
}

/// Sets the fields that follow from others, unless that would change one that the user gave.
fn completed<M: Codec>(message: M, given: &Value) -> M {
    let mut whole = message.clone();
    whole.erased_mut().complete();
    let [before, after] = [&message, &whole].map(|message| json!(Fields::raw(message.erased())));
    let mut names = given.as_object().into_iter().flat_map(Map::keys);
    if names.all(|name| before[name] == after[name]) { whole } else { message }
}

impl Builder {
    /// For an entry of a set's catalogue.
    pub fn new(schema: &'static Schema) -> Self {
        Self { schema, values: Vec::new(), talker: None, is_unchecked: false }
    }

    /// Gives a field its physical value, or the name of a code.
    ///
    /// A field of a group is `group.field`, and a list is written in JSON. An empty value makes the field absent.
    /// A message with a list of settings also takes the name or the key of a setting in place of a field.
    #[must_use]
    pub fn with(mut self, field: &str, value: &str) -> Self {
        self.values.push((field.into(), value.into()));
        self
    }

    /// Gives a standard sentence its talker, such as `GN`.
    #[must_use]
    pub fn with_talker(self, talker: &str) -> Self {
        Self { talker: Some(talker.into()), ..self }
    }

    /// Allows values that the manual forbids.
    #[must_use]
    pub fn unchecked(self) -> Self {
        Self { is_unchecked: true, ..self }
    }

    /// The fields as a record has them.
    fn fields(&self) -> Result<Value, String> {
        let declared = self.schema.about.fields;
        let mut fields = skeleton(self.schema.fields().map(|(_, field)| field));
        if let Some(object) = fields.as_object_mut() {
            self.values.iter().try_for_each(|(path, text)| assign_in_message(object, declared, path, text))?;
            drop_absent(object, declared);
        }
        Ok(fields)
    }

    /// Builds the message in a set that has its type, and encodes it.
    pub fn build<M: Codec>(&self) -> Result<Built<M>, BuildError> {
        let (schema, fields) = (self.schema, self.fields().map_err(BuildError::new)?);
        let record = json!({
            "protocol": schema.protocol_name(), "type": schema.name(), "talker": self.talker, "fields": fields,
            "unchecked": self.is_unchecked,
        });
        let message: M = deserialize(record).map_err(|error| BuildError::new(format!("{}: {error}", schema.name())))?;
        let message = completed(message, &fields);
        let frame = crate::json::released::to_vec(&message, None).map_err(|error| BuildError {
            problem: match Limits::broken(schema, &error) {
                Some(limits) => format!("{error}; range: {limits}"),
                None => error.to_string(),
            },
            is_forbidden: error.code() == ErrorCode::NotAllowed,
        })?;
        Ok(Built { message: M::decode(&frame).unwrap_or(message), frame })
    }
}
