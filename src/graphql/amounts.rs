//! Amounts, each printed as a `Decimal` at the scale of its own currency.

use std::borrow::Cow;
use std::sync::Arc;

use async_graphql::async_trait::async_trait;
use async_graphql::parser::types::Field;
use async_graphql::registry::Registry;
use async_graphql::{ContextSelectionSet, OutputType, Positioned, ServerResult, Value};
use values::amount::{BookedAmount, DocumentAmount};
use values::currency::{CompanyCurrency, Currency};

use super::errors::at_field;
use super::runtime::Scope;
use super::runtime::budget::Budget;
use super::scalars::Decimal;

/// An amount in the company's currency.
#[derive(Clone, Copy)]
pub struct Booked(pub BookedAmount);

/// A list of them, which is resolved in one step.
#[derive(Default)]
pub struct BookedList(pub Vec<BookedAmount>);

/// An amount with the currency that its record names, if it names one.
#[derive(Clone, Copy)]
pub struct InCurrency(DocumentAmount, Option<Currency>);

impl InCurrency {
    pub fn new(amount: DocumentAmount, currency: &Option<String>) -> Self {
        Self(amount, Currency::stored(currency))
    }

    /// None in the company's currency.
    pub fn foreign(amount: DocumentAmount, currency: &Option<String>) -> Option<Self> {
        currency.as_ref().map(|_| Self::new(amount, currency))
    }
}

#[async_trait]
impl OutputType for Booked {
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
        Ok(Value::String(
            company_currency(ctx, field).await?.format(self.0),
        ))
    }
}

#[async_trait]
impl OutputType for BookedList {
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
        let printed = self
            .0
            .iter()
            .map(|amount| Value::String(currency.format(*amount)));
        Ok(Value::List(printed.collect()))
    }
}

#[async_trait]
impl OutputType for InCurrency {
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
        let currency = match self.1 {
            Some(own) => own,
            None => company_currency(ctx, field).await?.of_document(&None),
        };
        Ok(Value::String(currency.format(self.0)))
    }
}

async fn company_currency(
    ctx: &ContextSelectionSet<'_>,
    field: &Positioned<Field>,
) -> ServerResult<CompanyCurrency> {
    let currency = ctx.data_unchecked::<Arc<Scope>>().currency().await;
    currency.map_err(|error| at_field(ctx, field, error))
}
