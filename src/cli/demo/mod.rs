//! The demo: a Kuwaiti consultancy and its last twelve months, made through the same use cases as
//! the API. Each step has an idempotency key, so a start that is cut short is finished by the next.

mod abroad;
mod income;
mod records;
mod trade;
mod year;

use std::cell::Cell;
use std::sync::Arc;

use chrono::NaiveDate;
use values::id::{CompanyId, RecordId};

use crate::books::company::settings;
use crate::books::foundation::idempotency::{self, Idempotency};
use crate::books::foundation::{Actor, Books, Error, Result, WriteRequest};
use crate::books::setup::{self, StartingChart};

/// The demo's company number, below those that are drawn for real companies.
const COMPANY: i64 = 1;
const LAST_STEP: &str = "demo-complete";

/// Makes the demo company unless it is there, and returns its number.
pub async fn ensure(books: &Books) -> Result<CompanyId> {
    let id = CompanyId::from_stored(COMPANY);
    let accountant = Arc::new(Actor::unrestricted(id, "Accountant"));
    let company = match books.read(Arc::clone(&accountant)).await {
        Ok(snapshot) if idempotency::is_used(&snapshot, LAST_STEP).await? => return Ok(id),
        Ok(snapshot) => settings::view(&snapshot)?,
        Err(Error::UnknownCompany) => {
            let fields = settings::Fields {
                name: "Dhow Consulting Co.".into(),
                name_ar: "شركة البوم للاستشارات".into(),
                currency: "KWD".into(),
                time_zone: "Asia/Kuwait".into(),
                ..settings::Fields::default()
            };
            setup::create_as(
                books.write(Arc::clone(&accountant)),
                fields,
                StartingChart::Default,
            )
            .await?
        }
        Err(error) => return Err(error),
    };
    let founded = company.created_at.to_utc();
    let demo = Demo {
        books,
        accountant,
        manager: Arc::new(Actor::unrestricted(id, "Finance manager")),
        today: founded.with_timezone(&chrono_tz::Asia::Kuwait).date_naive(),
        steps: Cell::new(0),
    };
    let mut records = records::create(&demo).await?;
    income::set_up(&demo, &mut records).await?;
    year::keep_books(&demo, &records).await?;
    let address = settings::Fields {
        address: "Sharq, Kuwait City".into(),
        ..settings::Fields::default()
    };
    settings::update(demo.keyed(&demo.manager, LAST_STEP.to_owned()), address).await?;
    Ok(id)
}

struct Demo<'a> {
    books: &'a Books,
    accountant: Arc<Actor>,
    manager: Arc<Actor>,
    /// The day that the demo was first started. Nothing is dated after it.
    today: NaiveDate,
    steps: Cell<u32>,
}

impl Demo<'_> {
    fn as_accountant(&self) -> WriteRequest {
        self.next_step(&self.accountant)
    }

    fn as_manager(&self) -> WriteRequest {
        self.next_step(&self.manager)
    }

    fn next_step(&self, actor: &Arc<Actor>) -> WriteRequest {
        self.steps.set(self.steps.get() + 1);
        self.keyed(actor, format!("demo-{}", self.steps.get()))
    }

    fn keyed(&self, actor: &Arc<Actor>, key: String) -> WriteRequest {
        self.books
            .write(Arc::clone(actor))
            .with_idempotency(Some(Idempotency::new(key, "demo")))
    }
}
