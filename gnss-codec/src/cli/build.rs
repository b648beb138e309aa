//! `build`.

use serde_json::{Map, Value, json};

use super::args::{Build, Order};
use super::select::Filter;
use super::{Outcome, describe, emit, exact_output, hex, port};
use crate::__private::serde::{Fields, Quoted};
use crate::__private::{Dispatch, Field, Kind, Limits};
use crate::prelude::*;
use crate::{Codec, ErrorCode, Message, Schema};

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
fn completed(message: Message, given: &Value) -> Message {
    let mut whole = message.clone();
    whole.erased_mut().complete();
    let [before, after] = [&message, &whole].map(|message| json!(Fields::raw(message.erased())));
    let mut names = given.as_object().into_iter().flat_map(Map::keys);
    if names.all(|name| before[name] == after[name]) { whole } else { message }
}

fn fill(args: &Order, schema: &Schema) -> Result<(Message, Vec<u8>), String> {
    let mut fields = skeleton(schema.fields().map(|(_, field)| field));
    for pair in &args.values {
        let (path, text) =
            pair.split_once('=').ok_or_else(|| format!("expected FIELD=VALUE, not `{}`", Quoted(pair)))?;
        fields.as_object_mut().map_or(Ok(()), |object| assign(object, schema.about.fields, path, text))?;
    }
    if let Some(object) = fields.as_object_mut() {
        drop_absent(object, schema.about.fields);
    }
    let record = json!({"protocol": schema.protocol_name(), "type": schema.name(), "talker": args.talker, "fields": fields, "unchecked": args.unchecked});
    let message: Message = serde_json::from_value(record).map_err(|error| format!("{}: {error}", schema.name()))?;
    let message = completed(message, &fields);
    // A setting with no value is its query.
    let as_sent = |frame: Vec<u8>| (Message::decode(&frame).unwrap_or_else(|_| message.clone()), frame);
    crate::json::released::to_vec(&message, None).map(as_sent).map_err(|error| match Limits::broken(schema, &error) {
        Some(limits) => format!("{error}; range: {limits}"),
        None if error.code() == ErrorCode::NotAllowed => format!("{error} (`--unchecked` sends it all the same)"),
        None => error.to_string(),
    })
}

fn schema_of(args: &Order) -> Result<&'static Schema, String> {
    let name = args.name.clone().ok_or("give a type of message, such as PCAS02")?;
    let filter = Filter { protocol: args.protocol.iter().cloned().collect(), types: vec![name.clone()] }.checked()?;
    match Message::catalogue().filter(|schema| filter.chooses(schema)).collect::<Vec<_>>()[..] {
        [schema] => Ok(schema),
        ref found => {
            let choices: Vec<String> =
                found.iter().map(|schema| format!("`--protocol {}`", schema.protocol_name())).collect();
            Err(format!("several protocols have `{}`: add {}", Quoted(&name), choices.join(" or ")))
        }
    }
}

/// The message that the arguments describe, and its frame.
pub fn message(args: &Order) -> Result<(Message, Vec<u8>), String> {
    let schema = schema_of(args)?;
    fill(args, schema).map_err(|problem| format!("{problem}\n{}", describe::fields(schema).trim_end()))
}

pub fn run(args: &Build) -> Outcome {
    if args.fields {
        return emit(describe::fields(schema_of(&args.order)?).as_bytes());
    }
    let ((message, frame), _exact) = (message(&args.order)?, exact_output()?);
    if args.hex || !message.schema().is_text() && port::output_is_own_terminal() {
        emit(hex::line(&frame).as_bytes())
    } else {
        emit(&frame)
    }
}
