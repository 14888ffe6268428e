//! A seeded book of five years, written as the files that Mizan and the baseline load.
//!
//! An account's code tells its place: 1101 is under 11, which is under 1. Amounts are in fils.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};
use chrono::{Days, NaiveDate};
use fastrand::Rng;

pub const BANK: i64 = 1101;
pub const RECEIVABLE: i64 = 1102;
pub const PAYABLE: i64 = 2101;
const TAX: i64 = 2102;
pub const SALES: i64 = 4101;

/// The entries that are posted in date order, and those that are back-dated after them.
pub const JOURNALS: [&str; 2] = ["journal.csv", "back-dated.csv"];
const HEADER: &str = "entry,date,description,account,debit,credit,partner,due date,branch";

const DAYS: usize = 1_826;
const PARTNERS: usize = 2_000;

/// Each root with its groups. With 470 detail accounts below those, there are 500.
const ROOTS: [(&str, i64); 5] = [
    ("Assets", 6),
    ("Liabilities", 4),
    ("Equity", 1),
    ("Revenue", 5),
    ("Expenses", 9),
];
const DETAILS: usize = 470;

#[derive(Clone, Copy, Default)]
struct Line {
    account: i64,
    net: i64,
    /// Zero for none, as is the branch.
    partner: usize,
    branch: usize,
}

struct Book {
    random: Rng,
    journals: [BufWriter<File>; 2],
    lines: BufWriter<File>,
    allocations: BufWriter<File>,
    entries: usize,
    written: usize,
    /// Each partner's unpaid lines, oldest first, with what is open of them.
    unpaid: HashMap<(i64, usize), VecDeque<(usize, i64)>>,
}

pub fn details() -> Vec<i64> {
    let numbers =
        (1..).flat_map(|number| groups().into_iter().map(move |group| group * 100 + number));
    numbers.take(DETAILS).collect()
}

fn groups() -> Vec<i64> {
    (1..)
        .zip(ROOTS)
        .flat_map(|(root, (_, groups))| (1..=groups).map(move |group| root * 10 + group))
        .collect()
}

/// Returns how many lines it has: no fewer than were asked for, and a few more at most.
pub fn write(folder: &Path, lines: usize, seed: u64) -> Result<usize> {
    let create = |name: &str| File::create(folder.join(name)).map(BufWriter::new);
    write_chart(create("accounts.csv")?)?;
    let mut book = Book {
        random: Rng::with_seed(seed),
        journals: [create(JOURNALS[0])?, create(JOURNALS[1])?],
        lines: create("lines.csv")?,
        allocations: create("allocations.csv")?,
        entries: 0,
        written: 0,
        unpaid: HashMap::new(),
    };
    book.journals
        .iter_mut()
        .try_for_each(|journal| writeln!(journal, "{HEADER}"))?;
    let among =
        |fits: fn(&i64) -> bool| -> Vec<i64> { details().into_iter().filter(fits).collect() };
    let (revenue, expenses) = (
        among(|code| code / 1000 == 4),
        among(|code| code / 1000 == 5),
    );
    let others = among(|code| ![RECEIVABLE, PAYABLE].contains(code));
    let mut payments: BTreeMap<usize, Vec<Line>> = BTreeMap::new();

    for (day, date) in (0..DAYS).zip(
        NaiveDate::from_ymd_opt(2021, 1, 1)
            .context("no first day")?
            .iter_days(),
    ) {
        for paid in payments.remove(&day).unwrap_or_default() {
            book.post(
                "Payment",
                date,
                false,
                &[
                    Line {
                        net: -paid.net,
                        ..paid
                    },
                    Line {
                        account: BANK,
                        net: paid.net,
                        ..Line::default()
                    },
                ],
            )?;
        }
        while book.written < (lines * (day + 1)).div_ceil(DAYS) {
            let (net, partner) = (
                book.random.i64(1_000..2_000_000),
                book.random.usize(1..=PARTNERS),
            );
            let own = |account: i64, net: i64| Line {
                account,
                net,
                partner,
                branch: 0,
            };
            // With the payments, these are 100 entries, of which 10 are back-dated.
            let (description, is_back_dated, entry) = match book.random.u8(0..71) {
                0..22 => (
                    "Invoice",
                    false,
                    vec![
                        own(RECEIVABLE, net + net / 20),
                        book.line(&revenue, -net),
                        book.line(&[TAX], -(net / 20)),
                    ],
                ),
                22..30 => (
                    "Bill",
                    false,
                    vec![own(PAYABLE, -net), book.line(&expenses, net)],
                ),
                kind => (
                    "Journal",
                    kind < 40,
                    vec![book.line(&others, net), book.line(&others, -net)],
                ),
            };
            if entry[0].partner != 0 && book.random.u8(0..100) < 95 {
                payments
                    .entry(day + book.random.usize(5..60))
                    .or_default()
                    .push(entry[0]);
            }
            book.post(description, date, is_back_dated, &entry)?;
        }
    }
    book.journals
        .iter_mut()
        .chain([&mut book.lines, &mut book.allocations])
        .try_for_each(Write::flush)?;
    Ok(book.written)
}

fn write_chart(mut file: impl Write) -> Result<()> {
    writeln!(file, "code,name,parent code,type")?;
    for (root, (name, _)) in (1..).zip(ROOTS) {
        writeln!(file, "{root},{name},,{name}")?;
    }
    for group in groups() {
        writeln!(file, "{group},Group {group},{},", group / 10)?;
    }
    for code in details() {
        let kind = match code {
            BANK => "Bank",
            RECEIVABLE => "Receivable",
            PAYABLE => "Payable",
            _ => "",
        };
        writeln!(file, "{code},Account {code},{},{kind}", code / 100)?;
    }
    Ok(file.flush()?)
}

impl Book {
    /// The first tenth of the accounts takes nearly half of the lines. Revenue and expenses have a branch.
    fn line(&mut self, accounts: &[i64], net: i64) -> Line {
        let account = accounts[accounts.len() * self.random.usize(0..1_000).pow(3) / 1_000_000_000];
        Line {
            account,
            net,
            partner: 0,
            branch: if account > 4000 {
                self.random.usize(1..=4)
            } else {
                0
            },
        }
    }

    fn post(
        &mut self,
        description: &str,
        date: NaiveDate,
        is_back_dated: bool,
        lines: &[Line],
    ) -> Result<()> {
        self.entries += 1;
        for &Line {
            account,
            net,
            partner,
            branch,
        } in lines
        {
            self.written += 1;
            let (entry, id, debit, credit) =
                (self.entries, self.written, net.max(0), (-net).max(0));
            let is_charge = partner != 0 && description != "Payment";
            let due = date + Days::new(if is_charge { 30 } else { 0 });
            writeln!(
                self.lines,
                "{id},{entry},{date},{account},{debit},{credit},{partner},{due},{branch}"
            )?;

            let named = |kind: &str, number: usize| {
                if number == 0 {
                    String::new()
                } else {
                    format!("{kind} {number}")
                }
            };
            let [debit, credit] = [debit, credit].map(|fils| {
                if fils == 0 {
                    String::new()
                } else {
                    format!("{}.{:03}", fils / 1000, fils % 1000)
                }
            });
            writeln!(
                self.journals[usize::from(is_back_dated)],
                "{entry},{date},{description} {entry},{account},{debit},{credit},{},{},{}",
                named("Partner", partner),
                if is_charge {
                    due.to_string()
                } else {
                    String::new()
                },
                named("Branch", branch)
            )?;
            if is_charge {
                self.unpaid
                    .entry((account, partner))
                    .or_default()
                    .push_back((id, net.abs()));
            } else if partner != 0 {
                self.settle((account, partner), id, net.abs(), date)?;
            }
        }
        Ok(())
    }

    /// Oldest first, as an import does.
    fn settle(
        &mut self,
        holder: (i64, usize),
        payment: usize,
        mut left: i64,
        date: NaiveDate,
    ) -> Result<()> {
        let unpaid = self.unpaid.entry(holder).or_default();
        while let Some((charge, open)) = unpaid.front_mut().filter(|_| left > 0) {
            let amount = left.min(*open);
            let (debit, credit) = if holder.0 == RECEIVABLE {
                (*charge, payment)
            } else {
                (payment, *charge)
            };
            writeln!(self.allocations, "{debit},{credit},{amount},{date}")?;
            (left, *open) = (left - amount, *open - amount);
            unpaid.pop_front_if(|(_, open)| *open == 0);
        }
        Ok(())
    }
}
