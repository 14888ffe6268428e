//! Notes on entries and lines: the only thing that may change once they are posted.

use entity::audit_event::AuditAction;
use entity::{journal_entry, journal_line};
use values::global_id::GivenId;
use values::patch::Patch;

use crate::books::foundation::form::PARAGRAPH;
use crate::books::foundation::{Action, Area, Call, Form, Record, Result};

pub trait Noted: Record {
    fn note(&mut self) -> &mut Option<String>;
}

impl Noted for journal_entry::Model {
    fn note(&mut self) -> &mut Option<String> {
        &mut self.note
    }
}

impl Noted for journal_line::Model {
    fn note(&mut self) -> &mut Option<String> {
        &mut self.note
    }
}

/// Sets the note, or with none clears it.
pub async fn annotate<M: Noted>(call: Call, id: GivenId, note: Option<String>) -> Result<M> {
    call.write(Area::Journal, Action::Annotate, move |books| async move {
        let before: M = books.named("id", id).await?;
        let mut after = before.clone();
        let mut form = Form::default();
        form.optional_text(
            "note",
            note.map_or(Patch::Clear, Patch::Set),
            after.note(),
            PARAGRAPH,
        );
        form.finish()?;
        books
            .update(AuditAction::Annotated, &before, &after)
            .await?;
        Ok(after)
    })
    .await
}
