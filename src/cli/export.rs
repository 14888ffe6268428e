//! `mizan export`.

use std::collections::BTreeMap;
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use futures_util::{StreamExt, TryStreamExt};
use heck::ToKebabCase;
use tempfile::NamedTempFile;
use values::id::CompanyId;
use values::text::Language;

use super::options::{Options, command_line, parse_company};
use crate::files::export::{self, Format, PARAMETERS, Report};

/// Write a statement, the journal or another report.
///
/// On a terminal it prints a table, and otherwise CSV, unless --format or the name of --output says.
#[derive(Args)]
#[command(
    after_help = "Example: mizan export income-statement --company ID --interval month --output income.xlsx"
)]
pub struct Export {
    /// What to write.
    report: Report,
    /// The company's id.
    #[arg(long, value_name = "ID", value_parser = parse_company)]
    company: CompanyId,
    /// The format. Only the journal has the format ledger, which hledger reads.
    #[arg(long)]
    format: Option<Format>,
    /// The file to write, which appears only once it is whole.
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    parameters: Parameters,
}

impl Export {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let is_terminal = self.output.is_none() && std::io::stdout().is_terminal();
        let by_name = self
            .output
            .as_deref()
            .and_then(|path| path.extension()?.to_str()?.to_lowercase().parse().ok());
        let format = self.format.or(by_name).unwrap_or(if is_terminal {
            Format::Table
        } else {
            Format::Csv
        });
        ensure!(
            !(is_terminal && format == Format::Xlsx),
            "a workbook is not for a terminal; give --output"
        );
        let export =
            export::Export::new(self.report, format, self.parameters.0, Language::English)?;

        let books = options.open().await?;
        let mut pieces = export
            .start(books.read(command_line(self.company)).await?, ())
            .boxed();
        let mut file = self.output.as_deref().map(beside).transpose()?;
        while let Some(piece) = pieces.try_next().await? {
            match &mut file {
                Some(file) => file.write_all(&piece)?,
                None => std::io::stdout()
                    .write_all(&piece)
                    .context("the export is not complete")?,
            }
        }
        if let Some((file, path)) = file.zip(self.output) {
            file.persist(&path)
                .with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(books.database.close().await?)
    }
}

/// A temporary file that can take the place of `path`.
pub fn beside(path: &Path) -> anyhow::Result<NamedTempFile> {
    NamedTempFile::new_in(path.parent().unwrap_or(Path::new(".")))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// The parameters of the HTTP route, each as a flag.
struct Parameters(BTreeMap<String, String>);

impl Args for Parameters {
    fn augment_args(command: Command) -> Command {
        let flag = |&(name, value, help): &(&'static str, &'static str, &'static str)| {
            Arg::new(name)
                .long(name.to_kebab_case())
                .value_name(value)
                .help(help)
        };
        command.args(PARAMETERS.iter().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Parameters {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = PARAMETERS.iter().filter_map(|&(name, ..)| {
            Some((name.to_owned(), matches.get_one::<String>(name)?.clone()))
        });
        Ok(Self(given.collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
