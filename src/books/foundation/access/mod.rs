//! Who is asking, what they may do, and the users and revoked tokens of a company.

pub mod permission;
pub mod quote;
pub mod revocation;
pub mod users;
