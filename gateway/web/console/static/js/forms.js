import { byId } from "./dom.js";
import { action } from "./live.js";

/** A form's fields as a request's body: a box is true or false, and an empty field is left out. */
export function values(form) {
  const named = [...form.elements].filter((field) => field.name && !field.disabled);
  const read = (field) => (field.type === "checkbox" ? field.checked : field.value.trim());
  return Object.fromEntries(named.map((field) => [field.name, read(field)]).filter(([, value]) => value !== ""));
}

export function setValues(form, given) {
  for (const [name, value] of Object.entries(given)) {
    if (form.elements[name]) form.elements[name].value = value ?? "";
  }
}

export const onSubmit = (id, work) => byId(id).addEventListener("submit", action(() => work(values(byId(id)))));
export const onClick = (id, work) => byId(id).addEventListener("click", action(work));
