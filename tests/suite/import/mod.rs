//! Importing books from files.

mod cash_flow;
mod choices;
mod closing_entries;
mod currencies;
mod forms;
mod layouts;
mod misreads;
mod printed;
mod public_books;
mod rates;
mod refusals;
mod round_trip;
mod route;
mod saving;
mod trial_balances;
mod values;
mod workbooks;

use crate::harness::*;

const HEADER: &str = "entry,date,description,account,debit,credit,partner\n";

const BALANCES: &str = "balances?date=2025-12-31";

/// One of the invented files in `files`, most of them in the layout of another system.
fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!(
        "{}/tests/suite/import/files/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

/// A company, and the command that imports a file into it.
struct Importer {
    app: App,
    books: Client,
}

impl Importer {
    fn with_default_chart() -> Self {
        let app = App::start();
        Self {
            books: app.company(),
            app,
        }
    }

    /// With the default chart.
    fn in_currency(currency: &str) -> Self {
        let app = App::start();
        Self {
            books: app.company_with(&["--currency", currency]),
            app,
        }
    }

    /// Moves on to a new company with the default chart.
    fn start_again(&mut self, currency: &str) {
        self.books = self.app.company_with(&["--currency", currency]);
    }

    fn balances_of<const N: usize>(&self, codes: [&str; N]) -> [String; N] {
        codes.map(|code| self.books.balance(code))
    }

    /// Every problem of an upload that must be refused and store nothing, as the command prints them.
    #[track_caller]
    fn problems(&self, path: &str, content: impl Into<Vec<u8>>) -> Vec<String> {
        let before = self.books.count("auditEvents");
        let (status, answer) = self.upload(path, content);
        assert_eq!(
            (status, self.books.count("auditEvents")),
            (422, before),
            "{answer}"
        );
        let describe = |problem: &Value| {
            let cell = problem["column"]
                .as_str()
                .map(|column| format!("{column} {}: ", problem["value"]));
            format!(
                "row {}: {}{}",
                problem["row"],
                cell.unwrap_or_default(),
                problem["message"].as_str().unwrap()
            )
        };
        items(&answer["problems"]).map(describe).collect()
    }

    fn with_empty_chart() -> Self {
        let app = App::start();
        Self {
            books: app.company_with(&["--currency", "USD", "--chart", "empty"]),
            app,
        }
    }

    fn run(
        &self,
        content: &[u8],
        options: &[&str],
        run: fn(&Database, &[&str]) -> String,
    ) -> String {
        std::fs::write(self.app.database.folder.path().join("journal.csv"), content).unwrap();
        let command = [
            "import",
            "journal",
            "journal.csv",
            "--company",
            &self.books.company,
        ];
        run(&self.app.database, &[&command, options].concat())
    }

    /// Moves on to a new company with no accounts.
    fn start_over(&mut self, currency: &str) {
        self.books = self
            .app
            .company_with(&["--currency", currency, "--chart", "empty"]);
    }

    /// The status and body of `POST /import/<path>`.
    fn upload(&self, path: &str, content: impl Into<Vec<u8>>) -> (u16, Value) {
        let response = self
            .books
            .route(reqwest::Method::POST, &format!("import/{path}"))
            .body(content.into())
            .send()
            .unwrap();
        (response.status().as_u16(), response.json().unwrap())
    }

    /// The report of an upload that must succeed.
    #[track_caller]
    fn load(&self, path: &str, content: impl Into<Vec<u8>>) -> Value {
        let (status, report) = self.upload(path, content);
        assert_eq!(status, 200, "{report}");
        report
    }

    /// The message of the first problem of an upload that must be refused.
    #[track_caller]
    fn problem(&self, path: &str, content: impl Into<Vec<u8>>) -> String {
        let (status, answer) = self.upload(path, content);
        assert_eq!(status, 422, "{answer}");
        answer["problems"][0]["message"]
            .as_str()
            .unwrap()
            .to_owned()
    }

    /// The report of importing these rows under the usual header.
    fn import(&self, rows: &str) -> String {
        self.run(format!("{HEADER}{rows}").as_bytes(), &[], Database::mizan)
    }

    /// The lines of the refusal of a whole file, which must store nothing.
    fn refusal(&self, content: &[u8]) -> Vec<String> {
        let lists = ["accounts", "partners", "journalEntries", "auditEvents"];
        let before = lists.map(|list| self.books.count(list));
        let refusal = self.run(content, &[], Database::mizan_fails);
        assert_eq!(lists.map(|list| self.books.count(list)), before);
        refusal.lines().map(str::to_owned).collect()
    }

    /// Each account's path with its debits less its credits at a date.
    fn balances(&self, as_of: Option<&str>) -> Vec<(String, String)> {
        fn walk(accounts: &Value, above: &str, rows: &mut Vec<(String, String)>) {
            for account in accounts.as_array().into_iter().flatten() {
                let path = format!("{above}{}", account["name"].as_str().unwrap());
                let balance: rust_decimal::Decimal = account["balance"]["balance"]
                    .as_str()
                    .unwrap()
                    .parse()
                    .unwrap();
                let is_flipped = account["nature"] == "CREDIT" && !balance.is_zero();
                rows.push((
                    path.clone(),
                    if is_flipped { -balance } else { balance }.to_string(),
                ));
                walk(&account["children"], &format!("{path}:"), rows);
            }
        }
        let query = "query($asOf: Date) {
            accountTree { ...A children { ...A children { ...A children { ...A children { ...A } } } } }
        }
        fragment A on Account { name nature balance(asOf: $asOf) { balance } }";
        let mut rows = Vec::new();
        walk(
            &self.books.query(query, json!({ "asOf": as_of })),
            "",
            &mut rows,
        );
        rows
    }

    /// The paths and balances that are not zero, as rows of text.
    fn nonzero_balances(&self) -> Vec<String> {
        let rows = self
            .balances(None)
            .into_iter()
            .filter(|(_, balance)| balance.contains(|digit| ('1'..='9').contains(&digit)));
        rows.map(|(path, balance)| format!("{path} {balance}"))
            .collect()
    }
}
