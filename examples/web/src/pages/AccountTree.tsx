import { useQuery } from "@apollo/client/react";
import { type ReactNode, useState } from "react";

import { Amount } from "../components/Amount";
import { Pager } from "../components/Pager";
import { Waiting } from "../components/Waiting";
import { graphql } from "../generated";
import { useWords } from "../language";
import { LIVE, useLiveFigures } from "../live";

const TREE = graphql(`
  query Tree($page: Int!) {
    accounts(first: 1000, page: $page) {
      nodes { id code name level hasChildren balance { balance } }
      pageInfo { hasNextPage }
    }
  }
`);

export function AccountTree({ changesAfter }: { changesAfter: string }): ReactNode {
  const words = useWords();
  const [page, setPage] = useState(1);
  const { data, error } = useQuery(TREE, { ...LIVE, variables: { page } });
  const feedError = useLiveFigures(changesAfter);
  return (
    <aside className="card">
      <h2>{words.accounts}</h2>
      {(!data || error || feedError) && <Waiting error={error ?? feedError} />}
      <table className="tree">
        <tbody>
          {data?.accounts.nodes.map(({ id, code, name, level, hasChildren, balance }) => (
            <tr key={id} className={hasChildren ? "strong" : undefined}>
              <td style={{ paddingInlineStart: `${level - 1}em` }}><small>{code}</small> {name}</td>
              <Amount value={balance.balance} />
            </tr>
          ))}
        </tbody>
      </table>
      <Pager page={page} hasNextPage={data?.accounts.pageInfo.hasNextPage ?? false} onChange={setPage} />
    </aside>
  );
}
