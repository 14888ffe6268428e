//! The places where a company does business. A journal line may name one.

use entity::branch::Model;
use values::patch::Patch;

use crate::books::foundation::form::PARAGRAPH;
use crate::books::foundation::{Form, Result, Snapshot, references};

#[derive(Clone, Default)]
pub struct Details {
    pub address: Patch<String>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, _: &Snapshot, branch: &mut Model, form: &mut Form) -> Result<()> {
        form.optional_text("address", self.address, &mut branch.address, PARAGRAPH);
        Ok(())
    }
}
