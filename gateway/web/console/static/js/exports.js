import { h } from "./dom.js";

const NUMBER = /^-?\d+(\.\d+)?$/;
// A spreadsheet may run what follows any separator that it splits on, whatever the quotes say.
const FORMULA = /(^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function csvCell(value) {
  const text = String(value ?? "");
  if (NUMBER.test(text)) return text;
  return `"${text.replace(FORMULA, "$1'").replaceAll('"', '""')}"`;
}

export function save(name, blob) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Save rows as CSV. The byte order mark makes a spreadsheet read it as UTF-8. */
export function exportCsv(name, { columns, rows }) {
  const lines = [
    columns.map((column) => column.title),
    ...rows.map((row) => columns.map((column) => column.value(row))),
  ];
  const text = lines.map((line) => `${line.map(csvCell).join(",")}\r\n`).join("");
  save(`rule515-${name}.csv`, new Blob([`\ufeff${text}`], { type: "text/csv" }));
}

export function exportJson(name, data) {
  save(`rule515-${name}.json`, new Blob([`${JSON.stringify(data, null, 2)}\n`], { type: "application/json" }));
}
