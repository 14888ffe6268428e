//! Amounts in a message. Like any other, they carry their currency and the permission to view them.

use values::amount::DocumentAmount;
use values::currency::Currency;

use crate::books::foundation::Snapshot;

#[derive(Clone, Copy)]
pub struct Quote {
    pub currency: Currency,
    is_foreign: bool,
    pub may_view: bool,
}

impl Quote {
    /// For a record in `currency`, whose stored amounts the caller may view or not.
    pub fn new(snapshot: &Snapshot, currency: &Option<String>, may_view: bool) -> Self {
        Self {
            currency: snapshot.currency_of(currency),
            is_foreign: currency.is_some(),
            may_view,
        }
    }

    /// An amount that the caller gave.
    pub fn given(self, amount: DocumentAmount) -> String {
        let number = self.currency.format(amount);
        match self.is_foreign {
            true => format!("{} {number}", self.currency.code),
            false => number,
        }
    }

    /// One that is stored, or that would tell a stored one.
    pub fn stored(self, amount: DocumentAmount) -> Option<String> {
        self.may_view.then(|| self.given(amount))
    }
}
