//! Offsets what a partner owes against what they are owed. A netting never turns a balance
//! negative, on its own date or on any later one. It settles the oldest items first.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::account::AccountStatus;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line::{self, Column};
use entity::partner;
use rust_decimal::Decimal;
use sea_orm::sea_query::{self, Order};
use sea_orm::{ColumnTrait, FromQueryResult};
use values::amount::{Amount, DocumentAmount};
use values::global_id::GivenId;
use values::id::{AccountId, PartnerId};
use values::patch::Patch;

use super::company::defaults::PostingAccount;
use super::company::denomination::{CurrencyFields, Denominated};
use super::foundation::{Action, Area, Code, Error, Form, Quote, Result, Snapshot, WriteRequest};
use super::journal::{self, PlannedLine, Side, foreign};
use super::open_items::{self, Allocator, PlannedAllocation};
use crate::books::foundation::Transaction;
use crate::store::sum;

#[derive(Clone)]
pub struct Request {
    pub partner_id: GivenId,
    /// With none, as much as can be netted.
    pub amount: Option<Decimal>,
    /// With none, today.
    pub date: Option<NaiveDate>,
    /// With none, the company's. Only what is owed in this currency is netted.
    pub currency: Option<String>,
    pub exchange_rate: Option<Decimal>,
}

/// Posts and returns the entry, which debits payables and credits receivables.
pub async fn execute(write: WriteRequest, request: Request) -> Result<journal_entry::Model> {
    let write = write.authorize(Area::Netting, Action::Execute)?;
    let work = move |transaction: Transaction| async move {
        let partner: partner::Model = transaction.named("partnerId", request.partner_id).await?;
        let mut form = Form::default();
        let date = request.date.unwrap_or(transaction.today);
        let mut header = journal_entry::Model::default();
        let terms = CurrencyFields {
            date: Patch::Set(date),
            currency: request.currency.into(),
            exchange_rate: request.exchange_rate.into(),
        };
        terms.apply(&transaction, &mut header, &mut form).await?;
        let conversion = header.conversion(transaction.currency);
        let asked = request
            .amount
            .and_then(|amount| form.positive_amount(conversion.currency, "amount", amount));
        form.finish()?;
        let days = days(&transaction, partner.id, &header.currency).await?;
        let receivable = Nettable::load(&transaction, &days, Side::Receivable, date).await?;
        let payable = Nettable::load(&transaction, &days, Side::Payable, date).await?;
        let limit = receivable.total.min(payable.total);
        let amount = asked.unwrap_or(limit.min(Amount::MAX_STORED));
        if limit.is_zero() || amount > limit {
            let may_view = [Area::Receivables, Area::Payables]
                .into_iter()
                .all(|area| transaction.may_view(area));
            let limit = match Quote::new(&transaction, &header.currency, may_view).stored(limit) {
                Some(limit) => format!("At most {limit} can be netted:"),
                None => "Too little is open. A netting takes at most".to_owned(),
            };
            let message = format!(
                "{limit} the smaller of what {} owes and is owed from {date} on.",
                partner.name
            );
            let field = if asked.is_some() {
                "amount"
            } else {
                "partnerId"
            };
            return Err(Error::refused(Code::ExceedsOpenAmount, field, message));
        }

        let header = journal_entry::Model {
            description: format!("Netting - {}", partner.name),
            description_ar: Some(format!(
                "مقاصة - {}",
                partner.name_ar.as_ref().unwrap_or(&partner.name)
            )),
            origin: EntryOrigin::Netting,
            ..header
        };
        let mut lines = Vec::new();
        let mut plans = Vec::new();
        for side in [payable, receivable] {
            let (its_lines, its_planned) = side
                .reduce(&transaction, partner.id, amount, &header)
                .await?;
            lines.extend(its_lines);
            plans.extend(its_planned);
        }
        foreign::book(
            conversion,
            lines.iter_mut().map(|planned| &mut planned.line),
            "amount",
        )?;
        let entry = journal::post_one(
            &transaction,
            journal::check_one(&transaction, header, lines).await?,
        )
        .await?;
        open_items::settle(&transaction, &entry.lines, &plans).await?;
        Ok(entry.header)
    };
    write.run(work).await
}

/// An account's debits less its credits of one day.
#[derive(FromQueryResult)]
struct Day {
    date: NaiveDate,
    account_id: AccountId,
    net: DocumentAmount,
}

/// A partner's receivables and payables in one currency, in date order.
async fn days(
    snapshot: &Snapshot,
    partner: PartnerId,
    currency: &Option<String>,
) -> Result<Vec<Day>> {
    let net = match currency {
        Some(_) => sum(Column::ForeignAmount),
        None => sea_query::ExprTrait::sub(sum(Column::Debit), sum(Column::Credit)),
    };
    let mut query = snapshot.session.query::<journal_line::Model>();
    query
        .columns([Column::Date, Column::AccountId])
        .expr_as(net, "net")
        .and_where(Column::PartnerId.eq(partner))
        .and_where(Column::OpenUntil.is_not_null())
        .and_where(foreign::in_currency(currency))
        .group_by_columns([Column::Date, Column::AccountId])
        .order_by(Column::Date, Order::Asc);
    Ok(snapshot.session.rows(&query).await?)
}

/// The least that one side of a partner comes to on any day from a date on.
struct Nettable {
    side: Side,
    total: DocumentAmount,
    /// Active accounts first, so that a frozen one is reached only when it has to be.
    accounts: Vec<(AccountId, DocumentAmount)>,
    active: Vec<AccountId>,
}

impl Nettable {
    async fn load(snapshot: &Snapshot, days: &[Day], side: Side, date: NaiveDate) -> Result<Self> {
        let mut accounts = side.accounts(snapshot).await?;
        accounts.sort_by_key(|account| account.status != AccountStatus::Active);
        let (earlier, later) = days.split_at(days.partition_point(|day| day.date <= date));
        let balance = |account: AccountId| {
            let own = earlier.iter().filter(|day| day.account_id == account);
            side.sign() * own.map(|day| day.net).sum::<DocumentAmount>()
        };
        let mut running: HashMap<_, DocumentAmount> = accounts
            .iter()
            .map(|account| (account.id, balance(account.id)))
            .collect();
        let mut lowest = running.clone();
        let mut lowest_total: DocumentAmount = running.values().sum();

        for day in later.chunk_by(|left, right| left.date == right.date) {
            for &Day {
                account_id, net, ..
            } in day
            {
                if let Some(balance) = running.get_mut(&account_id) {
                    *balance += side.sign() * net;
                    lowest
                        .entry(account_id)
                        .and_modify(|lowest| *lowest = (*lowest).min(*balance));
                }
            }
            lowest_total = lowest_total.min(running.values().sum());
        }
        let active = accounts
            .iter()
            .filter(|account| account.status == AccountStatus::Active);
        let active = active.map(|account| account.id).collect();
        let open = |account: AccountId| {
            Some((
                account,
                *lowest.get(&account).filter(|lowest| lowest.is_positive())?,
            ))
        };
        let accounts: Vec<(AccountId, DocumentAmount)> = accounts
            .iter()
            .filter_map(|account| open(account.id))
            .collect();
        let total = lowest_total.clamp(Amount::ZERO, accounts.iter().map(|(_, open)| open).sum());
        Ok(Self {
            side,
            total,
            accounts,
            active,
        })
    }

    /// The lines that take `amount` off this side, and the items that they settle, oldest first.
    async fn reduce(
        self,
        snapshot: &Snapshot,
        partner: PartnerId,
        amount: DocumentAmount,
        entry: &journal_entry::Model,
    ) -> Result<(Vec<PlannedLine>, Vec<PlannedAllocation>)> {
        let (sign, description) = match self.side {
            Side::Payable => (1, "Netting: reduce AP"),
            Side::Receivable => (-1, "Netting: reduce AR"),
        };
        let mut room: HashMap<_, DocumentAmount> = self.accounts.iter().copied().collect();
        let mut left = amount;
        let mut take = |account: AccountId, wanted: DocumentAmount| {
            let room = room.entry(account).or_default();
            let taken = wanted.min(*room).min(left);
            *room -= taken;
            left -= taken;
            taken
        };
        let allocator = Allocator {
            partner,
            is_debit: sign > 0,
            currency: entry.currency.clone(),
            date: entry.date,
            reaches_later_items: false,
        };
        let plans = allocator
            .plan_oldest_first(snapshot, self.active, amount, |planned| {
                take(planned.line.account_id, planned.amount)
            })
            .await?;
        // A back-dated netting may find that its items are settled later. The rest of it stays open.
        self.accounts
            .iter()
            .for_each(|&(account, _)| _ = take(account, amount));

        let parts = self
            .accounts
            .iter()
            .map(|(account, open)| (*account, *open - *room.get(account).unwrap_or(open)));
        let line = |(account, part): (AccountId, DocumentAmount)| {
            let line = PlannedLine::unbooked(
                &PostingAccount::named(account),
                &entry.currency,
                sign * part,
                "partnerId",
            );
            line.with_partner(Some(partner))
                .described(description)
                .winding_down()
        };
        Ok((
            parts
                .filter(|(_, part)| part.is_positive())
                .map(line)
                .collect(),
            plans,
        ))
    }
}
