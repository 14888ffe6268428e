//! The days on which a posted entry stands: from its date, until that of its reversal.

use std::collections::HashMap;
use std::ops::{Add, Neg};

use chrono::NaiveDate;
use entity::journal_entry;
use values::id::JournalEntryId;
use values::timeline::Timeline;

use crate::books::foundation::{Result, Snapshot};

#[derive(Clone, Copy)]
pub struct Span {
    pub from: NaiveDate,
    pub reversed_on: Option<NaiveDate>,
}

impl Span {
    /// Takes an amount from what is left, for as long as it stands.
    pub fn take<T>(self, timeline: &mut Timeline<T>, amount: T)
    where
        T: Copy + Default + Ord + Add<Output = T> + Neg<Output = T>,
    {
        timeline.add(self.from, -amount);
        if let Some(date) = self.reversed_on {
            timeline.add(date, amount);
        }
    }

    pub fn stands_on(self, day: NaiveDate) -> bool {
        self.from <= day && self.reversed_on.is_none_or(|date| day < date)
    }

    /// The day of the entry, and that of its reversal.
    pub fn days(self) -> impl Iterator<Item = NaiveDate> {
        [self.from].into_iter().chain(self.reversed_on)
    }

    /// The day of its reversal, unless that is its own, when it counts for nothing.
    pub fn stood_until(self) -> Option<NaiveDate> {
        self.reversed_on.filter(|date| *date > self.from)
    }
}

/// The span of each entry, which comes with its date.
pub async fn spans(
    snapshot: &Snapshot,
    entries: Vec<(JournalEntryId, NaiveDate)>,
) -> Result<HashMap<JournalEntryId, Span>> {
    let ids: Vec<_> = entries.iter().map(|(id, _)| *id).collect();
    let reversals: Vec<journal_entry::Model> = snapshot.session.all_in("reverses_id", &ids).await?;
    let reversed: HashMap<_, _> = reversals
        .iter()
        .map(|reversal| (reversal.reverses_id, reversal.date))
        .collect();
    let span = |(id, from): (JournalEntryId, NaiveDate)| {
        let reversed_on = reversed.get(&Some(id)).copied();
        (id, Span { from, reversed_on })
    };
    Ok(entries.into_iter().map(span).collect())
}
