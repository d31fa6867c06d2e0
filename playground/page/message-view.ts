import type { Message } from "../protocol";
import { element, find } from "./dom";

const MOST_BYTES = 512;

/** Neighbours are far apart on the wheel of colours. */
function paint<T extends HTMLElement>(cell: T, stretch: number): T {
  cell.dataset.stretch = String(stretch);
  cell.style.setProperty("--hue", String((265 + stretch * 137.5) % 360));
  return cell;
}

/** Each byte with its bits, and a row for each stretch of them. */
export function showMessage({ bytes, stretches: all }: Message): void {
  const stretches = all.filter(({ start }) => start < 8 * MOST_BYTES);
  const owners = new Array<number | undefined>(8 * MOST_BYTES);
  stretches.forEach(({ start, end }, index) => owners.fill(index, start, end));

  const octets = Array.from(bytes.subarray(0, MOST_BYTES), (byte, at) => {
    const bits = Array.from({ length: 8 }, (_, bit) => {
      const owner = owners[8 * at + bit];
      const cell = element(
        "span",
        { title: owner === undefined ? "padding" : stretches[owner]!.path },
        String((byte >> bit) & 1),
      );
      return owner === undefined ? cell : paint(cell, owner);
    });
    const starting = new Set(
      stretches.filter(({ start }) => start >> 3 === at).map(({ path }) => path.replace(/.*\./, "")),
    );
    const heading = element(
      "div",
      {},
      element("b", {}, byte.toString(16).padStart(2, "0")),
      ` ${[...starting].join(", ")}`,
    );
    return element("div", { className: "octet" }, heading, ...bits);
  });
  const rows = stretches.map(({ path, meaning, start, end }, index) => {
    const bits = paint(element("td", {}, end - start > 1 ? `${start}–${end - 1}` : String(start)), index);
    return element("tr", {}, bits, element("td", {}, path || "(the value)"), element("td", {}, meaning));
  });

  const size = `${bytes.length} byte${bytes.length === 1 ? "" : "s"}`;
  const cut = bytes.length > MOST_BYTES ? `, of which these are the first ${MOST_BYTES}` : "";
  const box = find("#message");
  box.replaceChildren(
    element(
      "p",
      {},
      `${size}${cut}. Bits stand in the order of writing, each byte's lowest first; those without colour are padding.`,
    ),
    element("div", { className: "octets" }, ...octets),
    element(
      "table",
      {},
      element("tr", {}, ...["Bits", "Field", "Says"].map((title) => element("th", {}, title))),
      ...rows,
    ),
  );
  box.onmouseover = ({ target }) => {
    const cell = (target as HTMLElement).closest("tr")?.cells[0] ?? (target as HTMLElement);
    for (const other of box.querySelectorAll<HTMLElement>("[data-stretch]"))
      other.classList.toggle("is-pointed", other.dataset.stretch === cell.dataset.stretch);
  };
}

export function showNoMessage(reason: string): void {
  find("#message").replaceChildren(element("p", {}, reason));
}
