// Talks to the server, with the token of the page's own address.

/** @typedef {Record<string, string | number> | string[][]} Query */

/** The server's refusal, in words for the user. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 if the server was not reached
   */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} name
 * @param {Query} [query]
 */
export function address(name, query = {}) {
  const pairs = Array.isArray(query) ? query : Object.entries(query).map(([key, value]) => [key, String(value)]);
  const search = new URLSearchParams(pairs);
  search.set("token", new URLSearchParams(location.search).get("token") ?? "");
  return `/api/${name}?${search}`;
}

/**
 * @param {string} name
 * @param {Query} query
 * @param {RequestInit} [options]
 */
export async function call(name, query, options) {
  const response = await fetch(address(name, query), options).catch(() => {
    throw new Refusal("The workbench does not answer. Your edits are saved: start it again with `wayout open`.", 0);
  });
  if (!response.ok) throw new Refusal(await response.text(), response.status);
  return response;
}

/**
 * @template T
 * @param {string} name
 * @param {Query} [query]
 * @returns {Promise<T>}
 */
export async function get(name, query = {}) {
  return (await call(name, query)).json();
}

/**
 * @template T
 * @param {string} name
 * @param {Query} query
 * @param {Blob | object} body
 * @returns {Promise<T>}
 */
export async function post(name, query, body) {
  return (await call(name, query, { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) })).json();
}
