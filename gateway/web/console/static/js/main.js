// The frame of the page: its views, its keys, and the controls for the sandbox as a whole.

import { get, post, put } from "./api.js";
import { pollCertification } from "./certification.js";
import { pollChain } from "./chain.js";
import { badge, byId, draw, h } from "./dom.js";
import { onClick, onSubmit } from "./forms.js";
import { notify, refresh, startPolling } from "./live.js";
import { pollMarket } from "./market.js";
import { pollRisk } from "./risk.js";
import { pollSessions } from "./sessions.js";
import { pollSpreads } from "./spreads.js";
import { words } from "./table.js";
import { showTicket } from "./tickets.js";

const VIEWS = {
  market: { key: "1" },
  chain: { key: "c", poll: pollChain },
  spreads: { key: "b", poll: pollSpreads },
  risk: { key: "r", poll: pollRisk },
  sessions: { key: "2", poll: pollSessions },
  certification: { key: "3", poll: pollCertification },
};
const BACKGROUND_RATE = 20;
const THEME_KEY = "rule515.theme";

let overview = null;
const view = () => Object.keys(VIEWS).find((name) => location.hash === `#${name}`) ?? "market";

function showView() {
  for (const name of Object.keys(VIEWS)) {
    byId(name).hidden = name !== view();
    document.querySelector(`nav a[href="#${name}"]`).ariaCurrent = name === view() ? "page" : null;
  }
  scrollTo(0, 0);
}

async function poll() {
  const { poll: pollView } = VIEWS[view()];
  overview = await (pollView ? get("/api/console") : pollMarket());
  await pollView?.(overview);
  const { clock, background_rate } = overview;
  const isManual = clock.mode === "manual";
  byId("clock").textContent = `${clock.time.slice(11, isManual ? 23 : 19)}${clock.schedule ? " UTC" : ""}`;
  byId("clock").title = `${clock.time.slice(0, 10)}, the exchange's time, UTC`;
  byId("clock-mode").textContent = isManual ? "Run clock" : "Stop clock";
  byId("background").textContent = background_rate ? "Stop flow" : "Start flow";
  for (const control of byId("advance").elements) control.disabled = !isManual;
  const { schedule } = clock;
  draw(byId("day"), schedule && [schedule.state, schedule.next, schedule.next_time], (day) => day && tradingDay(...day));
}

/** The times are the exchange's local ones, so they are cut from the text and never converted. */
function tradingDay(state, next, at) {
  const weekday = new Date(at.slice(0, 10)).toLocaleDateString("en-US", { weekday: "short", timeZone: "UTC" });
  return [badge(words(state), state === "open" ? "good" : "warn"),
    h("span.dim", { title: `Next: ${words(next)} at ${at}` }, ` until ${weekday} ${at.slice(11, 16)} local ·`)];
}

onClick("clock-mode", async () => {
  await put("/api/clock", { mode: overview?.clock.mode === "manual" ? "real" : "manual" });
});
onClick("background", async () => {
  const rate = overview?.background_rate ? 0 : BACKGROUND_RATE;
  const { series } = await put("/api/background", { rate });
  return rate ? `${rate} orders a second flow${series.length ? ` in series such as ${series[0]}` : ""}.` : "";
});
onClick("reset", async () => {
  if (!confirm("Forget all books, orders and faults?")) return "";
  await post("/api/reset");
  return "Reset.";
});
onSubmit("advance", async (body) => {
  await post("/api/clock/advance", body);
});

const root = document.documentElement;
if (localStorage.getItem(THEME_KEY)) root.dataset.theme = localStorage.getItem(THEME_KEY);
byId("theme").addEventListener("click", () => {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  localStorage.setItem(THEME_KEY, root.dataset.theme);
});

const KEYS = {
  ...Object.fromEntries(Object.entries(VIEWS).map(([name, { key }]) => [key, () => (location.hash = name)])),
  t: () => showTicket("ticket").elements.side.focus(),
  s: () => byId("series").select(),
  "/": () => byId("order-search").select(),
  a: () => byId("advance").querySelector("button").click(),
  n: () => byId("scenario-step").click(),
};
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.activeElement.blur();
  const isTyping = event.target.matches("input, select, textarea");
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key]) return;
  event.preventDefault();
  KEYS[event.key]();
});

addEventListener("hashchange", () => {
  notify("");
  showView();
  refresh();
});
showView();
startPolling(poll);
