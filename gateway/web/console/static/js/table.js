import { draw, empty, fill, h } from "./dom.js";

/**
 * A live list. Rows keep their elements from poll to poll, and the arrow keys walk them.
 *
 * A column is {title, value(row), cell(row)?, style?, onlyExported?}; `value` is what an export holds.
 */
export class Table {
  rows = [];
  #elements = new Map();
  #chosen = null;
  #shown;

  constructor(host, { columns, key, whenEmpty, onChoose }) {
    Object.assign(this, { columns, key, onChoose });
    this.#shown = columns.filter((column) => !column.onlyExported);
    this.body = h("tbody", { onkeydown: (event) => this.#walk(event) });
    this.note = empty(whenEmpty);
    const titles = this.#shown.map(({ title, style = "" }) => h(`th.${style}`, { scope: "col" }, title));
    fill(host, h("table", null, h("thead", null, h("tr", null, titles)), this.body), this.note);
  }

  show(rows, whenEmpty = this.note.textContent) {
    this.rows = rows;
    if (this.note.textContent !== whenEmpty) this.note.textContent = whenEmpty;
    this.note.hidden = rows.length > 0;
    const old = this.#elements;
    this.#elements = new Map(rows.map(this.key).map((key) => [key, old.get(key) ?? this.#row(key)]));
    for (const [key, element] of old) if (!this.#elements.has(key)) element.remove();
    let next = this.body.firstChild;
    for (const row of rows) {
      const element = this.#elements.get(this.key(row));
      draw(element, row, () => this.#shown.map((column) => cell(column, row)));
      if (element === next) next = next.nextSibling;
      else this.body.insertBefore(element, next);
    }
    this.mark(this.#chosen);
  }

  /** Highlight one row. It, or else the first, is the table's one tab stop. */
  mark(key) {
    this.#chosen = key;
    if (!this.onChoose) return;
    const chosen = this.#elements.get(key);
    for (const element of this.#elements.values()) {
      element.classList.toggle("chosen", element === chosen);
      const stop = element === (chosen ?? this.body.firstChild) ? 0 : -1;
      if (element.getAttribute("tabindex") !== String(stop)) element.tabIndex = stop;
    }
  }

  #row(key) {
    if (!this.onChoose) return h("tr");
    return h("tr.choosable", {
      onclick: () => {
        this.mark(key);
        this.onChoose(this.rows.find((row) => this.key(row) === key));
      },
    });
  }

  #walk(event) {
    const row = event.target;
    if (row.parentNode !== this.body) return;
    const target = {
      ArrowDown: row.nextSibling,
      ArrowUp: row.previousSibling,
      Home: this.body.firstChild,
      End: this.body.lastChild,
      Enter: row,
    }[event.key];
    if (!target) return;
    event.preventDefault();
    target.focus();
    target.click();
  }
}

function cell({ title, value, cell: render, style = "" }, row) {
  const text = String(value(row) ?? "");
  return h(`td.${style}`, { title: text.length > 8 && text, "data-title": title }, render ? render(row) : text);
}

export const words = (name) => name.replaceAll("_", " ");
export const clockTime = (iso) => iso.slice(11, 23);
