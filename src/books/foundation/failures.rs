//! The records that a run had to leave out. One of them does not hold up the rest.

use serde::{Deserialize, Serialize};
use values::global_id::GlobalId;

use super::{Code, Problem};

const MAX_LISTED: usize = 1_000;

#[derive(Clone, Serialize, Deserialize)]
pub struct Failure {
    pub record_id: String,
    pub name: String,
    pub code: Code,
    pub message: String,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Failures {
    pub count: usize,
    /// The first thousand.
    pub listed: Vec<Failure>,
}

impl Failures {
    pub fn add(&mut self, record: GlobalId, name: &str, problems: &[Problem]) {
        self.count += 1;
        if self.listed.len() < MAX_LISTED {
            let messages: Vec<&str> = problems
                .iter()
                .map(|problem| problem.message.as_str())
                .collect();
            self.listed.push(Failure {
                record_id: record.to_string(),
                name: name.to_owned(),
                code: problems
                    .first()
                    .map_or(Code::Invalid, |problem| problem.code),
                message: messages.join(" "),
            });
        }
    }
}
