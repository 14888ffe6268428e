import type { ReactNode } from "react";

import { useWords } from "../language";

/** Stands in for a query's result. */
export function Waiting({ error }: { error?: { message: string } }): ReactNode {
  const words = useWords();
  return error ? <p role="alert" dir="auto">{error.message}</p> : <p className="quiet">{words.loading}</p>;
}
