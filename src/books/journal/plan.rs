//! The lines that a document means to post, and their checking in the document's own terms.

use entity::journal_line::TaxRole;
use entity::{journal_entry, journal_line};
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::id::{
    BranchId, CategoryId, CostCenterId, IncomeSourceId, PartnerId, ProductId, RevenueScheduleId,
    TaxRateId,
};
use values::percent::Percent;

use super::entry::unbooked_line;
use super::{Checked, Entry, Fault, Rules, line};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::{Error, Form, Result, Snapshot};

/// A line that a document posts, with the input and the setting to blame if it is refused.
pub struct PlannedLine {
    pub line: journal_line::Model,
    pub field: String,
    pub chosen: PostingAccount,
    pub winds_down: bool,
    pub inherits: bool,
}

impl PlannedLine {
    pub fn new(account: &PostingAccount, net: BookedAmount, field: impl Into<String>) -> Self {
        Self {
            line: line(account.id, net),
            field: field.into(),
            chosen: account.clone(),
            winds_down: false,
            inherits: false,
        }
    }

    /// For an amount in a document's currency. A foreign one is yet to be [booked](super::foreign::book).
    pub fn unbooked(
        account: &PostingAccount,
        currency: &Option<String>,
        net: DocumentAmount,
        field: impl Into<String>,
    ) -> Self {
        Self {
            line: unbooked_line(account.id, currency, net),
            ..Self::new(account, Amount::ZERO, field)
        }
    }

    pub fn described(mut self, description: &str) -> Self {
        self.line.description = Some(description.to_owned());
        self
    }

    pub fn with_partner(mut self, partner: Option<PartnerId>) -> Self {
        self.line.partner_id = partner;
        self
    }

    pub fn within(mut self, branch: Option<BranchId>, cost_center: Option<CostCenterId>) -> Self {
        self.line.branch_id = branch;
        self.line.cost_center_id = cost_center;
        self
    }

    /// Says what a line of revenue was earned from.
    pub fn sold_as(
        mut self,
        income_source: Option<IncomeSourceId>,
        product: Option<ProductId>,
        category: Option<CategoryId>,
    ) -> Self {
        let line = &mut self.line;
        line.income_source_id = income_source;
        line.product_id = product;
        line.category_id = category;
        self
    }

    /// Counts it in the tax report, if it has a rate.
    pub fn taxed(
        mut self,
        role: Option<TaxRole>,
        rate: Option<TaxRateId>,
        percent: Option<Percent>,
    ) -> Self {
        let line = &mut self.line;
        line.tax_role = rate.and(role);
        line.tax_rate_id = rate;
        line.tax_percent = percent;
        self
    }

    pub fn of_schedule(mut self, schedule: Option<RevenueScheduleId>) -> Self {
        self.line.schedule_id = schedule;
        self
    }

    /// Gives it its amount in a document's currency, if that is foreign.
    pub fn in_currency(mut self, currency: &Option<String>, net: DocumentAmount) -> Self {
        if currency.is_some() && !net.is_zero() {
            self.line.currency = currency.clone();
            self.line.foreign_amount = net;
        }
        self
    }

    /// Makes it change what a foreign amount is carried at, and not that amount.
    pub fn adjusting(mut self, currency: &Option<String>) -> Self {
        self.line.currency.clone_from(currency);
        self
    }

    pub fn is_zero(&self) -> bool {
        self.line.debit.is_zero()
            && self.line.credit.is_zero()
            && self.line.foreign_amount.is_zero()
    }

    /// Marks a line that only undoes or settles earlier ones.
    pub fn winding_down(self) -> Self {
        Self {
            winds_down: true,
            ..self
        }
    }

    /// Marks a new amount whose partner, branch and cost center are those of an earlier line.
    pub fn inheriting(self) -> Self {
        Self {
            inherits: true,
            ..self
        }
    }
}

impl Entry {
    pub fn planned(header: journal_entry::Model, planned: &[PlannedLine]) -> Self {
        let marked = |is_marked: fn(&PlannedLine) -> bool| {
            (0..planned.len())
                .filter(|index| is_marked(&planned[*index]))
                .collect()
        };
        Self {
            header,
            lines: planned.iter().map(|planned| planned.line.clone()).collect(),
            winding_down: marked(|line| line.winds_down),
            inheriting: marked(|line| line.inherits),
        }
    }
}

/// Checks what a document would post. A refusal names the document's input and the setting behind it.
pub async fn check_one(
    snapshot: &Snapshot,
    header: journal_entry::Model,
    planned: Vec<PlannedLine>,
) -> Result<Checked> {
    let checked = check_all(snapshot, vec![(header, planned)]).await?.pop();
    checked.ok_or_else(|| Error::internal("nothing was checked"))
}

/// The same for several entries, in a fixed number of statements.
pub async fn check_all(
    snapshot: &Snapshot,
    plans: Vec<(journal_entry::Model, Vec<PlannedLine>)>,
) -> Result<Vec<Checked>> {
    let (entries, planned): (Vec<Entry>, Vec<_>) = plans
        .into_iter()
        .map(|(header, planned)| (Entry::planned(header, &planned), planned))
        .unzip();
    let rules = Rules::load(snapshot, &entries).await?;
    entries
        .into_iter()
        .zip(planned)
        .map(|(entry, planned)| {
            rules
                .check(entry)
                .map_err(|faults| refusal(faults, &planned))
        })
        .collect()
}

fn refusal(faults: Vec<Fault>, planned: &[PlannedLine]) -> Error {
    let mut form = Form::default();
    for Fault { line, mut problem } in faults {
        if let Some(planned) = line
            .and_then(|index| planned.get(index))
            .filter(|_| problem.field == "accountId")
        {
            problem.field.clone_from(&planned.field);
            problem = planned.chosen.blame(problem);
        }
        form.add(problem);
    }
    form.into_error()
}
