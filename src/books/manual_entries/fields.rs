//! What a caller may set on an entry and its lines.

use chrono::NaiveDate;
use entity::{account, branch, cost_center, journal_entry, journal_line, partner};
use rust_decimal::Decimal;
use values::amount::{Amount, OfDocument};
use values::global_id::GivenId;
use values::movement::Movement;
use values::patch::Patch;

use crate::books::company::denomination::{CurrencyFields, Denominated, give_again};
use crate::books::company::rates;
use crate::books::foundation::form::{LINE, PARAGRAPH};
use crate::books::foundation::{Code, Form, Problem, Result, Snapshot};
use crate::books::journal::{Entry, Fault, MAX_LINES, foreign};

#[derive(Clone, Default)]
pub struct Fields {
    pub date: Patch<NaiveDate>,
    pub description: Patch<String>,
    pub description_ar: Patch<String>,
    pub reference: Patch<String>,
    pub note: Patch<String>,
    pub currency: Patch<String>,
    pub exchange_rate: Patch<Decimal>,
    /// Replaces all the lines.
    pub lines: Patch<Vec<LineFields>>,
}

#[derive(Clone, Default)]
pub struct LineFields {
    pub account_id: Patch<GivenId>,
    pub debit: Patch<Decimal>,
    pub credit: Patch<Decimal>,
    /// With `foreign_amount`, for one foreign line of an entry in the company's currency.
    pub currency: Patch<String>,
    pub foreign_amount: Patch<Decimal>,
    pub partner_id: Patch<GivenId>,
    pub due_date: Patch<NaiveDate>,
    pub branch_id: Patch<GivenId>,
    pub cost_center_id: Patch<GivenId>,
    pub description: Patch<String>,
}

impl Fields {
    pub(super) async fn apply(
        self,
        snapshot: &Snapshot,
        entry: &mut Entry,
        form: &mut Form,
    ) -> Result<()> {
        let header = &mut entry.header;
        let terms = CurrencyFields {
            date: self.date,
            currency: self.currency,
            exchange_rate: self.exchange_rate,
        };
        if terms.apply(snapshot, header, form).await? && self.lines.is_keep() {
            form.add(give_again("lines"));
        }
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
            return Ok(());
        };
        entry.lines.clear();
        if lines.len() > MAX_LINES {
            form.add(too_many_lines("lines"));
            return Ok(());
        }
        for (index, fields) in lines.into_iter().enumerate() {
            let mut line = journal_line::Model::default();
            let mut line_form = Form::default();
            fields.apply(snapshot, header, &mut line, &mut line_form);
            form.add_within(&format!("lines.{index}"), line_form);
            entry.lines.push(line);
        }
        Ok(())
    }
}

impl LineFields {
    /// Whether the records it names exist is for the journal's rules, which read them all at once.
    pub(super) fn apply(
        self,
        snapshot: &Snapshot,
        entry: &journal_entry::Model,
        line: &mut journal_line::Model,
        form: &mut Form,
    ) {
        let currency = snapshot.currency_of(&entry.currency);
        let mut written = match entry.currency {
            Some(_) => Movement::of_net(line.foreign_amount),
            None => Movement {
                debit: line.debit.at_par(),
                credit: line.credit.at_par(),
            },
        };
        let account = self
            .account_id
            .map(|id| snapshot.resolve::<account::Model>(id));
        form.set("accountId", account, &mut line.account_id);
        for (field, patch, slot) in [
            ("debit", self.debit, &mut written.debit),
            ("credit", self.credit, &mut written.credit),
        ] {
            match patch {
                Patch::Keep => {}
                Patch::Clear => *slot = Amount::ZERO,
                Patch::Set(amount) if amount < Decimal::ZERO => {
                    form.refuse(
                        Code::Invalid,
                        field,
                        "An amount cannot be negative. Put it on the other side.",
                    );
                }
                Patch::Set(amount) => {
                    *slot = form.amount(currency, field, amount).unwrap_or_default()
                }
            }
        }
        write_amounts(entry, written, line);
        form.accept(own_amount(
            snapshot,
            entry,
            (self.currency, self.foreign_amount),
            line,
        ));
        self.partner_id
            .map(|id| snapshot.resolve::<partner::Model>(id))
            .apply(&mut line.partner_id);
        self.branch_id
            .map(|id| snapshot.resolve::<branch::Model>(id))
            .apply(&mut line.branch_id);
        self.cost_center_id
            .map(|id| snapshot.resolve::<cost_center::Model>(id))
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

/// In a foreign entry, [`book`] converts the amount later. A line with two stays as it was written, for the
/// journal's rules to refuse.
fn write_amounts(
    entry: &journal_entry::Model,
    written: Movement<OfDocument>,
    line: &mut journal_line::Model,
) {
    line.debit = written.debit.at_par();
    line.credit = written.credit.at_par();
    if entry.currency.is_some() {
        line.currency = None;
        line.foreign_amount = Amount::ZERO;
    }
}

/// Sets the currency and amount that a line states beside its debit or credit.
fn own_amount(
    snapshot: &Snapshot,
    entry: &journal_entry::Model,
    (currency, amount): (Patch<String>, Patch<Decimal>),
    line: &mut journal_line::Model,
) -> std::result::Result<(), Problem> {
    let refuse = |message: &str| Err(Problem::new(Code::Invalid, "foreignAmount", message));
    let units = match (currency, amount) {
        (Patch::Keep, Patch::Keep) => line.foreign_amount.abs(),
        (Patch::Set(_), Patch::Set(_)) if entry.currency.is_some() => {
            return refuse(
                "Every line of this entry is in its currency. To mix currencies, write it in the company's.",
            );
        }
        (Patch::Set(code), Patch::Set(amount)) => {
            let currency = rates::known_currency(&code, entry.date)?;
            if currency == snapshot.currency {
                return refuse("The debit or credit is already in the company's currency.");
            }
            line.currency = Some(currency.code.to_owned());
            let mut form = Form::default();
            let units = form.positive_amount(currency, "foreignAmount", amount);
            form.into_problems()
                .pop()
                .map_or(Ok(units.unwrap_or_default()), Err)?
        }
        (Patch::Set(_), _) | (_, Patch::Set(_)) => {
            return refuse("Give a line's currency and its foreignAmount together.");
        }
        _ => {
            line.currency = None;
            Amount::ZERO
        }
    };
    line.foreign_amount = (line.debit - line.credit).signum() * units;
    Ok(())
}

/// Converts the lines of an entry that is written in a foreign currency. One with no amount or with
/// two is left for the journal's rules to refuse.
pub(super) fn book(snapshot: &Snapshot, entry: &mut Entry, form: &mut Form) {
    let sound = entry
        .lines
        .iter_mut()
        .filter(|line| line.debit.min(line.credit).is_zero());
    form.accept(foreign::book(
        entry.header.conversion(snapshot.currency),
        sound,
        "lines",
    ));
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
