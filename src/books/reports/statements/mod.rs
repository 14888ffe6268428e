//! The trial balance, balance sheet, income statement and cash flow statement. Each is a layout that
//! one engine fills from the same totals.

mod engine;
mod figures;
mod flows;
mod layouts;
mod lines;
mod money;
mod settlements;

pub use engine::{Options, Row, RowKind, Statement};
pub use figures::{Figures, TrialColumns};
pub use layouts::{BALANCE_SHEET, CASH_FLOW, INCOME_STATEMENT, Layout, TRIAL_BALANCE};
