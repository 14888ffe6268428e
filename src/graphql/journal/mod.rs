//! Journal entries and their lines.

mod entry;
mod inputs;
mod line;
mod mutations;
mod queries;

pub use entry::entries_of_document;
pub use inputs::{DocumentOrder, JournalLineOrder};
pub use line::PreviewLine;
pub use mutations::{JournalEntryPayload, JournalLinePayload, JournalMutation};
pub use queries::JournalQuery;
