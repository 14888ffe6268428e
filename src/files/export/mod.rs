//! Exports. Each is read from one snapshot and written a page at a time, so its size does not matter.

pub(super) mod headings;
mod hledger;
mod journal;
mod output;
mod parameters;
mod partners;
mod rates;
mod sheet;
mod statements;
mod text;
mod workbook;

use std::collections::BTreeMap;

use clap::ValueEnum;
use futures_util::Stream;
use output::Output;
pub use parameters::PARAMETERS;
use parameters::Parameters;
use sheet::Sheet;
use strum::{Display, EnumString, VariantNames};
use values::instant::Instant;
use values::text::Language;

use crate::books::foundation::{Error, Result, Snapshot};

#[derive(Clone, Copy, PartialEq, Eq, Display, EnumString, VariantNames, ValueEnum)]
#[strum(serialize_all = "kebab-case")]
pub enum Report {
    TrialBalance,
    BalanceSheet,
    IncomeStatement,
    CashFlow,
    GeneralLedger,
    #[strum(serialize = "tax-report")]
    #[value(name = "tax-report")]
    Tax,
    Aging,
    OpenItems,
    PartnerStatements,
    Accounts,
    Partners,
    Journal,
    Rates,
}

#[derive(Clone, Copy, PartialEq, Eq, EnumString, ValueEnum)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    Csv,
    Xlsx,
    Jsonl,
    Ledger,
    #[strum(serialize = "txt")]
    Table,
}

impl Format {
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv => "text/csv; charset=utf-8",
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Self::Jsonl => "application/x-ndjson; charset=utf-8",
            Self::Ledger | Self::Table => "text/plain; charset=utf-8",
        }
    }
}

pub struct Export {
    report: Report,
    pub format: Format,
    parameters: BTreeMap<String, String>,
    language: Language,
}

impl Export {
    pub fn new(
        report: Report,
        format: Format,
        parameters: BTreeMap<String, String>,
        language: Language,
    ) -> Result<Self> {
        if format == Format::Ledger && report != Report::Journal {
            return Err(Error::BadInput(
                "Only the journal has the format ledger.".to_owned(),
            ));
        }
        Ok(Self {
            report,
            format,
            parameters,
            language,
        })
    }

    /// From a name such as `balance-sheet.xlsx`.
    pub fn named(
        file: &str,
        parameters: BTreeMap<String, String>,
        language: Language,
    ) -> Result<Self> {
        let parts = file
            .split_once('.')
            .and_then(|(report, format)| report.parse().ok().zip(format.parse().ok()));
        let (report, format) = parts.ok_or_else(|| {
            Error::BadInput(format!("There is no such export. Ask for one of {}, with .csv, .xlsx or .jsonl, or for journal.ledger.", Report::VARIANTS.join(", ")))
        })?;
        Self::new(report, format, parameters, language)
    }

    pub fn known_at(&self) -> Option<Instant> {
        Instant::parse(self.parameters.get("knownAt")?)
    }

    /// The file, piece by piece. It ends with an error unless it is whole. `guard` is dropped with the
    /// snapshot.
    pub fn start<G: Send + 'static>(
        self,
        snapshot: Snapshot,
        guard: G,
    ) -> impl Stream<Item = Result<Vec<u8>>> + use<G> {
        output::stream(|output| async move {
            let _guard = guard;
            self.write(&snapshot, output).await
        })
    }

    async fn write(self, snapshot: &Snapshot, output: Output) -> Result<()> {
        let mut parameters = Parameters::new(self.parameters, snapshot.today);
        let language = parameters
            .choice(
                "lang",
                &[("en", Language::English), ("ar", Language::Arabic)],
            )?
            .unwrap_or(self.language);
        if self.format == Format::Ledger {
            return hledger::write(snapshot, parameters, language, output).await;
        }
        let mut sheet = Sheet::new(
            self.report,
            self.format,
            language,
            snapshot.currency,
            output,
        );
        match self.report {
            Report::TrialBalance => {
                statements::trial_balance(snapshot, parameters, &mut sheet).await?
            }
            Report::BalanceSheet | Report::IncomeStatement | Report::CashFlow => {
                statements::statement(snapshot, self.report, parameters, &mut sheet).await?
            }
            Report::Tax => statements::tax(snapshot, parameters, &mut sheet).await?,
            Report::GeneralLedger => {
                journal::general_ledger(snapshot, parameters, &mut sheet).await?
            }
            Report::Accounts => journal::accounts(snapshot, parameters, &mut sheet).await?,
            Report::Journal => journal::lines(snapshot, parameters, &mut sheet).await?,
            Report::Aging => partners::aging(snapshot, parameters, &mut sheet).await?,
            Report::OpenItems => partners::open_items(snapshot, parameters, &mut sheet).await?,
            Report::PartnerStatements => {
                partners::statements(snapshot, parameters, &mut sheet).await?
            }
            Report::Partners => partners::list(snapshot, parameters, &mut sheet).await?,
            Report::Rates => rates::list(snapshot, parameters, &mut sheet).await?,
        }
        sheet.finish().await
    }
}
