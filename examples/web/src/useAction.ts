// Runs mutations, and keeps what was wrong with the last one.
import { useState } from "react";

import { graphql } from "./generated";
import type { ProblemFragment } from "./generated/graphql";
import { useWords } from "./language";

graphql(`
  fragment Problem on UserError { code field message }
`);

type Payload = { userErrors: ProblemFragment[] } | null | undefined;

export interface Problem {
  field?: string;
  message: string;
}

export interface Action {
  isBusy: boolean;
  problems: Problem[];
  messageAt: (field: string) => string | undefined;
  refuse: (problem: Problem) => void;
  /** Resolves to whether the change was made. */
  run: (mutate: (idempotencyKey: string) => Promise<Payload>) => Promise<boolean>;
}

export function useAction(): Action {
  const words = useWords();
  const [problems, setProblems] = useState<Problem[]>([]);
  const [isBusy, setBusy] = useState(false);
  // It stays until the server answers, so a second try after a lost response cannot post twice.
  const [key, setKey] = useState(() => crypto.randomUUID());

  const run: Action["run"] = async (mutate) => {
    setBusy(true);
    try {
      const errors = (await mutate(key))?.userErrors ?? [];
      setKey(crypto.randomUUID());
      setProblems(errors.map(({ code, field, message }) => ({ field: field?.at(-1), message: words.errors[code] ?? message })));
      return errors.length === 0;
    } catch (error) {
      setProblems([{ message: error instanceof Error ? error.message : String(error) }]);
      return false;
    } finally {
      setBusy(false);
    }
  };
  return {
    isBusy,
    problems,
    run,
    messageAt: (field) => problems.find((problem) => problem.field === field)?.message,
    refuse: (problem) => setProblems([problem]),
  };
}
