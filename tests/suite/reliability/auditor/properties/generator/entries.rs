//! Manual entries, revenues, accruals and what is recognized on request.

use super::*;

impl Generator<'_> {
    pub fn entry(&mut self) -> Option<Step> {
        let (day, mut currency) = (self.date(), self.currency());
        let (account, against) = self.pick(&[
            (RECEIVABLE, SALES),
            (RECEIVABLE, BANK),
            (PAYABLE, SUPPLIES),
            (PAYABLE, EQUIPMENT),
            (EQUIPMENT, BANK),
            (BANK, CAPITAL),
            (DOLLAR_BANK, CAPITAL),
            (DOLLAR_BANK, DOLLAR_LOAN),
        ]);
        if account == DOLLAR_BANK {
            currency = "USD";
        }
        let amount = written(self.amount(), currency);
        let partner = matches!(account, RECEIVABLE | PAYABLE).then_some(PARTNERS[0]);
        let (side, other_side) = self.pick(&[("debit", "credit"), ("credit", "debit")]);
        let lines = [
            json!({ "accountId": account, side: amount, "partnerId": partner }),
            json!({ "accountId": against, other_side: amount }),
        ];
        let input = json!({
            "date": day, "description": "By hand", "lines": lines.map(|line| self.segmented(3, line)),
            "currency": currency, "exchangeRate": self.stated_rate(currency),
        });
        let arguments = json!({ "input": input, "post": true });
        Some(Step::new("journalEntryCreate", day, arguments))
    }

    pub fn revenue(&mut self) -> Option<Step> {
        let (day, currency) = (self.date(), self.currency());
        let mut input = self.earning(day, currency);
        input["paymentMethod"] = "CASH".into();
        input["receivingAccountId"] = self.cash_account(currency).into();
        input["taxRateId"] = self.seldom(2, &TAX_RATES).into();
        if self.random.bool() {
            input["recognition"] = self.plan(day);
        }
        Some(Step::new("revenueCreate", day, json!({ "input": input })))
    }

    pub fn accrual(&mut self) -> Option<Step> {
        let day = self.date();
        let currency = if self.one_in(3) {
            self.currency()
        } else {
            "KWD"
        };
        let mut input = self.earning(day, currency);
        input["paymentMethod"] = "NONE".into();
        input["receivingAccountId"] = ACCRUED.into();
        Some(Step::new("revenueCreate", day, json!({ "input": input })))
    }

    fn earning(&mut self, day: NaiveDate, currency: &str) -> Value {
        let input = json!({
            "date": day, "description": "A fee", "amount": written(self.amount(), currency),
            "currency": currency, "exchangeRate": self.stated_rate(currency),
            "categoryId": self.pick(&CATEGORIES), "partnerId": (!self.one_in(3)).then(|| self.partner()),
        });
        self.segmented(2, input)
    }

    pub fn milestone(&mut self) -> Option<Step> {
        let is_by_milestones =
            |(_, schedule): &(String, &Value)| schedule["method"] == "MILESTONES";
        let document = self.any(|record| record.schedules().iter().any(is_by_milestones))?;
        let (schedule, _) = document.schedules().into_iter().rfind(is_by_milestones)?;
        let slice = format!("@{schedule}.slice{}", self.random.u8(0..3));
        let day = self.date_from(document.date);
        let arguments = json!({ "sliceId": slice, "date": day });
        Some(Step::new("milestoneComplete", day, arguments))
    }

    /// Recognizes what the end of a contract left unearned.
    pub fn release(&mut self) -> Option<Step> {
        let contract = self.any(|record| record.facts["endDate"].is_string())?;
        let end = date(text(&contract.facts["endDate"]));
        let runs_past_end = |(_, schedule): &(String, &Value)| {
            items(&schedule["slices"]).any(|slice| *text(&slice["date"]) > *end.to_string())
        };
        let invoice = self.any(|record| {
            record.facts["contract"]["id"] == contract.facts["id"]
                && record.schedules().iter().any(runs_past_end)
        })?;
        let (schedule, _) = self.random.choice(invoice.schedules())?;
        let day = self.date_from(end.max(invoice.date));
        Some(Step::on("revenueScheduleRelease", &schedule, day))
    }
}
