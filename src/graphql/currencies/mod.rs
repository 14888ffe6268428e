//! Exchange rates, revaluation, and the fields that show a currency.

mod fields;
mod rates;
mod revaluation;

use async_graphql::MergedObject;
pub use fields::{Denomination, ForeignAmount, OwnAmount, code};

#[derive(Default, MergedObject)]
pub struct CurrencyQuery(rates::RateQuery, revaluation::RevaluationQuery);

#[derive(Default, MergedObject)]
pub struct CurrencyMutation(rates::RateMutation, revaluation::RevaluationMutation);
