//! Filling a list of keys and values from the names of its settings.

use serde_json::{Map, Value, json};

use super::unknown_name;
use crate::__private::serde::{WholeNumber, load_setting};
use crate::__private::{Field, Kind};
use crate::Setting;
use crate::prelude::*;

/// A number in decimal, or in hex after `0x`.
fn number(text: &str) -> Option<u64> {
    let hex = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"));
    hex.map_or_else(|| text.parse(), |digits| u64::from_str_radix(digits, 16)).ok()
}

/// A message's list of settings.
pub struct SettingList(&'static Field);

impl SettingList {
    pub fn among(fields: &'static [Field]) -> Option<Self> {
        fields.last().filter(|last| !last.settings.is_empty()).map(Self)
    }

    pub fn name(&self) -> &'static str {
        self.0.name
    }

    /// The fields of an item, if the list has values and not keys alone.
    fn key_and_value(&self) -> Option<[&'static str; 2]> {
        match self.0.shape.leaf().kind {
            Kind::Group([key, value]) => Some([key.name, value.name]),
            _ => None,
        }
    }

    pub fn has_values(&self) -> bool {
        self.key_and_value().is_some()
    }

    /// The key that a name or a number stands for, and its setting if it is a known one.
    fn key(&self, text: &str, other_names: &[&'static str]) -> Result<(u64, Option<&'static Setting>), String> {
        let table = self.0.settings;
        if let Some(key) = number(text) {
            return Ok((key, table.iter().find(|setting| u64::from(setting.key()) == key)));
        }
        let unknown = || {
            let names = table.iter().map(Setting::name).chain(other_names.iter().copied());
            unknown_name(
                if other_names.is_empty() { "setting" } else { "field or setting" },
                text,
                &Vec::from_iter(names),
            )
        };
        let setting = table.iter().find(|setting| setting.name() == text).ok_or_else(unknown)?;
        Ok((setting.key().into(), Some(setting)))
    }

    /// The list of keys that some names or numbers between commas stand for.
    pub fn keys(&self, text: &str) -> Result<Value, String> {
        text.split(',').map(|name| self.key(name.trim(), &[]).map(|(key, _)| json!(key))).collect()
    }

    /// Adds one setting to the list among a record's fields. The message's own `fields` may be what a wrong name meant.
    pub fn add(&self, record: &mut Map<String, Value>, name: &str, text: &str, fields: &[Field]) -> Result<(), String> {
        let (key, setting) = self.key(name, &Vec::from_iter(fields.iter().map(|field| field.name)))?;
        let bits = match setting {
            Some(setting) => load_setting(setting, Value::from(text)).map_err(|error| error.to_string())?,
            None => number(text)
                .ok_or_else(|| format!("key {key:#010x} is not known, so give its value as unsigned bits"))?,
        };
        let [key_name, value_name] = self.key_and_value().unwrap_or_default();
        let items = record.entry(self.name()).or_insert_with(|| json!([])).as_array_mut();
        let items = items.ok_or_else(|| format!("field `{}` is a list in JSON", self.name()))?;
        if items.iter().any(|item| item[key_name] == key) {
            return Err(format!("setting `{name}` is given twice"));
        }
        items.push(json!({key_name: key, value_name: WholeNumber(bits.into())}));
        Ok(())
    }
}
