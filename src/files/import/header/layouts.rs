//! The layouts of other systems: the headings that tell each apart, and what its columns hold.
//!
//! Headings are compared in their [`plain`](words::plain) form, so `Account Number` is also `ACCT_NO`. Alternatives stand
//! apart by `|`, and the first one that a file has is used.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::books::import::Subject::{self, Accounts, Balances, Journal, Partners, Rates};
use crate::files::import::field::Field::{self, *};
use crate::files::import::words;

pub struct Layout {
    pub name: &'static str,
    pub subject: Subject,
    /// A file may have this layout if it has all of these headings.
    pub(super) marks: &'static [&'static str],
    pub(super) columns: Columns,
    pub quirk: Quirk,
}

type Columns = &'static [(Field, &'static str)];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quirk {
    None,
    /// Its foreign amounts are signed, and its columns are known exactly.
    Mizan,
    /// An entry's number stands alone on a row above its lines.
    NumbersAbove,
    /// It is a ledger, in which a positive amount increases its account.
    SignedByNature,
    /// Account codes follow the French standard chart.
    FrenchChart,
    /// The first row has the year and the currency.
    Datev,
    /// A letter is the classification.
    LetteredTypes,
}

pub(super) struct Name {
    pub text: String,
    /// Whether it has brackets, and is bare rather than plain.
    pub is_exact: bool,
}

static NAMES: LazyLock<HashMap<&str, Vec<Name>>> = LazyLock::new(|| {
    let columns = LAYOUTS
        .iter()
        .flat_map(|layout| layout.columns.iter().chain(shared(layout.subject)));
    let marks = LAYOUTS.iter().flat_map(|layout| layout.marks);
    let name = |name: &str| {
        let is_exact = name.contains('(');
        Name {
            text: if is_exact {
                words::bare(name)
            } else {
                words::plain(name)
            },
            is_exact,
        }
    };
    let lists = columns.map(|(_, names)| names).chain(marks);
    lists
        .map(|names| (*names, names.split('|').map(str::trim).map(name).collect()))
        .collect()
});

/// The alternatives of a list in this file.
pub(super) fn names(list: &str) -> impl Iterator<Item = &'static Name> + use<> {
    NAMES.get(list).into_iter().flatten()
}

/// A file must have a column of each group. Debit and credit stand for each other, and come together.
pub(super) fn required(subject: Subject) -> &'static [&'static [Field]] {
    const ACCOUNT: &[Field] = &Field::ACCOUNTS;
    match subject {
        Journal => &[&[Date], ACCOUNT, &[Debit, Amount], &[Credit, Amount]],
        Balances => &[ACCOUNT, &[Debit, Amount], &[Credit, Amount]],
        Accounts => &[&[Name, Path], &[Type, Classification, Code, Parent, Path]],
        Partners => &[&[Name, LastName, ContactName]],
        Rates => &[&[Currency, Base, To, Pair], &[Date], &[Rate]],
    }
}

/// The layout for a table of no known system.
pub(super) fn plain(subject: Subject) -> &'static Layout {
    LAYOUTS
        .iter()
        .rfind(|layout| layout.subject == subject)
        .unwrap_or(&LAYOUTS[0])
}

/// The columns that are read under any layout, after its own.
#[rustfmt::skip]
pub(super) fn shared(subject: Subject) -> Columns {
    match subject {
        Journal => &[
            (Status, "status|entry status|journal status|transaction status|posting status|document status|voucher status|docstatus|\
                parent state|state|حالة القيد"),
            (IsPosted, "posted|is posted|approved|is approved|مرحل|معتمد"), (VoidReason, "void reason"),
            (IsVoid, "void|voided|is void|cancelled|canceled|is cancelled|is canceled|deleted|is deleted|draft|is draft|ملغي"),
            (ForeignAmount, FOREIGN_AMOUNTS), (ForeignCredit, FOREIGN_CREDITS), (ForeignCurrency, FOREIGN_CURRENCIES),
            (Currency, CURRENCIES),
            (Balance, "balance|running balance|closing balance"),
        ],
        Balances => &[
            (ForeignAmount, FOREIGN_AMOUNTS), (ForeignCredit, FOREIGN_CREDITS), (ForeignCurrency, FOREIGN_CURRENCIES), (Currency, CURRENCIES),
        ],
        Accounts => &[(Currency, "currency|account currency|currency code|currency id"), (IsGroup, GROUPS), (Parent, PARENTS), (NameAr, ARABIC_NAMES)],
        Partners | Rates => &[],
    }
}

const fn layout(
    name: &'static str,
    subject: Subject,
    marks: &'static [&'static str],
    columns: Columns,
) -> Layout {
    Layout {
        name,
        subject,
        marks,
        columns,
        quirk: Quirk::None,
    }
}

const CODES: &str = "account code|account number|account id|gl code|gl account no|gl account code|gl number|gl account|nominal code|n/c|\
    ledger code|acc no|acc code|a/c no|a/c code|konto|счет|б/сч|code|رمز الحساب|رقم الحساب|كود الحساب|الرمز|الكود";
const NAMES_OF_ACCOUNTS: &str =
    "account name|account title|gl account name|gl name|ledger name|nominal name|acc name|a/c name";
const ARABIC_NAMES: &str = "name ar|arabic name|account name ar|الاسم العربي";
const PATHS: &str = "account path|full account name|account full name|full name|path";
const PARENTS: &str =
    "parent code|parent|parent account|parent id|sub-account of|الحساب الأب|الحساب الرئيسي";
const GROUPS: &str = "is group|is header|header";
const CLASSES: &str = "classification|class|root type|section|account class|category|account category|account group|group|الفئة|المجموعة";
const DEBITS: &str = "debit|debits|debit amount|amount debit|dr|dr amount|debit value|total debit|soll|المدين|مبلغ مدين";
const CREDITS: &str = "credit|credits|credit amount|amount credit|cr|cr amount|credit value|total credit|haben|الدائن|مبلغ دائن";
pub(super) const SIDES: &str = "side|d/c|dr/cr|debit/credit|debit or credit|dr or cr|مدين/دائن";
const CURRENCIES: &str = "currency|currency code|رمز العملة";
const FOREIGN_AMOUNTS: &str = "foreign amount|foreign balance|amount in currency|amount currency|foreign currency amount|fc amount|fcy amount|\
    original amount|foreign debit|fc debit";
const FOREIGN_CREDITS: &str = "foreign credit|fc credit";
const FOREIGN_CURRENCIES: &str = "foreign currency|original currency|العملة الأجنبية";
const PARTNERS: &str = "partner|partner name|contact|party|party name|customer|customer name|vendor|vendor name|supplier|supplier name|\
    payee|الشريك|العميل|المورد";
const DATES: &str = "date|posting date|entry date|journal date|transaction date|accounting date|gl date|voucher date|document date|\
    effective date|تاريخ|تاريخ القيد|تاريخ السند";
const DESCRIPTIONS: &str = "description|narration|memo|details|particulars|label|transaction description|narrative|الوصف|الشرح";

/// In the order that they are tried. The last of each subject has no marks, and takes the usual names.
#[rustfmt::skip]
pub(super) const LAYOUTS: &[Layout] = &[
    Layout { quirk: Quirk::Mizan, ..layout("Mizan journal", Journal, &["account_path", "line_id"], &[
        (Entry, "entry"), (Date, "date"), (Description, "description"), (DescriptionAr, "description_ar"),
        (LineDescription, "line_description"), (Code, "account"), (Name, "account_name"),
        (NameAr, "account_name_ar"), (Path, "account_path"), (Classification, "account_classification"),
        (Role, "account_role"), (Debit, "debit"), (Credit, "credit"), (Partner, "partner"),
        (PartnerCode, "partner_code"), (DueDate, "due_date"), (Branch, "branch"),
        (CostCenter, "cost_center"), (Origin, "origin"), (Reference, "reference"),
    ]) },
    Layout { quirk: Quirk::FrenchChart, ..layout("FEC", Journal, &["EcritureNum", "CompteNum"], &[
        (Book, "JournalCode"), (Entry, "EcritureNum"), (Date, "EcritureDate"), (Code, "CompteNum"),
        (Name, "CompteLib"), (PartnerCode, "CompAuxNum"), (Partner, "CompAuxLib"),
        (Description, "EcritureLib"), (EntryType, "JournalLib"), (Debit, "Debit"), (Credit, "Credit"),
        (Amount, "Montant"), (Side, "Sens"), (ForeignAmount, "Montantdevise"), (ForeignCurrency, "Idevise"),
    ]) },
    layout("hledger", Journal, &["txnidx"], &[
        (Entry, "txnidx"), (Number, "code"), (Date, "date"), (Description, "description"), (Path, "account"),
        (Amount, "amount"), (Currency, "commodity"), (LineDescription, "posting-comment"),
        (Ignore, "status|posting-status"),
    ]),
    // Its value is in the transaction's currency, and its amount in the account's.
    layout("GnuCash transactions", Journal, &["Transaction ID", "Full Account Name"], &[
        (Entry, "Transaction ID"), (Number, "Number"), (Date, "Date"), (Description, "Description"),
        (LineDescription, "Memo"), (Path, "Full Account Name"), (Amount, "Value Num.|Amount Num."),
        (Currency, "Commodity/Currency"),
    ]),
    // Its amount is in the row's own currency. The base amount is given only where that is foreign.
    Layout { quirk: Quirk::Datev, ..layout("DATEV", Journal, &["Soll/Haben-Kennzeichen", "Gegenkonto"], &[
        (ForeignAmount, "Umsatz"), (Side, "Soll/Haben-Kennzeichen"), (ForeignCurrency, "WKZ Umsatz"),
        (Amount, "Basisumsatz"), (Currency, "WKZ Basisumsatz"), (Code, "Konto"), (ContraAccount, "Gegenkonto"),
        (Date, "Belegdatum"), (Number, "Belegfeld 1"), (Description, "Buchungstext"),
    ]) },
    layout("Business Central ledger entries", Journal, &["G/L Account No.", "Document No."], &[
        (Entry, "Document No."), (Date, "Posting Date"), (EntryType, "Document Type"), (Code, "G/L Account No."),
        (Name, "G/L Account Name"), (Description, "Description"), (Debit, "Debit Amount"), (Credit, "Credit Amount"),
        (Amount, "Amount"),
    ]),
    layout("Journal of one row to an entry", Journal, &["debit account|الحساب المدين", "credit account|الحساب الدائن"], &[
        (Account, "debit account|الحساب المدين"), (ContraAccount, "credit account|الحساب الدائن"), (Amount, "amount|value"),
        (Date, DATES), (Number, "entry|voucher|number|reference"), (Description, DESCRIPTIONS), (Partner, PARTNERS),
    ]),
    Layout { quirk: Quirk::SignedByNature, ..layout("QuickBooks general ledger", Journal, &["Distribution account", "Amount", "Balance"], &[
        (Date, "Transaction date|Date"), (EntryType, "Transaction type"), (Number, "Num|No."), (Partner, "Name"),
        (Description, "Memo/Description|Memo|Description|Line description"), (Name, "Distribution account"),
        (Path, "Full name|Account full name"), (Code, "Distribution account number"), (Debit, "Debit"), (Credit, "Credit"),
        (Amount, "Amount"),
    ]) },
    Layout { quirk: Quirk::NumbersAbove, ..layout("QuickBooks journal", Journal, &["Transaction type|Trans #", "Num|No."], &[
        (Entry, "Trans #"), (Date, "Transaction date|Date"), (EntryType, "Transaction type|Type"),
        (Number, "Num|No."), (Partner, "Name"), (Description, "Memo/Description|Memo|Description|Line description"),
        (Path, "Full name|Account full name|Account"), (Code, "Account #|Distribution account number"),
        (Debit, "Debit"), (Credit, "Credit"),
    ]) },
    layout("Plain journal", Journal, &[], &[
        (Entry, "entry|entry number|journal number|journal entry|voucher|voucher number|transaction id|number|entry id|journal id|\
            journal entry number|je no|transaction number|vch no|id no|القيد|رقم السند"),
        (Number, "document number|doc no|num"), (EntryType, "transaction type|voucher type|document type|vch type"),
        (Date, DATES), (Description, DESCRIPTIONS), (LineDescription, "line description|line memo"),
        (Account, "account|ledger account|ledger|حساب"), (Code, CODES), (Name, NAMES_OF_ACCOUNTS),
        (AccountDescription, "account description|gl description"), (Path, "account path|full account name|account full name"),
        (Type, "account type"), (Debit, DEBITS), (Credit, CREDITS), (Amount, "amount|net amount|value"), (Side, SIDES),
        (Partner, PARTNERS), (PartnerCode, "partner code"), (DueDate, "due date"), (Branch, "branch"),
        (CostCenter, "cost center|cost centre"),
    ]),

    Layout { quirk: Quirk::Mizan, ..layout("Mizan trial balance", Balances, &["own_balance"], &[
        (Period, "period"), (Code, "code"), (Name, "name"), (NameAr, "name_ar"), (Amount, "own_balance"),
        (Ignore, "opening_debit|opening_credit|debit|credit|closing_debit|closing_credit"),
    ]) },
    // Its amounts are found by the words of their headings.
    layout("Trial balance", Balances, &[], &[
        (Account, "account|accounts|ledger account|ledger|particulars|حساب"), (Code, CODES), (Code, "number"),
        (Name, NAMES_OF_ACCOUNTS), (Name, "name"), (AccountDescription, "account description|gl description|description"),
        (Path, PATHS), (Type, "account type|type|kind"), (Classification, CLASSES), (Side, SIDES),
        (Partner, PARTNERS), (PartnerCode, "partner code"), (DueDate, "due date"),
    ]),

    Layout { quirk: Quirk::Mizan, ..layout("Mizan accounts", Accounts, &["parent_code", "nature", "cash_flow_class"], &[
        (Code, "code"), (Name, "name"), (NameAr, "name_ar"), (Parent, "parent_code"),
        (Classification, "classification"), (Nature, "nature"), (IsGroup, "account_type"), (Role, "role"),
        (Status, "status"), (CashFlowClass, "cash_flow_class"), (Description, "description"),
        (DescriptionAr, "description_ar"),
    ]) },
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
        (Currency, "Symbol|commoditym"),
    ]),
    Layout { quirk: Quirk::LetteredTypes, ..layout("SQL-Ledger chart", Accounts, &["accno", "charttype"], &[
        (Code, "accno"), (Name, "description"), (Type, "charttype"), (Classification, "category"),
    ]) },
    layout("Plain chart", Accounts, &[], &[
        (Code, CODES), (Code, "number"), (Name, "name|name en|english name|title|kontobeschriftung|kontenbeschriftung"), (Name, NAMES_OF_ACCOUNTS),
        (Account, "account|accounts|ledger"), (AccountDescription, "account description|gl description|description|الوصف"),
        (Description, "description|الوصف"), (Path, PATHS), (Id, "id"), (Type, "type|account type|kind"),
        (Classification, CLASSES), (Role, "role"),
    ]),

    layout("Rate table", Rates, &[], &[
        (Pair, "pair|currency pair|symbol"), (Base, "base|base currency|base code|from|from currency|currency from|source currency|من عملة|عملة الأساس"),
        (To, "to|to currency|currency to|quote currency|quote|target|target currency|counter currency|إلى عملة"),
        (Currency, "currency code|iso code|currency|code|رمز العملة"),
        (Date, "date|effective date|valid from|rate date|start date|starting date|from date|from|day|time period|تاريخ"),
        (Rate, "rate|exchange rate|price|fx rate|mid rate|mid|spot rate|relational exch. rate amount|value|close|السعر"),
        (Unit, "unit|units|nominal|per|quantity|amount|exchange rate amount|الوحدة"),
    ]),

    layout("DATEV partners", Partners, &["Konto", "Adressattyp"], &[
        (Code, "Konto"), (Name, "Name (Adressattyp Unternehmen)"), (LastName, "Name (Adressattyp natürl. Person)"),
        (FirstName, "Vorname (Adressattyp natürl. Person)"), (ContactName, "Name (Adressattyp keine Angabe)"),
        (TaxNumber, "EU-UStID"), (Email, "E-Mail"), (Phone, "Telefon"), (Address, "Straße"),
    ]),
    layout("Partner list", Partners, &[], &[
        (Name, "name|partner|partner name|display name|customer name|customer full name|supplier name|vendor name|customer|vendor|\
            supplier|company name|company|client name|client|organisation|organization|organisation name|organization name|business name|\
            party name|firm|nom|firma|اسم العميل|اسم المورد|اسم الشركة|العميل|المورد|الشركة"),
        (LastName, "co./last name|last name|surname"), (FirstName, "first name"), (ContactName, "contact name|contact|full name"),
        (Code, "code|partner code|customer code|supplier code|vendor code|customer number|supplier number|vendor number|customer id|\
            supplier id|vendor id|card id|account number|number|رقم العميل|رقم المورد|الكود"),
        (NameAr, ARABIC_NAMES), (IsCustomer, "is customer|is a customer|customer rank|customer|client|العميل"),
        (IsSupplier, "is supplier|is vendor|is a supplier|is a vendor|supplier rank|supplier|vendor|المورد"),
        (Type, "type|kind|relationship|partner type|contact type|card type|role"),
        (TaxNumber, "tax number|tax id|vat number|vat|trn|vat registration number|tax registration number|gstin|abn"),
        (Email, "email|email address"), (Phone, "phone|phone number|phone numbers|telephone|mobile|الجوال"),
        (Address, "address|billing address|street"),
    ]),
];
