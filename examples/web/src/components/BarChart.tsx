import type { ReactNode } from "react";

import { useWords } from "../language";
import { type Decimal, formatMoney, minorUnits } from "../money";

interface Props {
  labels: string[];
  series: { name: string; amounts: Decimal[] }[];
}

function size(amount: Decimal): bigint {
  const units = minorUnits(amount);
  return units < 0n ? -units : units;
}

/** A group of bars for each label. A negative amount's bar is hollow. */
export function BarChart({ labels, series }: Props): ReactNode {
  const { locale } = useWords();
  const largest = series.flatMap(({ amounts }) => amounts.map(size)).reduce((a, b) => (a > b ? a : b), 1n);
  return (
    <figure>
      <figcaption>{series.map(({ name }) => <span key={name}>{name}</span>)}</figcaption>
      <div className="chart">
        {labels.map((label, column) => (
          <div key={label}>
            <div className="bars">
              {series.map(({ name, amounts }) => {
                const amount = amounts[column] ?? "0";
                return (
                  <div
                    key={name}
                    role="img"
                    title={`${name}, ${label}: ${formatMoney(amount, locale)}`}
                    className={minorUnits(amount) < 0n ? "negative" : undefined}
                    style={{ height: `${(size(amount) * 100n) / largest}%` }}
                  />
                );
              })}
            </div>
            <small>{label}</small>
          </div>
        ))}
      </div>
    </figure>
  );
}
