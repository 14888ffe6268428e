//! The inputs that write and find contracts.

use async_graphql::MaybeUndefined;

use super::contract::{BillingCycle, ContractStatus};
use crate::books::contracts;
use crate::graphql::prelude::*;
use crate::graphql::recognition::RecognitionInput;

record_inputs! {
    /// A new contract.
    ContractCreateInput,
    /// Changes to a contract. Its start, cycle and lines can change only until it is first billed.
    ContractUpdateInput = contracts::Fields;
    required {
        /// The name in English, which its invoices repeat.
        name: String,
        /// The customer.
        partner_id: ID,
        /// How often it is billed.
        cycle: BillingCycle,
        /// Its first day. Every period from then on is billed.
        start_date: Date,
        /// What it bills for a whole period.
        lines: Vec<ContractLineInput>,
    }
    optional {
        /// The name in Arabic.
        name_ar: String,
        /// Its last day. A period that this cuts short is billed by the day.
        end_date: Date,
        /// The customer's reference, which its invoices repeat.
        reference: String,
        /// Remarks.
        notes: String,
        /// The stream of income that it belongs to.
        income_source_id: ID,
        /// The terms of its invoices, in place of the partner's.
        payment_term_id: ID,
        /// The branch of its invoices.
        branch_id: ID,
        /// The cost center of its invoices.
        cost_center_id: ID,
    }
    defaulted {
        /// Whether a billing run posts its invoices. Writing such a contract also needs
        /// `accounting.invoices.post`.
        posts_invoices: bool = "false",
        /// Whether its prices include tax.
        prices_include_tax: bool = "false",
    }
}

input! {
    /// A line of a contract. What is not given comes from its product as that stands now.
    ContractLineInput = contracts::LineFields {
        /// The product or service.
        product_id: Option<ID>,
        /// The kind of charge, whose account comes before the product's.
        pay_code_id: Option<ID>,
        /// What it is. With none, the name of the product or pay code.
        description: Option<String>,
        /// With up to six decimals, and 1 unless given.
        quantity: Option<Decimal>,
        /// The price of one for a whole period, with up to six decimals.
        unit_price: Option<Decimal>,
        /// A discount, as a percentage.
        discount_percent: Option<Decimal>,
        /// The tax. Omitted, it is the product's; null means no tax.
        tax_rate_id: MaybeUndefined<ID>,
        /// The account for its net amount, before any other choice.
        account_id: Option<ID>,
        /// How it is earned over each period: a method alone. Omitted, it is the product's.
        recognition: MaybeUndefined<RecognitionInput>,
    }
}

input! {
    /// Conditions on contracts.
    ContractFilter = contracts::Filter {
        /// Words in either name or the reference.
        search: Option<String>,
        /// Any of these statuses.
        status: Option<Vec<ContractStatus>>,
        /// Any of these cycles.
        cycle: Option<Vec<BillingCycle>>,
        /// With this partner.
        partner_id: Option<ID>,
        /// From this income source.
        income_source_id: Option<ID>,
        /// Of this branch.
        branch_id: Option<ID>,
    }
}
