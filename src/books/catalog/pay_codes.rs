//! Pay codes: kinds of charge, such as a late fee, that send an invoice line to an account.

use entity::pay_code::Model;
use values::global_id::GivenId;
use values::patch::Patch;

use crate::books::foundation::form::{AccountRequirement, PARAGRAPH};
use crate::books::foundation::{Form, Result, Snapshot, references};

#[derive(Clone, Default)]
pub struct Details {
    pub description: Patch<String>,
    pub account_id: Patch<GivenId>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, snapshot: &Snapshot, code: &mut Model, form: &mut Form) -> Result<()> {
        form.optional_text(
            "description",
            self.description,
            &mut code.description,
            PARAGRAPH,
        );
        form.account(
            snapshot,
            "accountId",
            self.account_id,
            &mut code.account_id,
            AccountRequirement::ANY_WITHOUT_PARTNER,
        )
        .await?;
        Ok(())
    }
}
