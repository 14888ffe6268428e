//! What accounts and partners hold in foreign currencies. Only money and debts hold any: accounts that are
//! held to a currency, receivables and payables. Whatever else is posted to is converted for good.

use std::collections::BTreeMap;

use values::amount::DocumentAmount;
use values::calendar::DateRange;
use values::id::{AccountId, PartnerId};

use crate::books::chart::Chart;
use crate::books::foundation::{Result, Snapshot};
use crate::books::journal::Scope;
use crate::books::journal::foreign::{self, Sums};

/// Debits less credits, by currency, without those that come to zero.
pub type ByCurrency = BTreeMap<String, DocumentAmount>;

#[derive(Default)]
pub struct ForeignBalances(Sums);

impl ForeignBalances {
    pub(super) async fn load(snapshot: &Snapshot, range: DateRange, scope: Scope) -> Result<Self> {
        let mut sums = foreign::sums(snapshot, range, scope).await?;
        if !sums.is_empty() {
            let chart = Chart::shared(snapshot).await?;
            sums.retain(|(account, partner, _), _| {
                partner.is_set()
                    || chart
                        .get(*account)
                        .is_some_and(|account| account.currency.is_some())
            });
        }
        Ok(Self(sums))
    }

    /// Each account with a partner, which may be unset, and its amount in one currency.
    pub(super) fn rows(
        &self,
    ) -> impl Iterator<Item = (AccountId, PartnerId, &String, DocumentAmount)> {
        self.0
            .iter()
            .map(|((account, partner, currency), net)| (*account, *partner, currency, *net))
    }

    /// Of one partner on one account.
    pub(super) fn of_partner(
        &self,
        account: AccountId,
        partner: PartnerId,
        sign: i64,
    ) -> ByCurrency {
        let own = self
            .0
            .range((account, partner, String::new())..)
            .take_while(|((own_account, own_partner, _), _)| {
                (*own_account, *own_partner) == (account, partner)
            });
        added(own.map(|((.., currency), net)| (currency, sign * *net)))
    }
}

pub fn added<'a>(amounts: impl Iterator<Item = (&'a String, DocumentAmount)>) -> ByCurrency {
    let mut sums = ByCurrency::new();
    for (currency, amount) in amounts {
        *sums.entry(currency.clone()).or_default() += amount;
    }
    sums.retain(|_, sum| !sum.is_zero());
    sums
}
