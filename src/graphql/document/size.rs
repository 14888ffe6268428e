//! Measures a request before it is parsed. The parser recurses, so a deep literal would overflow its stack,
//! and it takes a few hundred bytes for each word.

use super::fragments::{MAX_SELECTIONS, too_many_fields};
use super::{MAX_NESTING, too_deep};
use crate::graphql::{ErrorCode, RequestError};

const BLOCK_QUOTE: &[u8] = b"\"\"\"";

/// Enough for an entry of 5,000 lines with every field.
const MAX_WORDS: usize = 100_000;

/// Returns how many names and values a document has.
pub fn of_document(query: &str) -> Result<usize, RequestError> {
    let mut depth = 0_usize;
    let mut parentheses = 0_usize;
    let mut words = 0;
    let mut selections = 0;
    let mut rest = query.as_bytes();
    let mut previous = b' ';
    while let before @ [first, after @ ..] = rest {
        rest = match first {
            b'#' => after_comment(after),
            // With no end, the parser reads three quotes as an empty string and the start of another.
            b'"' => rest
                .strip_prefix(BLOCK_QUOTE)
                .map_or_else(|| Ok(after_string(after)), after_block_string)?,
            b'{' | b'[' | b'(' if depth == MAX_NESTING => return Err(too_deep()),
            b'{' | b'[' | b'(' => {
                depth += 1;
                parentheses += usize::from(*first == b'(');
                after
            }
            b'}' | b']' | b')' => {
                depth = depth.saturating_sub(1);
                parentheses = parentheses.saturating_sub(usize::from(*first == b')'));
                after
            }
            _ if is_in_word(first) => {
                &after[after.iter().take_while(|byte| is_in_word(byte)).count()..]
            }
            _ => after,
        };
        words += usize::from(is_in_word(first) || b"\"{[".contains(first));
        // A name after an alias or an at sign, and the `on` of a fragment, select nothing of their own.
        let is_selection = depth > 0
            && parentheses == 0
            && !matches!(previous, b':' | b'@')
            && &before[..before.len() - rest.len()] != b"on";
        selections += usize::from(is_in_word(first) && is_selection);
        if !first.is_ascii_whitespace() {
            previous = *first;
        }
        if selections > MAX_SELECTIONS {
            return Err(too_many_fields());
        } else if words > MAX_WORDS {
            return Err(too_many_words());
        }
    }
    Ok(words)
}

/// Returns about how many values a request's JSON has.
pub fn of_json(mut rest: &[u8]) -> Result<usize, RequestError> {
    let mut values = 0;
    while let [first, after @ ..] = rest {
        values += usize::from(b",{[".contains(first));
        if values > MAX_WORDS {
            return Err(too_many_words());
        }
        rest = if *first == b'"' {
            after_string(after)
        } else {
            after
        };
    }
    Ok(values)
}

fn too_many_words() -> RequestError {
    let message = format!(
        "A document holds at most {MAX_WORDS} names and values, and its variables as many values."
    );
    RequestError::new(ErrorCode::LimitExceeded, message)
}

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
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
