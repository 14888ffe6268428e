import type { ReactNode } from "react";

import type { Action } from "../useAction";

/** An action's problems, but for those that are shown beside their fields. */
export function Problems({ of, except = [] }: { of: Action; except?: string[] }): ReactNode {
  const others = of.problems.filter(({ field }) => !field || !except.includes(field));
  return others.map(({ message }, index) => <p key={index} role="alert" dir="auto">{message}</p>);
}
