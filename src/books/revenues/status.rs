//! A revenue in the life cycle of drafts.

use entity::revenue::{Model, RevenueStatus};
use values::instant::Instant;

use crate::books::foundation::life_cycle::{Draft, HasStatus, SoftDeleted};

impl Draft for Model {
    fn searched_texts(&self) -> Vec<Option<&str>> {
        vec![
            Some(&self.document_number),
            Some(&self.description),
            self.description_ar.as_deref(),
            self.check_number.as_deref(),
        ]
    }
}

impl SoftDeleted for Model {
    fn deleted_at(&mut self) -> &mut Option<Instant> {
        &mut self.deleted_at
    }
}

impl HasStatus for Model {
    type Status = RevenueStatus;

    fn status(&self) -> RevenueStatus {
        self.status
    }

    fn label(&self) -> String {
        self.document_number.clone()
    }
}
