//! What a mutation returns: its result, or the business rules that it broke.

use async_graphql::{Context, ID, SimpleObject};

use crate::books::foundation::{Code, Deleted, Error, Problem, Result};

/// A mutation's payload is null only beside a top-level error.
pub type Mutated<P> = Result<Option<P>>;

/// A result, or why there is none.
pub type Answer<T> = std::result::Result<T, Vec<UserError>>;

enumeration! {
    /// The kind of business rule that was broken.
    UserErrorCode = Code {
        /// A value is missing, out of range or does not fit the others.
        Invalid,
        /// An id names no record of this company, or a currency has no rate for a date.
        NotFound,
        /// A code or number is already taken.
        Duplicate,
        /// Other records depend on this one.
        InUse,
        /// The record's status does not allow this.
        WrongStatus,
        /// The record has changed since `expectedVersion`.
        StaleVersion,
        /// A number has more decimals than its field allows. Input is never rounded.
        TooPrecise,
        /// Debits and credits differ.
        Unbalanced,
        /// The account is a header, frozen, inactive or held to another currency.
        AccountNotPostable,
        /// The amount is more than is open.
        ExceedsOpenAmount,
        /// The date is in a locked period.
        PeriodClosed,
        /// The idempotency key was used for a different request.
        IdempotencyConflict,
    }
}

/// A broken business rule. Nothing was stored.
#[derive(SimpleObject)]
pub struct UserError {
    /// The kind of rule.
    code: UserErrorCode,
    /// What is wrong and what to do, in English.
    message: String,
    /// The path of the argument at fault, such as `["input", "lines", "0", "accountId"]`. When a stored
    /// draft cannot be posted, the path of its own field.
    field: Option<Vec<String>>,
}

/// Turns a refusal into user errors. Any other error stays a top-level one.
pub fn answer<T>(ctx: &Context<'_>, result: Result<T>) -> Result<Answer<T>> {
    match result {
        Ok(value) => Ok(Ok(value)),
        Err(Error::Refused(problems)) => Ok(Err(user_errors(ctx, problems))),
        Err(error) => Err(error),
    }
}

pub fn user_errors(ctx: &Context<'_>, problems: Vec<Problem>) -> Vec<UserError> {
    let has_argument = |name: &str| ctx.item.node.get_argument(name).is_some();
    let user_error = |Problem {
                          code,
                          field,
                          message,
                      }: Problem| {
        let mut path: Vec<String> = field.split_terminator('.').map(str::to_owned).collect();
        if has_argument("input") && path.first().is_some_and(|name| !has_argument(name)) {
            path.insert(0, "input".to_owned());
        }
        UserError {
            code: code.into(),
            message,
            field: (!path.is_empty()).then_some(path),
        }
    };
    problems.into_iter().map(user_error).collect()
}

/// The result of deleting a record.
#[derive(SimpleObject)]
pub struct DeletePayload {
    /// The id that the record had. Null when there are `userErrors`.
    deleted_id: Option<ID>,
    /// The business rules that were broken. Empty on success.
    user_errors: Vec<UserError>,
}

impl<M> From<Answer<Deleted<M>>> for DeletePayload {
    fn from(answer: Answer<Deleted<M>>) -> Self {
        match answer {
            Ok(deleted) => Self {
                deleted_id: Some(deleted.id.into()),
                user_errors: Vec::new(),
            },
            Err(user_errors) => Self {
                deleted_id: None,
                user_errors,
            },
        }
    }
}
