//! `mizan company`.

use clap::{Subcommand, ValueEnum};

use super::options::{COMMAND_LINE, Options};
use crate::books::company::settings::Fields;
use crate::books::foundation::{Actor, Record};
use crate::books::setup::{self, StartingChart};

#[derive(Subcommand)]
pub enum Command {
    /// Create a company and print its id.
    #[command(
        after_help = "Example: mizan company create --name Acme --currency KWD --time-zone Asia/Kuwait"
    )]
    Create {
        /// Its name in English.
        #[arg(long)]
        name: String,
        /// Its name in Arabic.
        #[arg(long)]
        name_ar: Option<String>,
        /// The ISO 4217 currency of its books.
        #[arg(long)]
        currency: String,
        /// The IANA time zone that decides what day it is.
        #[arg(long, default_value = "UTC")]
        time_zone: String,
        /// The month in which its fiscal year starts.
        #[arg(long, default_value_t = 1, value_name = "MONTH")]
        fiscal_year_start: i32,
        /// The accounts that it starts with.
        #[arg(long, default_value = "default")]
        chart: Chart,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Chart {
    /// A small chart in English and Arabic, with the company's defaults set.
    Default,
    /// No accounts, as for an import.
    Empty,
}

impl Command {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let Self::Create {
            name,
            name_ar,
            currency,
            time_zone,
            fiscal_year_start,
            chart,
        } = self;
        let fields = Fields {
            name: Some(name).into(),
            name_ar: name_ar.into(),
            currency: Some(currency).into(),
            time_zone: Some(time_zone).into(),
            fiscal_year_start_month: Some(fiscal_year_start).into(),
            ..Fields::default()
        };
        let chart = match chart {
            Chart::Default => StartingChart::Default,
            Chart::Empty => StartingChart::Empty,
        };
        let books = options.open().await?;
        let operator = Actor::operator(COMMAND_LINE.to_owned());
        let company = setup::create(books.write(operator.into()), fields, chart).await?;
        super::print(company.global_id())?;
        Ok(books.database.close().await?)
    }
}
