import { createContext, useContext } from "react";

import type { CompanyQuery } from "./generated/graphql";

type Company = CompanyQuery["company"];

export const CompanyContext = createContext<Company | null>(null);

export function useCompany(): Company {
  return useContext(CompanyContext)!;
}

/** The first day of the twelve months that end with this date's. */
export function yearBefore(date: string): string {
  const first = new Date(date);
  first.setUTCMonth(first.getUTCMonth() - 11, 1);
  return first.toISOString().slice(0, 10);
}
