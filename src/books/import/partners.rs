//! Finds the partners that a file names, by code or either name, and makes those that are missing.

use std::collections::HashMap;

use entity::partner::Model;

use super::Report;
use crate::books::foundation::references::{self, Fields};
use crate::books::foundation::{Action, Area, Code, Error, Result, Writer};
use crate::books::partners::Details;

pub struct Partners<'a> {
    books: &'a Writer,
    by_code: HashMap<String, i64>,
    by_lower_name: HashMap<String, Vec<i64>>,
    added: Vec<Model>,
}

impl<'a> Partners<'a> {
    pub async fn load(books: &'a Writer) -> Result<Self> {
        let mut partners = Self {
            books,
            by_code: HashMap::new(),
            by_lower_name: HashMap::new(),
            added: Vec::new(),
        };
        for partner in books.session.all(books.select::<Model>()).await? {
            partners
                .by_code
                .extend(partner.code.map(|code| (code, partner.id)));
            for name in std::iter::once(partner.name).chain(partner.name_ar) {
                let named = partners
                    .by_lower_name
                    .entry(name.to_lowercase())
                    .or_default();
                if !named.contains(&partner.id) {
                    named.push(partner.id);
                }
            }
        }
        Ok(partners)
    }

    pub async fn find(&mut self, name: &str, report: &mut Report) -> Result<i64> {
        if let Some(&partner) = self.by_code.get(name) {
            return Ok(partner);
        }
        let named = self.by_lower_name.entry(name.to_lowercase()).or_default();
        if named.is_empty() {
            self.books.actor.require(Area::Partners, Action::Create)?;
            let fields = Fields::<Details> {
                name: name.into(),
                ..Fields::default()
            };
            let partner = references::build(self.books, fields).await?;
            named.push(partner.id);
            report.new_partners.push(partner.name.clone());
            self.added.push(partner);
        }
        match named[..] {
            [partner] => Ok(partner),
            _ => Err(Error::refused(
                Code::Invalid,
                "",
                format!("several partners are named \"{name}\"; use a code"),
            )),
        }
    }

    /// Stores the partners that were made since the last time.
    pub async fn save(&mut self) -> Result<()> {
        self.books
            .insert_all(&std::mem::take(&mut self.added))
            .await
    }
}
