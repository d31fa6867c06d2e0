export const find = <T extends HTMLElement = HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;

/** Strings become text, so nothing that passes through here is read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A message, with what stands in backquotes as code. */
export function prose(text: string): (Node | string)[] {
  return text.split("`").map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

/** A row of buttons, of which one is the current. They stay, and keep the focus, while their values are the same. */
export function showTabs<T extends string>(
  row: HTMLElement,
  labels: Map<T, string>,
  current: T,
  choose: (value: T) => void,
): void {
  const buttons = (): HTMLButtonElement[] => [...row.querySelectorAll("button")];
  if (String(buttons().map(({ value }) => value)) !== String([...labels.keys()]))
    row.replaceChildren(
      ...[...labels].map(([value, label]) => element("button", { value, onclick: () => choose(value) }, label)),
    );
  for (const button of buttons()) {
    const isNewlyCurrent = button.value === current && button.ariaCurrent !== "true";
    button.ariaCurrent = String(button.value === current);
    if (isNewlyCurrent) row.scrollLeft = button.offsetLeft - (row.clientWidth - button.offsetWidth) / 2;
  }
}

export function showOptions(select: HTMLSelectElement, values: string[], current: string): void {
  if (String([...select.options].map(({ value }) => value)) !== String(values))
    select.replaceChildren(...values.map((value) => new Option(value)));
  select.value = current;
}
