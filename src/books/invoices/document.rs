//! An invoice with its lines, and what its kind and status mean.

use std::collections::{HashMap, HashSet};

use entity::audit_event::AuditAction;
use entity::invoice::{InvoiceKind, InvoiceStatus, Model};
use entity::invoice_line;
use sea_orm::ColumnTrait;
use values::amount::DocumentAmount;
use values::global_id::GivenId;
use values::text;

use super::{holds, lines_of};
use crate::books::foundation::form::word;
use crate::books::foundation::numbering::draft_serial;
use crate::books::foundation::{Code, Error, Form, Reader, Record, Result, Writer, audit};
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

/// The invoice that `id` names, if it has one of these statuses and the version that the caller saw.
pub(super) async fn in_status(
    books: &Reader,
    id: GivenId,
    allowed: &[InvoiceStatus],
    expected_version: Option<i32>,
) -> Result<Model> {
    let invoice: Model = books.named("id", id).await?;
    if !allowed.contains(&invoice.status) {
        let allowed: Vec<String> = allowed.iter().map(word).collect();
        let name = invoice
            .number
            .clone()
            .unwrap_or_else(|| format!("this {}", word(invoice.kind)));
        let message = format!(
            "The status of {name} is {}, and this needs it to be {}.",
            word(invoice.status),
            allowed.join(" or ")
        );
        return Err(Error::refused(Code::WrongStatus, "id", message));
    }
    let mut form = Form::default();
    form.version(expected_version, invoice.version);
    form.finish().map(|()| invoice)
}

/// Stores a change to the header alone, as a new version.
pub(super) async fn save_header(
    books: &Writer,
    action: AuditAction,
    before: &Model,
    mut after: Model,
) -> Result<Model> {
    advance(books, &mut after);
    books.update(action, before, &after).await?;
    Ok(after)
}

fn advance(books: &Writer, header: &mut Model) {
    header.version += 1;
    header.updated_at = books.now();
    let texts = [
        &header.number,
        &header.reference,
        &header.customer_name,
        &header.description,
        &header.description_ar,
    ];
    header.search_text = text::searchable(texts.map(Option::as_deref));
}

impl Document {
    pub(super) async fn load(books: &Reader, header: Model) -> Result<Self> {
        Ok(Self {
            lines: lines_of(books, &[header.id]).await?,
            header,
        })
    }

    pub(in crate::books) async fn load_all(
        books: &Reader,
        headers: Vec<Model>,
    ) -> Result<Vec<Self>> {
        let ids: Vec<_> = headers.iter().map(|header| header.id).collect();
        let mut lines: HashMap<_, Vec<invoice_line::Model>> = HashMap::new();
        for line in lines_of(books, &ids).await? {
            lines.entry(line.invoice_id).or_default().push(line);
        }
        let with_lines = |header: Model| Self {
            lines: lines.remove(&header.id).unwrap_or_default(),
            header,
        };
        Ok(headers.into_iter().map(with_lines).collect())
    }

    /// Stores a new draft.
    pub(in crate::books) async fn insert(mut self, books: &Writer) -> Result<Self> {
        let header = &mut self.header;
        (header.company_id, header.id) = (books.company_id(), books.next_id());
        (header.created_by, header.created_at) = (books.user(), books.now());
        header.serial = draft_serial(header.id);
        advance(books, header);
        books.insert(&self.header).await?;
        self.save_lines(books).await?;
        recognition::save_drafts(books, holds::schedules_of(&self)?).await?;
        Ok(self)
    }

    /// Stores the header and lines of a draft, over what `before` had.
    pub(super) async fn replace(mut self, books: &Writer, before: &Model) -> Result<Model> {
        let mut old = lines_of(books, &[before.id]).await?;
        let kept: HashSet<_> = self.lines.iter().map(|line| line.id).collect();
        old.retain(|line| !kept.contains(&line.id));
        recognition::delete_drafts(books, before.id()).await?;
        books
            .session
            .delete::<invoice_line::Model>(invoice_line::Column::InvoiceId.eq(before.id))
            .await?;
        self.save_lines(books).await?;
        recognition::save_drafts(books, holds::schedules_of(&self)?).await?;
        advance(books, &mut self.header);
        books
            .update_with(
                AuditAction::Updated,
                before,
                &self.header,
                audit::removed(books, "removedLines", &old)?,
            )
            .await?;
        Ok(self.header)
    }

    pub(super) async fn save_lines(&mut self, books: &Writer) -> Result<()> {
        for (line, position) in self.lines.iter_mut().zip(1..) {
            if !line.id.is_set() {
                line.id = books.next_id();
            }
            (line.company_id, line.invoice_id, line.position) =
                (self.header.company_id, self.header.id, position);
        }
        Ok(books.session.save(&self.lines).await?)
    }
}
