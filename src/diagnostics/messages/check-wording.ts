import type { RelatedPlace } from "../diagnostic";
import type { Span } from "../source";

export interface Step {
  name: string;
  pos: Span;
}

const SHOWN_STEPS = 8;

export function placed(span: Span | undefined, label: string): RelatedPlace[] | undefined {
  return span && [{ span, label }];
}

/** `A → B → A`, without the middle of a long one. */
export function cycleText(steps: Step[], end: string = steps[0]!.name): string {
  const names = steps.map((step) => step.name);
  const left = names.length - SHOWN_STEPS;
  if (left > 1) names.splice(SHOWN_STEPS - 1, left, `… ${left.toLocaleString("en-US")} more …`);
  return [...names, end].join(" → ");
}

/** The first step is where the diagnostic itself points. */
export function cyclePlaces(steps: Step[], label: (name: string, next: string) => string): RelatedPlace[] {
  return steps
    .slice(1, SHOWN_STEPS)
    .map(({ name, pos }, index) => ({ span: pos, label: label(name, (steps[index + 2] ?? steps[0]!).name) }));
}

export function listText(items: readonly string[], joiner: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

export function inCode(text: string): string {
  return `\`${text}\``;
}
