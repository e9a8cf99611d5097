// Calls to the control API, with its token when it has one.

import { save } from "./exports.js";

const TOKEN_KEY = "rule515.token";
const TIMEOUT_MS = 30_000;

/** The sandbox answered, and said no. Any other error means that it did not answer. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const setToken = (token) => sessionStorage.setItem(TOKEN_KEY, token);
export const hasToken = () => sessionStorage.getItem(TOKEN_KEY) !== null;

/** A path with each part escaped: path`/api/series/${name}`. */
export function path(strings, ...parts) {
  return String.raw(strings, ...parts.map(encodeURIComponent));
}

function send(method, url, body) {
  const headers = {};
  if (hasToken()) headers.Authorization = `Bearer ${sessionStorage.getItem(TOKEN_KEY)}`;
  if (body !== undefined) headers["Content-Type"] = "application/json";
  // Relative to the page, so that it also works behind a proxy's path prefix.
  return fetch(`.${url}`, {
    method,
    headers,
    body: JSON.stringify(body),
    cache: "no-store",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
}

const refusal = ({ status }, answer) => new Refusal(status, answer?.detail ?? `HTTP ${status}`);

export async function call(method, url, body) {
  const response = await send(method, url, body);
  const answer = await response.json().catch(() => null);
  if (response.ok && answer !== null) return answer;
  throw refusal(response, answer);
}

/** Save what a route answers as a file. */
export async function download(url, fileName) {
  const response = await send("GET", url);
  if (!response.ok) throw refusal(response, await response.json().catch(() => null));
  save(fileName, await response.blob());
}

export function get(url, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== null && value !== "");
  return call("GET", given.length ? `${url}?${new URLSearchParams(given)}` : url);
}

export const post = (url, body) => call("POST", url, body);
export const put = (url, body) => call("PUT", url, body);
