//! Parses a document, or recalls it. A client sends the same few again and again, with other variables.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use async_graphql::parser;
use async_graphql::parser::types::ExecutableDocument;

use super::{bad_input, size};
use crate::graphql::RequestError;

/// Of text, which takes some twenty times as much once it is parsed. Past the second, all are forgotten.
const MAX_BYTES_EACH: usize = 16_000;
const MAX_BYTES: usize = 256_000;

#[derive(Clone)]
pub struct Parsed {
    pub document: ExecutableDocument,
    pub words: usize,
}

#[derive(Default)]
struct Recent {
    by_text: HashMap<String, Arc<Parsed>>,
    bytes: usize,
}

pub fn parse(text: &str) -> Result<Parsed, RequestError> {
    let known = recent().by_text.get(text).cloned();
    if let Some(known) = known {
        return Ok(Arc::unwrap_or_clone(known));
    }
    // The size comes first, since the parser's stack grows with the nesting.
    let words = size::of_document(text)?;
    let document = parser::parse_query(text)
        .map_err(|error| bad_input(error.to_string()).at(error.positions()))?;
    let parsed = Parsed { document, words };
    if text.len() <= MAX_BYTES_EACH {
        let copy = Arc::new(parsed.clone());
        let mut recent = recent();
        if recent.bytes + text.len() > MAX_BYTES {
            *recent = Recent::default();
        }
        recent.bytes += text.len();
        recent.by_text.insert(text.to_owned(), copy);
    }
    Ok(parsed)
}

fn recent() -> MutexGuard<'static, Recent> {
    static RECENT: LazyLock<Mutex<Recent>> = LazyLock::new(Mutex::default);
    RECENT.lock().unwrap_or_else(PoisonError::into_inner)
}
