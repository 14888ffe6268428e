//! The billing run. A contract that cannot be billed is reported and left for the next run.

use chrono::{Months, NaiveDate};
use entity::audit_event::AuditAction;
use entity::invoice::InvoiceStatus;
use entity::{contract, invoice, partner, payment_term};
use serde::{Deserialize, Serialize};
use values::global_id::GivenId;
use values::id::InvoiceId;

use super::periods::BillingPeriod;
use super::{Contract, TaxPercents, invoice_for};
use crate::books::catalog::payment_terms;
use crate::books::foundation::references::Reference;
use crate::books::foundation::{
    Action, Area, Code, Error, Failures, Record, Result, Summary, Transaction, WriteRequest,
};
use crate::books::invoices;
use crate::books::journal::Side;

const MAX_MONTHS_AHEAD: u32 = 12;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Billing {
    pub invoices: Vec<InvoiceId>,
    pub posted: usize,
    pub failures: Failures,
}

/// Bills the periods that start by a date, else by today, of one contract or of all. `post` overrides
/// what each contract says.
pub async fn bill(
    write: WriteRequest,
    through: Option<NaiveDate>,
    only: Option<GivenId>,
    post: Option<bool>,
) -> Result<Summary<Billing>> {
    if post == Some(true) {
        write.actor.require(Area::Invoices, Action::Post)?;
    }
    let write = write.authorize(Area::Contracts, Action::Bill)?;
    let work = move |transaction: Transaction| async move {
        let through = through.unwrap_or(transaction.today);
        let furthest = transaction.today + Months::new(MAX_MONTHS_AHEAD);
        if through > furthest {
            let message = format!(
                "A run bills at most {MAX_MONTHS_AHEAD} months ahead, which is through {furthest}."
            );
            return Err(Error::refused(Code::Invalid, "through", message));
        }
        let mut contracts = Contract::unbilled_by(&transaction, through).await?;
        if let Some(id) = only {
            let only: contract::Model = transaction.named("contractId", id).await?;
            contracts.retain(|contract| contract.header.id == only.id);
        }
        // In date order, so that the invoices are numbered in it.
        let mut due: Vec<(usize, BillingPeriod)> = Vec::new();
        for (index, contract) in contracts.iter().enumerate() {
            let periods = contract
                .unbilled_periods()
                .take_while(|period| period.dates.from <= through);
            due.extend(periods.map(|period| (index, period)));
        }
        due.sort_by_key(|(_, period)| period.dates.from);

        let taxes = TaxPercents::load(&transaction).await?;
        let mut billing = Billing::default();
        let mut has_failed = vec![false; contracts.len()];
        for (index, period) in due {
            if has_failed[index] {
                continue;
            }
            let contract = &mut contracts[index];
            match transaction
                .attempt(bill_period(&transaction, contract, period, &taxes, post))
                .await?
            {
                Ok(invoice) => {
                    billing.invoices.push(invoice.id);
                    billing.posted += usize::from(invoice.status == InvoiceStatus::Posted);
                }
                Err(problems) => {
                    has_failed[index] = true;
                    billing.failures.add(
                        contract.header.global_id(),
                        &contract.header.name,
                        &problems,
                    );
                }
            }
        }
        Ok(Summary(billing))
    };
    write.run(work).await
}

async fn bill_period(
    transaction: &Transaction,
    contract: &mut Contract,
    period: BillingPeriod,
    taxes: &TaxPercents,
    post: Option<bool>,
) -> Result<invoice::Model> {
    let partner: partner::Model = transaction.stored(contract.header.partner_id).await?;
    partner
        .archived_problem("partnerId")
        .map_or(Side::Receivable.check_partner(&partner), Err)?;
    let mut document = invoice_for(transaction, contract, period, taxes)?;
    let header = &mut document.header;
    header.payment_term_id = header.payment_term_id.or(partner.payment_term_id);
    if let Some(term) = header.payment_term_id {
        header.due_date = payment_terms::due_date(
            &transaction.stored::<payment_term::Model>(term).await?,
            header.date,
        );
    }
    // A run approves nothing, so where approval is required it goes as far as submitting.
    let posts = post.unwrap_or(contract.header.posts_invoices);
    if posts && transaction.company.requires_invoice_approval {
        header.status = InvoiceStatus::PendingApproval;
    }
    let document = document.insert(transaction).await?;
    let invoice = match posts && document.header.status == InvoiceStatus::Draft {
        true => invoices::post_stored(transaction, document).await?,
        false => document.header,
    };
    let billed = contract::Model {
        billed_through: Some(period.dates.to),
        updated_at: transaction.now(),
        ..contract.header.clone()
    };
    transaction
        .update(AuditAction::Billed, &contract.header, &billed)
        .await?;
    contract.header = billed;
    Ok(invoice)
}
