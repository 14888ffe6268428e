//! What was posted to an account for a branch and cost center in a period: a cache of those lines.

use sea_orm::entity::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "segment_total")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: i64,
    /// A year, month or day: 2026, 202603 or 20260315.
    #[sea_orm(primary_key, auto_increment = false)]
    pub period: i64,
    /// Zero for none, as is the cost center. Lines with neither have no row.
    #[sea_orm(primary_key, auto_increment = false)]
    pub branch_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    pub cost_center_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    pub account_id: i64,
    pub debit: i64,
    pub credit: i64,
}

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
