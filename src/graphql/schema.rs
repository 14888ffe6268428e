//! The roots of the schema, and the running of one request.

use std::borrow::Cow;
use std::sync::Arc;
use std::time::Duration;

use async_graphql::async_trait::async_trait;
use async_graphql::parser::types::Field;
use async_graphql::registry::Registry;
use async_graphql::{
    ContainerType, Context, ContextSelectionSet, MergedObject, ObjectType, OutputType, Positioned,
    Response, SDLExportOptions, Schema, ServerResult, Value, resolver_utils,
};
use futures_util::StreamExt;
use tokio::sync::mpsc;
use tracing::Instrument;

use super::conventions::Conventions;
use super::document::MAX_NESTING;
use super::runtime::Scope;
use super::runtime::budget::{self, Budget, MemoryPool, Overrun};
use super::{
    Caller, ErrorCode, Prepared, RequestError, accounts, audit, changes, closing, company,
    contracts, currencies, errors, invoices, journal, node, open_items, operator, payments,
    receivables, recognition, references, reports, revenues,
};
use crate::books::foundation::Books;

/// Reads the books of the token's company. One query sees one state of them.
#[derive(Default, MergedObject)]
pub struct Query(
    node::NodeQuery,
    company::CompanyQuery,
    accounts::AccountQuery,
    journal::JournalQuery,
    reports::StatementQuery,
    changes::ChangeQuery,
    revenues::RevenueQuery,
    invoices::InvoiceQuery,
    payments::PaymentQuery,
    receivables::ReceivableQuery,
    open_items::AgingQuery,
    recognition::RecognitionQuery,
    contracts::ContractQuery,
    reports::IncomeReportQuery,
    references::ReferenceQuery,
    currencies::CurrencyQuery,
    audit::AuditQuery,
    operator::OperatorQuery,
);

/// Changes the books. Each mutation but a long run is stored whole or not at all.
#[derive(Default, MergedObject)]
#[graphql(name = "Mutation")]
struct Mutations(
    company::CompanyMutation,
    accounts::AccountMutation,
    journal::JournalMutation,
    revenues::RevenueMutation,
    invoices::InvoiceMutation,
    payments::PaymentMutation,
    open_items::AllocationMutation,
    receivables::NettingMutation,
    recognition::RecognitionMutation,
    contracts::ContractMutation,
    currencies::CurrencyMutation,
    closing::ClosingMutation,
    references::ReferenceMutation,
    operator::OperatorMutation,
);

/// Keeps each mutation's error to its own field. The library would let one with a bad argument
/// wipe out the results of those before it, which are already committed.
#[derive(Default)]
struct Mutation(Mutations);

#[async_trait]
impl ContainerType for Mutation {
    async fn resolve_field(&self, ctx: &Context<'_>) -> ServerResult<Option<Value>> {
        Ok(self.0.resolve_field(ctx).await.unwrap_or_else(|error| {
            ctx.add_error(if error.path.is_empty() {
                ctx.set_error_path(error)
            } else {
                error
            });
            Some(Value::Null)
        }))
    }
}

#[async_trait]
impl OutputType for Mutation {
    fn type_name() -> Cow<'static, str> {
        Mutations::type_name()
    }

    fn create_type_info(registry: &mut Registry) -> String {
        Mutations::create_type_info(registry)
    }

    async fn resolve(
        &self,
        ctx: &ContextSelectionSet<'_>,
        _: &Positioned<Field>,
    ) -> ServerResult<Value> {
        resolver_utils::resolve_container_serial(ctx, self).await
    }
}

impl ObjectType for Mutation {}

#[derive(Clone)]
pub struct Api {
    schema: Schema<Query, Mutation, changes::Subscription>,
    query_timeout: Duration,
    memory: MemoryPool,
}

impl Api {
    pub fn new(query_timeout: Duration) -> Self {
        let schema = Schema::build(Query::default(), Mutation::default(), changes::Subscription)
            .register_output_type::<Conventions>()
            .extension(budget::Meter)
            .limit_recursive_depth(MAX_NESTING)
            .finish();
        Self {
            schema,
            query_timeout,
            memory: MemoryPool::default(),
        }
    }

    /// The schema in GraphQL's own language.
    pub fn sdl(&self) -> String {
        self.schema
            .sdl_with_options(SDLExportOptions::new().use_space_ident().indent_width(2))
    }

    pub async fn execute(&self, books: &Books, caller: Caller, prepared: Prepared) -> Response {
        let scope = self.scope(books, caller, &prepared);
        let limit = self.time_limit(&prepared);
        let request = prepared.into_request().data(Arc::clone(&scope));
        let response = bounded(&scope, limit, self.schema.execute(request)).await;
        completed(response.unwrap_or_else(|refusal| refusal), &scope)
    }

    fn scope(&self, books: &Books, caller: Caller, prepared: &Prepared) -> Arc<Scope> {
        Arc::new(Scope::new(
            books.clone(),
            caller,
            Budget::new(self.memory.clone(), prepared.weight),
        ))
    }

    /// A mutation is never cut short for time, and a subscription waits for its events.
    fn time_limit(&self, prepared: &Prepared) -> Duration {
        if prepared.is_query {
            self.query_timeout
        } else {
            Duration::MAX
        }
    }

    /// The responses to an operation of any kind. The next is resolved only when the last one has
    /// been taken, and no snapshot is held in between, so a slow reader costs one response.
    pub fn follow(
        &self,
        books: &Books,
        caller: Caller,
        prepared: Prepared,
    ) -> mpsc::Receiver<Response> {
        let scope = self.scope(books, caller, &prepared);
        let limit = self.time_limit(&prepared);
        let mut responses = self
            .schema
            .execute_stream(prepared.into_request().data(Arc::clone(&scope)))
            .boxed();
        let (sender, receiver) = mpsc::channel(1);
        tokio::spawn(
            async move {
                let pass_on = async {
                    while let Some(next) =
                        bounded(&scope, limit, responses.next()).await.transpose()
                    {
                        scope.forget();
                        let is_last = next.is_err();
                        let (Ok(response) | Err(response)) = next;
                        if sender.send(completed(response, &scope)).await.is_err() || is_last {
                            break;
                        }
                    }
                };
                tokio::select! {
                () = pass_on => {}
                () = sender.closed() => {}
                }
            }
            .in_current_span(),
        );
        receiver
    }
}

/// Does the work of one response, or gives the one that refuses it.
async fn bounded<T>(
    scope: &Scope,
    limit: Duration,
    work: impl Future<Output = T>,
) -> Result<T, Response> {
    let message = match tokio::time::timeout(limit, scope.budget.within(scope.rounds.drive(work)))
        .await
    {
        Ok(Ok(done)) => return Ok(done),
        Ok(Err(Overrun::Memory)) => {
            let busy = RequestError::retryable("Other large requests hold the server's memory.");
            return Err(Response::from_errors(vec![*busy.0]));
        }
        Ok(Err(Overrun::Work)) => format!(
            "A response takes at most {} steps of work, and fewer if many wait at once. Ask for fewer fields or smaller pages. Any mutation that had run is stored.",
            budget::STEPS
        ),
        Err(_) => format!(
            "A query runs for at most {}. Ask for less at a time.",
            humantime::format_duration(limit)
        ),
    };
    Err(Response::from_errors(vec![
        *RequestError::new(ErrorCode::LimitExceeded, message).0,
    ]))
}

fn completed(mut response: Response, scope: &Scope) -> Response {
    for error in &mut response.errors {
        errors::complete(error, &scope.caller.request_id);
    }
    response
}
