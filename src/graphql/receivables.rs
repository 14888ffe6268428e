//! Receivables and payables: balances, statements and netting.

use super::journal::JournalEntryPayload;
use super::prelude::*;
use crate::books::journal::Side;
use crate::books::netting;
use crate::books::reports::{partner_balances, partner_statement};

enumeration! {
    /// One side of a company's dealings with its partners.
    PartnerSide = Side {
        /// What they owe: lines on `RECEIVABLE` accounts.
        Receivable,
        /// What they are owed: lines on `PAYABLE` accounts.
        Payable,
    }
}

input! {
    /// Conditions on partners' balances.
    PartnerBalanceFilter = partner_balances::Filter {
        /// Words in the partner's code or either name.
        search: Option<String>,
        /// Of this partner.
        partner_id: Option<ID>,
        /// On this account.
        account_id: Option<ID>,
        /// Whether the balance is zero.
        is_zero: Option<bool>,
    }
}

input! {
    /// What to net.
    NettingInput = netting::Request {
        /// A partner who both owes and is owed.
        partner_id: ID,
        /// With none, as much as can be netted.
        amount: Option<Decimal>,
        /// With none, today in the company's time zone.
        date: Option<Date>,
    }
}

/// What one partner has on one receivable or payable account.
#[derive(SimpleObject)]
pub struct PartnerBalance {
    /// The partner.
    partner: Partner,
    /// The account.
    account: Account,
    /// The sum of the debits.
    total_debit: Money,
    /// The sum of the credits.
    total_credit: Money,
    /// What the partner owes, or on the payable side is owed.
    balance: Money,
}

impl From<partner_balances::PartnerBalance> for PartnerBalance {
    fn from(row: partner_balances::PartnerBalance) -> Self {
        Self {
            partner: row.partner.into(),
            account: row.account.into(),
            total_debit: Money(row.movement.debit),
            total_credit: Money(row.movement.credit),
            balance: Money(row.balance),
        }
    }
}

pub struct PartnerStatement(partner_statement::Statement);

/// One side of a partner over a period, across all of that side's accounts. A balance is what the
/// partner owes, or on the payable side is owed.
#[Object]
impl PartnerStatement {
    /// The partner.
    async fn partner(&self) -> Partner {
        self.0.partner.clone().into()
    }

    /// The side.
    async fn side(&self) -> PartnerSide {
        self.0.side.into()
    }

    /// The first date of the period.
    async fn from(&self) -> Date {
        Date(self.0.from)
    }

    /// The last date of the period.
    async fn to(&self) -> Date {
        Date(self.0.to)
    }

    /// The balance before the period.
    async fn opening_balance(&self) -> Money {
        Money(self.0.opening_balance)
    }

    /// The balance at its end.
    async fn closing_balance(&self) -> Money {
        Money(self.0.closing_balance())
    }

    /// The debits of the period.
    async fn total_debit(&self) -> Money {
        Money(self.0.movement.debit)
    }

    /// The credits of the period.
    async fn total_credit(&self) -> Money {
        Money(self.0.movement.credit)
    }

    /// The lines of the period, by date and entry number.
    async fn transactions(&self, ctx: &Context<'_>) -> Result<Connection<StatementLine>> {
        Ok(self
            .0
            .lines(&*ctx.books().await?, &ctx.page()?)
            .await?
            .map(StatementLine)
            .into())
    }
}

pub struct StatementLine(partner_statement::StatementLine);

/// A line of a statement, with the balance after it.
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

    /// The whole entry. Needs `accounting.journal.view`.
    async fn journal_entry(&self, ctx: &Context<'_>) -> Result<JournalEntry> {
        ctx.one(self.0.line.entry_id).await
    }

    /// The debit, or zero.
    async fn debit(&self) -> Money {
        Money(self.0.line.debit)
    }

    /// The credit, or zero.
    async fn credit(&self) -> Money {
        Money(self.0.line.credit)
    }

    /// The balance after this line, right on any page.
    async fn running_balance(&self) -> Money {
        Money(self.0.running_balance)
    }
}

#[derive(Default)]
pub struct ReceivableQuery;

#[Object]
impl ReceivableQuery {
    /// The balance of each partner on each account of a side, by the partner's name.
    /// Needs `accounting.receivables.view` or `accounting.payables.view`, by side.
    async fn partner_balances(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        #[graphql(desc = "The last date to count. With none, every date.")] as_of: Option<Date>,
        filter: Option<PartnerBalanceFilter>,
    ) -> Result<Connection<PartnerBalance>> {
        let books = ctx.books().await?;
        Ok(partner_balances::list(
            &books,
            side.into_books(),
            as_of.into_books(),
            or_default(filter),
            &ctx.page()?,
        )
        .await?
        .into())
    }

    /// A partner's statement, or null if there is no such partner.
    /// Needs `accounting.receivables.view` or `accounting.payables.view`, by side.
    async fn partner_statement(
        &self,
        ctx: &Context<'_>,
        side: PartnerSide,
        #[graphql(desc = "The partner.")] partner_id: ID,
        #[graphql(desc = "The first date of the period.")] from: Date,
        #[graphql(desc = "The last date of the period.")] to: Date,
    ) -> Maybe<PartnerStatement> {
        let (side, partner) = (side.into_books(), partner_id.into_books());
        let statement = async {
            partner_statement::Statement::load(&*ctx.books().await?, side, partner, from.0, to.0)
                .await
        };
        statement
            .await
            .map(|statement| statement.map(PartnerStatement))
            .transpose()
    }
}

#[derive(Default)]
pub struct NettingMutation;

#[Object]
impl NettingMutation {
    /// Offsets what a partner owes against what they are owed, up to the smaller of the two. Posts
    /// a debit to payables and a credit to receivables. Needs `accounting.netting.execute`.
    async fn netting_execute(
        &self,
        ctx: &Context<'_>,
        input: NettingInput,
    ) -> Mutated<JournalEntryPayload> {
        ctx.mutate(|call| netting::execute(call, input.into_books()))
            .await
    }
}
