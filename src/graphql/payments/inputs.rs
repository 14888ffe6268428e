//! The inputs that record and find payments.

use super::payment::{PaymentDirection, PaymentStatus};
use crate::books::payments;
use crate::graphql::open_items::AllocationInput;
use crate::graphql::prelude::*;
use crate::graphql::receivables::PartnerSide;

input! {
    /// A payment to post. What it does not allocate stays unapplied, as an advance or overpayment.
    PaymentRecordInput = payments::Fields {
        /// Which way the money moves.
        #[graphql(default_with = "PaymentDirection::Received")]
        direction: PaymentDirection,
        /// The side of the partner. With none, that of what it settles, else receivable if received
        /// and payable if paid. A customer's refund is `PAID` on the `RECEIVABLE` side.
        side: Option<PartnerSide>,
        /// Who pays or is paid.
        partner_id: ID,
        /// The accounting date.
        date: Date,
        /// What it takes off the partner's balance, before any tax withheld and any fee.
        amount: Decimal,
        /// The cash or bank account.
        account_id: ID,
        /// The ISO 4217 code of the currency of its amounts. With none, the company's.
        currency: Option<String>,
        /// The price of one unit of that currency in the company's. With none, the latest rate on or
        /// before its date.
        exchange_rate: Option<Decimal>,
        /// What the account moved by in its own currency, where that is not the payment's. An account
        /// that is held to another currency needs it.
        account_amount: Option<Decimal>,
        /// What it settles, on its own date or the item's if that is later. An item on its own side, such as a
        /// credit note on a receipt, adds to what it can settle.
        allocations: Option<Vec<AllocationInput>>,
        /// Whether to settle the partner's oldest items first, in place of `allocations`.
        allocate_oldest_first: Option<bool>,
        /// The receivable or payable account for what is unapplied, in place of the partner's or the default.
        partner_account_id: Option<ID>,
        /// The part of the amount that the payer withheld as tax.
        withheld_amount: Option<Decimal>,
        /// The account for that tax, in place of the company's default.
        withheld_account_id: Option<ID>,
        /// The bank's fee, which the company bears: less is received, or more is paid.
        fee_amount: Option<Decimal>,
        /// The account for that fee, in place of the company's default.
        fee_account_id: Option<ID>,
        /// How it is paid.
        pay_type_id: Option<ID>,
        /// The check's or the transfer's number.
        reference: Option<String>,
        /// What it is for, in English.
        description: Option<String>,
        /// What it is for, in Arabic.
        description_ar: Option<String>,
        /// The branch.
        branch_id: Option<ID>,
        /// The cost center.
        cost_center_id: Option<ID>,
    }
}

input! {
    /// Conditions on payments.
    PaymentFilter = payments::Filter {
        /// Words in the number, reference or descriptions.
        search: Option<String>,
        /// Received or paid.
        direction: Option<PaymentDirection>,
        /// Any of these statuses.
        status: Option<Vec<PaymentStatus>>,
        /// Of this partner.
        partner_id: Option<ID>,
        /// Through this cash or bank account.
        account_id: Option<ID>,
        /// Whether part of it settles nothing yet.
        has_unapplied_amount: Option<bool>,
        /// Dated on or after this.
        from: Option<Date>,
        /// Dated on or before this.
        to: Option<Date>,
    }
}
