//! The billing run. A contract that cannot be billed is reported and left for the next run.

use std::collections::{BTreeSet, HashSet};

use chrono::{Months, NaiveDate};
use entity::audit_event::AuditAction;
use entity::invoice::InvoiceStatus;
use entity::{contract, invoice, partner, payment_term};
use serde::{Deserialize, Serialize};
use values::global_id::GivenId;
use values::id::{ContractId, InvoiceId};

use super::periods::BillingPeriod;
use super::{Contract, TaxPercents, invoice_for};
use crate::books::catalog::payment_terms;
use crate::books::foundation::references::Reference;
use crate::books::foundation::{
    Action, Area, Code, Error, Failures, InParts, Problem, Record, Result, Summary, Transaction,
    WriteRequest,
};
use crate::books::invoices;
use crate::books::journal::Side;

const MAX_MONTHS_AHEAD: u32 = 12;
const CONTRACTS_PER_READ: usize = 250;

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
    let run = Run {
        through,
        only,
        post,
        due: None,
        billing: Billing::default(),
    };
    write.run_in_parts(run).await
}

struct Run {
    through: Option<NaiveDate>,
    only: Option<GivenId>,
    post: Option<bool>,
    /// Once it has begun, each contract by the start of its next period. Invoices are numbered in that order.
    due: Option<BTreeSet<(NaiveDate, ContractId)>>,
    billing: Billing,
}

impl InParts for Run {
    type Outcome = Summary<Billing>;

    async fn part(&mut self, transaction: &Transaction) -> Result<Option<Summary<Billing>>> {
        let through = *self.through.get_or_insert(transaction.today);
        let mut due = match self.due.take() {
            Some(due) => due,
            None => due_contracts(transaction, through, self.only).await?,
        };
        let taxes = TaxPercents::load(transaction).await?;
        let mut expected = HashSet::new();
        while let Some(&(_, id)) = due.first() {
            if transaction.is_full().await {
                self.due = Some(due);
                return Ok(None);
            }
            if !expected.contains(&id) {
                expected = due
                    .iter()
                    .take(CONTRACTS_PER_READ)
                    .map(|(_, id)| *id)
                    .collect();
                let named = |id: &ContractId| transaction.global_id::<contract::Model>(*id);
                transaction
                    .expect(expected.iter().map(named).collect())
                    .await;
            }
            due.pop_first();
            // It may have changed since the last part.
            let contract = Contract::load_all(transaction, &[id]).await?.pop();
            if let Some(mut contract) = contract.filter(|contract| contract.header.is_live())
                && let Some(period) = next_period(&contract, through)
            {
                let billed = bill_period(transaction, &mut contract, period, &taxes, self.post);
                let billed = transaction.attempt(billed).await?;
                due.extend(next_due(&contract, through).filter(|_| billed.is_ok()));
                self.billing.count(&contract.header, billed);
            }
        }
        Ok(Some(Summary(std::mem::take(&mut self.billing))))
    }
}

impl Billing {
    fn count(
        &mut self,
        contract: &contract::Model,
        billed: std::result::Result<invoice::Model, Vec<Problem>>,
    ) {
        match billed {
            Ok(invoice) => {
                self.invoices.push(invoice.id);
                self.posted += usize::from(invoice.status == InvoiceStatus::Posted);
            }
            Err(problems) => self
                .failures
                .add(contract.global_id(), &contract.name, &problems),
        }
    }
}

async fn due_contracts(
    transaction: &Transaction,
    through: NaiveDate,
    only: Option<GivenId>,
) -> Result<BTreeSet<(NaiveDate, ContractId)>> {
    let furthest = transaction.today + Months::new(MAX_MONTHS_AHEAD);
    if through > furthest {
        let message = format!(
            "A run bills at most {MAX_MONTHS_AHEAD} months ahead, which is through {furthest}."
        );
        return Err(Error::refused(Code::Invalid, "through", message));
    }
    let contracts = match only {
        Some(id) => {
            let only: contract::Model = transaction.named("contractId", id).await?;
            Contract::load_all(transaction, &[only.id]).await?
        }
        None => Contract::unbilled_by(transaction, through).await?,
    };
    Ok(contracts
        .iter()
        .filter_map(|contract| next_due(contract, through))
        .collect())
}

fn next_period(contract: &Contract, through: NaiveDate) -> Option<BillingPeriod> {
    contract
        .unbilled_periods()
        .next()
        .filter(|period| period.dates.from <= through)
}

fn next_due(contract: &Contract, through: NaiveDate) -> Option<(NaiveDate, ContractId)> {
    Some((
        next_period(contract, through)?.dates.from,
        contract.header.id,
    ))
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
