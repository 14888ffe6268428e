// The common GraphQL clients, as their own manuals set them up, against the demo.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { ApolloClient, ApolloLink, HttpLink, InMemoryCache, gql } from "@apollo/client";
import { GraphQLWsLink } from "@apollo/client/link/subscriptions";
import { relayStylePagination } from "@apollo/client/utilities";
import { Client, cacheExchange, fetchExchange } from "@urql/core";
import { buildClientSchema, buildSchema, getIntrospectionQuery, lexicographicSortSchema, printSchema } from "graphql";
import { auditServer } from "graphql-http";
import { createClient } from "graphql-ws";
import { firstValueFrom } from "rxjs";
import { WebSocket } from "ws";

import { ask, fils } from "./api.js";
import { serve } from "./launch.js";

const schemaFile = join(import.meta.dirname, "../../schema.graphql");
let demo;
let headers;

before(async () => {
  demo = await serve("--demo");
  headers = { Authorization: `Bearer ${demo.token}` };
});

after(() => demo?.stop());

function apollo(context) {
  const socket = createClient({ url: `${demo.url.replace("http", "ws")}/graphql`, webSocketImpl: WebSocket, connectionParams: headers });
  context.after(() => socket.dispose());
  return new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === "subscription",
      new GraphQLWsLink(socket),
      new HttpLink({ uri: `${demo.url}/graphql`, headers }),
    ),
    cache: new InMemoryCache({ typePolicies: { Query: { fields: { journalEntries: relayStylePagination() } } } }),
  });
}

test("Apollo's cache shows a mutation's result in an earlier query", async (context) => {
  const client = apollo(context);
  const query = gql`{ partners(first: 2) { nodes { id phone } } }`;
  const [{ id }, other] = (await client.query({ query })).data.partners.nodes;
  const mutation = gql`mutation ($id: ID!) { partnerUpdate(id: $id, input: { phone: "2222 0000" }) { partner { id phone } } }`;
  await client.mutate({ mutation, variables: { id } });
  assert.deepEqual(client.readQuery({ query }).partners.nodes, [{ __typename: "Partner", id, phone: "2222 0000" }, other]);
});

test("Apollo's cache keeps the reports of two periods apart", async (context) => {
  const client = apollo(context);
  const query = gql`query ($to: Date!) { trialBalance(to: $to, includeZeroRows: true) { rows { key closingDebit } } }`;
  await client.query({ query, variables: { to: "2000-01-01" } });
  await client.query({ query, variables: { to: "2999-01-01" } });
  const assets = (to) => fils(client.readQuery({ query, variables: { to } }).trialBalance.rows[0].closingDebit);
  assert.equal(assets("2000-01-01"), 0n);
  assert.ok(assets("2999-01-01") > 0n);
});

test("Apollo's pagination joins the pages into the whole list", async (context) => {
  const query = gql`query ($after: String) {
    journalEntries(first: 40, after: $after) { edges { cursor node { id } } pageInfo { hasNextPage endCursor } }
  }`;
  const client = apollo(context);
  let list;
  do {
    await client.query({ query, variables: { after: list?.pageInfo.endCursor }, fetchPolicy: "network-only" });
    list = client.readQuery({ query }).journalEntries;
  } while (list.pageInfo.hasNextPage);
  const { nodes } = (await ask(demo, "{ journalEntries(first: 1000) { nodes { id } } }")).journalEntries;
  assert.ok(nodes.length > 80);
  assert.deepEqual(list.edges.map(({ node }) => node.id), nodes.map(({ id }) => id));
});

test("a subscription updates a balance in Apollo's cache", async (context) => {
  const client = apollo(context);
  const query = gql`{
    latestChangeCursor
    company { today }
    cash: accountByCode(code: "1101") { id balance { balance } }
    capital: accountByCode(code: "3101") { id }
  }`;
  const { latestChangeCursor, company, cash, capital } = (await client.query({ query })).data;
  const changed = firstValueFrom(
    client.subscribe({
      query: gql`subscription ($after: String) { changes(after: $after, kinds: [JOURNAL_ENTRY]) { accounts { id balance { balance } } } }`,
      variables: { after: latestChangeCursor },
    }),
  );
  const lines = [{ accountId: cash.id, debit: "0.007" }, { accountId: capital.id, credit: "0.007" }];
  await ask(demo, "mutation ($input: JournalEntryCreateInput!) { journalEntryCreate(input: $input, post: true) { userErrors { message } } }", {
    input: { date: company.today, description: "Seven fils", lines },
  });
  assert.equal((await changed).error, undefined);
  assert.equal(fils(client.readQuery({ query }).cash.balance.balance), fils(cash.balance.balance) + 7n);
});

test("urql queries with GET, and reads errors of both kinds", async () => {
  const methods = [];
  const client = new Client({
    url: `${demo.url}/graphql`,
    exchanges: [cacheExchange, fetchExchange],
    fetchOptions: { headers: { ...headers, "Accept-Language": "ar" } },
    fetch: (url, options) => (methods.push(options.method), fetch(url, options)),
  });
  const { data } = await client.query("query ($code: String!) { accountByCode(code: $code) { name } }", { code: "3101" });
  assert.equal(data.accountByCode.name, "رأس المال");
  const refused = await client.mutation('mutation { partnerCreate(input: { name: "" }) { userErrors { code field } } }');
  assert.deepEqual(refused.data.partnerCreate.userErrors[0].field, ["input", "name"]);
  assert.equal((await client.query("{ nothing }")).error.graphQLErrors[0].extensions.code, "BAD_USER_INPUT");
  assert.deepEqual(methods, ["GET", "POST", "GET"]);
});

test("Relay compiles a paged, refetchable fragment, and its query runs", async () => {
  const folder = join(demo.folder, "relay");
  mkdirSync(folder);
  writeFileSync(join(folder, "schema.graphql"), readFileSync(schemaFile));
  writeFileSync(join(folder, "relay.config.json"), JSON.stringify({ src: ".", schema: "schema.graphql", language: "javascript", noSourceControl: true }));
  writeFileSync(
    join(folder, "Ledger.js"),
    `graphql\`fragment Ledger_account on Account
      @refetchable(queryName: "LedgerQuery")
      @argumentDefinitions(count: { type: "Int", defaultValue: 2 }, cursor: { type: "String" }) {
        lines(first: $count, after: $cursor) @connection(key: "Ledger_lines") { edges { node { debit } } }
      }\`;`,
  );
  execFileSync(join(import.meta.dirname, "node_modules/.bin/relay-compiler"), ["--noWatchman"], { cwd: folder, stdio: "pipe" });
  assert.deepEqual(readdirSync(join(folder, "__generated__")).sort(), ["LedgerQuery.graphql.js", "Ledger_account.graphql.js"]);
  const text = JSON.parse(readFileSync(join(folder, "__generated__/LedgerQuery.graphql.js"), "utf8").match(/"text": (".*")/)[1]);

  const { id } = (await ask(demo, '{ accountByCode(code: "1102") { id } }')).accountByCode;
  const page = async (variables) => (await ask(demo, text, { id, ...variables })).node.lines;
  const first = await page({});
  const second = await page({ cursor: first.pageInfo.endCursor });
  assert.equal(second.edges.length, 2);
  assert.deepEqual([...first.edges, ...second.edges], (await page({ count: 4 })).edges);
});

test("introspection gives the schema that is in the repository", async () => {
  const print = (schema) => printSchema(lexicographicSortSchema(schema)).split("\n\n").filter((part) => !/^directive /m.test(part));
  assert.deepEqual(print(buildClientSchema(await ask(demo, getIntrospectionQuery()))), print(buildSchema(readFileSync(schemaFile, "utf8"))));
});

test("every audit of GraphQL over HTTP passes", async (context) => {
  const fetchFn = (url, options) => fetch(url, { ...options, headers: { ...options?.headers, ...headers } });
  const results = await auditServer({ url: `${demo.url}/graphql`, fetchFn });
  context.diagnostic(`${results.length} audits`);
  assert.ok(results.length > 50);
  assert.deepEqual(results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`), []);
});
