//! The inputs that write and find invoices.

use async_graphql::MaybeUndefined;

use super::enums::{InvoiceKind, InvoiceStatus};
use crate::books::invoices;
use crate::graphql::prelude::*;
use crate::graphql::recognition::RecognitionInput;

record_inputs! {
    /// A new invoice, credit note, bill or vendor credit.
    InvoiceCreateInput,
    /// Changes to a draft invoice.
    InvoiceUpdateInput = invoices::Fields;
    required {
        /// The accounting date.
        date: Date,
        /// All of its lines, in order: from 1 to 5,000.
        lines: Vec<InvoiceLineInput>,
    }
    optional {
        /// The customer or supplier. With none, it is paid in cash and needs a `customerName`.
        partner_id: ID,
        /// Who a cash sale is to, or a cash purchase is from.
        customer_name: String,
        /// The customer's reference, or on a bill the vendor's own number, which must not repeat in a calendar year.
        reference: String,
        /// When it falls due. With none, the payment terms decide, else it is due on its date. Only a bill may
        /// fall due before that.
        due_date: Date,
        /// The ISO 4217 code of the currency of its amounts. With none, the company's.
        currency: String,
        /// The price of one unit of that currency in the company's. With none, the latest rate on or
        /// before its date.
        exchange_rate: Decimal,
        /// The terms that give its due date. They are the partner's unless given.
        payment_term_id: ID,
        /// The stream of income that a sale belongs to.
        income_source_id: ID,
        /// How it is to be paid.
        pay_type_id: ID,
        /// What it is for, in English.
        description: String,
        /// What it is for, in Arabic.
        description_ar: String,
        /// Remarks.
        notes: String,
        /// A discount on the whole document, spread over its lines.
        discount_amount: Decimal,
        /// The same as a percentage, in place of an amount.
        discount_percent: Decimal,
        /// The account for lines that get none from themselves, their pay code, product or category.
        account_id: ID,
        /// The receivable or payable account, in place of the partner's or the default.
        partner_account_id: ID,
        /// The account with the role `CASH` that pays it on the spot, even when it has a partner.
        cash_account_id: ID,
        /// The branch, for lines that name none.
        branch_id: ID,
        /// The cost center, for lines that name none.
        cost_center_id: ID,
    }
    defaulted {
        /// Whether prices and discounts include tax.
        prices_include_tax: bool = "false",
    }
    at_creation {
        /// Which way it posts.
        #[graphql(default_with = "InvoiceKind::SalesInvoice")]
        kind: InvoiceKind,
    }
}

input! {
    /// A line of an invoice. What is not given comes from its product.
    InvoiceLineInput = invoices::LineFields {
        /// The product or service.
        product_id: Option<ID>,
        /// The kind of charge, whose account comes before the product's.
        pay_code_id: Option<ID>,
        /// What it is. With none, the name of the product or pay code.
        description: Option<String>,
        /// With up to six decimals, and 1 unless given. It may be negative.
        quantity: Option<Decimal>,
        /// With up to six decimals. It may be negative.
        unit_price: Option<Decimal>,
        /// A discount on the whole line.
        discount_amount: Option<Decimal>,
        /// The same as a percentage, in place of an amount.
        discount_percent: Option<Decimal>,
        /// The tax. Omitted, it is the product's; null means no tax.
        tax_rate_id: MaybeUndefined<ID>,
        /// The account for its net amount, before any other choice.
        account_id: Option<ID>,
        /// The account for its tax, before any other choice.
        tax_account_id: Option<ID>,
        /// The branch, in place of the invoice's.
        branch_id: Option<ID>,
        /// The cost center, in place of the invoice's.
        cost_center_id: Option<ID>,
        /// The first day of the service that it bills.
        service_start: Option<Date>,
        /// The last day of that service.
        service_end: Option<Date>,
        /// How a sale is earned. Omitted, it is the product's; null means when it is posted.
        recognition: MaybeUndefined<RecognitionInput>,
        /// An approved accrual that it bills. Only a difference then goes to revenue.
        accrued_revenue_id: Option<ID>,
        /// How much of that accrual it clears, in the company's currency.
        /// With none, its net amount or what is left, if less.
        accrued_amount: Option<Decimal>,
    }
}

input! {
    /// A credit against an invoice or bill.
    InvoiceCreditInput = invoices::Credit {
        /// The accounting date, no earlier than the invoice's.
        date: Date,
        /// What to credit. With none, all that is left.
        lines: Option<Vec<InvoiceCreditLineInput>>,
        /// The customer's reference, or the vendor's own number for its credit.
        reference: Option<String>,
        /// Why, in English.
        description: Option<String>,
        /// Why, in Arabic.
        description_ar: Option<String>,
    }
}

input! {
    /// A quantity, a net amount, or with neither all that is left of the line.
    InvoiceCreditLineInput = invoices::CreditLine {
        /// A line of the invoice.
        line_id: ID,
        /// How much of its quantity to credit, with the line's own sign.
        quantity: Option<Decimal>,
        /// How much of its net amount to credit, with the line's own sign. Its share of tax is added.
        net: Option<Decimal>,
    }
}

input! {
    /// Conditions on invoices.
    InvoiceFilter = invoices::Filter {
        /// Words in the number, reference, customer name or descriptions.
        search: Option<String>,
        /// Any of these kinds.
        kind: Option<Vec<InvoiceKind>>,
        /// Any of these statuses.
        status: Option<Vec<InvoiceStatus>>,
        /// Of this partner.
        partner_id: Option<ID>,
        /// With a line for this product.
        product_id: Option<ID>,
        /// Made by this contract.
        contract_id: Option<ID>,
        /// From this income source.
        income_source_id: Option<ID>,
        /// With this pay type.
        pay_type_id: Option<ID>,
        /// Of this branch.
        branch_id: Option<ID>,
        /// Of this cost center.
        cost_center_id: Option<ID>,
        /// That names or has posted to this account.
        account_id: Option<ID>,
        /// Dated on or after this.
        from: Option<Date>,
        /// Dated on or before this.
        to: Option<Date>,
        /// Due on or before this.
        due_by: Option<Date>,
    }
}
