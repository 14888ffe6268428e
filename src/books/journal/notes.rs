//! Notes on entries and lines: the only thing that may change once they are posted.

use entity::audit_event::AuditAction;
use entity::{journal_entry, journal_line};
use values::global_id::GivenId;
use values::patch::Patch;

use crate::books::foundation::form::PARAGRAPH;
use crate::books::foundation::{Action, Area, Form, Record, Result, Transaction, WriteRequest};

pub trait HasNote: Record {
    fn note(&mut self) -> &mut Option<String>;
}

impl HasNote for journal_entry::Model {
    fn note(&mut self) -> &mut Option<String> {
        &mut self.note
    }
}

impl HasNote for journal_line::Model {
    fn note(&mut self) -> &mut Option<String> {
        &mut self.note
    }
}

/// Sets the note, or with none clears it.
pub async fn annotate<M: HasNote>(
    write: WriteRequest,
    id: GivenId,
    note: Option<String>,
) -> Result<M> {
    let write = write.authorize(Area::Journal, Action::Annotate)?;
    let work = move |transaction: Transaction| async move {
        let before: M = transaction.named("id", id).await?;
        let mut after = before.clone();
        let mut form = Form::default();
        form.optional_text(
            "note",
            note.map_or(Patch::Clear, Patch::Set),
            after.note(),
            PARAGRAPH,
        );
        form.finish()?;
        transaction
            .update(AuditAction::Annotated, &before, &after)
            .await?;
        Ok(after)
    };
    write.run(work).await
}
