//! The general ledger of an account, and what a partner's statement shares with it.

use crate::books::reports::ledger::{self, Ledger};
use crate::graphql::currencies::{ForeignAmount, OwnAmount};
use crate::graphql::prelude::*;

pub struct GeneralLedger(pub Account, pub Ledger);

/// The lines of an account and all below it over a period. A balance is positive on the side of the
/// account's nature.
#[Object]
impl GeneralLedger {
    /// The account.
    async fn account(&self) -> &Account {
        &self.0
    }

    #[graphql(flatten)]
    async fn ledger(&self) -> LedgerFields<'_> {
        LedgerFields(&self.1)
    }
}

pub struct LedgerFields<'a>(pub &'a Ledger);

#[Object]
impl LedgerFields<'_> {
    /// The first date of the period.
    async fn from(&self) -> Date {
        Date(self.0.period.from)
    }

    /// The last date of the period.
    async fn to(&self) -> Date {
        Date(self.0.period.to)
    }

    /// The balance before the period.
    async fn opening_balance(&self) -> Booked {
        Booked(self.0.opening_balance)
    }

    /// The balance at its end.
    async fn closing_balance(&self) -> Booked {
        Booked(self.0.closing_balance())
    }

    /// What the opening balance holds in foreign currencies.
    async fn opening_foreign_balances(&self, ctx: &Context<'_>) -> Result<List<ForeignAmount>> {
        self.0
            .foreign_balance(&*ctx.snapshot().await?, false)
            .await
            .map(ForeignAmount::all)
    }

    /// What the closing balance holds in foreign currencies.
    async fn closing_foreign_balances(&self, ctx: &Context<'_>) -> Result<List<ForeignAmount>> {
        self.0
            .foreign_balance(&*ctx.snapshot().await?, true)
            .await
            .map(ForeignAmount::all)
    }

    /// The debits of the period.
    async fn total_debit(&self) -> Booked {
        Booked(self.0.movement.debit)
    }

    /// The credits of the period.
    async fn total_credit(&self) -> Booked {
        Booked(self.0.movement.credit)
    }

    /// The instant that gives these figures again, whatever is posted later.
    async fn known_at(&self) -> DateTime {
        DateTime(self.0.known_at)
    }

    /// The lines of the period, by date and entry number.
    async fn transactions(&self, ctx: &Context<'_>) -> Result<Connection<StatementLine>> {
        Ok(self
            .0
            .lines(&*ctx.snapshot().await?, &ctx.page()?)
            .await?
            .map(StatementLine)
            .into())
    }
}

pub struct StatementLine(pub ledger::Line);

/// A line of a partner's statement or of an account's ledger, with the balance after it.
#[Object]
impl StatementLine {
    /// The accounting date.
    async fn date(&self) -> Date {
        Date(self.0.line.date)
    }

    /// The number of its journal entry.
    async fn entry_number(&self) -> &str {
        self.0.entry.number.as_deref().unwrap_or_default()
    }

    /// The entry's reference.
    async fn reference(&self) -> Option<&str> {
        self.0.entry.reference.as_deref()
    }

    /// The entry's description.
    async fn description(&self) -> &str {
        &self.0.entry.description
    }

    /// The entry's description in Arabic.
    async fn description_ar(&self) -> Option<&str> {
        self.0.entry.description_ar.as_deref()
    }

    /// When it falls due.
    async fn due_date(&self) -> Option<Date> {
        self.0.line.due_date.map(Date)
    }

    /// The account.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.one(self.0.line.account_id).await
    }

    /// The partner concerned.
    async fn partner(&self, ctx: &Context<'_>) -> Maybe<Partner> {
        ctx.optional(self.0.line.partner_id).await
    }

    /// The line itself. Needs `accounting.journal.view`.
    async fn journal_line(&self, ctx: &Context<'_>) -> Result<JournalLine> {
        ctx.one(self.0.line.id).await
    }

    /// The whole entry. Needs `accounting.journal.view`.
    async fn journal_entry(&self, ctx: &Context<'_>) -> Result<JournalEntry> {
        ctx.one(self.0.line.entry_id).await
    }

    /// The debit, or zero.
    async fn debit(&self) -> Booked {
        Booked(self.0.line.debit)
    }

    /// The credit, or zero.
    async fn credit(&self) -> Booked {
        Booked(self.0.line.credit)
    }

    #[graphql(flatten)]
    async fn own_amount(&self) -> OwnAmount<'_> {
        OwnAmount(&self.0.line)
    }

    /// The balance after this line, right on any page.
    async fn running_balance(&self) -> Booked {
        Booked(self.0.running_balance)
    }
}
