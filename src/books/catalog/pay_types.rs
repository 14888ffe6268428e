//! Pay types: the ways that a company's invoices are paid, in its own words.

use entity::pay_type::Model;
use values::patch::Patch;

use crate::books::foundation::form::PARAGRAPH;
use crate::books::foundation::{Form, Result, Snapshot, references};

#[derive(Clone, Default)]
pub struct Details {
    pub description: Patch<String>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, _: &Snapshot, pay_type: &mut Model, form: &mut Form) -> Result<()> {
        form.optional_text(
            "description",
            self.description,
            &mut pay_type.description,
            PARAGRAPH,
        );
        Ok(())
    }
}
