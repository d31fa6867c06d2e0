// Small pieces that the panels share. All text goes in as text, since any program can choose its own name.

export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function show(id: string, ...children: (Node | string)[]): void {
  byId(id).replaceChildren(...children);
}

/** Words stand to the left of their cells, and then numbers to the right. */
export function row(words: string[], numbers: string[]): HTMLElement {
  const cells = [
    ...words.map((text) => element("td", "text", text)),
    ...numbers.map((text) => element("td", "", text)),
  ];
  return element("tr", "", ...cells);
}

export function gauge(label: string, reading: string, share: number, color = "first"): HTMLElement {
  const bar = element("div", color);
  bar.style.setProperty("--share", `${100 * share || 0}%`);
  return element("div", "gauge", element("span", "", label), element("span", "", reading), bar);
}

export const KIB = 1024;
export const MIB = 1024 * KIB;

export function size(bytes: number): string {
  const units = ["B", "KiB", "MiB", "GiB", "TiB", "PiB"];
  let step = 0;
  for (; bytes >= KIB && step < units.length - 1; step++) bytes /= KIB;
  return `${bytes.toFixed(step === 0 || bytes >= 100 ? 0 : 1)} ${units[step]}`;
}

export const rate = (bytesPerSecond: number): string => `${size(bytesPerSecond)}/s`;

export const permille = (value: number): string => `${(value / 10).toFixed(1)}%`;

export const sum = <T>(items: T[], amountOf: (item: T) => number): number =>
  items.reduce((total, item) => total + amountOf(item), 0);
