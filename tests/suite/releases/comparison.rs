//! Compares today's answers with a release's. A recorded answer is never edited: a result that is changed
//! on purpose is named in the release's `corrections.json`.

use std::collections::BTreeSet;

use serde::Deserialize;

use super::exchange::Request;
use crate::harness::{Value, json};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Correction {
    /// The name of the recorded exchange.
    pub answer: String,
    /// A JSON pointer into its answer.
    at: String,
    was: Value,
    now: Value,
    /// The rule under which the recorded value is wrong.
    rule: String,
    /// For a change in what is stored, which the books that the release wrote do not get.
    #[serde(default)]
    pub only_when_written_anew: bool,
}

impl Correction {
    /// A command that was given a recorded value, such as the journal's head, is given the corrected one.
    pub fn follow(&self, request: &mut Request) {
        if let (Request::Command(arguments), Value::String(now)) = (request, &self.now) {
            for argument in arguments
                .iter_mut()
                .filter(|argument| self.was == **argument)
            {
                argument.clone_from(now);
            }
        }
    }

    pub fn apply(&self, answer: &mut Value) -> Result<(), String> {
        let fault = match answer.pointer_mut(&self.at) {
            _ if self.rule.trim().is_empty() => "names no rule",
            _ if self.was == self.now => "changes nothing",
            Some(value) if *value == self.was => {
                *value = self.now.clone();
                return Ok(());
            }
            _ => "does not match what was recorded",
        };
        Err(format!(
            "the correction of {} at {} {fault}",
            self.answer, self.at
        ))
    }
}

/// Each place under the pointer `at` in which two answers differ.
pub fn differences(at: &str, recorded: Option<&Value>, today: Option<&Value>) -> Vec<String> {
    match (recorded, today) {
        _ if recorded == today => Vec::new(),
        (Some(Value::Object(recorded)), Some(Value::Object(today))) => {
            let names: BTreeSet<&String> = recorded.keys().chain(today.keys()).collect();
            let field = |name: &String| {
                differences(&format!("{at}/{name}"), recorded.get(name), today.get(name))
            };
            names.into_iter().flat_map(field).collect()
        }
        (Some(Value::Array(recorded)), Some(Value::Array(today))) => {
            let item = |index: usize| {
                differences(
                    &format!("{at}/{index}"),
                    recorded.get(index),
                    today.get(index),
                )
            };
            (0..recorded.len().max(today.len()))
                .flat_map(item)
                .collect()
        }
        _ => vec![format!(
            "{at} was {}, and is {}",
            brief(recorded),
            brief(today)
        )],
    }
}

fn brief(value: Option<&Value>) -> String {
    value.map_or("absent".to_owned(), |value| {
        value.to_string().chars().take(300).collect()
    })
}

#[test]
fn every_difference_between_two_answers_is_named() {
    let recorded = json!({ "total": "1.500", "note": null, "rows": [1, 2], "same": [{}] });
    let today = json!({ "total": "1.50", "rows": [1, 2, 3], "same": [{}], "errors": [] });
    assert_eq!(
        differences("", Some(&recorded), Some(&today)),
        [
            "/errors was absent, and is []",
            "/note was null, and is absent",
            "/rows/2 was absent, and is 3",
            r#"/total was "1.500", and is "1.50""#,
        ]
    );
}

#[test]
fn a_correction_changes_one_recorded_value_for_a_reason() {
    let corrected = |at: &str, was: &str, now: &str, rule: &str| {
        let correction = json!({ "answer": "tax", "at": at, "was": was, "now": now, "rule": rule });
        let correction: Correction = serde_json::from_value(correction).unwrap();
        let mut answer = json!({ "a": "1", "b": "1" });
        correction.apply(&mut answer).map(|()| answer)
    };
    assert_eq!(
        corrected("/a", "1", "2", "A rule."),
        Ok(json!({ "a": "2", "b": "1" }))
    );
    for (at, was, now, rule, fault) in [
        ("/a", "1", "2", " ", "names no rule"),
        ("/a", "1", "1", "A rule.", "changes nothing"),
        (
            "/a",
            "3",
            "2",
            "A rule.",
            "does not match what was recorded",
        ),
        (
            "/c",
            "1",
            "2",
            "A rule.",
            "does not match what was recorded",
        ),
    ] {
        let refusal = format!("the correction of tax at {at} {fault}");
        assert_eq!(corrected(at, was, now, rule), Err(refusal));
    }
}
