//! Reads the files that people bring, and writes those that they take away.
//! Where a file could mean two things, it is refused.

pub mod export;
mod formulas;
pub mod import;
mod table;
