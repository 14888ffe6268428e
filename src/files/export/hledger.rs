//! The journal in hledger's format. Characters that mean something there are replaced by ones that look
//! alike, so that a name or description can never become an account, an amount or a directive.

use std::collections::{HashMap, HashSet};

use entity::account::{AccountRole, Classification};
use values::id::{AccountId, JournalEntryId};
use values::text::Language;

use super::journal::line_filter;
use super::output::Output;
use super::parameters::Parameters;
use crate::books::chart::Chart;
use crate::books::foundation::{Error, Result, Snapshot};
use crate::books::journal::flat;
use crate::store::page::PageRequest;

pub async fn write(
    snapshot: &Snapshot,
    mut parameters: Parameters,
    language: Language,
    output: Output,
) -> Result<()> {
    let filter = line_filter(&mut parameters)?;
    parameters.finish()?;
    let chart = Chart::view(snapshot).await?;
    let currency = snapshot.currency;
    let names = account_names(&chart, language);
    // The mark in the declaration keeps 1.250 from being read as a thousand.
    let mut text = format!(
        "commodity 1000.{} {}\n\n",
        "0".repeat(currency.scale as usize),
        currency.code
    );
    for account in chart.below(None) {
        let kind = match account.classification {
            Classification::Assets if account.role == Some(AccountRole::Cash) => "Cash",
            Classification::Assets => "Asset",
            Classification::Liabilities => "Liability",
            Classification::Equity => "Equity",
            Classification::Revenue => "Revenue",
            Classification::Expenses => "Expense",
        };
        text += &format!("account {}  ; type: {kind}\n", names[&account.id]);
    }

    let mut last_entry = JournalEntryId::UNSET;
    let mut request = Some(PageRequest::largest());
    while let Some(asked) = request {
        let flat = flat::page(snapshot, filter.clone(), &asked).await?;
        for (_, line) in &flat.page.items {
            let found = flat
                .entries
                .get(&line.entry_id)
                .zip(names.get(&line.account_id));
            let (entry, account) =
                found.ok_or_else(|| Error::internal("a line lacks its entry or account"))?;
            if std::mem::replace(&mut last_entry, entry.id) != entry.id {
                let description =
                    one_line(language.pick(&entry.description, entry.description_ar.as_deref()));
                text += &format!(
                    "\n{} ({}) {description}\n",
                    entry.date,
                    entry.number.as_deref().unwrap_or_default()
                );
            }
            text += &format!(
                "    {account}  {} {}\n",
                currency.format(line.debit - line.credit),
                currency.code
            );
        }
        output.send(std::mem::take(&mut text).into_bytes()).await?;
        request = flat.page.next();
    }
    Ok(())
}

/// Each account's path. One that would repeat another's also has its code.
fn account_names(chart: &Chart, language: Language) -> HashMap<AccountId, String> {
    let mut names = HashMap::<AccountId, String>::new();
    let mut taken = HashSet::new();
    for account in chart.below(None) {
        let part = |text: &str| one_line(text).replace(':', "∶");
        let own = part(language.pick(&account.name, account.name_ar.as_deref()));
        let mut name = match account.parent_id.and_then(|parent| names.get(&parent)) {
            Some(parent) => format!("{parent}:{own}"),
            // These would mark a posting as virtual or cleared.
            None if own.is_empty() || own.starts_with(['(', '[', '*', '!', '#']) => {
                format!("_{own}")
            }
            None => own,
        };
        while !taken.insert(name.clone()) {
            name = format!("{name} {}", part(&account.code));
        }
        names.insert(account.id, name);
    }
    names
}

/// Two spaces end an account's name, and a semicolon begins a comment.
fn one_line(text: &str) -> String {
    let words = text.split(|letter: char| letter.is_whitespace() || letter.is_control());
    words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
        .replace(';', "；")
}
