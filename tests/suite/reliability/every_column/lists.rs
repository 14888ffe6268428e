//! The columns that are not records. `table.a,b` stands for two columns, and `*` for any table.

/// `verify` names a change, and `--repair` undoes it.
pub const CACHES: &str = "
    account_total.company_id,place,movements
    company.has_closing_entries,has_foreign_lines,has_revoked_tokens,last_id,last_write_at,posted_total
    currency_total.company_id,period,account_id,partner_id,currency,debit,credit
    journal_entry.total_debit,total_credit
    journal_line.open_until
    number_series.company_id,last_number
    partner_total.company_id,partner_id,period,account_id,debit,credit
    recognition_slice.due_on
    revenue_schedule.status,recognized_amount,credited_amount,reversed_amount,billed_amount";

/// Each reason why a column decides no figure that is already posted, with the columns that it holds for.
pub const WITHOUT_FIGURES: [(&str, &str); 9] = [
    (
        "It names or describes a record.",
        "*.name,name_ar,code,note,notes,address,tax_number,search_text
        account.description,description_ar
        bank_account.bank_name,account_number,iban
        category.description  cost_center.description  income_source.description,source_type
        contract.reference  contract_line.description
        invoice.customer_name,reference,vendor_number,description,description_ar,rejection_reason,pay_type_id
        invoice_line.description,pay_code_id
        partner.email,phone  pay_code.description  pay_type.description  product.description,unit
        payment.reference,description,description_ar,pay_type_id
        revenue.description,description_ar,revenue_type,payment_method,bank_account_id,check_number
        revenue_schedule.description",
    ),
    (
        "It says who did something or when, and no report goes by it.",
        "*.updated_at,version
        account.created_at  bank_account.created_at  branch.created_at  category.created_at
        company.created_at,trees_changed_at  cost_center.created_at  exchange_rate.created_at
        income_source.created_at  partner.created_at  pay_code.created_at  pay_type.created_at
        payment_term.created_at  product.created_at  revenue_schedule.created_at  tax_rate.created_at
        allocation.created_by  contract.created_by,created_at  journal_entry.created_by,created_at
        invoice.created_by,created_at,approved_by,approved_at  revenue.created_by,created_at",
    ),
    (
        "It is a setting for documents to come. A posted one keeps what it took.",
        "*.archived_at
        account.status,is_system
        bank_account.company_id,id,account_id
        category.kind,account_id
        company.lifted_locks,recognition_runs,time_zone,tax_rounding,requires_invoice_approval
        default_account.company_id,purpose,account_id
        exchange_rate.company_id,id,currency,date,exchange_rate
        income_source.account_id
        partner.is_customer,is_supplier,payment_term_id,receivable_account_id,payable_account_id
        pay_code.company_id,id,account_id
        pay_type.company_id,id
        payment_term.company_id,id,days,counts_from_month_end
        product.price,purchase_price,category_id,tax_rate_id,recognition
        product.sales_account_id,purchase_account_id,sales_tax_account_id,purchase_tax_account_id
        tax_rate.rate,payable_account_id,recoverable_account_id",
    ),
    (
        "It is a term of a contract, for the periods that are still to be billed.",
        "contract.partner_id,cycle,posts_invoices,prices_include_tax
        contract.income_source_id,payment_term_id,branch_id,cost_center_id
        contract_line.company_id,id,contract_id,effective_from,product_id,category_id,pay_code_id
        contract_line.quantity,unit_price,discount_percent,tax_rate_id,account_id,recognition
        contract_pause.company_id,contract_id,starts_on,resumes_on",
    ),
    (
        "A draft worked out its dates, accounts and amounts from it, and those are checked.",
        "*.states_rate
        invoice.stated_due_date,payment_term_id,states_payment_term,account_id,tax_rounding,discount_percent
        invoice_line.discount_percent",
    ),
    (
        "It arranges posted lines in a report, and the API may change it at any time.",
        "account.nature,cash_flow_class  category.parent_id",
    ),
    (
        "It has a schedule planned as it is read, which gives the slices that are checked.",
        "revenue_schedule.needs_planning",
    ),
    (
        "It is about access and retries.",
        "company_user.company_id,id,subject,created_at
        idempotency_key.company_id,key,fingerprint,outcome,created_at
        token.company_id,id,subject,permissions,created_at,expires_at,revoked_at",
    ),
    (
        "It is the audit log, which no report reads. `verify` calls on a few events as witnesses.",
        "audit_event.company_id,id,occurred_at,user_id,action,record_kind,record_id,changes",
    ),
];

/// Each column of a list, as `table.column`.
pub fn patterns(list: &str) -> impl Iterator<Item = String> {
    list.split_whitespace().flat_map(|group| {
        let (table, names) = group.split_once('.').unwrap();
        names.split(',').map(move |name| format!("{table}.{name}"))
    })
}
