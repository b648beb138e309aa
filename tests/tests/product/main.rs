//! Tests of the whole product. Those that need the reference material in ../shared are ignored by default.

mod arbitrary_values;
mod captures;
mod catalogue;
mod check;
mod command;
mod commands;
mod epoch_output;
mod epoch_rules;
mod epochs;
mod fault_cases;
mod field_cases;
mod given;
mod input;
#[path = "../../../fuzz/src/laws/mod.rs"]
mod laws;
mod live;
mod mixed;
mod own_messages;
mod partial;
mod pinned;
mod quantities;
mod receivers;
mod regressions;
mod replies;
mod report;
mod rtcm;
mod scene;
mod sending;
mod spelling;
mod streams;
mod support;
mod terminal;
mod values;
mod vectors;
