//! Journal entries and their lines.

mod entry;
mod inputs;
mod line;
mod mutations;
mod queries;

pub use inputs::{DocumentOrder, JournalLineOrder};
pub use line::PreviewLine;
pub use mutations::{JournalEntryPayload, JournalMutation};
pub use queries::JournalQuery;
