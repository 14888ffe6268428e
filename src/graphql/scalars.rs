//! The scalars. The library's own `Decimal` reads JSON numbers through a float.

use std::borrow::Cow;

use async_graphql::async_trait::async_trait;
use async_graphql::parser::types::Field;
use async_graphql::registry::Registry;
use async_graphql::{
    ContextSelectionSet, InputValueError, InputValueResult, OutputType, Positioned, Scalar,
    ScalarType, ServerResult, Value,
};
use chrono::NaiveDate;
use values::exchange::Rate;
use values::instant::Instant;
use values::money::Currency;
use values::percent::Percent;
use values::{calendar, decimal};

use super::input::IntoBooks;
use super::runtime::Scope;
use super::runtime::budget::Budget;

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

/// Minor units of the company's currency. In the schema it is a `Decimal`.
#[derive(Clone, Copy)]
pub struct Money(pub i64);

/// Several such amounts, printed in one step. In the schema it is a list of `Decimal`.
#[derive(Default)]
pub struct MoneyList(pub Vec<i64>);

#[async_trait]
impl OutputType for MoneyList {
    fn type_name() -> Cow<'static, str> {
        <Vec<Decimal> as OutputType>::type_name()
    }

    fn create_type_info(registry: &mut Registry) -> String {
        <Vec<Decimal> as OutputType>::create_type_info(registry)
    }

    async fn resolve(
        &self,
        ctx: &ContextSelectionSet<'_>,
        field: &Positioned<Field>,
    ) -> ServerResult<Value> {
        Budget::of(ctx).spend(self.0.len()).await;
        let currency = company_currency(ctx, field).await?;
        Ok(Value::List(
            self.0
                .iter()
                .map(|units| Value::String(currency.format(*units)))
                .collect(),
        ))
    }
}

async fn company_currency(
    ctx: &ContextSelectionSet<'_>,
    field: &Positioned<Field>,
) -> ServerResult<Currency> {
    let currency = ctx
        .data_unchecked::<std::sync::Arc<Scope>>()
        .currency()
        .await;
    currency.map_err(|error| {
        ctx.set_error_path(async_graphql::Error::from(error).into_server_error(field.pos))
    })
}

/// The same in a record's own currency, or with none in the company's.
#[derive(Clone, Copy)]
pub struct Amount(i64, Option<Currency>);

impl Amount {
    pub fn new(units: i64, currency: &Option<String>) -> Self {
        Self(units, Currency::stored(currency))
    }

    /// None in the company's currency.
    pub fn foreign(units: i64, currency: &Option<String>) -> Option<Self> {
        currency.as_ref().map(|_| Self::new(units, currency))
    }

    async fn printed(
        self,
        ctx: &ContextSelectionSet<'_>,
        field: &Positioned<Field>,
    ) -> ServerResult<Value> {
        let currency = match self.1 {
            Some(own) => own,
            None => company_currency(ctx, field).await?,
        };
        Ok(Value::String(currency.format(self.0)))
    }
}

impl From<Money> for Amount {
    fn from(money: Money) -> Self {
        Self(money.0, None)
    }
}

macro_rules! shown_as_decimal {
    ($($type:ty),*) => {$(
        #[async_trait]
        impl OutputType for $type {
            fn type_name() -> Cow<'static, str> {
                Decimal::type_name()
            }

            fn create_type_info(registry: &mut Registry) -> String {
                Decimal::create_type_info(registry)
            }

            async fn resolve(
                &self,
                ctx: &ContextSelectionSet<'_>,
                field: &Positioned<Field>,
            ) -> ServerResult<Value> {
                Amount::from(*self).printed(ctx, field).await
            }
        }
    )*};
}

shown_as_decimal!(Money, Amount);
