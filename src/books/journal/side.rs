//! The two sides of a partner. There is no sub-ledger: receivables and payables are the lines on
//! accounts with those roles.

use entity::account::{self, AccountRole, Column};
use sea_orm::{ColumnTrait, QueryFilter};

use crate::books::foundation::{Area, Reader, Result};
use crate::values::codes;
use crate::values::money::Movement;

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

    pub fn area(self) -> Area {
        match self {
            Self::Receivable => Area::Receivables,
            Self::Payable => Area::Payables,
        }
    }

    /// What the partner owes, or on the payable side is owed.
    pub fn balance(self, movement: Movement) -> i64 {
        match self {
            Self::Receivable => movement.net(),
            Self::Payable => -movement.net(),
        }
    }

    /// The accounts of this side, in the order of their codes.
    pub(in crate::books) async fn accounts(self, books: &Reader) -> Result<Vec<account::Model>> {
        let select = books
            .select::<account::Model>()
            .filter(Column::Role.eq(self.role()));
        let mut accounts = books.session.all(select).await?;
        accounts.sort_by_cached_key(|account| (codes::natural_key(&account.code), account.id));
        Ok(accounts)
    }
}
