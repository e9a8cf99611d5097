// The page asks and the sandbox answers: one round at a time, and none while the tab is hidden.
// So the sandbox holds nothing for a tab, however slow or forgotten it is.

import { Refusal, hasToken, setToken } from "./api.js";
import { byId } from "./dom.js";

const REST_MS = 250;
const RETRY_MS = 1000;
const NOTICE_MS = 6000;

let round = async () => {};
let busy = false;
let wanted = false;
let timer;
let noticeTimer;

export function startPolling(task) {
  round = task;
  document.addEventListener("visibilitychange", refresh);
  byId("token-form").addEventListener("submit", (event) => {
    setToken(event.target.elements.token.value.trim());
    event.target.reset();
  });
  byId("token-dialog").addEventListener("close", refresh);
  refresh();
}

/** Poll now, or as soon as the round in hand is over. */
export async function refresh() {
  clearTimeout(timer);
  wanted = busy;
  if (busy || document.hidden || byId("token-dialog").open) return;
  busy = true;
  const began = performance.now();
  let rest = RETRY_MS;
  try {
    await round();
    showLink("live", "Live");
    // A sandbox or a browser that is short of time gets asked less often.
    rest = Math.min(Math.max(REST_MS, 3 * (performance.now() - began)), 5 * RETRY_MS);
  } catch (error) {
    showFailure(error);
  } finally {
    busy = false;
    timer = setTimeout(refresh, wanted ? 0 : rest);
  }
}

function showFailure(error) {
  if (error.status === 401) {
    showLink("lost", "Token needed");
    byId("token-refused").hidden = !hasToken();
    byId("token-dialog").showModal();
  } else {
    showLink("lost", "No connection");
    byId("lost-cause").textContent = cause(error);
  }
}

function showLink(state, text) {
  document.body.dataset.link = state;
  if (byId("link").textContent !== text) byId("link").textContent = text;
}

export const cause = (error) =>
  error instanceof Refusal ? error.message : "The sandbox does not answer.";

export function notify(text, tone = "") {
  Object.assign(byId("notice"), { textContent: text, className: tone });
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (byId("notice").textContent = ""), NOTICE_MS);
}

/** Make a handler for a control: run it, say how it went in place of the last notice, and poll. */
export function action(work) {
  return async (event) => {
    event?.preventDefault();
    try {
      notify((await work(event)) ?? "");
    } catch (error) {
      notify(cause(error), "bad");
    }
    refresh();
  };
}
