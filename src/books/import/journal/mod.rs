//! Turns a file's rows into entries and posts them in date order, a few thousand lines at a time.

use std::collections::HashSet;

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin, OPENING_BALANCES};
use entity::{company, journal_line};
use serde::{Deserialize, Serialize};
use values::amount::{Amount, BookedAmount};
use values::global_id::Kind;
use values::id::AnyId;

use super::accounts::{self, Resolved};
use super::closings::ClosingRule;
use super::references::ReferenceIndex;
use super::{AccountSpec, Problems, Progress, Report, Spool, defaults};
use crate::books::company::{branches, cost_centers};
use crate::books::foundation::form::{LINE, PARAGRAPH, needs_partner};
use crate::books::foundation::{Action, Area, Error, FileProblem, Form, Result, Transaction};
use crate::books::journal::{self, Entry, Fault, Rules};
use crate::books::open_items::OpenItemQueues;
use crate::books::partners;

const LINES_PER_BATCH: usize = 2_500;

#[derive(Default)]
pub struct Journal {
    /// Those that have a line with an amount.
    pub accounts: Vec<AccountSpec>,
    pub rows: Spool,
    /// The numbers of the entries that lack a row which could not be read, and so cannot be expected to balance.
    pub incomplete_entries: HashSet<String>,
    /// The numbers of the entries that were opening balances in the books that they were exported from.
    pub opening_entries: HashSet<String>,
}

/// What a file leaves out is empty, and takes no room in the spool.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct JournalRow {
    #[serde(skip)]
    pub row: usize,
    /// The index of its account, with its debit less its credit in minor units. None for a zero line.
    #[serde(rename = "a")]
    pub amount: Option<(usize, BookedAmount)>,
    #[serde(rename = "e")]
    pub entry: String,
    #[serde(rename = "d")]
    pub description: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description_ar: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub line_description: String,
    /// Such as "Invoice 1042", for an entry with no description.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    #[serde(rename = "p", skip_serializing_if = "String::is_empty")]
    pub partner: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub partner_code: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub branch: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub cost_center: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub due_date: Option<NaiveDate>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_closing: bool,
}

pub(super) async fn post(
    transaction: &Transaction,
    mut file: Journal,
    report: &mut Report,
    problems: &mut Problems,
    progress: Progress,
) -> Result<()> {
    let accounts = accounts::resolve(transaction, &file.accounts, true, report, problems).await?;
    let mut import = Import {
        transaction,
        closing_rule: ClosingRule::load(transaction, &file.accounts, &accounts).await?,
        opening_entries: &file.opening_entries,
        accounts,
        partners: ReferenceIndex::load(transaction, "partners").await?,
        branches: ReferenceIndex::load(transaction, "branches").await?,
        cost_centers: ReferenceIndex::load(transaction, "cost centers").await?,
        open_items: OpenItemQueues::load(transaction).await?,
        rules: Rules::load(transaction, &[]).await?,
        specs: &file.accounts,
        report,
        problems,
        debits: Amount::ZERO,
    };
    let mut batch = Vec::new();
    let mut rows_in_batch = 0;
    let mut done = 0;

    while let Some(mut day) = file.rows.next_day().map_err(Error::internal)? {
        loop {
            let rows = day.next_entry().map_err(Error::internal)?;
            let Some(first) = rows.first() else { break };
            let is_whole = !file.incomplete_entries.contains(&first.entry);
            rows_in_batch += rows.len();
            batch.extend(import.entry(day.date, rows, is_whole).await?);
            if rows_in_batch >= LINES_PER_BATCH {
                import.post(std::mem::take(&mut batch)).await?;
                done += std::mem::take(&mut rows_in_batch);

                progress(done, file.rows.rows);
            }
        }
    }
    import.post(batch).await?;

    let Import {
        accounts, debits, ..
    } = import;
    if problems.is_empty() && report.entries == 0 {
        problems.add(FileProblem::at(
            None,
            "the file has no lines with an amount",
        ));
    }
    report.total_debits = Some(transaction.currency.format(debits));
    if report.created.contains_key("accounts") {
        defaults::set_plain_ones(transaction, &file.accounts, &accounts, report).await?;
    }
    Ok(())
}

struct Import<'a> {
    transaction: &'a Transaction,
    specs: &'a [AccountSpec],
    accounts: Resolved,
    closing_rule: ClosingRule,
    opening_entries: &'a HashSet<String>,
    partners: ReferenceIndex<'a, partners::Details>,
    branches: ReferenceIndex<'a, branches::Details>,
    cost_centers: ReferenceIndex<'a, cost_centers::Details>,
    open_items: OpenItemQueues,
    rules: Rules,
    report: &'a mut Report,
    problems: &'a mut Problems,
    debits: BookedAmount,
}

/// The row of each line of an entry.
struct Source {
    date: NaiveDate,
    rows: Vec<JournalRow>,
    is_whole: bool,
}

impl Import<'_> {
    /// Once there is a problem nothing more is posted, but every entry is still checked.
    async fn post(&mut self, batch: Vec<(Entry, Source)>) -> Result<()> {
        self.partners.save().await?;
        self.branches.save().await?;
        self.cost_centers.save().await?;
        let (entries, sources): (Vec<Entry>, Vec<Source>) = batch.into_iter().unzip();
        self.rules.extend(self.transaction, &entries).await?;
        let mut checked = Vec::new();
        for (entry, source) in entries.into_iter().zip(sources) {
            match self.rules.check(entry) {
                Ok(entry) => checked.push(entry),
                Err(faults) => faults
                    .into_iter()
                    .for_each(|fault| self.blame(&source, fault)),
            }
        }
        if self.problems.is_empty() {
            let posted = journal::post(self.transaction, checked).await?;
            self.report.allocations += self
                .open_items
                .settle(
                    self.transaction,
                    posted.iter().flat_map(|entry| &entry.lines),
                )
                .await?;
            for Entry { header, lines, .. } in posted {
                self.report.entries += 1;
                self.report.lines += lines.len();
                self.report.first_date = self.report.first_date.or(Some(header.date));
                self.report.last_date = Some(header.date);
                self.debits += header.total_debit;
            }
        }
        Ok(())
    }

    /// An entry that lacks a refused row is not also blamed for being unbalanced.
    fn blame(&mut self, source: &Source, Fault { line, problem }: Fault) {
        let Some(row) = source
            .rows
            .get(line.unwrap_or(0))
            .filter(|_| line.is_some() || source.is_whole)
        else {
            return;
        };
        let (column, value) = match line {
            Some(_) => row.cell(&problem.field, self.specs),
            None => ("entry", format!("{} of {}", row.entry, source.date)),
        };
        self.problems
            .add(FileProblem::at(row.row, &problem.message).in_cell(column, &value));
    }

    async fn entry(
        &mut self,
        date: NaiveDate,
        mut rows: Vec<JournalRow>,
        is_whole: bool,
    ) -> Result<Option<(Entry, Source)>> {
        // A zero line may be the only one that describes its entry.
        rows.sort_by_key(|row| row.amount.is_none());
        let description = rows
            .iter()
            .map(|row| &row.description)
            .find(|text| !text.is_empty())
            .cloned();
        rows.retain(|row| row.amount.is_some());
        let Some(first) = rows.first() else {
            self.report
                .count("Entries skipped for having only zero lines");
            return Ok(None);
        };
        let description = description.unwrap_or_else(|| {
            self.report
                .count("Entries described by their type and number");
            if first.title.is_empty() {
                format!("Journal entry {}", first.entry)
            } else {
                first.title.clone()
            }
        });
        let header = self.header(date, description, first).await;
        let header = self
            .problems
            .accept(first.row, header, |field| first.cell(field, self.specs))?;
        let mut source = Source {
            date,
            rows: Vec::new(),
            is_whole: is_whole && header.is_some(),
        };
        let mut entry = Entry {
            header: header.unwrap_or_default(),
            ..Entry::default()
        };
        for row in rows {
            let line = self.line(&row, &entry.header.description).await;
            match self
                .problems
                .accept(row.row, line, |field| row.cell(field, self.specs))?
                .flatten()
            {
                Some(line) => {
                    entry.lines.push(line);
                    source.rows.push(row);
                }
                None => source.is_whole = false,
            }
        }
        if self.closing_rule.fits(&self.accounts.chart, &entry) {
            entry.header.is_imported_closing = true;
            self.expect_closing_entries().await?;
            let number = entry.header.reference.as_deref().unwrap_or_default();
            self.report.note(
                "Entries taken as closing entries, which leave their year's profit as it is",
                format!("{number} of {date}"),
            );
        }
        Ok(Some((entry, source)))
    }

    async fn header(
        &self,
        date: NaiveDate,
        description: String,
        first: &JournalRow,
    ) -> Result<journal_entry::Model> {
        let mut header = journal_entry::Model {
            date,
            origin: EntryOrigin::Import,
            ..Default::default()
        };
        let mut form = Form::default();
        form.text(
            "description",
            Some(description).into(),
            &mut header.description,
            PARAGRAPH,
        );
        form.optional_text(
            "description",
            first.description_ar.as_str().into(),
            &mut header.description_ar,
            PARAGRAPH,
        );
        form.optional_text(
            "entry",
            first.entry.as_str().into(),
            &mut header.reference,
            LINE,
        );
        if self.opening_entries.contains(&first.entry) {
            header.reference = Some(OPENING_BALANCES.to_owned());
        }
        // A closing entry of Mizan's own stays one, so that its year's income statement is not zero.
        if first.is_closing {
            self.transaction
                .actor
                .require(Area::Periods, Action::Close)?;
            self.transaction.check_open(date)?;
            header.origin = EntryOrigin::Closing;
            header.source_kind = Some(Kind::Company.name().to_owned());
            header.source_id = Some(AnyId::COMPANY);
            self.expect_closing_entries().await?;
        }
        form.finish().map(|()| header)
    }

    /// Makes statements look for them.
    async fn expect_closing_entries(&self) -> Result<()> {
        let with = |has_closing_entries| company::Model {
            has_closing_entries,
            ..self.transaction.company.clone()
        };
        let session = &self.transaction.session;
        Ok(session.update(&with(false), &with(true)).await?)
    }

    /// None if its account was refused.
    async fn line(
        &mut self,
        row: &JournalRow,
        entry_description: &str,
    ) -> Result<Option<journal_line::Model>> {
        let Some((account, net)) = row
            .amount
            .and_then(|(index, net)| Some((self.accounts.postable(index)?, net)))
        else {
            return Ok(None);
        };
        let mut line = journal::line(account.id, net);
        let mut form = Form::default();
        let own = if row.line_description.is_empty() {
            &row.description
        } else {
            &row.line_description
        };
        form.optional_text(
            "description",
            Some(own)
                .filter(|own| *own != entry_description)
                .cloned()
                .into(),
            &mut line.description,
            PARAGRAPH,
        );
        form.finish()?;
        line.partner_id = self
            .partners
            .find_or_add(&row.partner_code, &row.partner, self.report)
            .await?;
        if needs_partner(account.role) {
            line.due_date = row.due_date;
            if line.partner_id.is_none() {
                self.report
                    .count("Lines given a partner named after their account");
                line.partner_id = self
                    .partners
                    .find_or_add("", &account.name, self.report)
                    .await?;
            }
        }
        line.branch_id = self
            .branches
            .find_or_add("", &row.branch, self.report)
            .await?;
        line.cost_center_id = self
            .cost_centers
            .find_or_add("", &row.cost_center, self.report)
            .await?;
        Ok(Some(line))
    }
}

impl JournalRow {
    /// The column and value behind an input of the journal.
    fn cell(&self, field: &str, specs: &[AccountSpec]) -> (&'static str, String) {
        match field {
            "accountId" => (
                "account",
                self.amount
                    .and_then(|(index, _)| specs.get(index))
                    .map(AccountSpec::label)
                    .unwrap_or_default(),
            ),
            "description" => ("description", self.description.clone()),
            "branchId" => ("branch", self.branch.clone()),
            "costCenterId" => ("cost center", self.cost_center.clone()),
            "entry" | "date" => ("entry", self.entry.clone()),
            _ => ("partner", self.partner.clone()),
        }
    }
}
