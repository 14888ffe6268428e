//! Whatever a posted line names is still there. A database can be told to ignore its foreign keys.

use std::collections::{BTreeMap, HashSet};

use entity::{
    branch, category, cost_center, income_source, partner, product, revenue_schedule, tax_rate,
};
use sea_orm::EntityName;
use sea_orm::sea_query::{Expr, ExprTrait, Query};
use values::id::RecordId;

use super::entries::name;
use super::findings::First;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::Entry;

/// The ids of one table that lines name, each with the first entry that does.
type Named = BTreeMap<i64, String>;

#[derive(Default)]
pub(super) struct References {
    /// In the order of [`tables`].
    named: [Named; 7],
    missing: First,
}

fn tables() -> [&'static str; 7] {
    [
        partner::Entity.table_name(),
        branch::Entity.table_name(),
        cost_center::Entity.table_name(),
        income_source::Entity.table_name(),
        product::Entity.table_name(),
        category::Entity.table_name(),
        tax_rate::Entity.table_name(),
    ]
}

impl References {
    pub fn count(&mut self, entry: &Entry) {
        for line in &entry.lines {
            let ids = [
                line.partner_id.map(RecordId::stored),
                line.branch_id.map(RecordId::stored),
                line.cost_center_id.map(RecordId::stored),
                line.income_source_id.map(RecordId::stored),
                line.product_id.map(RecordId::stored),
                line.category_id.map(RecordId::stored),
                line.tax_rate_id.map(RecordId::stored),
            ];
            for (named, id) in self.named.iter_mut().zip(ids) {
                if let Some(id) = id {
                    named.entry(id).or_insert_with(|| name(entry).to_owned());
                }
            }
        }
    }

    /// Schedules grow with the journal, so they are looked up a batch at a time.
    pub async fn check_schedules(&mut self, snapshot: &Snapshot, entries: &[Entry]) -> Result<()> {
        let mut named = Named::new();
        for entry in entries {
            for id in entry.lines.iter().filter_map(|line| line.schedule_id) {
                named
                    .entry(id.stored())
                    .or_insert_with(|| name(entry).to_owned());
            }
        }
        self.look_up(snapshot, revenue_schedule::Entity.table_name(), named)
            .await
    }

    pub async fn first_missing(mut self, snapshot: &Snapshot) -> Result<Option<String>> {
        for (table, named) in tables().into_iter().zip(std::mem::take(&mut self.named)) {
            self.look_up(snapshot, table, named).await?;
        }
        Ok(self.missing.0)
    }

    async fn look_up(
        &mut self,
        snapshot: &Snapshot,
        table: &'static str,
        named: Named,
    ) -> Result<()> {
        if named.is_empty() {
            return Ok(());
        }
        let session = &snapshot.session;
        let stored = Query::select()
            .column("id")
            .from(table)
            .and_where(Expr::col("company_id").eq(session.company))
            .and_where(session.among("id", &Vec::from_iter(named.keys().copied())))
            .take();
        let stored: HashSet<i64> = session.scalars::<i64>(&stored).await?.into_iter().collect();
        if let Some((_, entry)) = named.iter().find(|(id, _)| !stored.contains(id)) {
            self.missing
                .note(|| format!("The {} of {entry} is missing.", table.replace('_', " ")));
        }
        Ok(())
    }
}
