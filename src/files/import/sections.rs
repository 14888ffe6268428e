//! The rows of a report that head a part of it, such as "Current Assets", and classify the accounts below them.

use entity::account::Classification;

use super::account_types::of_section;
use crate::books::import::AccountSpec;
use crate::files::table::Cell;

#[derive(Default)]
pub struct Sections {
    /// Each with its indent. One that is not known ends any other that it is not within.
    open: Vec<(usize, Option<Classification>)>,
}

impl Sections {
    pub fn begin(&mut self, heading: &Cell) {
        self.open.retain(|(indent, _)| *indent < heading.indent);
        self.open.push((heading.indent, of_section(&heading.text)));
    }

    /// At the row of a total.
    pub fn end(&mut self, total_of: &str) {
        if of_section(total_of).is_some() {
            self.open.pop();
        }
    }

    pub fn current(&self) -> Option<Classification> {
        self.open
            .iter()
            .rev()
            .find_map(|(_, classification)| *classification)
    }
}

/// A report that names only one classification may have left the others unmarked, so that one tells nothing.
pub fn forget_if_alone<'a>(specs: impl Iterator<Item = &'a mut AccountSpec>) {
    let specs = Vec::from_iter(specs);
    let mut sections = specs.iter().filter_map(|spec| spec.section);
    let first = sections.next();
    if sections.all(|section| Some(section) == first) {
        specs.into_iter().for_each(|spec| spec.section = None);
    }
}
