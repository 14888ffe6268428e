import { type HTMLAttributes, type ReactElement, type ReactNode, cloneElement, useId } from "react";

interface Props {
  label: string;
  error?: string;
  children: ReactElement<HTMLAttributes<HTMLElement>>;
}

export function Field({ label, error, children }: Props): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {cloneElement(children, { id, "aria-invalid": Boolean(error), "aria-describedby": error && `${id}-error` })}
      {error && <p id={`${id}-error`} role="alert" dir="auto">{error}</p>}
    </div>
  );
}
