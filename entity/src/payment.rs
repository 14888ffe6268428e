//! Money received from a partner or paid to one.

use sea_orm::entity::prelude::*;
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "payment")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: i64,
    pub direction: PaymentDirection,
    /// Whether it is paid on the receivable side, or received on the payable side.
    pub is_refund: bool,
    pub status: PaymentStatus,
    pub number: String,
    #[serde(skip)]
    pub serial: i64,
    pub date: Date,
    pub partner_id: i64,
    pub amount: i64,
    /// Null in the company's currency, as the rate is.
    pub currency: Option<String>,
    pub exchange_rate: Option<i64>,
    /// Whether the rate was given, and not taken from the company's table.
    #[serde(skip)]
    pub states_rate: bool,
    pub account_id: i64,
    pub withheld_amount: i64,
    pub withheld_account_id: Option<i64>,
    pub fee_amount: i64,
    pub fee_account_id: Option<i64>,
    pub pay_type_id: Option<i64>,
    pub reference: Option<String>,
    pub description: Option<String>,
    pub description_ar: Option<String>,
    pub branch_id: Option<i64>,
    pub cost_center_id: Option<i64>,
    pub journal_entry_id: i64,
    #[serde(skip)]
    pub search_text: String,
    pub created_by: i64,
    pub cancelled_by: Option<i64>,
    pub cancelled_at: Option<i64>,
    #[serde(skip)]
    pub created_at: i64,
    #[serde(skip)]
    pub updated_at: i64,
}

stored_enum!(PaymentDirection { Received, Paid });

stored_enum!(PaymentStatus { Posted, Cancelled });

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
