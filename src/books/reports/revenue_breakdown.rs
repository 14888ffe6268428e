//! Revenue by source, product, category, partner, branch or cost center. It sums the lines on revenue
//! accounts, so with its unassigned row it is always the ledger's revenue.

use std::collections::HashMap;

use entity::account::{self, Classification};
use entity::journal_line::{self, Column};
use entity::{branch, category, cost_center, income_source, partner, product};
use sea_orm::sea_query::Expr;
use sea_orm::{ColumnTrait, FromQueryResult};
use values::amount::BookedAmount;
use values::global_id::GlobalId;
use values::id::{AnyId, RecordId};
use values::movement::Movement;

use super::columns::Columns;
use crate::books::foundation::references::Reference;
use crate::books::foundation::tree::Tree;
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::books::journal::{Scope, totals};
use crate::store::group_by_position;
use crate::store::page::{KeyPart, Page, PageRequest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    IncomeSource,
    Product,
    Category,
    Partner,
    Branch,
    CostCenter,
}

#[derive(Clone)]
pub struct Row {
    /// None for the revenue that names no such record.
    pub key: Option<GlobalId>,
    pub name: String,
    pub name_ar: Option<String>,
    pub level: usize,
    /// For a category, with all below it.
    pub amounts: Vec<BookedAmount>,
    pub own_amounts: Vec<BookedAmount>,
}

pub struct Breakdown {
    pub columns: Columns,
    pub totals: Vec<BookedAmount>,
    /// Categories as their tree has them, and others largest first. The unassigned row is last.
    rows: Vec<Row>,
}

type Sums = HashMap<AnyId, Vec<BookedAmount>>;

impl Breakdown {
    pub async fn load(snapshot: &Snapshot, by: Dimension, columns: Columns) -> Result<Self> {
        snapshot.require_view(Area::Reports)?;
        let mut totals = columns.zeros();
        let mut unassigned = columns.zeros();
        let mut sums = Sums::new();
        for sum in sum_lines(snapshot, by, &columns).await? {
            let amounts = match sum.key {
                Some(key) => sums.entry(key).or_insert_with(|| columns.zeros()),
                None => &mut unassigned,
            };
            let index = usize::try_from(sum.column_index).unwrap_or_default();
            amounts[index] -= sum.movement.net();
            totals[index] -= sum.movement.net();
        }
        let mut rows = match by {
            Dimension::IncomeSource => ranked::<income_source::Model>(snapshot, sums).await?,
            Dimension::Product => ranked::<product::Model>(snapshot, sums).await?,
            Dimension::Category => rolled_up(&*Tree::shared(snapshot).await?, &sums, &columns),
            Dimension::Partner => ranked::<partner::Model>(snapshot, sums).await?,
            Dimension::Branch => ranked::<branch::Model>(snapshot, sums).await?,
            Dimension::CostCenter => ranked::<cost_center::Model>(snapshot, sums).await?,
        };
        if unassigned.iter().any(|amount| !amount.is_zero()) {
            let name = "Unassigned".to_owned();
            let name_ar = Some("غير محدد".to_owned());
            rows.push(Row {
                key: None,
                name,
                name_ar,
                level: 1,
                amounts: unassigned.clone(),
                own_amounts: unassigned,
            });
        }
        Ok(Self {
            columns,
            totals,
            rows,
        })
    }

    pub fn rows(&self, snapshot: &Snapshot, request: &PageRequest) -> Result<Page<Row>> {
        let keyed = self
            .rows
            .iter()
            .zip(0..)
            .map(|(row, position)| (vec![KeyPart::Number(position)], row.clone()));
        Ok(snapshot
            .session
            .page_of("revenue", keyed.collect(), request)?)
    }
}

#[derive(FromQueryResult)]
struct KeyedSum {
    key: Option<AnyId>,
    column_index: i64,
    #[sea_orm(nested)]
    movement: Movement,
}

async fn sum_lines(snapshot: &Snapshot, by: Dimension, columns: &Columns) -> Result<Vec<KeyedSum>> {
    let key = match by {
        Dimension::IncomeSource => Column::IncomeSourceId,
        Dimension::Product => Column::ProductId,
        Dimension::Category => Column::CategoryId,
        Dimension::Partner => Column::PartnerId,
        Dimension::Branch => Column::BranchId,
        Dimension::CostCenter => Column::CostCenterId,
    };
    let mut accounts = snapshot.session.query::<account::Model>();
    accounts
        .column(account::Column::Id)
        .and_where(account::Column::Classification.eq(Classification::Revenue));
    let mut query = snapshot.session.query::<journal_line::Model>();
    query.expr_as(Expr::col(key), "key").expr_as(
        columns.index_in_sql(&Expr::col(Column::Date)),
        "column_index",
    );
    totals::select_movement(&mut query)
        .cond_where(filters::dated::<journal_line::Model>(columns.whole.range()))
        .and_where(Column::AccountId.in_subquery(accounts))
        .cond_where(Scope::default().without_closing().lines(snapshot))
        .add_group_by(group_by_position(2));
    Ok(snapshot.session.rows(&query).await?)
}

fn row<M: Reference>(record: &M, amounts: Vec<BookedAmount>) -> Row {
    Row {
        key: Some(record.global_id()),
        name: record.name().to_owned(),
        name_ar: record.name_ar().clone(),
        level: 1,
        own_amounts: amounts.clone(),
        amounts,
    }
}

async fn ranked<M: Reference>(snapshot: &Snapshot, sums: Sums) -> Result<Vec<Row>> {
    let records: HashMap<M::Id, M> = snapshot
        .by_id(Vec::from_iter(sums.keys().map(|key| key.of_kind())))
        .await?;
    let mut rows: Vec<Row> = sums
        .into_iter()
        .filter_map(|(key, amounts)| Some(row(records.get(&key.of_kind())?, amounts)))
        .collect();
    rows.sort_by_cached_key(|row| {
        (
            -row.amounts.iter().sum::<BookedAmount>(),
            row.key.map(|key| key.record),
        )
    });
    Ok(rows)
}

fn rolled_up(tree: &Tree<category::Model>, own: &Sums, columns: &Columns) -> Vec<Row> {
    let mut all = Sums::new();
    for (&category, amounts) in own {
        for above in tree.lineage(category.of_kind()) {
            let sums = all.entry(above.id.any()).or_insert_with(|| columns.zeros());
            sums.iter_mut()
                .zip(amounts)
                .for_each(|(sum, amount)| *sum += *amount);
        }
    }
    let of_category = |category: &std::sync::Arc<category::Model>| {
        Some(Row {
            level: tree.level(category.id),
            own_amounts: own
                .get(&category.id.any())
                .cloned()
                .unwrap_or_else(|| columns.zeros()),
            ..row(category.as_ref(), all.remove(&category.id.any())?)
        })
    };
    tree.below(None)
        .into_iter()
        .filter_map(of_category)
        .collect()
}
