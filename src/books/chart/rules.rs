//! What an account is, and the rules that hold for new and changed accounts alike.

use entity::account::{
    AccountRole, AccountStatus, AccountType, CashFlowClass, Classification, Model, Nature,
};
use values::amount::{Amount, Unit};
use values::currency::Currency;
use values::global_id::GivenId;
use values::movement::Movement;
use values::patch::Patch;

use super::Chart;
use crate::books::foundation::form::{CODE, LINE, PARAGRAPH, account_label, in_words};
use crate::books::foundation::{Code, Form};

#[derive(Clone, Default)]
pub struct Fields {
    pub code: Patch<String>,
    pub name: Patch<String>,
    pub name_ar: Patch<String>,
    pub description: Patch<String>,
    pub description_ar: Patch<String>,
    /// Read only when the account is made. After that it moves.
    pub parent_id: Patch<GivenId>,
    pub classification: Patch<Classification>,
    pub nature: Patch<Nature>,
    pub account_type: Patch<AccountType>,
    pub status: Patch<AccountStatus>,
    pub role: Patch<AccountRole>,
    pub cash_flow_class: Patch<CashFlowClass>,
    pub currency: Patch<String>,
}

impl Fields {
    /// Copies all but the parent onto an account.
    pub(super) fn apply(self, account: &mut Model, form: &mut Form) {
        form.text("code", self.code, &mut account.code, CODE);
        form.text("name", self.name, &mut account.name, LINE);
        form.optional_text("nameAr", self.name_ar, &mut account.name_ar, LINE);
        form.optional_text(
            "description",
            self.description,
            &mut account.description,
            PARAGRAPH,
        );
        form.optional_text(
            "descriptionAr",
            self.description_ar,
            &mut account.description_ar,
            PARAGRAPH,
        );
        let classification_before = account.classification;
        form.set(
            "classification",
            self.classification,
            &mut account.classification,
        );
        if account.classification != classification_before {
            account.nature = usual_nature(account.classification);
        }
        form.set("nature", self.nature, &mut account.nature);
        form.set("accountType", self.account_type, &mut account.account_type);
        form.set("status", self.status, &mut account.status);
        self.role.apply(&mut account.role);
        self.cash_flow_class.apply(&mut account.cash_flow_class);
        form.optional_text("currency", self.currency, &mut account.currency, CODE);
        if let Some(code) = &mut account.currency {
            match Currency::parse(code) {
                None => form.refuse(
                    Code::Invalid,
                    "currency",
                    format!("{code} is not an ISO 4217 currency, such as USD."),
                ),
                Some(_)
                    if !matches!(
                        account.classification,
                        Classification::Assets | Classification::Liabilities
                    ) =>
                {
                    form.refuse(
                        Code::Invalid,
                        "currency",
                        "Only an asset or a liability is held to a currency.",
                    )
                }
                Some(currency) => *code = currency.code.to_owned(),
            }
        }
    }
}

/// The statement that an account belongs on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statement {
    BalanceSheet,
    IncomeStatement,
}

pub fn statement_of(classification: Classification) -> Statement {
    match classification {
        Classification::Revenue | Classification::Expenses => Statement::IncomeStatement,
        _ => Statement::BalanceSheet,
    }
}

/// An account's own class, else that of the nearest one above it. Failing that, equity is financing
/// and the rest operating. Cash has none, since it is what flows.
pub fn cash_flow_class(chart: &Chart, account: &Model) -> Option<CashFlowClass> {
    let usual = match account.classification {
        Classification::Equity => CashFlowClass::Financing,
        _ => CashFlowClass::Operating,
    };
    let set = chart
        .lineage(account.id)
        .find_map(|above| above.cash_flow_class);
    (account.role != Some(AccountRole::Cash)).then_some(set.unwrap_or(usual))
}

/// The nature of all but contra accounts.
pub(super) fn usual_nature(classification: Classification) -> Nature {
    match classification {
        Classification::Assets | Classification::Expenses => Nature::Debit,
        _ => Nature::Credit,
    }
}

/// A balance that is positive on the side of `nature`.
pub fn signed<U: Unit>(nature: Nature, movement: Movement<U>) -> Amount<U> {
    match nature {
        Nature::Debit => movement.net(),
        Nature::Credit => -movement.net(),
    }
}

/// Whether an account of a classification may have a role.
pub fn role_fits(role: AccountRole, classification: Classification) -> bool {
    let mut form = Form::default();
    check_fit(
        &Model {
            role: Some(role),
            classification,
            ..Model::default()
        },
        None,
        &mut form,
    );
    form.is_clean()
}

/// Refuses a classification or role that does not go with the parent's, or with each other.
pub(super) fn check_fit(account: &Model, parent: Option<&Model>, form: &mut Form) {
    if let Some(parent) = parent {
        let name = account_label(parent);
        if parent.classification != account.classification {
            let message = format!(
                "{name} is under {}, and so is every account below it.",
                in_words(parent.classification)
            );
            form.refuse(Code::Invalid, "classification", message);
        }
        if let Some(role) = parent.role.filter(|_| parent.role != account.role) {
            let message = format!(
                "{name} is a {} account, and so is every account below it.",
                in_words(role)
            );
            form.refuse(Code::Invalid, "role", message);
        }
    }
    let (fits, home) = match account.role {
        None => return,
        Some(AccountRole::Receivable) => {
            (account.classification == Classification::Assets, "assets")
        }
        Some(AccountRole::Payable) => (
            account.classification == Classification::Liabilities,
            "liabilities",
        ),
        Some(AccountRole::Cash) => (
            matches!(
                account.classification,
                Classification::Assets | Classification::Liabilities
            ),
            "assets or liabilities",
        ),
    };
    if !fits {
        form.refuse(
            Code::Invalid,
            "role",
            format!("This role is for accounts under {home}."),
        );
    }
}

pub(super) fn refuse_taken_code(code: &str, form: &mut Form) {
    form.refuse(
        Code::Duplicate,
        "code",
        format!("Another account has the code {code}. Choose another."),
    );
}
