//! The conditions that the filters of many lists share.

use chrono::NaiveDate;
use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, Condition};
use values::calendar::DateRange;
use values::currency::Currency;
use values::global_id::GivenId;
use values::id::RecordId;
use values::text;

use crate::books::foundation::{Error, Record, Result, Snapshot};
use crate::store::{column, contains_words};

const MAX_SEARCH_LENGTH: usize = 200;

/// The words of a search. With none, everything matches.
pub fn search_words(search: Option<&str>) -> Result<Vec<String>> {
    let search = search.unwrap_or_default();
    // Folding can spell one character out as several words.
    if text::fold(search).chars().count() > MAX_SEARCH_LENGTH {
        let message = format!("A search holds at most {MAX_SEARCH_LENGTH} characters.");
        return Err(Error::LimitExceeded(message));
    }
    Ok(text::search_words(search))
}

/// The rows whose `search_text` holds every word.
pub fn matching<M: Record>(search: Option<&str>) -> Result<Condition> {
    Ok(contains_words(
        column::<M>("search_text"),
        &search_words(search)?,
    ))
}

/// A range that a query asks for.
pub fn date_range(from: Option<NaiveDate>, to: Option<NaiveDate>) -> Result<DateRange> {
    match (from, to) {
        (Some(from), Some(to)) if from > to => Err(Error::BadInput(format!(
            "The range starts on {from}, after it ends on {to}."
        ))),
        _ => Ok(DateRange { from, to }),
    }
}

/// The rows whose `date` is in the range.
pub fn dated<M: Record>(range: DateRange) -> Condition {
    Condition::all()
        .add_option(range.from.map(|from| column::<M>("date").gte(from)))
        .add_option(range.to.map(|to| column::<M>("date").lte(to)))
}

/// The rows whose `column` is one of `values`, if any are given.
pub fn among<T: Ord + Into<sea_orm::Value>>(
    column: impl ColumnTrait,
    values: Option<Vec<T>>,
) -> Condition {
    let distinct = values.map(std::collections::BTreeSet::from_iter);
    Condition::all().add_option(distinct.map(|values| column.is_in(values)))
}

/// The rows whose `column` is one of `ids`. They are written into the statement, so there may
/// be more of them than it takes parameters.
pub fn among_ids(column: impl ColumnTrait, ids: impl IntoIterator<Item = impl RecordId>) -> Expr {
    Expr::col(column.as_column_ref()).is_in(ids.into_iter().map(|id| Expr::Constant(id.into())))
}

/// The rows in which any of `columns` points to the account that is named, if one is.
pub fn names_account(
    snapshot: &Snapshot,
    columns: &[impl ColumnTrait],
    id: Option<GivenId>,
) -> Condition {
    let account = id.map(|id| Expr::val(snapshot.resolve::<entity::account::Model>(id)));
    let columns = columns
        .iter()
        .map(|column| Expr::col(column.as_column_ref()));
    Condition::all().add_option(account.map(|account| account.is_in(columns)))
}

/// The rows that meet the condition of any of the `wanted` values, such as derived statuses.
pub fn any_of<T: PartialEq>(
    wanted: &[T],
    conditions: impl IntoIterator<Item = (T, Expr)>,
) -> Condition {
    let conditions = conditions
        .into_iter()
        .filter(|(value, _)| wanted.contains(value));
    conditions.fold(Condition::any(), |any, (_, condition)| any.add(condition))
}

/// The currency that a query names.
pub fn currency(code: &str) -> Result<Currency> {
    Currency::parse(code)
        .ok_or_else(|| Error::BadInput("`currency` is an ISO 4217 code, such as USD.".to_owned()))
}
