//! Payment terms, which give an invoice its due date.

use chrono::{Days, NaiveDate};
use entity::payment_term::Model;
use values::calendar::{self, LAST_DATE};
use values::patch::Patch;

use crate::books::foundation::{Code, Form, Result, Snapshot, references};

const MAX_DAYS: i64 = 3_650;

#[derive(Clone, Default)]
pub struct Details {
    pub days: Patch<i32>,
    pub counts_from_month_end: Patch<bool>,
}

impl references::Details for Details {
    type Record = Model;

    async fn apply(self, _: &Snapshot, term: &mut Model, form: &mut Form) -> Result<()> {
        form.set("days", self.days.map(i64::from), &mut term.days);
        if !(0..=MAX_DAYS).contains(&term.days) {
            form.refuse(
                Code::Invalid,
                "days",
                format!("Give from 0 to {MAX_DAYS} days."),
            );
        }
        form.set(
            "countsFromMonthEnd",
            self.counts_from_month_end,
            &mut term.counts_from_month_end,
        );
        Ok(())
    }
}

pub fn due_date(term: &Model, date: NaiveDate) -> NaiveDate {
    let start = if term.counts_from_month_end {
        calendar::month_end(date)
    } else {
        date
    };
    (start + Days::new(term.days.unsigned_abs())).min(LAST_DATE)
}
