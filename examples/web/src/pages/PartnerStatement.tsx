import { useQuery } from "@apollo/client/react";
import { type ReactNode, useState } from "react";

import { useCompany, yearBefore } from "../company";
import { Amount } from "../components/Amount";
import { Field } from "../components/Field";
import { Options } from "../components/Options";
import { Pager } from "../components/Pager";
import { Tabs } from "../components/Tabs";
import { Waiting } from "../components/Waiting";
import { graphql } from "../generated";
import type { PartnerSide } from "../generated/graphql";
import { useDescribe, useWords } from "../language";
import { LIVE } from "../live";
import { Netting } from "./Netting";

const PARTNERS = graphql(`
  query Partners {
    partners(first: 1000, orderBy: NAME_ASC) { nodes { id name } }
  }
`);

const STATEMENT = graphql(`
  query StatementReport($partnerId: ID!, $side: PartnerSide!, $from: Date!, $to: Date!, $page: Int!) {
    partnerStatement(partnerId: $partnerId, side: $side, from: $from, to: $to) {
      openingBalance
      totalDebit
      totalCredit
      closingBalance
      transactions(first: 50, page: $page) {
        nodes { date entryNumber description descriptionAr debit credit runningBalance }
        pageInfo { hasNextPage }
      }
    }
  }
`);

export function PartnerStatement(): ReactNode {
  const words = useWords();
  const { data, error } = useQuery(PARTNERS);
  const [chosen, choose] = useState<string>();
  const [side, setSide] = useState<PartnerSide>("RECEIVABLE");
  if (!data) {
    return <section className="card"><Waiting error={error} /></section>;
  }
  const partnerId = chosen ?? data.partners.nodes[0]?.id;
  return (
    <>
      <section className="card">
        <div className="fields">
          <Field label={words.partner}>
            <select value={partnerId} onChange={(event) => choose(event.target.value)}><Options of={data.partners.nodes} /></select>
          </Field>
        </div>
        {partnerId && <Netting key={partnerId} partnerId={partnerId} />}
      </section>
      <section className="card">
        <Tabs options={["RECEIVABLE", "PAYABLE"]} labels={words.sides} value={side} onChange={setSide} />
        {partnerId && <Lines key={partnerId + side} partnerId={partnerId} side={side} />}
      </section>
    </>
  );
}

function Lines({ partnerId, side }: { partnerId: string; side: PartnerSide }): ReactNode {
  const [words, describe, { today }] = [useWords(), useDescribe(), useCompany()];
  const [page, setPage] = useState(1);
  const { data, error } = useQuery(STATEMENT, { ...LIVE, variables: { partnerId, side, page, from: yearBefore(today), to: today } });
  const statement = data?.partnerStatement;
  if (!statement) {
    return <Waiting error={error} />;
  }
  return (
    <>
      <table>
        <thead>
          <tr>
            {[words.date, words.number, words.description].map((word) => <th key={word}>{word}</th>)}
            {[words.debit, words.credit, words.balance].map((word) => <th key={word} className="amount">{word}</th>)}
          </tr>
        </thead>
        <tbody>
          {page === 1 && <tr><td colSpan={5}>{words.opening}</td><Amount value={statement.openingBalance} /></tr>}
          {statement.transactions.nodes.map((line, index) => (
            <tr key={index}>
              <td className="code">{line.date}</td>
              <td className="code">{line.entryNumber}</td>
              <td>{describe(line)}</td>
              <Amount value={line.debit} />
              <Amount value={line.credit} />
              <Amount value={line.runningBalance} />
            </tr>
          ))}
          <tr className="strong">
            <td colSpan={3}>{words.total}</td>
            <Amount value={statement.totalDebit} />
            <Amount value={statement.totalCredit} />
            <Amount value={statement.closingBalance} />
          </tr>
        </tbody>
      </table>
      <Pager page={page} hasNextPage={statement.transactions.pageInfo.hasNextPage} onChange={setPage} />
    </>
  );
}
