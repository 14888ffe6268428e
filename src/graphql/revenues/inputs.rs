//! The inputs that write and find revenues.

use super::revenue::{PaymentMethod, RevenueStatus};
use crate::books::revenues;
use crate::graphql::prelude::*;
use crate::graphql::recognition::RecognitionInput;

record_inputs! {
    /// A new revenue.
    RevenueCreateInput,
    /// Changes to a draft revenue.
    RevenueUpdateInput = revenues::Fields;
    required {
        /// The accounting date.
        date: Date,
        /// A category of revenue, which chooses the account to credit.
        category_id: ID,
        /// What was earned, in English.
        description: String,
        /// The amount before tax, above zero.
        amount: Decimal,
        /// How it was paid.
        payment_method: PaymentMethod,
        /// The account to debit, usually cash or a bank's. The company's accrued revenue account makes
        /// it an accrual, and its unearned revenue account draws on what was billed earlier.
        receiving_account_id: ID,
    }
    optional {
        /// What was earned, in Arabic.
        description_ar: String,
        /// The ISO 4217 code of the currency of its amounts. With none, the company's.
        currency: String,
        /// The price of one unit of that currency in the company's. With none, the latest rate on or
        /// before its date.
        exchange_rate: Decimal,
        /// The stream of income that it belongs to.
        income_source_id: ID,
        /// The type of revenue, in the company's own words.
        revenue_type: String,
        /// The account to credit, in place of the category's or the income source's.
        revenue_account_id: ID,
        /// The tax to add. It is computed again when this or the amount changes.
        tax_rate_id: ID,
        /// The bank account that it went to. `CHECK` and `BANK_TRANSFER` need one.
        bank_account_id: ID,
        /// The number of the check.
        check_number: String,
        /// The customer.
        partner_id: ID,
        /// The branch that earned it.
        branch_id: ID,
        /// The cost center that earned it.
        cost_center_id: ID,
        /// Remarks.
        notes: String,
        /// How it is earned. With none, when it is approved.
        recognition: RecognitionInput,
    }
}

input! {
    /// Conditions on revenues.
    RevenueFilter = revenues::Filter {
        /// Words in the number, descriptions or check number.
        search: Option<String>,
        /// Any of these statuses.
        status: Option<Vec<RevenueStatus>>,
        /// Any of these payment methods.
        payment_method: Option<Vec<PaymentMethod>>,
        /// In this category.
        category_id: Option<ID>,
        /// From this income source.
        income_source_id: Option<ID>,
        /// Of exactly this type.
        revenue_type: Option<String>,
        /// From this partner.
        partner_id: Option<ID>,
        /// Of this branch.
        branch_id: Option<ID>,
        /// Of this cost center.
        cost_center_id: Option<ID>,
        /// Dated on or after this.
        from: Option<Date>,
        /// Dated on or before this.
        to: Option<Date>,
    }
}
