// The FIX log, and the fields of one message.

import { get } from "./api.js";
import { byId, empty, fill, h, setOptions } from "./dom.js";
import { exportCsv } from "./exports.js";
import { refresh } from "./live.js";
import { meaning, tagsOf } from "./meaning.js";
import { Table, words } from "./table.js";

const MOST_MESSAGES = 300;
const ALL = "all sessions";
const HEADER_TAGS = /^(8|9|10|34|49|52|56)=/;

let messages = [];
let names = null;

const readable = (message) => message.fix.replaceAll("\x01", "|");
const lookUp = (table, key) => (Object.hasOwn(table, key) ? table[key] : null);

const log = new Table(byId("messages"), {
  key: (row) => row.number,
  whenEmpty: "No messages match.",
  onChoose: showFields,
  columns: [
    { title: "Sent", value: (row) => row.sent, cell: (row) => row.sent.slice(9, 21), style: "dim" },
    { title: "Session", value: (row) => row.session, style: "id" },
    { title: "Way", value: (row) => row.direction, cell: (row) => h(`span.${row.direction === "in" ? "bid" : "dim"}`, null, row.direction) },
    { title: "Seq", value: (row) => row.seq, style: "number" },
    { title: "Type", value: (row) => row.type, onlyExported: true },
    { title: "Message", value: readable, onlyExported: true },
    { title: "Meaning", value: (row) => `${row.headline} ${row.detail}`, style: "wide", cell: (row) => [
      h(`strong.${row.tone}`, null, row.headline), ` ${row.detail}`,
      h("div.fix", null, row.fix.split("\x01").filter((pair) => !HEADER_TAGS.test(pair)).join(" "))] },
  ],
});

function read(message) {
  const tags = tagsOf(message.fix);
  const type = lookUp(names[35].values, tags[35]) ?? `35=${tags[35] ?? ""}`;
  return { ...message, type, sent: tags[52] ?? "", seq: tags[34], isHeartbeat: tags[35] === "0" || tags[35] === "1", ...meaning(tags, type) };
}

function showFields(message) {
  const row = (pair) => {
    const [, tag, value] = pair.match(/^(\d*)=?(.*)$/s);
    const known = lookUp(names, tag) ?? { name: "", values: {} };
    return h("tr", null, h("td.number.dim", null, tag), h("td", null, known.name),
      h("td.wrap", null, value, h("span.dim", null, ` ${words(lookUp(known.values, value) ?? "")}`)));
  };
  fill(byId("fields"), h("table", null, h("tbody", null, message.fix.split("\x01").filter(Boolean).map(row))));
}

function showMessages() {
  const wanted = byId("message-filter").value.toLowerCase();
  log.show(messages.filter((each) => (wanted
    ? `${readable(each)} ${each.headline} ${each.detail}`.toLowerCase().includes(wanted)
    : byId("message-heartbeats").checked || !each.isHeartbeat)));
}

export function followSession(name) {
  byId("message-session").value = name;
}

export async function pollMessages(sessions) {
  names ??= await get("/api/console/tags");
  setOptions(byId("message-session"), [ALL, ...sessions]);
  const chosen = byId("message-session").value;
  if (byId("message-pause").checked) return;
  const traffic = await get("/api/messages", { session: chosen === ALL ? "" : chosen, limit: MOST_MESSAGES });
  messages = traffic.messages.reverse().map(read);
  showMessages();
}

for (const id of ["message-filter", "message-heartbeats"]) byId(id).addEventListener("input", showMessages);
byId("message-session").addEventListener("change", refresh);
byId("export-messages").addEventListener("click", () => exportCsv("messages", log));
fill(byId("fields"), empty("Click a message to see its tags by name."));
