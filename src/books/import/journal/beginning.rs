//! A ledger's beginning balances, in books that may have them already.

use chrono::NaiveDate;
use values::amount::Amount;
use values::calendar::DateRange;

use super::{Import, JournalRow};
use crate::books::foundation::{FileProblem, Result};
use crate::books::journal::{Scope, totals};

impl Import<'_> {
    /// Whether the books have lines by that date. Then the balances are not posted, and must be those of the books.
    pub(super) async fn has_begun(&mut self, date: NaiveDate, rows: &[JournalRow]) -> Result<bool> {
        let held = totals::by_account(
            self.transaction,
            DateRange::through(Some(date)),
            Scope::default(),
        )
        .await?;
        if held
            .values()
            .all(|movement| movement.debit.is_zero() && movement.credit.is_zero())
        {
            self.report
                .note("Beginning balances posted as one entry", date.to_string());
            return Ok(false);
        }
        self.report.note(
            "Beginning balances that the books have already",
            date.to_string(),
        );
        for row in rows {
            let Some((account, stated)) = row
                .amount
                .and_then(|(index, net)| Some((self.accounts.postable(index)?, net)))
            else {
                continue;
            };
            let own = held
                .get(&account.id)
                .map_or(Amount::ZERO, |movement| movement.net());
            if own != stated {
                let [own, stated] = [own, stated].map(|net| self.transaction.currency.format(net));
                let message = format!(
                    "it begins with {stated}, and the books have {own} on {date}, with credits negative; to import the lines even so, take the beginning balances out"
                );
                self.problems
                    .add(FileProblem::at(row.row, message).in_cell("account", &account.code));
            }
        }
        Ok(true)
    }
}
