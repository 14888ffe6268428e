//! The chart as a flat list: depth first, with siblings in the natural order of their codes.

use std::sync::Arc;

use entity::account::{AccountRole, AccountStatus, AccountType, Classification, Column, Model};
use sea_orm::ColumnTrait;
use values::global_id::GivenId;
use values::id::AccountId;
use values::text;

use super::{Chart, Statement, statement_of};
use crate::books::foundation::{Area, Result, Snapshot, filters};
use crate::store::page::{Key, KeyPart, Page, PageRequest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Root,
    SubAccount,
}

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub code: Option<String>,
    pub name: Option<String>,
    pub description: Option<String>,
    pub classification: Option<Vec<Classification>>,
    pub account_type: Option<AccountType>,
    pub status: Option<Vec<AccountStatus>>,
    pub role: Option<Vec<AccountRole>>,
    pub kind: Option<Statement>,
    pub scope: Option<Scope>,
    pub parent_id: Option<GivenId>,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    request: &PageRequest,
) -> Result<Page<Arc<Model>>> {
    let chart = Chart::view(snapshot).await?;
    let words = |search: &Option<String>| filters::search_words(search.as_deref());
    let search = words(&filter.search)?;
    let code = words(&filter.code)?;
    let name = words(&filter.name)?;
    let description = words(&filter.description)?;
    let parent = filter.parent_id.map(|id| snapshot.resolve::<Model>(id));
    let is_wanted = |account: &&Arc<Model>| {
        let own_code = Some(account.code.as_str());
        let english = Some(account.name.as_str());
        let arabic = account.name_ar.as_deref();
        filter
            .classification
            .as_ref()
            .is_none_or(|any| any.contains(&account.classification))
            && filter
                .account_type
                .is_none_or(|wanted| wanted == account.account_type)
            && filter
                .status
                .as_ref()
                .is_none_or(|any| any.contains(&account.status))
            && filter
                .role
                .as_ref()
                .is_none_or(|any| account.role.is_some_and(|role| any.contains(&role)))
            && filter
                .kind
                .is_none_or(|wanted| wanted == statement_of(account.classification))
            && filter
                .scope
                .is_none_or(|scope| (scope == Scope::Root) == account.parent_id.is_none())
            && parent.is_none_or(|parent| account.parent_id == Some(parent))
            && holds(&[own_code, english, arabic], &search)
            && holds(&[own_code], &code)
            && holds(&[english, arabic], &name)
            && holds(
                &[
                    account.description.as_deref(),
                    account.description_ar.as_deref(),
                ],
                &description,
            )
    };
    let wanted = chart.below(None).into_iter().filter(is_wanted);
    let keyed = wanted
        .map(|account| (tree_key(&chart, account.id), Arc::clone(account)))
        .collect();
    Ok(snapshot.session.page_of("account", keyed, request)?)
}

pub async fn by_code(snapshot: &Snapshot, code: &str) -> Result<Option<Model>> {
    snapshot.require_view(Area::Accounts)?;
    if code.contains('\0') {
        return Ok(None);
    }
    snapshot.first(Column::Code.eq(code.trim())).await
}

fn holds(fields: &[Option<&str>], words: &[String]) -> bool {
    words.is_empty() || {
        let searchable = text::searchable(fields.iter().copied());
        words.iter().all(|word| searchable.contains(word))
    }
}

/// The sibling keys from the root down, which sort as the tree does.
fn tree_key(chart: &Chart, account: AccountId) -> Key {
    let lineage: Vec<_> = chart
        .lineage(account)
        .map(|account| Chart::sibling_key(account))
        .collect();
    lineage
        .into_iter()
        .rev()
        .flat_map(|(code, id)| [KeyPart::Text(code), KeyPart::id(id)])
        .collect()
}

/// Such as `Expenses:Office:Rent`.
pub fn path(chart: &Chart, account: AccountId) -> String {
    let mut names: Vec<&str> = chart
        .lineage(account)
        .map(|account| account.name.as_str())
        .collect();
    names.reverse();
    names.join(":")
}
