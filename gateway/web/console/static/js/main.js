// The frame of the page: its views, its keys, and the controls for the sandbox as a whole.

import { get, post, put } from "./api.js";
import { pollCertification } from "./certification.js";
import { byId } from "./dom.js";
import { action, refresh, startPolling } from "./live.js";
import { pollMarket } from "./market.js";
import { pollSessions } from "./sessions.js";

const VIEWS = ["market", "sessions", "certification"];
const BACKGROUND_RATE = 20;
const THEME_KEY = "rule515.theme";

let overview = null;
const view = () => VIEWS.find((name) => location.hash === `#${name}`) ?? VIEWS[0];

function showView() {
  for (const name of VIEWS) {
    byId(name).hidden = name !== view();
    document.querySelector(`nav a[href="#${name}"]`).ariaCurrent = name === view() ? "page" : null;
  }
}

async function poll() {
  if (view() === "market") overview = await pollMarket();
  else {
    overview = await get("/api/console");
    await (view() === "sessions" ? pollSessions() : pollCertification());
  }
  const isManual = overview.clock.mode === "manual";
  byId("clock").textContent = overview.clock.time.slice(11, isManual ? 23 : 19);
  byId("clock-mode").textContent = isManual ? "Run clock" : "Stop clock";
  byId("background").textContent = overview.background_rate ? "Stop flow" : "Start flow";
  for (const control of byId("advance").elements) control.disabled = !isManual;
}

function onClick(id, work) {
  byId(id).addEventListener("click", action(work));
}

onClick("clock-mode", async () => {
  await put("/api/clock", { mode: overview?.clock.mode === "manual" ? "real" : "manual" });
});
onClick("background", async () => {
  const rate = overview?.background_rate ? 0 : BACKGROUND_RATE;
  const { series } = await put("/api/background", { rate });
  return rate ? `${rate} orders a second flow in ${series.length} series, such as ${series[0]}.` : "";
});
onClick("reset", async () => {
  if (!confirm("Forget all books, orders and faults?")) return "";
  await post("/api/reset");
  return "Reset.";
});
byId("advance").addEventListener("submit", action(async (event) => {
  await post("/api/clock/advance", { ms: event.target.elements.ms.value });
}));

const root = document.documentElement;
if (localStorage.getItem(THEME_KEY)) root.dataset.theme = localStorage.getItem(THEME_KEY);
byId("theme").addEventListener("click", () => {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  localStorage.setItem(THEME_KEY, root.dataset.theme);
});

const KEYS = {
  ...Object.fromEntries(VIEWS.map((name, place) => [place + 1, () => (location.hash = name)])),
  t: () => byId("ticket").elements.side.focus(),
  s: () => byId("series").select(),
  a: () => byId("advance").querySelector("button").click(),
  n: () => byId("scenario-step").click(),
};
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.activeElement.blur();
  const isTyping = event.target.matches("input, select");
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key]) return;
  event.preventDefault();
  KEYS[event.key]();
});

addEventListener("hashchange", () => {
  showView();
  refresh();
});
showView();
startPolling(poll);
