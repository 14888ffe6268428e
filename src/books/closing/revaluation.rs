//! Unrealised exchange differences: what foreign items and accounts are worth at a date's rates, less
//! what the books carry them at. A run posts only that gap, so repeating it is safe.
//!
//! That of open items is reversed on the next day, since settling them realises the whole difference.
//! That of an account which is held to a foreign currency stands.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use sea_orm::{ColumnTrait, Condition};
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::calendar::{DateRange, LAST_DATE};
use values::exchange::{Conversion, Rate};
use values::id::{JournalEntryId, PartnerId};

use crate::books::chart::Chart;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::company::denomination::too_large;
use crate::books::company::rates;
use crate::books::foundation::form::needs_partner;
use crate::books::foundation::{
    Action, Area, Code, Error, Form, Outcome, Result, Snapshot, Transaction, WriteRequest,
};
use crate::books::journal::{self, Checked, PlannedLine, Scope, foreign, totals};
use crate::books::open_items::{self, gain_line};

/// An open item, or the balance of an account. Its amounts are positive for a debit.
pub struct Position {
    /// The item's line. For an account its id is unset, and names only the account and currency.
    pub line: journal_line::Model,
    pub foreign_amount: DocumentAmount,
    /// With any earlier revaluation of this date.
    pub carried: BookedAmount,
    /// None when there is no foreign amount left to convert.
    pub rate: Option<Rate>,
    pub gain: BookedAmount,
}

/// The entries of a run, in order.
#[derive(Clone)]
pub struct Revalued(pub Vec<journal_entry::Model>);

/// The positions that a run would change. It is refused as the run would be.
pub async fn preview(snapshot: &Snapshot, date: NaiveDate) -> Result<Vec<Position>> {
    snapshot.require_view(Area::Revaluation)?;
    let positions = positions(snapshot, date).await?;
    entries(snapshot, date, &positions).await?;
    Ok(positions)
}

pub async fn run(write: WriteRequest, date: NaiveDate) -> Result<Revalued> {
    let write = write.authorize(Area::Revaluation, Action::Run)?;
    let work = move |transaction: Transaction| async move {
        let positions = positions(&transaction, date).await?;
        let mut posted = Vec::new();
        for entry in
            journal::post(&transaction, entries(&transaction, date, &positions).await?).await?
        {
            posted.push(entry.header.clone());
            if let Some(next_day) = date
                .succ_opt()
                .filter(|_| entry.lines.iter().any(|line| line.revalues_id.is_some()))
            {
                posted.push(
                    journal::reverse(&transaction, entry.header, next_day, &|line| vec![line])
                        .await?
                        .header,
                );
            }
        }
        Ok(Revalued(posted))
    };
    write.run(work).await
}

async fn positions(snapshot: &Snapshot, date: NaiveDate) -> Result<Vec<Position>> {
    snapshot.check_open(date)?;
    if date == LAST_DATE {
        return Err(Error::refused(
            Code::Invalid,
            "date",
            "That leaves no day to reverse it on.",
        ));
    }
    let mut positions = held_accounts(snapshot, date).await?;
    let is_foreign = Condition::all().add(journal_line::Column::Currency.is_not_null());
    for item in open_items::open_at(snapshot, date, None, is_foreign).await? {
        let foreign_amount = item.sign() * item.open_on(Some(date));
        let carried = item.carried_on(date);
        positions.push(Position {
            line: item.line,
            foreign_amount,
            carried,
            rate: None,
            gain: Amount::ZERO,
        });
    }
    let mut form = Form::default();
    let mut found = BTreeMap::new();
    for position in &mut positions {
        if let Some(currency) = position
            .line
            .currency
            .clone()
            .filter(|_| !position.foreign_amount.is_zero())
        {
            if !found.contains_key(&currency) {
                found.insert(
                    currency.clone(),
                    form.accept(rates::on(snapshot, &currency, date, "").await?),
                );
            }
            position.rate = found.get(&currency).copied().flatten();
        }
        let worth = Conversion::new(snapshot.currency, &position.line.currency, position.rate)
            .convert(position.foreign_amount);
        position.gain = worth.ok_or_else(|| too_large("date"))? - position.carried;
    }
    positions.retain(|position| !position.gain.is_zero());
    form.finish().map(|()| positions)
}

async fn held_accounts(snapshot: &Snapshot, date: NaiveDate) -> Result<Vec<Position>> {
    let range = DateRange::through(Some(date));
    let foreign = foreign::sums(snapshot, range, Scope::default()).await?;
    let booked = totals::by_account(snapshot, range, Scope::default()).await?;
    let chart = Chart::shared(snapshot).await?;
    let position = |account: &std::sync::Arc<entity::account::Model>| {
        let currency = account.currency.clone().filter(|currency| {
            currency != snapshot.currency.code && !needs_partner(account.role)
        })?;
        Some(Position {
            foreign_amount: foreign
                .get(&(account.id, PartnerId::UNSET, currency.clone()))
                .copied()
                .unwrap_or_default(),
            carried: booked.get(&account.id)?.net(),
            line: journal_line::Model {
                account_id: account.id,
                currency: Some(currency),
                ..Default::default()
            },
            rate: None,
            gain: Amount::ZERO,
        })
    };
    Ok(chart.below(None).into_iter().filter_map(position).collect())
}

/// One entry for the accounts and one for the items, where they have anything to post.
async fn entries(
    snapshot: &Snapshot,
    date: NaiveDate,
    positions: &[Position],
) -> Result<Vec<Checked>> {
    let defaults = Defaults::load(snapshot).await?;
    let mut plans = Vec::new();
    for (of_items, english, arabic) in [
        (false, "foreign accounts", "الحسابات الأجنبية"),
        (true, "open items", "البنود المفتوحة"),
    ] {
        let mut lines = Vec::new();
        let mut gains = BTreeMap::<_, BookedAmount>::new();
        for Position { line, gain, .. } in positions
            .iter()
            .filter(|position| position.line.id.is_set() == of_items)
        {
            let mut planned =
                PlannedLine::new(&PostingAccount::named(line.account_id), *gain, "date")
                    .adjusting(&line.currency)
                    .with_partner(line.partner_id);
            planned.line.revalues_id = of_items.then_some(line.id);
            lines.push(
                planned
                    .within(line.branch_id, line.cost_center_id)
                    .winding_down(),
            );
            let sum = gains
                .entry((gain.is_negative(), line.branch_id, line.cost_center_id))
                .or_default();
            *sum = sum.checked_add(*gain).ok_or_else(|| too_large("date"))?;
        }
        for ((_, branch, cost_center), gain) in gains {
            lines.push(
                gain_line(&defaults, gain, false, "date")?
                    .within(branch, cost_center)
                    .winding_down(),
            );
        }
        let header = journal_entry::Model {
            date,
            description: format!("Revaluation of {english}"),
            description_ar: Some(format!("إعادة تقييم {arabic}")),
            origin: EntryOrigin::Revaluation,
            ..journal_entry::Model::default()
        };
        plans.extend((!lines.is_empty()).then_some((header, lines)));
    }
    journal::check_all(snapshot, plans).await
}

impl Outcome for Revalued {
    type Receipt = Vec<JournalEntryId>;

    fn receipt(&self) -> Vec<JournalEntryId> {
        self.0.iter().map(|entry| entry.id).collect()
    }

    async fn replay(snapshot: &Snapshot, ids: Vec<JournalEntryId>) -> Result<Self> {
        let mut entries = snapshot.by_id(ids.clone()).await?;
        Ok(Self(
            ids.iter().filter_map(|id| entries.remove(id)).collect(),
        ))
    }
}
