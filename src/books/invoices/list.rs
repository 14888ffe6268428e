//! Reads invoices.

use std::collections::HashMap;

use chrono::NaiveDate;
use entity::invoice::{Column, InvoiceKind, InvoiceStatus, Model};
use entity::{
    branch, contract, cost_center, income_source, invoice_line, partner, pay_type, product,
};
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, Condition, QueryFilter, QueryTrait};
use values::global_id::GivenId;
use values::id::{ContractId, InvoiceId};

use super::Status;
use crate::books::foundation::numbering::Order;
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::books::open_items::is_open_entry;
use crate::store::page::{Page, PageRequest, Sort};

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub kind: Option<Vec<InvoiceKind>>,
    pub status: Option<Vec<Status>>,
    pub partner_id: Option<GivenId>,
    pub product_id: Option<GivenId>,
    pub contract_id: Option<GivenId>,
    pub income_source_id: Option<GivenId>,
    pub pay_type_id: Option<GivenId>,
    pub branch_id: Option<GivenId>,
    pub cost_center_id: Option<GivenId>,
    /// The invoice's own account, its partner account, or the account of any line.
    pub account_id: Option<GivenId>,
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
    pub due_by: Option<NaiveDate>,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    snapshot.require_view(Area::Invoices)?;
    let with_line = |condition: Expr| {
        let mut invoices = snapshot.session.query::<invoice_line::Model>();
        invoices
            .column(invoice_line::Column::InvoiceId)
            .and_where(condition);
        Column::Id.in_subquery(invoices)
    };
    let select = snapshot
        .select::<Model>()
        .filter(filters::matching::<Model>(filter.search.as_deref())?)
        .filter(filters::among(Column::Kind, filter.kind))
        .filter(snapshot.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
        .filter(
            snapshot
                .points_to::<income_source::Model>(Column::IncomeSourceId, filter.income_source_id),
        )
        .filter(snapshot.points_to::<contract::Model>(Column::ContractId, filter.contract_id))
        .filter(snapshot.points_to::<pay_type::Model>(Column::PayTypeId, filter.pay_type_id))
        .filter(snapshot.points_to::<branch::Model>(Column::BranchId, filter.branch_id))
        .filter(
            snapshot.points_to::<cost_center::Model>(Column::CostCenterId, filter.cost_center_id),
        )
        .filter(filters::dated::<Model>(filters::date_range(
            filter.from,
            filter.to,
        )?))
        .apply_if(filter.due_by, |select, date| {
            select.filter(Column::DueDate.lte(date))
        })
        .apply_if(filter.status, |select, statuses| {
            select.filter(with_status(snapshot, &statuses))
        })
        .apply_if(filter.product_id, |select, id| {
            select.filter(with_line(
                invoice_line::Column::ProductId.eq(snapshot.resolve::<product::Model>(id)),
            ))
        })
        .apply_if(filter.account_id, |select, id| {
            use invoice_line::Column as Line;
            let account = Expr::val(snapshot.resolve::<entity::account::Model>(id));
            let of_header = [
                Column::AccountId,
                Column::PartnerAccountId,
                Column::CashAccountId,
                Column::PostedAccountId,
            ];
            let of_line = [
                Line::AccountId,
                Line::TaxAccountId,
                Line::PostedAccountId,
                Line::PostedTaxAccountId,
            ];
            select.filter(
                account
                    .clone()
                    .is_in(of_header.map(Expr::col))
                    .or(with_line(account.is_in(of_line.map(Expr::col)))),
            )
        });
    Ok(snapshot.session.page(select, order.sort(), request).await?)
}

fn with_status(snapshot: &Snapshot, wanted: &[Status]) -> Condition {
    let stored = |status: InvoiceStatus| Column::Status.eq(status);
    let is_open = is_open_entry(snapshot, Column::JournalEntryId);
    let conditions = [
        (Status::Draft, stored(InvoiceStatus::Draft)),
        (
            Status::PendingApproval,
            stored(InvoiceStatus::PendingApproval),
        ),
        (Status::Approved, stored(InvoiceStatus::Approved)),
        (
            Status::Posted,
            stored(InvoiceStatus::Posted).and(is_open.clone()),
        ),
        (
            Status::Paid,
            stored(InvoiceStatus::Posted).and(is_open.not()),
        ),
        (Status::Cancelled, stored(InvoiceStatus::Cancelled)),
    ];
    filters::any_of(wanted, conditions)
}

/// The lines, in order, of invoices that the actor already has in view.
pub async fn lines_of(
    snapshot: &Snapshot,
    invoices: &[InvoiceId],
) -> Result<Vec<invoice_line::Model>> {
    let mut lines: Vec<invoice_line::Model> =
        snapshot.session.all_in("invoice_id", invoices).await?;
    lines.sort_by_key(|line| line.position);
    Ok(lines)
}

/// The credits against such invoices, cancelled ones too, oldest first.
pub async fn credits_of(snapshot: &Snapshot, invoices: &[InvoiceId]) -> Result<Vec<Model>> {
    let mut credits: Vec<Model> = snapshot
        .session
        .all_in("credited_invoice_id", invoices)
        .await?;
    credits.sort_by_key(|credit| credit.id);
    Ok(credits)
}

/// The same page of each contract's invoices, latest period first.
pub async fn of_contracts(
    snapshot: &Snapshot,
    contracts: &[ContractId],
    request: &PageRequest,
) -> Result<HashMap<ContractId, Page<Model>>> {
    snapshot.require_view(Area::Invoices)?;
    let owners = ("contract_id", contracts);
    Ok(snapshot
        .session
        .page_each(
            snapshot.select::<Model>(),
            owners,
            Sort::descending(&["id"]),
            request,
        )
        .await?)
}
