//! Invoices, bills and credits that stand alone, with every kind of line.

use super::*;

impl Generator<'_> {
    pub fn invoice(&mut self) -> Option<Step> {
        let kind = self.pick(&["SALES_INVOICE", "SALES_INVOICE", "BILL"]);
        let day = self.date();
        Some(self.document(kind, day))
    }

    pub fn lone_credit(&mut self) -> Option<Step> {
        let kind = self.pick(&["CREDIT_NOTE", "VENDOR_CREDIT"]);
        let day = self.date();
        Some(self.document(kind, day))
    }

    /// An invoice whose first line bills some of an accrual, all of it, or more.
    pub fn accrual_billed(&mut self) -> Option<Step> {
        let accrual =
            self.any(|record| record.facts["receivingAccount"]["code"] == ACCRUED[1..])?;
        let day = self.date_from(accrual.date);
        let currency = match self.one_in(5) {
            true => self.currency(),
            false => accrual.currency(),
        };
        let whole = units(&accrual.facts["amount"]);
        let price = self.pick(&[whole, whole, whole / 2, whole / 3, whole + whole / 4]);
        let cleared = self.one_in(5).then(|| written(self.share(whole), "KWD"));
        let mut line = self.line(true, price.max(1), currency);
        line["quantity"] = "1".into();
        line["accruedRevenueId"] = accrual.id().into();
        line["accruedAmount"] = cleared.into();
        let mut lines = vec![line];
        if self.one_in(3) {
            let price = self.amount();
            lines.push(self.line(true, price, currency));
        }
        let mut input = self.header("SALES_INVOICE", day, currency, price);
        input["lines"] = lines.into();
        if let Some(partner) = accrual.partner() {
            input["partnerId"] = partner.into();
        }
        Some(Step::new("invoiceCreate", day, json!({ "input": input })))
    }

    fn document(&mut self, kind: &str, day: NaiveDate) -> Step {
        let is_sale = matches!(kind, "SALES_INVOICE" | "CREDIT_NOTE");
        let (currency, first_price) = (self.currency(), self.amount());
        let mut lines = vec![self.line(is_sale, first_price, currency)];
        for _ in 0..self.pick(&[0, 0, 1, 1, 2]) {
            let price = match self.random.u8(0..8) {
                0 => 0,
                1 | 2 => -first_price / self.random.i64(4..10),
                3 => first_price,
                _ => self.amount(),
            };
            lines.push(self.line(is_sale, price, currency));
        }
        if kind == "SALES_INVOICE" && self.scope.menu != Menu::Trade && !self.one_in(3) {
            let shared = self.plan(day);
            for line in &mut lines {
                line["recognition"] = match self.random.u8(0..5) {
                    _ if line["accountId"] == EQUIPMENT => Value::Null,
                    0 => Value::Null,
                    1 => self.plan(day),
                    _ => shared.clone(),
                };
            }
        }
        if self.one_in(6) {
            let deposit = written(-first_price / self.pick(&[1, 2, 3, 5]), currency);
            let account = if is_sale { DEPOSITS } else { PREPAID };
            let tax = self.seldom(5, &TAX_RATES);
            lines.push(json!({ "unitPrice": deposit, "accountId": account, "taxRateId": tax }));
        }
        let mut input = self.header(kind, day, currency, first_price);
        input["lines"] = lines.into();
        Step::new("invoiceCreate", day, json!({ "input": input }))
    }

    fn header(&mut self, kind: &str, day: NaiveDate, currency: &str, price: i64) -> Value {
        let mut input = json!({
            "kind": kind, "date": day, "partnerId": self.partner(),
            "currency": currency, "exchangeRate": self.stated_rate(currency),
            "pricesIncludeTax": self.one_in(4).then_some(true),
        });
        match self.random.u8(0..10) {
            0 => input["discountPercent"] = self.pick(&["10", "3.3333"]).into(),
            1 => input["discountAmount"] = written(price / 7, currency).into(),
            _ => {}
        }
        match self.random.u8(0..16) {
            0 => input["cashAccountId"] = self.cash_account(currency).into(),
            1 => {
                input["cashAccountId"] = self.cash_account(currency).into();
                input["partnerId"] = Value::Null;
                input["customerName"] = "Passer-by".into();
            }
            2..=6 => input["dueDate"] = json!(day + Days::new(self.pick(&[7, 30, 60]))),
            7 if kind == "BILL" && self.scope.menu != Menu::Trade => {
                input["dueDate"] = json!(day - Days::new(9));
            }
            _ => {}
        }
        self.segmented(2, input)
    }

    fn line(&mut self, is_sale: bool, price: i64, currency: &str) -> Value {
        let mut line = json!({
            "unitPrice": written(price, currency),
            "quantity": self.pick(&["1", "1", "2", "3", "4", "7", "2.5", "1.333"]),
            "taxRateId": self.seldom(2, &TAX_RATES),
        });
        let accounts = match is_sale {
            true => [SALES, CONSULTING],
            false => [WAGES, SUPPLIES],
        };
        match self.random.u8(0..10) {
            0 => line["accountId"] = EQUIPMENT.into(),
            1..=4 => line["accountId"] = self.pick(&accounts).into(),
            _ => line["productId"] = self.pick(&PRODUCTS).into(),
        }
        match self.random.u8(0..12) {
            0 if price > 0 => line["discountPercent"] = self.pick(&["10", "12.5", "100"]).into(),
            1 if price > 0 => line["discountAmount"] = written(price / 9, currency).into(),
            2 if !is_sale && self.scope.menu != Menu::Trade => {
                line["taxAccountId"] = SUPPLIES.into();
            }
            _ => {}
        }
        self.segmented(4, line)
    }

    /// How a sale of this date is earned. It may start before that date, or ten years late.
    pub fn plan(&mut self, day: NaiveDate) -> Value {
        let start = match self.random.u8(0..20) {
            0 if day.year() < 2030 => day + Months::new(120),
            1..=3 => day - Days::new(self.random.u64(1..70)),
            4..=7 => day + Days::new(self.random.u64(1..70)),
            8..=12 => day.with_day(1).unwrap(),
            _ => day,
        };
        let end = start + Days::new(self.random.u64(0..200));
        match self.random.u8(0..10) {
            0 => json!({ "method": "IMMEDIATE", "start": start }),
            1 | 2 => json!({ "method": "DAILY", "start": start, "end": end }),
            3 => json!({ "method": "MONTHLY", "start": start, "end": end }),
            4 | 5 => json!({ "method": "MILESTONES", "milestones": [
                { "name": "Design", "percent": "33.3333", "expectedDate": start },
                { "name": "Build", "percent": "41.6667", "expectedDate": end },
                { "name": "Handover", "percent": "25" },
            ] }),
            _ => {
                json!({ "method": "MONTHLY", "start": start, "months": self.pick(&[2, 3, 6, 12]) })
            }
        }
    }
}
