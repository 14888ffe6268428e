//! A contract is billed through the period of its last invoice, so that none is billed twice or skipped.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::contract::Model;
use entity::invoice::{self, Column};
use sea_orm::FromQueryResult;
use sea_orm::sea_query::{Expr, Func};
use values::id::{ContractId, RecordId};

use super::audit_log::{self, shown};
use super::documents::page_after;
use crate::books::foundation::{Result, Snapshot};

/// The starts of the periods that a contract has invoices for, deleted drafts too.
#[derive(FromQueryResult)]
struct Periods {
    contract_id: ContractId,
    first: Option<NaiveDate>,
    last: Option<NaiveDate>,
}

pub(super) async fn first_wrong(snapshot: &Snapshot) -> Result<Option<String>> {
    let session = &snapshot.session;
    let mut after = None;
    loop {
        let contracts: Vec<Model> =
            page_after(snapshot, session.select::<Model>(), &mut after).await?;
        if contracts.is_empty() {
            return Ok(None);
        }
        let ids = Vec::from_iter(contracts.iter().map(|contract| contract.id));
        let mut periods = session.query::<invoice::Model>();
        periods
            .column(Column::ContractId)
            .expr_as(Func::min(Expr::col(Column::PeriodStart)), "first")
            .expr_as(Func::max(Expr::col(Column::PeriodStart)), "last")
            .and_where(session.among(
                "contract_id",
                &Vec::from_iter(ids.iter().map(|id| id.stored())),
            ))
            .group_by_col(Column::ContractId);
        let periods: Vec<Periods> = session.rows(&periods).await?;
        let periods: HashMap<_, _> = periods.iter().map(|own| (own.contract_id, own)).collect();
        let logged = audit_log::last_billed(snapshot, &ids).await?;
        for contract in &contracts {
            let name = &contract.name;
            let stored = contract.billed_through.map(|date| date.to_string());
            if !has_its_invoices(contract, periods.get(&contract.id).copied()) {
                return Ok(Some(format!(
                    "The contract {name} does not agree with its invoices."
                )));
            } else if let Some(logged) =
                logged.get(&contract.id).filter(|logged| **logged != stored)
            {
                // Only the log has the end of a period, since the dates of a draft's lines may be changed.
                return Ok(Some(format!(
                    "The contract {name} is billed through {}, and by the audit log through {}.",
                    shown(&stored),
                    shown(logged)
                )));
            }
        }
    }
}

fn has_its_invoices(contract: &Model, periods: Option<&Periods>) -> bool {
    periods.map_or(contract.billed_through.is_none(), |periods| {
        contract.deleted_at.is_none()
            && Some(contract.start_date) <= periods.first
            && periods.last <= contract.billed_through
    })
}
