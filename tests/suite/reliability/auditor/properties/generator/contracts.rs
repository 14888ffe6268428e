//! Contracts, and pausing, resuming, repricing, ending and extending them.

use super::*;

/// A history's contracts start on different days of the month, so their invoices never tie in age.
const FIRST_DAYS: [u32; 3] = [1, 31, 15];

impl Generator<'_> {
    pub fn contract(&mut self) -> Option<Step> {
        let is_contract = |record: &&Record| record.kind == Kind::Contract;
        let count = self.books.records.iter().filter(is_contract).count();
        let day = self.date();
        let day = day.with_year(day.year().max(2025))?;
        let start = day.with_day(*FIRST_DAYS.get(count)?)?;
        let end = self
            .one_in(4)
            .then(|| start + Days::new(self.random.u64(10..300)));
        let input = json!({
            "name": "Upkeep", "partnerId": self.partner(), "startDate": start, "endDate": end,
            "cycle": self.pick(&["MONTHLY", "MONTHLY", "QUARTERLY", "HALF_YEARLY", "YEARLY"]),
            "lines": self.contract_lines(), "paymentTermId": CONTRACT_TERMS,
            "postsInvoices": true, "pricesIncludeTax": self.one_in(4),
        });
        let arguments = json!({ "input": self.segmented(2, input) });
        Some(Step::new("contractCreate", start, arguments))
    }

    fn contract_lines(&mut self) -> Vec<Value> {
        let (price, other) = (self.amount(), self.amount());
        let second = self.seldom(2, &[other, -price / 10]);
        let line = |price| {
            let method = self.pick(&[Some("MONTHLY"), Some("MONTHLY"), Some("DAILY"), None]);
            json!({
                "productId": self.pick(&PRODUCTS), "unitPrice": written(price, "KWD"),
                "quantity": self.pick(&["1", "3", "2.5"]), "taxRateId": self.seldom(2, &TAX_RATES),
                "discountPercent": self.seldom(6, &["10"]).filter(|_| price > 0),
                "recognition": method.map(|method| json!({ "method": method })),
            })
        };
        [price].into_iter().chain(second).map(line).collect()
    }

    pub fn contract_change(&mut self) -> Option<Step> {
        let contract = self.any(|record| record.kind == Kind::Contract)?;
        let mut day = self.date_from(contract.date);
        if self.random.bool() {
            day = self.date_from(day);
        }
        let from = json!({ "id": contract.id(), "from": day });
        let pause = items(&contract.facts["pauses"]).last();
        let end = contract.facts["endDate"].as_str().map(date);
        Some(match (self.random.u8(0..10), pause, end) {
            (0..=3, Some(pause), _) if pause["resumedFrom"].is_null() || self.random.bool() => {
                // Moving a resumption bears on the earlier of its two dates.
                let earlier = pause["resumedFrom"].as_str().map_or(day, date).min(day);
                Step::new("contractResume", earlier, from)
            }
            (0..=2, ..) => Step::new("contractPause", day, from),
            (3 | 4, ..) => {
                let arguments =
                    json!({ "id": contract.id(), "from": day, "lines": self.contract_lines() });
                Step::new("contractReprice", day, arguments)
            }
            (5..=7, _, Some(end)) => {
                let later = end + Days::new(self.random.u64(1..200));
                Step::extension(
                    &contract.name,
                    end,
                    json!(self.random.bool().then_some(later)),
                )
            }
            _ => Step::on("contractEnd", &contract.name, day),
        })
    }
}
