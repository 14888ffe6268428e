//! The streams that a company's income comes from.

use entity::account::Classification;
use entity::income_source::{IncomeSourceType, Model};
use values::global_id::GivenId;
use values::patch::Patch;

use crate::books::foundation::form::{AccountRequirement, PARAGRAPH};
use crate::books::foundation::{Form, Result, Snapshot, references};

#[derive(Clone, Default)]
pub struct Details {
    pub source_type: Patch<IncomeSourceType>,
    pub description: Patch<String>,
    pub account_id: Patch<GivenId>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, snapshot: &Snapshot, source: &mut Model, form: &mut Form) -> Result<()> {
        form.set("sourceType", self.source_type, &mut source.source_type);
        form.optional_text(
            "description",
            self.description,
            &mut source.description,
            PARAGRAPH,
        );
        let requirement = AccountRequirement::WithoutPartner(&[Classification::Revenue]);
        form.account(
            snapshot,
            "accountId",
            self.account_id,
            &mut source.account_id,
            requirement,
        )
        .await?;
        Ok(())
    }
}
