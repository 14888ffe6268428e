import type { ReactNode } from "react";

import { useWords } from "../language";
import { type Decimal, formatMoney, minorUnits } from "../money";

/** A table's cell. `currency` is for an amount that is not in the company's. */
export function Amount({ value, currency }: { value: Decimal; currency?: string }): ReactNode {
  const { locale } = useWords();
  return (
    <td className={minorUnits(value) === 0n ? "amount zero" : "amount"}>
      {/* A new key restarts the highlight. */}
      <span key={value}>{formatMoney(value, locale)}</span>
      {currency && <small> {currency}</small>}
    </td>
  );
}
