//! `mizan run-due`.

use anyhow::ensure;
use chrono::NaiveDate;
use clap::Args;
use values::id::CompanyId;

use super::options::{Options, command_line, companies, date, parse_company};
use super::print;
use crate::books::foundation::{Books, Error, Failures, Summary};
use crate::books::{contracts, recognition};

/// Bill the contracts and recognize the revenue that are due, in every company.
///
/// It is safe to run at any time and as often as you like. What fails is reported by name and left
/// for the next run, the rest is done, and the exit status is then 1.
#[derive(Args)]
#[command(after_help = "Example, from cron: 15 0 * * * mizan run-due")]
pub struct RunDue {
    /// The last date that counts as due. Each company's own today unless given.
    #[arg(long, value_name = "DATE", value_parser = date)]
    through: Option<NaiveDate>,
    /// Only this company.
    #[arg(long, value_name = "ID", value_parser = parse_company)]
    company: Option<CompanyId>,
}

impl RunDue {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let books = options.open().await?;
        let mut problems = Vec::new();
        for company in companies(&books, self.company).await? {
            let mut own = Vec::new();
            match self.run_for(&books, company.company_id, &mut own).await {
                Ok(done) => print(format!("{}: {done}", company.name))?,
                Err(error) => own.push(error.to_string()),
            }
            problems.extend(
                own.iter()
                    .map(|problem| format!("{}: {problem}", company.name)),
            );
        }
        books.database.close().await?;
        ensure!(
            problems.is_empty(),
            "these were left for the next run:\n{}",
            problems.join("\n")
        );
        Ok(())
    }

    async fn run_for(
        &self,
        books: &Books,
        company: CompanyId,
        problems: &mut Vec<String>,
    ) -> Result<String, Error> {
        let write = || books.write(command_line(company));
        let Summary(billing) = contracts::bill(write(), self.through, None, None).await?;
        problems.extend(describe("contract", &billing.failures));
        let Summary(run) = recognition::run(write(), self.through).await?;
        problems.extend(describe("schedule of", &run.failures));
        let currency = books.read(command_line(company)).await?.currency;
        Ok(format!(
            "{} invoices made, {} of them posted; {} {} recognized in {} entries",
            billing.invoices.len(),
            billing.posted,
            currency.format(run.recognized),
            currency.code,
            run.entries
        ))
    }
}

fn describe(noun: &str, Failures { count, listed }: &Failures) -> Vec<String> {
    let lines = listed
        .iter()
        .map(|failure| format!("{noun} {}: {}", failure.name, failure.message));
    lines
        .chain((*count > listed.len()).then(|| format!("and {} more", count - listed.len())))
        .collect()
}
