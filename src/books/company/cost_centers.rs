//! The parts of a business whose results are followed apart. A journal line may name one.

use entity::cost_center::Model;
use values::patch::Patch;

use crate::books::foundation::form::PARAGRAPH;
use crate::books::foundation::{Form, Result, Snapshot, references};

#[derive(Clone, Default)]
pub struct Details {
    pub description: Patch<String>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, _: &Snapshot, center: &mut Model, form: &mut Form) -> Result<()> {
        form.optional_text(
            "description",
            self.description,
            &mut center.description,
            PARAGRAPH,
        );
        Ok(())
    }
}
