// Watching `rule515 certify`.

import { get } from "./api.js";
import { badge, byId, draw, h } from "./dom.js";
import { Table } from "./table.js";

const TONES = { passed: "good", failed: "bad", "timed out": "bad", running: "warn" };

const cases = new Table(byId("cases"), {
  key: (row) => row.name,
  whenEmpty: "No run yet. To watch one here, start it with: rule515 certify --attach",
  columns: [
    { title: "Result", value: (row) => row.verdict, cell: (row) => badge(row.verdict, TONES[row.verdict] ?? "dim") },
    { title: "Case", value: (row) => row.name, style: "name.mono" },
    { title: "What it checks", value: (row) => row.title, style: "wrap",
      cell: (row) => [row.title, row.reason && h(`div.mono.${TONES[row.verdict] ?? "dim"}`, null, row.reason)] },
  ],
});

export async function pollCertification() {
  const progress = await get("/api/certification");
  const selected = progress.cases.filter((each) => each.verdict !== "not selected");
  const passed = selected.filter((each) => each.verdict === "passed").length;
  byId("certification-summary").textContent = selected.length
    ? `of ${progress.session}: ${passed} of ${selected.length} passed${progress.running ? " so far" : ""}` : "";
  draw(byId("instruction"), progress.running ? progress.instruction : null, (told) =>
    told && h("p", null, h("span.dim", null, `${told.case} `), told.text));
  cases.show(selected);
}
