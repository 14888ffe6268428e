import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from "@apollo/client";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { relayStylePagination } from "@apollo/client/utilities";
import { OperationTypeNode } from "graphql";
import { createClient as createSocket } from "graphql-ws";

import type { Language } from "./language";

export function createClient(token: string, language: Language): ApolloClient {
  const headers = { Authorization: `Bearer ${token}`, "Accept-Language": language };
  const socket = createSocket({
    url: `${location.origin.replace(/^http/, "ws")}/graphql`,
    connectionParams: headers,
    retryAttempts: Infinity,
    shouldRetry: () => true,
  });
  return new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(socket),
      new HttpLink({ uri: "/graphql", headers }),
    ),
    // Records merge by their ids. Report rows have none, so they stay under their own arguments.
    cache: new InMemoryCache({
      typePolicies: { Query: { fields: { revenues: relayStylePagination(["filter", "orderBy"]) } } },
    }),
    defaultOptions: { watchQuery: { fetchPolicy: "cache-and-network", nextFetchPolicy: "cache-first" } },
  });
}
