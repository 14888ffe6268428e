//! The four statements and the tax report, as tables.

use values::amount::BookedAmount;
use values::periods::Interval;

use super::Report;
use super::parameters::Parameters;
use super::sheet::{Cell, Sheet, cells};
use crate::books::foundation::form::in_words;
use crate::books::foundation::{Result, Snapshot};
use crate::books::reports::columns::{Columns, Comparison};
use crate::books::reports::statements::{self, Options, Statement, TrialColumns};
use crate::books::reports::tax;

async fn load(
    snapshot: &Snapshot,
    report: Report,
    mut parameters: Parameters,
) -> Result<Statement> {
    let (layout, last) = match report {
        Report::BalanceSheet => (&statements::BALANCE_SHEET, "asOf"),
        Report::IncomeStatement => (&statements::INCOME_STATEMENT, "to"),
        Report::CashFlow => (&statements::CASH_FLOW, "to"),
        _ => (&statements::TRIAL_BALANCE, "to"),
    };
    let interval = parameters.choice(
        "interval",
        &[
            ("month", Interval::Month),
            ("quarter", Interval::Quarter),
            ("year", Interval::Year),
        ],
    )?;
    let to = parameters.date_or_today(last)?;
    let rolls_over_profit = report == Report::TrialBalance && parameters.flag("rollOverProfit")?;
    let goes_by_years = interval.is_some() || rolls_over_profit;
    let from = parameters
        .date("from")?
        .unwrap_or(layout.usual_start(snapshot, to, goes_by_years));
    let options = Options {
        comparison: parameters.choice(
            "comparison",
            &[
                ("previous-period", Comparison::PreviousPeriod),
                ("previous-year", Comparison::PreviousYear),
            ],
        )?,
        depth: parameters.read("depth", "a whole number", |text| text.parse().ok())?,
        includes_zero_rows: parameters.flag("includeZeroRows")?,
        rolls_over_profit,
        scope: parameters.scope(snapshot, report == Report::IncomeStatement)?,
    };
    parameters.finish()?;
    Statement::load(
        snapshot,
        layout,
        Columns::new(snapshot, from, to, interval)?,
        options,
    )
    .await
}

fn label(statement: &Statement, row: &statements::Row) -> Vec<Cell> {
    let code = |row: &statements::Row| row.account.as_ref().map(|account| account.code.clone());
    cells![
        code(row),
        &row.name,
        row.name_ar.as_ref(),
        row.level,
        row.parent.and_then(|parent| code(&statement.rows[parent]))
    ]
}

/// A column for each period if there are several, then the total; and the same for the comparison.
pub async fn statement(
    snapshot: &Snapshot,
    report: Report,
    parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    let statement = load(snapshot, report, parameters).await?;
    sheet.name_columns("section kind code name name_ar level parent_code");
    let mut positions = Vec::new();
    for (columns, start, suffix) in [
        (Some(&statement.columns), 0, ""),
        (statement.comparison.as_ref(), statement.width(), "_before"),
    ] {
        let Some(columns) = columns else { continue };
        for (index, period) in columns
            .periods
            .iter()
            .enumerate()
            .filter(|_| columns.periods.len() > 1)
        {
            sheet.add_column(format!("{}{suffix}", columns.calendar.label(*period)));
            positions.push(start + 1 + index);
        }
        sheet.add_column(format!("total{suffix}"));
        positions.push(start);
    }
    let money = sheet.money();
    let rows = statement.rows.iter().map(|row| {
        let mut cells = cells![row.key.split(['/', ':']).next(), in_words(row.kind)];
        cells.extend(label(&statement, row));
        cells.extend(
            positions
                .iter()
                .map(|&position| money(row.figures[position].amount)),
        );
        cells
    });
    sheet.write(rows.collect()).await
}

/// A row for each period and account. `own_balance` leaves out the accounts below, so it adds up to zero.
pub async fn trial_balance(
    snapshot: &Snapshot,
    mut parameters: Parameters,
    sheet: &mut Sheet,
) -> Result<()> {
    let has_foreign_balances = parameters.flag("foreignBalances")?;
    let statement = load(snapshot, Report::TrialBalance, parameters).await?;
    sheet.name_columns("period code name name_ar level parent_code opening_debit opening_credit debit credit closing_debit closing_credit own_balance");
    if has_foreign_balances {
        sheet.name_columns("currency foreign_balance");
    }
    let money = sheet.money();
    let mut rows = Vec::new();
    let sets = std::iter::once(&statement.columns).chain(&statement.comparison);
    for (set, columns) in sets.enumerate() {
        for (index, period) in columns.periods.iter().enumerate() {
            let position = set * statement.width() + 1 + index;
            let held = match has_foreign_balances {
                true => Some(statement.held_on(snapshot, period.to).await?),
                false => None,
            };
            for row in statement.rows.iter().skip(1) {
                let TrialColumns {
                    opening,
                    movement,
                    closing,
                } = row.figures[position].into();
                let below: BookedAmount = row
                    .children
                    .iter()
                    .map(|&child| statement.rows[child].figures[position].amount)
                    .sum();
                let mut cells = cells![columns.calendar.label(*period)];
                cells.extend(label(&statement, row));
                cells.extend(
                    [
                        opening.debit,
                        opening.credit,
                        movement.debit,
                        movement.credit,
                        closing.debit,
                        closing.credit,
                        closing.net() - below,
                    ]
                    .map(money),
                );
                if let Some(held) = &held {
                    let account = row.account.as_ref();
                    let currency = account
                        .and_then(|account| account.currency.clone())
                        .filter(|code| code != snapshot.currency.code);
                    let foreign = account
                        .and_then(|account| held.get(&account.id))
                        .copied()
                        .unwrap_or_default();
                    cells.extend(cells![currency.as_ref(), Cell::foreign(foreign, &currency)]);
                }
                rows.push(cells);
            }
        }
    }
    sheet.write(rows).await
}

pub async fn tax(snapshot: &Snapshot, mut parameters: Parameters, sheet: &mut Sheet) -> Result<()> {
    let (from, to) = parameters.period(snapshot)?;
    let known_at = parameters.instant("knownAt")?;
    parameters.finish()?;
    sheet.name_columns("code name name_ar percent sales_base collected purchase_base recoverable");
    let money = sheet.money();
    let row = |tax::RateRow {
                   rate,
                   percent,
                   amounts,
               }| {
        let mut cells = cells![
            rate.code,
            rate.name,
            rate.name_ar,
            Cell::Decimal(percent.to_decimal())
        ];
        cells.extend(
            [
                amounts.sales_base,
                amounts.collected,
                amounts.purchase_base,
                amounts.recoverable,
            ]
            .map(money),
        );
        cells
    };
    let rows = tax::report(snapshot, from, to, known_at)
        .await?
        .rates
        .into_iter()
        .map(row)
        .collect();
    sheet.write(rows).await
}
