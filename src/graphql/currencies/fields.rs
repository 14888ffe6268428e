//! The fields that documents, lines and reports share to show a currency.

use entity::journal_line;
use values::amount::DocumentAmount;
use values::exchange::Rate;

use crate::books::reports::foreign_balances::ByCurrency;
use crate::graphql::prelude::*;

/// A record's currency, or with none the company's.
pub async fn code(ctx: &Context<'_>, currency: &Option<String>) -> Result<String> {
    Ok(match currency {
        Some(currency) => currency.clone(),
        None => ctx.snapshot().await?.currency.code.to_owned(),
    })
}

pub struct Denomination<'a>(pub &'a Option<String>, pub Option<Rate>);

#[Object]
impl Denomination<'_> {
    /// The ISO 4217 code of the currency that it is written in.
    async fn currency(&self, ctx: &Context<'_>) -> Result<String> {
        code(ctx, self.0).await
    }

    /// The price of one unit of that currency in the company's, which it keeps.
    async fn exchange_rate(&self) -> Decimal {
        Decimal::rate(self.1.unwrap_or(Rate::PAR))
    }
}

pub struct OwnAmount<'a>(pub &'a journal_line::Model);

#[Object]
impl OwnAmount<'_> {
    /// The ISO 4217 code of its own currency.
    async fn currency(&self, ctx: &Context<'_>) -> Result<String> {
        code(ctx, &self.0.currency).await
    }

    /// Its amount in that currency: positive for a debit, and zero for an exchange difference or a
    /// revaluation. Null in the company's currency.
    async fn foreign_amount(&self) -> Option<InCurrency> {
        InCurrency::foreign(self.0.foreign_amount, &self.0.currency)
    }
}

/// An amount in a currency that is not the company's.
#[derive(SimpleObject)]
pub struct ForeignAmount {
    /// The ISO 4217 code.
    currency: String,
    /// At that currency's scale, and signed as the company-currency amount beside it is.
    amount: InCurrency,
}

impl ForeignAmount {
    pub fn all(amounts: ByCurrency) -> List<Self> {
        let of = |(currency, amount): (String, DocumentAmount)| Self {
            amount: InCurrency::new(amount, &Some(currency.clone())),
            currency,
        };
        amounts.into_iter().map(of).collect()
    }
}
