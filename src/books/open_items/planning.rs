//! Decides what a payment, credit or netting will settle, before anything is stored.

use chrono::NaiveDate;
use entity::journal_entry;
use entity::journal_line::{self, Column};
use sea_orm::{ColumnTrait, Condition};
use values::amount::DocumentAmount;
use values::id::{AccountId, PartnerId};

use super::targets::Targets;
use super::{Item, Request, unsettled};
use crate::books::foundation::{
    Area, Code, Form, Problem, Quote, Result, Snapshot, area_of, filters,
};
use crate::books::journal::foreign::{in_currency, own_net};
use crate::books::journal::list::source_of;
use crate::books::journal::{MAX_LINES, Side};

/// How many items are read at first. Most money settles a few.
const FIRST_ITEMS: usize = 16;

/// An amount of an open line that will be settled on a date.
pub struct PlannedAllocation {
    pub line: journal_line::Model,
    pub amount: DocumentAmount,
    pub date: NaiveDate,
}

impl PlannedAllocation {
    /// Its amount, positive for a debit.
    pub fn net(&self) -> DocumentAmount {
        own_net(&self.line).signum() * self.amount
    }

    pub(super) fn is_settled_by(&self, line: &journal_line::Model) -> bool {
        (line.account_id, line.partner_id) == (self.line.account_id, self.line.partner_id)
            && line.currency == self.line.currency
            && (own_net(line).is_positive()) != (own_net(&self.line).is_positive())
    }
}

/// What settles: a debit or a credit for a partner.
pub struct Allocator {
    pub partner: PartnerId,
    pub is_debit: bool,
    /// Null for the company's.
    pub currency: Option<String>,
    pub date: NaiveDate,
    /// Whether an item dated after `date` is settled on its own date. Otherwise it is out of reach.
    pub reaches_later_items: bool,
}

impl Allocator {
    /// An allocation for each request, in order. Those that cannot be met are problems of the form.
    pub async fn plan(
        &self,
        snapshot: &Snapshot,
        requests: &[Request],
        form: &mut Form,
    ) -> Result<Vec<PlannedAllocation>> {
        if requests.len() > MAX_LINES {
            form.refuse(
                Code::Invalid,
                "allocations",
                format!("Allocate to at most {MAX_LINES} items at a time."),
            );
            return Ok(Vec::new());
        }
        let named: Vec<_> = requests.iter().map(|request| request.target).collect();
        let mut targets = Targets::load(snapshot, &named).await?;
        let mut plans = Vec::new();
        let mut on_own_side = None;
        for (index, Request { target, amount }) in requests.iter().enumerate() {
            let mut part = Form::default();
            let amount =
                part.positive_amount(snapshot.currency_of(&self.currency), "amount", *amount);
            let item = targets.item(*target, self.date);
            let planned = match item {
                Ok(item) => {
                    self.take(snapshot, item, amount.unwrap_or_default(), target.field())
                        .await?
                }
                Err(problem) => Err(problem),
            };
            match planned {
                Ok(planned) => {
                    if self.adds(&planned) {
                        on_own_side.get_or_insert((index, target.field()));
                    }
                    plans.push(planned);
                }
                Err(problem) => part.add(problem),
            }
            form.add_within(&format!("allocations.{index}"), part);
        }
        if let Some((index, field)) = on_own_side.filter(|_| {
            plans.len() == requests.len() && plans.iter().all(|planned| self.adds(planned))
        }) {
            let side = if self.is_debit { "debits" } else { "credits" };
            form.refuse(
                Code::Invalid,
                &format!("allocations.{index}.{field}"),
                format!("Both are {side} of the partner, so one cannot settle the other."),
            );
        }
        Ok(plans)
    }

    /// Whether an item is on its own side, as a credit note is on a receipt's, and so adds to what it can settle.
    pub fn adds(&self, planned: &PlannedAllocation) -> bool {
        own_net(&planned.line).is_positive() == self.is_debit
    }

    async fn take(
        &self,
        snapshot: &Snapshot,
        item: &mut Item,
        amount: DocumentAmount,
        field: &str,
    ) -> Result<std::result::Result<PlannedAllocation, Problem>> {
        let refuse = |message: String| Ok(Err(Problem::new(Code::Invalid, field, message)));
        if item.line.partner_id != Some(self.partner) {
            return refuse("This item is another partner's.".to_owned());
        }
        if item.line.currency != self.currency {
            let [its, own] =
                [&item.line.currency, &self.currency].map(|code| snapshot.currency_of(code).code);
            return refuse(format!(
                "This item is in {its}, so {own} of {} cannot settle it. Pay in {its}, from an account in any currency.",
                self.date
            ));
        }

        if item.line.date > self.date && !self.reaches_later_items {
            return refuse(format!(
                "This item is dated {0}. Allocate on {0} or later.",
                item.line.date
            ));
        }
        let date = self.date.max(item.line.date);
        Ok(check_available(snapshot, item, amount, date)
            .await?
            .map(|()| {
                item.reserve(amount, date);
                PlannedAllocation {
                    line: item.line.clone(),
                    amount,
                    date,
                }
            }))
    }

    /// Allocations to the partner's open items on `accounts`, oldest first. `grant` is given all that
    /// each item has open, and says how much of that to settle. It grants no more than `most` in all.
    pub async fn plan_oldest_first(
        &self,
        snapshot: &Snapshot,
        accounts: Vec<AccountId>,
        mut most: DocumentAmount,
        mut grant: impl FnMut(&PlannedAllocation) -> DocumentAmount,
    ) -> Result<Vec<PlannedAllocation>> {
        let other_side = match self.is_debit {
            true => [Column::Credit.gt(0), Column::ForeignAmount.lt(0)],
            false => [Column::Debit.gt(0), Column::ForeignAmount.gt(0)],
        };
        let in_reach = Condition::all()
            .add(filters::among_ids(Column::AccountId, accounts))
            .add(in_currency(&self.currency))
            .add(
                other_side
                    .into_iter()
                    .fold(Condition::any(), Condition::add),
            )
            .add_option((!self.reaches_later_items).then(|| Column::Date.lte(self.date)));
        let mut plans = Vec::new();
        let (mut last, mut count) = (None, FIRST_ITEMS);
        while most.is_positive() {
            let lines = unsettled::oldest(
                snapshot,
                self.partner,
                in_reach.clone(),
                last.as_ref(),
                count,
            );
            let mut lines = lines.await?;
            // The last of a full page opens the next.
            last = (lines.len() == count).then(|| lines.pop()).flatten();
            for item in Item::load(snapshot, lines).await? {
                let date = self.date.max(item.line.date);
                let mut planned = PlannedAllocation {
                    amount: item.available_from(date),
                    line: item.line,
                    date,
                };
                planned.amount = grant(&planned);
                if planned.amount.is_positive() {
                    most -= planned.amount;
                    plans.push(planned);
                }
            }
            if last.is_none() {
                break;
            }
            count *= 4;
        }
        Ok(plans)
    }
}

pub(super) async fn check_available(
    snapshot: &Snapshot,
    item: &Item,
    amount: DocumentAmount,
    date: NaiveDate,
) -> Result<std::result::Result<(), Problem>> {
    let available = item.available_from(date);
    if amount <= available {
        return Ok(Ok(()));
    }
    let quote = Quote::new(
        snapshot,
        &item.line.currency,
        may_view(snapshot, item).await?,
    );
    let available = quote
        .stored(available)
        .map_or("what".to_owned(), |open| format!("the {open} that"));
    let message = format!(
        "{} is more than {available} stays open from {date} on.",
        quote.given(amount)
    );
    Ok(Err(Problem::new(
        Code::ExceedsOpenAmount,
        "amount",
        message,
    )))
}

/// What is open of an item shows on its line, in its side's reports and on its document.
async fn may_view(snapshot: &Snapshot, item: &Item) -> Result<bool> {
    if snapshot.may_view(Area::Journal) {
        return Ok(true);
    }
    let side = Side::of(&snapshot.stored(item.line.account_id).await?);
    let entry: journal_entry::Model = snapshot.stored(item.line.entry_id).await?;
    let document = source_of(&entry)?.map(|source| area_of(source.kind));
    Ok(document
        .into_iter()
        .chain([side.area()])
        .any(|area| snapshot.may_view(area)))
}
