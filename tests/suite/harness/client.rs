//! One caller of the API.

use std::sync::{Barrier, LazyLock};

use reqwest::blocking::RequestBuilder;
use serde_json::{Value, json};

use super::sign;

static HTTP: LazyLock<reqwest::blocking::Client> = LazyLock::new(|| {
    reqwest::blocking::Client::builder()
        .no_proxy()
        .timeout(None)
        .build()
        .unwrap()
});

#[derive(Clone)]
pub struct Client {
    pub url: String,
    /// The company's id.
    pub company: String,
    user: String,
    permissions: Vec<String>,
    language: String,
    token: Option<String>,
}

impl Client {
    /// A user named `tester` who may do anything.
    pub fn new(url: &str, company: &str) -> Self {
        Self {
            url: url.to_owned(),
            company: company.to_owned(),
            user: "tester".to_owned(),
            permissions: vec!["*".to_owned()],
            language: "en".to_owned(),
            token: None,
        }
    }

    /// A request to any URL, with no headers.
    pub fn bare(method: reqwest::Method, url: &str) -> RequestBuilder {
        HTTP.request(method, url)
    }

    pub fn with_permissions(&self, permissions: &[&str]) -> Self {
        Self {
            permissions: permissions.iter().map(|name| name.to_string()).collect(),
            ..self.clone()
        }
    }

    pub fn as_user(&self, user: &str) -> Self {
        Self {
            user: user.to_owned(),
            ..self.clone()
        }
    }

    pub fn in_language(&self, accept_language: &str) -> Self {
        Self {
            language: accept_language.to_owned(),
            ..self.clone()
        }
    }

    pub fn with_token(&self, token: String) -> Self {
        Self {
            token: Some(token),
            ..self.clone()
        }
    }

    pub fn token(&self) -> String {
        let claims = json!({ "sub": self.user, "company": self.company, "exp": u32::MAX, "permissions": self.permissions });
        self.token.clone().unwrap_or_else(|| sign(&claims))
    }

    /// A signed request to any route.
    pub fn route(&self, method: reqwest::Method, path: &str) -> RequestBuilder {
        let request = Self::bare(method, &format!("{}/{path}", self.url));
        request
            .bearer_auth(self.token())
            .header("accept-language", &self.language)
    }

    /// The text of an export that must succeed, such as `journal.csv?from=2026-01-01`.
    #[track_caller]
    pub fn export(&self, file: &str) -> String {
        let response = self
            .route(reqwest::Method::GET, &format!("export/{file}"))
            .send()
            .unwrap();
        let (status, text) = (response.status(), response.text().unwrap());
        assert_eq!(status, 200, "{text}");
        text.trim_start_matches('\u{feff}').to_owned()
    }

    /// A signed request to `/graphql`, with no body yet.
    pub fn request(&self, method: reqwest::Method) -> RequestBuilder {
        self.route(method, "graphql")
    }

    /// The whole response, which must have data or an error.
    pub fn send(&self, query: &str, variables: Value) -> Value {
        let body = json!({ "query": query, "variables": variables });
        let request = self.request(reqwest::Method::POST).json(&body);
        let response: Value = request.send().unwrap().json().unwrap();
        assert!(
            response["data"].is_object() || response["errors"][0]["message"].is_string(),
            "{response} answers nothing"
        );
        response
    }

    /// The data of a response that must have no errors.
    pub fn data(&self, query: &str, variables: Value) -> Value {
        let mut response = self.send(query, variables);
        assert_eq!(response["errors"], Value::Null, "{query}");
        response["data"].take()
    }

    /// The value of the first root field of a response that must have no errors.
    pub fn query(&self, query: &str, variables: Value) -> Value {
        self.data(query, variables)
            .as_object()
            .unwrap()
            .values()
            .next()
            .unwrap()
            .clone()
    }

    /// The code of the first top-level error of a response that must have one.
    pub fn error_code(&self, query: &str, variables: Value) -> String {
        let response = self.send(query, variables);
        let code = response["errors"][0]["extensions"]["code"].as_str();
        code.unwrap_or_else(|| panic!("no error in {response}"))
            .to_owned()
    }

    /// The payload of a mutation. `arguments` are written as GraphQL, with a string in capitals such
    /// as `"BANK_TRANSFER"` sent as it is, which the server takes for an enum. `selection` is that
    /// of the payload, without `userErrors`.
    pub fn mutate(&self, name: &str, arguments: Value, selection: &str) -> Value {
        let arguments = literal(&arguments);
        let arguments = &arguments[1..arguments.len() - 1];
        let query = format!(
            "mutation {{ {name}({arguments}) {{ {selection} userErrors {{ code field message }} }} }}"
        );
        self.query(&query, json!({}))
    }

    /// The one field that `selection` names, from a mutation that must succeed.
    pub fn ok(&self, name: &str, arguments: Value, selection: &str) -> Value {
        let payload = self.mutate(name, arguments, selection);
        assert_eq!(payload["userErrors"], json!([]), "{name}");
        let (_, result) = payload
            .as_object()
            .unwrap()
            .iter()
            .find(|(field, _)| *field != "userErrors")
            .unwrap();
        result.clone()
    }

    /// Each user error of a mutation as `CODE at.the.field`.
    pub fn refused(&self, name: &str, arguments: Value) -> Vec<String> {
        let describe = |error: &Value| {
            let path = error["field"]
                .as_array()
                .into_iter()
                .flatten()
                .map(|part| part.as_str().unwrap());
            format!(
                "{} {}",
                error["code"].as_str().unwrap(),
                path.collect::<Vec<_>>().join(".")
            )
            .trim()
            .to_owned()
        };
        self.mutate(name, arguments, "")["userErrors"]
            .as_array()
            .unwrap()
            .iter()
            .map(describe)
            .collect()
    }

    /// The message of the first user error of a mutation.
    pub fn refusal_message(&self, name: &str, arguments: Value) -> String {
        self.mutate(name, arguments, "")["userErrors"][0]["message"]
            .as_str()
            .expect("a refusal")
            .to_owned()
    }
}

fn literal(value: &Value) -> String {
    match value {
        Value::Object(fields) => {
            let fields: Vec<_> = fields
                .iter()
                .map(|(name, value)| format!("{name}: {}", literal(value)))
                .collect();
            format!("{{{}}}", fields.join(", "))
        }
        Value::Array(items) => format!(
            "[{}]",
            items.iter().map(literal).collect::<Vec<_>>().join(", ")
        ),
        other => other.to_string(),
    }
}

/// Runs `work` on `count` threads that start together, and returns the results in order.
pub fn at_once<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (start, work) = (&Barrier::new(count), &work);
    std::thread::scope(|scope| {
        let spawn = |index| {
            scope.spawn(move || {
                start.wait();
                work(index)
            })
        };
        let threads: Vec<_> = (0..count).map(spawn).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap())
            .collect()
    })
}
