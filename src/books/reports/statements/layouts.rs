//! What each statement holds.

use chrono::NaiveDate;
use entity::account::{AccountRole, CashFlowClass, Classification, Model};
use values::calendar::FIRST_DATE;
use values::periods::Interval;

use crate::books::chart::{self, Chart, Statement};
use crate::books::foundation::Snapshot;

/// In English and in Arabic.
type Names = (&'static str, &'static str);

pub struct Layout {
    pub(super) sections: &'static [Section],
    pub(super) ignores_closing: bool,
    /// Whether an account whose debits and credits cancel out has a row.
    pub(super) shows_turnover: bool,
}

impl Layout {
    pub(super) fn measures(&self, measure: Measure) -> bool {
        let mut parts = self.sections.iter().flat_map(|section| section.parts);
        parts.any(|part| part.measure == measure)
    }

    /// Where a period that names no start begins: with the fiscal year. A trial balance begins with the books,
    /// unless it `goes_by_years`, as one with columns or with its profit rolled over does.
    pub fn usual_start(
        &self,
        snapshot: &Snapshot,
        to: NaiveDate,
        goes_by_years: bool,
    ) -> NaiveDate {
        match self.shows_turnover && !goes_by_years {
            true => FIRST_DATE,
            false => snapshot
                .calendar()
                .period_of(to, Interval::Year)
                .from
                .max(FIRST_DATE),
        }
    }
}

/// A row that adds up its parts.
pub(super) struct Section {
    pub key: &'static str,
    pub names: Names,
    pub parts: &'static [Part],
}

pub(super) struct Part {
    pub shape: Shape,
    pub measure: Measure,
    /// How an account's debits less its credits count: 1, −1, or 0 to leave it out.
    pub weight: fn(&Chart, &Model) -> i64,
}

pub(super) enum Shape {
    /// A row for each account, and for those above it.
    Accounts,
    /// One row, with its key.
    Figure(&'static str, Names),
    /// No row.
    Hidden,
}

/// The lines that count for a column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Measure {
    Before,
    During,
    ToEnd,
    /// Before the fiscal year in which the column ends.
    EarlierYears,
    /// From the start of that year to the column's end.
    YearToDate,
    /// The revaluations in the column. A company with one currency has no such row.
    Revalued,
    /// The money that moved in the column for an investing or financing account.
    Moved,
    /// As `During`, with what investing and financing leave to operating, and without what they take.
    Operating,
}

use Classification::{Assets, Equity, Expenses, Liabilities, Revenue};
use Measure::{Before, During, EarlierYears, Moved, Operating, Revalued, ToEnd, YearToDate};
use Shape::{Accounts, Figure, Hidden};

const fn section(key: &'static str, names: Names, parts: &'static [Part]) -> Section {
    Section { key, names, parts }
}

const fn part(shape: Shape, measure: Measure, weight: fn(&Chart, &Model) -> i64) -> Part {
    Part {
        shape,
        measure,
        weight,
    }
}

const NET_INCOME: Names = ("Net income", "صافي الدخل");

pub const TRIAL_BALANCE: Layout = Layout {
    ignores_closing: false,
    shows_turnover: true,
    sections: &[section(
        "accounts",
        ("Total", "الإجمالي"),
        &[part(Accounts, ToEnd, |_, _| 1)],
    )],
};

#[rustfmt::skip]
pub const BALANCE_SHEET: Layout = Layout {
    ignores_closing: false,
    shows_turnover: false,
    sections: &[
        section("assets", ("Assets", "الأصول"), &[
            part(Accounts, ToEnd, |_, account| is(account, Assets)),
        ]),
        section("liabilities", ("Liabilities", "الالتزامات"), &[
            part(Accounts, ToEnd, |_, account| -is(account, Liabilities)),
        ]),
        section("equity", ("Equity", "حقوق الملكية"), &[
            part(Accounts, ToEnd, |_, account| -is(account, Equity)),
            part(Figure("earlier-years", ("Earnings of earlier years", "أرباح السنوات السابقة")), EarlierYears, profit),
            part(Figure("current-year", ("Earnings of this year", "أرباح السنة الحالية")), YearToDate, profit),
        ]),
        section("liabilities-and-equity", ("Liabilities and equity", "الالتزامات وحقوق الملكية"), &[
            part(Hidden, ToEnd, |_, account| is(account, Assets) - 1),
        ]),
    ],
};

#[rustfmt::skip]
pub const INCOME_STATEMENT: Layout = Layout {
    ignores_closing: true,
    shows_turnover: false,
    sections: &[
        section("revenue", ("Revenue", "الإيرادات"), &[
            part(Accounts, During, |_, account| -is(account, Revenue)),
        ]),
        section("expenses", ("Expenses", "المصروفات"), &[
            part(Accounts, During, |_, account| is(account, Expenses)),
        ]),
        section("net-income", NET_INCOME, &[part(Hidden, During, profit)]),
    ],
};

/// Cash changes by the credits less the debits of every other account. Investing and financing take the
/// money that moved for theirs. Operating starts from net income, so it takes back what of that belongs to
/// another class.
#[rustfmt::skip]
pub const CASH_FLOW: Layout = Layout {
    ignores_closing: true,
    shows_turnover: false,
    sections: &[
        section("opening-cash", ("Cash at the start", "النقد في بداية الفترة"), &[
            part(Hidden, Before, cash),
        ]),
        section("operating", ("Operating activities", "الأنشطة التشغيلية"), &[
            part(Figure("net-income", NET_INCOME), During, profit),
            part(Accounts, Operating, |chart, account| flow(chart, account, CashFlowClass::Operating) - profit(chart, account)),
            part(Figure("exchange", ("Exchange differences on cash", "فروق عملة على النقد")), Revalued, |chart, account| -cash(chart, account)),
        ]),
        section("investing", ("Investing activities", "الأنشطة الاستثمارية"), &[
            part(Accounts, Moved, |chart, account| flow(chart, account, CashFlowClass::Investing)),
        ]),
        section("financing", ("Financing activities", "الأنشطة التمويلية"), &[
            part(Accounts, Moved, |chart, account| flow(chart, account, CashFlowClass::Financing)),
        ]),
        section("exchange-effect", ("Effect of exchange rates", "أثر أسعار الصرف"), &[
            part(Hidden, Revalued, cash),
        ]),
        section("closing-cash", ("Cash at the end", "النقد في نهاية الفترة"), &[
            part(Hidden, ToEnd, cash),
        ]),
    ],
};

fn is(account: &Model, classification: Classification) -> i64 {
    (account.classification == classification).into()
}

fn profit(_: &Chart, account: &Model) -> i64 {
    -i64::from(chart::statement_of(account.classification) == Statement::IncomeStatement)
}

fn cash(_: &Chart, account: &Model) -> i64 {
    (account.role == Some(AccountRole::Cash)).into()
}

fn flow(chart: &Chart, account: &Model, class: CashFlowClass) -> i64 {
    -i64::from(chart::cash_flow_class(chart, account) == Some(class))
}
