//! Makes an entry of its rows.

use chrono::NaiveDate;
use entity::journal_entry::{self, EntryOrigin, OPENING_BALANCES};
use entity::{company, journal_line};
use values::global_id::Kind;
use values::id::AnyId;

use super::{Import, JournalRow, Source};
use crate::books::foundation::form::{LINE, PARAGRAPH, needs_partner};
use crate::books::foundation::{Action, Area, Form, Result};
use crate::books::journal::{self, Entry};

impl Import<'_> {
    pub(super) async fn entry(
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
                    if row.is_difference() {
                        entry.winding_down.insert(entry.lines.len());
                    }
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
        let reference = match first.details.reference.is_empty() {
            true => &first.entry,
            false => &first.details.reference,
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
            reference.as_str().into(),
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
        // A difference on a receivable or payable belongs to no item yet, so it is one in the company's currency.
        if let Some((currency, net)) = &row.details.foreign
            && !(row.is_difference() && needs_partner(account.role))
        {
            line.currency = Some(currency.clone());
            line.foreign_amount = *net;
        }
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
