// Reads figures again after each posting, whoever made it.
import { useApolloClient, useSubscription } from "@apollo/client/react";
import { useRef } from "react";

import { graphql } from "./generated";

const POSTINGS = graphql(`
  subscription Postings($after: String!) {
    changes(kinds: [JOURNAL_ENTRY, ALLOCATION, ACCOUNT], after: $after) { cursor }
  }
`);

/** The options of a query that is to follow the books. */
export const LIVE = { context: { isLive: true, queryDeduplication: false } };

/** `after` is from before any figure was read, so no posting falls in between. Gives what ended the feed. */
export function useLiveFigures(after: string): { message: string } | undefined {
  const client = useApolloClient();
  const state = useRef({ isStale: false, isReading: false }).current;

  // One read at a time, so that a burst of postings costs two.
  async function refresh(): Promise<void> {
    state.isStale = true;
    while (state.isStale && !state.isReading) {
      Object.assign(state, { isStale: false, isReading: true });
      const onQueryUpdated = ({ options }: { options: { context?: Record<string, unknown> } }): boolean => options.context?.isLive === true;
      // Each query shows its own error.
      await Promise.allSettled([client.refetchQueries({ include: "active", onQueryUpdated })]);
      state.isReading = false;
    }
  }
  return useSubscription(POSTINGS, { variables: { after }, onData: refresh }).error;
}
