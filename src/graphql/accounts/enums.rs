//! The ways that accounts are classed.

use entity::account;

use crate::books::chart;

enumeration! {
    /// Which of the five parts of the books an account is in. A whole branch shares it.
    Classification = account::Classification {
        /// What the company owns.
        Assets,
        /// What it owes.
        Liabilities,
        /// What belongs to its owners.
        Equity,
        /// What it earns.
        Revenue,
        /// What it spends.
        Expenses,
    }
}

impl Classification {
    pub fn labels(self) -> (&'static str, &'static str) {
        match self {
            Self::Assets => ("Assets", "الأصول"),
            Self::Liabilities => ("Liabilities", "الالتزامات"),
            Self::Equity => ("Equity", "حقوق الملكية"),
            Self::Revenue => ("Revenue", "الإيرادات"),
            Self::Expenses => ("Expenses", "المصروفات"),
        }
    }
}

enumeration! {
    /// The side on which an account's balance is positive.
    Nature = account::Nature {
        /// Usual for assets and expenses.
        Debit,
        /// Usual for liabilities, equity and revenue.
        Credit,
    }
}

enumeration! {
    /// Whether an account groups others or takes lines.
    AccountType = account::AccountType {
        /// Groups other accounts. A detail account that gains a child becomes one.
        Header,
        /// Takes journal lines.
        Detail,
    }
}

enumeration! {
    /// Whether an account takes new lines. Its old lines always count.
    AccountStatus = account::AccountStatus {
        /// Takes new lines.
        Active,
        /// No longer used. Takes no new lines, not even reversals.
        Inactive,
        /// Blocked for now. Takes no new lines, not even reversals.
        Frozen,
    }
}

enumeration! {
    /// A special use of an account, which every account below it shares.
    AccountRole = account::AccountRole {
        /// Cash on hand or at a bank.
        Cash,
        /// What customers owe. Its lines need a partner.
        Receivable,
        /// What is owed to suppliers. Its lines need a partner.
        Payable,
    }
}

enumeration! {
    /// The statement that an account belongs on.
    AccountKind = chart::Statement {
        /// Assets, liabilities and equity.
        BalanceSheet,
        /// Revenue and expenses.
        IncomeStatement,
    }
}

enumeration! {
    /// A part of the account tree.
    AccountScope = chart::Scope {
        /// Accounts with no parent.
        Root,
        /// Accounts with a parent.
        SubAccount,
    }
}

enumeration! {
    /// A section of the cash flow statement.
    CashFlowClass = account::CashFlowClass {
        /// Running the business. Usual for all but equity.
        Operating,
        /// Buying and selling what it keeps for long.
        Investing,
        /// Capital and loans. Usual for equity.
        Financing,
    }
}
