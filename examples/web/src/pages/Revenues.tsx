import { useMutation, useQuery } from "@apollo/client/react";
import type { ReactNode } from "react";

import { useCompany } from "../company";
import { Amount } from "../components/Amount";
import { Problems } from "../components/Problems";
import { Waiting } from "../components/Waiting";
import { graphql } from "../generated";
import type { RevenueRowFragment } from "../generated/graphql";
import { useDescribe, useWords } from "../language";
import { useAction } from "../useAction";
import { RevenueForm } from "./RevenueForm";

graphql(`
  fragment RevenueRow on Revenue {
    id version documentNumber date description descriptionAr currency totalAmount status statusLabel
  }
`);

const REVENUES = graphql(`
  query Revenues($after: String) {
    revenues(first: 10, after: $after, orderBy: NUMBER_DESC) {
      edges { cursor node { ...RevenueRow } }
      pageInfo { hasNextPage endCursor }
    }
  }
`);

const APPROVE = graphql(`
  mutation Approve($id: ID!, $version: Int!, $key: String!) {
    revenueApprove(id: $id, expectedVersion: $version, idempotencyKey: $key) {
      revenue { ...RevenueRow }
      userErrors { ...Problem }
    }
  }
`);

const CANCEL = graphql(`
  mutation Cancel($id: ID!, $key: String!) {
    revenueCancel(id: $id, idempotencyKey: $key) {
      revenue { ...RevenueRow }
      userErrors { ...Problem }
    }
  }
`);

export function Revenues(): ReactNode {
  const words = useWords();
  const { data, error, fetchMore, refetch } = useQuery(REVENUES);
  const more = data?.revenues.pageInfo;
  return (
    <>
      <RevenueForm onSaved={() => void refetch()} />
      <section className="card">
        <h2>{words.pages.revenues}</h2>
        {!data && <Waiting error={error} />}
        <table>
          <thead>
            <tr>
              <th>{words.number}</th>
              <th>{words.date}</th>
              <th>{words.description}</th>
              <th className="amount">{words.total}</th>
              <th colSpan={2}>{words.status}</th>
            </tr>
          </thead>
          <tbody>{data?.revenues.edges.map(({ node }) => <Row key={node.id} revenue={node} />)}</tbody>
        </table>
        {more?.hasNextPage && <button onClick={() => fetchMore({ variables: { after: more.endCursor } })}>{words.more}</button>}
      </section>
    </>
  );
}

function Row({ revenue }: { revenue: RevenueRowFragment }): ReactNode {
  const [words, describe, company, action] = [useWords(), useDescribe(), useCompany(), useAction()];
  const [approve] = useMutation(APPROVE);
  const [cancel] = useMutation(CANCEL);
  const { id, version, status, currency } = revenue;
  const isDraft = status === "DRAFT";
  const advance = (): Promise<boolean> =>
    action.run(async (key) =>
      isDraft
        ? (await approve({ variables: { id, version, key } })).data?.revenueApprove
        : (await cancel({ variables: { id, key } })).data?.revenueCancel,
    );
  return (
    <tr>
      <td className="code">{revenue.documentNumber}</td>
      <td className="code">{revenue.date}</td>
      <td>{describe(revenue)}<Problems of={action} /></td>
      <Amount value={revenue.totalAmount} currency={currency === company.currency ? undefined : currency} />
      <td><span className={`badge ${status.toLowerCase()}`}>{revenue.statusLabel}</span></td>
      <td>
        {status !== "CANCELLED" && (
          <button className={isDraft ? "primary" : undefined} disabled={action.isBusy} onClick={advance}>
            {isDraft ? words.approve : words.cancel}
          </button>
        )}
      </td>
    </tr>
  );
}
