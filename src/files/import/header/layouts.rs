//! The layouts of other systems: the headings that tell each apart, and what its columns hold.
//!
//! Headings are compared without case, accents, spaces or punctuation. Alternatives stand apart by `|`,
//! and the first one that a file has is used.

use strum::{Display, EnumString, VariantNames};

use crate::books::import::Subject::{self, Accounts, Balances, Journal, Partners, Rates};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, VariantNames)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub enum Field {
    Entry,
    /// The book within which entry numbers are unique.
    Book,
    EntryType,
    Number,
    Date,
    DueDate,
    Description,
    DescriptionAr,
    LineDescription,
    /// A code or a path.
    Account,
    Code,
    Name,
    NameAr,
    Path,
    Parent,
    /// Where a file has it, it goes before `Parent`.
    ParentCode,
    Type,
    DetailType,
    Classification,
    Role,
    Nature,
    CashFlowClass,
    IsGroup,
    Status,
    Debit,
    Credit,
    /// Debits are positive, unless a `Side` says otherwise.
    Amount,
    Side,
    Currency,
    Rate,
    Partner,
    PartnerCode,
    Branch,
    CostCenter,
    Origin,
    /// Read only to tell opening balances.
    Reference,
    Period,
    IsCustomer,
    IsSupplier,
    TaxNumber,
    Email,
    Phone,
    Address,
}

pub fn field_names() -> String {
    Field::VARIANTS.join(", ")
}

pub struct Layout {
    pub name: &'static str,
    pub subject: Subject,
    /// A file has this layout if it has all of these headings.
    pub marks: &'static [&'static str],
    pub columns: &'static [(Field, &'static str)],
    pub quirk: Quirk,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quirk {
    None,
    /// An entry's number stands alone on a row above its lines.
    NumbersAbove,
    /// Account codes follow the French standard chart.
    FrenchChart,
}

/// A file must have a column of each group. Debit and credit stand for each other, and come together.
pub fn required(subject: Subject) -> &'static [&'static [Field]] {
    use Field::*;
    const ACCOUNT: &[Field] = &[Account, Code, Path, Name];
    match subject {
        Journal => &[&[Date], ACCOUNT, &[Debit, Amount], &[Credit, Amount]],
        Balances => &[ACCOUNT, &[Debit, Amount], &[Credit, Amount]],
        Accounts => &[&[Name, Path], &[Type, Classification, Code, Parent, Path]],
        Partners => &[&[Name]],
        Rates => &[&[Currency], &[Date], &[Rate]],
    }
}

use Field::*;

const fn layout(
    name: &'static str,
    subject: Subject,
    marks: &'static [&'static str],
    columns: &'static [(Field, &'static str)],
) -> Layout {
    Layout {
        name,
        subject,
        marks,
        columns,
        quirk: Quirk::None,
    }
}

const CODES: &str =
    "account code|account number|account no|account #|gl code|code|رمز الحساب|رقم الحساب|الرمز";
const DEBITS: &str = "debit|debits|debit amount|dr|المدين";
const CREDITS: &str = "credit|credits|credit amount|cr|الدائن";
const PARTNERS: &str =
    "partner|partner name|contact|party|customer|vendor|supplier|payee|الشريك|العميل|المورد";

/// In the order that they are tried. The last of each subject has no marks, and takes the usual names.
/// Mizan's own Arabic headings are read as their English ones.
#[rustfmt::skip]
pub const LAYOUTS: &[Layout] = &[
    layout("Mizan journal", Journal, &["account_path", "line_id"], &[
        (Entry, "entry"), (Date, "date"), (Description, "description"), (DescriptionAr, "description_ar"),
        (LineDescription, "line_description"), (Code, "account"), (Name, "account_name"),
        (NameAr, "account_name_ar"), (Path, "account_path"), (Classification, "account_classification"),
        (Role, "account_role"), (Debit, "debit"), (Credit, "credit"), (Partner, "partner"),
        (PartnerCode, "partner_code"), (DueDate, "due_date"), (Branch, "branch"),
        (CostCenter, "cost_center"), (Origin, "origin"), (Reference, "reference"),
    ]),
    Layout { quirk: Quirk::FrenchChart, ..layout("FEC", Journal, &["EcritureNum", "CompteNum"], &[
        (Book, "JournalCode"), (Entry, "EcritureNum"), (Date, "EcritureDate"), (Code, "CompteNum"),
        (Name, "CompteLib"), (PartnerCode, "CompAuxNum"), (Partner, "CompAuxLib"),
        (Description, "EcritureLib"), (EntryType, "JournalLib"), (Debit, "Debit"), (Credit, "Credit"),
        (Amount, "Montant"), (Side, "Sens"),
    ]) },
    layout("hledger", Journal, &["txnidx"], &[
        (Entry, "txnidx"), (Number, "code"), (Date, "date"), (Description, "description"), (Path, "account"),
        (Amount, "amount"), (Currency, "commodity"), (LineDescription, "posting-comment"),
    ]),
    // Its value is in the transaction's currency, and its amount in the account's.
    layout("GnuCash transactions", Journal, &["Transaction ID", "Full Account Name"], &[
        (Entry, "Transaction ID"), (Number, "Number"), (Date, "Date"), (Description, "Description"),
        (LineDescription, "Memo"), (Path, "Full Account Name"), (Amount, "Value Num.|Amount Num."),
        (Currency, "Commodity/Currency"),
    ]),
    Layout { quirk: Quirk::NumbersAbove, ..layout("QuickBooks journal", Journal, &["Transaction type|Trans #", "Num|No."], &[
        (Entry, "Trans #"), (Date, "Transaction date|Date"), (EntryType, "Transaction type|Type"),
        (Number, "Num|No."), (Partner, "Name"), (Description, "Memo/Description|Memo|Description|Line description"),
        (Path, "Full name|Account full name|Account"), (Code, "Account #|Distribution account number"),
        (Debit, "Debit"), (Credit, "Credit"),
    ]) },
    layout("Plain journal", Journal, &[], &[
        (Entry, "entry|entry number|entry no|entry #|journal number|journal no|journal entry|voucher|voucher number|voucher no|transaction id|number|no|القيد|رقم السند"),
        (Date, "date|posting date|entry date|journal date|transaction date|تاريخ|تاريخ القيد"),
        (Description, "description|narration|memo|details|particulars|label|الوصف|الشرح"),
        (LineDescription, "line description"), (Account, "account|حساب"), (Code, CODES), (Name, "account name"),
        (Path, "account path|full account name"), (Type, "account type"), (Debit, DEBITS), (Credit, CREDITS),
        (Amount, "amount|net amount|value"), (Side, "side|d/c|dr/cr|debit/credit"),
        (Currency, "currency|currency code"), (Partner, PARTNERS), (PartnerCode, "partner code"),
        (DueDate, "due date"), (Branch, "branch"), (CostCenter, "cost center|cost centre"),
    ]),

    layout("Mizan trial balance", Balances, &["own_balance"], &[
        (Period, "period"), (Code, "code"), (Name, "name"), (NameAr, "name_ar"), (Amount, "own_balance"),
    ]),
    layout("Trial balance", Balances, &[], &[
        (Account, "account|حساب"), (Code, CODES), (Name, "account name|name"), (Path, "full name|full account name"),
        (Type, "account type|type"), (Classification, "classification"),
        (Debit, "closing debit|ending debit|ytd debit|debit - year to date|debit balance|debit|debits|dr|المدين|رصيد مدين"),
        (Credit, "closing credit|ending credit|ytd credit|credit - year to date|credit balance|credit|credits|cr|الدائن|رصيد دائن"),
        (Amount, "closing balance|ending balance|balance|amount"), (Currency, "currency"),
        (Partner, PARTNERS), (PartnerCode, "partner code"), (DueDate, "due date"),
    ]),

    layout("Mizan accounts", Accounts, &["parent_code", "nature", "cash_flow_class"], &[
        (Code, "code"), (Name, "name"), (NameAr, "name_ar"), (Parent, "parent_code"),
        (Classification, "classification"), (Nature, "nature"), (IsGroup, "account_type"), (Role, "role"),
        (Status, "status"), (CashFlowClass, "cash_flow_class"), (Description, "description"),
        (DescriptionAr, "description_ar"),
    ]),
    layout("QuickBooks account list", Accounts, &["Detail type|Balance Total|Tax Line"], &[
        (Path, "Full name|Account|Account name"), (Code, "Account #|Account number|Accnt. #"),
        (Type, "Type|Account type"), (DetailType, "Detail type"), (Description, "Description"),
    ]),
    layout("Xero chart", Accounts, &["*Tax Code"], &[
        (Code, "*Code"), (Name, "*Name"), (Type, "*Type"), (Description, "Description"),
    ]),
    layout("Odoo chart", Accounts, &["account_type|type", "reconcile|Allow Reconciliation"], &[
        (Code, "code"), (Name, "name|Account Name"), (NameAr, "name@ar|name@ar_001"), (Type, "account_type|type"),
    ]),
    layout("ERPNext chart", Accounts, &["Parent Account", "Root Type"], &[
        (Name, "Account Name"), (Parent, "Parent Account"), (ParentCode, "Parent Account Number"),
        (Code, "Account Number"), (IsGroup, "Is Group"), (Type, "Account Type"), (Classification, "Root Type"),
    ]),
    layout("GnuCash account tree", Accounts, &["Placeholder"], &[
        (Type, "Type"), (Path, "Full Account Name|full_name"), (Name, "Account Name|name"),
        (Code, "Account Code|code"), (Description, "Description"), (IsGroup, "Placeholder"),
    ]),
    layout("Plain chart", Accounts, &[], &[
        (Code, "account code|account number|account no|account #|code|number|رمز الحساب|رقم الحساب|الرمز"),
        (Name, "name|account name|name en|english name|account"), (NameAr, "name ar|arabic name|account name ar|الاسم العربي"),
        (Path, "path|account path|full name|full account name"), (Parent, "parent code|parent|parent account|الحساب الأب|الحساب الرئيسي"),
        (Type, "type|account type|kind"), (Classification, "classification|class|root type"), (Role, "role"),
        (IsGroup, "is group|is header"), (Description, "description|الوصف"),
    ]),

    layout("Rate table", Rates, &[], &[
        (Currency, "currency|currency code|code|ccy"), (Date, "date|effective date|valid from"),
        (Rate, "rate|exchange rate|price|سعر الصرف|السعر"),
    ]),

    layout("Partner list", Partners, &[], &[
        (Name, "name|partner|partner name|contact name|display name|customer name|customer full name|supplier name|vendor name|customer|vendor|supplier|company name|company|اسم العميل|اسم المورد|العميل|المورد"),
        (Code, "code|partner code|account number|number|رقم العميل"), (NameAr, "name ar|arabic name|الاسم العربي"),
        (IsCustomer, "is customer"), (IsSupplier, "is supplier|is vendor"), (Type, "type|kind"),
        (TaxNumber, "tax number|tax id|vat number|vat|trn"), (Email, "email|email address"),
        (Phone, "phone|phone number|phone numbers|telephone|mobile|الجوال"), (Address, "address|billing address|street"),
    ]),
];
