//! Reads the records that some schedules are held against, in a fixed number of statements.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use chrono::NaiveDate;
use entity::invoice::InvoiceStatus;
use entity::journal_entry::{self, EntryOrigin};
use entity::revenue::RevenueStatus;
use entity::revenue_schedule::Model;
use entity::{
    audit_event, contract, invoice, invoice_line, journal_line, recognition_slice, revenue,
};
use sea_orm::ColumnTrait;
use values::amount::BookedAmount;
use values::id::{
    AccountId, AnyId, ContractId, InvoiceId, InvoiceLineId, JournalEntryId, RecordId, RevenueId,
    RevenueScheduleId,
};
use values::instant::Instant;

use crate::books::foundation::{Result, Snapshot};
use crate::books::recognition::{Schedule, read_credits};

pub(super) struct Sources {
    invoices: HashMap<InvoiceId, invoice::Model>,
    invoice_lines: HashMap<InvoiceLineId, invoice_line::Model>,
    revenues: HashMap<RevenueId, revenue::Model>,
    contracts: HashMap<ContractId, contract::Model>,
    /// By the line that they credit.
    credits: HashMap<Option<InvoiceLineId>, Vec<invoice_line::Model>>,
    /// By the accrual that they bill.
    billings: HashMap<Option<RevenueId>, Vec<invoice_line::Model>>,
    /// Those on unearned revenue, in order.
    lines: HashMap<Option<RevenueScheduleId>, Vec<journal_line::Model>>,
    /// The entries of those lines that a document or a cancellation posted.
    of_documents: HashSet<JournalEntryId>,
    /// The lines of each schedule's [`first_earning`].
    earnings: HashMap<JournalEntryId, Vec<journal_line::Model>>,
    /// When the audit log has a change to a schedule that is stopped.
    changes: HashSet<(AnyId, Instant)>,
}

/// What the invoice line or revenue of a schedule says of it.
pub(super) struct Owner<'a> {
    /// Its amount, its date and all that it posts with. The rest is unset.
    pub header: Model,
    pub plan: &'a Option<String>,
    pub service: (Option<NaiveDate>, Option<NaiveDate>),
    pub entry: Option<JournalEntryId>,
    pub is_cancelled: bool,
    pub contract: Option<&'a contract::Model>,
    /// Of an invoice line.
    pub held_amount: Option<BookedAmount>,
    /// Of a revenue.
    pub receiving_account: Option<AccountId>,
}

/// The first entry that put any of it to revenue.
fn first_earning(slices: &[recognition_slice::Model]) -> Option<JournalEntryId> {
    slices.iter().find_map(|slice| slice.journal_entry_id)
}

fn grouped<K: Eq + Hash, M>(rows: Vec<M>, key: fn(&M) -> K) -> HashMap<K, Vec<M>> {
    let mut groups: HashMap<K, Vec<M>> = HashMap::new();
    for row in rows {
        groups.entry(key(&row)).or_default().push(row);
    }
    groups
}

impl Sources {
    pub async fn load(snapshot: &Snapshot, headers: Vec<Model>) -> Result<(Vec<Schedule>, Self)> {
        let session = &snapshot.session;
        let ids = Vec::from_iter(headers.iter().map(|header| header.id));
        let line_ids = Vec::from_iter(headers.iter().filter_map(|header| header.invoice_line_id));
        let revenue_ids = Vec::from_iter(headers.iter().filter_map(|header| header.revenue_id));
        let stopped = Vec::from_iter(
            headers
                .iter()
                .filter_map(|header| header.stopped_at.and(Some(header.id))),
        );
        let mut schedules = Schedule::join(headers, session.all_in("schedule_id", &ids).await?);
        read_credits(snapshot, schedules.iter_mut()).await?;

        let own: Vec<invoice_line::Model> = session.all_in("id", &line_ids).await?;
        let credits: Vec<invoice_line::Model> =
            session.all_in("credited_line_id", &line_ids).await?;
        let billings: Vec<invoice_line::Model> =
            session.all_in("accrued_revenue_id", &revenue_ids).await?;
        let invoices = Vec::from_iter(
            own.iter()
                .chain(&credits)
                .chain(&billings)
                .map(|line| line.invoice_id),
        );
        let invoices: HashMap<_, invoice::Model> = snapshot.by_id(invoices).await?;
        let contracts = Vec::from_iter(invoices.values().filter_map(|invoice| invoice.contract_id));

        let mut lines: Vec<journal_line::Model> = session.all_in("schedule_id", &ids).await?;
        lines.retain(|line| line.posted_at.is_some());
        lines.sort_by_key(|line| line.id);
        let mut of_documents = session.query::<journal_entry::Model>();
        of_documents
            .column(journal_entry::Column::Id)
            .and_where(session.among(
                "id",
                &Vec::from_iter(lines.iter().map(|line| line.entry_id.stored())),
            ))
            .and_where(journal_entry::Column::Origin.ne(EntryOrigin::Recognition));
        let of_documents: Vec<JournalEntryId> = session.scalars(&of_documents).await?;
        let earnings = Vec::from_iter(
            schedules
                .iter()
                .filter_map(|schedule| first_earning(&schedule.slices)),
        );
        let earnings: Vec<journal_line::Model> = session.all_in("entry_id", &earnings).await?;
        let changes: Vec<audit_event::Model> = session.all_in("record_id", &stopped).await?;
        let sources = Self {
            revenues: snapshot.by_id(revenue_ids).await?,
            contracts: snapshot.by_id(contracts).await?,
            invoices,
            invoice_lines: own.into_iter().map(|line| (line.id, line)).collect(),
            credits: grouped(credits, |line| line.credited_line_id),
            billings: grouped(billings, |line| line.accrued_revenue_id),
            lines: grouped(lines, |line| line.schedule_id),
            of_documents: of_documents.into_iter().collect(),
            earnings: grouped(earnings, |line| line.entry_id),
            changes: changes
                .iter()
                .map(|event| (event.record_id, event.occurred_at))
                .collect(),
        };
        Ok((schedules, sources))
    }

    /// The number of its document.
    pub fn name(&self, schedule: &Model) -> String {
        let number = self
            .owner(schedule)
            .and_then(|owner| owner.header.reference);
        number
            .or(schedule.reference.clone())
            .unwrap_or_else(|| format!("a draft of {}", schedule.posts_from))
    }

    pub fn owner(&self, schedule: &Model) -> Option<Owner<'_>> {
        if let Some(revenue) = schedule.revenue_id {
            return self.revenues.get(&revenue).map(of_revenue);
        }
        let line = self.invoice_lines.get(&schedule.invoice_line_id?)?;
        let invoice = self.invoices.get(&line.invoice_id)?;
        let header = Model {
            invoice_id: Some(invoice.id),
            invoice_line_id: Some(line.id),
            reference: invoice.number.clone(),
            posts_from: invoice.date,
            amount: line.booked_net,
            revenue_account_id: line.posted_account_id,
            partner_id: invoice.partner_id,
            branch_id: line.branch_id.or(invoice.branch_id),
            cost_center_id: line.cost_center_id.or(invoice.cost_center_id),
            income_source_id: invoice.income_source_id,
            product_id: line.product_id,
            category_id: line.category_id,
            ..Model::default()
        };
        Some(Owner {
            header,
            plan: &line.recognition,
            service: (line.service_start, line.service_end),
            entry: invoice.journal_entry_id,
            is_cancelled: invoice.status == InvoiceStatus::Cancelled,
            contract: invoice
                .contract_id
                .and_then(|contract| self.contracts.get(&contract)),
            held_amount: Some(line.held_amount),
            receiving_account: None,
        })
    }

    pub fn lines(&self, schedule: &Model) -> &[journal_line::Model] {
        self.lines
            .get(&Some(schedule.id))
            .map_or(&[], Vec::as_slice)
    }

    pub fn is_recognition(&self, line: &journal_line::Model) -> bool {
        !self.of_documents.contains(&line.entry_id)
    }

    /// None while it has earned nothing.
    pub fn first_earning(&self, schedule: &Schedule) -> Option<&[journal_line::Model]> {
        let entry = first_earning(&schedule.slices)?;
        Some(self.earnings.get(&entry).map_or(&[], Vec::as_slice))
    }

    /// Cancelled ones too.
    pub fn credits(&self, schedule: &Model) -> &[invoice_line::Model] {
        self.credits
            .get(&schedule.invoice_line_id)
            .map_or(&[], Vec::as_slice)
    }

    /// Drafts and cancelled ones too.
    pub fn billings(&self, schedule: &Model) -> &[invoice_line::Model] {
        self.billings
            .get(&schedule.revenue_id)
            .map_or(&[], Vec::as_slice)
    }

    /// Whether its invoice is posted and not cancelled.
    pub fn stands(&self, line: &invoice_line::Model) -> bool {
        self.invoices
            .get(&line.invoice_id)
            .is_some_and(|invoice| invoice.status == InvoiceStatus::Posted)
    }

    pub fn was_changed_at(&self, schedule: &Model, instant: Instant) -> bool {
        self.changes.contains(&(schedule.id.any(), instant))
    }
}

fn of_revenue(revenue: &revenue::Model) -> Owner<'_> {
    let header = Model {
        revenue_id: Some(revenue.id),
        reference: Some(revenue.document_number.clone()),
        posts_from: revenue.date,
        amount: revenue.booked_amount,
        revenue_account_id: revenue.revenue_account_id,
        partner_id: revenue.partner_id,
        branch_id: revenue.branch_id,
        cost_center_id: revenue.cost_center_id,
        income_source_id: revenue.income_source_id,
        category_id: Some(revenue.category_id),
        ..Model::default()
    };
    Owner {
        header,
        plan: &revenue.recognition,
        service: (None, None),
        entry: revenue.journal_entry_id,
        is_cancelled: revenue.status == RevenueStatus::Cancelled,
        contract: None,
        held_amount: None,
        receiving_account: Some(revenue.receiving_account_id),
    }
}
