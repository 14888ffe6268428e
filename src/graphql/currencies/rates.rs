//! Exchange rates.

use entity::exchange_rate;

use crate::books::company::rates;
use crate::graphql::prelude::*;

/// The price of one unit of a foreign currency, from a date until the next rate.
#[Object(name = "ExchangeRate")]
impl Stored<exchange_rate::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// The ISO 4217 code.
    async fn currency(&self) -> &str {
        &self.0.currency
    }

    /// The first date that it holds on.
    async fn date(&self) -> Date {
        Date(self.0.date)
    }

    /// The price in the company's currency.
    async fn rate(&self) -> Decimal {
        Decimal::rate(self.0.exchange_rate)
    }

    #[graphql(flatten)]
    async fn stamps(&self) -> Stamps {
        Stamps(Ok((self.0.created_at, self.0.updated_at)))
    }
}

input! {
    /// The rate of a currency from a date on.
    ExchangeRateInput = rates::Fields {
        /// An ISO 4217 code, other than the company's.
        currency: String,
        /// The first date that it holds on.
        date: Date,
        /// The price of one unit in the company's currency: above zero, with up to ten decimals.
        rate: Decimal,
    }
}

input! {
    /// Conditions on exchange rates.
    ExchangeRateFilter = rates::Filter {
        /// Of this currency.
        currency: Option<String>,
        /// Dated on or after this.
        from: Option<Date>,
        /// Dated on or before this.
        to: Option<Date>,
    }
}

payload! {
    /// The result of setting an exchange rate.
    ExchangeRatePayload { exchange_rate: ExchangeRate }
}

#[derive(Default)]
pub struct RateQuery;

#[Object]
impl RateQuery {
    /// Exchange rates, latest first. Needs `accounting.exchange_rates.view`.
    async fn exchange_rates(
        &self,
        ctx: &Context<'_>,
        filter: Option<ExchangeRateFilter>,
    ) -> Result<Connection<ExchangeRate>> {
        Ok(
            rates::list(&*ctx.snapshot().await?, or_default(filter), &ctx.page()?)
                .await?
                .into(),
        )
    }

    /// The rate that a document would take: the latest on or before its date, or null.
    /// Needs `accounting.exchange_rates.view`.
    async fn exchange_rate_on(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "An ISO 4217 code.")] currency: String,
        #[graphql(desc = "The document's date.")] date: Date,
    ) -> Maybe<ExchangeRate> {
        let rate = async { rates::view_on(&*ctx.snapshot().await?, &currency, date.0).await };
        rate.await.map(|rate| rate.map(Stored::from)).transpose()
    }
}

#[derive(Default)]
pub struct RateMutation;

#[Object]
impl RateMutation {
    /// Adds a rate, or replaces that of the same currency and date. Documents keep the rates that they
    /// took. Posts nothing. Needs `accounting.exchange_rates.update`.
    async fn exchange_rate_set(
        &self,
        ctx: &Context<'_>,
        input: ExchangeRateInput,
    ) -> Mutated<ExchangeRatePayload> {
        ctx.mutate(|write| rates::set(write, input.into_books()))
            .await
    }

    /// Deletes a rate. Posts nothing. Needs `accounting.exchange_rates.delete`.
    async fn exchange_rate_delete(&self, ctx: &Context<'_>, id: ID) -> Mutated<DeletePayload> {
        ctx.mutate(|write| rates::delete(write, id.into_books()))
            .await
    }
}
