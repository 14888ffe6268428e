//! A company that takes steps, and remembers by name what they made.

use std::collections::HashMap;

use super::*;

/// The messages of a refusal.
pub type Outcome = Result<(), String>;

pub struct Books<'a> {
    app: &'a App,
    pub client: Client,
    pub ids: HashMap<String, String>,
    pub records: Vec<Record>,
    pub today: NaiveDate,
    pub tried: u64,
    pub accepted: u64,
}

impl<'a> Books<'a> {
    pub fn open(app: &'a App) -> Self {
        app.set_clock("2026-06-15T09:00:00Z");
        let client = app.company();
        Self {
            app,
            ids: company::set_up(&client),
            client,
            records: Vec::new(),
            today: date("2026-06-15"),
            tried: 0,
            accepted: 0,
        }
    }

    pub fn record(&self, name: &str) -> Option<&Record> {
        self.records.iter().find(|record| record.name == name)
    }

    /// A field of a record as it is now.
    pub fn look_up(&self, kind: &str, record: &Record, field: &str) -> Value {
        let query = format!(
            "{{ {kind}(id: {}) {{ found: {field} }} }}",
            record.facts["id"]
        );
        self.client.query(&query, json!({}))["found"].take()
    }

    pub fn take(&mut self, step: &Step) -> Outcome {
        if step.mutation == "today" {
            self.today = step.date;
            self.app.set_clock(&format!("{}T09:00:00Z", step.date));
            return Ok(());
        }
        let arguments =
            with_ids(&step.arguments, &self.ids).ok_or("It names what is not there.")?;
        self.tried += 1;
        let found = match step.mutation {
            "invoiceCreate" => self.post_draft(step, arguments, "invoicePost", "invoiceDelete"),
            "revenueCreate" => self.post_draft(step, arguments, "revenueApprove", "revenueDelete"),
            mutation => self.send(mutation, arguments, records::selection(mutation)),
        }?;
        self.accepted += 1;
        match found {
            Value::Array(invoices) => invoices
                .into_iter()
                .for_each(|invoice| self.note_billed(step, invoice)),
            facts => self.note(step, facts),
        }
        Ok(())
    }

    /// For a step that nothing should refuse.
    pub fn insist(&mut self, step: &Step) -> Result<(), Finding> {
        self.take(step)
            .map_err(|refusal| format!("{step} is refused: {refusal}"))
    }

    /// Lets the years pass, and recognizes all that falls due in them.
    pub fn run_to_the_end(&mut self) -> Result<(), Finding> {
        self.insist(&Step::today(last_day()))?;
        self.insist(&Step::recognition(last_day()))
    }

    fn post_draft(
        &self,
        step: &Step,
        arguments: Value,
        post: &str,
        delete: &str,
    ) -> Result<Value, String> {
        let selection = records::selection(step.mutation);
        let only_id = selection.as_ref().map(|(field, _)| (*field, "id".into()));
        let draft = self.send(step.mutation, arguments, only_id)?;
        self.send(post, draft.clone(), selection)
            .inspect_err(|_| self.client.run(delete, draft))
    }

    fn send(
        &self,
        mutation: &str,
        arguments: Value,
        selection: Option<(&str, String)>,
    ) -> Result<Value, String> {
        let (field, mut fields) = selection.map_or(("", String::new()), |(field, inner)| {
            (field, format!("{field} {{ {inner} }}"))
        });
        if matches!(mutation, "billingRun" | "recognitionRun") {
            fields += " failures { code message }";
        }
        let payload = self.client.mutate(mutation, arguments, &fields);
        let problems: Vec<_> = items(&payload["userErrors"])
            .chain(items_if_any(&payload["failures"]))
            .map(|problem| format!("{} {}", text(&problem["code"]), text(&problem["message"])))
            .collect();
        match problems.is_empty() {
            true => Ok(payload[field].clone()),
            false => Err(problems.join(" ")),
        }
    }

    /// A contract's invoice has the same name whichever run made it.
    fn note_billed(&mut self, run: &Step, invoice: Value) {
        let is_its = |record: &&Record| record.facts["id"] == invoice["contract"]["id"];
        let contract = self.records.iter().find(is_its).unwrap();
        let name = format!("{}/{}", contract.name, text(&invoice["date"]));
        self.note(
            &Step {
                name,
                ..run.clone()
            },
            invoice,
        );
    }

    fn note(&mut self, step: &Step, mut facts: Value) {
        // The answer also has the older allocations of write-offs and nettings, which no step has named.
        let now = items_if_any(&facts["allocations"])
            .map(|made| text(&made["createdAt"]))
            .max();
        let is_new = |allocation: &&Value| {
            allocation["undoes"].is_null()
                && allocation["createdAt"].as_str() == now
                && !self.ids.values().any(|id| allocation["id"] == *id)
        };
        let allocations: Vec<_> = items_if_any(&facts["allocations"])
            .filter(is_new)
            .cloned()
            .collect();
        for (index, allocation) in allocations.into_iter().enumerate() {
            let name = format!("{}.allocation{index}", step.name);
            self.add(name, Kind::Allocation, allocation);
        }
        let is_subject = |record: &&mut Record| record.name == step.subject();
        if let Some(kind) = records::created_by(step.mutation, &facts) {
            if kind == Kind::Contract {
                facts["agreed"] = step.arguments["input"]["lines"].clone();
            }
            self.add(step.name.clone(), kind, facts);
        } else if let Some(record) = self.records.iter_mut().find(is_subject) {
            if records::undone_by(record.kind) == Some(step.mutation) {
                record.undone_on = Some(step.date);
            } else if record.kind == Kind::Contract {
                let agreed = step.arguments.get("lines");
                facts["agreed"] = agreed.unwrap_or(&record.facts["agreed"]).clone();
                record.facts = facts;
            }
        }
    }

    fn add(&mut self, name: String, kind: Kind, facts: Value) {
        let record = Record {
            name,
            kind,
            date: date(text(&facts["date"])),
            facts,
            undone_on: None,
        };
        self.ids.extend(record.ids());
        self.records.push(record);
    }
}

/// Twins that are given the same step both accept it or both refuse it. Returns whether they accept it.
pub fn take_in_both(first: &mut Books, second: &mut Books, step: &Step) -> Result<bool, Finding> {
    match (first.take(step), second.take(step)) {
        (Ok(()), Ok(())) => Ok(true),
        (Err(_), Err(_)) => Ok(false),
        (first, second) => Err(format!(
            "{step} gives {first:?}, but in the twin {second:?}"
        )),
    }
}

/// None if a name is unknown, as when the step that made its record was dropped.
pub fn with_ids(value: &Value, ids: &HashMap<String, String>) -> Option<Value> {
    match value {
        Value::String(name) if name.starts_with('@') => Some(ids.get(name)?.as_str().into()),
        Value::Array(items) => items.iter().map(|item| with_ids(item, ids)).collect(),
        Value::Object(fields) => fields
            .iter()
            .map(|(name, value)| Some((name.clone(), with_ids(value, ids)?)))
            .collect(),
        other => Some(other.clone()),
    }
}
