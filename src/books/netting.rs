//! Offsets what a partner owes against what they are owed. A netting never turns a balance
//! negative, on its own date or on any later one.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::account::AccountStatus;
use entity::journal_entry::{self, EntryOrigin};
use entity::partner;
use rust_decimal::Decimal;

use super::foundation::{Action, Area, Call, Code, Error, Form, Reader, Result};
use super::journal::{self, PlannedLine, Side, totals};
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
        let mut lines = payable.reduce(partner.id, amount);
        lines.extend(receivable.reduce(partner.id, amount));
        let entry = journal::check_one(&books, header, lines).await?;
        Ok(journal::post_one(&books, entry).await?.header)
    })
    .await
}

/// The least that one side of a partner comes to on any day from a date on.
struct Nettable {
    side: Side,
    total: i64,
    /// Active accounts first, so that a frozen one is reached only when it has to be.
    accounts: Vec<(i64, i64)>,
}

impl Nettable {
    async fn load(books: &Reader, partner: i64, side: Side, date: NaiveDate) -> Result<Self> {
        let mut accounts = side.accounts(books).await?;
        accounts.sort_by_key(|account| account.status != AccountStatus::Active);
        let on_date =
            totals::by_partner_and_account(books, Some(partner), DateRange::through(Some(date)))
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
        })
    }

    /// The lines that take `amount` off this side, an account at a time.
    fn reduce(&self, partner: i64, mut amount: i64) -> Vec<PlannedLine> {
        let (sign, description) = match self.side {
            Side::Payable => (1, "Netting: reduce AP"),
            Side::Receivable => (-1, "Netting: reduce AR"),
        };
        let mut lines = Vec::new();
        for &(account, open) in &self.accounts {
            let part = open.min(amount);
            amount -= part;
            if part > 0 {
                let mut line = journal::line(account, sign * part);
                line.partner_id = Some(partner);
                line.description = Some(description.to_owned());
                lines.push(PlannedLine {
                    line,
                    field: "partnerId".to_owned(),
                    setting: None,
                });
            }
        }
        lines
    }
}
