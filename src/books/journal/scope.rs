//! Which posted lines a report counts.

use entity::journal_line::{self, Column};
use entity::{branch, cost_center, journal_entry};
use sea_orm::sea_query::{Expr, ExprTrait, SelectStatement, UnionType};
use sea_orm::{ColumnTrait, Condition};
use values::calendar::DateRange;
use values::global_id::GivenId;
use values::id::{AnyId, BranchId, CostCenterId};
use values::instant::Instant;

use super::account_totals::Segment;
use crate::books::foundation::{Snapshot, filters};
use crate::store::union;

#[derive(Clone, Copy, Default)]
pub struct Scope {
    known_at: Option<Instant>,
    branch: Option<BranchId>,
    cost_center: Option<CostCenterId>,
    leaves_out_closing: bool,
}

impl Scope {
    /// With an instant, only what was posted by then.
    pub fn known_at(known_at: Option<Instant>) -> Self {
        Self {
            known_at,
            ..Self::default()
        }
    }

    pub fn within(
        self,
        snapshot: &Snapshot,
        branch: Option<GivenId>,
        cost_center: Option<GivenId>,
    ) -> Self {
        Self {
            branch: branch.map(|id| snapshot.resolve::<branch::Model>(id)),
            cost_center: cost_center.map(|id| snapshot.resolve::<cost_center::Model>(id)),
            ..self
        }
    }

    pub fn without_closing(self) -> Self {
        Self {
            leaves_out_closing: true,
            ..self
        }
    }

    /// The same without its branch and cost center, if it has either.
    pub(in crate::books) fn of_whole_company(self) -> Option<Self> {
        self.segment().map(|_| Self {
            branch: None,
            cost_center: None,
            ..self
        })
    }

    /// The ids of the closing entries, and of their reversals.
    pub(in crate::books) fn closing_entries(snapshot: &Snapshot) -> SelectStatement {
        union(closing_entries(snapshot).into_iter())
    }

    /// The instant that selects the same lines again.
    pub fn instant(self, snapshot: &Snapshot) -> Instant {
        snapshot.instant(self.known_at)
    }

    /// The condition on lines that are read one by one.
    pub(in crate::books) fn lines(self, snapshot: &Snapshot) -> Condition {
        let not_closing = self
            .leaves_out_closing
            .then(|| Column::EntryId.not_in_subquery(Self::closing_entries(snapshot)));
        self.segment()
            .unwrap_or_else(Condition::all)
            .add(Column::PostedAt.lte(self.instant(snapshot)))
            .add_option(not_closing)
    }

    pub(super) fn of_totals(self) -> Segment {
        (
            self.branch.unwrap_or_default(),
            self.cost_center.unwrap_or_default(),
        )
    }

    /// The condition on the branch and cost center of lines.
    pub(super) fn segment(self) -> Option<Condition> {
        (self.branch.is_some() || self.cost_center.is_some()).then(|| {
            Condition::all()
                .add_option(self.branch.map(|branch| Expr::col("branch_id").eq(branch)))
                .add_option(
                    self.cost_center
                        .map(|center| Expr::col("cost_center_id").eq(center)),
                )
        })
    }

    /// The lines of a range that the stored totals hold and this does not, if there may be any. They
    /// are few: those of closing entries, and those that were back-dated into the range.
    pub(super) fn left_out(self, snapshot: &Snapshot, range: DateRange) -> Option<SelectStatement> {
        let later = self
            .known_at
            .filter(|instant| *instant < snapshot.instant(None))
            .map(|instant| posted_after(snapshot, instant));
        let closing = self
            .leaves_out_closing
            .then(|| closing_entries(snapshot))
            .filter(|_| snapshot.company.has_closing_entries);
        let in_range = |mut entries: SelectStatement| {
            entries
                .cond_where(filters::dated::<journal_entry::Model>(range))
                .take()
        };
        let entries = later
            .into_iter()
            .chain(closing.into_iter().flatten())
            .map(in_range)
            .reduce(|mut all, next| all.union(UnionType::All, next).take())?;
        let mut lines = snapshot.session.query::<journal_line::Model>();
        lines.cond_where(
            self.segment()
                .unwrap_or_else(Condition::all)
                .add(Column::EntryId.in_subquery(entries)),
        );
        Some(lines)
    }
}

pub(super) fn posted_after(snapshot: &Snapshot, instant: Instant) -> SelectStatement {
    entries(snapshot, journal_entry::Column::PostedAt.gt(instant))
}

/// Those whose source is the company itself, those of other systems, and the reversals of the latter.
fn closing_entries(snapshot: &Snapshot) -> [SelectStatement; 3] {
    use journal_entry::Column::{IsImportedClosing, ReversesId, SourceId};
    let imported = || entries(snapshot, Expr::col(IsImportedClosing));
    [
        entries(snapshot, SourceId.eq(AnyId::COMPANY)),
        imported(),
        entries(snapshot, ReversesId.in_subquery(imported())),
    ]
}

fn entries(snapshot: &Snapshot, condition: Expr) -> SelectStatement {
    snapshot
        .session
        .query::<journal_entry::Model>()
        .column(journal_entry::Column::Id)
        .and_where(condition)
        .take()
}
