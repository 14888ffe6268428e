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
use crate::books::foundation::{Area, Reader, Result, filters};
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
    books: &Reader,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    books.require_view(Area::Invoices)?;
    let with_line = |condition: Expr| {
        let mut invoices = books.session.query::<invoice_line::Model>();
        invoices
            .column(invoice_line::Column::InvoiceId)
            .and_where(condition);
        Column::Id.in_subquery(invoices)
    };
    let select = books
        .select::<Model>()
        .filter(filters::matching::<Model>(filter.search.as_deref())?)
        .filter(filters::among(Column::Kind, filter.kind))
        .filter(books.points_to::<partner::Model>(Column::PartnerId, filter.partner_id))
        .filter(
            books
                .points_to::<income_source::Model>(Column::IncomeSourceId, filter.income_source_id),
        )
        .filter(books.points_to::<contract::Model>(Column::ContractId, filter.contract_id))
        .filter(books.points_to::<pay_type::Model>(Column::PayTypeId, filter.pay_type_id))
        .filter(books.points_to::<branch::Model>(Column::BranchId, filter.branch_id))
        .filter(books.points_to::<cost_center::Model>(Column::CostCenterId, filter.cost_center_id))
        .filter(filters::dated::<Model>(filters::date_range(
            filter.from,
            filter.to,
        )?))
        .apply_if(filter.due_by, |select, date| {
            select.filter(Column::DueDate.lte(date))
        })
        .apply_if(filter.status, |select, statuses| {
            select.filter(with_status(books, &statuses))
        })
        .apply_if(filter.product_id, |select, id| {
            select.filter(with_line(
                invoice_line::Column::ProductId.eq(books.resolve::<product::Model>(id)),
            ))
        })
        .apply_if(filter.account_id, |select, id| {
            use invoice_line::Column as Line;
            let account = Expr::val(books.resolve::<entity::account::Model>(id));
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
    Ok(books.session.page(select, order.sort(), request).await?)
}

fn with_status(books: &Reader, wanted: &[Status]) -> Condition {
    let stored = |status: InvoiceStatus| Column::Status.eq(status);
    let is_open = is_open_entry(books, Column::JournalEntryId);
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
pub async fn lines_of(books: &Reader, invoices: &[InvoiceId]) -> Result<Vec<invoice_line::Model>> {
    let mut lines: Vec<invoice_line::Model> = books.session.all_in("invoice_id", invoices).await?;
    lines.sort_by_key(|line| line.position);
    Ok(lines)
}

/// The credits against such invoices, cancelled ones too, oldest first.
pub async fn credits_of(books: &Reader, invoices: &[InvoiceId]) -> Result<Vec<Model>> {
    let mut credits: Vec<Model> = books
        .session
        .all_in("credited_invoice_id", invoices)
        .await?;
    credits.sort_by_key(|credit| credit.id);
    Ok(credits)
}

/// The same page of each contract's invoices, latest period first.
pub async fn of_contracts(
    books: &Reader,
    contracts: &[ContractId],
    request: &PageRequest,
) -> Result<HashMap<ContractId, Page<Model>>> {
    books.require_view(Area::Invoices)?;
    let owners = ("contract_id", contracts);
    Ok(books
        .session
        .page_each(
            books.select::<Model>(),
            owners,
            Sort::descending(&["id"]),
            request,
        )
        .await?)
}
