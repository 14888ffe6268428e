//! What is open in the company's own currency, added up by the database, so that an aging reads no item.

use chrono::NaiveDate;
use entity::allocation;
use entity::journal_line::{self, Column};
use sea_orm::Condition;
use sea_orm::sea_query::{CaseStatement, Expr, ExprTrait, Func, Query, SelectStatement};
use values::amount::BookedAmount;
use values::id::{PartnerId, RecordId};
use values::instant::Instant;

use super::aging::Basis;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::Side;
use crate::books::open_items::settled_since;
use crate::store::{column, group_by_position, sum, union};

/// The bucket of payments and credits.
pub(super) const UNAPPLIED: i64 = -1;

pub(super) struct AgingQuery<'a> {
    pub side: Side,
    pub as_of: NaiveDate,
    pub known_at: Instant,
    pub basis: Basis,
    /// A charge is in the first bucket whose date it is not before, and else in one more.
    pub oldest_dates: &'a [NaiveDate],
    pub lines: Condition,
}

/// A partner's debits less credits in one bucket. It may be zero.
pub(super) struct BucketSum {
    pub partner_id: PartnerId,
    pub bucket: i64,
    pub net: BookedAmount,
}

impl AgingQuery<'_> {
    pub async fn sums(&self, snapshot: &Snapshot) -> Result<Vec<BucketSum>> {
        let line = column::<journal_line::Model>;
        let is_past = self.known_at < snapshot.instant(None);
        let mut items = snapshot.session.query::<journal_line::Model>();
        items
            .column(Column::PartnerId)
            .expr_as(self.bucket(), "bucket")
            .expr_as(self.open(snapshot, is_past), "net")
            .cond_where(self.lines.clone())
            .and_where(line("date").lte(self.as_of))
            .and_where_option(is_past.then(|| line("posted_at").lte(self.known_at)))
            .and_where_option(
                snapshot
                    .company
                    .has_foreign_lines
                    .then(|| line("currency").is_null()),
            );

        let mut parts = vec![
            items
                .clone()
                .and_where(line("open_until").gte(self.as_of))
                .take(),
        ];
        if is_past {
            // As a plain condition, the date would lead a planner to every line that was ever settled.
            let settled_on = Expr::from(Func::coalesce([line("open_until"), line("open_until")]));
            items
                .and_where(settled_on.lt(self.as_of))
                .and_where(settled_since(snapshot, self.known_at, self.as_of));
            parts.push(items);
        }
        let mut sums = Query::select();
        sums.columns(["partner_id", "bucket"])
            .expr_as(
                Expr::from(Func::sum(Expr::col("net"))).cast_as("bigint"),
                "net",
            )
            .from_subquery(union(parts.into_iter()), "items")
            .add_group_by(group_by_position(2));
        let sums = snapshot
            .session
            .integers(["partner_id", "bucket", "net"], sums);
        let typed = |[partner, bucket, net]: [i64; 3]| BucketSum {
            partner_id: PartnerId::from_stored(partner),
            bucket,
            net: BookedAmount::from_minor_units(net),
        };
        Ok(sums.await?.into_iter().map(typed).collect())
    }

    fn bucket(&self) -> Expr {
        let number = |index: i64| Expr::Constant(index.into());
        let counted_from = match self.basis {
            Basis::DueDate => {
                Func::coalesce([Expr::col(Column::DueDate), Expr::col(Column::Date)]).into()
            }
            Basis::DocumentDate => Expr::col(Column::Date),
        };
        let other_side = if self.side == Side::Receivable {
            Column::Credit
        } else {
            Column::Debit
        };
        let mut cases =
            CaseStatement::new().case(Expr::col(other_side).gt(number(0)), number(UNAPPLIED));
        let mut bucket = 0;
        for date in self.oldest_dates {
            cases = cases.case(counted_from.clone().gte(*date), number(bucket));
            bucket += 1;
        }
        Expr::Case(Box::new(cases.finally(number(bucket)))).cast_as("bigint")
    }

    fn open(&self, snapshot: &Snapshot, is_past: bool) -> Expr {
        let line = column::<journal_line::Model>;
        let allocation = column::<allocation::Model>;
        let settled = |end: &'static str| -> SelectStatement {
            snapshot
                .session
                .query::<allocation::Model>()
                .expr(sum(allocation::Column::Amount))
                .and_where(allocation(end).eq(line("id")))
                .and_where(allocation("date").lte(self.as_of))
                .and_where_option(is_past.then(|| allocation("created_at").lte(self.known_at)))
                .take()
        };
        let is_debit = line("debit").gt(Expr::Constant(0.into()));
        Expr::case(is_debit, line("debit").sub(settled("debit_line_id")))
            .finally(Expr::from(settled("credit_line_id")).sub(line("credit")))
            .into()
    }
}
