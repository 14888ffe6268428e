//! The company, its settings and its default accounts.

use async_graphql::MaybeUndefined;
use entity::{company, default_account};
use values::id::AccountId;

use super::prelude::*;
use crate::books::company::defaults::{self, Defaults};
use crate::books::company::settings;
use crate::books::foundation::{own_currency, today};
use crate::books::journal::chain::Head;

enumeration! {
    /// Where tax is rounded on a document with several lines.
    TaxRounding = company::TaxRounding {
        /// Once for each rate, then spread over the lines, as EN 16931 does. The default.
        PerDocument,
        /// On each line.
        PerLine,
    }
}

enumeration! {
    /// What a default account is used for.
    AccountPurpose = default_account::AccountPurpose {
        /// Cash on hand.
        Cash,
        /// Cash at the bank.
        Bank,
        /// What customers owe.
        Receivable,
        /// What is owed to suppliers.
        Payable,
        /// Revenue.
        Revenue,
        /// Expenses.
        Expense,
        /// Tax collected on sales.
        TaxPayable,
        /// Tax paid on purchases.
        TaxRecoverable,
        /// Revenue earned before it is billed.
        AccruedRevenue,
        /// Revenue billed before it is earned.
        UnearnedRevenue,
        /// The profit of closed years.
        RetainedEarnings,
        /// Gains on foreign currency.
        ExchangeGain,
        /// Losses on foreign currency.
        ExchangeLoss,
        /// Remainders that are written off.
        WriteOff,
        /// The fees of payments.
        BankFees,
        /// Tax that customers withhold from what they pay.
        WithholdingReceivable,
        /// Tax that the company withholds from what it pays.
        WithholdingPayable,
    }
}

/// A company, with books of its own.
#[Object(name = "Company")]
impl Stored<company::Model> {
    /// An opaque id, unique across all types.
    pub async fn id(&self) -> ID {
        self.0.global_id().into()
    }

    #[graphql(flatten)]
    async fn names(&self) -> Names<'_> {
        Names(&self.0.name, &self.0.name_ar)
    }

    /// The ISO 4217 code of the currency that its books are kept in.
    async fn currency(&self) -> &str {
        &self.0.currency
    }

    /// How many decimals its amounts have: 3 for KWD.
    async fn currency_decimals(&self) -> Result<i32> {
        Ok(to_int(own_currency(&self.0)?.scale))
    }

    /// The IANA time zone that decides what day it is.
    async fn time_zone(&self) -> &str {
        &self.0.time_zone
    }

    /// The date in that time zone.
    async fn today(&self, ctx: &Context<'_>) -> Result<Date> {
        today(&self.0, (ctx.scope().books.clock)()).map(Date)
    }

    /// The month in which its fiscal year starts, from 1 to 12.
    async fn fiscal_year_start_month(&self) -> i32 {
        to_int(self.0.fiscal_year_start_month)
    }

    /// Its number with the tax authority.
    async fn tax_number(&self) -> Option<&str> {
        self.0.tax_number.as_deref()
    }

    /// Its address.
    async fn address(&self) -> Option<&str> {
        self.0.address.as_deref()
    }

    /// Where tax is rounded on a document with several lines.
    async fn tax_rounding(&self) -> TaxRounding {
        self.0.tax_rounding.into()
    }

    /// Whether an invoice must be approved before it is posted.
    async fn requires_invoice_approval(&self) -> bool {
        self.0.requires_invoice_approval
    }

    /// Nothing can be posted on or before this date.
    async fn locked_through(&self) -> Option<Date> {
        self.0.locked_through.map(Date)
    }

    /// The last day of its last closed fiscal year.
    async fn closed_through(&self) -> Option<Date> {
        self.0.closed_through.map(Date)
    }

    /// The head of the hash chain over its posted entries, to keep elsewhere and give to `mizan verify`.
    /// Null until it has posted.
    async fn journal_head(&self, ctx: &Context<'_>) -> Maybe<String> {
        let head = Some(Head::of(&self.0))
            .filter(|head| head.length > 0)
            .map(|head| head.to_string());
        ctx.caller()
            .actor
            .require_company()
            .map(|()| head)
            .transpose()
    }

    /// The account for each purpose, used when nothing names another.
    async fn default_accounts(&self, ctx: &Context<'_>) -> Result<List<DefaultAccount>> {
        let defaults = ctx.load::<DefaultAccounts>(()).await?;
        Ok(defaults
            .all()
            .map(|(purpose, account)| DefaultAccount(purpose.into(), account))
            .collect())
    }

    #[graphql(flatten)]
    async fn stamps(&self) -> Stamps {
        Stamps(Ok((self.0.created_at, self.0.updated_at)))
    }
}

pub struct DefaultAccount(AccountPurpose, Option<AccountId>);

/// The account that a company uses for a purpose.
#[Object]
impl DefaultAccount {
    /// What it is used for.
    async fn purpose(&self) -> AccountPurpose {
        self.0
    }

    /// Null when none is set. A document that needs it is then refused.
    async fn account(&self, ctx: &Context<'_>) -> Maybe<Account> {
        ctx.optional(self.1).await
    }
}

struct DefaultAccounts;

impl Lookup for DefaultAccounts {
    type Key = ();
    type Found = std::sync::Arc<Defaults>;

    async fn fetch(snapshot: &Snapshot, _: &[()]) -> Result<Vec<Self::Found>> {
        Ok(vec![Defaults::view(snapshot).await?.into()])
    }
}

input! {
    /// The account to use for a purpose.
    DefaultAccountInput = defaults::DefaultAccountChoice {
        /// What it is used for.
        purpose: AccountPurpose,
        /// A detail account that suits the purpose. With none, the default is cleared.
        account_id: Option<ID>,
    }
}

input! {
    /// Changes to the company. An omitted field is kept, and null clears it.
    CompanyUpdateInput = settings::Fields {
        /// The name in English.
        name: MaybeUndefined<String>,
        /// The name in Arabic.
        name_ar: MaybeUndefined<String>,
        /// An ISO 4217 code. It can change only while there are no entries, documents or rates.
        currency: MaybeUndefined<String>,
        /// An IANA time zone, such as `Asia/Kuwait`.
        time_zone: MaybeUndefined<String>,
        /// The month in which the fiscal year starts, from 1 to 12.
        fiscal_year_start_month: MaybeUndefined<i32>,
        /// Its number with the tax authority.
        tax_number: MaybeUndefined<String>,
        /// Its address.
        address: MaybeUndefined<String>,
        /// Where tax is rounded on a document with several lines.
        tax_rounding: MaybeUndefined<TaxRounding>,
        /// Whether an invoice must be approved before it is posted.
        requires_invoice_approval: MaybeUndefined<bool>,
        /// The defaults to change. The others are kept.
        default_accounts: Option<Vec<DefaultAccountInput>>,
    }
}

payload! {
    /// The result of a change to the company.
    CompanyPayload { company: Company }
}

#[derive(Default)]
pub struct CompanyQuery;

#[Object]
impl CompanyQuery {
    /// The token's company. Needs `accounting.company.view`.
    async fn company(&self, ctx: &Context<'_>) -> Result<Company> {
        Ok(settings::view(&*ctx.snapshot().await?)?.into())
    }
}

#[derive(Default)]
pub struct CompanyMutation;

#[Object]
impl CompanyMutation {
    /// Changes the company's names, settings or default accounts. Posts nothing.
    /// Needs `accounting.company.update`.
    async fn company_update(
        &self,
        ctx: &Context<'_>,
        input: CompanyUpdateInput,
    ) -> Mutated<CompanyPayload> {
        ctx.mutate(|write| settings::update(write, input.into_books()))
            .await
    }
}
