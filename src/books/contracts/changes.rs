//! Pauses, resumes, reprices and ends a contract. None of them touches a period that is billed.

use chrono::NaiveDate;
use entity::audit_event::AuditAction;
use entity::contract::Model;
use entity::contract_pause;
use values::global_id::GivenId;

use super::draft::require_posting;
use super::fields::{build_lines, check_invoice};
use super::{Contract, LineFields};
use crate::books::foundation::audit::Change;
use crate::books::foundation::{
    Action, Area, Code, Error, Form, Result, Transaction, WriteRequest,
};

/// Periods that start from a date on, else from today, are not billed until it is resumed.
pub async fn pause(write: WriteRequest, id: GivenId, from: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Contracts, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before = Contract::named(&transaction, id, None).await?;
        let starts_on = from.unwrap_or(transaction.today);
        match before
            .pauses
            .last()
            .map(|pause| (pause.starts_on, pause.resumes_on))
        {
            Some((since, None)) => {
                return Err(Error::refused(
                    Code::WrongStatus,
                    "id",
                    format!("It is already paused from {since}."),
                ));
            }
            Some((_, Some(resumed))) if starts_on < resumed => {
                return Err(Error::refused(
                    Code::Invalid,
                    "from",
                    format!("Its last pause runs until {resumed}. Pause it from then or later."),
                ));
            }
            _ => {}
        }
        let mut contract = before.clone();
        contract.pauses.push(contract_pause::Model {
            company_id: transaction.company_id(),
            contract_id: before.header.id,
            starts_on,
            resumes_on: None,
        });
        contract
            .save(
                &transaction,
                AuditAction::Paused,
                Some(&before),
                dated("pausedFrom", starts_on),
            )
            .await
    };
    write.run(work).await
}

/// Periods that start from a date on, else from today, are billed again. A resumption moves, either way, until a
/// period after it is billed.
pub async fn resume(write: WriteRequest, id: GivenId, from: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Contracts, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before = Contract::named(&transaction, id, None).await?;
        let mut contract = before.clone();
        let is_meant = |pause: &mut contract_pause::Model| {
            from.is_some() || pause.resumes_on.is_none_or(|date| date > transaction.today)
        };
        let Some(mut pause) = contract.pauses.pop_if(is_meant) else {
            return Err(Error::refused(Code::WrongStatus, "id", "It is not paused."));
        };
        if let Some(resumed) = pause
            .resumes_on
            .filter(|resumed| before.has_billed_a_period_from(*resumed))
        {
            let message = format!(
                "It is not paused: it was resumed from {resumed}, and has been billed since."
            );
            return Err(Error::refused(Code::WrongStatus, "id", message));
        }
        let from = from.unwrap_or(transaction.today);
        // Resuming by the day that it was to pause leaves no pause.
        if from > pause.starts_on {
            pause.resumes_on = Some(from);
            contract.pauses.push(pause);
        }
        contract
            .save(
                &transaction,
                AuditAction::Resumed,
                Some(&before),
                dated("resumedFrom", from),
            )
            .await
    };
    write.run(work).await
}

/// Periods that start on or after `from` are billed by these lines. Later repricings are dropped.
pub async fn reprice(
    write: WriteRequest,
    id: GivenId,
    from: NaiveDate,
    lines: Vec<LineFields>,
    expected_version: Option<i32>,
) -> Result<Model> {
    let write = write.authorize(Area::Contracts, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before = Contract::named(&transaction, id, expected_version).await?;
        require_posting(&transaction, &before)?;
        let mut form = Form::default();
        if let Some(billed) = before
            .header
            .billed_through
            .filter(|billed| from <= *billed)
        {
            form.refuse(
                Code::Invalid,
                "from",
                format!("It is billed through {billed}. Reprice it from a later date."),
            );
        }
        let mut contract = before.clone();
        contract
            .lines
            .retain(|line| line.effective_from < Some(from));
        contract
            .lines
            .extend(build_lines(&transaction, lines, Some(from), &mut form).await?);
        form.finish()?;
        check_invoice(&transaction, &contract, from.max(before.header.start_date)).await?;
        contract
            .save(
                &transaction,
                AuditAction::Repriced,
                Some(&before),
                dated("repricedFrom", from),
            )
            .await
    };
    write.run(work).await
}

/// Sets its last day, else today. What is billed beyond that stays unearned.
pub async fn end(write: WriteRequest, id: GivenId, date: Option<NaiveDate>) -> Result<Model> {
    let write = write.authorize(Area::Contracts, Action::Update)?;
    let work = move |transaction: Transaction| async move {
        let before = Contract::named(&transaction, id, None).await?;
        let date = date.unwrap_or(transaction.today);
        let start = before.header.start_date;
        let refusal = match before.header.end_date {
            _ if date < start => {
                format!("A contract cannot end before it starts on {start}. Delete it instead.")
            }
            Some(end) if date > end => {
                format!("It already ends on {end}. Use contractUpdate to extend it.")
            }
            _ => {
                let mut contract = before.clone();
                contract.header.end_date = Some(date);
                return contract
                    .save(&transaction, AuditAction::Ended, Some(&before), None)
                    .await;
            }
        };
        Err(Error::refused(Code::Invalid, "date", refusal))
    };
    write.run(work).await
}

fn dated(field: &str, date: NaiveDate) -> Option<Change> {
    Some(Change(field.to_owned(), None, Some(date.to_string())))
}
