import { useMutation, useQuery } from "@apollo/client/react";
import { type ReactNode, type SyntheticEvent, useState } from "react";

import { useCompany } from "../company";
import { Amount } from "../components/Amount";
import { Field } from "../components/Field";
import { Problems } from "../components/Problems";
import { Waiting } from "../components/Waiting";
import { graphql } from "../generated";
import { useWords } from "../language";
import { LIVE } from "../live";
import { minorUnits, parseMoney } from "../money";
import { useAction } from "../useAction";

const BALANCES = graphql(`
  query PartnerReport($id: ID!, $asOf: Date!) {
    partner(id: $id) {
      id
      receivable: balance(side: RECEIVABLE, asOf: $asOf)
      payable: balance(side: PAYABLE, asOf: $asOf)
    }
  }
`);

const NET = graphql(`
  mutation Net($input: NettingInput!, $key: String!) {
    nettingExecute(input: $input, idempotencyKey: $key) {
      userErrors { ...Problem }
    }
  }
`);

export function Netting({ partnerId }: { partnerId: string }): ReactNode {
  const [words, { today }, action] = [useWords(), useCompany(), useAction()];
  const { data, error } = useQuery(BALANCES, { ...LIVE, variables: { id: partnerId, asOf: today } });
  const [net] = useMutation(NET);
  const [text, setText] = useState("");
  if (!data?.partner) {
    return <Waiting error={error} />;
  }

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    const input = { partnerId, amount: parseMoney(text) };
    if (text.trim() && !input.amount) {
      action.refuse({ field: "amount", message: words.notAnAmount });
    } else if (await action.run(async (key) => (await net({ variables: { input, key } })).data?.nettingExecute)) {
      setText("");
    }
  }

  const { receivable, payable } = data.partner;
  const canNet = minorUnits(receivable) > 0n && minorUnits(payable) > 0n;
  return (
    <form onSubmit={submit}>
      <div className="fields">
        <table className="strong">
          <tbody>
            <tr><td>{words.sides.RECEIVABLE}</td><Amount value={receivable} /></tr>
            <tr><td>{words.sides.PAYABLE}</td><Amount value={payable} /></tr>
          </tbody>
        </table>
        <Field label={words.netAmount} error={action.messageAt("amount")}>
          <input inputMode="decimal" disabled={!canNet} value={text} onChange={(event) => setText(event.target.value)} />
        </Field>
        <button className="primary" disabled={!canNet || action.isBusy}>{words.net}</button>
      </div>
      <Problems of={action} except={["amount"]} />
    </form>
  );
}
