//! The journal's lines, an account's ledger and the chart, as tables.

use std::collections::HashMap;

use sea_orm::ActiveEnum;
use values::amount::Amount;

use super::parameters::Parameters;
use super::sheet::{Cell, Sheet, cells};
use crate::books::chart::{self, Chart};
use crate::books::foundation::{Error, Record, Result, Snapshot};
use crate::books::journal::flat;
use crate::books::journal::list::LineFilter;
use crate::books::reports::ledger::Ledger;
use crate::store::page::PageRequest;

pub fn line_filter(parameters: &mut Parameters) -> Result<LineFilter> {
    Ok(LineFilter {
        from: parameters.date("from")?,
        to: parameters.date("to")?,
        known_at: parameters.instant("knownAt")?,
        posted_after: parameters.instant("postedAfter")?,
        ..LineFilter::default()
    })
}

pub async fn lines(
    snapshot: &Snapshot,
    mut parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    let filter = LineFilter {
        account_id: parameters.id("accountId"),
        currency: parameters.read("currency", "a code", |code| Some(code.to_owned()))?,
        partner_id: parameters.id("partnerId"),
        branch_id: parameters.id("branchId"),
        cost_center_id: parameters.id("costCenterId"),
        ..line_filter(&mut parameters)?
    };
    parameters.finish()?;
    sheet.name_columns(
        "entry date description account account_name debit credit partner partner_code due_date branch cost_center
         reference line_description description_ar account_name_ar account_path account_classification account_role
         origin posted_at line_id currency foreign_amount",
    );
    let chart = Chart::view(snapshot).await?;
    let paths: HashMap<_, String> = chart
        .below(None)
        .iter()
        .map(|account| (account.id, chart::path(&chart, account.id)))
        .collect();
    let money = sheet.money();
    let mut request = Some(PageRequest::largest());
    while let Some(asked) = request {
        let flat = flat::page(snapshot, filter.clone(), &asked).await?;
        if asked.after.is_none() && sheet.is_workbook() {
            sheet.expect(snapshot.count(&flat.page.position.total).await?)?;
        }
        let row = |line: &entity::journal_line::Model| {
            let entry = flat.entries.get(&line.entry_id)?;
            let account = chart.get(line.account_id)?;
            let partner = line.partner_id.and_then(|id| flat.partners.get(&id));
            Some(cells![
                entry.number.as_ref(),
                line.date,
                &entry.description,
                &account.code,
                &account.name,
                money(line.debit),
                money(line.credit),
                partner.map(|partner| &partner.name),
                partner.and_then(|partner| partner.code.as_ref()),
                line.due_date,
                line.branch_id
                    .and_then(|id| flat.branches.get(&id))
                    .map(|branch| &branch.name),
                line.cost_center_id
                    .and_then(|id| flat.cost_centers.get(&id))
                    .map(|center| &center.name),
                entry.reference.as_ref(),
                line.description.as_ref(),
                entry.description_ar.as_ref(),
                account.name_ar.as_ref(),
                paths.get(&account.id),
                account.classification.to_value(),
                account.role.map(|role| role.to_value()),
                entry.origin.to_value(),
                line.posted_at.map(|instant| instant.to_string()),
                line.global_id().to_string(),
                line.currency.as_ref(),
                Cell::foreign(line.foreign_amount, &line.currency),
            ])
        };
        let rows: Option<Vec<_>> = flat.page.items.iter().map(|(_, line)| row(line)).collect();
        sheet
            .write(rows.ok_or_else(|| Error::internal("a line lacks its entry or account"))?)
            .await?;
        request = flat.page.next();
    }
    Ok(())
}

pub const LEDGER_COLUMNS: &str =
    "date entry reference description due_date debit credit balance currency foreign_amount";

/// A row with the opening balance, then one for each line. Each begins with the cells of `owner`.
pub async fn write_ledger(
    snapshot: &Snapshot,
    ledger: &Ledger,
    owner: impl Fn() -> Vec<Cell>,
    sheet: &mut Sheet,
) -> Result<()> {
    let money = sheet.money();
    let with_owner = |cells: Vec<Cell>| owner().into_iter().chain(cells).collect::<Vec<_>>();
    let opening = cells![
        ledger.period.from,
        Cell::Empty,
        Cell::Empty,
        "Opening balance",
        Cell::Empty,
        money(Amount::ZERO),
        money(Amount::ZERO),
        money(ledger.opening_balance),
        Cell::Empty,
        Cell::Empty
    ];
    let mut rows = vec![with_owner(opening)];
    let mut request = Some(PageRequest::largest());
    while let Some(asked) = request {
        let page = ledger.lines(snapshot, &asked).await?;
        request = page.next();
        rows.extend(page.items.into_iter().map(|(_, row)| {
            let line = row.line;
            let entry = row.entry;
            with_owner(cells![
                line.date,
                entry.number,
                entry.reference,
                entry.description,
                line.due_date,
                money(line.debit),
                money(line.credit),
                money(row.running_balance),
                line.currency.as_ref(),
                Cell::foreign(line.foreign_amount, &line.currency)
            ])
        }));
        sheet.write(std::mem::take(&mut rows)).await?;
    }
    Ok(())
}

pub async fn general_ledger(
    snapshot: &Snapshot,
    mut parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    let account = parameters.id("accountId");
    let dates = parameters.period(snapshot)?;
    let scope = parameters.scope(snapshot, true)?;
    let rolls_over_profit = parameters.flag("rollOverProfit")?;
    parameters.finish()?;
    let account = account.unwrap_or_default();
    let found = Ledger::of_account(snapshot, account, dates, scope, rolls_over_profit).await?;
    let (account, ledger) = found
        .ok_or_else(|| Error::BadInput("Give the id of an account as `accountId`.".to_owned()))?;
    sheet.name_columns("account account_name");
    sheet.name_columns(LEDGER_COLUMNS);
    write_ledger(
        snapshot,
        &ledger,
        || cells![&account.code, &account.name],
        sheet,
    )
    .await
}

pub async fn accounts(
    snapshot: &Snapshot,
    parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    parameters.finish()?;
    sheet.name_columns("code name name_ar parent_code level classification nature account_type role status cash_flow_class description description_ar currency");
    let chart = Chart::view(snapshot).await?;
    let rows = chart.below(None).into_iter().map(|account| {
        let parent = account.parent_id.and_then(|parent| chart.get(parent));
        cells![
            &account.code,
            &account.name,
            account.name_ar.as_ref(),
            parent.map(|parent| &parent.code),
            chart.level(account.id),
            account.classification.to_value(),
            account.nature.to_value(),
            account.account_type.to_value(),
            account.role.map(|role| role.to_value()),
            account.status.to_value(),
            account.cash_flow_class.map(|class| class.to_value()),
            account.description.as_ref(),
            account.description_ar.as_ref(),
            account.currency.as_ref(),
        ]
    });
    sheet.write(rows.collect()).await
}
