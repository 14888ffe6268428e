//! Entries that a bookkeeper writes line by line. A draft may be unbalanced and may change; a
//! posted entry is undone only by a reversal.

mod draft;
mod fields;
mod lines;
mod post;

pub use draft::{create, delete, update};
pub use fields::{Fields, LineFields};
pub use lines::{add_line, remove_line, update_line};
pub use post::{post, reverse};
