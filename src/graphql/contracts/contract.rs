//! A contract, its lines and its pauses.

use std::sync::Arc;

use entity::{contract, contract_line, invoice};
use values::calendar::LAST_DATE;
use values::id::ContractId;
use values::measure;

use crate::books::{contracts, invoices};
use crate::graphql::prelude::*;
use crate::graphql::recognition::RecognitionPlan;
use crate::graphql::runtime::pages;
use crate::store::page::{Page, PageRequest};

enumeration! {
    /// How often a contract is billed.
    BillingCycle = contract::BillingCycle {
        /// Every month.
        Monthly,
        /// Every three months.
        Quarterly,
        /// Every six months.
        HalfYearly,
        /// Every twelve months.
        Yearly,
    }
}

enumeration! {
    /// Where a contract stands today.
    ContractStatus = contracts::Status {
        /// It runs, or is yet to start.
        Active,
        /// A period that started today would not be billed.
        Paused,
        /// Its last day is past. Periods up to that day are still billed.
        Ended,
    }
}

/// A standing agreement to bill a customer every cycle, in advance.
#[Object(name = "Contract")]
impl Stored<contract::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    #[graphql(flatten)]
    async fn names(&self) -> Names<'_> {
        Names(&self.0.name, &self.0.name_ar)
    }

    /// The customer.
    async fn partner(&self, ctx: &Context<'_>) -> Result<Partner> {
        ctx.one(self.0.partner_id).await
    }

    /// Where it stands today.
    async fn status(&self, ctx: &Context<'_>) -> Result<ContractStatus> {
        let today = ctx.snapshot().await?.today;
        Ok(ctx.load::<Whole>(self.0.id).await?.status(today).into())
    }

    /// Rises with each change to its terms. Pass it as `expectedVersion`.
    async fn version(&self) -> i32 {
        to_int(self.0.version)
    }

    /// How often it is billed.
    async fn cycle(&self) -> BillingCycle {
        self.0.cycle.into()
    }

    /// Its first day, from which its periods are counted.
    async fn start_date(&self) -> Date {
        Date(self.0.start_date)
    }

    /// Its last day, if it has one.
    async fn end_date(&self) -> Option<Date> {
        self.0.end_date.map(Date)
    }

    /// The last day of the last period that was billed.
    async fn billed_through(&self) -> Option<Date> {
        self.0.billed_through.map(Date)
    }

    /// The first day of the next period to bill. Null when there is none.
    async fn next_billing_date(&self, ctx: &Context<'_>) -> Maybe<Date> {
        let next = |contract: Arc<contracts::Contract>| {
            contract
                .unbilled_periods()
                .next()
                .map(|period| Date(period.dates.from))
        };
        ctx.load::<Whole>(self.0.id).await.map(next).transpose()
    }

    /// What it bills for a whole period.
    async fn lines(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The first day of that period. With none, the next to bill.")] on: Option<
            Date,
        >,
    ) -> Result<List<ContractLine>> {
        let contract = ctx.load::<Whole>(self.0.id).await?;
        let next = || {
            contract
                .unbilled_periods()
                .next()
                .map_or(LAST_DATE, |period| period.dates.from)
        };
        Ok(contract
            .lines_on(on.into_books().unwrap_or_else(next))
            .map(|line| line.clone().into())
            .collect())
    }

    /// The dates from which it has new lines, in order.
    async fn repricing_dates(&self, ctx: &Context<'_>) -> Result<Vec<Date>> {
        let mut dates: Vec<_> = ctx
            .load::<Whole>(self.0.id)
            .await?
            .lines
            .iter()
            .filter_map(|line| line.effective_from)
            .collect();
        dates.dedup();
        Ok(dates.into_iter().map(Date).collect())
    }

    /// Its pauses, in order.
    async fn pauses(&self, ctx: &Context<'_>) -> Result<List<ContractPause>> {
        let contract = ctx.load::<Whole>(self.0.id).await?;
        Ok(contract
            .pauses
            .iter()
            .map(|pause| ContractPause {
                from: Date(pause.starts_on),
                resumed_from: pause.resumes_on.map(Date),
            })
            .collect())
    }

    /// The invoices that it has made, latest first. Needs `accounting.invoices.view`.
    async fn invoices(&self, ctx: &Context<'_>) -> Result<Connection<Invoice>> {
        Ok(ctx
            .load::<InvoicesOf>((ctx.page()?, self.0.id))
            .await?
            .into())
    }

    /// Whether a billing run posts its invoices, or leaves them as drafts.
    async fn posts_invoices(&self) -> bool {
        self.0.posts_invoices
    }

    /// Whether its prices include tax.
    async fn prices_include_tax(&self) -> bool {
        self.0.prices_include_tax
    }

    /// The customer's reference, which its invoices repeat.
    async fn reference(&self) -> Option<&str> {
        self.0.reference.as_deref()
    }

    /// Remarks.
    async fn notes(&self) -> Option<&str> {
        self.0.notes.as_deref()
    }

    /// The stream of income that it belongs to.
    async fn income_source(&self, ctx: &Context<'_>) -> Maybe<IncomeSource> {
        ctx.optional(self.0.income_source_id).await
    }

    /// The terms of its invoices, in place of the partner's.
    async fn payment_term(&self, ctx: &Context<'_>) -> Maybe<PaymentTerm> {
        ctx.optional(self.0.payment_term_id).await
    }

    /// The branch of its invoices.
    async fn branch(&self, ctx: &Context<'_>) -> Maybe<Branch> {
        ctx.optional(self.0.branch_id).await
    }

    /// The cost center of its invoices.
    async fn cost_center(&self, ctx: &Context<'_>) -> Maybe<CostCenter> {
        ctx.optional(self.0.cost_center_id).await
    }

    /// Who created it.
    async fn created_by(&self, ctx: &Context<'_>) -> Result<User> {
        ctx.one(self.0.created_by).await
    }

    #[graphql(flatten)]
    async fn stamps(&self) -> Stamps {
        Stamps(Ok((self.0.created_at, self.0.updated_at)))
    }

    /// When it was deleted. Only the audit log leads to a deleted contract.
    async fn deleted_at(&self) -> Option<DateTime> {
        self.0.deleted_at.map(DateTime)
    }
}

/// A time in which no period that starts is billed.
#[derive(SimpleObject)]
pub struct ContractPause {
    /// Its first day.
    from: Date,
    /// The day after its last. Null until the contract is resumed.
    resumed_from: Option<Date>,
}

/// What a contract bills for one whole period.
#[Object(name = "ContractLine")]
impl Stored<contract_line::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    /// The date of the repricing that it belongs to. Null for the first lines.
    async fn effective_from(&self) -> Option<Date> {
        self.0.effective_from.map(Date)
    }

    /// The product or service.
    async fn product(&self, ctx: &Context<'_>) -> Maybe<Product> {
        ctx.optional(self.0.product_id).await
    }

    /// The kind of charge.
    async fn pay_code(&self, ctx: &Context<'_>) -> Maybe<PayCode> {
        ctx.optional(self.0.pay_code_id).await
    }

    /// What it is.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// How many.
    async fn quantity(&self) -> Decimal {
        Decimal(measure::read(&self.0.quantity, 0))
    }

    /// The price of one for a whole period, with at least the currency's decimals.
    async fn unit_price(&self, ctx: &Context<'_>) -> Result<Decimal> {
        Ok(Decimal(measure::read(
            &self.0.unit_price,
            ctx.snapshot().await?.currency.scale,
        )))
    }

    /// Its discount, as a percentage.
    async fn discount_percent(&self) -> Option<Decimal> {
        self.0.discount_percent.map(Decimal::percent)
    }

    /// Its tax, at the rate that stands when it is billed.
    async fn tax_rate(&self, ctx: &Context<'_>) -> Maybe<TaxRate> {
        ctx.optional(self.0.tax_rate_id).await
    }

    /// The account that it names itself.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.0.account_id).await
    }

    /// How it is earned over each period. Null means when it is posted.
    async fn recognition(&self) -> Option<RecognitionPlan> {
        RecognitionPlan::read(&self.0.recognition)
    }
}

struct Whole;

impl Lookup for Whole {
    type Key = ContractId;
    type Found = Arc<contracts::Contract>;

    async fn fetch(snapshot: &Snapshot, ids: &[ContractId]) -> Result<Vec<Self::Found>> {
        Ok(contracts::Contract::load_all(snapshot, ids)
            .await?
            .into_iter()
            .map(Arc::new)
            .collect())
    }
}

struct InvoicesOf;

impl Lookup for InvoicesOf {
    type Key = (PageRequest, ContractId);
    type Found = Page<invoice::Model>;

    async fn fetch(snapshot: &Snapshot, keys: &[Self::Key]) -> Result<Vec<Self::Found>> {
        pages(keys, |request, contracts| async move {
            invoices::of_contracts(snapshot, &contracts, &request).await
        })
        .await
    }
}
