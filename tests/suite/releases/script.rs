//! Plays the scripts of `tests/releases/scripts` to a release, and keeps each request as it was sent.
//! `docs/releases.md` has their notation.

use std::collections::{BTreeMap, BTreeSet};

use super::exchange::{Caller, Exchange, Request, Target};
use super::selection::Objects;
use crate::harness::{Value, items_if_any};

pub struct Player<'a> {
    target: &'a Target<'a>,
    objects: &'a Objects,
    caller: Caller,
    /// What each step answered, by its name.
    results: BTreeMap<String, Value>,
    /// Each mutation that was carried out, as a client would send it again.
    repeats: Vec<(String, Caller, Request)>,
    used_fields: BTreeSet<String>,
    exchanges: Vec<Exchange>,
}

impl<'a> Player<'a> {
    pub fn new(target: &'a Target<'a>, objects: &'a Objects) -> Self {
        Self {
            target,
            objects,
            caller: Caller::default(),
            results: BTreeMap::new(),
            repeats: Vec::new(),
            used_fields: BTreeSet::new(),
            exchanges: Vec::new(),
        }
    }

    pub fn play(&mut self, script: &str) -> Vec<Exchange> {
        let mut steps: Vec<String> = Vec::new();
        for line in script.lines() {
            match (line.strip_prefix("  "), steps.last_mut()) {
                (Some(more), Some(step)) => *step += &format!("\n{more}"),
                _ if line.is_empty() || line.starts_with('#') => {}
                _ => steps.push(line.to_owned()),
            }
        }
        steps.iter().for_each(|step| self.step(step));
        std::mem::take(&mut self.exchanges)
    }

    /// Sends every mutation so far again, under its idempotency key.
    pub fn repeat(&mut self) -> Vec<Exchange> {
        let send = |(name, caller, request): (String, Caller, Request)| Exchange {
            name: format!("{name} again"),
            answer: self.target.answer(&caller, &request),
            caller,
            request,
        };
        self.repeats.drain(..).map(send).collect()
    }

    /// The queries and mutations that no script has used.
    pub fn unused_fields(&self) -> Vec<&str> {
        let queries = self.objects.field_names("Query");
        let fields = queries.chain(self.objects.field_names("Mutation"));
        fields
            .filter(|field| !self.used_fields.contains(*field))
            .collect()
    }

    /// The text at a path such as `invoice.lines.0`. A record stands for its id.
    pub fn look_up(&self, reference: &str) -> &str {
        let (name, path) = reference.split_once('.').unwrap_or((reference, ""));
        let pointer = format!("/{}", path.replace('.', "/"));
        let result = self.results.get(name);
        result
            .and_then(|result| result.pointer(pointer.trim_end_matches('/')))
            .and_then(|value| value.get("id").unwrap_or(value).as_str())
            .unwrap_or_else(|| panic!("${reference} names nothing in {result:?}"))
    }

    fn step(&mut self, step: &str) {
        let (name, step) = match step.split_once(" = ") {
            Some((name, step)) if !name.contains(' ') => (Some(name), step),
            _ => (None, step),
        };
        let (verb, rest) = step.split_once(' ').unwrap_or((step, ""));
        let plain = self.fill(rest, "");
        let (label, request) = match verb {
            "as" => return self.become_caller(&plain),
            "PAGES" => return self.turn_pages(rest),
            "GET" => (file_name(rest), Request::Get(plain[1..].to_owned())),
            "ROUTE" => (file_name(rest), Request::Route(plain[1..].to_owned())),
            "POST" => {
                let (path, body) = plain[1..].split_once('\n').unwrap();
                let (path, body) = (path.to_owned(), body.to_owned());
                (file_name(rest), Request::Post { path, body })
            }
            "mizan" => {
                let arguments = plain.split_whitespace().map(str::to_owned).collect();
                (verb, Request::Command(arguments))
            }
            _ => return self.call_field(name, step),
        };
        self.send(self.name(name, label), request);
    }

    fn become_caller(&mut self, words: &str) {
        let [user, company, language] = Vec::from_iter(words.split(' '))[..] else {
            panic!("write `as USER COMPANY LANGUAGE`, not `as {words}`");
        };
        self.caller = Caller {
            company: (company != "-").then(|| company.to_owned()),
            user: user.to_owned(),
            language: language.to_owned(),
        };
    }

    /// Goes forward from a list's first cursor, and back from the last one that this reaches.
    fn turn_pages(&mut self, list: &str) {
        let (field, arguments) = list.split_once('(').unwrap_or((list, ")"));
        let mut paging = "first: 1".to_owned();
        for next in ["first: 2, after", "last: 1, before", ""] {
            let name = self.name(None, &format!("{field}Page"));
            let selection = "{ pageInfo { hasNextPage hasPreviousPage endCursor } }";
            let step = format!("{field}({paging} {arguments} {selection}");
            self.call_field(Some(&name), &step);
            paging = format!("{next}: ${name}.pageInfo.endCursor");
        }
    }

    fn call_field(&mut self, name: Option<&str>, step: &str) {
        let step = Vec::from_iter(self.fill(step, "\"").lines().map(str::trim)).join(" ");
        let field = step.split(['(', ' ']).next().unwrap();
        let (call, selection) = step.split_at(call_length(&step, field));
        let name = self.name(name, field);
        self.used_fields.insert(field.to_owned());
        let payload = self.objects.result("Mutation", field);
        let result = payload.or(self.objects.result("Query", field));
        let result = result.unwrap_or_else(|| panic!("{field} is not in the schema"));
        let selection = match selection.trim() {
            "" => self.objects.everything(result),
            given => self.spread(given),
        };
        let Some(payload) = payload else {
            return self.send(name, Request::Graphql(format!("{{{call}{selection}}}")));
        };
        let call = match call.contains("idempotencyKey") {
            true => call.to_owned(),
            false => format!("{}, idempotencyKey: {name:?})", &call[..call.len() - 1]),
        };
        let mutation =
            |selection: String| Request::Graphql(format!("mutation{{{call}{selection}}}"));
        if !name.starts_with("refused") {
            let again = mutation(self.objects.outline(payload));
            self.repeats
                .push((name.clone(), self.caller.clone(), again));
        }
        let selection = match selection.contains("userErrors") {
            true => selection,
            false => selection.replacen('{', "{userErrors{message}", 1),
        };
        self.send(name, mutation(selection));
    }

    fn send(&mut self, name: String, request: Request) {
        let answer = self.target.answer(&self.caller, &request);
        let root = answer["data"]
            .as_object()
            .and_then(|data| data.values().next());
        let root = root.unwrap_or(&answer);
        let is_refused = answer.get("errors").is_some()
            || items_if_any(&root["userErrors"]).count() > 0
            || answer.get("status").is_some_and(|status| status != 200)
            || answer.get("exit").is_some_and(|exit| exit != 0);
        assert_eq!(is_refused, name.starts_with("refused"), "{name}: {answer}");
        let earlier = self.results.insert(name.clone(), unwrapped(root).clone());
        assert!(earlier.is_none(), "two steps are named {name}");
        self.exchanges.push(Exchange {
            name,
            caller: self.caller.clone(),
            request,
            answer,
        });
    }

    /// A step with no name is numbered among its like.
    fn name(&self, given: Option<&str>, label: &str) -> String {
        let mut numbered = (1..).map(|number| format!("{label}_{number}"));
        let free = numbered.find(|name| !self.results.contains_key(name));
        given.map(str::to_owned).or(free).unwrap()
    }

    /// Replaces each `$reference`.
    fn fill(&self, text: &str, quote: &str) -> String {
        replace_words(text, "$", |reference| {
            format!("{quote}{}{quote}", self.look_up(reference))
        })
    }

    /// Replaces each `*Type` by a selection of all its fields.
    fn spread(&self, selection: &str) -> String {
        replace_words(selection, "*", |object| self.objects.everything(object))
    }
}

fn replace_words(text: &str, sign: &str, replacement: impl Fn(&str) -> String) -> String {
    let mut parts = text.split(sign);
    let mut replaced = parts.next().unwrap().to_owned();
    for part in parts {
        let end = part.find(|letter: char| !letter.is_alphanumeric() && !"._".contains(letter));
        let (word, rest) = part.split_at(end.unwrap_or(part.len()));
        replaced += &(replacement(word) + rest);
    }
    replaced
}

fn file_name(path: &str) -> &str {
    path.split(['?', '\n']).next().unwrap()
}

/// Where a field's arguments end and its selection begins.
fn call_length(step: &str, field: &str) -> usize {
    match step[field.len()..].starts_with('(') {
        true => step.find(')').unwrap() + 1,
        false => field.len(),
    }
}

/// A payload of one record stands for that record.
fn unwrapped(root: &Value) -> &Value {
    match root.as_object() {
        Some(fields) if fields.len() == 2 && fields.contains_key("userErrors") => {
            let record = fields.iter().find(|(name, _)| *name != "userErrors");
            record.unwrap().1
        }
        _ => root,
    }
}
