//! The trial balance: opening, movement and closing columns for every account that has any.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;
use entity::account;

use super::balances::RolledUp;
use crate::books::chart::Chart;
use crate::books::foundation::{Area, Reader, Result, filters};
use crate::books::journal::totals;
use crate::values::calendar::DateRange;
use crate::values::money::Movement;

/// The opening and closing balances are net, each on its own side.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Columns {
    pub opening: Movement,
    pub movement: Movement,
    pub closing: Movement,
}

impl Columns {
    fn new(before: Movement, movement: Movement) -> Self {
        Self {
            opening: Movement::of_net(before.net()),
            movement,
            closing: Movement::of_net((before + movement).net()),
        }
    }
}

/// An account with all below it.
pub struct Row {
    pub account: Arc<account::Model>,
    pub level: usize,
    pub columns: Columns,
    /// The account's own lines alone.
    pub own: Columns,
}

pub struct TrialBalance {
    pub rows: Vec<Row>,
    /// Over each account's own lines, so nothing counts twice.
    pub totals: Columns,
    /// The instant that gives these figures again.
    pub known_at: i64,
}

pub async fn trial_balance(
    books: &Reader,
    from: Option<NaiveDate>,
    to: NaiveDate,
    known_at: Option<i64>,
) -> Result<TrialBalance> {
    books.require_view(Area::Reports)?;
    let during = totals::by_account(books, filters::date_range(from, Some(to))?, known_at).await?;
    let before = match from {
        Some(from) => totals::by_account(books, DateRange::before(from), known_at).await?,
        None => HashMap::new(),
    };
    let chart = Chart::load(books).await?;
    let (all_before, all_during) = (
        RolledUp::new(&chart, &before),
        RolledUp::new(&chart, &during),
    );

    let (mut rows, mut totals) = (Vec::new(), Columns::default());
    for account in chart.below(None) {
        let own_of = |movements: &HashMap<i64, Movement>| {
            movements.get(&account.id).copied().unwrap_or_default()
        };
        let own = Columns::new(own_of(&before), own_of(&during));
        totals.opening += own.opening;
        totals.movement += own.movement;
        totals.closing += own.closing;
        // A header whose children cancel out still has its row.
        let (before, during) = (all_before.of(account.id), all_during.of(account.id));
        if before + during != Movement::default() {
            let level = chart.level(account.id);
            rows.push(Row {
                account: Arc::clone(account),
                level,
                columns: Columns::new(before, during),
                own,
            });
        }
    }
    let latest = books.company.last_write_at;
    Ok(TrialBalance {
        rows,
        totals,
        known_at: known_at.map_or(latest, |instant| instant.min(latest)),
    })
}
