//! The part of a receivable or payable that is investing or financing counts as it is paid.

use super::cash_flow::{YEAR, books_with_assets, details, flows};
use super::*;

const QUARTER: &str = r#"from: "2026-01-01", to: "2026-03-31", interval: MONTH"#;

/// Books with a partner, who is either bought from or sold to.
struct Trade {
    _app: App,
    books: Client,
    partner: String,
    is_sale: bool,
}

/// Runs a story as a purchase and as a sale. Its figures are those of the purchase.
fn both_ways(story: impl Fn(&Trade)) {
    story(&Trade::new(false));
    story(&Trade::new(true));
}

impl Trade {
    fn new(is_sale: bool) -> Self {
        let (_app, books) = books_with_assets();
        books.add_account("1106", "11");
        let partner = books.add_partner("Gulf");
        Self {
            _app,
            books,
            partner,
            is_sale,
        }
    }

    /// An invoice of 10 January with an amount on each account.
    fn invoice(&self, lines: &[(&str, &str)], more: Value) -> String {
        let line = |(code, price): &(&str, &str)| json!({ "unitPrice": price, "accountId": self.books.account(code) });
        let kind = if self.is_sale {
            "SALES_INVOICE"
        } else {
            "BILL"
        };
        let lines = Vec::from_iter(lines.iter().map(line));
        let input = json!({ "kind": kind, "partnerId": self.partner, "date": "2026-01-10", "lines": lines });
        self.books.issue(with(&input, more))
    }

    fn machine(&self, price: &str) -> String {
        self.invoice(&[("1201", price)], json!({}))
    }

    fn pay(&self, invoice: &str, date: &str, amount: &str, more: Value) -> String {
        let input = self
            .books
            .receipt(&self.partner, date, amount, &[(invoice, amount)]);
        let direction = if self.is_sale { "RECEIVED" } else { "PAID" };
        let input = with(&input, json!({ "direction": direction }));
        self.books.pay(with(&input, more))
    }

    fn credit(&self, invoice: &str, date: &str, line: usize, net: &str) -> String {
        let line = &self.books.inside("invoice", invoice, "lines", "id")[line];
        let lines = json!([{ "lineId": line, "net": net }]);
        self.books
            .credit(invoice, json!({ "date": date, "lines": lines }))
    }

    /// Pays out a credit on 10 March.
    fn refund(&self, credit: &str, amount: &str) {
        let refund = match self.is_sale {
            true => json!({ "direction": "PAID", "side": "RECEIVABLE" }),
            false => json!({ "direction": "RECEIVED", "side": "PAYABLE" }),
        };
        self.pay(credit, "2026-03-10", amount, refund);
    }

    /// Operating and investing in January, February and March, in whole dinars.
    #[track_caller]
    fn assert_months(&self, operating: [i64; 3], investing: [i64; 3]) {
        let query = format!("{{ cashFlowStatement({QUARTER}) {{ tree {{ amounts }} }} }}");
        let tree = &self.books.query(&query, json!({}))["tree"];
        let sign = if self.is_sale { -1_000 } else { 1_000 };
        let actual = [1, 2, 3].map(|row| Vec::from_iter(items(&tree[row]["amounts"]).map(units)));
        let expected = [operating, investing, [0; 3]].map(|row| row.map(|amount| sign * amount));
        assert_eq!(actual, expected, "as a sale: {}", self.is_sale);
    }
}

#[test]
fn a_bill_for_an_asset_is_investing_in_proportion_as_it_is_paid() {
    both_ways(|trade| {
        let bill = trade.machine("500");
        trade.pay(&bill, "2026-02-10", "200", json!({}));
        trade.assert_months([0, 0, 0], [0, -200, 0]);
        trade.pay(&bill, "2026-03-10", "300", json!({}));
        trade.assert_months([0, 0, 0], [0, -200, -300]);
    });
}

#[test]
fn a_payment_of_an_earlier_bill_shows_in_rows_lines_comparisons_exports_and_as_known() {
    let trade = Trade::new(false);
    let books = &trade.books;
    let bill = trade.machine("500");
    trade.pay(&bill, "2026-02-10", "200", json!({}));
    let known_at = books.row(YEAR, "knownAt");
    trade.pay(&bill, "2026-03-10", "300", json!({}));

    let march = |more: &str| {
        format!(
            r#"cashFlowStatement(from: "2026-03-01", to: "2026-03-31", comparison: PREVIOUS_PERIOD {more})"#
        )
    };
    assert_eq!(details(books, &march("")), ["investing/1201 -300.000"]);
    let investing = |more: &str| {
        books.table(&format!("{} > tree", march(more)), "total comparisonTotal")[2].clone()
    };
    assert_eq!(investing(""), "-300.000 -200.000");
    assert_eq!(
        investing(&format!("knownAt: {known_at:?}")),
        "0.000 -200.000"
    );
    for (arguments, expected) in [
        (r#"rowKey: "investing/1201""#, &["2101 300.000 0.000"][..]),
        (
            r#"rowKey: "investing", ofComparison: true"#,
            &["2101 200.000 0.000"],
        ),
        (r#"rowKey: "operating""#, &[]),
        (r#"rowKey: "financing""#, &[]),
    ] {
        let lines = format!("{} > lines({arguments}) > nodes", march(""));
        assert_eq!(books.table(&lines, LINES), expected, "{arguments}");
    }
    let export = books.export("cash-flow.csv?from=2026-01-01&to=2026-03-31&interval=month");
    let row = "investing,account,1201,Account 1201,,3,12,0.000,-200.000,-300.000,-500.000";
    assert!(export.lines().any(|line| line == row), "{export}");
}

#[test]
fn the_tax_and_the_expenses_on_a_bill_for_an_asset_are_operating() {
    both_ways(|trade| {
        let books = &trade.books;
        let lines = json!([
            { "unitPrice": "1000", "accountId": books.account("1201"), "taxRateId": books.add_tax("5") },
            { "unitPrice": "200", "accountId": books.account("1106") },
        ]);
        let bill = trade.invoice(&[], json!({ "lines": lines }));
        trade.pay(&bill, "2026-02-10", "500", json!({}));
        trade.pay(&bill, "2026-03-10", "750", json!({}));
        trade.assert_months([0, -100, -150], [0, -400, -600]);
    });
}

#[test]
fn parts_of_a_payment_add_up_to_each_asset_to_the_fils() {
    let trade = Trade::new(false);
    let bill = trade.invoice(&[("1201", "1"), ("1203", "1"), ("5201", "1")], json!({}));
    for date in ["2026-01-20", "2026-02-20", "2026-03-20"] {
        trade.pay(&bill, date, "1", json!({}));
    }
    assert_eq!(
        details(&trade.books, YEAR),
        [
            "operating:net-income -1.000",
            "investing/1201 -1.000",
            "investing/1203 -1.000"
        ]
    );
}

#[test]
fn tax_that_is_withheld_moved_no_money_and_a_fee_adds_none() {
    both_ways(|trade| {
        let withheld = json!({ "withheldAmount": "50", "withheldAccountId": trade.books.account(if trade.is_sale { "1106" } else { "2102" }) });
        trade.pay(
            &trade.machine("1000"),
            "2026-02-10",
            "1000",
            withheld.clone(),
        );
        trade.assert_months([0, 0, 0], [0, -950, 0]);

        let fee = json!({ "feeAmount": "5", "feeAccountId": trade.books.account("5201") });
        trade.pay(
            &trade.machine("1000"),
            "2026-03-10",
            "1000",
            with(&withheld, fee),
        );
        match trade.is_sale {
            false => trade.assert_months([0, 0, -5], [0, -950, -950]),
            // The fee is paid out here too, and a sale's figures are given with the other sign.
            true => trade.assert_months([0, 0, 5], [0, -950, -950]),
        }
    });
}

#[test]
fn a_fee_is_no_money_for_a_debt_that_its_payment_only_offsets() {
    both_ways(|trade| {
        let bill = trade.invoice(&[("1106", "300")], json!({}));
        let kind = if trade.is_sale {
            "CREDIT_NOTE"
        } else {
            "VENDOR_CREDIT"
        };
        let credit = trade.invoice(&[("1201", "100")], json!({ "kind": kind }));
        let more = json!({
            "feeAmount": "5", "feeAccountId": trade.books.account("5201"),
            "allocations": [{ "invoiceId": bill, "amount": "300" }, { "invoiceId": credit, "amount": "100" }],
        });
        trade.pay(&bill, "2026-03-10", "200", more);
        let operating = if trade.is_sale { -195 } else { -205 };
        trade.assert_months([0, 0, operating], [0, 0, 0]);
    });
}

#[test]
fn a_credit_lowers_the_part_of_a_bill_that_it_is_for() {
    for (line, operating, investing) in [(0, -400, -300), (1, -100, -600)] {
        both_ways(|trade| {
            let bill = trade.invoice(&[("1201", "600"), ("1106", "400")], json!({}));
            trade.credit(&bill, "2026-02-01", line, "300");
            trade.pay(&bill, "2026-03-10", "700", json!({}));
            trade.assert_months([0, 0, operating], [0, 0, investing]);
        });
    }
}

#[test]
fn the_refund_of_a_credit_for_an_asset_is_investing() {
    both_ways(|trade| {
        let bill = trade.machine("500");
        trade.pay(&bill, "2026-01-20", "400", json!({}));
        let credit = trade.credit(&bill, "2026-02-01", 0, "250");
        trade.refund(&credit, "150");
        trade.assert_months([0, 0, 0], [-400, 0, 150]);
    });
}

#[test]
fn what_is_written_off_or_netted_moved_no_money() {
    both_ways(|trade| {
        let books = &trade.books;
        let bill = trade.invoice(&[("1201", "600"), ("1106", "400")], json!({}));
        let write_off = json!({ "invoiceId": bill, "amount": "100", "date": "2026-02-01", "accountId": books.account("5201") });
        books.run("openItemWriteOff", json!({ "input": write_off }));
        match trade.is_sale {
            true => books.buy(&trade.partner, "2026-02-02", "400"),
            false => books.sell(&trade.partner, "2026-02-02", "400"),
        };
        let netting = json!({ "partnerId": trade.partner, "date": "2026-02-03" });
        books.run("nettingExecute", json!({ "input": netting }));
        trade.pay(&bill, "2026-03-10", "500", json!({}));
        trade.assert_months([0, 0, -200], [0, 0, -300]);
    });
}

#[test]
fn cancelling_a_payment_takes_its_flow_back_on_the_date_of_the_cancellation() {
    both_ways(|trade| {
        let bill = trade.machine("500");
        for (amount, cancelled_on) in [("70", "2026-02-10"), ("200", "2026-03-01")] {
            let payment = trade.pay(&bill, "2026-02-10", amount, json!({}));
            let cancellation = json!({ "id": payment, "date": cancelled_on });
            trade.books.run("paymentCancel", cancellation);
        }
        trade.assert_months([0, 0, 0], [0, -200, 200]);
        trade
            .books
            .run("invoiceCancel", json!({ "id": bill, "date": "2026-03-02" }));
        assert_eq!(details(&trade.books, YEAR), NOTHING);
    });
}

#[test]
fn an_advance_is_operating_until_it_is_allocated_and_again_once_that_is_undone() {
    both_ways(|trade| {
        let books = &trade.books;
        let bill = trade.machine("500");
        let payment = trade.pay(&bill, "2026-01-05", "200", json!({ "allocations": [] }));
        let allocations = allocations(&[(&bill, "200")]);
        books.run(
            "paymentAllocate",
            json!({ "id": payment, "allocations": allocations, "date": "2026-02-01" }),
        );
        trade.assert_months([-200, 200, 0], [0, -200, 0]);
        let allocation = books.inside("invoice", &bill, "allocations", "id").concat();
        books.run(
            "allocationUndo",
            json!({ "id": allocation, "date": "2026-03-01" }),
        );
        trade.assert_months([-200, 200, -200], [0, -200, 200]);
    });
}

#[test]
fn a_foreign_bill_for_an_asset_is_investing_by_what_was_paid_for_it() {
    both_ways(|trade| {
        let at = |rate: &str| json!({ "currency": "USD", "exchangeRate": rate });
        let bill = trade.invoice(&[("1201", "3000")], at("0.300"));
        let rate = json!({ "currency": "USD", "date": "2026-01-31", "rate": "0.320" });
        trade.books.run("exchangeRateSet", json!({ "input": rate }));
        trade
            .books
            .run("revaluationRun", json!({ "date": "2026-01-31" }));
        trade.pay(&bill, "2026-02-10", "1000", at("0.310"));
        // The bank's rate is once worse than the payment's, and once better.
        for moved in ["294", "289"] {
            let more = with(&at("0.290"), json!({ "accountAmount": moved }));
            trade.pay(&bill, "2026-03-10", "1000", more);
        }
        trade.assert_months([0, 0, 0], [0, -310, -583]);
    });
}

#[test]
fn an_entry_with_a_down_payment_and_instalments_counts_each_when_it_is_paid() {
    let Trade {
        _app,
        books,
        partner,
        ..
    } = Trade::new(false);
    let lines = [
        ("1201", "900"),
        ("1102", "-300"),
        ("2101", "-300"),
        ("2101", "-300"),
    ];
    books.post_for(&partner, "2026-01-10", &lines);
    assert_eq!(details(&books, YEAR), ["investing/1201 -300.000"]);
    let payment = books.receipt(&partner, "2026-02-10", "450", &[]);
    books.pay(with(
        &payment,
        json!({ "direction": "PAID", "allocations": null, "allocateOldestFirst": true }),
    ));
    assert_eq!(flows(&books), "0.000 -750.000 0.000");
}

#[test]
fn a_payment_that_also_uses_a_credit_counts_by_its_money() {
    both_ways(|trade| {
        let bill = trade.machine("100");
        let kind = if trade.is_sale {
            "CREDIT_NOTE"
        } else {
            "VENDOR_CREDIT"
        };
        let credit = trade.invoice(&[("1106", "40")], json!({ "kind": kind }));
        let allocations = allocations(&[(&bill, "100"), (&credit, "40")]);
        trade.pay(
            &bill,
            "2026-02-10",
            "60",
            json!({ "allocations": allocations }),
        );
        trade.assert_months([0, 0, 0], [0, -60, 0]);
    });
}

#[test]
fn the_refund_of_a_credit_after_a_write_off_takes_back_what_was_paid() {
    both_ways(|trade| {
        let books = &trade.books;
        let bill = trade.machine("100");
        trade.pay(&bill, "2026-01-20", "90", json!({}));
        let write_off =
            json!({ "invoiceId": bill, "date": "2026-01-21", "accountId": books.account("5201") });
        books.run("openItemWriteOff", json!({ "input": write_off }));
        trade.refund(&trade.credit(&bill, "2026-02-01", 0, "100"), "90");
        trade.assert_months([0, 0, 0], [-90, 0, 90]);
    });
}

#[test]
fn what_was_paid_for_a_line_that_is_credited_was_paid_for_the_rest() {
    for (line, net, paid, operating, investing) in [
        (1, "400", "500", [-200, 200, 0], [-300, -200, -100]),
        (0, "600", "300", [-120, -180, -100], [-180, 180, 0]),
    ] {
        both_ways(|trade| {
            let bill = trade.invoice(&[("1201", "600"), ("5201", "400")], json!({}));
            trade.pay(&bill, "2026-01-20", paid, json!({}));
            trade.credit(&bill, "2026-02-10", line, net);
            trade.pay(&bill, "2026-03-10", "100", json!({}));
            trade.assert_months(operating, investing);
        });
    }
}
