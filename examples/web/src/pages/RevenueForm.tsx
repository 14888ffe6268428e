import { useMutation, useQuery } from "@apollo/client/react";
import type { ReactNode, SyntheticEvent } from "react";

import { useCompany } from "../company";
import { Field } from "../components/Field";
import { Options } from "../components/Options";
import { Problems } from "../components/Problems";
import { Waiting } from "../components/Waiting";
import { graphql } from "../generated";
import type { PaymentMethod, RevenueCreateInput } from "../generated/graphql";
import { useWords } from "../language";
import { parseMoney } from "../money";
import { useAction } from "../useAction";

const CHOICES = graphql(`
  query Choices {
    categories(first: 1000, filter: { kind: REVENUE }) { nodes { id name } }
    taxRates(first: 1000) { nodes { id name } }
    bankAccounts(first: 1000) { nodes { id name } }
    accounts(first: 1000, filter: { role: [CASH], accountType: DETAIL, status: [ACTIVE] }) { nodes { id name } }
  }
`);

const CREATE = graphql(`
  mutation Create($input: RevenueCreateInput!, $key: String!) {
    revenueCreate(input: $input, idempotencyKey: $key) {
      userErrors { ...Problem }
    }
  }
`);

export function RevenueForm({ onSaved }: { onSaved: () => void }): ReactNode {
  const [words, company, action] = [useWords(), useCompany(), useAction()];
  const { data, error } = useQuery(CHOICES);
  const [create] = useMutation(CREATE);
  if (!data) {
    return <section className="card"><Waiting error={error} /></section>;
  }

  async function save(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const text = (name: keyof RevenueCreateInput): string => String(new FormData(form).get(name) ?? "");
    const amount = parseMoney(text("amount"));
    if (!amount) {
      return action.refuse({ field: "amount", message: words.notAnAmount });
    }
    const input: RevenueCreateInput = {
      amount,
      date: text("date"),
      description: text("description"),
      categoryId: text("categoryId"),
      taxRateId: text("taxRateId") || null,
      paymentMethod: text("paymentMethod") as PaymentMethod,
      bankAccountId: text("bankAccountId") || null,
      receivingAccountId: text("receivingAccountId"),
    };
    if (await action.run(async (key) => (await create({ variables: { input, key } })).data?.revenueCreate)) {
      form.reset();
      onSaved();
    }
  }

  // Controls are named as the input's fields are, which is where `userErrors` point.
  const methods = Object.entries(words.methods).map(([id, name]) => ({ id, name }));
  const controls = [
    [words.description, <input name="description" />],
    [words.amount, <input name="amount" inputMode="decimal" autoComplete="off" />],
    [words.tax, <select name="taxRateId"><option value="">{words.none}</option><Options of={data.taxRates.nodes} /></select>],
    [words.date, <input name="date" type="date" required defaultValue={company.today} />],
    [words.category, <select name="categoryId"><Options of={data.categories.nodes} /></select>],
    [words.method, <select name="paymentMethod"><Options of={methods} /></select>],
    [words.bankAccount, <select name="bankAccountId"><option value="">{words.none}</option><Options of={data.bankAccounts.nodes} /></select>],
    [words.receivedIn, <select name="receivingAccountId"><Options of={data.accounts.nodes} /></select>],
  ] as const;
  return (
    <form className="card" onSubmit={save}>
      <h2>{words.newRevenue}</h2>
      <div className="fields">
        {controls.map(([label, control]) => (
          <Field key={label} label={label} error={action.messageAt(control.props.name)}>{control}</Field>
        ))}
        <button className="primary" disabled={action.isBusy}>{words.saveDraft}</button>
      </div>
      <Problems of={action} except={controls.map(([, control]) => control.props.name)} />
    </form>
  );
}
