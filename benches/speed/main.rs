//! Measures the release server through HTTP against plain SQL on the same database engine, and checks every
//! answer against that of the SQL. `docs/performance.md` has the method.

mod baseline;
mod book;
mod busy_partner;
mod capacity;
mod documents;
mod loaded;
mod reads;
mod reports;
mod runs;
mod server;
mod timing;
mod writes;

use anyhow::Result;
use clap::{Parser, ValueEnum};

use loaded::Loaded;
use server::Place;
use timing::{Row, Table};

#[derive(Parser)]
struct Options {
    /// The size of the book. Reports are also measured on a tenth of it.
    #[arg(long, default_value_t = 1_000_000)]
    lines: usize,
    /// A PostgreSQL server to make databases on. It is measured after SQLite.
    #[arg(long, value_name = "URL")]
    postgres: Option<String>,
    #[arg(long, requires = "postgres")]
    no_sqlite: bool,
    /// How often each read is timed.
    #[arg(long, default_value_t = 30)]
    rounds: usize,
    /// How long each load of postings runs.
    #[arg(long, default_value_t = 5)]
    seconds: u64,
    /// How often each kind of document is written.
    #[arg(long, default_value_t = 3_000)]
    calls: usize,
    /// The larger billing run. The smaller has a tenth as many.
    #[arg(long, default_value_t = 10_000)]
    contracts: usize,
    /// What the busy partner has open, and what is revalued. The quiet partner has a hundredth as many.
    #[arg(long, default_value_t = 20_000)]
    items: usize,
    /// The larger recognition run. The smaller has a tenth as many.
    #[arg(long, default_value_t = 50_000)]
    schedules: usize,
    #[arg(long, default_value_t = 1_000)]
    companies: usize,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The parts to leave out.
    #[arg(long, value_delimiter = ',')]
    skip: Vec<Part>,
    /// Cargo passes it.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// The import, the reports, and the next four.
    Book,
    Growth,
    Writes,
    Verify,
    Hledger,
    Documents,
    Billing,
    Partner,
    Recognition,
    Revaluation,
    Companies,
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let options = Options::parse();
    if !options.no_sqlite {
        measure(&options, "SQLite", None).await?;
    }
    if let Some(url) = &options.postgres {
        measure(&options, "PostgreSQL", Some(url)).await?;
    }
    Ok(())
}

async fn measure(options: &Options, engine: &str, postgres: Option<&str>) -> Result<()> {
    let runs = |part: Part| !options.skip.contains(&part);
    let table = Table::begin(&format!("{engine}, {} lines", options.lines));

    if runs(Part::Book) {
        measure_book(options, postgres, &table).await?;
    }
    if runs(Part::Documents) {
        documents::measure(postgres, options.calls, &table).await?;
    }
    if runs(Part::Billing) {
        runs::billing(postgres, options.contracts, &table).await?;
    }
    if runs(Part::Partner) {
        busy_partner::measure(
            &Place::new(postgres)?,
            options.items,
            options.rounds,
            &table,
        )
        .await?;
    }
    if runs(Part::Recognition) {
        runs::recognition(&Place::new(postgres)?, options.schedules, &table).await?;
    }
    if runs(Part::Revaluation) {
        runs::revaluation(&Place::new(postgres)?, options.items, &table).await?;
    }
    if runs(Part::Companies) {
        capacity::companies(&Place::new(postgres)?, options.companies, &table).await?;
    }
    Ok(())
}

async fn measure_book(options: &Options, postgres: Option<&str>, table: &Table) -> Result<()> {
    let runs = |part: Part| !options.skip.contains(&part);
    let mut large = Loaded::new(postgres, options.lines, options.seed).await?;
    large.report(table);
    let timings = reads::reports(&mut large, options.rounds).await?;
    for (report, ours, baseline) in &timings {
        table.print(Row::faster(report.name, ours, baseline, report.target));
    }
    reads::last_pages(&mut large, options.rounds, table).await?;
    if runs(Part::Writes) {
        writes::measure(&mut large, options.seconds, options.rounds, table).await?;
    }
    table.note("Peak memory while serving", large.server.memory("VmHWM"));
    if runs(Part::Verify) {
        let (time, memory) = large.place.timed(&["verify"])?;
        table.note("mizan verify", format!("{time:.1?}, {memory}"));
    }
    drop(large);

    if runs(Part::Growth) {
        let mut small = Loaded::new(postgres, options.lines / 10, options.seed).await?;
        let before = reads::reports(&mut small, options.rounds).await?;
        for ((report, large, _), (_, small, _)) in timings
            .iter()
            .zip(&before)
            .filter(|((report, ..), _)| report.is_flat)
        {
            table.print(Row::slower(
                &format!("{}, against a tenth of the lines", report.name),
                large,
                small,
                Some(1.5),
            ));
        }
        if runs(Part::Hledger) {
            reads::hledger(&mut small, table).await?;
        }
    }
    Ok(())
}
