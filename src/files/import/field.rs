//! What a column can hold.

use strum::{Display, EnumCount, EnumString, VariantNames};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumCount, EnumString, VariantNames)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub enum Field {
    Entry,
    /// The book within which entry numbers are unique.
    Book,
    EntryType,
    /// That of a document, which may be blank or repeat.
    Number,
    Date,
    DueDate,
    Description,
    DescriptionAr,
    LineDescription,
    /// A code or a path.
    Account,
    /// It takes the other side, where each row is an entry.
    ContraAccount,
    Code,
    Name,
    NameAr,
    /// An account's name, unless another column has that.
    AccountDescription,
    Path,
    Parent,
    /// Where a file has it, it goes before `Parent`.
    ParentCode,
    /// What other rows call an account as their parent.
    Id,
    Type,
    DetailType,
    Classification,
    Role,
    Nature,
    CashFlowClass,
    IsGroup,
    Status,
    IsPosted,
    IsVoid,
    VoidReason,
    Debit,
    Credit,
    /// Debits are positive, unless a `Side` says otherwise.
    Amount,
    Side,
    /// An account's balance after the row.
    Balance,
    Opening,
    OpeningDebit,
    OpeningCredit,
    Currency,
    /// Or only the foreign debit, beside a foreign credit.
    ForeignAmount,
    ForeignCredit,
    ForeignCurrency,
    Rate,
    /// The currency that a rate is the price of.
    Base,
    /// The currency that a rate is in.
    To,
    /// Both, as in `EUR/USD`.
    Pair,
    /// How many a rate is the price of.
    Unit,
    Partner,
    PartnerCode,
    Branch,
    CostCenter,
    Origin,
    Reference,
    Period,
    /// With the last name, or else the contact's, it names a partner that has no other name.
    FirstName,
    LastName,
    ContactName,
    IsCustomer,
    IsSupplier,
    TaxNumber,
    Email,
    Phone,
    Address,
    /// Any number of columns that change nothing.
    Ignore,
}

impl Field {
    /// Those that name an account.
    pub const ACCOUNTS: [Self; 4] = [Self::Account, Self::Code, Self::Path, Self::Name];
    /// Those of a row's own amount, in the company's currency.
    pub const AMOUNTS: [Self; 3] = [Self::Debit, Self::Credit, Self::Amount];

    /// Whether it holds amounts in the company's currency.
    pub fn is_booked(self) -> bool {
        Self::AMOUNTS.contains(&self)
            || matches!(
                self,
                Self::Balance | Self::Opening | Self::OpeningDebit | Self::OpeningCredit
            )
    }

    pub fn names() -> String {
        Self::VARIANTS.join(", ")
    }
}
