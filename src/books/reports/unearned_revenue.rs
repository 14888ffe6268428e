//! The recognition report: how unearned revenue moved. It sums the lines that schedules posted there,
//! so it agrees with the ledger on every date.

use std::collections::BTreeMap;

use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line::{self, Column};
use sea_orm::ColumnTrait;
use sea_orm::sea_query::{Expr, ExprTrait};

use super::columns::Columns;
use crate::books::foundation::{Area, Reader, Result};
use crate::store::page::{KeyPart, Page, PageRequest};
use crate::store::{column, group_by_position, sum};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Rollforward {
    pub opening: i64,
    pub added: i64,
    pub recognized: i64,
    /// What credits and cancellations took, less what cancelled credits gave back.
    pub credited: i64,
}

impl Rollforward {
    pub fn closing(self) -> i64 {
        self.opening + self.added - self.recognized - self.credited
    }

    fn count(&mut self, origin: EntryOrigin, debit: i64, credit: i64) {
        match origin {
            EntryOrigin::Recognition => self.recognized += debit,
            EntryOrigin::Reversal => self.credited += debit - credit,
            _ => (self.added, self.credited) = (self.added + credit, self.credited + debit),
        }
    }
}

pub struct Report {
    pub columns: Columns,
    pub totals: Rollforward,
    pub by_column: Vec<Rollforward>,
    by_schedule: BTreeMap<i64, Rollforward>,
}

impl Report {
    pub async fn load(books: &Reader, columns: Columns) -> Result<Self> {
        books.require_view(Area::Reports)?;
        let mut report = Self {
            totals: Rollforward::default(),
            by_column: columns.zeros(),
            by_schedule: BTreeMap::new(),
            columns,
        };
        for (schedule, origin, index, debit, credit) in sum_lines(books, &report.columns).await? {
            let of_schedule = report.by_schedule.entry(schedule).or_default();
            match usize::try_from(index) {
                Ok(index) => {
                    for figures in [
                        of_schedule,
                        &mut report.totals,
                        &mut report.by_column[index],
                    ] {
                        figures.count(origin, debit, credit);
                    }
                }
                Err(_) => {
                    of_schedule.opening += credit - debit;
                    report.totals.opening += credit - debit;
                }
            }
        }
        let mut balance = report.totals.opening;
        for figures in &mut report.by_column {
            figures.opening = balance;
            balance = figures.closing();
        }
        report
            .by_schedule
            .retain(|_, figures| *figures != Rollforward::default());
        Ok(report)
    }

    /// The schedules that had a balance or moved in the period, oldest first.
    pub fn schedules(
        &self,
        books: &Reader,
        request: &PageRequest,
    ) -> Result<Page<(i64, Rollforward)>> {
        let keyed = self
            .by_schedule
            .iter()
            .map(|(&id, &figures)| (vec![KeyPart::Number(id)], (id, figures)));
        Ok(books
            .session
            .page_of("unearned", keyed.collect(), request)?)
    }
}

/// Rows of schedule, origin, column, debit and credit.
async fn sum_lines(
    books: &Reader,
    columns: &Columns,
) -> Result<Vec<(i64, EntryOrigin, i64, i64, i64)>> {
    let (line, entry) = (
        column::<journal_line::Model>,
        column::<journal_entry::Model>,
    );
    let mut query = books.session.query::<journal_line::Model>();
    query
        .exprs([
            Expr::col(Column::ScheduleId),
            entry("origin"),
            columns.index_in_sql(&line("date")),
            sum(Column::Debit),
            sum(Column::Credit),
        ])
        .inner_join(
            journal_entry::Entity,
            entry("company_id")
                .eq(line("company_id"))
                .and(entry("id").eq(line("entry_id"))),
        )
        .and_where(Column::ScheduleId.is_not_null())
        .and_where(Column::Date.lte(columns.whole.to))
        .add_group_by(group_by_position(3));
    Ok(books.session.tuples(&query).await?)
}
