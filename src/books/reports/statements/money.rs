//! How much of an entry is money that moved for investing or financing.
//!
//! The lines of each class are netted. Cash that is credited pays for the classes and the debts that are
//! debited, in proportion, and cash that is debited for those that are credited. What cash leaves unpaid of
//! a class is owed as far as a debt stands against it, and the rest moved no money.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use entity::account::CashFlowClass::{self, Financing, Investing, Operating};
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line::Model;
use values::amount::{Amount, BookedAmount};
use values::global_id::Kind;
use values::id::{AccountId, JournalEntryId, JournalLineId};

use crate::books::chart::{self, Chart};
use crate::books::journal::foreign::is_adjustment;
use crate::books::payments;

/// A journal line. Here every amount is a credit less a debit, which is positive where it brings cash in.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub id: JournalLineId,
    pub date: NaiveDate,
    pub account_id: AccountId,
    pub inflow: BookedAmount,
}

/// What a line adds to the rows of an account on a date.
pub(super) struct Flow {
    pub line: Line,
    pub date: NaiveDate,
    pub account_id: AccountId,
    /// To its row under investing or financing.
    pub moved: BookedAmount,
    /// To its row under operating, beyond what the totals give.
    pub operating: BookedAmount,
}

/// A receivable or payable line on an operating account.
pub(super) struct Debt {
    pub line: Line,
    pub entry_id: JournalEntryId,
    pub reversed_entry_id: Option<JournalEntryId>,
    pub is_of_invoice: bool,
    /// How much of it is money, as all of a plain payment's line is.
    pub paid: Ratio,
    /// What paying all of it would move on each investing or financing account.
    pub stands_for: BTreeMap<AccountId, BookedAmount>,
}

impl Debt {
    /// One that is no money and stands for nothing, as an opening balance is.
    pub fn plain(line: &Model) -> Self {
        Self {
            line: line.into(),
            entry_id: line.entry_id,
            reversed_entry_id: None,
            is_of_invoice: false,
            paid: Ratio::default(),
            stands_for: BTreeMap::new(),
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Ratio {
    pub part: BookedAmount,
    pub whole: BookedAmount,
}

impl Ratio {
    /// That share of each amount. They add up to the share of their sum, unless that is too large to store.
    pub fn of_each(self, amounts: &[BookedAmount]) -> Vec<BookedAmount> {
        Amount::shares(amounts, self.part, self.whole)
            .unwrap_or_else(|| amounts.iter().map(|amount| self.of(*amount)).collect())
    }

    pub fn of(self, amount: BookedAmount) -> BookedAmount {
        amount.share(self.part, self.whole).unwrap_or(amount)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Cash,
    Debt,
    Class(CashFlowClass),
}

/// An entry's lines, each with what it is to the cash flow.
pub(super) struct Split<'a> {
    header: &'a journal_entry::Model,
    lines: Vec<(&'a Model, Role)>,
}

/// The sign of the amounts on one side of an entry.
type Side = i64;

impl<'a> Split<'a> {
    /// Only an entry with a debt needs its header.
    pub fn new(chart: &Chart, header: &'a journal_entry::Model, lines: &'a [Model]) -> Self {
        let role = |line: &Model| {
            let account = chart.get(line.account_id);
            match account.map_or(Some(Operating), |own| chart::cash_flow_class(chart, own)) {
                // A revaluation or an exchange difference is neither money nor a debt.
                None | Some(Operating) if is_adjustment(line) => Role::Class(Operating),
                None => Role::Cash,
                Some(Operating) if line.open_until.is_some() => Role::Debt,
                Some(class) => Role::Class(class),
            }
        };
        Self {
            header,
            lines: lines.iter().map(|line| (line, role(line))).collect(),
        }
    }

    /// What it adds to the statement on its own date, and its debts.
    pub fn flows_and_debts(&self) -> (Vec<Flow>, Vec<Debt>) {
        let mut flows = Vec::new();
        let mut debts = Vec::new();
        for side in [1, -1] {
            let mut own = self.paid_in_cash(side);
            debts.extend(self.debts_against(side, &mut own));
            flows.extend(own);
        }
        flows.extend(self.classed(0).map(unpaid));
        // What only went from one such account to another would be rows that cancel out.
        let rest: BookedAmount = flows.iter().map(|flow| flow.operating).sum();
        if rest.is_zero() {
            for flow in &mut flows {
                flow.operating = Amount::ZERO;
            }
        }
        // That part of a debt is no change in what operating owes or is owed.
        let owed = debts.iter().filter(|debt| !debt.stands_for.is_empty());
        flows.extend(owed.map(|debt| Flow {
            operating: debt.stands_for.values().sum(),
            ..unpaid(debt.line)
        }));
        (flows, debts)
    }

    fn paid_in_cash(&self, side: Side) -> Vec<Flow> {
        let lines: Vec<Line> = self.classed(side).collect();
        let inflows = Vec::from_iter(lines.iter().map(|line| line.inflow));
        let moved = self.paid(side).of_each(&inflows);
        let flow = |(line, moved): (Line, BookedAmount)| Flow {
            moved,
            operating: line.inflow - moved,
            ..unpaid(line)
        };
        lines.into_iter().zip(moved).map(flow).collect()
    }

    /// The debts opposite a side. Each takes its share of what `flows` have unpaid.
    fn debts_against(&self, side: Side, flows: &mut [Flow]) -> Vec<Debt> {
        let unpaid = Vec::from_iter(flows.iter().map(|flow| flow.operating));
        let paid = self.paid_of_debts(-side);
        // Shares are cumulative, so that instalments leave no remainder.
        let mut so_far = Ratio {
            part: Amount::ZERO,
            whole: self.paid(-side).whole,
        };
        let mut debts = Vec::new();
        for line in self.on(-side, Role::Debt).map(Line::from) {
            so_far.part += line.inflow.abs();
            let mut stands_for = BTreeMap::<_, BookedAmount>::new();
            for ((flow, unpaid), owed) in flows.iter_mut().zip(&unpaid).zip(so_far.of_each(&unpaid))
            {
                let left = *unpaid - owed;
                *stands_for.entry(flow.account_id).or_default() += flow.operating - left;
                flow.operating = left;
            }
            stands_for.retain(|_, amount| !amount.is_zero());
            debts.push(Debt {
                line,
                entry_id: self.header.id,
                reversed_entry_id: self.header.reverses_id,
                is_of_invoice: self.header.origin == EntryOrigin::Invoice,
                paid,
                stands_for,
            });
        }
        debts
    }

    /// How much of the classes and debts on a side the cash on the other side pays for.
    fn paid(&self, side: Side) -> Ratio {
        let classes = [Operating, Investing, Financing].map(|class| side * self.net(class));
        let whole = classes
            .iter()
            .filter(|net| net.is_positive())
            .sum::<BookedAmount>()
            + total(self.on(side, Role::Debt));
        Ratio {
            part: total(self.on(-side, Role::Cash)).min(whole),
            whole,
        }
    }

    /// A payment tells more than its nets do: all its cash is for its debts, but for a fee, which is money
    /// paid out either way. That includes an exchange difference. A debt that it only offsets gets none.
    fn paid_of_debts(&self, side: Side) -> Ratio {
        let is_payment = self.header.source_kind.as_deref() == Some(Kind::Payment.name());
        if !is_payment {
            return self.paid(side);
        }
        let net: BookedAmount = self.of(Role::Debt).map(inflow).sum();
        if net.signum() == -side {
            return Ratio {
                part: Amount::ZERO,
                whole: total(self.on(side, Role::Debt)),
            };
        }
        let lines = self.lines.iter().map(|(line, _)| *line);
        let fees = lines.filter(|line| line.description.as_deref() == Some(payments::FEE));
        let fees: BookedAmount = fees.map(|line| side * inflow(line)).sum();
        Ratio {
            part: (total(self.on(-side, Role::Cash)) - fees).max(Amount::ZERO),
            whole: total(self.on(side, Role::Debt)),
        }
    }

    /// The investing and financing lines whose class nets to a side, or with zero to nothing.
    fn classed(&self, side: Side) -> impl Iterator<Item = Line> {
        [Investing, Financing]
            .into_iter()
            .filter(move |class| self.net(*class).signum() == side)
            .flat_map(|class| self.of(Role::Class(class)))
            .map(Line::from)
    }

    fn net(&self, class: CashFlowClass) -> BookedAmount {
        self.of(Role::Class(class)).map(inflow).sum()
    }

    fn on(&self, side: Side, role: Role) -> impl Iterator<Item = &'a Model> {
        self.of(role)
            .filter(move |line| inflow(line).signum() == side)
    }

    fn of(&self, role: Role) -> impl Iterator<Item = &'a Model> {
        let lines = self.lines.iter().filter(move |(_, own)| *own == role);
        lines.map(|(line, _)| *line)
    }
}

impl From<&Model> for Line {
    fn from(line: &Model) -> Self {
        Self {
            id: line.id,
            date: line.date,
            account_id: line.account_id,
            inflow: inflow(line),
        }
    }
}

/// A line for which no money moved stays under operating, where it takes back the rest of its entry.
fn unpaid(line: Line) -> Flow {
    Flow {
        line,
        date: line.date,
        account_id: line.account_id,
        moved: Amount::ZERO,
        operating: line.inflow,
    }
}

fn inflow(line: &Model) -> BookedAmount {
    line.credit - line.debit
}

fn total<'a>(lines: impl Iterator<Item = &'a Model>) -> BookedAmount {
    lines.map(|line| line.debit + line.credit).sum()
}
