//! There is no way in without a good token.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use reqwest::Method;

use super::sample::{assert_error, codes};
use crate::harness::{App, Client, Database, SECRET, Value, json, sign, sign_with};

fn claims(company: &str) -> Value {
    json!({ "sub": "noor", "company": company, "exp": u32::MAX, "permissions": ["*"] })
}

fn ask(app: &App, token: Option<&str>, query: &str) -> (u16, Value) {
    let mut request = Client::bare(Method::POST, &format!("{}/graphql", app.url));
    if let Some(token) = token {
        request = request.bearer_auth(token);
    }
    let response = request.json(&json!({ "query": query })).send().unwrap();
    if response.status() == 401 {
        assert_eq!(response.headers()["www-authenticate"], "Bearer");
    }
    (response.status().as_u16(), response.json().unwrap())
}

#[track_caller]
fn assert_refused(app: &App, token: Option<&str>, reason: &str) {
    for query in [
        "{ company { id } }",
        r#"mutation { partnerCreate(input: { name: "A" }) { partner { id } } }"#,
    ] {
        let (status, response) = ask(app, token, query);
        assert_eq!((status, &response["data"]), (401, &Value::Null));
        assert_error(&response, "UNAUTHENTICATED", reason);
    }
}

#[test]
fn a_request_without_a_token_is_told_how_to_get_one() {
    let app = App::start();
    assert_refused(&app, None, "mizan token create");
    assert_refused(&app, Some("nonsense"), "not a JWT");
    assert_eq!(ask(&app, None, "{ __schema { types { name } } }").0, 401);
}

#[test]
fn a_token_is_refused_for_each_bad_or_missing_claim() {
    let app = App::start();
    let good = claims(&app.company().company);
    assert_eq!(ask(&app, Some(&sign(&good)), "{ company { id } }").0, 200);
    for (claim, value, reason) in [
        ("exp", json!(1_000_000_000), "expired"),
        ("nbf", json!(u32::MAX - 1), "not valid yet"),
        ("aud", json!("another-service"), "another audience"),
        ("sub", json!(" "), "`sub`"),
        ("company", json!("7"), "`company`"),
        (
            "company",
            json!(Database::new().company()),
            "does not exist",
        ),
    ] {
        let mut bad = good.clone();
        bad[claim] = value;
        assert_refused(&app, Some(&sign(&bad)), reason);
    }
    for claim in ["exp", "sub", "company"] {
        let mut bad = good.clone();
        bad.as_object_mut().unwrap().remove(claim);
        assert_refused(&app, Some(&sign(&bad)), claim);
    }
}

#[test]
fn a_token_that_was_accepted_is_refused_once_it_expires() {
    let app = App::start();
    let mut brief = claims(&app.company().company);
    let end = jsonwebtoken::get_current_timestamp() + 3;
    brief["exp"] = end.into();
    let token = sign(&brief);
    assert_eq!(ask(&app, Some(&token), "{ __typename }").0, 200);
    while jsonwebtoken::get_current_timestamp() <= end {
        std::thread::sleep(std::time::Duration::from_millis(100));
    }
    assert_refused(&app, Some(&token), "expired");
}

#[test]
fn a_token_must_be_signed_with_the_servers_secret_and_algorithm() {
    let app = App::start();
    let claims = claims(&app.company().company);
    for (algorithm, secret) in [
        ("HS256", "another secret, which is also long enough"),
        ("HS384", &SECRET.repeat(2)),
    ] {
        let token = sign_with(algorithm, secret, &claims);
        assert_refused(&app, Some(&token), "not signed by this server");
    }
    let [header, payload] =
        [json!({ "alg": "none" }), claims].map(|part| URL_SAFE_NO_PAD.encode(part.to_string()));
    assert_refused(&app, Some(&format!("{header}.{payload}.")), "token");
}

#[test]
fn an_oauth_scope_grants_permissions() {
    let app = App::start();
    let token = sign(&json!({
        "sub": "noor", "company": app.company().company, "exp": u32::MAX,
        "scope": "openid accounting.company.view accounting.partners.*",
    }));
    let (_, granted) = ask(
        &app,
        Some(&token),
        "{ company { id } partners { totalCount } }",
    );
    assert_eq!(granted["errors"], Value::Null);
    assert_eq!(granted["data"]["partners"]["totalCount"], 0);
    let (_, refused) = ask(&app, Some(&token), "{ accountTree { id } }");
    assert_eq!(codes(&refused), ["FORBIDDEN"]);
}
