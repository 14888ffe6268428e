//! `mizan token`.

use std::time::Duration;

use anyhow::ensure;
use clap::Subcommand;

use super::options::{Options, company_number, operator};
use crate::books::foundation::Permission;
use crate::http::{Grant, Tokens};

#[derive(Subcommand)]
pub enum Command {
    /// Create a token for one company and print it.
    #[command(
        after_help = "Example: mizan token create --company ID --user reports --permission 'accounting.*.view'"
    )]
    Create {
        /// The company's id.
        #[arg(long, value_name = "ID", value_parser = company_number)]
        company: i64,
        /// Who the audit log will name.
        #[arg(long, value_name = "NAME", default_value = "admin")]
        user: String,
        /// A permission, in which * stands for any segment. Repeat it for more. With none: all.
        #[arg(long = "permission", value_name = "PERMISSION", value_parser = permission_pattern)]
        permissions: Vec<String>,
        /// How long it lasts, such as 12h, 30d or 1y.
        #[arg(long, default_value = "30d", value_name = "DURATION", value_parser = humantime::parse_duration)]
        expires: Duration,
    },
}

impl Command {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let Self::Create {
            company,
            user,
            mut permissions,
            expires,
        } = self;
        if permissions.is_empty() {
            permissions.push("*".to_owned());
        }
        let books = options.open().await?;
        // Reading the books fails if there is no such company.
        books.read(operator(company)).await?;
        let tokens = Tokens::new(
            options.jwt_secret.as_deref(),
            &options.database_url.parse()?,
        )?;
        super::print(tokens.sign(Grant {
            company,
            user,
            permissions,
            lifetime: expires,
        })?)?;
        Ok(books.database.close().await?)
    }
}

fn permission_pattern(pattern: &str) -> anyhow::Result<String> {
    let all: Vec<String> = Permission::all()
        .map(|permission| permission.to_string())
        .collect();
    let grants_any = Permission::all().any(|permission| permission.matches(pattern));
    ensure!(
        grants_any,
        "it matches no permission. These exist:\n{}",
        all.join("\n")
    );
    Ok(pattern.to_owned())
}
