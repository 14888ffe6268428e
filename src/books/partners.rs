//! Customers and suppliers. A partner is both unless it says otherwise.

use entity::account::AccountRole;
use entity::partner::{Column, Model};
use sea_orm::ColumnTrait;
use values::global_id::GivenId;
use values::patch::Patch;

use super::foundation::form::{AccountRequirement, CODE, LINE, PARAGRAPH};
use super::foundation::references::{self, Order};
use super::foundation::{Code, Form, Result, Snapshot, filters};
use crate::store::page::{Page, PageRequest};

#[derive(Clone, Default)]
pub struct Details {
    pub is_customer: Patch<bool>,
    pub is_supplier: Patch<bool>,
    pub tax_number: Patch<String>,
    pub email: Patch<String>,
    pub phone: Patch<String>,
    pub address: Patch<String>,
    pub payment_term_id: Patch<GivenId>,
    pub receivable_account_id: Patch<GivenId>,
    pub payable_account_id: Patch<GivenId>,
}

impl references::Details for Details {
    type Record = Model;

    fn blank() -> Model {
        Model {
            is_customer: true,
            is_supplier: true,
            ..Model::default()
        }
    }

    async fn apply(self, snapshot: &Snapshot, partner: &mut Model, form: &mut Form) -> Result<()> {
        form.set("isCustomer", self.is_customer, &mut partner.is_customer);
        form.set("isSupplier", self.is_supplier, &mut partner.is_supplier);
        if !partner.is_customer && !partner.is_supplier {
            form.refuse(
                Code::Invalid,
                "isCustomer",
                "A partner is a customer, a supplier or both.",
            );
        }
        form.optional_text("taxNumber", self.tax_number, &mut partner.tax_number, CODE);
        form.optional_text("email", self.email, &mut partner.email, LINE);
        form.optional_text("phone", self.phone, &mut partner.phone, CODE);
        form.optional_text("address", self.address, &mut partner.address, PARAGRAPH);
        form.reference::<entity::payment_term::Model>(
            snapshot,
            "paymentTermId",
            self.payment_term_id,
            &mut partner.payment_term_id,
        )
        .await?;
        for (field, patch, slot, role) in [
            (
                "receivableAccountId",
                self.receivable_account_id,
                &mut partner.receivable_account_id,
                AccountRole::Receivable,
            ),
            (
                "payableAccountId",
                self.payable_account_id,
                &mut partner.payable_account_id,
                AccountRole::Payable,
            ),
        ] {
            form.account(
                snapshot,
                field,
                patch,
                slot,
                AccountRequirement::WithRole(role),
            )
            .await?;
        }
        Ok(())
    }

    fn keywords(partner: &Model) -> Vec<Option<String>> {
        vec![
            partner.tax_number.clone(),
            partner.email.clone(),
            partner.phone.clone(),
        ]
    }
}

#[derive(Default)]
pub struct Filter {
    pub search: Option<String>,
    pub include_archived: Option<bool>,
    pub is_customer: Option<bool>,
    pub is_supplier: Option<bool>,
    pub account_id: Option<GivenId>,
}

pub async fn list(
    snapshot: &Snapshot,
    filter: Filter,
    order: Order,
    request: &PageRequest,
) -> Result<Page<Model>> {
    let Filter {
        search,
        include_archived,
        is_customer,
        is_supplier,
        account_id,
    } = filter;
    let condition = filters::names_account(
        snapshot,
        &[Column::ReceivableAccountId, Column::PayableAccountId],
        account_id,
    )
    .add_option(is_customer.map(|is| Column::IsCustomer.eq(is)))
    .add_option(is_supplier.map(|is| Column::IsSupplier.eq(is)));
    let filter = references::Filter {
        search,
        include_archived,
    };
    references::list_where(snapshot, filter, condition, order, request).await
}
