// Series names, and the one series that the Market view shows.

import { byId } from "./dom.js";

const OCC = /^([A-Z0-9]{1,6})(\d\d)(\d\d)(\d\d)([CP])(\d{8})$/;

/** The parts of an OCC name, or null: a rejected order may have no readable series. */
export function contract(name) {
  const [, symbol, year, month, day, right, mills] = name.match(OCC) ?? [];
  return symbol ? { symbol, expiry: `20${year}-${month}-${day}`, right, strike: mills / 1000 } : null;
}

/** As in "XYZ 50C". */
export function shortName(name) {
  const parts = contract(name);
  return parts ? `${parts.symbol} ${parts.strike}${parts.right}` : name;
}

/** As in "XYZ 2030-01-18 50C". */
export function longName(name) {
  const parts = contract(name);
  return parts ? `${parts.symbol} ${parts.expiry} ${parts.strike}${parts.right}` : name;
}

/** As in "+1 XYZ 50C −1 XYZ 55C". */
export const legsName = (legs, name = shortName) =>
  legs.map((leg) => `${leg.side === "buy" ? "+" : "−"}${leg.ratio} ${name(leg.series)}`).join("  ");

export const tidy = (typed) => typed.toUpperCase().replaceAll(" ", "");

export let series;

export function setSeries(name) {
  byId("series").value = series = name;
  byId("series-words").textContent = longName(name);
}

setSeries("XYZ300118C00050000");
