//! Reads who is asking from the claims of a token whose signature has been checked.

use clap::Args;
use serde_json::Value;
use values::global_id::GlobalId;

use super::refusal::Refusal;
use super::tokens::refuse;
use crate::books::foundation::Actor;

pub const MAX_NAME_LENGTH: usize = 255;

/// A name with dots, such as `realm_access.roles`, also reaches into objects.
#[derive(Args, Clone)]
pub struct ClaimNames {
    /// The claim of those tokens that identifies the user.
    #[arg(
        long,
        env = "MIZAN_USER_CLAIM",
        value_name = "CLAIM",
        default_value = "sub"
    )]
    pub user_claim: String,
    /// The claim with the user's name.
    #[arg(
        long,
        env = "MIZAN_NAME_CLAIM",
        value_name = "CLAIM",
        default_value = "name"
    )]
    pub name_claim: String,
    /// The claim with the company's id.
    #[arg(
        long,
        env = "MIZAN_COMPANY_CLAIM",
        value_name = "CLAIM",
        default_value = "company"
    )]
    pub company_claim: String,
    /// The claim with the permissions. With none, `permissions` and `scope`.
    #[arg(long, env = "MIZAN_PERMISSIONS_CLAIM", value_name = "CLAIM")]
    pub permissions_claim: Option<String>,
}

impl Default for ClaimNames {
    fn default() -> Self {
        Self {
            user_claim: "sub".to_owned(),
            name_claim: "name".to_owned(),
            company_claim: "company".to_owned(),
            permissions_claim: None,
        }
    }
}

/// A user of the company that the claims name.
pub fn member(claims: &Value, names: &ClaimNames) -> Result<Actor, Refusal> {
    let company = text(claims, &names.company_claim).and_then(|id| GlobalId::parse_company(&id));
    let company = company.ok_or_else(|| {
        refuse(format!(
            "The token's `{}` is not a company's id.",
            names.company_claim
        ))
    })?;
    // Each is a list, or as in OAuth a text with spaces between its items.
    let lists = names
        .permissions_claim
        .as_deref()
        .map_or(vec!["permissions", "scope"], |name| vec![name]);
    let items = lists
        .into_iter()
        .map(|name| claim(claims, name))
        .flat_map(|list| {
            list.as_array()
                .map_or(std::slice::from_ref(list), Vec::as_slice)
        });
    let permissions: Vec<String> = items
        .filter_map(Value::as_str)
        .flat_map(str::split_whitespace)
        .map(str::to_owned)
        .collect();
    Ok(Actor::new(
        company,
        user(claims, names)?,
        text(claims, &names.name_claim),
        &permissions,
    ))
}

pub fn user(claims: &Value, names: &ClaimNames) -> Result<String, Refusal> {
    text(claims, &names.user_claim).ok_or_else(|| {
        refuse(format!(
            "The token's `{}` is blank, too long or not one line.",
            names.user_claim
        ))
    })
}

pub fn text(claims: &Value, name: &str) -> Option<String> {
    claim(claims, name)
        .as_str()
        .filter(|text| is_name(text))
        .map(str::to_owned)
}

fn claim<'a>(claims: &'a Value, name: &str) -> &'a Value {
    claims
        .get(name)
        .unwrap_or_else(|| name.split('.').fold(claims, |inner, part| &inner[part]))
}

pub fn is_name(text: &str) -> bool {
    !text.trim().is_empty()
        && text.chars().count() <= MAX_NAME_LENGTH
        && !text.contains(char::is_control)
}
