//! The part of a line that does not go to revenue when it is posted: what a schedule defers, and
//! what an accrual has already recognized.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::default_account::AccountPurpose;
use entity::revenue_schedule::ScheduleStatus;
use entity::{contract, invoice, invoice_line, revenue_schedule};
use values::amount::BookedAmount;
use values::id::{InvoiceLineId, RevenueScheduleId};

use super::{Document, accruals, lines_of};
use crate::books::catalog::plans::Plan;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::{Code, Form, Problem, Record, Result, Snapshot, Transaction};
use crate::books::journal::PlannedLine;
use crate::books::open_items::Reversal;
use crate::books::recognition::{self, Schedule};

const MAX_SLICES: usize = 50_000;

pub(super) struct Deferral {
    /// In the company's currency, so it stays at the rate that it was booked at.
    pub amount: BookedAmount,
    account: PostingAccount,
    kind: DeferralKind,
}

enum DeferralKind {
    /// The schedule, unless the document is only previewed.
    Unearned(Option<RevenueScheduleId>),
    /// The accrual that a line bills.
    Accrued(Box<revenue_schedule::Model>),
    /// The accrual whose revenue a credit takes back.
    Earned(Box<revenue_schedule::Model>),
}

impl Deferral {
    pub fn accrued(accrual: &revenue_schedule::Model, amount: BookedAmount) -> Self {
        Self {
            amount,
            account: PostingAccount::named(accrual.holding_account_id.unwrap_or_default()),
            kind: DeferralKind::Accrued(Box::new(accrual.clone())),
        }
    }

    pub fn earned(accrual: &revenue_schedule::Model, amount: BookedAmount) -> Self {
        Self {
            amount,
            account: PostingAccount::named(accrual.revenue_account_id.unwrap_or_default()),
            kind: DeferralKind::Earned(Box::new(accrual.clone())),
        }
    }

    /// The accrual that a line bills or takes back.
    pub fn accrual(&self) -> Option<&revenue_schedule::Model> {
        match &self.kind {
            DeferralKind::Unearned(_) => None,
            DeferralKind::Accrued(accrual) | DeferralKind::Earned(accrual) => Some(accrual),
        }
    }

    /// Its journal line, for the invoice line at `index`, whose partner, branch and cost center `of_line` gives.
    /// What clears or undoes an accrual goes where the accrual went.
    pub fn line(
        &self,
        sign: i64,
        index: usize,
        of_line: impl Fn(PlannedLine) -> PlannedLine,
    ) -> PlannedLine {
        let net = sign * self.amount;
        let line = |field: &str| {
            of_line(PlannedLine::new(
                &self.account,
                net,
                format!("lines.{index}.{field}"),
            ))
        };
        match &self.kind {
            DeferralKind::Unearned(schedule) => line("recognition").of_schedule(*schedule),
            DeferralKind::Accrued(accrual) => line("accruedRevenueId")
                .with_partner(accrual.partner_id)
                .within(accrual.branch_id, accrual.cost_center_id)
                .winding_down(),
            DeferralKind::Earned(accrual) => recognition::revenue_line(accrual, net),
        }
    }
}

/// The draft schedules that a document's lines call for.
pub fn schedules_of(document: &Document) -> std::result::Result<Vec<Schedule>, Problem> {
    let mut schedules = Vec::new();
    let mut slices = 0;
    for (index, line) in document.lines.iter().enumerate() {
        let schedule = schedule_of(&document.header, line)
            .map_err(|problem| problem.within(&format!("lines.{index}")))?;
        slices += schedule
            .as_ref()
            .map_or(0, |schedule| schedule.slices.len());
        if slices > MAX_SLICES {
            let message =
                format!("The schedules of one invoice have at most {MAX_SLICES} slices. Split it.");
            return Err(Problem::new(Code::Invalid, "lines", message));
        }
        schedules.extend(schedule);
    }
    Ok(schedules)
}

fn schedule_of(
    header: &invoice::Model,
    line: &invoice_line::Model,
) -> std::result::Result<Option<Schedule>, Problem> {
    let Some(plan) = Plan::read(&line.recognition) else {
        return Ok(None);
    };

    let draft = revenue_schedule::Model {
        invoice_id: Some(header.id),
        invoice_line_id: Some(line.id),
        description: line.description.clone(),
        posts_from: header.date,
        amount: line.booked_net,
        partner_id: header.partner_id,
        branch_id: line.branch_id.or(header.branch_id),
        cost_center_id: line.cost_center_id.or(header.cost_center_id),
        income_source_id: header.income_source_id,
        product_id: line.product_id,
        category_id: line.category_id,
        ..Default::default()
    };
    let schedule = Schedule::cut(plan, (line.service_start, line.service_end), draft)?;
    Ok(Some(schedule).filter(|_| !line.booked_net.is_zero()))
}

/// When an unposted sales invoice would be earned, if its contract ends on this day. A milestone may have no date.
pub fn earnings(
    snapshot: &Snapshot,
    Document { header, lines }: &Document,
    contract_end: Option<NaiveDate>,
) -> Vec<(Option<NaiveDate>, BookedAmount)> {
    let posts_from = header.date.max(snapshot.first_open_date());
    let mut earnings = Vec::new();
    for line in lines
        .iter()
        .filter(|line| line.accrued_revenue_id.is_none())
    {
        match schedule_of(header, line)
            .ok()
            .flatten()
            .filter(Schedule::defers)
        {
            Some(mut schedule) => {
                schedule.header.status = ScheduleStatus::Deferred;
                schedule.stop_with(contract_end, None);
                schedule.plan();
                earnings.extend(schedule.earnings(snapshot));
            }
            None => earnings.push((Some(posts_from), line.booked_net)),
        }
    }
    earnings
}

/// The deferrals of a document that is about to be posted. `accounts` are those of its lines.
pub(super) async fn choose(
    snapshot: &Snapshot,
    document: &Document,
    accounts: &[(Option<PostingAccount>, Option<PostingAccount>)],
    defaults: &Defaults,
    form: &mut Form,
) -> Result<HashMap<usize, Deferral>> {
    let mut deferrals = accruals::clear(snapshot, document, form).await?;
    if document.lines.iter().all(|line| line.recognition.is_none()) {
        return Ok(deferrals);
    }
    let stored = recognition::of_lines(snapshot, &line_ids(&document.lines)).await?;
    let stored: HashMap<_, _> = stored
        .iter()
        .map(|schedule| (schedule.invoice_line_id, schedule.id))
        .collect();
    let mut later = Vec::new();
    for (index, (line, (account, _))) in document.lines.iter().zip(accounts).enumerate() {
        if schedule_of(&document.header, line)?.is_some_and(|schedule| schedule.defers()) {
            later.extend(
                account
                    .clone()
                    .map(|account| (format!("lines.{index}.accountId"), account)),
            );
            let unearned = defaults.or_default(
                None,
                AccountPurpose::UnearnedRevenue,
                &format!("lines.{index}.recognition"),
            );
            let kind = DeferralKind::Unearned(stored.get(&Some(line.id)).copied());
            deferrals.extend(form.accept(unearned).map(|account| {
                (
                    index,
                    Deferral {
                        amount: line.booked_net,
                        account,
                        kind,
                    },
                )
            }));
        }
    }
    recognition::check_accounts(snapshot, later).await?;
    Ok(deferrals)
}

/// Starts the schedules of a posted document, and marks its accruals as billed.
pub(super) async fn activate(
    transaction: &Transaction,
    Document { header, lines }: &Document,
    deferrals: &HashMap<usize, Deferral>,
) -> Result<()> {
    accruals::mark_billed(transaction, lines, 1).await?;
    let Some(entry) = header
        .journal_entry_id
        .filter(|_| lines.iter().any(|line| line.recognition.is_some()))
    else {
        return Ok(());
    };
    let positions: HashMap<_, usize> = lines
        .iter()
        .enumerate()
        .map(|(index, line)| (Some(line.id), index))
        .collect();
    let mut schedules = Schedule::of_document(transaction, header.global_id()).await?;
    let contracts = transaction
        .by_id::<contract::Model>(header.contract_id)
        .await?;
    let contract_end = contracts.values().find_map(|contract| contract.end_date);
    for schedule in &mut schedules {
        if schedule.defers() {
            schedule.stop_with(contract_end, Some(transaction.now()));
        }
        let header = &mut schedule.header;
        if let Some(index) = positions.get(&header.invoice_line_id) {
            header.revenue_account_id = lines[*index].posted_account_id;
            header.holding_account_id = deferrals.get(index).map(|deferral| deferral.account.id);
        }
    }
    recognition::activate(
        transaction,
        schedules,
        header.number.as_deref().unwrap_or_default(),
        entry,
    )
    .await
}

/// Takes a credit note from the schedules of the lines that it credits, unearned part first, and from the revenue
/// of the accruals that they billed.
pub(super) async fn credit(
    transaction: &Transaction,
    invoice: &Document,
    note: &Document,
) -> Result<HashMap<usize, Deferral>> {
    let mut schedules = credited_schedules(transaction, &note.lines).await?;
    recognition::catch_up(transaction, &mut schedules, note.header.date).await?;
    let mut deferrals = accruals::take_back(transaction, invoice, note).await?;
    for (index, line) in note.lines.iter().enumerate() {
        if let Some(schedule) = schedules
            .iter_mut()
            .find(|schedule| schedule.header.invoice_line_id == line.credited_line_id)
        {
            let amount = schedule.credit(line.booked_net, note.header.date, transaction.now());
            let kind = DeferralKind::Unearned(Some(schedule.header.id));
            let account = schedule
                .header
                .holding_account_id
                .filter(|_| !amount.is_zero());
            deferrals.extend(account.map(|account| {
                (
                    index,
                    Deferral {
                        amount,
                        account: PostingAccount::named(account),
                        kind,
                    },
                )
            }));
        }
    }
    recognition::save_changes(transaction, schedules).await?;
    Ok(deferrals)
}

/// Reverses a document's entry, with what it did to schedules and accruals.
pub(super) async fn cancel(
    transaction: &Transaction,
    invoice: &invoice::Model,
    reversal: Reversal,
    date: Option<NaiveDate>,
) -> Result<()> {
    let lines = lines_of(transaction, &[invoice.id]).await?;
    if invoice.credited_invoice_id.is_none() {
        accruals::mark_billed(transaction, &lines, -1).await?;
        let schedules = Schedule::of_document(transaction, invoice.global_id()).await?;
        return recognition::cancel(transaction, reversal, schedules, date).await;
    }
    let mut schedules = credited_schedules(transaction, &lines).await?;
    let date = reversal.post(transaction, date).await?.date;

    recognition::catch_up(transaction, &mut schedules, date).await?;
    for schedule in &mut schedules {
        let own = schedule.header.invoice_line_id;
        for line in lines.iter().filter(|line| line.credited_line_id == own) {
            schedule.give_back(line, date, transaction.now());
        }
    }
    if date == invoice.date {
        recognition::undo_catch_up(transaction, &mut schedules, invoice.posted_at).await?;
    }
    recognition::save_changes(transaction, schedules).await
}

async fn credited_schedules(
    snapshot: &Snapshot,
    lines: &[invoice_line::Model],
) -> Result<Vec<Schedule>> {
    let credited: Vec<_> = lines
        .iter()
        .filter_map(|line| line.credited_line_id)
        .collect();
    Schedule::load_whole(snapshot, "invoice_line_id", &credited).await
}

fn line_ids(lines: &[invoice_line::Model]) -> Vec<InvoiceLineId> {
    lines.iter().map(|line| line.id).collect()
}
