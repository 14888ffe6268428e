//! What the company earns from and spends on.

pub mod categories;
