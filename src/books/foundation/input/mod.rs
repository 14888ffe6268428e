//! Checking what a caller sends: the fields of a record and the filters of a list.

pub mod account_requirement;
pub mod earliest_date;
pub mod filters;
pub mod form;
