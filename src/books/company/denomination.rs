//! The currency and rate of a document. It takes the latest rate on or before its date unless it states
//! one, and keeps it until its date or currency changes.

use chrono::NaiveDate;
use entity::{invoice, journal_entry, payment, revenue};
use rust_decimal::Decimal;
use values::currency::CompanyCurrency;
use values::exchange::{Conversion, Rate};
use values::patch::Patch;

use super::rates;
use crate::books::foundation::{Code, Form, Problem, Result, Snapshot};

/// A record with a date, a currency and a rate. In the company's currency it stores neither of those.
pub trait Denominated: Send {
    fn conversion(&self, company: CompanyCurrency) -> Conversion;

    /// Its date, its currency, its rate, and whether it states that rate.
    fn slots(
        &mut self,
    ) -> (
        &mut NaiveDate,
        &mut Option<String>,
        &mut Option<Rate>,
        &mut bool,
    );
}

macro_rules! denominated {
    ($($table:ident),*) => {$(
        impl Denominated for $table::Model {
            fn conversion(&self, company: CompanyCurrency) -> Conversion {
                Conversion::new(company, &self.currency, self.exchange_rate)
            }

            fn slots(&mut self) -> (&mut NaiveDate, &mut Option<String>, &mut Option<Rate>, &mut bool) {
                (&mut self.date, &mut self.currency, &mut self.exchange_rate, &mut self.states_rate)
            }
        }
    )*};
}

denominated!(invoice, journal_entry, payment, revenue);

/// What a caller says of them.
pub struct CurrencyFields {
    pub date: Patch<NaiveDate>,
    pub currency: Patch<String>,
    pub exchange_rate: Patch<Decimal>,
}

impl CurrencyFields {
    /// Copies them onto a record, and returns whether its currency changed. An unknown currency is
    /// refused at once, since no amount can be read without it.
    pub async fn apply(
        self,
        snapshot: &Snapshot,
        record: &mut impl Denominated,
        form: &mut Form,
    ) -> Result<bool> {
        let (date, code, rate, is_stated) = record.slots();
        let date_before = *date;
        let code_before = code.clone();
        form.set("date", self.date, date);
        self.currency.apply(code);
        let currency = code
            .as_deref()
            .map_or(Ok(snapshot.currency_of(&None)), |code| {
                rates::known_currency(code, *date)
            })?;
        *code = (currency != snapshot.currency).then(|| currency.code.to_owned());
        let is_new_currency = *code != code_before;
        match self.exchange_rate {
            Patch::Set(stated) if code.is_none() && stated != Decimal::ONE => {
                let message = format!(
                    "{} is the company's own currency, so its rate on {date} is 1. Give the document's currency.",
                    currency.code
                );
                form.refuse(Code::Invalid, "exchangeRate", message);
            }
            _ if code.is_none() => {
                *rate = None;
                *is_stated = false;
            }
            Patch::Set(stated) => {
                *rate = form.accept(rates::units("exchangeRate", stated, currency, *date));
                *is_stated = true;
            }
            Patch::Keep if !is_new_currency && (*is_stated || *date == date_before) => {}
            _ => {
                *rate =
                    form.accept(rates::on(snapshot, currency.code, *date, "exchangeRate").await?);
                *is_stated = false;
            }
        }
        Ok(is_new_currency)
    }
}

/// Stored amounts count minor units of the old currency, so a draft that changes it gives them again.
pub fn give_again(field: &str) -> Problem {
    Problem::new(
        Code::Invalid,
        field,
        "The currency changes, so give this again in the new one.",
    )
}

pub fn too_large(field: &str) -> Problem {
    Problem::new(
        Code::Invalid,
        field,
        "In the company's currency this is too large. Check the rate, or split it.",
    )
}
