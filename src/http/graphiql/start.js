// Starts GraphiQL, signed in by the token in the URL's fragment, with the examples in tabs.

/** @typedef {{ query: string, variables?: string, headers: string }} Tab */

const SAMPLES = `{
  company { today }
  cash: accountByCode(code: "1101") { id }
  capital: accountByCode(code: "3101") { id }
  categories(first: 1, filter: { kind: REVENUE }) { nodes { id } }
  taxRates(first: 1) { nodes { id } }
  partners(first: 1, filter: { isCustomer: true, isSupplier: true }) { nodes { id } }
}`;

/**
 * The token, moved from the address bar to this tab's storage so that history does not keep it.
 * @returns {string | null}
 */
function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    sessionStorage.setItem("mizan.token", given);
    history.replaceState(null, "", location.pathname);
  }
  return sessionStorage.getItem("mizan.token");
}

/**
 * Values for the examples' variables, from the company's own books where the token may read them.
 * @param {Record<string, string>} headers
 * @returns {Promise<Record<string, string | undefined>>}
 */
async function sampleVariables(headers) {
  const response = await fetch(`graphql?query=${encodeURIComponent(SAMPLES)}`, { headers });
  const { data } = await response.json();
  const today = data?.company.today ?? new Date().toISOString().slice(0, 10);
  return {
    today,
    yearStart: `${today.slice(0, 4)}-01-01`,
    cashId: data?.cash?.id,
    capitalId: data?.capital?.id,
    categoryId: data?.categories.nodes[0]?.id,
    taxRateId: data?.taxRates.nodes[0]?.id,
    partnerId: data?.partners.nodes[0]?.id,
  };
}

/**
 * @param {Record<string, string>} headers
 * @returns {Promise<Tab[]>}
 */
async function exampleTabs(headers) {
  const [examples, samples] = await Promise.all([
    fetch("graphiql/examples.graphql").then((response) => response.text()),
    sampleVariables(headers),
  ]);
  return examples.split(/^# ---\r?\n/m).map((example) => {
    const used = Object.entries(samples).filter(([name]) => example.includes(`$${name}`));
    const values = Object.fromEntries(used.map(([name, value]) => [name, value ?? ""]));
    return {
      query: `${example.trim()}\n`,
      variables: used.length > 0 ? JSON.stringify(values, null, 2) : undefined,
      headers: JSON.stringify(headers, null, 2),
    };
  });
}

/** @returns {Promise<void>} */
async function start() {
  const { GraphiQL, React, ReactDOM } = /** @type {any} */ (window);
  if (!GraphiQL) {
    return;
  }
  const token = takeToken();
  const headers = {
    Authorization: `Bearer ${token ?? "<paste the output of: mizan token create>"}`,
    "Accept-Language": "en",
  };
  const props = {
    fetcher: GraphiQL.createFetcher({ url: "graphql", enableIncrementalDelivery: false }),
    defaultTabs: await exampleTabs(headers),
    defaultHeaders: JSON.stringify(headers, null, 2),
    defaultEditorToolsVisibility: token ? "variables" : "headers",
    // Kept tabs would hold ids and a token from another database.
    storage: null,
  };
  ReactDOM.createRoot(document.getElementById("app")).render(React.createElement(GraphiQL, props));
}

await start();
