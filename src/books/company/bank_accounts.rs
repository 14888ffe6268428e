//! The accounts that a company holds at banks.

use entity::account::Classification::{Assets, Liabilities};
use entity::bank_account::Model;
use values::global_id::GivenId;
use values::patch::Patch;

use crate::books::foundation::form::{AccountRequirement, CODE, LINE};
use crate::books::foundation::{Form, Result, Snapshot, references};

#[derive(Clone, Default)]
pub struct Details {
    pub bank_name: Patch<String>,
    pub account_number: Patch<String>,
    pub iban: Patch<String>,
    pub account_id: Patch<GivenId>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, snapshot: &Snapshot, bank: &mut Model, form: &mut Form) -> Result<()> {
        form.optional_text("bankName", self.bank_name, &mut bank.bank_name, LINE);
        form.optional_text(
            "accountNumber",
            self.account_number,
            &mut bank.account_number,
            CODE,
        );
        form.optional_text("iban", self.iban, &mut bank.iban, CODE);
        let requirement = AccountRequirement::WithoutPartner(&[Assets, Liabilities]);
        form.account(
            snapshot,
            "accountId",
            self.account_id,
            &mut bank.account_id,
            requirement,
        )
        .await?;
        Ok(())
    }

    fn keywords(bank: &Model) -> Vec<Option<String>> {
        vec![
            bank.bank_name.clone(),
            bank.account_number.clone(),
            bank.iban.clone(),
        ]
    }
}
