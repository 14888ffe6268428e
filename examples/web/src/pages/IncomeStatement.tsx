import { useQuery } from "@apollo/client/react";
import type { ReactNode } from "react";

import { useCompany, yearBefore } from "../company";
import { Amount } from "../components/Amount";
import { BarChart } from "../components/BarChart";
import { Waiting } from "../components/Waiting";
import { graphql } from "../generated";
import { useWords } from "../language";
import { LIVE } from "../live";

const INCOME = graphql(`
  query IncomeReport($from: Date!, $to: Date!) {
    incomeStatement(from: $from, to: $to, interval: MONTH) {
      periods { from }
      rows { key kind code name level amounts total }
    }
  }
`);

export function IncomeStatement(): ReactNode {
  const [words, { today }] = [useWords(), useCompany()];
  const from = yearBefore(today);
  const { data, error } = useQuery(INCOME, { ...LIVE, variables: { from, to: today } });
  if (!data) {
    return <section className="card"><Waiting error={error} /></section>;
  }
  const { periods, rows } = data.incomeStatement;
  const month = new Intl.DateTimeFormat(words.locale, { month: "short", timeZone: "UTC" });
  const days = new Intl.DateTimeFormat(words.locale, { dateStyle: "medium", timeZone: "UTC" });
  return (
    <section className="card">
      <h2>{words.pages.income} <small>{days.formatRange(new Date(from), new Date(today))}</small></h2>
      <BarChart labels={periods.map((period) => month.format(new Date(period.from)))} series={rows.filter(({ kind }) => kind === "SECTION")} />
      <table className="tree">
        <tbody>
          {rows.map(({ key, kind, code, name, level, total }) => (
            <tr key={key} className={kind === "ACCOUNT" ? undefined : "strong"}>
              <td style={{ paddingInlineStart: `${level}em` }}><small>{code}</small> {name}</td>
              <Amount value={total} />
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
