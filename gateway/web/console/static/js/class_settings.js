// A field for each setting of a class, whatever settings the sandbox has. A change applies at once.

import { call, path } from "./api.js";
import { byId, draw, empty, h } from "./dom.js";
import { action } from "./live.js";

const CHOICES = { increments: ["penny", "all-penny", "standard"], allocation: ["pro-rata", "price-time"] };

let refusals = 0; // counted so that a refused value is drawn over with the true one

export function drawClassSettings(optionClass) {
  const { symbol, state, ...settings } = optionClass ?? {};
  draw(byId("class-settings"), [symbol, settings, refusals], () => (symbol
    ? Object.entries(settings).map(([name, value]) => h("label", null, name, field(symbol, name, value)))
    : empty("Listing a chain adds this class.")));
}

function field(symbol, name, value) {
  const onchange = action(async ({ target }) => {
    try {
      await call("PATCH", path`/api/classes/${symbol}`, { [name]: read(target, value) });
    } catch (error) {
      refusals += 1;
      throw error;
    }
    return `${name} of ${symbol} is changed.`;
  });
  if (CHOICES[name]) return h("select", { name, onchange }, CHOICES[name].map((each) => h("option", { selected: each === value }, each)));
  if (typeof value === "boolean") return h("input", { name, type: "checkbox", checked: value, onchange });
  return h("input", { name, value: [value].flat().join(", "), onchange });
}

function read({ checked, value: text }, old) {
  if (typeof old === "boolean") return checked;
  if (Array.isArray(old)) return text.split(",").map((each) => each.trim()).filter(Boolean);
  return typeof old !== "string" && /^\s*\d+\s*$/.test(text) ? Number(text) : text;
}
