//! Why the books refuse a request.

use std::fmt;
use std::sync::Arc;

use super::Permission;
use crate::store;

/// The kind of business rule that a request breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Code {
    Invalid,
    NotFound,
    Duplicate,
    InUse,
    WrongStatus,
    StaleVersion,
    TooPrecise,
    Unbalanced,
    AccountNotPostable,
    ExceedsOpenAmount,
    PeriodClosed,
    IdempotencyConflict,
}

/// One broken rule. Its message says what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub code: Code,
    /// The input at fault, such as `lines.0.accountId`. Empty when no one input is.
    pub field: String,
    pub message: String,
}

impl Problem {
    pub fn new(code: Code, field: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            code,
            field: field.into(),
            message: message.into(),
        }
    }

    /// The same problem, of a field inside a part of the input such as `lines.3`.
    pub fn within(self, part: &str) -> Self {
        Self {
            field: [part, &self.field].join(".").trim_matches('.').to_owned(),
            ..self
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.field.as_str() {
            "" => formatter.write_str(&self.message),
            field => write!(formatter, "{field}: {}", self.message),
        }
    }
}

/// What is wrong at one place in a file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
pub struct FileProblem {
    /// Counted from 1, as an editor or a spreadsheet does. None for the file as a whole.
    pub row: Option<usize>,
    pub column: Option<String>,
    pub value: Option<String>,
    pub message: String,
}

impl FileProblem {
    pub fn at(row: impl Into<Option<usize>>, message: impl fmt::Display) -> Self {
        Self {
            row: row.into(),
            column: None,
            value: None,
            message: message.to_string(),
        }
    }

    pub fn in_cell(self, column: &str, value: &str) -> Self {
        Self {
            column: Some(column.to_owned()),
            value: Some(value.chars().take(200).collect()),
            ..self
        }
    }
}

impl fmt::Display for FileProblem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(row) = self.row {
            write!(formatter, "row {row}: ")?;
        }
        if let Some((column, value)) = self.column.as_ref().zip(self.value.as_ref()) {
            write!(formatter, "{column} \"{value}\": ")?;
        }
        formatter.write_str(&self.message)
    }
}

impl From<FileProblem> for Error {
    fn from(problem: FileProblem) -> Self {
        Self::BadFile(vec![problem])
    }
}

#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    #[error("{}", .0.iter().map(Problem::to_string).collect::<Vec<_>>().join("\n"))]
    Refused(Vec<Problem>),
    /// A file that cannot be imported, with its problems in the order of their rows.
    #[error("{}", .0.iter().map(FileProblem::to_string).collect::<Vec<_>>().join("\n"))]
    BadFile(Vec<FileProblem>),
    #[error("The token lacks the permission {0}.")]
    Forbidden(Permission),
    /// An operator's in place of a company's, or the reverse.
    #[error("{0}")]
    WrongToken(&'static str),
    #[error("There is no such company in this database.")]
    UnknownCompany,
    #[error("The token has been revoked.")]
    Revoked,
    /// A query's arguments make no sense.
    #[error("{0}")]
    BadInput(String),
    #[error("{0}")]
    LimitExceeded(String),
    /// The database is out of order for now. The cause is for the log and the operator.
    #[error(transparent)]
    Unavailable(Cause),
    /// For the log and the operator, never for a client.
    #[error(transparent)]
    Internal(Cause),
}

/// The error of a library or of the database, with its sources. Writes that fail together share it.
type Cause = Arc<dyn std::error::Error + Send + Sync>;

/// An error, and after it each of its sources that says something more.
pub fn with_sources(error: &dyn std::error::Error) -> String {
    let mut text = error.to_string();
    for source in std::iter::successors(error.source(), |error| error.source()) {
        let source = source.to_string();
        if !text.contains(&source) {
            text = format!("{text}: {source}");
        }
    }
    text
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn refused(code: Code, field: &str, message: impl Into<String>) -> Self {
        Problem::new(code, field, message).into()
    }

    /// Tells a request that is refused from a fault, after which a transaction cannot go on.
    pub fn unless_fault<T>(result: Result<T>) -> Result<Result<T>> {
        match result {
            Err(fault @ (Self::Unavailable(_) | Self::Internal(_))) => Err(fault),
            other => Ok(other),
        }
    }

    pub fn internal(cause: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        Self::Internal(cause.into().into())
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Refused(vec![problem])
    }
}

impl From<store::Error> for Error {
    fn from(error: store::Error) -> Self {
        match error {
            store::Error::BadPage(message) => Self::BadInput(message),
            store::Error::PageTooLarge(message) => Self::LimitExceeded(message),
            store::Error::Database(cause) if store::is_outage(&cause) => {
                Self::Unavailable(Arc::new(cause))
            }
            other => Self::internal(other),
        }
    }
}
