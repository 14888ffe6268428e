//! A customer, a supplier or both.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::id::{AccountId, CompanyId, PartnerId, PaymentTermId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "partner")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: PartnerId,
    pub code: Option<String>,
    pub name: String,
    pub name_ar: Option<String>,
    pub is_customer: bool,
    pub is_supplier: bool,
    pub tax_number: Option<String>,
    pub email: Option<String>,
    pub phone: Option<String>,
    pub address: Option<String>,
    pub payment_term_id: Option<PaymentTermId>,
    pub receivable_account_id: Option<AccountId>,
    pub payable_account_id: Option<AccountId>,
    #[serde(skip)]
    pub search_text: String,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
    #[serde(skip)]
    pub archived_at: Option<Instant>,
}

relations! {
    PaymentTerm: PaymentTermId => payment_term,
    ReceivableAccount: ReceivableAccountId => account,
    PayableAccount: PayableAccountId => account,
}

impl ActiveModelBehavior for ActiveModel {}
