//! Unrealised exchange differences: what foreign items and accounts are worth at a date's rates, less
//! what the books carry them at. A run posts only that gap, so repeating it is safe.
//!
//! That of open items is reversed on the next day, since settling them realises the whole difference.
//! That of an account which is held to a foreign currency stands, so a run brings the later ones in line with it.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use sea_orm::{ColumnTrait, Condition};
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::calendar::{DateRange, LAST_DATE};
use values::exchange::{Conversion, Rate};
use values::id::{JournalEntryId, PartnerId};

use super::revaluation_gains::EarlierRuns;
use crate::books::chart::Chart;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::company::denomination::too_large;
use crate::books::company::rates;
use crate::books::foundation::form::needs_partner;
use crate::books::foundation::{
    Action, Area, Code, Error, Form, Outcome, Result, Snapshot, Transaction, WriteRequest,
};
use crate::books::journal::{self, Checked, PlannedLine, Scope, foreign, totals};
use crate::books::open_items::{self, Item};

/// An open item, or the balance of an account. Its amounts are positive for a debit.
pub struct Position {
    /// The item's line. For an account its id is unset, and names only the account and currency.
    pub line: journal_line::Model,
    pub foreign_amount: DocumentAmount,
    /// With any earlier revaluation of this date.
    pub carried: BookedAmount,
    /// What those added.
    pub(super) revalued: BookedAmount,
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
    Ok(plan(snapshot, date, Reach::All).await?.0)
}

pub async fn run(write: WriteRequest, date: NaiveDate) -> Result<Revalued> {
    let write = write.authorize(Area::Revaluation, Action::Run)?;
    let work = move |transaction: Transaction| async move {
        let (positions, entries) = plan(&transaction, date, Reach::All).await?;
        let mut posted = Vec::new();
        for entry in journal::post(&transaction, entries).await? {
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
        if positions.iter().any(|position| !position.line.id.is_set()) {
            for later in accounts_revalued_after(&transaction, date).await? {
                let (_, entries) = plan(&transaction, later, Reach::Accounts).await?;
                let entries = journal::post(&transaction, entries).await?;
                posted.extend(entries.into_iter().map(|entry| entry.header));
            }
        }
        Ok(Revalued(posted))
    };
    write.run_alone(work).await
}

#[derive(PartialEq)]
enum Reach {
    All,
    Accounts,
}

async fn accounts_revalued_after(snapshot: &Snapshot, date: NaiveDate) -> Result<Vec<NaiveDate>> {
    use journal_line::Column;
    let mut query = snapshot.session.query::<journal_line::Model>();
    query
        .distinct()
        .column(Column::Date)
        .and_where(foreign::adjustments())
        .and_where(Column::Date.gt(date))
        .and_where(Column::OpenUntil.is_null());
    let mut dates: Vec<NaiveDate> = snapshot.session.scalars(&query).await?;
    dates.sort_unstable();
    Ok(dates)
}

/// The positions that a run changes, and its entries.
async fn plan(
    snapshot: &Snapshot,
    date: NaiveDate,
    reach: Reach,
) -> Result<(Vec<Position>, Vec<Checked>)> {
    snapshot.check_open(date)?;
    if date == LAST_DATE {
        return Err(Error::refused(
            Code::Invalid,
            "date",
            "That leaves no day to reverse it on.",
        ));
    }
    let earlier = EarlierRuns::load(snapshot, date).await?;
    let mut positions = held_accounts(snapshot, date, &earlier).await?;
    if reach == Reach::All {
        positions.extend(items(snapshot, date).await?);
    }
    let positions = with_gains(snapshot, date, positions).await?;
    let entries = entries(snapshot, date, &positions, &earlier).await?;
    Ok((positions, entries))
}

async fn items(snapshot: &Snapshot, date: NaiveDate) -> Result<Vec<Position>> {
    let is_foreign = Condition::all().add(journal_line::Column::Currency.is_not_null());
    let position = |item: Item| Position {
        foreign_amount: item.sign() * item.open_on(Some(date)),
        carried: item.carried_on(date),
        revalued: item.revaluation,
        line: item.line,
        rate: None,
        gain: Amount::ZERO,
    };
    let items = open_items::open_at(snapshot, date, None, is_foreign).await?;
    Ok(items.into_iter().map(position).collect())
}

/// Those of `positions` that the date's rates change.
async fn with_gains(
    snapshot: &Snapshot,
    date: NaiveDate,
    mut positions: Vec<Position>,
) -> Result<Vec<Position>> {
    let entries: Vec<_> = positions
        .iter()
        .map(|position| position.line.entry_id)
        .collect();
    let entries = snapshot.by_id::<journal_entry::Model>(entries).await?;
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
        // At the rate that it was booked at, converting a part of an item anew would only round it otherwise.
        let booked_at = entries
            .get(&position.line.entry_id)
            .and_then(|entry| entry.exchange_rate);
        let worth = match booked_at.is_some() && booked_at == position.rate {
            true => Some(position.carried - position.revalued),
            false => Conversion::new(snapshot.currency, &position.line.currency, position.rate)
                .convert(position.foreign_amount),
        };
        position.gain = worth.ok_or_else(|| too_large("date"))? - position.carried;
    }
    positions.retain(|position| !position.gain.is_zero());
    form.finish().map(|()| positions)
}

async fn held_accounts(
    snapshot: &Snapshot,
    date: NaiveDate,
    earlier: &EarlierRuns,
) -> Result<Vec<Position>> {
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
            revalued: earlier.of_account(account.id),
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
    earlier: &EarlierRuns,
) -> Result<Vec<Checked>> {
    let defaults = Defaults::load(snapshot).await?;
    let mut plans = Vec::new();
    for (of_items, english, arabic) in [
        (false, "foreign accounts", "الحسابات الأجنبية"),
        (true, "open items", "البنود المفتوحة"),
    ] {
        let mut lines = Vec::new();
        let own: Vec<&Position> = positions
            .iter()
            .filter(|position| position.line.id.is_set() == of_items)
            .collect();
        for Position { line, gain, .. } in &own {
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
        }
        lines.extend(earlier.gain_lines(&own, of_items, &defaults)?);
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
