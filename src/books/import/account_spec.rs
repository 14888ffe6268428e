//! An account as a file names or describes it.

use entity::account::{AccountRole, CashFlowClass, Classification, Nature};
use entity::default_account::AccountPurpose;

/// What a type, such as "Bank", tells of an account.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AccountKind {
    pub classification: Option<Classification>,
    pub role: Option<AccountRole>,
    pub cash_flow_class: Option<CashFlowClass>,
    pub nature: Option<Nature>,
    /// The default that it could be.
    pub purpose: Option<AccountPurpose>,
}

/// What a file leaves out is empty.
#[derive(Clone, Debug, Default)]
pub struct AccountSpec {
    /// The first row that has it.
    pub row: usize,
    pub code: String,
    /// A cell that holds a code or a path, as in the plain layout.
    pub code_or_path: String,
    /// The names from the root down to its own.
    pub path: Vec<String>,
    /// The code of each of those above it, as far as the file gives them.
    pub codes_above: Vec<String>,
    pub name_ar: String,
    /// The code or the name of its parent.
    pub parent: String,
    pub kind: AccountKind,
    /// That of the heading that it stands under. It counts where its type gives none.
    pub section: Option<Classification>,
    /// Whether its code is of a national chart, and so tells nothing by the company's codes.
    pub is_of_another_chart: bool,
    /// The one that it is held to.
    pub currency: String,
    /// The foreign currency that all of its lines are in.
    pub currency_of_lines: String,
    pub is_group: bool,
    pub description: String,
    pub description_ar: String,
}

impl AccountSpec {
    pub(super) fn name(&self) -> &str {
        self.path.last().unwrap_or(&self.code)
    }

    /// As a message names it.
    pub fn label(&self) -> String {
        match self.code_or_path.is_empty() {
            true => format!("{} {}", self.code, self.path.join(":"))
                .trim()
                .to_owned(),
            false => self.code_or_path.clone(),
        }
    }

    /// The code that it has or looks like.
    pub fn own_code(&self) -> Option<&str> {
        let looks_like_one = self
            .code_or_path
            .chars()
            .all(|letter| letter.is_ascii_digit() || "/-.".contains(letter));
        let code = if self.code.is_empty() && looks_like_one {
            &self.code_or_path
        } else {
            &self.code
        };
        Some(code.as_str()).filter(|code| !code.is_empty())
    }
}
