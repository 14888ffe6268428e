import { useQuery } from "@apollo/client/react";
import { type ReactNode, useState } from "react";

import { CompanyContext } from "./company";
import { Tabs } from "./components/Tabs";
import { Waiting } from "./components/Waiting";
import { graphql } from "./generated";
import { useWords } from "./language";
import { AccountTree } from "./pages/AccountTree";
import { Aging } from "./pages/Aging";
import { IncomeStatement } from "./pages/IncomeStatement";
import { PartnerStatement } from "./pages/PartnerStatement";
import { Revenues } from "./pages/Revenues";

const COMPANY = graphql(`
  query Company {
    company { id name currency currencyDecimals today }
    latestChangeCursor
  }
`);

const PAGES = { revenues: Revenues, statement: PartnerStatement, aging: Aging, income: IncomeStatement };
type PageName = keyof typeof PAGES;

export function App(): ReactNode {
  const words = useWords();
  const { data, error } = useQuery(COMPANY);
  const [page, setPage] = useState<PageName>("revenues");
  if (!data) {
    return <div className="card alone"><Waiting error={error} /></div>;
  }
  const Page = PAGES[page];
  return (
    <CompanyContext value={data.company}>
      <header>
        <h1>{data.company.name} <small>{data.company.currency}</small></h1>
        <Tabs options={Object.keys(PAGES) as PageName[]} labels={words.pages} value={page} onChange={setPage} />
      </header>
      <div className="columns">
        <main><Page /></main>
        <AccountTree changesAfter={data.latestChangeCursor} />
      </div>
    </CompanyContext>
  );
}
