//! Invoices, credit notes, bills and vendor credits.

mod amounts;
mod enums;
mod inputs;
mod invoice;
mod line;
mod mutations;
mod queries;

pub use mutations::InvoiceMutation;
pub use queries::InvoiceQuery;
