//! Finds an account that a file names, by code or whole path, and makes it if it is missing.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use entity::account::{AccountRole, AccountType, CashFlowClass, Classification, Model};
use values::codes;
use values::id::AccountId;
use values::patch::Patch;
use values::text::fold;

use super::{AccountKind, AccountSpec, Report, nearest_code};
use crate::books::chart::{self, Chart, ChartBuilder, Fields};
use crate::books::foundation::form::{in_words, needs_partner};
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

const UNCLASSIFIED: &str = "no account has this code or path, and its classification cannot be told; import the chart \
    first, add a type column, or start its path with Assets, Liabilities, Equity, Revenue, Income or Expenses";

pub(super) struct Finder<'a> {
    transaction: &'a Transaction,
    builder: ChartBuilder<'a>,
    /// Without generated ones, which no name in the file can have meant.
    codes: BTreeMap<String, AccountId>,
    earlier: HashSet<AccountId>,
    takes_lines: bool,
    report: &'a mut Report,
}

impl<'a> Finder<'a> {
    pub async fn begin(
        transaction: &'a Transaction,
        specs: &[AccountSpec],
        takes_lines: bool,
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
            takes_lines,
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
        if let Some(account) = self.by_code(spec)? {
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
        for (depth, name) in spec.path[..spec.path.len().saturating_sub(1)]
            .iter()
            .enumerate()
        {
            let above = AccountSpec {
                code: spec.codes_above.get(depth).cloned().unwrap_or_default(),
                path: vec![name.clone()],
                kind: AccountKind {
                    classification: spec.kind.classification,
                    ..AccountKind::default()
                },
                section: spec.section,
                ..AccountSpec::default()
            };
            let mut found = self.child(parent, name)?;
            if found.is_none() && !above.code.is_empty() {
                found = self.by_code(&above)?;
            }
            parent = Some(match found {
                Some(account) => account,
                None => self.child_or_new(parent, &above)?,
            });
        }
        self.child_or_new(parent, spec)
    }

    fn by_code(&mut self, spec: &AccountSpec) -> Result<Option<AccountId>> {
        let named = |code: &str| self.builder.chart.get(*self.codes.get(code)?);
        // Some systems write the code before the name, or in brackets after it.
        let suffixed = || {
            let (name, code) = spec.name().strip_suffix(')')?.rsplit_once(" (")?;
            named(code)
                .filter(|account| spec.code.is_empty() && is_named(account, |own| own == name))
        };
        let prefixed = || {
            let (code, name) = spec
                .name()
                .split_once(' ')
                .filter(|_| spec.code.is_empty())?;
            named(code).filter(|account| {
                is_named(account, |own| {
                    own == name.trim_start_matches([' ', '-', '·'])
                })
            })
        };
        let found = named(&spec.code).or_else(|| named(&spec.code_or_path));
        let Some(account) = found.or_else(prefixed).or_else(suffixed).cloned() else {
            return Ok(None);
        };
        if !spec.code.is_empty()
            && !spec.path.is_empty()
            && !is_named(&account, |name| fold(name) == fold(spec.name()))
        {
            let stated = spec.kind.classification.or(spec.section);
            if let Some(stated) = stated.filter(|stated| *stated != account.classification) {
                return Err(refuse(format!(
                    "the file has it under {}, and the company's {} is {}, under {}; import into a company that has the file's chart, or an empty one",
                    in_words(stated),
                    account.code,
                    account.name,
                    in_words(account.classification)
                )));
            }
            self.report.note(
                "Accounts matched by code under another name",
                format!("{} {} -> {}", spec.code, spec.name(), account.name),
            );
        }
        Ok(Some(account.id))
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
            let Some(nearest) = self.nearest(spec) else {
                kind.classification = Some(spec.section.ok_or_else(|| refuse(UNCLASSIFIED))?);
                return self.add(None, spec, kind);
            };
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

    /// Unless its section or the length of its code shows that the nearest code is of another chart.
    fn nearest(&self, spec: &AccountSpec) -> Option<Arc<Model>> {
        let code = spec.own_code().filter(|_| !spec.is_of_another_chart)?;
        let chart = &self.builder.chart;
        let nearest = chart.get(nearest_code::find(&self.codes, code)?)?;
        let is_alike = !self.earlier.contains(&nearest.id)
            || nearest_code::fits(chart, nearest, code, self.takes_lines);
        let is_in_section = spec
            .section
            .is_none_or(|section| section == nearest.classification);
        (is_alike && is_in_section).then(|| Arc::clone(nearest))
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
        let mut currency = spec.currency.as_str();
        let can_be_held = matches!(
            kind.classification,
            Some(Classification::Assets | Classification::Liabilities)
        );
        let is_money = kind.role == Some(AccountRole::Cash)
            || kind.cash_flow_class == Some(CashFlowClass::Financing);
        if can_be_held && !needs_partner(kind.role) && !spec.currency_of_lines.is_empty() {
            let choice = match is_money {
                true => "Cash and loans held to the one currency of their lines",
                false => {
                    "Accounts of one foreign currency that are not held to it, and so are never revalued"
                }
            };
            self.report.note(
                choice,
                format!("{}: {}", spec.label(), spec.currency_of_lines),
            );
            currency = if is_money {
                &spec.currency_of_lines
            } else {
                currency
            };
        }
        let account = self.builder.add(Fields {
            currency: given(if can_be_held { currency } else { "" }),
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
