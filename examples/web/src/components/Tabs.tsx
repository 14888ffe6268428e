import type { ReactNode } from "react";

interface Props<T extends string> {
  options: readonly T[];
  labels: Record<T, string>;
  value: T;
  onChange: (value: T) => void;
}

export function Tabs<T extends string>({ options, labels, value, onChange }: Props<T>): ReactNode {
  return (
    <nav>
      {options.map((option) => (
        <button key={option} aria-pressed={option === value} onClick={() => onChange(option)}>{labels[option]}</button>
      ))}
    </nav>
  );
}
