//! Tax rates. A document keeps the rate that it was computed with, so a rate may change.

use entity::account::Classification::{Assets, Expenses, Liabilities};
use entity::tax_rate::Model;
use rust_decimal::Decimal;
use values::global_id::GivenId;
use values::patch::Patch;
use values::percent::Percent;

use super::foundation::form::AccountRequirement;
use super::foundation::{Code, Form, Result, Snapshot, references};

/// Excise can be several times the price.
const HIGHEST_RATE: Percent = Percent::whole(1_000);

#[derive(Clone, Default)]
pub struct Details {
    pub rate: Patch<Decimal>,
    pub payable_account_id: Patch<GivenId>,
    pub recoverable_account_id: Patch<GivenId>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, snapshot: &Snapshot, tax: &mut Model, form: &mut Form) -> Result<()> {
        if let Some(rate) = form.required("rate", self.rate) {
            tax.rate = form.percent("rate", rate).unwrap_or_default();
        }
        if !(Percent::ZERO..=HIGHEST_RATE).contains(&tax.rate) {
            form.refuse(
                Code::Invalid,
                "rate",
                "A rate is a percentage from 0 to 1000.",
            );
        }
        let patch = self.payable_account_id;
        let slot = &mut tax.payable_account_id;
        let requirement = AccountRequirement::WithoutPartner(&[Liabilities, Assets]);
        form.account(snapshot, "payableAccountId", patch, slot, requirement)
            .await?;
        let patch = self.recoverable_account_id;
        let slot = &mut tax.recoverable_account_id;
        let requirement = AccountRequirement::WithoutPartner(&[Assets, Liabilities, Expenses]);
        form.account(snapshot, "recoverableAccountId", patch, slot, requirement)
            .await?;
        Ok(())
    }
}
