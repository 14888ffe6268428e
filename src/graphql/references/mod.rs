//! The reference records. Each kind has its own fields, and all have the same root fields.

#[macro_use]
mod operations;

mod bank_accounts;
mod branches;
mod categories;
mod cost_centers;
mod income_sources;
mod partners;
mod pay_codes;
mod pay_types;
mod payment_terms;
mod products;
mod shared;
mod tax_rates;

use async_graphql::MergedObject;
pub use shared::ReferenceOrder;

#[derive(Default, MergedObject)]
pub struct ReferenceQuery(
    partners::PartnerQuery,
    tax_rates::TaxRateQuery,
    categories::CategoryQuery,
    categories::CategoryTreeQuery,
    branches::BranchQuery,
    cost_centers::CostCenterQuery,
    bank_accounts::BankAccountQuery,
    income_sources::IncomeSourceQuery,
    products::ProductQuery,
    pay_codes::PayCodeQuery,
    pay_types::PayTypeQuery,
    payment_terms::PaymentTermQuery,
);

#[derive(Default, MergedObject)]
pub struct ReferenceMutation(
    partners::PartnerMutation,
    tax_rates::TaxRateMutation,
    categories::CategoryMutation,
    branches::BranchMutation,
    cost_centers::CostCenterMutation,
    bank_accounts::BankAccountMutation,
    income_sources::IncomeSourceMutation,
    products::ProductMutation,
    pay_codes::PayCodeMutation,
    pay_types::PayTypeMutation,
    payment_terms::PaymentTermMutation,
);
