//! Offsets what a partner owes against what they are owed. A netting never turns a balance
//! negative, on its own date or on any later one. It settles the oldest items first.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::account::AccountStatus;
use entity::journal_entry::{self, EntryOrigin};
use entity::partner;
use rust_decimal::Decimal;

use super::company::defaults::Chosen;
use super::foundation::{Action, Area, Call, Code, Error, Form, Reader, Result};
use super::journal::{self, PlannedLine, Side, totals};
use super::open_items::{self, Claim, Settler};
use crate::values::calendar::DateRange;
use crate::values::decimal::UNITS_LIMIT;
use crate::values::id::GivenId;
use crate::values::money::Movement;

pub struct Request {
    pub partner_id: GivenId,
    /// With none, as much as can be netted.
    pub amount: Option<Decimal>,
    /// With none, today.
    pub date: Option<NaiveDate>,
}

/// Posts and returns the entry, which debits payables and credits receivables.
pub async fn execute(call: Call, request: Request) -> Result<journal_entry::Model> {
    call.write(Area::Netting, Action::Execute, move |books| async move {
        let partner: partner::Model = books.named("partnerId", request.partner_id).await?;
        let mut form = Form::default();
        let asked = request
            .amount
            .and_then(|amount| form.positive_amount(&books, "amount", amount));
        form.finish()?;

        let date = request.date.unwrap_or(books.today);
        let receivable = Nettable::load(&books, partner.id, Side::Receivable, date).await?;
        let payable = Nettable::load(&books, partner.id, Side::Payable, date).await?;
        let limit = receivable.total.min(payable.total);
        let amount = asked.unwrap_or(limit.min(UNITS_LIMIT - 1));
        if limit == 0 || amount > limit {
            let message = format!(
                "At most {} can be netted: the smaller of what {} owes and is owed from {date} on.",
                books.currency.format(limit),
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
            date,
            description: format!("Netting - {}", partner.name),
            description_ar: Some(format!(
                "مقاصة - {}",
                partner.name_ar.as_ref().unwrap_or(&partner.name)
            )),
            origin: EntryOrigin::Netting,
            ..journal_entry::Model::default()
        };
        let (mut lines, mut claims) = (Vec::new(), Vec::new());
        for side in [payable, receivable] {
            let (its_lines, its_claims) = side.reduce(&books, partner.id, amount, date).await?;
            lines.extend(its_lines);
            claims.extend(its_claims);
        }
        let entry =
            journal::post_one(&books, journal::check_one(&books, header, lines).await?).await?;
        open_items::settle(&books, &entry.lines, &claims).await?;
        Ok(entry.header)
    })
    .await
}

/// The least that one side of a partner comes to on any day from a date on.
struct Nettable {
    side: Side,
    total: i64,
    /// Active accounts first, so that a frozen one is reached only when it has to be.
    accounts: Vec<(i64, i64)>,
    active: Vec<i64>,
}

impl Nettable {
    async fn load(books: &Reader, partner: i64, side: Side, date: NaiveDate) -> Result<Self> {
        let mut accounts = side.accounts(books).await?;
        accounts.sort_by_key(|account| account.status != AccountStatus::Active);
        let on_date = totals::by_partner_and_account(
            books,
            Some(partner),
            DateRange::through(Some(date)),
            None,
        )
        .await?;
        let balance = |account: i64| {
            side.balance(
                on_date
                    .get(&(partner, account))
                    .copied()
                    .unwrap_or_default(),
            )
        };
        let mut running: HashMap<i64, i64> = accounts
            .iter()
            .map(|account| (account.id, balance(account.id)))
            .collect();
        let mut lowest = running.clone();
        let mut lowest_total: i64 = running.values().sum();

        let later = totals::partner_days_after(books, partner, date).await?;
        for day in later.chunk_by(|left, right| left.period == right.period) {
            for row in day {
                if let Some(balance) = running.get_mut(&row.account_id) {
                    *balance += side.balance(Movement {
                        debit: row.debit,
                        credit: row.credit,
                    });
                    lowest
                        .entry(row.account_id)
                        .and_modify(|lowest| *lowest = (*lowest).min(*balance));
                }
            }
            lowest_total = lowest_total.min(running.values().sum());
        }
        let active = accounts
            .iter()
            .filter(|account| account.status == AccountStatus::Active);
        let active = active.map(|account| account.id).collect();
        let open = |account: i64| {
            Some((
                account,
                *lowest.get(&account).filter(|lowest| **lowest > 0)?,
            ))
        };
        let accounts: Vec<(i64, i64)> = accounts
            .iter()
            .filter_map(|account| open(account.id))
            .collect();
        let total = lowest_total.clamp(0, accounts.iter().map(|(_, open)| open).sum());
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
        books: &Reader,
        partner: i64,
        amount: i64,
        date: NaiveDate,
    ) -> Result<(Vec<PlannedLine>, Vec<Claim>)> {
        let (sign, description) = match self.side {
            Side::Payable => (1, "Netting: reduce AP"),
            Side::Receivable => (-1, "Netting: reduce AR"),
        };
        let mut room: HashMap<i64, i64> = self.accounts.iter().copied().collect();
        let mut left = amount;
        let mut take = |account: i64, wanted: i64| {
            let room = room.entry(account).or_default();
            let taken = wanted.min(*room).min(left);
            (*room, left) = (*room - taken, left - taken);
            taken
        };
        let settler = Settler {
            partner,
            is_debit: sign > 0,
            date,
            reaches_later_items: false,
        };
        let claims = settler
            .claim_oldest(books, self.active, |claim| {
                take(claim.line.account_id, claim.amount)
            })
            .await?;
        // A back-dated netting may find that its items are settled later. The rest of it stays open.
        self.accounts
            .iter()
            .for_each(|&(account, _)| _ = take(account, amount));

        let parts = self
            .accounts
            .iter()
            .map(|(account, open)| (*account, open - room.get(account).unwrap_or(open)));
        let line = |(account, part): (i64, i64)| {
            let line = PlannedLine::new(&Chosen::own(account), sign * part, "partnerId");
            line.with_partner(Some(partner))
                .described(description)
                .winding_down()
        };
        Ok((
            parts.filter(|(_, part)| *part > 0).map(line).collect(),
            claims,
        ))
    }
}
