//! Keeps a spreadsheet from taking text in a CSV file for a formula, and gives the text back.
//!
//! A spreadsheet may split the file on semicolons or tabs, and then takes no notice of the quotes around a cell. So
//! each piece that such a split could make is escaped by itself.

use std::borrow::Cow;

const SPLITS: [char; 4] = [';', '\t', '\n', '\r'];

/// Or is such a piece with the apostrophes that an export adds.
fn looks_like_formula(piece: &str) -> bool {
    piece
        .trim_start_matches(['\'', '"', ' '])
        .starts_with(['=', '+', '-', '@'])
}

pub fn escape(text: &str) -> Cow<'_, str> {
    if !text.split(SPLITS).any(looks_like_formula) {
        return text.into();
    }
    let pieces = text.split_inclusive(SPLITS);
    pieces
        .flat_map(|piece| [if looks_like_formula(piece) { "'" } else { "" }, piece])
        .collect()
}

pub fn unescape(text: &str) -> String {
    if !text.contains('\'') {
        return text.to_owned();
    }
    text.split_inclusive(SPLITS)
        .map(|piece| {
            piece
                .strip_prefix('\'')
                .filter(|rest| looks_like_formula(rest))
                .unwrap_or(piece)
        })
        .collect()
}
