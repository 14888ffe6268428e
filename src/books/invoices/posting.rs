//! What an invoice posts. The preview and the posting share it.

use entity::invoice::{self, InvoiceKind};
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line;
use entity::journal_line::TaxRole;
use values::amount::{Amount, BookedAmount, DocumentAmount};
use values::global_id::Kind;
use values::id::{RecordId, TaxRateId};

use super::accounts::{self, Accounts};
use super::deferrals::Deferral;
use super::document::side_of;
use super::fields::is_cash;
use super::{Document, Fields, accruals, total};
use crate::books::company::defaults::PostingAccount;
use crate::books::foundation::{Action, Area, Error, Form, Problem, Result, Snapshot};
use crate::books::journal::{self, Checked, PlannedLine, Side};
use crate::books::recognition;

/// An unsaved invoice. Its amounts show whenever they can be computed, even beside problems.
#[derive(Default)]
pub struct Preview {
    pub document: Option<Document>,
    pub journal_lines: Vec<journal_line::Model>,
    pub problems: Vec<Problem>,
}

pub async fn preview(snapshot: &Snapshot, fields: Fields) -> Result<Preview> {
    snapshot.actor.require(Area::Invoices, Action::Create)?;
    let mut document = Document::default();
    let mut form = Form::default();
    let is_computed = fields.apply(snapshot, &mut document, &mut form).await?;
    let checked = async {
        form.finish()?;
        let accounts = accounts::choose(snapshot, &document).await?;
        let entry = entry(snapshot, &document, &accounts).await?;
        // A line that bills more than is left of an accrual would show how much that is.
        let shows_accrual = accounts.deferrals.iter().any(|(index, deferral)| {
            let line = &document.lines[*index];
            line.accrued_amount.is_none() && deferral.amount != line.booked_net
        });
        Ok(entry.filter(|_| !shows_accrual || accruals::may_view(snapshot)))
    };
    let (journal_lines, problems) = match checked.await {
        Ok(checked) => (
            checked
                .map(|checked| checked.into_entry().lines)
                .unwrap_or_default(),
            Vec::new(),
        ),
        Err(Error::Refused(problems)) => (Vec::new(), problems),
        Err(error) => return Err(error),
    };
    Ok(Preview {
        document: is_computed.then_some(document),
        journal_lines,
        problems,
    })
}

/// The checked entry, or none for a document that is all zero.
pub(super) async fn entry(
    snapshot: &Snapshot,
    document: &Document,
    accounts: &Accounts,
) -> Result<Option<Checked>> {
    let lines = lines(document, accounts);
    match lines.is_empty() {
        true => Ok(snapshot.check_open(document.header.date).map(|()| None)?),
        false => journal::check_one(snapshot, header(&document.header), lines)
            .await
            .map(Some),
    }
}

fn header(invoice: &invoice::Model) -> journal_entry::Model {
    let (english, arabic) = match invoice.kind {
        InvoiceKind::SalesInvoice => ("Sales invoice", "فاتورة مبيعات"),
        InvoiceKind::CreditNote => ("Credit note", "إشعار دائن"),
        InvoiceKind::Bill => ("Bill", "فاتورة مشتريات"),
        InvoiceKind::VendorCredit => ("Vendor credit", "إشعار دائن من مورد"),
    };
    let number = invoice.number.as_deref().unwrap_or_default();
    let own_or = |own: &Option<String>, kind: &str| {
        own.clone().unwrap_or_else(|| format!("{kind} {number}"))
    };
    journal_entry::Model {
        date: invoice.date,
        description: own_or(&invoice.description, english),
        description_ar: Some(own_or(&invoice.description_ar, arabic)),
        reference: invoice.number.clone(),
        origin: EntryOrigin::Invoice,
        source_kind: Some(Kind::Invoice.name().to_owned()),
        source_id: Some(invoice.id.any()),
        currency: invoice.currency.clone(),
        exchange_rate: invoice.exchange_rate,
        ..journal_entry::Model::default()
    }
}

/// The tax of one account and rate.
struct TaxSum<'a> {
    account: &'a PostingAccount,
    rate: Option<TaxRateId>,
    /// That of the first line that has it.
    index: usize,
    tax: DocumentAmount,
    booked: BookedAmount,
}

/// The total goes to the partner or to cash, each line's net to its account, and the tax to one line
/// per account and rate. A negative amount goes to the other side.
fn lines(Document { header, lines }: &Document, accounts: &Accounts) -> Vec<PlannedLine> {
    let sign = match header.kind {
        InvoiceKind::SalesInvoice | InvoiceKind::VendorCredit => 1,
        InvoiceKind::CreditNote | InvoiceKind::Bill => -1,
    };
    let (base_role, tax_role) = match side_of(header.kind) {
        Side::Receivable => (Some(TaxRole::SalesBase), Some(TaxRole::SalesTax)),
        Side::Payable => (Some(TaxRole::PurchaseBase), Some(TaxRole::PurchaseTax)),
    };
    let of_header = |line: PlannedLine| {
        line.with_partner(header.partner_id)
            .within(header.branch_id, header.cost_center_id)
    };
    let mut planned = Vec::new();
    let currency = &header.currency;
    if let Some(account) = &accounts.total {
        let field = if is_cash(header) {
            "cashAccountId"
        } else {
            "partnerAccountId"
        };
        let booked: BookedAmount = lines
            .iter()
            .map(|line| line.booked_net + line.booked_tax)
            .sum();
        let mut line = of_header(
            PlannedLine::new(account, sign * booked, field)
                .in_currency(currency, sign * total(header)),
        );
        line.line.due_date = (!is_cash(header)).then_some(header.due_date);
        planned.push(line);
    }
    let mut taxes: Vec<TaxSum<'_>> = Vec::new();
    for (index, (line, (net_account, tax_account))) in lines.iter().zip(&accounts.lines).enumerate()
    {
        let of_line = |part: PlannedLine| {
            part.with_partner(header.partner_id).within(
                line.branch_id.or(header.branch_id),
                line.cost_center_id.or(header.cost_center_id),
            )
        };
        let deferral = accounts.deferrals.get(&index);
        let held = deferral.map_or(Amount::ZERO, |deferral| deferral.amount);
        let own_held = line.net.share(held, line.booked_net).unwrap_or_default();
        let earned = line.booked_net - held;
        let own_earned = line.net - own_held;
        let earned = net_account
            .as_ref()
            .filter(|_| !earned.is_zero() || !own_earned.is_zero())
            .map(|account| {
                let dropped = deferral.and_then(Deferral::accrual).filter(|accrual| {
                    earned.is_negative() && accrual.revenue_account_id == Some(account.id)
                });
                let part = match dropped {
                    Some(accrual) => recognition::revenue_line(accrual, -sign * earned),
                    None => of_line(PlannedLine::new(
                        account,
                        -sign * earned,
                        format!("lines.{index}.accountId"),
                    ))
                    .sold_as(
                        header.income_source_id,
                        line.product_id,
                        line.category_id,
                    ),
                };
                part.in_currency(currency, -sign * own_earned)
            });
        let held = deferral.map(|deferral| {
            deferral
                .line(-sign, index, of_line)
                .in_currency(currency, -sign * own_held)
        });
        for mut part in held.into_iter().chain(earned) {
            part.line.description.clone_from(&line.description);
            planned.push(part.taxed(base_role, line.tax_rate_id, line.tax_percent));
        }
        if let Some(account) = tax_account {
            let is_alike = |sum: &&mut TaxSum<'_>| {
                sum.account.id == account.id && sum.rate == line.tax_rate_id
            };
            match taxes.iter_mut().find(is_alike) {
                Some(sum) => {
                    sum.tax += line.tax;
                    sum.booked += line.booked_tax;
                }
                None => taxes.push(TaxSum {
                    account,
                    rate: line.tax_rate_id,
                    index,
                    tax: line.tax,
                    booked: line.booked_tax,
                }),
            }
        }
    }
    taxes.retain(|sum| !sum.tax.is_zero() || !sum.booked.is_zero());
    for TaxSum {
        account,
        rate,
        index,
        tax,
        booked,
    } in taxes
    {
        planned.push(of_header(
            PlannedLine::new(
                account,
                -sign * booked,
                format!("lines.{index}.taxAccountId"),
            )
            .in_currency(currency, -sign * tax)
            .described("Tax")
            .taxed(tax_role, rate, lines[index].tax_percent),
        ));
    }
    // A credit against an invoice undoes lines that the invoice posted.
    let undoing = |(index, line): (usize, PlannedLine)| match header.credited_invoice_id {
        Some(_) if index == 0 && accounts.is_total_new => line.inheriting(),
        Some(_) => line.winding_down(),
        None => line,
    };
    planned.into_iter().enumerate().map(undoing).collect()
}
