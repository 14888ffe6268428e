//! An invoice with its lines, and what its kind and status mean.

use std::collections::{HashMap, HashSet};

use entity::audit_event::AuditAction;
use entity::invoice::{InvoiceKind, InvoiceStatus, Model};
use entity::invoice_line;
use sea_orm::ColumnTrait;
use values::amount::DocumentAmount;
use values::instant::Instant;

use super::{deferrals, lines_of};
use crate::books::foundation::form::in_words;
use crate::books::foundation::life_cycle::{self, Draft, HasStatus, SoftDeleted};
use crate::books::foundation::numbering::draft_serial;
use crate::books::foundation::{Record, Result, Snapshot, Transaction, audit};
use crate::books::journal::Side;
use crate::books::open_items::Item;
use crate::books::recognition;

#[derive(Clone, Default)]
pub struct Document {
    pub header: Model,
    pub lines: Vec<invoice_line::Model>,
}

/// The stored statuses, and `Paid`, which is derived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Draft,
    PendingApproval,
    Approved,
    Posted,
    Paid,
    Cancelled,
}

/// `items` are those of the invoice's entry.
pub fn status_of(invoice: &Model, items: &[Item]) -> Status {
    match invoice.status {
        InvoiceStatus::Draft => Status::Draft,
        InvoiceStatus::PendingApproval => Status::PendingApproval,
        InvoiceStatus::Approved => Status::Approved,
        InvoiceStatus::Posted if items.iter().all(|item| item.open_on(None).is_zero()) => {
            Status::Paid
        }
        InvoiceStatus::Posted => Status::Posted,
        InvoiceStatus::Cancelled => Status::Cancelled,
    }
}

pub fn total(invoice: &Model) -> DocumentAmount {
    invoice.net_amount + invoice.tax_amount
}

pub(super) fn side_of(kind: InvoiceKind) -> Side {
    match kind {
        InvoiceKind::SalesInvoice | InvoiceKind::CreditNote => Side::Receivable,
        InvoiceKind::Bill | InvoiceKind::VendorCredit => Side::Payable,
    }
}

/// The kind that credits this one. A credit has none.
pub(super) fn credit_kind(kind: InvoiceKind) -> Option<InvoiceKind> {
    match kind {
        InvoiceKind::SalesInvoice => Some(InvoiceKind::CreditNote),
        InvoiceKind::Bill => Some(InvoiceKind::VendorCredit),
        InvoiceKind::CreditNote | InvoiceKind::VendorCredit => None,
    }
}

impl Draft for Model {
    fn searched_texts(&self) -> Vec<Option<&str>> {
        let texts = [
            &self.number,
            &self.reference,
            &self.customer_name,
            &self.description,
            &self.description_ar,
        ];
        texts.map(Option::as_deref).into()
    }
}

impl SoftDeleted for Model {
    fn deleted_at(&mut self) -> &mut Option<Instant> {
        &mut self.deleted_at
    }
}

impl HasStatus for Model {
    type Status = InvoiceStatus;

    fn status(&self) -> InvoiceStatus {
        self.status
    }

    fn label(&self) -> String {
        self.number
            .clone()
            .unwrap_or_else(|| format!("this {}", in_words(self.kind)))
    }
}

impl Document {
    pub(super) async fn load(snapshot: &Snapshot, header: Model) -> Result<Self> {
        Ok(Self {
            lines: lines_of(snapshot, &[header.id]).await?,
            header,
        })
    }

    pub(in crate::books) async fn load_all(
        snapshot: &Snapshot,
        headers: Vec<Model>,
    ) -> Result<Vec<Self>> {
        let ids: Vec<_> = headers.iter().map(|header| header.id).collect();
        let mut lines: HashMap<_, Vec<invoice_line::Model>> = HashMap::new();
        for line in lines_of(snapshot, &ids).await? {
            lines.entry(line.invoice_id).or_default().push(line);
        }
        let with_lines = |header: Model| Self {
            lines: lines.remove(&header.id).unwrap_or_default(),
            header,
        };
        Ok(headers.into_iter().map(with_lines).collect())
    }

    /// Stores a new draft.
    pub(in crate::books) async fn insert(mut self, transaction: &Transaction) -> Result<Self> {
        life_cycle::begin(transaction, &mut self.header);
        self.header.serial = draft_serial(self.header.id);
        self.header = life_cycle::insert(transaction, self.header).await?;
        self.save_lines(transaction).await?;
        recognition::save_drafts(transaction, deferrals::schedules_of(&self)?).await?;
        Ok(self)
    }

    /// Stores the header and lines of a draft, over what `before` had.
    pub(super) async fn replace(
        mut self,
        transaction: &Transaction,
        before: &Model,
    ) -> Result<Model> {
        let mut old = lines_of(transaction, &[before.id]).await?;
        let kept: HashSet<_> = self.lines.iter().map(|line| line.id).collect();
        old.retain(|line| !kept.contains(&line.id));
        recognition::delete_drafts(transaction, before.global_id()).await?;
        transaction
            .session
            .delete::<invoice_line::Model>(invoice_line::Column::InvoiceId.eq(before.id))
            .await?;
        self.save_lines(transaction).await?;
        recognition::save_drafts(transaction, deferrals::schedules_of(&self)?).await?;
        let removed = Vec::from_iter(audit::removed(transaction, "removedLines", &old)?);
        life_cycle::update_with(
            transaction,
            AuditAction::Updated,
            before,
            self.header,
            removed,
        )
        .await
    }

    pub(super) async fn save_lines(&mut self, transaction: &Transaction) -> Result<()> {
        for (line, position) in self.lines.iter_mut().zip(1..) {
            if !line.id.is_set() {
                line.id = transaction.next_id();
            }
            line.company_id = self.header.company_id;
            line.invoice_id = self.header.id;
            line.position = position;
        }
        Ok(transaction.session.save(&self.lines).await?)
    }
}
