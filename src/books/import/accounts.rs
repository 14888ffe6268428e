//! Finds the accounts that a file names, by code or whole path, and makes those that are missing.

use std::collections::HashMap;
use std::sync::Arc;

use entity::account::{AccountType, Classification, Model};

use super::report::at_row;
use super::{Report, RowProblem};
use crate::books::chart::{Fields, Growth, path};
use crate::books::foundation::{Action, Area, Code, Error, Record, Result, Writer};
use crate::values::patch::Patch;
use crate::values::text::fold;

/// The names of roots that tell a classification, folded.
const ROOT_NAMES: [(Classification, &[&str]); 5] = [
    (
        Classification::Assets,
        &["assets", "asset", "الاصول", "اصول"],
    ),
    (
        Classification::Liabilities,
        &["liabilities", "liability", "الالتزامات", "الخصوم"],
    ),
    (Classification::Equity, &["equity", "حقوق الملكيه"]),
    (
        Classification::Revenue,
        &["revenue", "revenues", "income", "الايرادات", "ايرادات"],
    ),
    (
        Classification::Expenses,
        &["expenses", "expense", "المصروفات", "المصاريف"],
    ),
];

/// The detail account for each of `names`, which come with the first row that uses them.
pub async fn resolve(
    books: &Writer,
    mut names: Vec<(&str, usize)>,
    report: &mut Report,
    problems: &mut Vec<RowProblem>,
) -> Result<HashMap<String, Arc<Model>>> {
    let growth = Growth::begin(books).await?;
    let codes = growth
        .chart
        .below(None)
        .iter()
        .map(|account| (account.code.clone(), account.id))
        .collect();
    let mut finder = Finder {
        books,
        growth,
        codes,
        report,
    };
    // The file's own codes come first, so that none of them is generated for a path.
    names.sort_by_key(|(name, _)| !is_code(name));
    let mut found = Vec::new();
    for (name, row) in names {
        found.extend(at_row(row, finder.find(name), problems)?.map(|account| (name, row, account)));
    }
    // Only now is it known which accounts end up with children.
    let mut postable = Vec::new();
    for (name, row, account) in found {
        postable.extend(
            at_row(row, finder.detail_of(account), problems)?.map(|account| (name, account)),
        );
    }
    let chart = finder.growth.save().await?;
    let resolved = postable
        .into_iter()
        .filter_map(|(name, id)| Some((name.to_owned(), Arc::clone(chart.get(id)?))));
    Ok(resolved.collect())
}

struct Finder<'a> {
    books: &'a Writer,
    growth: Growth<'a>,
    /// Of the accounts that were there before, so that no name matches a code generated since.
    codes: HashMap<String, i64>,
    report: &'a mut Report,
}

impl Finder<'_> {
    fn find(&mut self, name: &str) -> Result<i64> {
        if let Some(&account) = self.codes.get(name) {
            return Ok(account);
        }
        let segments: Vec<&str> = name.split(':').map(str::trim).collect();
        if segments.contains(&"") {
            return Err(refuse(format!(
                "the account \"{name}\" is blank or has a blank part"
            )));
        }
        let mut account = None;
        for segment in segments {
            account = Some(match self.child(account, segment)? {
                Some(child) => child,
                None if account.is_none() => self.root(segment, name)?,
                None => self.make(account, segment, None)?,
            });
        }
        account.ok_or_else(|| Error::internal("a path has no parts"))
    }

    /// The child with this name in either language. Case is ignored only when nothing matches
    /// exactly.
    fn child(&self, parent: Option<i64>, name: &str) -> Result<Option<i64>> {
        let named = |is_it: &dyn Fn(&str) -> bool| -> Vec<&Arc<Model>> {
            let children = self.growth.chart.children(parent).iter();
            children
                .filter(|child| is_it(&child.name) || child.name_ar.as_deref().is_some_and(is_it))
                .collect()
        };
        let mut matches = named(&|own| own == name);
        if matches.is_empty() {
            let lower = name.to_lowercase();
            matches = named(&|own| own.to_lowercase() == lower);
        }
        match matches[..] {
            [first, second, ..] => Err(refuse(format!(
                "the accounts {} and {} are both named \"{name}\"; use a code",
                first.code, second.code
            ))),
            _ => Ok(matches.first().map(|account| account.id)),
        }
    }

    fn root(&mut self, segment: &str, name: &str) -> Result<i64> {
        let folded = fold(segment);
        match ROOT_NAMES
            .iter()
            .find(|(_, names)| names.contains(&folded.as_str()))
        {
            Some(&(classification, _)) => self.make(None, segment, Some(classification)),
            None => self.by_nearest_code(name),
        }
    }

    /// A code that no account has follows the account whose code is the longest start of it: it goes
    /// under a header, or beside a detail account and takes its role.
    fn by_nearest_code(&mut self, code: &str) -> Result<i64> {
        let mut starts = (1..code.len()).rev().filter(|_| is_code(code));
        let nearest =
            starts.find_map(|end| self.growth.chart.get(*self.codes.get(code.get(..end)?)?));
        let Some(nearest) = nearest else {
            return Err(refuse(format!(
                "no account has the code or path \"{code}\", and its classification cannot be told; create it \
                 first, or start its path with Assets, Liabilities, Equity, Revenue, Income or Expenses"
            )));
        };
        let parent = match nearest.account_type {
            AccountType::Header => Some(nearest.id),
            AccountType::Detail => nearest.parent_id,
        };
        let fields = Fields {
            code: code.into(),
            name: code.into(),
            classification: Patch::Set(nearest.classification),
            role: nearest.role.into(),
            ..Fields::default()
        };
        self.add(parent, fields)
    }

    /// A header's lines go to a child of the same name, so that the header's total is right.
    fn detail_of(&mut self, mut account: i64) -> Result<i64> {
        let header = account;
        while let Some(parent) = self
            .growth
            .chart
            .get(account)
            .filter(|found| found.account_type == AccountType::Header)
        {
            let name = format!("{} (direct)", parent.name);
            account = match self.child(Some(account), &name)? {
                Some(child) => child,
                None => self.make(Some(account), &name, None)?,
            };
        }
        let paths = (
            path(&self.growth.chart, header),
            path(&self.growth.chart, account),
        );
        if account != header && !self.report.redirected.contains(&paths) {
            self.report.redirected.push(paths);
        }
        Ok(account)
    }

    fn make(
        &mut self,
        parent: Option<i64>,
        name: &str,
        classification: Option<Classification>,
    ) -> Result<i64> {
        self.add(
            parent,
            Fields {
                name: name.into(),
                classification: classification.into(),
                ..Fields::default()
            },
        )
    }

    fn add(&mut self, parent: Option<i64>, mut fields: Fields) -> Result<i64> {
        if let Some(parent) = parent.and_then(|parent| self.growth.chart.get(parent)) {
            fields.parent_id = Patch::Set(parent.id().into());
            if parent.account_type == AccountType::Detail && self.codes.contains_key(&parent.code) {
                self.report
                    .promoted
                    .push(format!("{} {}", parent.code, parent.name));
            }
        }
        self.books.actor.require(Area::Accounts, Action::Create)?;
        let account = self.growth.add(fields).map_err(|error| match error {
            Error::Refused(problems) => {
                let reasons: Vec<&str> = problems
                    .iter()
                    .map(|problem| problem.message.as_str())
                    .collect();
                refuse(format!("its account cannot be made: {}", reasons.join(" ")))
            }
            other => other,
        })?;
        self.report.new_accounts.push(format!(
            "{} {}",
            account.code,
            path(&self.growth.chart, account.id)
        ));
        Ok(account.id)
    }
}

fn is_code(name: &str) -> bool {
    name.chars()
        .all(|character| character.is_ascii_digit() || "/-.".contains(character))
}

fn refuse(message: String) -> Error {
    Error::refused(Code::Invalid, "", message)
}
