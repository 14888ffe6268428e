//! A stored record as the schema shows it, and the fields that many kinds share.

use std::sync::Arc;

use async_graphql::{Context, Object};
use values::instant::Instant;

use super::runtime::{List, Resolve};
use super::scalars::DateTime;
use crate::books::foundation::{Record, Result};

pub struct Stored<M>(pub Arc<M>);

pub type Account = Stored<entity::account::Model>;
pub type Allocation = Stored<entity::allocation::Model>;
pub type AuditEvent = Stored<entity::audit_event::Model>;
pub type BankAccount = Stored<entity::bank_account::Model>;
pub type Branch = Stored<entity::branch::Model>;
pub type Category = Stored<entity::category::Model>;
pub type Company = Stored<entity::company::Model>;
pub type Contract = Stored<entity::contract::Model>;
pub type ContractLine = Stored<entity::contract_line::Model>;
pub type CostCenter = Stored<entity::cost_center::Model>;
pub type ExchangeRate = Stored<entity::exchange_rate::Model>;
pub type IncomeSource = Stored<entity::income_source::Model>;
pub type Invoice = Stored<entity::invoice::Model>;
pub type InvoiceLine = Stored<entity::invoice_line::Model>;
pub type JournalEntry = Stored<entity::journal_entry::Model>;
pub type JournalLine = Stored<entity::journal_line::Model>;
pub type Partner = Stored<entity::partner::Model>;
pub type PayCode = Stored<entity::pay_code::Model>;
pub type PayType = Stored<entity::pay_type::Model>;
pub type Payment = Stored<entity::payment::Model>;
pub type PaymentTerm = Stored<entity::payment_term::Model>;
pub type Product = Stored<entity::product::Model>;
pub type RecognitionSlice = Stored<entity::recognition_slice::Model>;
pub type Revenue = Stored<entity::revenue::Model>;
pub type RevenueSchedule = Stored<entity::revenue_schedule::Model>;
pub type TaxRate = Stored<entity::tax_rate::Model>;
pub type User = Stored<entity::user::Model>;

impl<M: Record> From<M> for Stored<M> {
    fn from(record: M) -> Self {
        Self(Arc::new(record))
    }
}

impl<M: Record> From<Arc<M>> for Stored<M> {
    fn from(record: Arc<M>) -> Self {
        Self(record)
    }
}

impl<M: Record> Stored<M> {
    pub fn all<'a>(records: impl IntoIterator<Item = &'a Arc<M>>) -> List<Self> {
        records.into_iter().cloned().map(Self).collect()
    }

    /// The record, for a field that needs the permission to view its kind.
    pub fn authorized(&self, ctx: &Context<'_>) -> Result<&M> {
        ctx.caller().actor.inspect(&self.0)
    }

    /// Such a field that may be null.
    pub fn detail<'a, T>(
        &'a self,
        ctx: &Context<'_>,
        field: impl FnOnce(&'a M) -> Option<T>,
    ) -> Option<Result<T>> {
        self.authorized(ctx).map(field).transpose()
    }

    /// Such a field that points to another record.
    pub async fn linked<N: Record>(
        &self,
        ctx: &Context<'_>,
        id: impl FnOnce(&M) -> Option<N::Id>,
    ) -> Option<Result<Stored<N>>> {
        match self.authorized(ctx).map(id) {
            Ok(id) => ctx.optional(id).await,
            Err(error) => Some(Err(error)),
        }
    }
}

/// A name in English and Arabic.
pub struct Names<'a>(pub &'a str, pub &'a Option<String>);

#[Object]
impl Names<'_> {
    /// The name in the request's `Accept-Language`, else in English.
    async fn name(&self, ctx: &Context<'_>) -> &str {
        ctx.caller().language.pick(self.0, self.1.as_deref())
    }

    /// The name in English.
    async fn name_en(&self) -> &str {
        self.0
    }

    /// The name in Arabic.
    async fn name_ar(&self) -> Option<&str> {
        self.1.as_deref()
    }
}

/// When a record was made and last changed, or why that may not be seen.
pub struct Stamps(pub Result<(Instant, Instant)>);

#[Object]
impl Stamps {
    /// When it was created.
    async fn created_at(&self) -> Result<DateTime> {
        self.0.clone().map(|(created, _)| DateTime(created))
    }

    /// When it last changed.
    async fn updated_at(&self) -> Result<DateTime> {
        self.0.clone().map(|(_, updated)| DateTime(updated))
    }
}

/// A version, level or month, all of which are small.
pub fn to_int(number: impl TryInto<i32>) -> i32 {
    number.try_into().unwrap_or(i32::MAX)
}
