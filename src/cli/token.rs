//! `mizan token`.

use std::time::Duration;

use anyhow::{bail, ensure};
use clap::Subcommand;
use values::id::CompanyId;

use super::options::{Options, command_line, parse_company};
use super::print;
use crate::books::company::tokens;
use crate::books::foundation::Permission;
use crate::http::{Grant, Secrets, Tokens};
use crate::store::Location;

#[derive(Subcommand)]
pub enum Command {
    /// Create a token for one company, or for an operator, and print it.
    #[command(
        after_help = "Example: mizan token create --company ID --user reports --permission 'accounting.*.view'"
    )]
    Create {
        /// The company's id.
        #[arg(long, value_name = "ID", value_parser = parse_company, required_unless_present = "operator")]
        company: Option<CompanyId>,

        /// A token that creates and lists companies, reads the metrics, and reaches no books.
        #[arg(long, conflicts_with_all = ["company", "permissions"])]
        operator: bool,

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
    /// List a company's tokens: id, state, expiry, user and permissions, apart by tabs.
    #[command(after_help = "Example: mizan token list --company ID")]
    List {
        /// The company's id.
        #[arg(long, value_name = "ID", value_parser = parse_company)]
        company: CompanyId,
    },
    /// End a token now, on every server.
    #[command(after_help = "Example: mizan token revoke 5f0c1e9a7b3d2468 --company ID")]
    Revoke {
        /// The token's id, from `mizan token list`.
        id: String,
        /// The company's id.
        #[arg(long, value_name = "ID", value_parser = parse_company)]
        company: CompanyId,
    },
    /// Replace the secret beside a SQLite database. Restart the server afterwards.
    #[command(after_help = "Example, after a leak: mizan token rotate-secret --end-tokens")]
    RotateSecret {
        /// End every token. Otherwise those of the old secret work until the next rotation.
        #[arg(long)]
        end_tokens: bool,
    },
}

impl Command {
    pub async fn run(self, options: Options) -> anyhow::Result<()> {
        let books = options.open().await?;
        let location = options.database_url.parse()?;
        match self {
            Self::Create {
                company,
                user,
                mut permissions,
                expires,
                operator: _,
            } => {
                if permissions.is_empty() {
                    permissions.push("*".to_owned());
                }
                let tokens = Tokens::new(
                    books.clone(),
                    Secrets::resolve(options.jwt_secret.as_deref(), None, &location)?,
                    None,
                )?;
                print(match company {
                    Some(company) => {
                        tokens
                            .issue(Grant {
                                issuer: command_line(company),
                                user,
                                permissions,
                                lifetime: expires,
                            })
                            .await?
                    }
                    None => tokens.issue_to_operator(&user, expires)?,
                })?;
            }
            Self::List { company } => {
                for token in tokens::list(&books.read(command_line(company)).await?).await? {
                    let state = match token.revoked_at {
                        Some(_) => "revoked",
                        None if token.expires_at <= (books.clock)().into() => "expired",
                        None => "active",
                    };
                    print(
                        [
                            token.id,
                            state.to_owned(),
                            token.expires_at.to_string(),
                            token.subject,
                            token.permissions,
                        ]
                        .join("\t"),
                    )?;
                }
            }
            Self::Revoke { id, company } => {
                _ = tokens::revoke(books.write(command_line(company)), id).await?
            }
            Self::RotateSecret { end_tokens } => match (location, options.jwt_secret) {
                (Location::Sqlite(database), None) => Secrets::rotate(&database, !end_tokens)?,
                _ => bail!(
                    "the secret is yours to keep: set a new MIZAN_JWT_SECRET, and the old one as MIZAN_JWT_PREVIOUS_SECRET"
                ),
            },
        }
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
