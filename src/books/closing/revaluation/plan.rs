//! The positions whose worth a date's rates change, and the entries that say so.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use sea_orm::sea_query::{Expr, Func};
use sea_orm::{ColumnTrait, Condition};
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::calendar::{DateRange, LAST_DATE};
use values::exchange::{Conversion, Rate};
use values::id::PartnerId;

use super::gains::EarlierRuns;
use crate::books::chart::Chart;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::company::denomination::too_large;
use crate::books::company::rates;
use crate::books::foundation::form::needs_partner;
use crate::books::foundation::{Code, Error, Form, Result, Snapshot};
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

/// The open items whose lines have these ids.
pub(super) type Items = RangeInclusive<i64>;

/// What one plan covers.
pub(super) struct Reach {
    pub accounts: bool,
    pub items: Option<Items>,
}

/// Ranges that hold every id between them, each with at most `count` of the items that `date` may revalue.
pub(super) async fn ranges(
    snapshot: &Snapshot,
    date: NaiveDate,
    count: usize,
) -> Result<Vec<Items>> {
    use journal_line::Column;
    let mut query = snapshot.session.query::<journal_line::Model>();
    query
        .expr(Func::coalesce([
            Expr::col(Column::RevaluesId),
            Expr::col(Column::Id),
        ]))
        .and_where(Column::Currency.is_not_null())
        .and_where(Column::Date.lte(date))
        .and_where(Column::OpenUntil.gte(date));
    let ids = BTreeSet::from_iter(snapshot.session.scalars::<i64>(&query).await?);
    let starts = Vec::from_iter(ids.into_iter().step_by(count).skip(1));
    let ends = starts.iter().map(|next| next - 1).chain([i64::MAX]);
    Ok([0]
        .iter()
        .chain(&starts)
        .zip(ends)
        .map(|(start, end)| *start..=end)
        .collect())
}

/// The positions that a run changes, and its entries.
pub(super) async fn plan(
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
    let mut positions = Vec::new();
    if reach.accounts {
        positions.extend(held_accounts(snapshot, date, &earlier).await?);
    }
    if let Some(range) = reach.items {
        positions.extend(items(snapshot, date, range).await?);
    }
    let positions = with_gains(snapshot, date, positions).await?;
    let entries = entries(snapshot, date, &positions, &earlier).await?;
    Ok((positions, entries))
}

async fn items(snapshot: &Snapshot, date: NaiveDate, range: Items) -> Result<Vec<Position>> {
    use journal_line::Column;
    let (first, last) = range.into_inner();
    let own = Condition::all()
        .add(Column::RevaluesId.is_null())
        .add(Column::Id.between(first, last));
    let in_range = Condition::any()
        .add(own)
        .add(Column::RevaluesId.between(first, last));

    let is_foreign = Condition::all()
        .add(Column::Currency.is_not_null())
        .add(in_range);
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
