//! Which account each part of an invoice posts to.

use std::collections::HashMap;

use entity::category::{self, CategoryKind};
use entity::default_account::AccountPurpose;
use entity::{income_source, invoice, invoice_line, partner, pay_code, product, tax_rate};
use values::id::{PayCodeId, ProductId, TaxRateId};

use super::Document;
use super::deferrals::{self, Deferral};
use super::document::side_of;
use super::fields::is_cash;
use crate::books::catalog::categories;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::tree::Tree;
use crate::books::foundation::{Form, Problem, Result, Snapshot};
use crate::books::journal::Side;

/// The accounts of a document. One that nothing is posted to may be missing.
#[derive(Default)]
pub(super) struct Accounts {
    /// The partner's, or for a cash sale the cash account.
    pub total: Option<PostingAccount>,
    /// Whether a credit's total goes where its invoice posted nothing.
    pub is_total_new: bool,
    /// For each line, the accounts of its net and of its tax.
    pub lines: Vec<(Option<PostingAccount>, Option<PostingAccount>)>,
    /// By the index of their lines.
    pub deferrals: HashMap<usize, Deferral>,
}

pub(super) async fn choose(snapshot: &Snapshot, document: &Document) -> Result<Accounts> {
    let settings = Settings::load(snapshot, document).await?;
    let mut form = Form::default();
    let mut accounts = Accounts::default();
    if !super::total(&document.header).is_zero() {
        accounts.total = form.accept(settings.total());
    }
    for (index, line) in document.lines.iter().enumerate() {
        let mut part = Form::default();

        let net = (!line.net.is_zero())
            .then(|| part.accept(settings.net(line)))
            .flatten();
        let tax = (!line.tax.is_zero())
            .then(|| part.accept(settings.tax(line)))
            .flatten();
        accounts.lines.push((net, tax));
        form.add_within(&format!("lines.{index}"), part);
    }
    accounts.deferrals = deferrals::choose(
        snapshot,
        document,
        &accounts.lines,
        &settings.defaults,
        &mut form,
    )
    .await?;
    // What is dropped of an accrual comes off the account that earned it.
    for (index, deferral) in &accounts.deferrals {
        if let Some(accrual) = deferral
            .accrual()
            .filter(|_| deferral.amount > document.lines[*index].booked_net)
        {
            accounts.lines[*index].0 = accrual.revenue_account_id.map(PostingAccount::named);
        }
    }
    form.finish().map(|()| accounts)
}

/// The account that the settings give a document's total.
pub(super) async fn of_total(snapshot: &Snapshot, document: &Document) -> Result<PostingAccount> {
    Ok(Settings::load(snapshot, document).await?.total()?)
}

struct Settings<'a> {
    header: &'a invoice::Model,
    is_sale: bool,
    defaults: Defaults,
    categories: Tree<category::Model>,
    products: HashMap<ProductId, product::Model>,
    pay_codes: HashMap<PayCodeId, pay_code::Model>,
    tax_rates: HashMap<TaxRateId, tax_rate::Model>,
    source: Option<income_source::Model>,
    partner: Option<partner::Model>,
}

type Decision = std::result::Result<PostingAccount, Problem>;

impl<'a> Settings<'a> {
    async fn load(snapshot: &Snapshot, Document { header, lines }: &'a Document) -> Result<Self> {
        Ok(Self {
            header,
            is_sale: side_of(header.kind) == Side::Receivable,
            defaults: Defaults::load(snapshot).await?,
            categories: Tree::load(snapshot).await?,
            products: snapshot
                .by_id(lines.iter().filter_map(|line| line.product_id))
                .await?,
            pay_codes: snapshot
                .by_id(lines.iter().filter_map(|line| line.pay_code_id))
                .await?,
            tax_rates: snapshot
                .by_id(lines.iter().filter_map(|line| line.tax_rate_id))
                .await?,
            source: snapshot
                .by_id(header.income_source_id)
                .await?
                .into_values()
                .next(),
            partner: snapshot
                .by_id(header.partner_id)
                .await?
                .into_values()
                .next(),
        })
    }

    fn by_side<T>(&self, sale: T, purchase: T) -> T {
        if self.is_sale { sale } else { purchase }
    }

    fn product(&self, line: &invoice_line::Model) -> Option<&product::Model> {
        self.products.get(&line.product_id?)
    }

    /// The invoice's, else the partner's, else the default.
    fn total(&self) -> Decision {
        match self.partner.as_ref().filter(|_| !is_cash(self.header)) {
            Some(partner) => side_of(self.header.kind).account(
                &self.defaults,
                self.header.partner_account_id,
                partner,
            ),
            None => self.defaults.or_default(
                self.header.cash_account_id.map(PostingAccount::named),
                AccountPurpose::Cash,
                "cashAccountId",
            ),
        }
    }

    /// The line's own, else its pay code's or product's, else the nearest category's, else the
    /// invoice's, else the income source's, else the default.
    fn net(&self, line: &invoice_line::Model) -> Decision {
        let pay_code = line.pay_code_id.and_then(|code| self.pay_codes.get(&code));
        let kind = self.by_side(CategoryKind::Revenue, CategoryKind::Expense);
        let chosen = line
            .account_id
            .map(PostingAccount::named)
            .or_else(|| PostingAccount::set_on(pay_code?, |code| code.account_id))
            .or_else(|| {
                PostingAccount::set_on(self.product(line)?, |product| {
                    self.by_side(product.sales_account_id, product.purchase_account_id)
                })
            })
            .or_else(|| {
                let category =
                    categories::nearest_with_account(&self.categories, line.category_id?)?;
                PostingAccount::set_on(category, |category| {
                    category.account_id.filter(|_| category.kind == kind)
                })
            })
            .or_else(|| {
                Some(PostingAccount {
                    id: self.header.account_id?,
                    setting: Some("the invoice's accountId".to_owned()),
                })
            })
            .or_else(|| PostingAccount::set_on(self.source.as_ref()?, |source| source.account_id));
        self.defaults.or_default(
            chosen,
            self.by_side(AccountPurpose::Revenue, AccountPurpose::Expense),
            "accountId",
        )
    }

    /// The line's own, else its product's, else the rate's, else the default.
    fn tax(&self, line: &invoice_line::Model) -> Decision {
        let rate = line.tax_rate_id.and_then(|rate| self.tax_rates.get(&rate));
        let chosen = line
            .tax_account_id
            .map(PostingAccount::named)
            .or_else(|| {
                PostingAccount::set_on(self.product(line)?, |product| {
                    self.by_side(
                        product.sales_tax_account_id,
                        product.purchase_tax_account_id,
                    )
                })
            })
            .or_else(|| {
                PostingAccount::set_on(rate?, |rate| {
                    self.by_side(rate.payable_account_id, rate.recoverable_account_id)
                })
            });
        self.defaults.or_default(
            chosen,
            self.by_side(AccountPurpose::TaxPayable, AccountPurpose::TaxRecoverable),
            "taxAccountId",
        )
    }
}
