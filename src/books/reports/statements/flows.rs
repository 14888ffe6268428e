//! Reads the few entries that the cash flow cannot take from totals: imported opening balances, those that
//! touch investing or financing accounts, and those that settle their debts.

use std::collections::{BTreeMap, BTreeSet};

use entity::account::CashFlowClass;
use entity::allocation;
use entity::journal_entry::{self, EntryOrigin, OPENING_BALANCES};
use entity::journal_line::{self, Column};
use rustc_hash::FxHashMap;
use sea_orm::sea_query::{Expr, ExprTrait, Func};
use sea_orm::{ColumnTrait, QueryFilter};
use values::id::{AccountId, JournalEntryId, JournalLineId};
use values::periods::Period;

use super::money::{Debt, Flow, Split};
use super::settlements;
use crate::books::chart::{self, Chart};
use crate::books::foundation::{Result, Snapshot, filters};
use crate::books::journal::Scope;

/// Some may be dated before the period that they were read for.
#[derive(Default)]
pub(super) struct Flows {
    pub flows: Vec<Flow>,
    /// The lines of imported opening balances, and of their reversals.
    pub openings: Vec<journal_line::Model>,
}

struct Reader<'a> {
    snapshot: &'a Snapshot,
    chart: &'a Chart,
    scope: Scope,
    period: Period,
    /// The entries that are read, or that are not to be.
    seen: BTreeSet<JournalEntryId>,
    debts: FxHashMap<JournalLineId, Debt>,
}

impl Flows {
    /// `accounts` are those with lines by the end of the period.
    pub async fn load(
        snapshot: &Snapshot,
        chart: &Chart,
        mut accounts: Vec<AccountId>,
        period: Period,
        scope: Scope,
    ) -> Result<Self> {
        let is_classed = |id: &AccountId| {
            let class = chart
                .get(*id)
                .and_then(|own| chart::cash_flow_class(chart, own));
            class.is_some_and(|class| class != CashFlowClass::Operating)
        };
        accounts.retain(is_classed);
        let mut reader = Reader {
            snapshot,
            chart,
            scope,
            period,
            seen: BTreeSet::new(),
            debts: FxHashMap::default(),
        };
        let openings = reader.openings().await?;
        let mut flows = reader.read(reader.entries_on(accounts).await?).await?;
        flows.extend(reader.settlements().await?);
        Ok(Self { flows, openings })
    }
}

impl Reader<'_> {
    async fn openings(&mut self) -> Result<Vec<journal_line::Model>> {
        use journal_entry::Column;
        let session = &self.snapshot.session;
        // As a parameter, it would not match the condition of its index.
        let reference = Expr::Constant(OPENING_BALANCES.into());
        let entries = session
            .select::<journal_entry::Model>()
            .filter(Expr::col(Column::Reference).eq(reference))
            .filter(Column::Date.lte(self.period.to));
        let mut entries = session.all(entries).await?;
        entries.retain(|entry| entry.posted_at <= Some(self.scope.instant(self.snapshot)));
        let imported = entries
            .iter()
            .filter(|entry| entry.origin == EntryOrigin::Import);
        let imported = BTreeSet::from_iter(imported.map(|entry| entry.id));
        entries.retain(|entry| imported.contains(&entry.reverses_id.unwrap_or(entry.id)));
        self.seen.extend(entries.iter().map(|entry| entry.id));

        entries.retain(|entry| entry.date >= self.period.from);
        let ids = Vec::from_iter(entries.iter().map(|entry| entry.id));
        Ok(session.all_in("entry_id", &ids).await?)
    }

    /// The entries of the period with a line on one of the accounts, and earlier ones with a debt that was
    /// not settled before it.
    async fn entries_on(&self, accounts: Vec<AccountId>) -> Result<Vec<JournalEntryId>> {
        if accounts.is_empty() {
            return Ok(Vec::new());
        }
        let session = &self.snapshot.session;
        let mut touching = session.query::<journal_line::Model>();
        touching.column(Column::EntryId).cond_where(
            self.scope
                .lines(self.snapshot)
                .add(filters::among_ids(Column::AccountId, accounts))
                .add(Column::Date.lte(self.period.to)),
        );
        // No index serves this, so the entries lead and not every open item.
        let last_day = Func::coalesce([Expr::col(Column::OpenUntil), Expr::col(Column::Date)]);
        let mut entries = session.query::<journal_line::Model>();
        entries
            .column(Column::EntryId)
            .and_where(Column::EntryId.in_subquery(touching))
            .and_where(Expr::from(last_day).gte(self.period.from));
        Ok(session.scalars(&entries).await?)
    }

    /// The flows of the entries that are new among these. It keeps their debts.
    async fn read(&mut self, mut ids: Vec<JournalEntryId>) -> Result<Vec<Flow>> {
        ids.retain(|id| self.seen.insert(*id));
        let mut lines: Vec<journal_line::Model> =
            self.snapshot.session.all_in("entry_id", &ids).await?;
        lines.sort_by_key(|line| (line.entry_id, line.id));
        let with_debts = lines.iter().filter(|line| line.open_until.is_some());
        let with_debts = Vec::from_iter(with_debts.map(|line| line.entry_id));
        let headers = self
            .snapshot
            .by_id::<journal_entry::Model>(with_debts)
            .await?;
        let blank = journal_entry::Model::default();
        let mut flows = Vec::new();
        for lines in lines.chunk_by(|one, next| one.entry_id == next.entry_id) {
            let header = lines.first().and_then(|line| headers.get(&line.entry_id));
            let (own, debts) =
                Split::new(self.chart, header.unwrap_or(&blank), lines).flows_and_debts();
            flows.extend(own);
            self.debts
                .extend(debts.into_iter().map(|debt| (debt.line.id, debt)));
        }
        Ok(flows)
    }

    /// The flows of settling those debts that stand for something.
    async fn settlements(&mut self) -> Result<Vec<Flow>> {
        let session = &self.snapshot.session;
        let owed = self
            .debts
            .values()
            .filter(|debt| !debt.stands_for.is_empty());
        let owed = Vec::from_iter(owed.map(|debt| debt.line.id));
        let as_debits: Vec<allocation::Model> = session.all_in("debit_line_id", &owed).await?;
        let as_credits: Vec<allocation::Model> = session.all_in("credit_line_id", &owed).await?;
        let ends = Iterator::chain(
            as_debits
                .iter()
                .map(|own| (own.debit_line_id, own.credit_line_id, own)),
            as_credits
                .iter()
                .map(|own| (own.credit_line_id, own.debit_line_id, own)),
        );
        let instant = self.scope.instant(self.snapshot);
        let mut by_debt = BTreeMap::<_, Vec<_>>::new();
        let mut others = Vec::new();
        for (line, other, allocation) in ends {
            if allocation.date <= self.period.to && allocation.created_at <= instant {
                by_debt.entry(line).or_default().push(allocation);
                others.push(other);
            }
        }

        // Any of these that has flows of its own in the period is read already.
        let others: Vec<journal_line::Model> = session.all_in("id", &others).await?;
        self.read(others.iter().map(|line| line.entry_id).collect())
            .await?;
        for line in &others {
            self.debts
                .entry(line.id)
                .or_insert_with(|| Debt::plain(line));
        }
        let mut flows = Vec::new();
        for (line, allocations) in by_debt {
            if let Some(debt) = self.debts.get(&line) {
                flows.extend(settlements::flows(debt, &allocations, &self.debts));
            }
        }
        Ok(flows)
    }
}
