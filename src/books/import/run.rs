//! The use case that every import shares.

use std::sync::Arc;

use clap::ValueEnum;
use serde::Deserialize;
use values::currency::CompanyCurrency;

use super::{
    AccountSpec, Journal, PartnerRow, Problems, Report, accounts, defaults, journal, partners,
    rates,
};
use crate::books::company;
use crate::books::foundation::idempotency::Idempotency;
use crate::books::foundation::{
    Action, Actor, Area, Books, FileProblem, Outcome, Result, Snapshot, Transaction, WriteRequest,
};

/// What a file holds.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize, ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    /// Entries, a row for each line, or a general ledger.
    Journal,
    /// A chart of accounts.
    Accounts,
    /// Customers and suppliers.
    Partners,
    /// A trial balance, posted as one entry on --date.
    Balances,
    /// Exchange rates, a row or a column for each currency.
    Rates,
}

impl Subject {
    fn permission(self) -> (Area, Action) {
        match self {
            Self::Journal | Self::Balances => (Area::Journal, Action::Import),
            Self::Rates => (Area::ExchangeRates, Action::Update),
            Self::Accounts => (Area::Accounts, Action::Create),
            Self::Partners => (Area::Partners, Action::Create),
        }
    }
}

pub enum Contents {
    Journal(Box<Journal>),
    Accounts(Vec<AccountSpec>),
    Partners(Vec<PartnerRow>),
    /// Each with its row.
    Rates(Vec<(usize, company::rates::Fields)>),
}

/// A file that has been read.
pub struct File {
    pub subject: Subject,
    pub contents: Contents,
    /// What was detected and skipped so far.
    pub report: Report,
    /// Why some rows could not be read.
    pub problems: Problems,
    /// The same for the same rows, however they were saved. With none, a repeat is not refused.
    pub fingerprint: Option<String>,
}

/// Is told how many lines are done, and of how many.
pub type Progress = Arc<dyn Fn(usize, usize) + Send + Sync>;

/// Checks the permission before a file is read, and gives the currency to read it in.
pub async fn prepare(
    books: &Books,
    actor: Arc<Actor>,
    subject: Subject,
) -> Result<CompanyCurrency> {
    let (area, action) = subject.permission();
    actor.require(area, action)?;
    Ok(books.read(actor).await?.currency)
}

/// With `dry_run`, it gives the same report and stores nothing.
pub async fn run(
    write: WriteRequest,
    file: File,
    dry_run: bool,
    progress: Progress,
) -> Result<Report> {
    let File {
        subject,
        contents,
        mut report,
        mut problems,
        fingerprint,
    } = file;
    let (area, action) = subject.permission();
    let write = write.with_idempotency(
        fingerprint.map(|fingerprint| Idempotency::new(format!("import:{fingerprint}"), "import")),
    );
    let write = if dry_run { write.dry_run() } else { write };
    let write = write.authorize(area, action)?;
    let work = move |transaction: Transaction| async move {
        match contents {
            Contents::Journal(file) => {
                journal::post(&transaction, *file, &mut report, &mut problems, progress).await?
            }
            Contents::Accounts(specs) => {
                let resolved =
                    accounts::resolve(&transaction, &specs, false, &mut report, &mut problems)
                        .await?;
                defaults::set_plain_ones(&transaction, &specs, &resolved, &mut report).await?;
            }
            Contents::Rates(rows) => {
                rates::add(&transaction, rows, &mut report, &mut problems).await?
            }
            Contents::Partners(rows) => {
                partners::add(&transaction, rows, &mut report, &mut problems).await?
            }
        }
        problems.finish()?;
        Ok(Report { dry_run, ..report })
    };
    write.run_alone(work).await
}

impl Outcome for Report {
    type Receipt = ();

    fn receipt(&self) {}

    async fn replay(_: &Snapshot, (): ()) -> Result<Self> {
        Err(FileProblem::at(
            None,
            "this file has already been imported; to import it again, use --allow-repeat",
        )
        .into())
    }
}
