//! One request to a build of Mizan, and its answer as JSON.

use std::io::Cursor;
use std::path::Path;

use calamine::{Data, Reader, Xlsx};
use reqwest::Method;
use reqwest::blocking::Response;
use serde::{Deserialize, Serialize};

use crate::harness::{Client, Database, Value, json, sign};

/// Those that a client is told to read.
const HEADERS: [&str; 4] = [
    "content-type",
    "content-disposition",
    "mizan-known-at",
    "mizan-change-cursor",
];

#[derive(Serialize, Deserialize)]
pub struct Exchange {
    /// Unique in its release.
    pub name: String,
    pub caller: Caller,
    pub request: Request,
    pub answer: Value,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Caller {
    /// With none, an operator.
    pub company: Option<String>,
    pub user: String,
    pub language: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Request {
    Graphql(String),
    Get(String),
    /// A `GET` whose body is no promise, such as a page.
    Route(String),
    Post {
        path: String,
        body: String,
    },
    Command(Vec<String>),
}

/// A running server, with the binary and the database behind it.
pub struct Target<'a> {
    pub url: &'a str,
    pub binary: &'a Path,
    pub database: &'a Database,
}

impl Target<'_> {
    pub fn answer(&self, caller: &Caller, request: &Request) -> Value {
        let client = self.client(caller);
        let get = |path: &str| client.route(Method::GET, path).send().unwrap();
        match request {
            Request::Graphql(document) => client.send(document, json!({})),
            Request::Get(path) => whole(get(path)),
            Request::Route(path) => head(&get(path)),
            Request::Post { path, body } => {
                let request = client.route(Method::POST, path).body(body.clone());
                whole(request.send().unwrap())
            }
            Request::Command(arguments) => {
                let mut command = self.database.command_of(self.binary, &[]);
                let output = command.args(arguments).output().unwrap();
                json!({
                    "exit": output.status.code(),
                    "output": lines(&output.stdout),
                    "error": lines(&output.stderr),
                })
            }
        }
    }

    fn client(&self, caller: &Caller) -> Client {
        let client = match &caller.company {
            Some(company) => Client::new(self.url, company).as_user(&caller.user),
            None => {
                let claims = json!({ "sub": caller.user, "operator": true, "exp": u32::MAX });
                Client::new(self.url, "").with_token(sign(&claims))
            }
        };
        client.in_language(&caller.language)
    }
}

fn head(response: &Response) -> Value {
    let mut head = json!({ "status": response.status().as_u16() });
    for name in HEADERS {
        if let Some(value) = response.headers().get(name) {
            head[name] = value.to_str().unwrap().into();
        }
    }
    head
}

fn whole(response: Response) -> Value {
    let mut answer = head(&response);
    let bytes = response.bytes().unwrap();
    answer["body"] = match answer["content-type"].as_str().unwrap_or_default() {
        "application/json" => serde_json::from_slice(&bytes).unwrap(),
        media_type if media_type.ends_with(".sheet") => sheets(&bytes),
        _ => lines(&bytes),
    };
    answer
}

/// Carriage returns and a byte-order mark are kept.
fn lines(bytes: &[u8]) -> Value {
    str::from_utf8(bytes).unwrap().split('\n').collect()
}

/// A workbook by its cells, since its bytes hold the time at which it was made.
fn sheets(bytes: &[u8]) -> Value {
    let cell = |cell: &Data| match cell {
        Data::Empty => Value::Null,
        Data::String(text) => json!(text),
        Data::Float(number) => json!(number),
        Data::DateTime(date) => json!({ "day": date.as_f64() }),
        other => json!({ "other": other.to_string() }),
    };
    let sheets = Xlsx::new(Cursor::new(bytes)).unwrap().worksheets();
    sheets
        .into_iter()
        .map(|(name, sheet)| {
            let rows = sheet
                .rows()
                .map(|row| Value::from_iter(row.iter().map(cell)));
            (name, Value::from_iter(rows))
        })
        .collect()
}
