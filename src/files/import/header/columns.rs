//! What each column holds if a given row is the header: by its heading, and where that leaves doubt by its cells.

use super::layouts::{self, LAYOUTS, Layout, Quirk};
use super::{Header, Heading, Wanted, figures};
use crate::books::import::Subject;
use crate::files::import::field::Field::{self, *};
use crate::files::import::journal::{ledger, status};
use crate::files::import::rates::quotes;
use crate::files::import::words::{FLAGS, bare, choose, has_digits, has_letters};
use crate::files::import::{currencies, dates};
use crate::files::table::{Part, Row};

pub struct Candidate {
    pub header: Header,
    /// What it needs and lacks.
    pub missing: Vec<String>,
    /// Why it is refused even so.
    pub doubt: Option<String>,
}

impl Candidate {
    /// With the first layout that has its marks and all the columns that it needs, or else the one for any table.
    pub fn of(rows: &[Row], index: usize, part: &Part, wanted: &Wanted) -> Self {
        let (titles, ahead) = (&rows[..index], &rows[index + 1..]);
        let headings = Heading::of_row(&rows[index], titles.last());
        let is_marked = |layout: &&Layout| {
            let has = |mark: &&'static str| {
                layouts::names(mark).any(|name| headings.iter().any(|heading| heading.is(name)))
            };
            layout.subject == wanted.subject
                && !layout.marks.is_empty()
                && layout.marks.iter().all(has)
        };
        let under = |layout: &'static Layout| {
            let header = Header {
                part: part.clone(),
                layout,
                row: rows[index].clone(),
                titles: titles.to_vec(),
                headings: headings.clone(),
                columns: Vec::new(),
                is_ledger: false,
                is_worked_out: false,
            };
            Assigning {
                header,
                ahead,
                wanted,
            }
            .finish()
        };
        let mut marked = LAYOUTS.iter().filter(is_marked).map(under);
        marked
            .find(|candidate| candidate.missing.is_empty())
            .unwrap_or_else(|| under(layouts::plain(wanted.subject)))
    }

    /// The higher, the more like a header.
    pub fn rank(&self) -> (isize, usize, usize) {
        (
            -(self.missing.len() as isize),
            self.header.columns.len(),
            self.header
                .row
                .filled()
                .filter(|cell| has_letters(&cell.text))
                .count(),
        )
    }
}

impl Heading {
    /// A name with brackets must be there with them.
    fn is(&self, name: &layouts::Name) -> bool {
        match name.is_exact {
            true => bare(&self.text) == name.text,
            false => self.plain == name.text,
        }
    }

    /// Whether `--map` means it, alone or after its group.
    fn is_called(&self, name: &str) -> bool {
        let (name, own) = (bare(name), bare(&self.text));
        !own.is_empty() && (name == own || name == bare(&self.group) + &own)
    }
}

pub(super) struct Assigning<'a> {
    pub header: Header,
    /// The rows below the header.
    pub ahead: &'a [Row],
    pub wanted: &'a Wanted,
}

impl Assigning<'_> {
    fn finish(mut self) -> Candidate {
        let mut missing = self.take_mapped();
        let subject = self.wanted.subject;
        let mut doubt = None;
        if subject == Subject::Balances && self.header.layout.quirk != Quirk::Mizan {
            doubt = figures::assign(&mut self.header, self.ahead, self.wanted).err();
        }
        for &(field, names) in self
            .header
            .layout
            .columns
            .iter()
            .chain(layouts::shared(subject))
        {
            self.take_named(field, names);
        }
        match subject {
            Subject::Rates => quotes::assign(&mut self.header, self.ahead, self.wanted.currency),
            Subject::Partners => {}
            Subject::Accounts => self.settle_accounts(),
            Subject::Journal | Subject::Balances => {
                self.settle_amounts();
                self.take_unheaded_accounts();
                self.settle_accounts();
            }
        }
        self.header.is_ledger = subject == Subject::Journal
            && (self.header.layout.quirk == Quirk::SignedByNature
                || ledger::is_one(&self.header, self.ahead));
        // In an unknown system's journal a type only tells a ledger's entries apart, and is no part of a fingerprint.
        if self.header.layout.marks.is_empty()
            && !self.header.is_ledger
            && !self.is_mapped(EntryType)
        {
            self.header.columns.retain(|(field, _)| *field != EntryType);
        }
        // Tally's particulars are its accounts.
        let is_particulars = |column: usize| self.header.headings[column].plain == "particulars";
        if subject == Subject::Journal
            && !self.has_one_of(&Field::ACCOUNTS)
            && self
                .header
                .position(Description)
                .is_some_and(is_particulars)
        {
            self.rename(Description, Account);
        }
        let lacking = layouts::required(subject)
            .iter()
            .filter(|group| !self.has_one_of(group));
        missing.splice(..0, lacking.map(|group| group[0].to_string()));
        if doubt.is_some() {
            missing.retain(|field| field != "debit" && field != "credit");
        }
        Candidate {
            doubt: doubt.or_else(|| self.doubt()),
            header: self.header,
            missing,
        }
    }

    pub fn values(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        let cells = self
            .ahead
            .iter()
            .map(move |row| row.cell(column).text.as_str());
        cells.filter(|text| !text.is_empty())
    }

    fn is_mapped(&self, field: Field) -> bool {
        self.wanted.mapped.iter().any(|(own, _)| *own == field)
    }

    /// Returns the headings that are not there.
    fn take_mapped(&mut self) -> Vec<String> {
        let mut missing = Vec::new();
        for (field, name) in &self.wanted.mapped {
            let headings = self.header.headings.iter().enumerate();
            let called = Vec::from_iter(
                headings
                    .filter(|(_, heading)| heading.is_called(name))
                    .map(|(column, _)| (*field, column)),
            );
            missing.extend(called.is_empty().then(|| format!("\"{name}\"")));
            self.header
                .columns
                .extend(
                    called
                        .into_iter()
                        .take(if *field == Ignore { usize::MAX } else { 1 }),
                );
        }
        missing
    }

    /// A heading in the header's own row goes before one from the row above.
    fn take_named(&mut self, field: Field, names: &'static str) {
        for is_blank in [false, true] {
            for name in layouts::names(names) {
                for column in 0..self.header.headings.len() {
                    let heading = &self.header.headings[column];
                    if heading.is_blank == is_blank
                        && heading.is(name)
                        && (field == Ignore || !self.header.has(field))
                        && self.header.is_free(column)
                        && self.could_hold(column, field)
                    {
                        self.header.columns.push((field, column));
                    }
                }
            }
        }
    }

    /// For the headings that mean one thing in some files and another in others.
    fn could_hold(&self, column: usize, field: Field) -> bool {
        let mut values = self.values(column);
        let is_flag = |text: &str| choose(text, &FLAGS).is_some();
        match (field, self.header.headings[column].plain.as_str()) {
            (
                Name,
                "customer" | "vendor" | "supplier" | "client" | "iscustomer" | "issupplier"
                | "العميل" | "المورد",
            ) => values.clone().next().is_none() || !values.all(is_flag),
            (
                IsCustomer | IsSupplier,
                "customer" | "vendor" | "supplier" | "client" | "العميل" | "المورد",
            )
            | (IsPosted | IsVoid, _) => values.clone().next().is_none() || values.any(is_flag),
            (Status, "state") => values.any(status::is_known),
            (Currency, _) if self.wanted.subject == Subject::Rates => {
                values.clone().any(currencies::is_code)
                    || !values.any(|text| text.starts_with(char::is_numeric))
            }
            (Base | To, _) => !values.any(has_digits),
            _ => true,
        }
    }

    /// A debit and a credit go before one amount.
    fn settle_amounts(&mut self) {
        let header = &self.header;
        let prefers_amount = self.is_mapped(Amount) || !(header.has(Debit) && header.has(Credit));
        let unused: &[Field] = match prefers_amount && header.has(Amount) {
            true => &[Debit, Credit],
            false if self.wanted.subject == Subject::Balances && header.has(Balance) => &[Amount],
            false => &[Amount, Side],
        };
        self.header
            .columns
            .retain(|(field, _)| !unused.contains(field));
        if self.header.has(ForeignAmount) && !self.header.has(ForeignCurrency) {
            self.rename(Currency, ForeignCurrency);
        }
    }

    pub fn rename(&mut self, from: Field, to: Field) {
        for (field, _) in self
            .header
            .columns
            .iter_mut()
            .filter(|(field, _)| *field == from)
        {
            *field = to;
        }
    }

    /// Or has it in the rows that head its groups, or in its indentation.
    fn has_one_of(&self, group: &[Field]) -> bool {
        let header = &self.header;
        let is_elsewhere = || match (self.wanted.subject, group[0]) {
            (Subject::Journal, Date) => self.ahead.first().is_some_and(|row| {
                let amounts = Field::AMOUNTS
                    .into_iter()
                    .filter_map(|field| header.position(field));
                dates::column_in(row).is_some()
                    && amounts
                        .into_iter()
                        .all(|column| row.cell(column).text.is_empty())
            }),
            (Subject::Journal, Account) => header.is_ledger,
            (Subject::Accounts, Type) => header.position(Name).is_some_and(|column| {
                let mut indents = self.ahead.iter().map(|row| row.cell(column).indent);
                indents
                    .next()
                    .is_some_and(|first| indents.any(|indent| indent > first))
            }),
            (Subject::Rates, Currency) => quotes::are_in_headings(header, self.wanted.currency),
            _ => false,
        };
        group.iter().any(|field| header.has(*field)) || is_elsewhere()
    }
}
