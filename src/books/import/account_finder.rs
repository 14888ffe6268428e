//! Finds an account that a file names, by code or whole path, and makes it if it is missing.

use std::collections::{BTreeMap, HashSet};
use std::ops::Bound;
use std::sync::Arc;

use entity::account::{AccountType, Classification, Model};
use values::codes;
use values::id::AccountId;
use values::patch::Patch;
use values::text::fold;

use super::{AccountKind, AccountSpec, Report};
use crate::books::chart::{self, Chart, ChartBuilder, Fields};
use crate::books::foundation::{Action, Area, Code, Error, Record, Result, Transaction};

/// The names of roots that tell a classification, folded.
#[rustfmt::skip]
const ROOT_NAMES: [(Classification, &[&str]); 5] = [
    (Classification::Assets, &["assets", "asset", "actif", "aktiva", "الاصول", "اصول"]),
    (Classification::Liabilities, &["liabilities", "liability", "debts", "fremdkapital", "الالتزامات", "الخصوم"]),
    (Classification::Equity, &["equity", "eigenkapital", "anfangsbestand", "حقوق الملكيه"]),
    (Classification::Revenue, &["revenue", "revenues", "income", "produits", "ertrage", "الايرادات", "ايرادات"]),
    (Classification::Expenses, &["expenses", "expense", "charges", "aufwendungen", "المصروفات", "المصاريف"]),
];

pub(super) struct Finder<'a> {
    transaction: &'a Transaction,
    builder: ChartBuilder<'a>,
    /// Without generated ones, which no name in the file can have meant.
    codes: BTreeMap<String, AccountId>,
    earlier: HashSet<AccountId>,
    report: &'a mut Report,
}

impl<'a> Finder<'a> {
    pub async fn begin(
        transaction: &'a Transaction,
        specs: &[AccountSpec],
        report: &'a mut Report,
    ) -> Result<Self> {
        let mut builder = ChartBuilder::begin(transaction).await?;
        builder.reserved = specs
            .iter()
            .filter_map(AccountSpec::own_code)
            .map(str::to_owned)
            .collect();
        let codes: BTreeMap<String, AccountId> = builder
            .chart
            .below(None)
            .iter()
            .map(|account| (account.code.clone(), account.id))
            .collect();
        Ok(Self {
            transaction,
            builder,
            earlier: codes.values().copied().collect(),
            codes,
            report,
        })
    }

    pub async fn save(self) -> Result<Chart> {
        self.builder.save().await
    }

    /// A spreadsheet may have saved the code 1101 as `1,101` or `1101.0`.
    pub fn by_formatted_code(&mut self, spec: &AccountSpec) -> Option<AccountId> {
        let written = if spec.code.is_empty() {
            &spec.code_or_path
        } else {
            &spec.code
        };
        let code = codes::unformatted(written).filter(|_| !self.codes.contains_key(written))?;
        let account = *self.codes.get(&code)?;
        self.report.note(
            "Codes that were saved as numbers",
            format!("{written} -> {code}"),
        );
        Some(account)
    }

    pub fn find(
        &mut self,
        spec: &AccountSpec,
        parent_in_file: Option<AccountId>,
    ) -> Result<AccountId> {
        if let Some(account) = self.by_code(spec) {
            return Ok(account);
        }
        if spec.path.iter().any(String::is_empty) || spec.name().is_empty() {
            return Err(refuse("the account is blank or has a blank part"));
        }
        let mut parent = match spec.parent.as_str() {
            "" => None,
            name => match parent_in_file.or_else(|| self.stored_parent(name)) {
                // A root may name itself as its parent.
                None if name == spec.name() || name == spec.code => None,
                None => {
                    return Err(refuse(format!(
                        "its parent \"{name}\" was not found, or is below it"
                    )));
                }
                found => found,
            },
        };
        for name in &spec.path[..spec.path.len().saturating_sub(1)] {
            let kind = AccountKind {
                classification: spec.kind.classification,
                ..AccountKind::default()
            };
            parent = Some(self.child_or_new(
                parent,
                &AccountSpec {
                    path: vec![name.clone()],
                    kind,
                    ..AccountSpec::default()
                },
            )?);
        }
        self.child_or_new(parent, spec)
    }

    fn by_code(&mut self, spec: &AccountSpec) -> Option<AccountId> {
        let named = |code: &str| self.builder.chart.get(*self.codes.get(code)?);
        // Some systems write the code before the name.
        let prefixed = || {
            let (code, name) = spec
                .name()
                .split_once(' ')
                .filter(|_| spec.code.is_empty())?;
            named(code).filter(|account| account.name == name.trim_start_matches([' ', '-', '·']))
        };
        let account = Arc::clone(
            named(&spec.code)
                .or_else(|| named(&spec.code_or_path))
                .or_else(prefixed)?,
        );
        if !spec.code.is_empty()
            && !spec.path.is_empty()
            && !is_named(&account, |name| fold(name) == fold(spec.name()))
        {
            self.report.note(
                "Accounts matched by code under another name",
                format!("{} {} -> {}", spec.code, spec.name(), account.name),
            );
        }
        Some(account.id)
    }

    fn stored_parent(&self, name: &str) -> Option<AccountId> {
        let all = self.builder.chart.below(None);
        let mut named = all.iter().filter(|account| account.name == name);
        self.codes.get(name).copied().or(named
            .next()
            .filter(|_| named.next().is_none())
            .map(|account| account.id))
    }

    /// An account with a code of its own never matches by name.
    fn child_or_new(&mut self, parent: Option<AccountId>, spec: &AccountSpec) -> Result<AccountId> {
        if spec.code.is_empty()
            && let Some(account) = self.child(parent, spec.name())?
        {
            return Ok(account);
        }
        let mut parent = parent;
        let mut kind = spec.kind;
        if parent.is_none() && kind.classification.is_none() {
            let folded = fold(spec.name());
            kind.classification = ROOT_NAMES
                .iter()
                .find(|(_, names)| names.contains(&folded.as_str()))
                .map(|(classification, _)| *classification);
        }
        if parent.is_none() && kind.classification.is_none() {
            let nearest = spec.own_code().and_then(|code| self.nearest(code)).ok_or_else(|| {
                refuse("no account has this code or path, and its classification cannot be told; import the chart first, or start its path with Assets, Liabilities, Equity, Revenue, Income or Expenses")
            })?;
            // It goes under a header whose code starts its own, and otherwise beside the account.
            let extends = spec
                .own_code()
                .is_some_and(|code| code.starts_with(&nearest.code));
            parent = if extends && nearest.account_type == AccountType::Header {
                Some(nearest.id)
            } else {
                nearest.parent_id
            };
            kind.classification = Some(nearest.classification);
            kind.role = kind.role.or(nearest.role.filter(|_| extends));
            self.report.note(
                "Accounts classified by the nearest code",
                format!("{} as {}", spec.label(), nearest.code),
            );
        }
        self.add(parent, spec, kind)
    }

    /// The child with this name in either language. Case is ignored only when nothing matches exactly.
    fn child(&self, parent: Option<AccountId>, name: &str) -> Result<Option<AccountId>> {
        let named = |is_it: &dyn Fn(&str) -> bool| -> Vec<&Arc<Model>> {
            self.builder
                .chart
                .children(parent)
                .iter()
                .filter(|child| is_named(child, is_it))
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

    /// The account whose code is the longest start of `code`, or else shares the longest start with it.
    fn nearest(&self, code: &str) -> Option<Arc<Model>> {
        let start = (1..code.len())
            .rev()
            .find_map(|end| self.codes.get(code.get(..end)?));
        let after = self
            .codes
            .range::<str, _>((Bound::Included(code), Bound::Unbounded))
            .next();
        let before = self
            .codes
            .range::<str, _>((Bound::Unbounded, Bound::Excluded(code)))
            .next_back();
        let shared = |(other, _): &(&String, &AccountId)| {
            other
                .chars()
                .zip(code.chars())
                .take_while(|(one, other)| one == other)
                .count()
        };
        let neighbour = after
            .into_iter()
            .chain(before)
            .filter(|other| shared(other) > 0)
            .max_by_key(shared);
        self.builder
            .chart
            .get(*start.or(neighbour.map(|(_, id)| id))?)
            .cloned()
    }

    /// A header's lines go to a child of the same name, so that the header's total is right.
    pub fn detail_of(&mut self, header: AccountId) -> Result<AccountId> {
        let mut account = header;
        while let Some(parent) = self
            .builder
            .chart
            .get(account)
            .filter(|found| found.account_type == AccountType::Header)
        {
            let direct = AccountSpec {
                path: vec![format!("{} (direct)", parent.name)],
                ..AccountSpec::default()
            };
            account = self.child_or_new(Some(account), &direct)?;
        }
        if account != header {
            let [header, child] = [header, account].map(|id| chart::path(&self.builder.chart, id));
            self.report.note(
                "Headers whose lines went to a child",
                format!("{header} -> {child}"),
            );
        }
        Ok(account)
    }

    fn add(
        &mut self,
        parent: Option<AccountId>,
        spec: &AccountSpec,
        mut kind: AccountKind,
    ) -> Result<AccountId> {
        self.transaction
            .actor
            .require(Area::Accounts, Action::Create)?;
        let parent = parent
            .and_then(|parent| self.builder.chart.get(parent))
            .cloned();
        if let Some(parent) = &parent {
            if kind
                .classification
                .is_some_and(|own| own != parent.classification)
            {
                self.report
                    .note("Accounts given their parent's classification", spec.label());
                kind.nature = None;
            }
            if parent.account_type == AccountType::Detail && self.earlier.contains(&parent.id) {
                self.report.note(
                    "Accounts that became headers",
                    format!("{} {}", parent.code, parent.name),
                );
            }
            kind.classification = Some(parent.classification);
            kind.role = parent.role.or(kind.role);
        }
        let given = |text: &str| Patch::from(Some(text.to_owned()).filter(|text| !text.is_empty()));
        let code = spec
            .own_code()
            .filter(|_| !spec.code.is_empty() || spec.path.len() == 1);
        let account = self.builder.add(Fields {
            code: given(code.unwrap_or_default()),
            name: spec.name().into(),
            name_ar: given(&spec.name_ar),
            description: given(&spec.description),
            description_ar: given(&spec.description_ar),
            parent_id: parent.map(|parent| parent.global_id().into()).into(),
            classification: kind.classification.into(),
            role: kind
                .role
                .filter(|role| {
                    kind.classification
                        .is_some_and(|own| chart::role_fits(*role, own))
                })
                .into(),
            nature: kind.nature.into(),
            cash_flow_class: kind.cash_flow_class.into(),
            account_type: spec.is_group.then_some(AccountType::Header).into(),
            ..Fields::default()
        })?;
        self.codes
            .extend(code.map(|code| (code.to_owned(), account.id)));
        self.report.create(
            "accounts",
            format!(
                "{} {}",
                account.code,
                chart::path(&self.builder.chart, account.id)
            ),
        );
        Ok(account.id)
    }
}

fn is_named(account: &Model, is_it: impl Fn(&str) -> bool) -> bool {
    is_it(&account.name) || account.name_ar.as_deref().is_some_and(is_it)
}

fn refuse(message: impl Into<String>) -> Error {
    Error::refused(Code::Invalid, "", message)
}
