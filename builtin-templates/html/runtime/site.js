(() => {
  const MOST_RESULTS = 40;
  const root = document.documentElement;

  /** Storage may be barred, as it is for files in some browsers. Then a choice lasts for one page. */
  function stored(change) {
    try {
      if (change) localStorage.setItem("theme", change);
      return localStorage.getItem("theme");
    } catch {
      return null;
    }
  }

  /** Lower is better: the name itself, the start of the name, anywhere in it, and anywhere in the full name. */
  function rank(fullName, words) {
    const [whole, own] = [fullName, fullName.split(".").at(-1)].map((name) => name.toLowerCase().replaceAll("_", ""));
    if (!words.every((word) => whole.includes(word))) return -1;
    const last = words.at(-1).split(".").at(-1);
    return own === last ? 0 : own.startsWith(last) ? 1 : own.includes(last) ? 2 : 3;
  }

  function find(query) {
    const words = query.toLowerCase().replaceAll("_", "").split(/\s+/).filter(Boolean);
    if (words.length === 0) return [];
    return globalThis.searchEntries
      .map(([name, kind, href]) => ({ name, kind, href, rank: rank(name, words) }))
      .filter((entry) => entry.rank >= 0)
      .sort((a, b) => a.rank - b.rank || a.name.length - b.name.length)
      .slice(0, MOST_RESULTS);
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function setUpSearch(input, list) {
    const show = () => {
      const items = find(input.value).map(({ name, kind, href }) =>
        element("li", {}, element("a", { href }, name, element("small", {}, kind))),
      );
      list.replaceChildren(...(items.length > 0 ? items : [element("li", { className: "none" }, "Nothing found")]));
      list.hidden = input.value.trim() === "";
    };
    input.addEventListener("input", show);
    input.addEventListener("focus", show);
    input.parentElement.addEventListener("keydown", (event) => {
      const stops = [input, ...list.querySelectorAll("a")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
      else if (event.key === "Enter" && event.target === input) stops[1]?.click();
      else if (event.key === "Escape") list.hidden = true;
      else return;
      event.preventDefault();
    });
    document.addEventListener("click", (event) => (list.hidden ||= event.target !== input));
    document.addEventListener("keydown", (event) => {
      if (event.key !== "/" || event.target === input) return;
      event.preventDefault();
      input.focus();
    });
  }

  function setUpMenu(button) {
    const open = (isOpen) => {
      root.classList.toggle("menu", isOpen);
      button.ariaExpanded = String(isOpen);
    };
    button.addEventListener("click", () => open(!root.classList.contains("menu")));
    document.querySelector("nav").addEventListener("click", () => open(false));
  }

  if (stored()) root.dataset.theme = stored();
  document.addEventListener("DOMContentLoaded", () => {
    setUpSearch(document.querySelector("#search"), document.querySelector("#results"));
    setUpMenu(document.querySelector("#menu"));
    document.querySelector("#theme").addEventListener("click", () => {
      const isDark = root.dataset.theme
        ? root.dataset.theme === "dark"
        : matchMedia("(prefers-color-scheme: dark)").matches;
      stored((root.dataset.theme = isDark ? "light" : "dark"));
    });
  });
})();
