//! Settles part of a debit line with part of a credit line. Rows are only ever appended.

use sea_orm::entity::prelude::*;
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "allocation")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: i64,
    pub debit_line_id: i64,
    pub credit_line_id: i64,
    /// Negative when it undoes another.
    pub amount: i64,
    /// That of its amount and its lines. Null in the company's currency.
    pub currency: Option<String>,
    /// What it clears of each line in the company's currency.
    pub booked_debit: i64,
    pub booked_credit: i64,
    /// The entry that posted the gap between those two.
    pub difference_entry_id: Option<i64>,
    pub date: Date,
    pub undoes_id: Option<i64>,
    pub created_by: i64,
    #[serde(skip)]
    pub created_at: i64,
}

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
