//! The scalars. The library's own `Decimal` reads JSON numbers through a float.

use async_graphql::{InputValueError, InputValueResult, Scalar, ScalarType, Value};
use chrono::NaiveDate;
use values::exchange::Rate;
use values::instant::Instant;
use values::percent::Percent;
use values::{calendar, decimal};

use super::input::IntoBooks;

/// What to send for each scalar, for the error that refuses something else.
pub const ADVICE: [(&str, &str); 3] = [
    (
        "Decimal",
        "Send a string of at most 28 digits, such as \"1250.500\": a JSON fraction is not exact.",
    ),
    ("Date", "Send a date as YYYY-MM-DD, from the year 1000 on."),
    (
        "DateTime",
        "Send an RFC 3339 instant, such as \"2026-03-15T09:30:00Z\".",
    ),
];

pub struct Decimal(pub rust_decimal::Decimal);

impl Decimal {
    pub fn percent(percent: Percent) -> Self {
        Self(percent.to_decimal())
    }

    pub fn rate(rate: Rate) -> Self {
        Self(rate.to_decimal())
    }
}

/// Exact, and always a string in a response. Money is printed at its currency's scale: 5250.000 in
/// KWD, 1106 in JPY. As input it takes a string or a whole number.
#[Scalar]
impl ScalarType for Decimal {
    fn parse(value: Value) -> InputValueResult<Self> {
        let parsed = match &value {
            Value::String(text) => decimal::parse(text),
            Value::Number(number) if !number.is_f64() => decimal::parse(&number.to_string()),
            _ => None,
        };
        parsed
            .map(Self)
            .ok_or_else(|| InputValueError::expected_type(value))
    }

    fn is_valid(value: &Value) -> bool {
        <Self as ScalarType>::parse(value.clone()).is_ok()
    }

    fn to_value(&self) -> Value {
        Value::String(self.0.to_string())
    }
}

#[derive(Clone, Copy)]
pub struct Date(pub NaiveDate);

/// A calendar date, YYYY-MM-DD, in no time zone.
#[Scalar]
impl ScalarType for Date {
    fn parse(value: Value) -> InputValueResult<Self> {
        from_text(value, calendar::parse_date)
            .map(Self)
            .map_err(InputValueError::expected_type)
    }

    fn is_valid(value: &Value) -> bool {
        <Self as ScalarType>::parse(value.clone()).is_ok()
    }

    fn to_value(&self) -> Value {
        Value::String(self.0.to_string())
    }
}

/// Microseconds since 1970.
#[derive(Clone, Copy)]
pub struct DateTime(pub Instant);

/// An RFC 3339 instant, to the microsecond.
#[Scalar]
impl ScalarType for DateTime {
    fn parse(value: Value) -> InputValueResult<Self> {
        from_text(value, Instant::parse)
            .map(Self)
            .map_err(InputValueError::expected_type)
    }

    fn is_valid(value: &Value) -> bool {
        <Self as ScalarType>::parse(value.clone()).is_ok()
    }

    fn to_value(&self) -> Value {
        Value::String(self.0.to_string())
    }
}

fn from_text<T>(value: Value, parse: impl FnOnce(&str) -> Option<T>) -> Result<T, Value> {
    match &value {
        Value::String(text) => parse(text).ok_or(value),
        _ => Err(value),
    }
}

macro_rules! wrappers {
    ($($scalar:ty => $books:ty),*) => {$(
        impl IntoBooks for $scalar {
            type Books = $books;

            fn into_books(self) -> $books {
                self.0
            }
        }
    )*};
}

wrappers!(Decimal => rust_decimal::Decimal, Date => NaiveDate, DateTime => Instant);
