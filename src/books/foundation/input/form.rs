//! Checks what a caller sends while copying it onto a record. Independent problems are gathered,
//! so they come back together.

use entity::account::{self, AccountStatus, AccountType};
use rust_decimal::Decimal;
use values::amount::{Amount, Unit};
use values::currency::Currency;
use values::decimal::{self, DecimalError, UNITS_LIMIT};
use values::global_id::GivenId;
use values::id::AccountId;
use values::measure;
use values::patch::Patch;
use values::percent::Percent;

pub use super::account_requirement::{AccountRequirement, account_label, needs_partner};
use crate::books::foundation::references::Reference;
use crate::books::foundation::{Code, Error, Problem, Record, Result, Snapshot, not_found};

/// The most characters in a code, a name or one line of text, and a note.
pub const CODE: usize = 50;
pub const LINE: usize = 255;
pub const PARAGRAPH: usize = 5_000;

#[derive(Default)]
pub struct Form {
    problems: Vec<Problem>,
}

impl Form {
    pub fn refuse(&mut self, code: Code, field: &str, message: impl Into<String>) {
        self.add(Problem::new(code, field, message));
    }

    /// Keeps the first problem of each field.
    pub fn add(&mut self, problem: Problem) {
        if problem.field.is_empty() || !self.has_refused(&problem.field) {
            self.problems.push(problem);
        }
    }

    /// The value, or else `None` with the problem added.
    pub fn accept<T>(&mut self, result: std::result::Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.add(problem)).ok()
    }

    pub fn has_refused(&self, field: &str) -> bool {
        self.problems.iter().any(|problem| problem.field == field)
    }

    /// Adds the problems of a part of the input, such as `lines.3`.
    pub fn add_within(&mut self, part: &str, inner: Self) {
        self.problems.extend(
            inner
                .problems
                .into_iter()
                .map(|problem| problem.within(part)),
        );
    }

    pub fn is_clean(&self) -> bool {
        self.problems.is_empty()
    }

    pub fn finish(self) -> Result<()> {
        match self.is_clean() {
            true => Ok(()),
            false => Err(self.into_error()),
        }
    }

    pub fn into_problems(self) -> Vec<Problem> {
        self.problems
    }

    /// The refusal, for a form that is known to hold a problem.
    pub fn into_error(self) -> Error {
        Error::Refused(self.problems)
    }

    /// The new value of a field that cannot be null.
    pub fn required<T>(&mut self, field: &str, patch: Patch<T>) -> Option<T> {
        match patch {
            Patch::Set(value) => return Some(value),
            Patch::Clear => self.refuse(
                Code::Invalid,
                field,
                "This is required, so it cannot be null.",
            ),
            Patch::Keep => {}
        }
        None
    }

    pub fn set<T>(&mut self, field: &str, patch: Patch<T>, slot: &mut T) {
        if let Some(value) = self.required(field, patch) {
            *slot = value;
        }
    }

    pub fn text(&mut self, field: &str, patch: Patch<String>, slot: &mut String, longest: usize) {
        let mut text = Some(std::mem::take(slot));
        self.optional_text(field, patch, &mut text, longest);
        *slot = text.unwrap_or_default();
        if slot.is_empty() {
            self.refuse(
                Code::Invalid,
                field,
                "This is required, so it cannot be blank.",
            );
        }
    }

    /// Text is trimmed, and blank text is null.
    pub fn optional_text(
        &mut self,
        field: &str,
        patch: Patch<String>,
        slot: &mut Option<String>,
        longest: usize,
    ) {
        if let Patch::Set(text) = &patch {
            if text.contains('\0') {
                return self.refuse(Code::Invalid, field, "Text cannot hold the NUL character.");
            }
            if text.trim().chars().count() > longest {
                return self.refuse(
                    Code::Invalid,
                    field,
                    format!("Use at most {longest} characters."),
                );
            }
        }
        patch.map(|text| text.trim().to_owned()).apply(slot);
        slot.take_if(|text| text.is_empty());
    }

    /// A decimal as a count of units of `scale` decimals.
    fn units(&mut self, field: &str, value: Decimal, scale: u32) -> Option<i64> {
        let limit = decimal::from_units(UNITS_LIMIT, scale);
        self.accept(
            decimal::to_units(value, scale)
                .map_err(|error| decimal_problem(error, field, value, scale, limit)),
        )
    }

    pub fn amount<U: Unit>(
        &mut self,
        currency: Currency<U>,
        field: &str,
        value: Decimal,
    ) -> Option<Amount<U>> {
        self.units(field, value, currency.scale)
            .map(Amount::from_minor_units)
    }

    pub fn percent(&mut self, field: &str, value: Decimal) -> Option<Percent> {
        self.units(field, value, Percent::SCALE)
            .map(Percent::from_ten_thousandths)
    }

    /// A quantity or unit price, as it is stored.
    pub fn measure(&mut self, field: &str, value: Decimal) -> String {
        let problem = |error: DecimalError| {
            decimal_problem(error, field, value, measure::SCALE, UNITS_LIMIT.into())
        };
        self.accept(measure::store(value).map_err(problem))
            .unwrap_or_default()
    }

    pub fn positive_amount<U: Unit>(
        &mut self,
        currency: Currency<U>,
        field: &str,
        value: Decimal,
    ) -> Option<Amount<U>> {
        if value <= Decimal::ZERO {
            self.refuse(Code::Invalid, field, "The amount must be more than zero.");
            return None;
        }
        self.amount(currency, field, value)
    }

    /// Refuses a draft that has changed since the caller saw it.
    pub fn version(&mut self, expected: Option<i32>, actual: i64) {
        if expected.is_some_and(|expected| i64::from(expected) != actual) {
            let message =
                format!("This has changed and is now at version {actual}. Read it again.");
            self.refuse(Code::StaleVersion, "expectedVersion", message);
        }
    }

    /// Points `slot` to the record that is named, and returns that record if it is a new choice.
    pub async fn link<M: Record>(
        &mut self,
        snapshot: &Snapshot,
        field: &str,
        patch: Patch<GivenId>,
        slot: &mut Option<M::Id>,
    ) -> Result<Option<M>> {
        let before = *slot;
        patch.map(|id| snapshot.resolve::<M>(id)).apply(slot);
        let Some(id) = slot.filter(|_| *slot != before) else {
            return Ok(None);
        };
        let record = snapshot.find(id).await?;
        if record.is_none() {
            self.add(not_found(M::KIND, field));
        }
        Ok(record)
    }

    /// Links a reference record, which must not be archived.
    pub async fn reference<M: Reference>(
        &mut self,
        snapshot: &Snapshot,
        field: &str,
        patch: Patch<GivenId>,
        slot: &mut Option<M::Id>,
    ) -> Result<Option<M>> {
        let record: Option<M> = self.link(snapshot, field, patch, slot).await?;
        if let Some(problem) = record
            .as_ref()
            .and_then(|record| record.archived_problem(field))
        {
            self.add(problem);
        }
        Ok(record)
    }

    /// Links an account that something will post to.
    pub async fn account(
        &mut self,
        snapshot: &Snapshot,
        field: &str,
        patch: Patch<GivenId>,
        slot: &mut Option<AccountId>,
        requirement: AccountRequirement,
    ) -> Result<Option<account::Model>> {
        let account: Option<account::Model> = self.link(snapshot, field, patch, slot).await?;
        if let Some(account) = &account {
            self.check_account(field, account, requirement);
        }
        Ok(account)
    }

    pub fn check_account(
        &mut self,
        field: &str,
        account: &account::Model,
        requirement: AccountRequirement,
    ) {
        let name = account_label(account);
        if account.account_type == AccountType::Header {
            let message = format!("{name} is a header. Choose one of its detail accounts.");
            self.refuse(Code::AccountNotPostable, field, message);
        } else if account.status != AccountStatus::Active {
            let status = in_words(account.status);
            let message = format!("{name} is {status}. Make it active, or choose another.");
            self.refuse(Code::AccountNotPostable, field, message);
        } else if let Some(wanted) = requirement.unmet_by(account) {
            self.refuse(
                Code::Invalid,
                field,
                format!("{name} does not fit here. Choose {wanted}."),
            );
        }
    }
}

fn decimal_problem(
    error: DecimalError,
    field: &str,
    value: Decimal,
    scale: u32,
    limit: Decimal,
) -> Problem {
    match error {
        DecimalError::TooPrecise => Problem::new(
            Code::TooPrecise,
            field,
            format!("{value} has too many decimals: use at most {scale}."),
        ),
        DecimalError::TooLarge => Problem::new(
            Code::Invalid,
            field,
            format!("{value} is too large: stay below {}.", limit.normalize()),
        ),
    }
}

/// A variant of an enum as a message names it: "bank transfer".
pub fn in_words(variant: impl std::fmt::Debug) -> String {
    heck::AsSnakeCase(format!("{variant:?}"))
        .to_string()
        .replace('_', " ")
}
