//! A moment, to the microsecond, which is as much as PostgreSQL keeps.

use std::fmt;

use chrono::{DateTime, SecondsFormat, Utc};
use sea_orm::DeriveValueType;
use serde::Serialize;

/// It is stored as microseconds since 1970, and prints in RFC 3339.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, DeriveValueType,
)]
pub struct Instant(i64);

impl Instant {
    pub fn from_microseconds(microseconds: i64) -> Self {
        Self(microseconds)
    }

    pub fn microseconds(self) -> i64 {
        self.0
    }

    /// Reads RFC 3339.
    pub fn parse(text: &str) -> Option<Self> {
        Some(DateTime::parse_from_rfc3339(text).ok()?.to_utc().into())
    }

    /// The earliest instant that is later than this one.
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    pub fn to_utc(self) -> DateTime<Utc> {
        DateTime::from_timestamp_micros(self.0).unwrap_or_default()
    }
}

impl From<DateTime<Utc>> for Instant {
    fn from(moment: DateTime<Utc>) -> Self {
        Self(moment.timestamp_micros())
    }
}

impl fmt::Display for Instant {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.to_utc().to_rfc3339_opts(SecondsFormat::Micros, true))
    }
}
