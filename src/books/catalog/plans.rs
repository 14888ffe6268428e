//! Recognition plans: how a product, an invoice line, a contract line or a revenue says that it is
//! earned. A document makes a schedule from its plan.

use chrono::NaiveDate;
use entity::revenue_schedule::RecognitionMethod;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use values::patch::Patch;
use values::percent::Percent;

use crate::books::foundation::form::LINE;
use crate::books::foundation::{Code, Form};

/// The longest term of a schedule.
pub const MAX_MONTHS: u32 = 360;
const MAX_MILESTONES: usize = 100;

#[derive(Clone, Default)]
pub struct Fields {
    pub method: RecognitionMethod,
    pub start: Option<NaiveDate>,
    pub end: Option<NaiveDate>,
    pub months: Option<i32>,
    pub milestones: Option<Vec<MilestoneFields>>,
}

#[derive(Clone)]
pub struct MilestoneFields {
    pub name: String,
    pub percent: Decimal,
    pub expected_date: Option<NaiveDate>,
}

/// It is stored as JSON, so its fields keep their names.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Plan {
    pub method: RecognitionMethod,
    pub start: Option<NaiveDate>,
    pub end: Option<NaiveDate>,
    pub months: Option<u32>,
    pub milestones: Vec<Milestone>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Milestone {
    pub name: String,

    pub percent: Percent,
    pub expected_date: Option<NaiveDate>,
}

impl Plan {
    pub fn read(stored: &Option<String>) -> Option<Self> {
        serde_json::from_str(stored.as_ref()?).ok()
    }

    pub fn write(&self) -> String {
        serde_json::json!(self).to_string()
    }

    /// A product's plan, without the dates that a line's own service period replaces.
    pub fn giving_way_to(self, (start, end): (Option<NaiveDate>, Option<NaiveDate>)) -> Self {
        Self {
            start: self.start.filter(|_| start.is_none()),
            end: self.end.filter(|_| end.is_none()),
            months: self.months.filter(|_| end.is_none()),
            ..self
        }
    }
}

/// Checks the input `recognition` and copies it to `slot`.
pub(in crate::books) fn apply(patch: Patch<Fields>, slot: &mut Option<String>, form: &mut Form) {
    let mut part = Form::default();
    patch
        .map(|fields| check(fields, &mut part).write())
        .apply(slot);
    slot.take_if(|_| !part.is_clean());
    form.add_within("recognition", part);
}

fn check(fields: Fields, form: &mut Form) -> Plan {
    use RecognitionMethod::{Daily, Milestones, Monthly};
    let Fields {
        method,
        start,
        end,
        months,
        milestones,
    } = fields;
    let mut refuse = |field: &str, message: &str| form.refuse(Code::Invalid, field, message);
    let is_over_time = matches!(method, Daily | Monthly);
    if let (Some(start), Some(end)) = (start, end)
        && end < start
    {
        refuse(
            "end",
            &format!("A schedule cannot end before it starts on {start}."),
        );
    }
    match months.map(u32::try_from) {
        Some(_) if !is_over_time => refuse(
            "months",
            "Only a DAILY or MONTHLY schedule runs for months.",
        ),
        Some(_) if end.is_some() => {
            refuse("months", "Give an end or a number of months, not both.")
        }
        Some(Ok(1..=MAX_MONTHS)) | None => {}
        Some(_) => refuse(
            "months",
            &format!("A schedule runs for 1 to {MAX_MONTHS} months."),
        ),
    }
    let milestones = milestones.unwrap_or_default();
    if method != Milestones && !milestones.is_empty() {
        refuse("milestones", "Only the method MILESTONES takes milestones.");
    }
    let milestones = match method {
        Milestones => check_milestones(milestones, form),
        _ => Vec::new(),
    };
    Plan {
        method,
        start,
        end,
        months: months.map(i32::unsigned_abs),
        milestones,
    }
}

fn check_milestones(given: Vec<MilestoneFields>, form: &mut Form) -> Vec<Milestone> {
    if !(1..=MAX_MILESTONES).contains(&given.len()) {
        form.refuse(
            Code::Invalid,
            "milestones",
            format!("Give from 1 to {MAX_MILESTONES} milestones."),
        );
        return Vec::new();
    }
    let mut milestones = Vec::new();
    for (
        index,
        MilestoneFields {
            name,
            percent,
            expected_date,
        },
    ) in given.into_iter().enumerate()
    {
        let mut part = Form::default();
        let percent = part.percent("percent", percent).unwrap_or_default();
        if percent <= Percent::ZERO {
            part.refuse(
                Code::Invalid,
                "percent",
                "A milestone is more than 0 percent.",
            );
        }
        let mut milestone = Milestone {
            percent,
            expected_date,
            ..Milestone::default()
        };
        part.text("name", Patch::Set(name), &mut milestone.name, LINE);
        form.add_within(&format!("milestones.{index}"), part);
        milestones.push(milestone);
    }
    let total: Percent = milestones.iter().map(|milestone| milestone.percent).sum();
    if total != Percent::HUNDRED
        && milestones
            .iter()
            .all(|milestone| milestone.percent > Percent::ZERO)
    {
        let total = total.to_decimal().normalize();
        form.refuse(
            Code::Invalid,
            "milestones",
            format!("The milestones add up to {total}%. They must add up to 100%."),
        );
    }
    milestones
}
