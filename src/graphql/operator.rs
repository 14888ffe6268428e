//! What an operator's token may do: create and list companies.

use super::company::CompanyPayload;
use super::prelude::*;
use crate::books::company::settings;
use crate::books::setup;

enumeration! {
    /// The accounts that a company starts with.
    StartingChart = setup::StartingChart {
        /// A small chart in English and Arabic, with the company's default accounts set.
        Default,
        /// No accounts, as for an import.
        Empty,
    }
}

input! {
    /// Conditions on companies.
    CompanyFilter = setup::Filter {
        /// Words in either name.
        search: Option<String>,
    }
}

/// A new company. Its own token changes the other settings.
#[derive(async_graphql::InputObject)]
pub struct CompanyCreateInput {
    /// The name in English.
    name: String,
    /// The name in Arabic.
    name_ar: Option<String>,
    /// The ISO 4217 code of the currency that its books are kept in.
    currency: String,
    /// An IANA time zone, such as `Asia/Kuwait`. With none, UTC.
    time_zone: Option<String>,
    /// The month in which the fiscal year starts, from 1 to 12. With none, January.
    fiscal_year_start_month: Option<i32>,
    /// With none, `DEFAULT`.
    chart: Option<StartingChart>,
}

#[derive(Default)]
pub struct OperatorQuery;

#[Object]
impl OperatorQuery {
    /// Every company, oldest first. Needs an operator's token.
    async fn companies(
        &self,
        ctx: &Context<'_>,
        filter: Option<CompanyFilter>,
    ) -> Result<Connection<Company>> {
        let books = &ctx.scope().books;
        let actor = &ctx.caller().actor;
        Ok(setup::list(books, actor, or_default(filter), &ctx.page()?)
            .await?
            .into())
    }
}

#[derive(Default)]
pub struct OperatorMutation;

#[Object]
impl OperatorMutation {
    /// Creates a company. Posts nothing. Needs an operator's token.
    async fn company_create(
        &self,
        ctx: &Context<'_>,
        input: CompanyCreateInput,
    ) -> Mutated<CompanyPayload> {
        let fields = settings::Fields {
            name: Some(input.name).into(),
            name_ar: input.name_ar.into(),
            currency: Some(input.currency).into(),
            time_zone: input.time_zone.into(),
            fiscal_year_start_month: input.fiscal_year_start_month.into(),
            ..settings::Fields::default()
        };
        ctx.mutate(|write| setup::create(write, fields, or_default(input.chart)))
            .await
    }
}
