//! The headings of a report. Those between a heading and its total are within it.

use std::collections::HashMap;

use values::text::fold;

use crate::files::import::accounts::MAX_ACCOUNTS;
use crate::files::import::words::total_of;

/// What QuickBooks adds to the total of a parent.
const WITH_CHILDREN: &str = " with sub-accounts";

#[derive(Default)]
pub struct Outline {
    /// Each with its row and the index of its parent.
    headings: Vec<(usize, String, Option<usize>)>,
    /// Those that have no parent so far, each with its name folded.
    roots: Vec<(usize, String)>,
}

impl Outline {
    pub fn is_too_long(&self) -> bool {
        self.headings.len() > MAX_ACCOUNTS
    }

    pub fn open(&mut self, row: usize, name: &str) {
        if !self.is_too_long() && total_of(name).is_none() {
            self.roots.push((self.headings.len(), fold(name)));
            self.headings.push((row, name.to_owned(), None));
        }
    }

    pub fn close(&mut self, total_of: &str) {
        let name = total_of.strip_suffix(WITH_CHILDREN);
        // A parent may have a child of its own name, but is not the last heading.
        let candidates =
            &self.roots[..self.roots.len().saturating_sub(usize::from(name.is_some()))];
        if let Some(position) = candidates
            .iter()
            .rposition(|(_, own)| own == name.unwrap_or(total_of))
        {
            let parent = self.roots[position].0;
            for (child, _) in self.roots.drain(position + 1..) {
                self.headings[child].2 = Some(parent);
            }
        }
    }

    pub fn paths(self) -> HashMap<usize, String> {
        let mut paths: Vec<String> = Vec::new();
        for (_, name, parent) in &self.headings {
            // So long a path is refused for its depth anyway.
            let above = parent
                .and_then(|parent| paths.get(parent))
                .filter(|above| above.len() < 2_000);
            paths.push(above.map_or(name.clone(), |above| format!("{above}:{name}")));
        }
        self.headings
            .iter()
            .map(|(row, ..)| *row)
            .zip(paths)
            .collect()
    }
}
