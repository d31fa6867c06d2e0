import type { Place, Problem, SchemaChange } from "../protocol";
import { element, find, prose } from "./dom";

const MOST_PROBLEMS = 100;

type GoTo = (place: Place) => void;

function row(
  kind: string,
  label: string,
  { message, hint, place }: Omit<Problem, "severity">,
  goTo: GoTo,
): HTMLElement {
  return element(
    "button",
    { className: "row", onclick: () => place && goTo(place) },
    element("b", { className: kind }, label),
    ...prose(message),
    element("small", {}, ...prose(hint ?? "")),
    element("small", {}, place ? `${place.path}:${place.line}:${place.column}` : ""),
  );
}

export function showProblems(problems: Problem[], goTo: GoTo): void {
  const rows = problems
    .slice(0, MOST_PROBLEMS)
    .map((one) => element("li", {}, row(one.severity, one.severity, one, goTo)));
  find("#problems").replaceChildren(...rows);
}

export function showChanges(changes: SchemaChange[], goTo: GoTo): void {
  const rows = changes.map(({ breaks, help, ...change }) => {
    const kind = breaks.length === 0 ? "safe" : String(breaks) === "source" ? "warning" : "error";
    return row(kind, breaks.length === 0 ? "safe" : `breaks ${breaks.join(", ")}`, { ...change, hint: help }, goTo);
  });
  const about = changes.length > 0 ? "What `next compat before schema` says:" : "The schema is as it was before.";
  find("#changes").replaceChildren(element("p", {}, ...prose(about)), ...rows);
}
