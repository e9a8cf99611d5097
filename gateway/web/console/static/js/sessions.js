// The Sessions view: who is there, what they said, and what went wrong.

import { call, get, path, post } from "./api.js";
import { badge, byId, empty, fill, h, setOptions } from "./dom.js";
import { exportCsv } from "./exports.js";
import { action, refresh } from "./live.js";
import { Table, clockTime, words } from "./table.js";

const MOST_MESSAGES = 300;
const ALL = "all sessions";
const HEADER_TAGS = /^(8|9|10|34|35|49|52|56)=/;

let messages = [];
let names = null;

const field = (message, tag) => message.fix.match(new RegExp(`\x01${tag}=([^\x01]*)`))?.[1] ?? "";
const readable = (message) => message.fix.replaceAll("\x01", "|");
const when = { title: "Time", value: (row) => clockTime(row.time).slice(0, 8) };
const session = { title: "Session", value: (row) => row.session, style: "short" };

const sessions = new Table(byId("session-list"), {
  key: (row) => row.name,
  whenEmpty: "",
  onChoose: (row) => {
    byId("message-session").value = byId("fault").elements.session.value = row.name;
    refresh();
  },
  columns: [
    { title: "Session", value: (row) => row.name },
    { title: "State", value: (row) => row.logged_on, cell: (row) => (row.logged_on ? badge("logged on", "good") : h("span.dim", null, "down")) },
    { title: "Next in", value: (row) => row.next_in, style: "number" },
    { title: "Next out", value: (row) => row.next_out, style: "number" },
    { title: "Notes", style: "wide", value: (row) => [row.dialect === "plain" && "plain", row.drop_copy && "drop copy",
      ...Object.entries(row.faults).map(([kind, count]) => `${words(kind)} × ${count}`)].filter(Boolean).join(", ") },
  ],
});

const refusals = new Table(byId("refusals"), {
  key: (row) => `${row.time} ${row.peer}`,
  whenEmpty: "None.",
  columns: [when, session, { title: "Why, and what to change", value: (row) => row.cause, style: "wrap" }],
});

const findings = new Table(byId("findings"), {
  key: (row) => `${row.session} ${row.text}`,
  whenEmpty: "None.",
  columns: [session, { title: "Finding", value: (row) => `${words(row.kind)}: ${row.text}`, style: "wrap" },
    { title: "Times", value: (row) => row.count, style: "number" }],
});

const log = new Table(byId("messages"), {
  key: (row) => row.number,
  whenEmpty: "No messages match.",
  onChoose: showFields,
  columns: [
    { title: "Sent", value: (row) => field(row, 52), cell: (row) => field(row, 52).slice(9, 21), style: "dim" },
    session,
    { title: "Way", value: (row) => row.direction, cell: (row) => h(`span.${row.direction === "in" ? "bid" : "dim"}`, null, row.direction) },
    { title: "Seq", value: (row) => field(row, 34), style: "number" },
    { title: "Type", value: (row) => names[35].values[field(row, 35)] ?? field(row, 35) },
    { title: "Message", value: readable, style: "wide.mono",
      cell: (row) => row.fix.split("\x01").filter((pair) => !HEADER_TAGS.test(pair)).join(" ") },
  ],
});

function showFields(message) {
  const row = (pair) => {
    const [, tag, value] = pair.match(/^(\d*)=?(.*)$/s);
    const known = Object.hasOwn(names, tag) ? names[tag] : { name: "", values: {} };
    const meaning = Object.hasOwn(known.values, value) ? ` ${words(known.values[value])}` : "";
    return h("tr", null, h("td.number.dim", null, tag), h("td", null, known.name),
      h("td.wrap", null, value, h("span.dim", null, meaning)));
  };
  fill(byId("fields"), h("table", null, h("tbody", null, message.fix.split("\x01").filter(Boolean).map(row))));
}

function showMessages() {
  const wanted = byId("message-filter").value.toLowerCase();
  log.show(messages.filter((each) => readable(each).toLowerCase().includes(wanted)));
}

export async function pollSessions() {
  names ??= await get("/api/console/tags");
  const chosen = byId("message-session").value;
  const [list, refused, found, traffic] = await Promise.all([
    get("/api/sessions"), get("/api/refusals"), get("/api/findings"),
    get("/api/messages", { session: chosen === ALL ? "" : chosen, limit: MOST_MESSAGES }),
  ]);
  sessions.show(list);
  setOptions(byId("fault").elements.session, list.map((each) => each.name));
  setOptions(byId("message-session"), [ALL, ...list.map((each) => each.name)]);
  refusals.show(refused.reverse());
  findings.show(found.slice(-100).reverse());
  if (!byId("message-pause").checked) messages = traffic.messages.reverse();
  showMessages();
}

const faults = () => path`/api/sessions/${byId("fault").elements.session.value}/faults`;
byId("fault").addEventListener("submit", action(async ({ target }) => {
  await post(faults(), { kind: target.elements.kind.value, count: target.elements.count.value });
  return "The fault is set.";
}));
byId("clear-faults").addEventListener("click", action(async () => {
  await call("DELETE", faults());
}));
byId("message-filter").addEventListener("input", showMessages);
byId("message-session").addEventListener("change", refresh);
byId("export-messages").addEventListener("click", () => exportCsv("messages", log));
fill(byId("fields"), empty("Click a message to see its tags by name."));
