//! What a revenue posts. The preview and the approval share it.

use entity::default_account::AccountPurpose;
use entity::journal_entry::{self, EntryOrigin};
use entity::journal_line::TaxRole;
use entity::revenue::{Model, RevenueStatus};
use entity::{category, income_source, journal_line, tax_rate};
use values::global_id::{GivenId, Kind};
use values::id::RecordId;

use super::{Fields, schedule, total};
use crate::books::catalog::categories;
use crate::books::company::defaults::{Defaults, PostingAccount};
use crate::books::foundation::tree::Tree;
use crate::books::foundation::{Action, Area, Form, Result, Snapshot, life_cycle};
use crate::books::journal::{self, Checked, PlannedLine};
use crate::books::recognition::{self, Schedule};

/// A revenue, with the lines that approving it would post.
pub struct Preview {
    pub revenue: Model,
    pub lines: Vec<journal_line::Model>,
}

pub async fn preview_new(snapshot: &Snapshot, fields: Fields) -> Result<Preview> {
    snapshot.actor.require(Area::Revenues, Action::Create)?;
    let mut revenue = Model::default();
    let mut form = Form::default();
    fields.apply(snapshot, &mut revenue, &mut form).await?;
    form.finish()?;
    preview(snapshot, revenue).await
}

pub async fn preview_draft(snapshot: &Snapshot, id: GivenId) -> Result<Preview> {
    snapshot.require_view(Area::Revenues)?;
    preview(
        snapshot,
        life_cycle::open_in_status(snapshot, id, &[RevenueStatus::Draft], None).await?,
    )
    .await
}

async fn preview(snapshot: &Snapshot, revenue: Model) -> Result<Preview> {
    Ok(Preview {
        lines: entry(snapshot, &revenue).await?.0.into_entry().lines,
        revenue,
    })
}

/// The checked entry, and the schedule that posting it starts.
pub(super) async fn entry(
    snapshot: &Snapshot,
    revenue: &Model,
) -> Result<(Checked, Option<Schedule>)> {
    let header = journal_entry::Model {
        date: revenue.date,
        description: revenue.description.clone(),
        description_ar: revenue.description_ar.clone(),
        reference: Some(revenue.document_number.clone()),
        origin: EntryOrigin::Revenue,
        source_kind: Some(Kind::Revenue.name().to_owned()),
        source_id: Some(revenue.id.any()),
        currency: revenue.currency.clone(),
        exchange_rate: revenue.exchange_rate,
        ..journal_entry::Model::default()
    };
    let defaults = Defaults::load(snapshot).await?;
    let (earned, tax) = accounts(snapshot, revenue, &defaults).await?;
    let mut credit = PlannedLine::new(&earned, -revenue.booked_amount, "categoryId")
        .described("Revenue")
        .sold_as(revenue.income_source_id, None, Some(revenue.category_id));
    let mut schedule = schedule::to_start(snapshot, revenue, &defaults).await?;
    if let Some(Schedule { header, .. }) = &mut schedule {
        header.revenue_account_id = Some(earned.id);
    }
    if let Some(schedule) = schedule.as_mut().filter(|schedule| schedule.defers()) {
        recognition::check_accounts(snapshot, vec![("categoryId".to_owned(), earned)]).await?;
        let unearned = defaults.or_default(None, AccountPurpose::UnearnedRevenue, "recognition")?;
        schedule.header.holding_account_id = Some(unearned.id);
        credit = PlannedLine::new(&unearned, -revenue.booked_amount, "recognition")
            .described("Unearned revenue")
            .of_schedule(Some(schedule.header.id));
    }
    let checked =
        journal::check_one(snapshot, header, lines(revenue, credit, tax.as_ref())).await?;
    Ok((checked, schedule))
}

/// The total is debited where it was received, against the amount and the tax.
fn lines(revenue: &Model, credit: PlannedLine, tax: Option<&PostingAccount>) -> Vec<PlannedLine> {
    let taxed = |line: PlannedLine, role: TaxRole| {
        line.taxed(Some(role), revenue.tax_rate_id, revenue.tax_percent)
    };
    let received = PostingAccount::named(revenue.receiving_account_id);
    let lines = [
        Some(
            PlannedLine::new(
                &received,
                revenue.booked_amount + revenue.booked_tax,
                "receivingAccountId",
            )
            .in_currency(&revenue.currency, total(revenue))
            .described("Total received"),
        ),
        Some(taxed(
            credit.in_currency(&revenue.currency, -revenue.amount),
            TaxRole::SalesBase,
        )),
        tax.map(|tax| {
            taxed(
                PlannedLine::new(tax, -revenue.booked_tax, "taxRateId")
                    .in_currency(&revenue.currency, -revenue.tax_amount)
                    .described("Tax"),
                TaxRole::SalesTax,
            )
        }),
    ];
    let finish = |line: PlannedLine| {
        line.with_partner(revenue.partner_id)
            .within(revenue.branch_id, revenue.cost_center_id)
    };
    lines.into_iter().flatten().map(finish).collect()
}

/// For the amount, its own account, else the nearest category's, else the income source's. For the
/// tax, the rate's. Else the defaults.
async fn accounts(
    snapshot: &Snapshot,
    revenue: &Model,
    defaults: &Defaults,
) -> Result<(PostingAccount, Option<PostingAccount>)> {
    let tree = Tree::<category::Model>::load(snapshot).await?;
    let source = snapshot
        .by_id::<income_source::Model>(revenue.income_source_id)
        .await?;
    let chosen = revenue
        .revenue_account_id
        .map(PostingAccount::named)
        .or_else(|| {
            PostingAccount::set_on(
                categories::nearest_with_account(&tree, revenue.category_id)?,
                |category| category.account_id,
            )
        })
        .or_else(|| PostingAccount::set_on(source.values().next()?, |source| source.account_id));
    let mut form = Form::default();
    let earned = form.accept(defaults.or_default(chosen, AccountPurpose::Revenue, "categoryId"));
    let mut tax = None;
    if let Some(rate) = revenue
        .tax_rate_id
        .filter(|_| !revenue.tax_amount.is_zero())
    {
        let chosen =
            PostingAccount::set_on(&snapshot.stored::<tax_rate::Model>(rate).await?, |rate| {
                rate.payable_account_id
            });
        tax = form.accept(defaults.or_default(chosen, AccountPurpose::TaxPayable, "taxRateId"));
    }
    match earned {
        Some(earned) if form.is_clean() => Ok((earned, tax)),
        _ => Err(form.into_error()),
    }
}
