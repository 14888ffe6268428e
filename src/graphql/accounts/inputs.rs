//! The inputs that create, update and find accounts.

use super::enums::*;
use crate::books::chart;
use crate::graphql::prelude::*;

record_inputs! {
    /// A new account.
    AccountCreateInput,
    /// Changes to an account.
    AccountUpdateInput = chart::Fields;
    required {
        /// The name in English.
        name: String,
    }
    optional {
        /// Unique in the company, such as `1101` or `1000/100/10`. A new account with none gets the
        /// next under its parent.
        code: String,
        /// The name in Arabic.
        name_ar: String,
        /// What the account is for, in English.
        description: String,
        /// What the account is for, in Arabic.
        description_ar: String,
        /// Needed for a root. Any other account has its parent's.
        classification: Classification,
        /// Follows the classification unless given, as for a contra account.
        nature: Nature,
        /// A new account is `DETAIL` unless given.
        account_type: AccountType,
        /// A new account is `ACTIVE` unless given.
        status: AccountStatus,
        /// An account has its parent's role, if that has one.
        role: AccountRole,
        /// Where it and all below it stand in the cash flow statement. With none, as its parent does.
        cash_flow_class: CashFlowClass,
        /// Holds an asset or liability, such as a bank's, to one currency. In a foreign one it is revalued.
        currency: String,
    }
    at_creation {
        /// The account to go under. With none, the account is a root.
        parent_id: Option<ID>,
    }
}

input! {
    /// Conditions on accounts.
    AccountFilter = chart::Filter {
        /// Words in the code or either name.
        search: Option<String>,
        /// Part of the code.
        code: Option<String>,
        /// Words in either name.
        name: Option<String>,
        /// Words in either description.
        description: Option<String>,
        /// Any of these classifications.
        classification: Option<Vec<Classification>>,
        /// Headers or detail accounts.
        account_type: Option<AccountType>,
        /// Any of these statuses.
        status: Option<Vec<AccountStatus>>,
        /// Any of these roles.
        role: Option<Vec<AccountRole>>,
        /// Balance-sheet or income-statement accounts.
        kind: Option<AccountKind>,
        /// Roots or sub-accounts.
        scope: Option<AccountScope>,
        /// The children of this account.
        parent_id: Option<ID>,
    }
}
