//! The price of one unit of a foreign currency, from a date on.

use sea_orm::entity::prelude::*;
use serde::Serialize;
use values::exchange::Rate;
use values::id::{CompanyId, ExchangeRateId};
use values::instant::Instant;

#[derive(Clone, Debug, Default, PartialEq, Eq, DeriveEntityModel, Serialize)]
#[sea_orm(table_name = "exchange_rate")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    #[serde(skip)]
    pub id: ExchangeRateId,
    pub currency: String,
    pub date: Date,

    pub exchange_rate: Rate,
    #[serde(skip)]
    pub created_at: Instant,
    #[serde(skip)]
    pub updated_at: Instant,
}

relations! {}

impl ActiveModelBehavior for ActiveModel {}
