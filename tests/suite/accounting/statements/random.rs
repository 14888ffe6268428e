//! Seeded books, on which the statements must agree with each other and with their own past.

use fastrand::Rng;

use super::*;

const REPORTS: &str = r#"query($from: Date!, $to: Date!, $knownAt: DateTime, $partner: ID!, $account: ID!, $branch: ID) {
    sheet: balanceSheet(from: $from, asOf: $to, interval: MONTH, comparison: PREVIOUS_PERIOD, knownAt: $knownAt) {
        knownAt totalEquity tree { amounts comparisonTotal } rows { key total }
    }
    income: incomeStatement(from: $from, to: $to, interval: QUARTER, knownAt: $knownAt) { netIncome rows { key amounts total } }
    branch: incomeStatement(from: $from, to: $to, filter: { branchId: $branch }, knownAt: $knownAt) { rows { key total } }
    flow: cashFlowStatement(from: $from, to: $to, interval: MONTH, knownAt: $knownAt) { tree { amounts } }
    trial: trialBalance(from: $from, to: $to, knownAt: $knownAt) { totalDebit totalCredit rows { code closingDebit closingCredit } }
    aging(side: RECEIVABLE, asOf: $to, knownAt: $knownAt) { totals { current overdue unapplied } }
    partnerBalances(side: RECEIVABLE, asOf: $to, knownAt: $knownAt) { nodes { balance } }
    partnerStatement(side: RECEIVABLE, partnerId: $partner, from: $from, to: $to, knownAt: $knownAt) { ...Lines }
    generalLedger(accountId: $account, from: $from, to: $to, knownAt: $knownAt) { openingBalance transactions(last: 3) { nodes { runningBalance } } }
    capital: accountByCode(code: "3101") { balance(from: $from, asOf: $to, knownAt: $knownAt) { balance } }
}
fragment Lines on PartnerStatement { openingBalance closingBalance transactions { totalCount } }"#;

fn columns(row: &Value) -> Vec<i64> {
    items(&row["amounts"]).map(units).collect()
}

fn assert_consistent(reports: &Value) {
    let tree = |name: &str| {
        items(&reports[name]["tree"])
            .map(columns)
            .collect::<Vec<_>>()
    };
    let (sheet, flow) = (tree("sheet"), tree("flow"));
    assert!(!sheet[0].is_empty(), "the balance sheet has no columns");
    for column in 0..sheet[0].len() {
        assert_eq!(sheet[0][column], sheet[1][column] + sheet[2][column]);
        let (closing, before) = flow.split_last().unwrap();
        assert_eq!(
            before.iter().map(|row| row[column]).sum::<i64>(),
            closing[column]
        );
    }
    for row in items(&reports["income"]["rows"]) {
        assert_eq!(columns(row).iter().sum::<i64>(), units(&row["total"]));
    }
    let growth = units(&reports["sheet"]["totalEquity"])
        - units(&reports["sheet"]["tree"][2]["comparisonTotal"]);
    assert_eq!(
        units(&reports["income"]["netIncome"]),
        growth - units(&reports["capital"]["balance"]["balance"])
    );
    assert_eq!(
        units(&reports["trial"]["totalDebit"]),
        units(&reports["trial"]["totalCredit"])
    );
}

#[test]
fn the_statements_agree_and_an_instant_gives_the_same_figures_after_any_later_postings() {
    let app = App::start();
    for seed in 1..=3 {
        println!("seed {seed}");
        let mut random = Rng::with_seed(seed);
        let books = app.company_with(&["--currency", "KWD", "--fiscal-year-start", "7"]);
        let (partner, branch) = (
            books.add_partner("Gulf"),
            books.create("branch", json!({ "name": "Salmiya" })),
        );
        let codes = [
            "1101", "1102", "1103", "1104", "2101", "2103", "3101", "4101", "4901", "5201", "5901",
        ];
        for code in ["1104", "4901"] {
            books.update(
                "account",
                &books.account(code),
                json!({ "cashFlowClass": random.choice(["INVESTING", "FINANCING"]) }),
            );
        }
        let mut earlier = Vec::new();
        for step in 0..60 {
            let (date, amount) = (day(random.u64(..500)), dinars(random.i64(1..90_000)));
            let lines = [
                (random.choice(codes).unwrap(), amount.as_str()),
                (random.choice(codes).unwrap(), &format!("-{amount}")),
            ];
            let mut entry = books.entry_input(&date, Some(&partner), &lines);
            entry["lines"][0]["branchId"] = random.bool().then_some(branch.as_str()).into();
            let receipt = with(
                &books.receipt(&partner, &date, &amount, &[]),
                json!({ "allocateOldestFirst": true }),
            );
            let is_locked =
                ((25..35).contains(&step) || step >= 55) && date.as_str() <= "2026-06-30";
            let attempt = |name: &str, arguments: Value| {
                let refusals = books.refused(name, arguments);
                let expected = is_locked.then_some("PERIOD_CLOSED input.date");
                assert_eq!(refusals, expected.as_slice(), "{name} at step {step}");
            };
            match step {
                25 | 55 => books.run("fiscalYearClose", json!({ "endingOn": "2026-06-30" })),
                35 => books.run("fiscalYearReopen", json!({ "endingOn": "2026-06-30" })),
                _ if step % 4 == 3 => attempt("paymentRecord", json!({ "input": receipt })),
                _ => attempt(
                    "journalEntryCreate",
                    json!({ "input": entry, "post": true }),
                ),
            }
            if step % 5 == 0 {
                let from = random.u64(..250);
                let variables = json!({ "from": day(from), "to": day(from + random.u64(..300)), "partner": partner, "account": books.account("1"), "branch": branch });
                let reports = books.data(REPORTS, variables.clone());
                assert_consistent(&reports);
                earlier.push((
                    with(
                        &variables,
                        json!({ "knownAt": reports["sheet"]["knownAt"] }),
                    ),
                    reports,
                ));
            }
        }
        for (variables, reports) in earlier {
            assert_eq!(books.data(REPORTS, variables), reports);
        }
    }
}
