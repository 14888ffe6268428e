//! Which accounts a field takes.

use entity::account::{self, AccountRole, Classification};

use super::form::in_words;

/// The accounts that a field takes. All are active detail accounts.
#[derive(Clone, Copy)]
pub enum AccountRequirement {
    WithRole(AccountRole),
    /// Of one of these classifications, with any role.
    Classified(&'static [Classification]),
    /// Of one of these classifications, and neither receivable nor payable.
    WithoutPartner(&'static [Classification]),
}

impl AccountRequirement {
    pub const ANY_WITHOUT_PARTNER: Self = Self::WithoutPartner(&[
        Classification::Assets,
        Classification::Liabilities,
        Classification::Equity,
        Classification::Revenue,
        Classification::Expenses,
    ]);

    pub(in crate::books::foundation) fn unmet_by(self, account: &account::Model) -> Option<String> {
        match self {
            Self::WithRole(role) => (account.role != Some(role))
                .then(|| format!("an account with the role {}", in_words(role).to_uppercase())),
            Self::Classified(allowed) | Self::WithoutPartner(allowed)
                if !allowed.contains(&account.classification) =>
            {
                let names: Vec<String> = allowed.iter().map(in_words).collect();
                Some(format!("an account under {}", names.join(" or ")))
            }
            Self::WithoutPartner(_) if needs_partner(account.role) => {
                Some("an account that is neither receivable nor payable".to_owned())
            }
            _ => None,
        }
    }
}

/// Whether lines on an account with this role are receivables or payables.
pub fn needs_partner(role: Option<AccountRole>) -> bool {
    matches!(role, Some(AccountRole::Receivable | AccountRole::Payable))
}

/// An account as a message names it.
pub fn account_label(account: &account::Model) -> String {
    format!("Account {} ({})", account.code, account.name)
}
