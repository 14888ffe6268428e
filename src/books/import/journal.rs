//! Turns a file's rows into entries and posts them, a few thousand lines at a time.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use entity::journal_entry::{self, EntryOrigin};
use entity::{account, journal_line};

use super::partners::Partners;
use super::report::{at_row, refusal};
use super::{JournalFile, JournalRow, Report, RowProblem, accounts, rows};
use crate::books::foundation::form::{LINE, PARAGRAPH, needs_partner};
use crate::books::foundation::{Action, Area, Call, Error, Form, Outcome, Reader, Result, Writer};
use crate::books::journal::{self, Entry, Fault, Rules};

const ENTRIES_PER_BATCH: usize = 2_000;

/// With `dry_run`, it gives the same report and stores nothing.
pub async fn import_journal(call: Call, file: JournalFile, dry_run: bool) -> Result<Report> {
    let call = if dry_run { call.rehearsal() } else { call };
    call.write(Area::Journal, Action::Import, |books| async move {
        let JournalFile {
            rows,
            mut problems,
            incomplete_entries,
        } = file;
        let mut report = Report::default();
        let mut seen = HashSet::new();
        let with_amounts = rows
            .iter()
            .filter(|row| !row.debit.is_zero() || !row.credit.is_zero());
        let names = with_amounts
            .filter(|row| seen.insert(&row.account))
            .map(|row| (row.account.as_str(), row.row));
        let names = names.collect();
        let accounts = accounts::resolve(&books, names, &mut report, &mut problems).await?;
        let entries = rows::entries(rows, &mut report);

        let partners = Partners::load(&books).await?;
        let mut import = Import {
            books: &books,
            accounts,
            partners,
            incomplete_entries,
            report,
            problems,
            debits: 0,
        };
        for batch in entries.chunks(ENTRIES_PER_BATCH) {
            import.post(batch).await?;
        }
        import.finish()
    })
    .await
}

struct Import<'a> {
    books: &'a Writer,
    accounts: HashMap<String, Arc<account::Model>>,
    partners: Partners<'a>,
    incomplete_entries: HashSet<String>,
    report: Report,
    problems: Vec<RowProblem>,
    debits: i64,
}

/// The rows that an entry came from.
struct Source<'a> {
    first: &'a JournalRow,
    row_of_line: Vec<usize>,
    is_whole: bool,
}

impl Import<'_> {
    /// Once there is a problem nothing more is posted, but every entry is still checked.
    async fn post(&mut self, batch: &[Vec<JournalRow>]) -> Result<()> {
        let (mut entries, mut sources) = (Vec::new(), Vec::new());
        for rows in batch {
            if let Some(first) = rows.first() {
                let (entry, source) = self.entry(first, rows).await?;
                entries.push(entry);
                sources.push(source);
            }
        }
        self.partners.save().await?;
        let rules = Rules::load(self.books, &entries).await?;
        let mut checked = Vec::new();
        for (entry, source) in entries.into_iter().zip(sources) {
            match rules.check(entry) {
                Ok(entry) => checked.push(entry),
                Err(faults) => self
                    .problems
                    .extend(faults.into_iter().filter_map(|fault| source.problem(fault))),
            }
        }
        if self.problems.is_empty() {
            for Entry { header, lines, .. } in journal::post(self.books, checked).await? {
                self.report.entries += 1;
                self.report.lines += lines.len();
                self.report.dates = Some((
                    self.report.dates.map_or(header.date, |(first, _)| first),
                    header.date,
                ));
                self.debits += header.total_debit;
            }
        }
        Ok(())
    }

    async fn entry<'r>(
        &mut self,
        first: &'r JournalRow,
        rows: &[JournalRow],
    ) -> Result<(Entry, Source<'r>)> {
        let mut header = journal_entry::Model {
            date: first.date,
            origin: EntryOrigin::Import,
            ..Default::default()
        };
        let mut description = first.description.clone();
        if description.is_empty() {
            self.report.blank_descriptions += 1;
            description = format!("Journal entry {}", first.entry);
        }
        let mut form = Form::default();
        form.text(
            "description",
            Some(description).into(),
            &mut header.description,
            PARAGRAPH,
        );
        form.optional_text(
            "entry",
            first.entry.as_str().into(),
            &mut header.reference,
            LINE,
        );
        at_row(first.row, form.finish(), &mut self.problems)?;

        let is_whole = !self.incomplete_entries.contains(&first.entry);
        let mut source = Source {
            first,
            row_of_line: Vec::new(),
            is_whole,
        };
        let mut entry = Entry {
            header,
            ..Entry::default()
        };
        for row in rows {
            let lines = self.lines(row, &entry.header.description).await;
            let lines = at_row(row.row, lines, &mut self.problems)?.unwrap_or_default();
            source.is_whole &= !lines.is_empty();
            source.row_of_line.extend(lines.iter().map(|_| row.row));
            entry.lines.extend(lines);
        }
        Ok((entry, source))
    }

    /// A row with both a debit and a credit is two lines. One whose account was refused is none.
    async fn lines(
        &mut self,
        row: &JournalRow,
        entry_description: &str,
    ) -> Result<Vec<journal_line::Model>> {
        let mut form = Form::default();
        let scale = self.books.currency.scale;
        let debit = form.units("debit", row.debit, scale).unwrap_or(0);
        let credit = form.units("credit", row.credit, scale).unwrap_or(0);
        let mut description = None;
        if row.description != entry_description {
            form.optional_text(
                "description",
                row.description.as_str().into(),
                &mut description,
                PARAGRAPH,
            );
        }
        form.finish()?;
        let Some(account) = self.accounts.get(&row.account) else {
            return Ok(Vec::new());
        };
        let partner_id = match row.partner.as_str() {
            "" if needs_partner(account.role) => {
                self.report.unnamed_partners += 1;
                Some(self.partners.find(&account.name, &mut self.report).await?)
            }
            "" => None,
            name => Some(self.partners.find(name, &mut self.report).await?),
        };
        self.report.negative_amounts += usize::from(debit < 0) + usize::from(credit < 0);
        let line = |net: i64| journal_line::Model {
            partner_id,
            description: description.clone(),
            ..journal::line(account.id, net)
        };
        Ok([debit, -credit]
            .into_iter()
            .filter(|net| *net != 0)
            .map(line)
            .collect())
    }

    fn finish(mut self) -> Result<Report> {
        if self.problems.is_empty() && self.report.entries == 0 {
            self.problems
                .push(RowProblem::new(1, "the file has no lines with an amount"));
        }
        if !self.problems.is_empty() {
            return Err(refusal(self.problems));
        }
        let currency = self.books.currency;
        Ok(Report {
            total_debits: format!("{} {}", currency.format(self.debits), currency.code),
            ..self.report
        })
    }
}

impl Source<'_> {
    /// An entry that lacks a refused row is not also blamed for being unbalanced.
    fn problem(&self, Fault { line, problem }: Fault) -> Option<RowProblem> {
        let JournalRow {
            row, entry, date, ..
        } = self.first;
        match line {
            Some(line) => Some(RowProblem::new(
                *self.row_of_line.get(line)?,
                problem.message,
            )),
            None => self.is_whole.then(|| {
                RowProblem::new(
                    *row,
                    format!("entry {entry} of {date}: {}", problem.message),
                )
            }),
        }
    }
}

impl Outcome for Report {
    type Memory = i64;

    fn remember(&self) -> i64 {
        0
    }

    async fn recall(_: &Reader, _: i64) -> Result<Self> {
        Err(Error::BadInput(
            "This file has already been imported.".to_owned(),
        ))
    }
}
