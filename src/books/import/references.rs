//! Finds the partners, branches or cost centers that a file names, and makes those that are missing.

use std::collections::HashMap;

use super::Report;
use crate::books::foundation::references::{self, Details, Fields, Reference};
use crate::books::foundation::{Action, Code, Error, Record, Result, Transaction};

type IdOf<D> = <<D as Details>::Record as Record>::Id;

pub(super) struct ReferenceIndex<'a, D: Details> {
    transaction: &'a Transaction,
    /// What the report calls them.
    kind: &'static str,
    by_code: HashMap<String, IdOf<D>>,
    /// By either name in lower case, each with whether it has a code.
    by_name: HashMap<String, Vec<(IdOf<D>, bool)>>,
    added: Vec<D::Record>,
}

impl<'a, D: Details + Default> ReferenceIndex<'a, D> {
    pub async fn load(transaction: &'a Transaction, kind: &'static str) -> Result<Self> {
        let mut known = Self {
            transaction,
            kind,
            by_code: HashMap::new(),
            by_name: HashMap::new(),
            added: Vec::new(),
        };
        transaction
            .session
            .all(transaction.select::<D::Record>())
            .await?
            .iter()
            .for_each(|record| known.index(record));
        Ok(known)
    }

    fn index(&mut self, record: &D::Record) {
        self.by_code
            .extend(record.code().map(|code| (code.to_owned(), record.id())));
        for name in std::iter::once(record.name()).chain(record.name_ar().as_deref()) {
            let named = self.by_name.entry(name.to_lowercase()).or_default();
            named.push((record.id(), record.code().is_some()));
            named.dedup();
        }
    }

    pub fn has_code(&self, code: &str) -> bool {
        self.by_code.contains_key(code)
    }

    /// By its code, or else by a name that may itself be a code. One with another code is another record.
    pub fn candidates(&self, code: &str, name: &str) -> impl Iterator<Item = IdOf<D>> {
        let coded = self
            .by_code
            .get(if code.is_empty() { name } else { code })
            .copied();
        let named = coded
            .is_none()
            .then(|| self.by_name.get(&name.to_lowercase()));
        let named = named.flatten().into_iter().flatten();
        let named = named.filter(|(_, has_code)| code.is_empty() || !has_code);
        coded.into_iter().chain(named.map(|(record, _)| *record))
    }

    fn find(&self, code: &str, name: &str) -> Result<Option<IdOf<D>>> {
        let mut candidates = self.candidates(code, name);
        match (candidates.next(), candidates.next()) {
            (_, Some(_)) => Err(Error::refused(
                Code::Invalid,
                "",
                format!("several {} have this name; use a code", self.kind),
            )),
            (only, None) => Ok(only),
        }
    }

    /// None when both are blank.
    pub async fn find_or_add(
        &mut self,
        code: &str,
        name: &str,
        report: &mut Report,
    ) -> Result<Option<IdOf<D>>> {
        let name = if name.is_empty() { code } else { name };
        match self.find(code, name)? {
            None if !name.is_empty() => self
                .add(
                    Fields {
                        code: code.into(),
                        name: name.into(),
                        ..Fields::default()
                    },
                    report,
                )
                .await
                .map(Some),
            found => Ok(found),
        }
    }

    pub async fn add(&mut self, fields: Fields<D>, report: &mut Report) -> Result<IdOf<D>> {
        self.transaction
            .actor
            .require(D::Record::AREA, Action::Create)?;
        let record = references::build(self.transaction, fields).await?;
        let id = record.id();
        report.create(self.kind, record.name().to_owned());
        self.index(&record);
        self.added.push(record);
        Ok(id)
    }

    /// Stores those that were made since the last time.
    pub async fn save(&mut self) -> Result<()> {
        self.transaction
            .insert_all(&std::mem::take(&mut self.added))
            .await
    }
}
