//! Income recorded on one form, which posts when it is approved.

use sea_orm::entity::prelude::*;
use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "revenue")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: i64,
    pub document_number: String,
    /// Sorts revenues by number.
    #[serde(skip)]
    pub serial: i64,
    pub date: Date,
    pub status: RevenueStatus,
    pub category_id: i64,
    pub income_source_id: Option<i64>,
    pub revenue_type: Option<String>,
    pub revenue_account_id: Option<i64>,
    pub description: String,
    pub description_ar: Option<String>,
    pub amount: i64,
    pub tax_rate_id: Option<i64>,
    /// The rate that `tax_amount` was computed with, in ten-thousandths.
    pub tax_percent: Option<i64>,
    pub tax_amount: i64,
    /// Null in the company's currency, as the rate is.
    pub currency: Option<String>,
    pub exchange_rate: Option<i64>,
    /// Whether the rate was given, and not taken from the company's table.
    #[serde(skip)]
    pub states_rate: bool,
    /// The amount and the tax in the company's currency.
    #[serde(skip)]
    pub booked_amount: i64,
    #[serde(skip)]
    pub booked_tax: i64,
    pub payment_method: PaymentMethod,
    pub receiving_account_id: i64,
    pub bank_account_id: Option<i64>,
    pub check_number: Option<String>,
    pub partner_id: Option<i64>,
    pub branch_id: Option<i64>,
    pub cost_center_id: Option<i64>,
    pub notes: Option<String>,
    /// A plan, as JSON.
    pub recognition: Option<String>,
    pub journal_entry_id: Option<i64>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub version: i64,
    pub created_by: i64,
    pub approved_by: Option<i64>,
    pub approved_at: Option<i64>,
    pub cancelled_by: Option<i64>,
    pub cancelled_at: Option<i64>,
    #[serde(skip)]
    pub created_at: i64,
    #[serde(skip)]
    pub updated_at: i64,
    #[serde(skip)]
    pub deleted_at: Option<i64>,
}

stored_enum!(RevenueStatus {
    Draft,
    Approved,
    Cancelled
});

stored_enum!(PaymentMethod {
    Cash,
    Check,
    BankTransfer,
    Card,
    Mixed,
    None
});

#[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
