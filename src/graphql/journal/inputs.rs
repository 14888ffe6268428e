//! The inputs that write and find entries and lines.

use super::entry::{JournalEntryOrigin, JournalEntryStatus};
use crate::books::foundation::numbering;
use crate::books::journal::list;
use crate::books::manual_entries;
use crate::graphql::prelude::*;

record_inputs! {
    /// A new journal entry.
    JournalEntryCreateInput,
    /// Changes to a draft entry.
    JournalEntryUpdateInput = manual_entries::Fields;
    required {
        /// The accounting date.
        date: Date,
        /// What the entry is for, in English.
        description: String,
        /// All of its lines, in order: at most 5,000.
        lines: Vec<JournalLineInput>,
    }
    optional {
        /// What the entry is for, in Arabic.
        description_ar: String,
        /// The number of an outside document.
        reference: String,
        /// A remark, which may still change after posting.
        note: String,
        /// The ISO 4217 code of the currency of its amounts. With none, the company's.
        currency: String,
        /// The price of one unit of that currency in the company's. With none, the latest rate on or
        /// before its date.
        exchange_rate: Decimal,
    }
}

record_inputs! {
    /// A new line: either a debit or a credit.
    JournalLineInput,
    /// Changes to a line of a draft.
    JournalLineUpdateInput = manual_entries::LineFields;
    required {
        /// An active detail account.
        account_id: ID,
    }
    optional {
        /// The amount to debit, in the entry's currency.
        debit: Decimal,
        /// The amount to credit, in the entry's currency.
        credit: Decimal,
        /// In an entry in the company's currency, the foreign currency of this one line.
        currency: String,
        /// What its debit or credit is in that currency, above zero.
        foreign_amount: Decimal,
        /// The partner concerned. A receivable or payable account needs one.
        partner_id: ID,
        /// When a receivable or payable falls due.
        due_date: Date,
        /// The branch concerned.
        branch_id: ID,
        /// The cost center concerned.
        cost_center_id: ID,
        /// What the line is for.
        description: String,
    }
}

input! {
    /// Conditions on entries. Those on account, partner, branch and cost center are met by one line.
    JournalEntryFilter = list::EntryFilter {
        /// Words in the descriptions, reference or number.
        search: Option<String>,
        /// Part of the number.
        number: Option<String>,
        /// Dated on or after this.
        from: Option<Date>,
        /// Dated on or before this.
        to: Option<Date>,
        /// Any of these statuses.
        status: Option<Vec<JournalEntryStatus>>,
        /// Whether debits equal credits. Only a draft can be unbalanced.
        is_balanced: Option<bool>,
        /// Any of these origins.
        origin: Option<Vec<JournalEntryOrigin>>,
        /// Posted by this document, reversals included.
        source_id: Option<ID>,
        /// With a line in this currency.
        currency: Option<String>,
        /// Posted after this instant. With `from` and `to`, what has changed that period since a
        /// report's `knownAt`.
        posted_after: Option<DateTime>,
        /// With a line on this account or one below it.
        account_id: Option<ID>,
        /// With a line for this partner.
        partner_id: Option<ID>,
        /// With a line for this branch.
        branch_id: Option<ID>,
        /// With a line for this cost center.
        cost_center_id: Option<ID>,
    }
}

input! {
    /// Conditions on lines.
    JournalLineFilter = list::LineFilter {
        /// Dated on or after this.
        from: Option<Date>,
        /// Dated on or before this.
        to: Option<Date>,
        /// Of entries with any of these statuses. With none given, posted lines only.
        status: Option<Vec<JournalEntryStatus>>,
        /// Of this entry.
        entry_id: Option<ID>,
        /// In this currency.
        currency: Option<String>,
        /// Posted after this instant.
        posted_after: Option<DateTime>,
        /// Posted by this instant.
        known_at: Option<DateTime>,
        /// On this account or one below it.
        account_id: Option<ID>,
        /// For this partner.
        partner_id: Option<ID>,
        /// For this branch.
        branch_id: Option<ID>,
        /// For this cost center.
        cost_center_id: Option<ID>,
    }
}

enumeration! {
    /// The order of a list of numbered records. One with no number yet counts as the highest.
    DocumentOrder = numbering::Order {
        /// Oldest date first, then by number.
        DateAsc,
        /// Latest date first, then by number. The default.
        DateDesc,
        /// Lowest number first.
        NumberAsc,
        /// Highest number first.
        NumberDesc,
    }
}

enumeration! {
    /// The order of a list of lines.
    JournalLineOrder = list::LineOrder {
        /// By date, entry number and place in the entry. The default.
        DateAsc,
        /// The reverse.
        DateDesc,
    }
}
