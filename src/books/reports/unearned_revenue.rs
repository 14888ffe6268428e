//! The recognition report: how unearned revenue moved. It sums the lines that schedules posted there,
//! so it agrees with the ledger on every date.

use std::collections::{BTreeMap, HashSet};

use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line::{self, Column};
use entity::revenue_schedule;
use sea_orm::{ColumnTrait, FromQueryResult, JoinType, QuerySelect, QueryTrait, RelationTrait};
use values::amount::BookedAmount;
use values::id::RevenueScheduleId;
use values::movement::Movement;

use super::columns::Columns;
use crate::books::foundation::{Area, Result, Snapshot};
use crate::books::journal::totals;
use crate::store::page::{KeyPart, Page, PageRequest};
use crate::store::{column, group_by_position};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Rollforward {
    pub opening: BookedAmount,
    pub added: BookedAmount,
    pub recognized: BookedAmount,
    /// What credits and cancellations took, less what cancelled credits gave back.
    pub credited: BookedAmount,
}

impl Rollforward {
    pub fn closing(self) -> BookedAmount {
        self.opening + self.added - self.recognized - self.credited
    }

    fn count(&mut self, sum: &ScheduleSum, is_negative: bool) {
        let Movement { debit, credit } = sum.movement;
        match sum.origin {
            EntryOrigin::Recognition => self.recognized += debit - credit,
            EntryOrigin::Reversal => self.credited += debit - credit,
            // A negative line is deferred with a debit.
            _ if is_negative => {
                self.added -= debit;
                self.credited -= credit;
            }
            _ => {
                self.added += credit;
                self.credited += debit;
            }
        }
    }
}

pub struct Report {
    pub columns: Columns,
    pub totals: Rollforward,
    pub by_column: Vec<Rollforward>,
    by_schedule: BTreeMap<RevenueScheduleId, Rollforward>,
}

impl Report {
    pub async fn load(snapshot: &Snapshot, columns: Columns) -> Result<Self> {
        snapshot.require_view(Area::Reports)?;
        let mut report = Self {
            totals: Rollforward::default(),
            by_column: columns.zeros(),
            by_schedule: BTreeMap::new(),
            columns,
        };
        let negative = negative_schedules(snapshot).await?;
        for sum in sum_lines(snapshot, &report.columns).await? {
            let of_schedule = report.by_schedule.entry(sum.schedule_id).or_default();
            match usize::try_from(sum.column_index) {
                Ok(index) => {
                    for figures in [
                        of_schedule,
                        &mut report.totals,
                        &mut report.by_column[index],
                    ] {
                        figures.count(&sum, negative.contains(&sum.schedule_id));
                    }
                }
                Err(_) => {
                    of_schedule.opening -= sum.movement.net();
                    report.totals.opening -= sum.movement.net();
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
        snapshot: &Snapshot,
        request: &PageRequest,
    ) -> Result<Page<(RevenueScheduleId, Rollforward)>> {
        let keyed = self
            .by_schedule
            .iter()
            .map(|(&id, &figures)| (vec![KeyPart::id(id)], (id, figures)));
        Ok(snapshot
            .session
            .page_of("unearned", keyed.collect(), request)?)
    }
}

async fn negative_schedules(snapshot: &Snapshot) -> Result<HashSet<RevenueScheduleId>> {
    let mut query = snapshot.session.query::<revenue_schedule::Model>();
    query
        .column(revenue_schedule::Column::Id)
        .and_where(revenue_schedule::Column::Amount.lt(0));
    Ok(HashSet::from_iter(snapshot.session.scalars(&query).await?))
}

#[derive(FromQueryResult)]
struct ScheduleSum {
    schedule_id: RevenueScheduleId,
    origin: EntryOrigin,
    /// −1 before the first column.
    column_index: i64,
    #[sea_orm(nested)]
    movement: Movement,
}

async fn sum_lines(snapshot: &Snapshot, columns: &Columns) -> Result<Vec<ScheduleSum>> {
    let line = column::<journal_line::Model>;
    let entry = column::<journal_entry::Model>;
    let lines = snapshot.select::<journal_line::Model>().select_only();
    let mut query = lines
        .join(JoinType::InnerJoin, journal_line::Relation::Entry.def())
        .into_query();
    query
        .column(Column::ScheduleId)
        .expr(entry("origin"))
        .expr_as(columns.index_in_sql(&line("date")), "column_index");
    totals::select_movement(&mut query)
        .and_where(Column::ScheduleId.is_not_null())
        .and_where(Column::Date.lte(columns.whole.to))
        .add_group_by(group_by_position(3));
    Ok(snapshot.session.rows(&query).await?)
}
