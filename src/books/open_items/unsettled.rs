//! A partner's oldest lines that are open to this day. An index has them in order, however many there are.

use entity::journal_line::{Column, Model};
use sea_orm::sea_query::{Expr, ExprTrait, Func};
use sea_orm::{ColumnTrait, Condition, QueryFilter, QueryOrder, QuerySelect};
use values::calendar::LAST_DATE;
use values::id::PartnerId;

use super::due_date;
use crate::books::foundation::{Result, Snapshot};

/// At most `count` that meet a condition, oldest first. They begin at the place of the line `from`, if one is given.
pub(super) async fn oldest(
    snapshot: &Snapshot,
    partner: PartnerId,
    condition: Condition,
    from: Option<&Model>,
    count: usize,
) -> Result<Vec<Model>> {
    let age = [
        Expr::col(Column::Date),
        Func::coalesce([Expr::col(Column::DueDate), Expr::col(Column::Date)]).into(),
        Expr::col(Column::EntrySerial),
        Expr::col(Column::Id),
    ];
    let from = from.map(|line| {
        let own = [
            Expr::val(line.date),
            Expr::val(due_date(line)),
            Expr::val(line.entry_serial),
            Expr::val(line.id),
        ];
        Expr::tuple(age.clone()).gte(Expr::tuple(own))
    });
    let mut lines = snapshot
        .select::<Model>()
        .filter(Column::PartnerId.eq(partner))
        // The index is chosen only for a constant.
        .filter(Expr::col(Column::OpenUntil).eq(Expr::Constant(LAST_DATE.into())))
        .filter(condition.add_option(from))
        .limit(count as u64);
    for part in age {
        lines = lines.order_by_asc(part);
    }
    Ok(snapshot.session.all(lines).await?)
}
