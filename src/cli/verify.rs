//! `mizan verify`.

use anyhow::{Context, ensure};
use clap::Args;
use values::id::CompanyId;

use super::options::{Options, command_line, companies, parse_company};
use super::print;
use crate::books::foundation::{Books, with_sources};
use crate::books::journal::chain::Head;
use crate::books::verify::{self, Findings};

/// Check that no posted entry was changed or removed, and that all that is stored agrees.
///
/// It prints the head of each company's hash chain. Keep that elsewhere, to check against it later.
#[derive(Args)]
#[command(after_help = "Example: mizan verify --company ID --head 1359:9f86d081…")]
pub struct Verify {
    /// Only this company.
    #[arg(long, value_name = "ID", value_parser = parse_company)]
    company: Option<CompanyId>,
    /// An earlier head, which the chain must pass through.
    #[arg(long, requires = "company", value_parser = head)]
    head: Option<Head>,
    /// Rebuild stored totals and other caches that are wrong. Nothing that was posted changes.
    #[arg(long)]
    repair: bool,
}

fn head(text: &str) -> anyhow::Result<Head> {
    Head::parse(text).context("a head is a count, a colon and 64 hexadecimal digits")
}

impl Verify {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let books = options.open_existing().await?;
        let mut problems = Vec::new();
        for company in companies(&books, self.company).await? {
            let found = self
                .examine(&books, company.company_id, &company.name)
                .await;
            let found = found.unwrap_or_else(|error| {
                vec![format!(
                    "It cannot be read: {}",
                    with_sources(error.as_ref())
                )]
            });
            problems.extend(
                found
                    .iter()
                    .map(|problem| format!("{}: {problem}", company.name)),
            );
        }
        books.database.close().await?;
        ensure!(
            problems.is_empty(),
            "the books do not verify:\n{}",
            problems.join("\n")
        );
        Ok(())
    }

    async fn examine(
        &self,
        books: &Books,
        company: CompanyId,
        name: &str,
    ) -> anyhow::Result<Vec<String>> {
        let snapshot = books.read(command_line(company)).await?;
        let Findings { records, caches } = verify::check(&snapshot, self.head.as_ref()).await?;
        let head = Head::of(&crate::books::company::settings::view(&snapshot)?);
        drop(snapshot);
        if !records.is_empty() {
            return Ok(records);
        } else if !caches.is_empty() && !self.repair {
            return Ok(caches
                .into_iter()
                .map(|finding| format!("{finding} --repair rebuilds it."))
                .collect());
        } else if !caches.is_empty() {
            verify::repair(books, command_line(company)).await?;
            print(format!("{name}: repaired. {}", caches.join(" ")))?;
        }
        print(match head.length {
            0 => format!("{name}: sound, with nothing posted"),
            _ => format!("{name}: sound, with the head {head}"),
        })?;
        Ok(Vec::new())
    }
}
