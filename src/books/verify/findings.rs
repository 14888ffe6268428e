//! What the checks report.

/// The first record that each check found wrong.
#[derive(Default)]
pub struct Findings {
    /// In what was posted. Only a backup mends these.
    pub records: Vec<String>,
    /// In what can be computed again.
    pub caches: Vec<String>,
}

/// The first finding of one check. That check goes on, since others need what it counts.
#[derive(Default)]
pub(super) struct First(pub Option<String>);

impl First {
    pub fn note(&mut self, finding: impl FnOnce() -> String) {
        self.0.get_or_insert_with(finding);
    }
}

/// The error is the part of a record that is wrong, such as "its date".
pub(super) type Agreement<T = ()> = Result<T, &'static str>;

pub(super) fn require(holds: bool, part: &'static str) -> Agreement {
    holds.then_some(()).ok_or(part)
}

/// Whether a record that names an account was posted to that one, if it was posted to any.
pub(super) fn is_as_named<T: PartialEq>(named: Option<T>, used: Option<T>) -> bool {
    named.zip(used).is_none_or(|(named, used)| named == used)
}

/// Whether `part` is between zero and `whole`, which may be negative.
pub(super) fn is_part_of(part: i128, whole: i128) -> bool {
    (whole.min(0)..=whole.max(0)).contains(&part)
}
