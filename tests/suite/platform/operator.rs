//! An operator's token creates and lists companies, reads the metrics, and reaches no books.

use reqwest::Method;

use super::introspection::{Schema, name};
use super::permissions::{is_for_operators, requests};
use super::sample::{assert_error, codes};
use crate::harness::{App, Client, at_once, id, json, sign};

fn operator(app: &App) -> Client {
    Client::new(&app.url, "").with_token(app.database.mizan(&[
        "token",
        "create",
        "--operator",
        "--user",
        "host",
    ]))
}

#[test]
fn an_operator_creates_and_lists_companies() {
    let app = App::start();
    let operator = operator(&app);
    app.set_clock("2026-06-15T22:00:00Z");
    let input =
        json!({ "name": "Acme", "nameAr": "أكمي", "currency": "JPY", "timeZone": "Asia/Tokyo" });
    let acme = operator.create("company", input);
    app.set_clock("2026-06-15T23:00:00Z");
    let bare = operator.create(
        "company",
        json!({ "name": "Bare", "currency": "KWD", "chart": "EMPTY" }),
    );

    assert_eq!(
        operator.find("companies", "", "name currencyDecimals today"),
        ["Acme 0 2026-06-16", "Bare 3 2026-06-15"]
    );
    assert_eq!(
        operator.find("companies", r#"search: "اكمي""#, "name"),
        ["Acme"]
    );
    assert_eq!(
        operator.table("companies(first: 1, page: 2) > nodes", "name"),
        ["Bare"]
    );
    assert_eq!(Client::new(&app.url, &acme).balance("1101"), "0");
    assert_eq!(
        Client::new(&app.url, &bare).find("auditEvents", "", "action kind user.name"),
        ["CREATED COMPANY host"]
    );

    let bad = json!({ "input": { "name": " ", "currency": "ZZZ" } });
    operator.assert_refused(
        "companyCreate",
        bad,
        &["INVALID input.name", "INVALID input.currency"],
    );
    assert_eq!(operator.count("companies"), 2);
}

#[test]
fn a_retried_company_is_created_once() {
    let app = App::start();
    let operator = operator(&app);
    let request = |name: &str, key: &str| json!({ "input": { "name": name, "currency": "KWD" }, "idempotencyKey": key });
    let ids = at_once(4, |_| {
        id(&operator.ok(
            "companyCreate",
            request("Acme", "sign-up 7"),
            "company { id }",
        ))
    });
    assert!(ids.iter().all(|id| *id == ids[0]));
    operator.assert_refused(
        "companyCreate",
        request("Other", "sign-up 7"),
        &["IDEMPOTENCY_CONFLICT idempotencyKey"],
    );
    operator.assert_refused(
        "companyCreate",
        request("Other", ""),
        &["INVALID idempotencyKey"],
    );
    assert_eq!(operator.find("companies", "", "name"), ["Acme"]);
}

#[test]
fn an_operator_reaches_no_books() {
    let app = App::start();
    let (books, operator) = (app.company(), operator(&app));
    let (schema, account) = (Schema::of(&books), books.account("1101"));
    for operation in ["query", "mutation"] {
        for field in schema
            .root_fields(operation)
            .filter(|field| !is_for_operators(field))
        {
            let response =
                operator.send(&requests(&schema, operation, field, &account)[0], json!({}));
            assert_eq!(codes(&response), ["FORBIDDEN"], "{}", name(field));
        }
    }
    for selection in ["journalHead", "defaultAccounts { purpose }"] {
        let response = operator.send(
            &format!("{{ companies {{ nodes {{ {selection} }} }} }}"),
            json!({}),
        );
        assert_error(&response, "FORBIDDEN", "no books");
    }
    for (method, route) in [
        (Method::GET, "export/journal.csv"),
        (Method::POST, "import/journal"),
    ] {
        assert_eq!(
            operator.route(method, route).send().unwrap().status(),
            403,
            "{route}"
        );
    }
}

#[test]
fn a_companys_token_is_never_an_operators() {
    let app = App::start();
    let books = app.company();
    let claims = json!({ "sub": "tester", "company": books.company, "operator": true, "exp": u32::MAX, "permissions": ["*"] });
    let both = books.with_token(sign(&claims));
    assert_error(
        &both.send("{ companies { totalCount } }", json!({})),
        "FORBIDDEN",
        "operator",
    );
    for other in [["--company", books.company.as_str()], ["--permission", "*"]] {
        let refusal =
            app.database
                .mizan_fails(&["token", "create", "--operator", other[0], other[1]]);
        assert!(refusal.contains("cannot be used with"), "{refusal}");
    }
}

#[test]
fn the_metrics_count_requests_and_errors_for_an_operator_alone() {
    let app = App::start();
    let books = app.company();
    books.count("accounts");
    books.send("{ companies { totalCount } }", json!({}));
    books.route(Method::GET, "no/such/route").send().unwrap();
    assert_eq!(
        books.route(Method::GET, "metrics").send().unwrap().status(),
        403
    );

    let metrics = operator(&app)
        .route(Method::GET, "metrics")
        .send()
        .unwrap()
        .text()
        .unwrap();
    for expected in [
        r#"mizan_http_request_duration_seconds_count{route="/graphql",status="200"} 2"#,
        r#"mizan_http_request_duration_seconds_count{route="other",status="404"} 1"#,
        r#"mizan_graphql_errors_total{code="FORBIDDEN"} 1"#,
        r#"mizan_under_way{kind="websockets"} 0"#,
    ] {
        assert!(
            metrics.lines().any(|line| line == expected),
            "{expected} is not in {metrics}"
        );
    }
}
