ALTER TABLE product ADD COLUMN purchase_price TEXT;

ALTER TABLE invoice ADD COLUMN states_payment_term BOOLEAN NOT NULL DEFAULT FALSE;

-- Terms that are not the partner's were chosen. Only a draft can still follow another partner.
UPDATE invoice SET states_payment_term = TRUE
WHERE posted_at IS NULL AND payment_term_id IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM partner
    WHERE partner.company_id = invoice.company_id AND partner.id = invoice.partner_id
        AND partner.payment_term_id = invoice.payment_term_id
);

CREATE INDEX invoice_line_by_accrual ON invoice_line (company_id, accrued_revenue_id)
    WHERE accrued_revenue_id IS NOT NULL;

-- sqlite
ALTER TABLE recognition_slice REPLACE (CHECK (amount >= 0)) WITH ();

-- postgres
ALTER TABLE recognition_slice DROP CONSTRAINT recognition_slice_amount_check;

ALTER TABLE revenue_schedule
    ADD COLUMN earns_until DATE,
    ADD COLUMN stopped_at BIGINT,
    ADD COLUMN needs_planning BOOLEAN NOT NULL DEFAULT FALSE;

-- A schedule stops with its contract.
UPDATE revenue_schedule SET earns_until = (
    SELECT contract.end_date FROM invoice
    JOIN contract ON contract.company_id = invoice.company_id AND contract.id = invoice.contract_id
    WHERE invoice.company_id = revenue_schedule.company_id AND invoice.id = revenue_schedule.invoice_id
        AND contract.end_date < revenue_schedule.end_date
)
WHERE status <> 'DRAFT' AND holding_account_id IS NOT NULL AND invoice_id IS NOT NULL;

-- Slices to come were spread without regard to the dates of credits, and waited for a cancelled one.
UPDATE revenue_schedule SET needs_planning = TRUE, posts_from = (
    SELECT invoice.date FROM invoice
    WHERE invoice.company_id = revenue_schedule.company_id AND invoice.id = revenue_schedule.invoice_id
)
WHERE earns_until IS NOT NULL OR EXISTS (
    SELECT 1 FROM invoice_line
    WHERE invoice_line.company_id = revenue_schedule.company_id
        AND invoice_line.credited_line_id = revenue_schedule.invoice_line_id
);
