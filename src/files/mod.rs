//! Reads the files that people bring, and writes those that they take away.
//! Where a file could mean two things, it is refused.

pub mod export;
pub mod import;
mod table;

/// Whether a spreadsheet would take a text for a formula, or it is such a text with the apostrophes
/// that an export adds.
fn looks_like_formula(text: &str) -> bool {
    text.trim_start_matches('\'')
        .starts_with(['=', '+', '-', '@', '\t', '\r'])
}
