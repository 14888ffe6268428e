import type { ReactNode } from "react";

import { useWords } from "../language";

interface Props {
  page: number;
  hasNextPage: boolean;
  onChange: (page: number) => void;
}

export function Pager({ page, hasNextPage, onChange }: Props): ReactNode {
  const words = useWords();
  return (
    <>
      {page > 1 && <button onClick={() => onChange(page - 1)}>{words.previous}</button>}
      {hasNextPage && <button onClick={() => onChange(page + 1)}>{words.next}</button>}
    </>
  );
}
