//! The balance sheet, the income statement and the cash flow statement.

use std::sync::Arc;

use super::rows::Body;
use crate::books::reports::statements::Statement;
use crate::graphql::prelude::*;

/// Declares a statement whose named amounts are the totals of the rows with these keys.
macro_rules! statement {
    ($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident = $key:literal,)* }) => {
        pub struct $name(pub Arc<Statement>);

        $(#[$doc])*
        #[Object]
        impl $name {
            $(
                $(#[$field_doc])*
                async fn $field(&self) -> Booked {
                    Booked(self.0.total($key))
                }
            )*

            #[graphql(flatten)]
            async fn body(&self) -> Body<'_> {
                Body(&self.0)
            }
        }
    };
}

statement! {
    /// What the company owns and owes at the end of a date.
    BalanceSheet {
        /// The assets.
        total_assets = "assets",
        /// The liabilities.
        total_liabilities = "liabilities",
        /// The equity, with the profit that no closing entry has moved yet.
        total_equity = "equity",
        /// The profit of earlier fiscal years that are not closed.
        earlier_years_earnings = "equity:earlier-years",
        /// The profit of the date's own fiscal year, until that is closed.
        current_year_earnings = "equity:current-year",
    }
}

statement! {
    /// What the company earned and spent in a period. It leaves out closing entries.
    IncomeStatement {
        /// The revenue.
        total_revenue = "revenue",
        /// The expenses.
        total_expenses = "expenses",
        /// Revenue less expenses.
        net_income = "net-income",
    }
}

statement! {
    /// Why cash changed in a period, by the indirect method. Moves between cash accounts are no flow.
    CashFlowStatement {
        /// What accounts with the role `CASH` held before the period, with any opening balances imported into it.
        opening_cash = "opening-cash",
        /// Net income, and the rest of the change in cash that is not investing, financing or exchange.
        operating = "operating",
        /// The money that moved for investing accounts. A debt for one counts as it is paid.
        investing = "investing",
        /// The money that moved for financing accounts. A debt for one counts as it is paid.
        financing = "financing",
        /// What revaluing foreign cash added to it.
        exchange_effect = "exchange-effect",
        /// What cash accounts held at its end.
        closing_cash = "closing-cash",
    }
}
