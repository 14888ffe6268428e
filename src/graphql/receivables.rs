//! Receivables and payables: balances, statements and netting.

use super::currencies::ForeignAmount;
use super::journal::JournalEntryPayload;
use super::prelude::*;
use super::reports::LedgerFields;
use crate::books::journal::Side;
use crate::books::netting;
use crate::books::reports::ledger::Ledger;
use crate::books::reports::partner_balances;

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
        /// The ISO 4217 code of the currency of its amounts. With none, the company's.
        currency: Option<String>,
        /// The price of one unit of that currency in the company's. With none, the latest rate on or
        /// before its date.
        exchange_rate: Option<Decimal>,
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
    total_debit: Booked,
    /// The sum of the credits.
    total_credit: Booked,
    /// What the partner owes, or on the payable side is owed.
    balance: Booked,
    /// The part of it that is in foreign currencies, in those.
    foreign_balances: List<ForeignAmount>,
}

impl From<partner_balances::PartnerBalance> for PartnerBalance {
    fn from(row: partner_balances::PartnerBalance) -> Self {
        Self {
            partner: row.partner.into(),
            account: row.account.into(),
            total_debit: Booked(row.movement.debit),
            total_credit: Booked(row.movement.credit),
            balance: Booked(row.balance),
            foreign_balances: ForeignAmount::all(row.foreign),
        }
    }
}

pub struct PartnerStatement(Partner, PartnerSide, Ledger);

/// One side of a partner over a period, across all of that side's accounts. A balance is what the
/// partner owes, or on the payable side is owed.
#[Object]
impl PartnerStatement {
    /// The partner.
    async fn partner(&self) -> &Partner {
        &self.0
    }

    /// The side.
    async fn side(&self) -> PartnerSide {
        self.1
    }

    #[graphql(flatten)]
    async fn ledger(&self) -> LedgerFields<'_> {
        LedgerFields(&self.2)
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
        known_at: Option<DateTime>,
    ) -> Result<Connection<PartnerBalance>> {
        let snapshot = ctx.snapshot().await?;
        Ok(partner_balances::list(
            &snapshot,
            side.into_books(),
            as_of.into_books(),
            known_at.into_books(),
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
        known_at: Option<DateTime>,
    ) -> Maybe<PartnerStatement> {
        let statement = async {
            let snapshot = ctx.snapshot().await?;
            let partner = partner_id.into_books();
            let found = Ledger::of_partner(
                &snapshot,
                side.into_books(),
                partner,
                (from.0, to.0),
                known_at.into_books(),
            )
            .await?;
            Ok(found.map(|(partner, ledger)| PartnerStatement(partner.into(), side, ledger)))
        };
        statement.await.transpose()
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
        ctx.mutate(|write| netting::execute(write, input.into_books()))
            .await
    }
}
