// The plainest client, which the others are compared with.
import assert from "node:assert/strict";

/** The data of a response that has no errors of either kind. */
export async function ask({ url, token }, query, variables = {}) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  assert.equal(errors, undefined);
  Object.values(data).forEach((result) => assert.deepEqual(result?.userErrors ?? [], []));
  return data;
}

/** An amount in dinars as a count of fils. */
export function fils(amount) {
  return BigInt(amount.replace(/[^\d-]/g, ""));
}
