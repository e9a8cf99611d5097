// The certification view: start a run for a system that is driven by hand, or watch any run.

import { download, get, post } from "./api.js";
import { showStart, startForm } from "./certification_start.js";
import { showStep, stepPanel } from "./certification_step.js";
import { badge, byId, fill, h } from "./dom.js";
import { action } from "./live.js";
import { Table } from "./table.js";

const TONES = { passed: "good", failed: "bad", "timed out": "bad", running: "warn", skipped: "warn", partial: "warn" };
const ENDED = ["passed", "failed", "timed out", "skipped"];

const command = (kind, name = "") => action(async () => {
  await post("/api/certification/command", { kind, case: name });
});
const save = (format, extension) => action(() =>
  download(`/api/certification/report?format=${format}`, `certification.${extension}`));

const resume = h("button.primary", { onclick: action(async () => void await post("/api/certification/resume")) }, "Resume");
const stop = h("button", { onclick: command("stop") }, "Stop");
const reports = h("span.inline", null,
  h("button", { onclick: save("html", "html") }, "Save report"),
  h("button", { onclick: save("junit", "xml") }, "Save JUnit"));
const verdict = h("p.verdict", { id: "certification-verdict" });
const problem = h("p.verdict.bad", { role: "alert" });

document.head.append(h("link", { rel: "stylesheet", href: "static/certification.css" }));
fill(byId("certification"),
  h("div.column", null, startForm, stepPanel),
  h("div.column", null, h("section.grow", null,
    h("h2", null, "Certification ", h("span.dim", { id: "certification-summary" }), h("span.spacer"), resume, stop, reports),
    problem, verdict,
    h("div.scroll", { id: "cases", tabindex: 0 }))));

const cases = new Table(byId("cases"), {
  key: (row) => row.name,
  whenEmpty: "No run yet. Start one here, or watch one that you start with: rule515 certify --attach",
  columns: [
    { title: "Result", value: (row) => row.verdict, cell: (row) => badge(row.verdict, TONES[row.verdict] ?? "dim") },
    { title: "Case", value: (row) => row.name, style: "wrap", cell: describe },
    { title: "Action", value: () => "",
      cell: (row) => row.mayRetry && h("button", { onclick: command("retry", row.name), "aria-label": `Retry ${row.name}` }, "Retry") },
  ],
});

function describe(row) {
  return [
    h("span.mono.dim", null, row.name), " ", row.title,
    row.waivers > 0 && [" ", badge("waiver", "warn")],
    row.earlier_tries > 0 && [" ", badge(`try ${row.earlier_tries + 1}`, "dim")],
    row.reason && row.verdict !== "not run" && h(`div.mono.${TONES[row.verdict] ?? "dim"}`, null, row.reason),
  ];
}

let followed = "";

export async function pollCertification() {
  const run = await get("/api/certification");
  const selected = run.cases.filter((each) => each.verdict !== "not selected");
  const passed = selected.filter((each) => each.verdict === "passed").length;
  const isIdle = !run.running && !run.is_busy;
  byId("certification-summary").textContent = selected.length && !run.exploring
    ? `of ${run.session}: ${passed} of ${selected.length} passed${run.running ? " so far" : ""}` : "";
  problem.textContent = run.problem;
  verdict.textContent = run.headline && (isIdle || run.exploring)
    ? `Verdict: ${run.headline}.${run.stopped ? ` It ended early: ${run.stopped}` : ""}` : "";
  verdict.className = `verdict ${TONES[run.verdict] ?? ""}`;
  const isUnfinished = isIdle && run.is_saved && selected.some((each) => each.verdict === "not run");
  resume.hidden = !isUnfinished;
  stop.hidden = !run.running;
  reports.hidden = !run.is_saved;
  const takesRetry = run.running ? !run.exploring : run.is_saved;
  cases.show(selected.map((row) => ({ ...row, mayRetry: takesRetry && ENDED.includes(row.verdict) })));
  const place = selected.findIndex((each) => each.verdict === "running");
  if (place >= 0 && followed !== selected[place].name) {
    followed = selected[place].name;
    const list = byId("cases");
    list.scrollTop = cases.body.children[place].offsetTop - list.clientHeight / 2;
  }
  await Promise.all([showStart(isIdle, isUnfinished), showStep(run, selected[place], place, selected.length)]);
}
