//! `build`.

use super::args::{Build, Order};
use super::select::Filter;
use super::{MAX_ARGUMENT, Outcome, emit, exact_output, hex, port, set};
use crate::Codec;
use crate::Schema;
use crate::inspect::{Builder, Built, describe, describe_settings, printable};
use crate::prelude::*;

fn fill<M: Codec>(args: &Order, schema: &'static Schema) -> Result<Built<M>, String> {
    let mut builder = Builder::new(schema);
    for pair in &args.values {
        let is_no_pair = || format!("expected FIELD=VALUE, not `{}`", printable(pair, MAX_ARGUMENT));
        let (field, value) = pair.split_once('=').ok_or_else(is_no_pair)?;
        builder = builder.with(field, value);
    }
    if let Some(talker) = &args.talker {
        builder = builder.with_talker(talker);
    }
    if args.unchecked {
        builder = builder.unchecked();
    }
    builder.build().map_err(|error| {
        let way_out = if error.is_forbidden() { " (`--unchecked` sends it all the same)" } else { "" };
        format!("{error}{way_out}")
    })
}

fn schema_of(args: &Order) -> Result<&'static Schema, String> {
    let name = args.name.clone().ok_or("give a type of message; `schema` lists them")?;
    let filter = Filter { protocol: args.protocol.iter().cloned().collect(), types: vec![name] }.checked()?;
    match Vec::from_iter(set::catalogue().filter(|schema| filter.chooses(schema)))[..] {
        [schema] => Ok(schema),
        ref found => {
            let choices = Vec::from_iter(found.iter().map(|schema| format!("`--protocol {}`", schema.protocol_name())));
            Err(format!("several protocols have `{}`: add {}", filter.types[0], choices.join(" or ")))
        }
    }
}

/// The message that the arguments describe, and its frame.
pub fn message<M: Codec>(args: &Order) -> Result<Built<M>, String> {
    let schema = schema_of(args)?;
    fill(args, schema).map_err(|problem| format!("{problem}\n{}", describe(schema).trim_end()))
}

pub fn run<M: Codec>(args: &Build) -> Outcome {
    if args.fields {
        let schema = schema_of(&args.order)?;
        return emit((describe(schema) + &describe_settings(schema)).as_bytes());
    }
    let (built, _exact) = (message::<M>(&args.order)?, exact_output()?);
    let is_binary_on_terminal = !built.message.schema().is_text() && port::output_is_own_terminal();
    if args.hex || is_binary_on_terminal { emit(hex::line(&built.frame).as_bytes()) } else { emit(&built.frame) }
}
