//! An interface as statements that a client may rely on. A later one may add statements and drop none.

use std::collections::BTreeSet;

#[derive(Default)]
pub struct Promises {
    /// Each is a part, such as a field or a flag, and something that is true of it.
    facts: BTreeSet<(String, String)>,
    /// Each is a part, and something that a caller of it must give.
    demands: BTreeSet<(String, String)>,
}

const EXISTS: &str = "exists";

impl Promises {
    pub fn part(&mut self, part: &str) {
        self.fact(part, EXISTS);
    }

    pub fn fact(&mut self, part: &str, fact: &str) {
        self.facts.insert((part.to_owned(), fact.to_owned()));
    }

    pub fn demand(&mut self, part: &str, input: &str) {
        self.demands.insert((part.to_owned(), input.to_owned()));
    }

    /// What would fail for a client that was written for these promises.
    pub fn broken_by(&self, today: &Self) -> Vec<String> {
        assert!(!self.facts.is_empty(), "no promise was read");
        let dropped = self
            .facts
            .difference(&today.facts)
            .filter(|(part, fact)| fact == EXISTS || today.has(part))
            .map(|(part, fact)| format!("{part} no longer {fact}"));
        let demanded = today
            .demands
            .difference(&self.demands)
            .filter(|(part, _)| self.has(part))
            .map(|(part, input)| format!("{part} now requires {input}"));
        dropped.chain(demanded).collect()
    }

    fn has(&self, part: &str) -> bool {
        self.facts.contains(&(part.to_owned(), EXISTS.to_owned()))
    }
}

/// Makes each edit to `interface`, as the text to replace, its replacement, and the first break that it
/// must cause: none if that is empty.
#[track_caller]
pub fn assert_breaks(read: fn(&str) -> Promises, interface: &str, edits: &[(&str, &str, &str)]) {
    for (old, new, expected) in edits {
        assert!(interface.contains(old), "{old}");
        let breaks = read(interface).broken_by(&read(&interface.replace(old, new)));
        assert_eq!(
            breaks.first().map_or("", String::as_str),
            *expected,
            "{old} as {new}"
        );
    }
}
