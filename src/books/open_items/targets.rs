//! Finds the open items that a caller names, by their document or their line.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::invoice::{self, InvoiceStatus};
use entity::{journal_line, payment};
use rust_decimal::Decimal;
use values::global_id::{GivenId, Kind};
use values::id::{CompanyId, InvoiceId, JournalEntryId, JournalLineId, PaymentId};

use super::Item;
use crate::books::foundation::form::in_words;
use crate::books::foundation::{Code, Problem, Result, Snapshot, not_found};
use crate::books::journal::foreign::is_adjustment;

/// Names one of the three.
#[derive(Clone, Copy, Default)]
pub struct Target {
    pub invoice_id: Option<GivenId>,
    pub payment_id: Option<GivenId>,
    pub journal_line_id: Option<GivenId>,
}

impl Target {
    /// The input that names it.
    pub(super) fn field(self) -> &'static str {
        match (self.payment_id, self.journal_line_id) {
            (_, Some(_)) => "journalLineId",
            (Some(_), _) => "paymentId",
            _ => "invoiceId",
        }
    }
}

/// An amount to allocate to an item.
#[derive(Clone)]
pub struct Request {
    pub target: Target,
    pub amount: Decimal,
}

/// What some targets name, read in a fixed number of statements.
pub(super) struct Targets {
    company: CompanyId,
    invoices: HashMap<InvoiceId, invoice::Model>,
    payments: HashMap<PaymentId, payment::Model>,
    lines: HashMap<JournalLineId, journal_line::Model>,
    items: HashMap<JournalEntryId, Vec<Item>>,
}

impl Targets {
    pub async fn load(snapshot: &Snapshot, targets: &[Target]) -> Result<Self> {
        let ids = |id: fn(&Target) -> Option<GivenId>| -> Vec<GivenId> {
            targets.iter().filter_map(id).collect()
        };
        let invoices = snapshot
            .by_given_id::<invoice::Model>(ids(|target| target.invoice_id))
            .await?;
        let payments = snapshot
            .by_given_id::<payment::Model>(ids(|target| target.payment_id))
            .await?;
        let lines = snapshot
            .by_given_id::<journal_line::Model>(ids(|target| target.journal_line_id))
            .await?;
        let mut entries: Vec<_> = invoices
            .values()
            .filter_map(|invoice| invoice.journal_entry_id)
            .collect();
        entries.extend(payments.values().map(|payment| payment.journal_entry_id));
        let mut all_lines: Vec<journal_line::Model> =
            snapshot.session.all_in("entry_id", &entries).await?;
        all_lines.extend(lines.values().cloned());
        let mut items: HashMap<_, Vec<Item>> = HashMap::new();
        for item in Item::load(snapshot, all_lines).await? {
            items.entry(item.line.entry_id).or_default().push(item);
        }
        Ok(Self {
            company: snapshot.session.company,
            invoices,
            payments,
            lines,
            items,
        })
    }

    /// The item that a target names. Of a payment's several, the one with the most open from `date` on.
    pub fn item(
        &mut self,
        target: Target,
        date: NaiveDate,
    ) -> std::result::Result<&mut Item, Problem> {
        let field = target.field();
        let refuse = |code: Code, message: &str| Problem::new(code, field, message);

        let (entry, line) = match (target.invoice_id, target.payment_id, target.journal_line_id) {
            (Some(id), None, None) => {
                let invoice = self
                    .invoices
                    .get(&id.resolve(Kind::Invoice, self.company))
                    .filter(|invoice| invoice.deleted_at.is_none());
                let invoice = invoice.ok_or_else(|| not_found(Kind::Invoice, field))?;
                if invoice.status != InvoiceStatus::Posted {
                    let message = format!(
                        "The status of this invoice is {}. Only a posted one is settled.",
                        in_words(invoice.status)
                    );
                    return Err(refuse(Code::WrongStatus, &message));
                }
                (invoice.journal_entry_id, None)
            }
            (None, Some(id), None) => {
                let payment = self
                    .payments
                    .get(&id.resolve(Kind::Payment, self.company))
                    .ok_or_else(|| not_found(Kind::Payment, field))?;
                (Some(payment.journal_entry_id), None)
            }
            (None, None, Some(id)) => {
                let line = self
                    .lines
                    .get(&id.resolve(Kind::JournalLine, self.company))
                    .ok_or_else(|| not_found(Kind::JournalLine, field))?;
                if line.open_until.is_none() || is_adjustment(line) {
                    return Err(refuse(
                        Code::Invalid,
                        "Only a posted line on a receivable or payable account is settled, and no exchange difference.",
                    ));
                }
                (Some(line.entry_id), Some(line.id))
            }
            _ => {
                return Err(refuse(
                    Code::Invalid,
                    "Give exactly one of invoiceId, paymentId and journalLineId.",
                ));
            }
        };
        entry
            .and_then(|entry| self.items.get_mut(&entry))
            .into_iter()
            .flatten()
            .filter(|item| line.is_none_or(|line| line == item.line.id))
            .max_by_key(|item| item.available_from(date.max(item.line.date)))
            .ok_or_else(|| {
                refuse(
                    Code::ExceedsOpenAmount,
                    "This invoice left nothing to pay, so it has nothing open.",
                )
            })
    }
}
