//! The rules of the books, held through GraphQL.

mod first_entry;
