//! Partners, their aging, their open items and their statements, as tables. Each covers every partner
//! unless one is named.

use std::collections::BTreeSet;

use entity::partner;
use values::amount::Amount;
use values::movement::Movement;

use super::journal::{LEDGER_COLUMNS, write_ledger};
use super::parameters::Parameters;
use super::sheet::{Cell, Sheet, cells};
use crate::books::foundation::references::Order;
use crate::books::foundation::{Record, Result, Snapshot, filters};
use crate::books::partners;
use crate::books::reports::aging::{self, Aging, Basis};
use crate::books::reports::ledger::Ledger;
use crate::books::reports::{open_items, partner_balances};
use crate::store::page::PageRequest;

const PARTNER_COLUMNS: &str = "partner partner_code partner_name_ar";

fn named(partner: &partner::Model) -> Vec<Cell> {
    cells![
        &partner.name,
        partner.code.as_ref(),
        partner.name_ar.as_ref()
    ]
}

async fn load_aging(
    snapshot: &Snapshot,
    mut parameters: Parameters,
) -> Result<(Aging, Vec<aging::PartnerAging>)> {
    let days = parameters.read("bucketDays", "a list such as 30,60,90", |text| {
        text.split(',')
            .map(|days| days.trim().parse().ok())
            .collect()
    })?;
    let basis = parameters.choice(
        "basis",
        &[
            ("due-date", Basis::DueDate),
            ("document-date", Basis::DocumentDate),
        ],
    )?;
    let filter = aging::Filter {
        partner_id: parameters.id("partnerId"),
        account_id: parameters.id("accountId"),
    };
    let side = parameters.side()?;
    let as_of = parameters.date_or_today("asOf")?;
    let known_at = parameters.instant("knownAt")?;
    parameters.finish()?;
    let aging = Aging::load(
        snapshot,
        side,
        as_of,
        known_at,
        days.unwrap_or(vec![30, 60, 90]),
        basis.unwrap_or_default(),
        filter,
    )
    .await?;
    let mut rows = Vec::new();
    let mut request = Some(PageRequest::largest());
    while let Some(asked) = request {
        let page = aging.partners(snapshot, &asked).await?;
        request = page.next();
        rows.extend(page.items.into_iter().map(|(_, row)| row));
    }
    Ok((aging, rows))
}

pub async fn aging(snapshot: &Snapshot, parameters: Parameters, sheet: &mut Sheet) -> Result<()> {
    let (aging, partners) = load_aging(snapshot, parameters).await?;
    sheet.name_columns(PARTNER_COLUMNS);
    sheet.name_columns("current");
    let mut before = 0;
    for &last in &aging.bucket_days {
        sheet.add_column(format!("days_{}_{last}", before + 1));
        before = i64::from(last);
    }
    sheet.name_columns(&format!("days_over_{before} unapplied total"));
    let currencies: BTreeSet<&String> = partners
        .iter()
        .flat_map(|row| row.amounts.foreign.keys())
        .collect();
    currencies
        .iter()
        .for_each(|currency| sheet.add_column(format!("total_{}", currency.to_lowercase())));
    let money = sheet.money();
    let rows = partners.iter().map(
        |aging::PartnerAging {
             partner, amounts, ..
         }| {
            let figures = [
                &[amounts.current],
                &amounts.overdue[..],
                &[amounts.unapplied, amounts.total()],
            ]
            .concat();
            named(partner)
                .into_iter()
                .chain(figures.into_iter().map(money))
                .chain(currencies.iter().map(|&currency| {
                    Cell::foreign(
                        amounts.foreign.get(currency).copied().unwrap_or_default(),
                        &Some(currency.clone()),
                    )
                }))
                .collect()
        },
    );
    sheet.write(rows.collect()).await
}

pub async fn open_items(
    snapshot: &Snapshot,
    parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    let (aging, partners) = load_aging(snapshot, parameters).await?;
    let ids = Vec::from_iter(partners.iter().map(|row| row.partner.id));
    let open = open_items::of_partners(
        snapshot,
        aging.side,
        Some(aging.as_of),
        Some(aging.known_at),
        &ids,
    )
    .await?;
    sheet.name_columns(PARTNER_COLUMNS);
    sheet.name_columns("date entry reference due_date days_overdue amount open_amount line_id currency foreign_amount foreign_open_amount");
    let money = sheet.money();
    let items: Vec<_> = partners
        .iter()
        .filter_map(|row| Some((&row.partner, open.get(&row.partner.id)?)))
        .flat_map(|(partner, items)| items.iter().map(move |item| (partner, item)))
        .filter(|(_, item)| aging.covers(item))
        .collect();
    for batch in items.chunks(1_000) {
        let entries = open_items::entries(
            snapshot,
            &Vec::from_iter(batch.iter().map(|(_, item)| item.line.entry_id)),
        )
        .await?;
        let rows = batch.iter().map(|(partner, item)| {
            let line = &item.line;
            let entry = entries.get(&item.line.entry_id);
            let own = cells![
                line.date,
                entry.and_then(|entry| entry.number.as_ref()),
                entry.and_then(|entry| entry.reference.as_ref()),
                open_items::due_date(line),
                Cell::Number(item.days_overdue),
                money(item.amount),
                money(item.open_amount),
                line.global_id().to_string(),
                line.currency.as_ref(),
                Cell::foreign(item.own_amount, &line.currency),
                Cell::foreign(item.own_open_amount, &line.currency),
            ];
            named(partner).into_iter().chain(own).collect()
        });
        sheet.write(rows.collect()).await?;
    }
    Ok(())
}

pub async fn statements(
    snapshot: &Snapshot,
    mut parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    let side = parameters.side()?;
    let dates = parameters.period(snapshot)?;
    let known_at = parameters.instant("knownAt")?;
    let partner_id = parameters.id("partnerId");
    parameters.finish()?;
    filters::date_range(Some(dates.0), Some(dates.1))?;
    sheet.name_columns(PARTNER_COLUMNS);
    sheet.name_columns(LEDGER_COLUMNS);
    let mut seen = BTreeSet::new();
    let mut request = Some(PageRequest::largest());
    while let Some(asked) = request {
        let filter = partner_balances::Filter {
            partner_id,
            ..Default::default()
        };
        let page =
            partner_balances::list(snapshot, side, Some(dates.1), known_at, filter, &asked).await?;
        request = page.next();
        for (_, row) in page.items {
            if seen.insert(row.partner.id)
                && let Some((partner, ledger)) = Ledger::of_partner(
                    snapshot,
                    side,
                    row.partner.global_id().into(),
                    dates,
                    known_at,
                )
                .await?
                && (ledger.opening_balance, ledger.movement) != (Amount::ZERO, Movement::default())
            {
                write_ledger(snapshot, &ledger, || named(&partner), sheet).await?;
            }
        }
    }
    Ok(())
}

pub async fn list(snapshot: &Snapshot, parameters: Parameters, sheet: &mut Sheet) -> Result<()> {
    parameters.finish()?;
    sheet.name_columns("code name name_ar is_customer is_supplier tax_number email phone address");
    let mut request = Some(PageRequest::largest());
    while let Some(asked) = request {
        let filter = partners::Filter {
            include_archived: Some(true),
            ..Default::default()
        };
        let page = partners::list(snapshot, filter, Order::NameAsc, &asked).await?;
        request = page.next();
        let rows = page.items.into_iter().map(|(_, partner)| {
            cells![
                partner.code,
                partner.name,
                partner.name_ar,
                partner.is_customer.to_string(),
                partner.is_supplier.to_string(),
                partner.tax_number,
                partner.email,
                partner.phone,
                partner.address
            ]
        });
        sheet.write(rows.collect()).await?;
    }
    Ok(())
}
