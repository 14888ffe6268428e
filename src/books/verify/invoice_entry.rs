//! An invoice's entry has just what its stored lines say, for each account and all that reports split one by.

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use entity::invoice::InvoiceKind;
use entity::{invoice_line, journal_line};
use values::id::{
    AccountId, BranchId, CategoryId, CostCenterId, IncomeSourceId, ProductId, TaxRateId,
};
use values::percent::Percent;

use super::accounts::Accounts;
use super::entries::net;
use super::findings::{Agreement, require};
use super::invoices::Originals;
use crate::books::foundation::form::needs_partner;
use crate::books::invoices::Document;
use crate::books::journal::Entry;

/// Where an amount was posted.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Place {
    /// None for unearned revenue, whose account is checked with its schedule.
    account: Option<AccountId>,
    is_unearned: bool,
    due_date: Option<NaiveDate>,
    branch: Option<BranchId>,
    cost_center: Option<CostCenterId>,
    income_source: Option<IncomeSourceId>,
    product: Option<ProductId>,
    category: Option<CategoryId>,
    tax_rate: Option<TaxRateId>,
    tax_percent: Option<i64>,
}

/// What the invoice says less what the entry does, as debits.
#[derive(Default)]
struct Gap {
    booked: i128,
    foreign: i128,
    /// A line that is held in part does not store how its foreign amount was split.
    is_split: bool,
}

struct Gaps {
    by_place: HashMap<Place, Gap>,
    /// An accrual's account takes the partner, branch and category of the accrual or of the line, as the release that posted
    /// it chose.
    of_accruals: HashSet<AccountId>,
}

pub(super) fn agrees(
    document: &Document,
    entry: Option<&Entry>,
    originals: &Originals,
    accounts: &Accounts,
) -> Agreement {
    let header = &document.header;
    let posted = entry.map_or(&[][..], |entry| &entry.lines);
    if let Some(entry) = entry {
        require(header.currency == entry.header.currency, "its currency")?;
        require(
            header.exchange_rate == entry.header.exchange_rate,
            "its rate",
        )?;
    }
    let mut gaps = Gaps::of(document, originals, accounts)?;
    for line in posted {
        let is_of_an_accrual = gaps.of_accruals.contains(&line.account_id);
        require(
            line.partner_id == header.partner_id || is_of_an_accrual,
            "its partner",
        )?;
        gaps.add(place_of(line), -net(line), -i128::from(line.foreign_amount));
    }
    let is_closed = |gap: &Gap| {
        gap.booked == 0 && (gap.foreign == 0 || gap.is_split || header.currency.is_none())
    };
    require(
        gaps.by_place.values().all(is_closed),
        "its amounts or where they went",
    )
}

fn place_of(line: &journal_line::Model) -> Place {
    Place {
        account: Some(line.account_id).filter(|_| line.schedule_id.is_none()),
        is_unearned: line.schedule_id.is_some(),
        due_date: line.due_date,
        branch: line.branch_id,
        cost_center: line.cost_center_id,
        income_source: line.income_source_id,
        product: line.product_id,
        category: line.category_id,
        tax_rate: line.tax_rate_id,
        tax_percent: line.tax_percent.map(Percent::ten_thousandths),
    }
}

/// The account of an accrual that a line's held amount went to: accrued revenue as it is billed, and the accrual's
/// revenue as that is credited.
fn accrual_account(line: &invoice_line::Model, originals: &Originals) -> Option<AccountId> {
    match originals.credited_line(line) {
        Some(credited) => originals.accrual(credited)?.revenue_account_id,
        None => originals.accrual(line)?.holding_account_id,
    }
}

impl Gaps {
    fn of(
        Document { header, lines }: &Document,
        originals: &Originals,
        accounts: &Accounts,
    ) -> Agreement<Self> {
        let sign: i128 = match header.kind {
            InvoiceKind::SalesInvoice | InvoiceKind::VendorCredit => 1,
            InvoiceKind::CreditNote | InvoiceKind::Bill => -1,
        };
        let held = lines.iter().filter(|line| !line.held_amount.is_zero());
        let dropping = lines.iter().filter(|line| originals.drops_accrual(line));
        let mut gaps = Self {
            by_place: HashMap::new(),
            of_accruals: held
                .filter_map(|line| accrual_account(line, originals))
                .chain(dropping.filter_map(|line| line.posted_account_id))
                .collect(),
        };
        let of_header = Place {
            branch: header.branch_id,
            cost_center: header.cost_center_id,
            ..Place::default()
        };
        let is_on_credit = header.partner_id.is_some() && header.cash_account_id.is_none();
        let has_its_role = |account| needs_partner(accounts.role(account)) == is_on_credit;
        require(
            header.posted_account_id.is_none_or(has_its_role),
            "its account",
        )?;
        let total = Place {
            account: header.posted_account_id,
            due_date: is_on_credit.then_some(header.due_date),
            ..of_header
        };
        for line in lines {
            let [net, tax] = [line.net, line.tax].map(|amount| sign * i128::from(amount));
            let [booked_net, booked_tax, held] =
                [line.booked_net, line.booked_tax, line.held_amount]
                    .map(|amount| sign * i128::from(amount));
            let taxed = Place {
                tax_rate: line.tax_rate_id,
                tax_percent: line.tax_percent.map(Percent::ten_thousandths),
                ..of_header
            };
            let of_line = Place {
                branch: line.branch_id.or(header.branch_id),
                cost_center: line.cost_center_id.or(header.cost_center_id),
                ..taxed
            };
            let earned = Place {
                account: line.posted_account_id,
                income_source: header.income_source_id,
                product: line.product_id,
                category: line.category_id,
                ..of_line
            };
            gaps.add(total, booked_net + booked_tax, net + tax);
            gaps.add(
                Place {
                    account: line.posted_tax_account_id,
                    ..taxed
                },
                -booked_tax,
                -tax,
            );
            gaps.add(earned, held - booked_net, -net).is_split |= held != 0;
            let account = accrual_account(line, originals);
            require(
                line.accrued_revenue_id.is_none() || account.is_some(),
                "the accrual of a line",
            )?;
            if held != 0 {
                let place = Place {
                    account,
                    is_unearned: account.is_none(),
                    ..of_line
                };
                gaps.add(place, -held, 0).is_split = true;
            }
        }
        Ok(gaps)
    }

    fn add(&mut self, mut place: Place, booked: i128, foreign: i128) -> &mut Gap {
        if place
            .account
            .is_some_and(|account| self.of_accruals.contains(&account))
        {
            place = Place {
                account: place.account,
                tax_rate: place.tax_rate,
                tax_percent: place.tax_percent,
                ..Place::default()
            };
        }
        let gap = self.by_place.entry(place).or_default();
        gap.booked += booked;
        gap.foreign += foreign;
        gap
    }
}
