//! What the steps of a history have made, as the server described it.

use super::*;

const ALLOCATIONS: &str = "allocations { id date createdAt undoes { id } }";
const SCHEDULE: &str = "schedule { id method slices { id date postedOn } }";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A sales invoice or a bill.
    Invoice,
    /// A credit note or a vendor credit, alone or against an invoice.
    Credit,
    Payment,
    /// A manual entry, a write-off or a netting.
    Entry,
    Revenue,
    Contract,
    Allocation,
}

#[derive(Clone)]
pub struct Record {
    pub name: String,
    pub kind: Kind,
    pub date: NaiveDate,
    pub facts: Value,
    pub undone_on: Option<NaiveDate>,
}

impl Record {
    /// As a step names it.
    pub fn id(&self) -> String {
        format!("@{}", self.name)
    }

    pub fn currency(&self) -> &str {
        text(&self.facts["currency"])
    }

    pub fn partner(&self) -> Option<String> {
        let name = self.facts["partner"]["name"].as_str();
        name.map(|name| format!("@{name}"))
    }

    pub fn lines(&self) -> impl Iterator<Item = &Value> {
        items_if_any(&self.facts["lines"])
    }

    /// Each with its name.
    pub fn schedules(&self) -> Vec<(String, &Value)> {
        let holders = self.lines().chain([&self.facts]).enumerate();
        holders
            .filter(|(_, holder)| holder["schedule"].is_object())
            .map(|(index, holder)| {
                (
                    format!("{}.schedule{index}", self.name),
                    &holder["schedule"],
                )
            })
            .collect()
    }

    /// The id of itself and of each of its parts, by name.
    pub fn ids(&self) -> Vec<(String, String)> {
        let mut ids = vec![(self.id(), id(&self.facts))];
        for (index, line) in self.lines().enumerate() {
            ids.push((format!("@{}.line{index}", self.name), id(line)));
        }
        for (name, schedule) in self.schedules() {
            ids.push((format!("@{name}"), id(schedule)));
            for (index, slice) in items(&schedule["slices"]).enumerate() {
                ids.push((format!("@{name}.slice{index}"), id(slice)));
            }
        }
        ids
    }
}

/// The field of a mutation's payload that holds its record, and what is read of it.
pub fn selection(mutation: &str) -> Option<(&'static str, String)> {
    let invoice = format!(
        "id kind date currency partner {{ name }} cashAccount {{ id }} totals {{ total }} contract {{ id }}
         creditedInvoice {{ id }} lines {{ id quantity net creditedLine {{ id }} {SCHEDULE} }} {ALLOCATIONS}"
    );
    Some(match mutation {
        "invoiceCreate" | "invoiceCredit" => ("invoice", invoice),
        "billingRun" => ("invoices", invoice),
        "invoiceAllocate" => ("invoice", ALLOCATIONS.to_owned()),
        "paymentAllocate" => ("payment", ALLOCATIONS.to_owned()),
        "journalLineAllocate" => ("journalLine", ALLOCATIONS.to_owned()),
        "paymentRecord" => (
            "payment",
            format!("id date direction side currency amount partner {{ name }} {ALLOCATIONS}"),
        ),
        "journalEntryCreate" | "openItemWriteOff" | "nettingExecute" => (
            "journalEntry",
            "id date origin currency lines { id debit credit foreignAmount partner { name } account { role } }"
                .to_owned(),
        ),
        "revenueCreate" => (
            "revenue",
            format!("id date currency amount partner {{ name }} receivingAccount {{ code }} {SCHEDULE}"),
        ),
        _ if mutation.starts_with("contract") => (
            "contract",
            "id date: startDate endDate repricingDates pauses { from resumedFrom }".to_owned(),
        ),
        _ => return None,
    })
}

/// The kind of record that a mutation creates, if it does.
pub fn created_by(mutation: &str, facts: &Value) -> Option<Kind> {
    Some(match mutation {
        "invoiceCreate" | "invoiceCredit" | "billingRun" => match text(&facts["kind"]) {
            "SALES_INVOICE" | "BILL" => Kind::Invoice,
            _ => Kind::Credit,
        },
        "paymentRecord" => Kind::Payment,
        "journalEntryCreate" | "openItemWriteOff" | "nettingExecute" => Kind::Entry,
        "revenueCreate" => Kind::Revenue,
        "contractCreate" => Kind::Contract,
        _ => return None,
    })
}

/// The mutation that undoes a record on a date.
pub fn undone_by(kind: Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::Invoice | Kind::Credit => "invoiceCancel",
        Kind::Payment => "paymentCancel",
        Kind::Entry => "journalEntryReverse",
        Kind::Revenue => "revenueCancel",
        Kind::Allocation => "allocationUndo",
        Kind::Contract => return None,
    })
}
