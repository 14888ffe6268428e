//! Revaluation, and its preview.

use values::amount::Amount;

use crate::books::closing::revaluation::{self, Position, Revalued};
use crate::graphql::payload::{Answer, answer};
use crate::graphql::prelude::*;

pub struct RevaluationLine(Position);

/// An open item or a foreign account whose worth has changed. Its amounts are positive for a debit.
#[Object]
impl RevaluationLine {
    /// The account.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.one(self.0.line.account_id).await
    }

    /// The partner of an open item.
    async fn partner(&self, ctx: &Context<'_>) -> Maybe<Partner> {
        ctx.optional(self.0.line.partner_id).await
    }

    /// The line of an open item. Needs `accounting.journal.view`.
    async fn journal_line(&self, ctx: &Context<'_>) -> Maybe<JournalLine> {
        ctx.optional(Some(self.0.line.id).filter(|id| id.is_set()))
            .await
    }

    /// The ISO 4217 code of its currency.
    async fn currency(&self, ctx: &Context<'_>) -> Result<String> {
        super::code(ctx, &self.0.line.currency).await
    }

    /// What is open or held, in that currency.
    async fn foreign_amount(&self) -> InCurrency {
        InCurrency::new(self.0.foreign_amount, &self.0.line.currency)
    }

    /// The rate of the date. Null when nothing is left to convert.
    async fn exchange_rate(&self) -> Option<Decimal> {
        self.0.rate.map(Decimal::rate)
    }

    /// What the books carry it at, with earlier revaluations.
    async fn carried_amount(&self) -> Booked {
        Booked(self.0.carried)
    }

    /// What it is worth at the rate, less that. Negative for a loss.
    async fn gain(&self) -> Booked {
        Booked(self.0.gain)
    }
}

/// What a revaluation would post.
#[derive(SimpleObject)]
pub struct RevaluationPreview {
    /// Each account and item that would change. Empty when there are `userErrors`.
    lines: List<RevaluationLine>,
    /// Gains less losses.
    gain: Booked,
    /// The business rules that running it would break.
    user_errors: Vec<UserError>,
}

/// The result of a revaluation.
#[derive(SimpleObject)]
pub struct RevaluationPayload {
    /// What was posted, with the next day's reversal. Empty when the books were up to date.
    journal_entries: List<JournalEntry>,
    /// The business rules that were broken. Empty on success.
    user_errors: Vec<UserError>,
}

fn split<T>(answer: Answer<Vec<T>>) -> (Vec<T>, Vec<UserError>) {
    answer.map_or_else(|errors| (Vec::new(), errors), |items| (items, Vec::new()))
}

impl From<Answer<Revalued>> for RevaluationPayload {
    fn from(answer: Answer<Revalued>) -> Self {
        let (entries, user_errors) = split(answer.map(|revalued| revalued.0));
        Self {
            journal_entries: entries.into_iter().map(Stored::from).collect(),
            user_errors,
        }
    }
}

#[derive(Default)]
pub struct RevaluationQuery;

#[Object]
impl RevaluationQuery {
    /// What `revaluationRun` would post. Stores nothing. Needs `accounting.revaluation.view`.
    async fn revaluation_preview(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The end of this date, at its rates.")] date: Date,
    ) -> Result<RevaluationPreview> {
        let (positions, user_errors) = split(answer(
            ctx,
            revaluation::preview(&*ctx.snapshot().await?, date.0).await,
        )?);
        let gain = Booked(positions.iter().fold(Amount::ZERO, |sum, position| {
            position.gain.saturating_add(sum)
        }));
        Ok(RevaluationPreview {
            lines: positions.into_iter().map(RevaluationLine).collect(),
            gain,
            user_errors,
        })
    }
}

#[derive(Default)]
pub struct RevaluationMutation;

#[Object]
impl RevaluationMutation {
    /// Brings foreign open items and accounts to a date's rates. Posts the gain or loss, and reverses that
    /// of open items on the next day. A repeat posts only what has changed since.
    /// Needs `accounting.revaluation.run`.
    async fn revaluation_run(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The end of this date, at its rates.")] date: Date,
    ) -> Mutated<RevaluationPayload> {
        ctx.mutate(|write| revaluation::run(write, date.0)).await
    }
}
