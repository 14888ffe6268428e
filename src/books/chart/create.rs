//! Adds accounts to the chart.

use std::collections::HashSet;

use entity::account::{AccountType, Classification, Model};
use entity::audit_event::AuditAction;
use values::codes;
use values::global_id::Kind;
use values::id::AccountId;
use values::patch::Patch;

use super::rules::{self, usual_nature};
use super::{Chart, Fields};
use crate::books::foundation::{
    Action, Area, Code, Form, Result, Transaction, WriteRequest, not_found,
};

pub async fn create(write: WriteRequest, fields: Fields) -> Result<Model> {
    let write = write.authorize(Area::Accounts, Action::Create)?;
    let work = |transaction: Transaction| async move {
        let mut builder = ChartBuilder::begin(&transaction).await?;
        let account = builder.add(fields)?;
        builder.save().await?;
        Ok(account)
    };
    write.run(work).await
}

/// The chart while accounts are added to it. Any number are stored in a few statements.
pub struct ChartBuilder<'a> {
    transaction: &'a Transaction,
    pub chart: Chart,
    codes: HashSet<String>,
    /// Codes that are not generated, because accounts to come will ask for them.
    pub reserved: HashSet<String>,
    added: Vec<AccountId>,
    /// Stored accounts that became headers, as they were.
    promoted: Vec<Model>,
    pub(super) adds_system_accounts: bool,
}

impl<'a> ChartBuilder<'a> {
    pub async fn begin(transaction: &'a Transaction) -> Result<Self> {
        let chart = Chart::load(transaction).await?;
        let codes = chart
            .below(None)
            .iter()
            .map(|account| account.code.clone())
            .collect();
        Ok(Self {
            transaction,
            chart,
            codes,
            added: Vec::new(),
            reserved: HashSet::new(),
            promoted: Vec::new(),
            adds_system_accounts: false,
        })
    }

    /// Checks a new account and adds it. A detail account that gains a child becomes a header.
    pub fn add(&mut self, mut fields: Fields) -> Result<Model> {
        let mut form = Form::default();
        let parent = match fields.parent_id {
            Patch::Set(id) => {
                let parent = self.chart.get(self.transaction.resolve::<Model>(id));
                Some(Model::clone(
                    parent.ok_or_else(|| not_found(Kind::Account, "parentId"))?,
                ))
            }
            _ => None,
        };
        let classification = match (&parent, fields.classification) {
            (Some(parent), _) => parent.classification,
            (None, Patch::Set(classification)) => classification,
            (None, _) => {
                form.refuse(
                    Code::Invalid,
                    "classification",
                    "An account with no parent needs a classification.",
                );
                Classification::default()
            }
        };
        if fields.code.is_keep() {
            fields.code = Patch::Set(self.free_code(parent.as_ref(), classification));
        }
        let mut account = Model {
            company_id: self.transaction.company_id(),
            id: self.transaction.next_id(),
            parent_id: parent.as_ref().map(|parent| parent.id),
            classification,
            nature: usual_nature(classification),
            role: parent.as_ref().and_then(|parent| parent.role),
            is_system: self.adds_system_accounts,
            created_at: self.transaction.now(),
            updated_at: self.transaction.now(),
            ..Model::default()
        };
        fields.apply(&mut account, &mut form);
        if self.codes.contains(&account.code) {
            rules::refuse_taken_code(&account.code, &mut form);
        }
        rules::check_fit(&account, parent.as_ref(), &mut form);
        if let Some(parent) = &parent {
            self.chart.check_parent(account.id, parent.id, &mut form);
        }
        form.finish()?;

        if let Some(parent) = parent.filter(|parent| parent.account_type == AccountType::Detail) {
            self.chart.put(as_header(self.transaction, &parent));
            if self.added.binary_search(&parent.id).is_err() {
                self.promoted.push(parent);
            }
        }
        self.codes.insert(account.code.clone());
        self.added.push(account.id);
        self.chart.put(account.clone());
        Ok(account)
    }

    pub async fn save(self) -> Result<Chart> {
        let added = self.added.iter().filter_map(|&id| self.chart.get(id));
        let added: Vec<Model> = added.map(|account| Model::clone(account)).collect();
        self.transaction.insert_all(&added).await?;
        for parent in &self.promoted {
            promote(self.transaction, parent).await?;
        }
        Ok(self.chart)
    }

    /// A root takes its classification's digit, 1 to 5, or else the first free number after those.
    fn free_code(&self, parent: Option<&Model>, classification: Classification) -> String {
        let is_free = |code: &String| !self.codes.contains(code) && !self.reserved.contains(code);
        let code = match parent {
            Some(parent) => {
                let siblings = self.chart.children(Some(parent.id)).iter();
                codes::child_codes(&parent.code, siblings.map(|child| child.code.as_str()))
                    .find(is_free)
            }
            None => {
                let numbers = std::iter::once(classification as u64 + 1).chain(6..);
                numbers.map(|number| number.to_string()).find(is_free)
            }
        };
        code.unwrap_or_default()
    }
}

fn as_header(transaction: &Transaction, account: &Model) -> Model {
    Model {
        account_type: AccountType::Header,
        updated_at: transaction.now(),
        ..account.clone()
    }
}

/// Makes a detail account a header. It keeps the lines that it has.
pub(super) async fn promote(transaction: &Transaction, account: &Model) -> Result<()> {
    match account.account_type {
        AccountType::Detail => {
            transaction
                .update(
                    AuditAction::Updated,
                    account,
                    &as_header(transaction, account),
                )
                .await
        }
        AccountType::Header => Ok(()),
    }
}
