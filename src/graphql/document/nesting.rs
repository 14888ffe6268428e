//! Counts brackets before parsing, because the parser recurses and a deep literal would overflow
//! its stack.

use super::{MAX_NESTING, too_deep};
use crate::graphql::RequestError;

const BLOCK_QUOTE: &[u8] = b"\"\"\"";

pub fn check(query: &str) -> Result<(), RequestError> {
    let mut depth: usize = 0;
    let mut rest = query.as_bytes();
    while let [first, after @ ..] = rest {
        rest = match first {
            b'#' => after_comment(after),
            // With no end, the parser reads three quotes as an empty string and the start of another.
            b'"' => rest
                .strip_prefix(BLOCK_QUOTE)
                .map_or_else(|| Ok(after_string(after)), after_block_string)?,
            b'{' | b'[' | b'(' if depth == MAX_NESTING => return Err(too_deep()),
            b'{' | b'[' | b'(' => {
                depth += 1;
                after
            }
            b'}' | b']' | b')' => {
                depth = depth.saturating_sub(1);
                after
            }
            _ => after,
        };
    }
    Ok(())
}

fn after_comment(text: &[u8]) -> &[u8] {
    &text[text
        .iter()
        .position(|byte| matches!(byte, b'\n' | b'\r'))
        .unwrap_or(text.len())..]
}

fn after_string(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [b'\\', _, rest @ ..] => rest,
            [b'"' | b'\n' | b'\r', rest @ ..] => return rest,
            [_, rest @ ..] => rest,
            [] => return text,
        };
    }
}

fn after_block_string(mut text: &[u8]) -> Result<&[u8], RequestError> {
    loop {
        text = match text {
            [b'\\', b'"', b'"', b'"', rest @ ..] => rest,
            [b'"', b'"', b'"', rest @ ..] => return Ok(rest),
            [_, rest @ ..] => rest,
            [] => return Err(super::bad_input("A block string has no end.")),
        };
    }
}
