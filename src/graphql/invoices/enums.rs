//! The kinds and statuses of invoices.

use entity::invoice;

use crate::books::invoices;

enumeration! {
    /// Which way an invoice posts. Its amounts are positive on all four.
    InvoiceKind = invoice::InvoiceKind {
        /// Charges a customer. Numbered `INV-…`.
        SalesInvoice,
        /// Gives back to a customer. Numbered `CN-…`.
        CreditNote,
        /// A supplier's charge. Numbered `BILL-…`.
        Bill,
        /// A supplier's credit. Numbered `VC-…`.
        VendorCredit,
    }
}

impl InvoiceKind {
    pub fn labels(self) -> (&'static str, &'static str) {
        match self {
            Self::SalesInvoice => ("Sales Invoice", "فاتورة مبيعات"),
            Self::CreditNote => ("Credit Note", "إشعار دائن"),
            Self::Bill => ("Bill", "فاتورة مشتريات"),
            Self::VendorCredit => ("Vendor Credit", "إشعار دائن من مورد"),
        }
    }
}

enumeration! {
    /// Where an invoice is in its life.
    InvoiceStatus = invoices::Status {
        /// May change or be deleted.
        Draft,
        /// Waits to be approved or rejected.
        PendingApproval,
        /// Ready to post.
        Approved,
        /// Numbered and posted, with an amount still open.
        Posted,
        /// Posted, with nothing open: paid, credited, netted or written off.
        Paid,
        /// Its entry is reversed.
        Cancelled,
    }
}

impl InvoiceStatus {
    pub fn labels(self) -> (&'static str, &'static str) {
        match self {
            Self::Draft => ("Draft", "مسودة"),
            Self::PendingApproval => ("Pending Approval", "بانتظار الاعتماد"),
            Self::Approved => ("Approved", "معتمدة"),
            Self::Posted => ("Posted", "مرحّلة"),
            Self::Paid => ("Paid", "مسددة"),
            Self::Cancelled => ("Cancelled", "ملغاة"),
        }
    }
}
