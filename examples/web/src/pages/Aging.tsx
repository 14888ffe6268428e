import { useQuery } from "@apollo/client/react";
import { type ReactNode, useState } from "react";

import { useCompany } from "../company";
import { Amount } from "../components/Amount";
import { Pager } from "../components/Pager";
import { Tabs } from "../components/Tabs";
import { Waiting } from "../components/Waiting";
import { graphql } from "../generated";
import type { AgesFragment, PartnerSide } from "../generated/graphql";
import { useWords } from "../language";
import { LIVE } from "../live";

graphql(`
  fragment Ages on AgingAmounts { current overdue unapplied total }
`);

const AGING = graphql(`
  query AgingReport($side: PartnerSide!, $asOf: Date!, $page: Int!) {
    aging(side: $side, asOf: $asOf) {
      bucketDays
      totals { ...Ages }
      partners(first: 50, page: $page) {
        nodes { partner { id name } amounts { ...Ages } }
        pageInfo { hasNextPage }
      }
    }
  }
`);

export function Aging(): ReactNode {
  const words = useWords();
  const [side, setSide] = useState<PartnerSide>("RECEIVABLE");
  return (
    <section className="card">
      <Tabs options={["RECEIVABLE", "PAYABLE"]} labels={words.sides} value={side} onChange={setSide} />
      <Partners key={side} side={side} />
    </section>
  );
}

function Partners({ side }: { side: PartnerSide }): ReactNode {
  const [words, { today }] = [useWords(), useCompany()];
  const [page, setPage] = useState(1);
  const { data, error } = useQuery(AGING, { ...LIVE, variables: { side, asOf: today, page } });
  if (!data) {
    return <Waiting error={error} />;
  }
  const { bucketDays, totals, partners } = data.aging;
  const { format } = new Intl.NumberFormat(words.locale);
  const buckets = [0, ...bucketDays].map((after, index) => {
    const last = bucketDays[index];
    return `${format(after + 1)}${last ? `–${format(last)}` : "+"} ${words.days}`;
  });
  return (
    <>
      <table>
        <thead>
          <tr>
            <th>{words.partner}</th>
            {[words.current, ...buckets, words.unapplied, words.total].map((word) => <th key={word} className="amount">{word}</th>)}
          </tr>
        </thead>
        <tbody>
          {partners.nodes.map(({ partner, amounts }) => <tr key={partner.id}><td>{partner.name}</td><Ages of={amounts} /></tr>)}
          <tr className="strong"><td>{words.total}</td><Ages of={totals} /></tr>
        </tbody>
      </table>
      <Pager page={page} hasNextPage={partners.pageInfo.hasNextPage} onChange={setPage} />
    </>
  );
}

function Ages({ of }: { of: AgesFragment }): ReactNode {
  return [of.current, ...of.overdue, of.unapplied, of.total].map((amount, index) => <Amount key={index} value={amount} />);
}
