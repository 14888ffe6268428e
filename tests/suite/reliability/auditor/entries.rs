//! Manual and imported entries, and revenues.

use super::*;

impl Audit {
    fn takes(&self, lines: &Lines) -> bool {
        !self.model.is_capital_frozen || lines.iter().all(|(account, _)| *account != CAPITAL)
    }

    /// At once, or by way of a draft.
    pub fn post_entry(&mut self, date: u64) -> Option<()> {
        let (amount, gap) = (self.amount(), i64::from(self.random.u8(0..8) == 0));
        let (debit, credit) = self.random.choice([(CASH, CAPITAL), (EXPENSE, CASH)])?;
        let lines = vec![(debit, amount), (credit, -amount)];
        let input = json!({ "date": day(date), "description": "Audited", "lines": [
            { "accountId": self.accounts[debit], "debit": dinars(amount) },
            { "accountId": self.accounts[credit], "credit": dinars(amount + gap) },
        ] });
        let (name, arguments) = match self.takes(&lines) && amount % 4 == 0 {
            true => (
                "journalEntryPost",
                json!({ "id": self.books.create("journalEntry", input) }),
            ),
            false => (
                "journalEntryCreate",
                json!({ "post": true, "input": input }),
            ),
        };
        let id = self.attempt(
            (name, "journalEntry"),
            arguments.clone(),
            date,
            gap == 0 && self.takes(&lines),
        );
        if id.is_none() && name == "journalEntryPost" {
            self.books.run("journalEntryDelete", arguments);
        }
        let posting = self.model.posted(id?, date, lines);
        self.model.manual_entries.push(posting);
        Some(())
    }

    pub fn import_entry(&mut self, date: u64) -> Option<()> {
        let amount = self.amount();
        let (written, on) = (dinars(amount), day(date));
        let file = format!(
            "date,description,account,amount,status\n{on},Void,{EXPENSE},7,void\n,,{CASH},-7,\n\
             {on},{},{EXPENSE},{written},posted\n{on},,{CASH},-{written},\nTotal,,,{written},",
            self.requests
        );
        self.requests += 1;
        let status = self
            .books
            .route(Method::POST, "import/journal")
            .body(file)
            .send()
            .unwrap()
            .status();
        assert_eq!(
            status,
            if date >= self.model.open_from {
                200
            } else {
                422
            },
            "{}",
            self.place
        );
        status.is_success().then(|| {
            self.model
                .post(date, &vec![(EXPENSE, amount), (CASH, -amount)], 1)
        })
    }

    pub fn freeze_capital(&mut self, _: u64) -> Option<()> {
        let name = if self.model.is_capital_frozen {
            "accountActivate"
        } else {
            "accountFreeze"
        };
        self.attempt(
            (name, ""),
            json!({ "id": self.accounts[CAPITAL] }),
            DAYS,
            true,
        )?;
        self.model.is_capital_frozen ^= true;
        Some(())
    }

    pub fn approve_revenue(&mut self, date: u64) -> Option<()> {
        let amount = self.amount();
        let input = json!({
            "date": day(date), "amount": dinars(amount), "description": "Audited", "paymentMethod": "CASH",
            "categoryId": self.category, "taxRateId": self.tax_rate, "receivingAccountId": self.accounts[CASH],
        });
        let draft = json!({ "id": self.books.create("revenue", input) });
        let id = self.attempt(("revenueApprove", "revenue"), draft, date, true)?;
        let tax = rounded(amount, 5, 100);
        let posting = self.model.posted(
            id,
            date,
            vec![(CASH, amount + tax), (REVENUE, -amount), (TAX, -tax)],
        );
        self.model.revenues.push(posting);
        Some(())
    }

    pub fn reverse_entry(&mut self, date: u64) -> Option<()> {
        self.reverse(
            ("journalEntryReverse", "journalEntry"),
            |model| &mut model.manual_entries,
            date,
        )
    }

    pub fn cancel_revenue(&mut self, date: u64) -> Option<()> {
        self.reverse(
            ("revenueCancel", "revenue"),
            |model| &mut model.revenues,
            date,
        )
    }

    fn reverse(
        &mut self,
        mutation: (&str, &str),
        of: fn(&mut Model) -> &mut Vec<Posting>,
        date: u64,
    ) -> Option<()> {
        let count = of(&mut self.model).len();
        let index = self.any(count)?;
        let posting = of(&mut self.model)[index].clone();
        let is_valid = !posting.is_reversed && date >= posting.day && self.takes(&posting.lines);
        self.attempt(
            mutation,
            json!({ "id": posting.id, "date": day(date) }),
            date,
            is_valid,
        )?;
        of(&mut self.model)[index].is_reversed = true;
        self.model.post(date, &posting.lines, -1);
        Some(())
    }
}
