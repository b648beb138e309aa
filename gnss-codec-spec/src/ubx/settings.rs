//! Writing and reading settings by their typed keys.

use super::{CfgValGet, CfgValGetPoll, CfgValSet, KeyValue};
use crate::__private::Value;
use crate::{Error, SettingKey};

/// Of a repeated key the last counts.
fn value_among<T: Value>(items: &[KeyValue], key: SettingKey<T>) -> Option<T> {
    let item = items.iter().rfind(|item| item.key == key.key())?;
    key.from_bits(item.value)
}

impl CfgValSet {
    /// Adds a setting, and drops any earlier item of its key. It fails if the message already has 64 others.
    ///
    /// ```
    /// use gnss_codec::Codec;
    /// use gnss_codec::ubx::{CfgValSet, DynamicModel, keys};
    ///
    /// let command = CfgValSet::new()
    ///     .with_setting(keys::RATE_MEAS, 1000)?
    ///     .with_setting(keys::NAVSPG_DYNMODEL, DynamicModel::SEA)?
    ///     .with_setting(keys::RATE_MEAS, 200)?;
    /// assert_eq!(command.to_vec()?[10..21], [0x21, 0x00, 0x11, 0x20, 5, 0x01, 0x00, 0x21, 0x30, 200, 0]);
    /// assert_eq!(command.setting(keys::RATE_MEAS), Some(200));
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn with_setting<T: Value>(self, key: SettingKey<T>, value: T) -> Result<Self, Error> {
        let added = KeyValue { key: key.key(), value: key.to_bits(value) };
        let others = self.items.clone().into_iter().filter(|item| item.key != added.key);
        self.with_items(others.chain([added]))
    }

    /// The value that it gives a setting.
    pub fn setting<T: Value>(&self, key: SettingKey<T>) -> Option<T> {
        value_among(&self.items, key)
    }
}

impl CfgValGetPoll {
    /// Asks for one more setting. It fails if the message already has 64 others.
    ///
    /// ```
    /// use gnss_codec::ubx::{CfgValGetPoll, keys};
    ///
    /// let poll = CfgValGetPoll::new().with_key(keys::RATE_MEAS)?.with_key(keys::UART1_BAUDRATE)?;
    /// assert_eq!(poll.keys, [0x3021_0001, 0x4052_0001]);
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn with_key<T: Value>(self, key: SettingKey<T>) -> Result<Self, Error> {
        let others = self.keys.clone().into_iter().filter(|other| *other != key.key());
        self.with_keys(others.chain([key.key()]))
    }
}

impl CfgValGet {
    /// The value of a setting, if the report has it.
    ///
    /// ```
    /// use gnss_codec::Codec;
    /// use gnss_codec::ubx::{CfgValGet, keys};
    ///
    /// let report = CfgValGet::decode(b"\xB5\x62\x06\x8B\x0A\x00\x01\x00\x00\x00\x01\x00\x21\x30\xC8\x00\xB6\x8F")?;
    /// assert_eq!(report.setting(keys::RATE_MEAS), Some(200));
    /// assert_eq!(report.setting(keys::RATE_NAV), None);
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn setting<T: Value>(&self, key: SettingKey<T>) -> Option<T> {
        value_among(&self.items, key)
    }
}
