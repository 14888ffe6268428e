//! The accounts that a company uses when nothing names another.

use std::collections::BTreeMap;

use entity::account::{AccountRole, Classification};
use entity::default_account::{AccountPurpose, Column, Model};
use sea_orm::{ActiveEnum, ColumnTrait, Iterable};
use values::global_id::GivenId;
use values::id::AccountId;
use values::patch::Patch;

use crate::books::foundation::audit::Change;
use crate::books::foundation::form::AccountRequirement;
use crate::books::foundation::references::Reference;
use crate::books::foundation::{Area, Code, Form, Problem, Result, Snapshot, Transaction};

/// Sets the account for a purpose, or with none clears it.
#[derive(Clone)]
pub struct DefaultAccountChoice {
    pub purpose: AccountPurpose,
    pub account_id: Option<GivenId>,
}

/// An account that a document will post to, and the setting that chose it.
#[derive(Clone, Debug)]
pub struct PostingAccount {
    pub id: AccountId,
    /// Such as "the account of the category Rent". `None` when the document names it itself.
    pub setting: Option<String>,
}

impl PostingAccount {
    pub fn named(id: AccountId) -> Self {
        Self { id, setting: None }
    }

    /// Adds to a problem with the account which setting chose it.
    pub fn blame(&self, mut problem: Problem) -> Problem {
        if let Some(setting) = &self.setting {
            problem.message.push_str(&format!(
                " It was chosen by {setting}, which you can change."
            ));
        }
        problem
    }

    /// The account that a reference record names, if it names one.
    pub fn set_on<M: Reference>(
        record: &M,
        account: impl FnOnce(&M) -> Option<AccountId>,
    ) -> Option<Self> {
        Some(Self {
            id: account(record)?,
            setting: Some(format!("the {} {}", M::KIND.noun(), record.name())),
        })
    }
}

pub struct Defaults(BTreeMap<AccountPurpose, AccountId>);

impl Defaults {
    pub async fn view(snapshot: &Snapshot) -> Result<Self> {
        snapshot.require_view(Area::Company)?;
        Self::load(snapshot).await
    }

    pub(in crate::books) async fn load(snapshot: &Snapshot) -> Result<Self> {
        let rows = snapshot
            .session
            .all(snapshot.session.select::<Model>())
            .await?;
        Ok(Self(
            rows.into_iter()
                .map(|row| (row.purpose, row.account_id))
                .collect(),
        ))
    }

    pub(in crate::books) fn get(&self, purpose: AccountPurpose) -> Option<AccountId> {
        self.0.get(&purpose).copied()
    }

    /// Every purpose, with its account if one is set.
    pub fn all(&self) -> impl Iterator<Item = (AccountPurpose, Option<AccountId>)> {
        AccountPurpose::iter().map(|purpose| (purpose, self.0.get(&purpose).copied()))
    }

    /// The account that is already chosen, else the default, else a problem with the input `field`
    /// that names the missing default.
    pub(in crate::books) fn or_default(
        &self,
        chosen: Option<PostingAccount>,
        purpose: AccountPurpose,
        field: &str,
    ) -> std::result::Result<PostingAccount, Problem> {
        if let Some(chosen) = chosen {
            return Ok(chosen);
        }
        let setting = format!("the company's default {} account", purpose.to_value());
        match self.0.get(&purpose) {
            Some(&id) => Ok(PostingAccount {
                id,
                setting: Some(setting),
            }),
            None => {
                let message =
                    format!("This needs {setting}, which is not set. Set it with companyUpdate.");
                Err(Problem::new(Code::Invalid, field, message))
            }
        }
    }
}

/// Checks and stores the choices, and returns what changed.
pub(in crate::books) async fn set(
    transaction: &Transaction,
    choices: Vec<DefaultAccountChoice>,
    form: &mut Form,
) -> Result<Vec<Change>> {
    let mut defaults = Defaults::load(transaction).await?;
    let mut changes = Vec::new();
    let mut seen = Vec::new();
    for (
        index,
        DefaultAccountChoice {
            purpose,
            account_id,
        },
    ) in choices.into_iter().enumerate()
    {
        if seen.contains(&purpose) {
            form.refuse(
                Code::Duplicate,
                &format!("defaultAccounts.{index}.purpose"),
                "Give each purpose once.",
            );
            break;
        }
        seen.push(purpose);
        let before = defaults.0.remove(&purpose);
        let mut after = before;
        let field = format!("defaultAccounts.{index}.accountId");
        let patch = account_id.map_or(Patch::Clear, Patch::Set);
        form.account(transaction, &field, patch, &mut after, requirement(purpose))
            .await?;
        if after == before || form.has_refused(&field) {
            continue;
        }
        transaction
            .session
            .delete::<Model>(Column::Purpose.eq(purpose))
            .await?;
        let row = after.map(|account_id| Model {
            company_id: transaction.company_id(),
            purpose,
            account_id,
        });
        transaction.session.insert(row.as_slice()).await?;
        let shown = |account: Option<AccountId>| {
            account.map(|id| {
                transaction
                    .global_id::<entity::account::Model>(id)
                    .to_string()
            })
        };
        changes.push(Change(
            format!("defaultAccounts.{}", purpose.to_value()),
            shown(before),
            shown(after),
        ));
    }
    Ok(changes)
}

fn requirement(purpose: AccountPurpose) -> AccountRequirement {
    use AccountPurpose as For;
    use Classification::{Assets, Equity, Expenses, Liabilities, Revenue};
    match purpose {
        For::Cash | For::Bank => AccountRequirement::WithRole(AccountRole::Cash),
        For::Receivable => AccountRequirement::WithRole(AccountRole::Receivable),
        For::Payable => AccountRequirement::WithRole(AccountRole::Payable),
        For::Revenue => AccountRequirement::WithoutPartner(&[Revenue]),
        For::Expense | For::BankFees => AccountRequirement::WithoutPartner(&[Expenses]),
        For::TaxPayable
        | For::TaxRecoverable
        | For::WithholdingReceivable
        | For::WithholdingPayable => AccountRequirement::WithoutPartner(&[Assets, Liabilities]),
        For::AccruedRevenue => AccountRequirement::WithoutPartner(&[Assets]),
        For::UnearnedRevenue => AccountRequirement::WithoutPartner(&[Liabilities]),
        For::RetainedEarnings => AccountRequirement::WithoutPartner(&[Equity]),
        For::ExchangeGain | For::ExchangeLoss | For::WriteOff => {
            AccountRequirement::WithoutPartner(&[Revenue, Expenses])
        }
    }
}
