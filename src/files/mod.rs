//! Reads the files that people bring. Where a file could mean two things, it is refused.

pub mod journal;
mod table;
