//! Declares an object type from data. Connections, edges and payloads differ only in their names, so they are
//! declared this way and not each by the library's macros.

use async_graphql::registry::{MetaField, MetaType, Registry};
use async_graphql::{OutputType, SimpleObject};

pub struct FieldDefinition<'a> {
    pub name: &'a str,
    /// As the schema writes it, such as `[Account!]!`.
    pub type_name: String,
    pub description: &'a str,
}

/// Gives all else that the library wants to know of a type and of a field.
#[derive(SimpleObject)]
struct Blank {
    field: bool,
}

/// Returns the type as the schema writes it, with its `!`.
pub fn register(
    registry: &mut Registry,
    name: &str,
    description: &str,
    fields: &[FieldDefinition<'_>],
) -> String {
    let mut scratch = Registry::default();
    Blank::create_type_info(&mut scratch);
    if let Some(mut object) = scratch.types.remove(&*Blank::type_name())
        && let MetaType::Object {
            name: own_name,
            description: own_description,
            fields: own_fields,
            ..
        } = &mut object
        && let Some((_, blank)) = own_fields.pop()
    {
        *own_name = name.to_owned();
        *own_description = Some(description.to_owned());
        for field in fields {
            let declared = MetaField {
                name: field.name.to_owned(),
                description: Some(field.description.to_owned()),
                ty: field.type_name.clone(),
                ..blank.clone()
            };
            own_fields.insert(field.name.to_owned(), declared);
        }
        registry.types.insert(name.to_owned(), object);
    }
    format!("{name}!")
}
