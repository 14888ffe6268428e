//! The two sides of a partner. There is no sub-ledger: receivables and payables are the lines on
//! accounts with those roles.

use entity::account::{self, AccountRole, Column};
use entity::default_account::AccountPurpose;
use entity::partner;
use sea_orm::{ColumnTrait, QueryFilter};
use values::codes;
use values::id::AccountId;

use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::{Area, Code, Problem, Result, Snapshot};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Receivable,
    Payable,
}

impl Side {
    pub fn role(self) -> AccountRole {
        match self {
            Self::Receivable => AccountRole::Receivable,
            Self::Payable => AccountRole::Payable,
        }
    }

    /// That of an account which holds open items.
    pub(in crate::books) fn of(account: &account::Model) -> Self {
        match account.role {
            Some(AccountRole::Payable) => Self::Payable,
            _ => Self::Receivable,
        }
    }

    pub fn area(self) -> Area {
        match self {
            Self::Receivable => Area::Receivables,
            Self::Payable => Area::Payables,
        }
    }

    /// Turns debits less credits into what the partner owes, or on the payable side is owed.
    pub fn sign(self) -> i64 {
        match self {
            Self::Receivable => 1,
            Self::Payable => -1,
        }
    }

    /// Refuses a partner that the company does not deal with on this side.
    pub(in crate::books) fn check_partner(
        self,
        partner: &partner::Model,
    ) -> std::result::Result<(), Problem> {
        let (deals, role) = match self {
            Self::Receivable => (partner.is_customer, "customer"),
            Self::Payable => (partner.is_supplier, "supplier"),
        };
        deals.then_some(()).ok_or_else(|| {
            Problem::new(
                Code::Invalid,
                "partnerId",
                format!("{} is not a {role}.", partner.name),
            )
        })
    }

    /// The account for a partner's new item: the document's own, else the partner's, else the default.
    pub(in crate::books) fn account(
        self,
        defaults: &Defaults,
        own: Option<AccountId>,
        partner: &partner::Model,
    ) -> std::result::Result<PostingAccount, Problem> {
        let (of_partner, purpose) = match self {
            Self::Receivable => (partner.receivable_account_id, AccountPurpose::Receivable),
            Self::Payable => (partner.payable_account_id, AccountPurpose::Payable),
        };
        let chosen = own
            .map(PostingAccount::named)
            .or_else(|| PostingAccount::set_on(partner, |_| of_partner));
        defaults.or_default(chosen, purpose, "partnerAccountId")
    }

    /// The accounts of this side, in the order of their codes.
    pub(in crate::books) async fn accounts(
        self,
        snapshot: &Snapshot,
    ) -> Result<Vec<account::Model>> {
        let select = snapshot
            .select::<account::Model>()
            .filter(Column::Role.eq(self.role()));
        let mut accounts = snapshot.session.all(select).await?;
        accounts.sort_by_cached_key(|account| (codes::natural_key(&account.code), account.id));
        Ok(accounts)
    }
}
