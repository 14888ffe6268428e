//! What a caller may set on an entry and its lines.

use chrono::NaiveDate;
use entity::{account, branch, cost_center, journal_line, partner};
use rust_decimal::Decimal;

use crate::books::foundation::form::{LINE, PARAGRAPH};
use crate::books::foundation::{Code, Form, Problem, Reader};
use crate::books::journal::{Entry, Fault, MAX_LINES};
use crate::values::id::GivenId;
use crate::values::patch::Patch;

#[derive(Default)]
pub struct Fields {
    pub date: Patch<NaiveDate>,
    pub description: Patch<String>,
    pub description_ar: Patch<String>,
    pub reference: Patch<String>,
    pub note: Patch<String>,
    /// Replaces all the lines.
    pub lines: Patch<Vec<LineFields>>,
}

#[derive(Default)]
pub struct LineFields {
    pub account_id: Patch<GivenId>,
    pub debit: Patch<Decimal>,
    pub credit: Patch<Decimal>,
    pub partner_id: Patch<GivenId>,
    pub due_date: Patch<NaiveDate>,
    pub branch_id: Patch<GivenId>,
    pub cost_center_id: Patch<GivenId>,
    pub description: Patch<String>,
}

impl Fields {
    pub(super) fn apply(self, books: &Reader, entry: &mut Entry, form: &mut Form) {
        let header = &mut entry.header;
        form.set("date", self.date, &mut header.date);
        form.text(
            "description",
            self.description,
            &mut header.description,
            PARAGRAPH,
        );
        form.optional_text(
            "descriptionAr",
            self.description_ar,
            &mut header.description_ar,
            PARAGRAPH,
        );
        form.optional_text("reference", self.reference, &mut header.reference, LINE);
        form.optional_text("note", self.note, &mut header.note, PARAGRAPH);
        let Some(lines) = form.required("lines", self.lines) else {
            return;
        };
        entry.lines.clear();
        if lines.len() > MAX_LINES {
            return form.add(too_many_lines("lines"));
        }
        for (index, fields) in lines.into_iter().enumerate() {
            let (mut line, mut line_form) = (journal_line::Model::default(), Form::default());
            fields.apply(books, &mut line, &mut line_form);
            form.add_within(&format!("lines.{index}"), line_form);
            entry.lines.push(line);
        }
    }
}

impl LineFields {
    /// Whether the records it names exist is for the journal's rules, which read them all at once.
    pub(super) fn apply(self, books: &Reader, line: &mut journal_line::Model, form: &mut Form) {
        let account = self.account_id.map(|id| books.number::<account::Model>(id));
        form.set("accountId", account, &mut line.account_id);
        for (field, patch, slot) in [
            ("debit", self.debit, &mut line.debit),
            ("credit", self.credit, &mut line.credit),
        ] {
            match patch {
                Patch::Keep => {}
                Patch::Clear => *slot = 0,
                Patch::Set(amount) if amount < Decimal::ZERO => {
                    form.refuse(
                        Code::Invalid,
                        field,
                        "An amount cannot be negative. Put it on the other side.",
                    );
                }
                Patch::Set(amount) => {
                    *slot = form.units(field, amount, books.currency.scale).unwrap_or(0)
                }
            }
        }
        self.partner_id
            .map(|id| books.number::<partner::Model>(id))
            .apply(&mut line.partner_id);
        self.branch_id
            .map(|id| books.number::<branch::Model>(id))
            .apply(&mut line.branch_id);
        self.cost_center_id
            .map(|id| books.number::<cost_center::Model>(id))
            .apply(&mut line.cost_center_id);
        self.due_date.apply(&mut line.due_date);
        form.optional_text(
            "description",
            self.description,
            &mut line.description,
            PARAGRAPH,
        );
    }
}

pub(super) fn too_many_lines(field: &str) -> Problem {
    Problem::new(
        Code::Invalid,
        field,
        format!("An entry has at most {MAX_LINES} lines. Split it."),
    )
}

/// Adds the journal's faults to a form. `prefix` gives the path of a line, or `None` to pass over
/// it. What only follows from an amount that was already refused is left out.
pub(super) fn add_faults(
    form: &mut Form,
    faults: Vec<Fault>,
    prefix: impl Fn(usize) -> Option<String>,
) {
    let mut amounts_are_sound = true;
    for Fault { line, problem } in faults {
        let Some(index) = line else {
            if amounts_are_sound || problem.code != Code::Unbalanced {
                form.add(problem);
            }
            continue;
        };
        let Some(prefix) = prefix(index) else {
            continue;
        };
        let is_amount = problem.field == "debit";
        amounts_are_sound &= !is_amount;
        if !(is_amount && form.has_refused(&format!("{prefix}credit"))) {
            form.add(Problem {
                field: format!("{prefix}{}", problem.field),
                ..problem
            });
        }
    }
}

pub(super) fn line_path(index: usize) -> Option<String> {
    Some(format!("lines.{index}."))
}
