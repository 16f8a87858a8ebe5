// Pointing at a cell or a variable lights its counterpart and gives the rule. Nothing here splits
// text: every fact is read from the page.

const ITEMS = ".cell, .variable";

/** @param {ParentNode} parent @param {string} selector @returns {HTMLElement[]} */
function all(parent, selector) {
  return /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);
}

/** @param {HTMLElement} item */
function variableKey(item) {
  return item.closest("[data-variable]")?.getAttribute("data-variable");
}

/** @param {Element} tracer @param {HTMLElement} item @returns {(string | Node)[]} */
function describe(tracer, item) {
  const variable = all(tracer, `.variable[data-variable="${variableKey(item)}"]`)[0];
  const name = variable?.querySelector(".name")?.textContent;
  const heading = document.createElement("strong");
  if (item === variable) {
    const bytes = Number(item.dataset.bytes);
    heading.textContent = bytes ? `${name} got ${bytes} ${bytes === 1 ? "byte" : "bytes"}` : `${name} is empty`;
    return [heading, bytes ? "They are the kept characters in its bracket." : "No character was kept for it."];
  }
  const role = item.classList[1];
  const fate = role === "kept" ? `kept in ${name}` : role;
  heading.textContent = `Byte ${item.dataset.offset}, ${item.ariaLabel?.replace(/, \w+$/, "")}: ${fate}`;
  const rule = document.querySelector(`dl > [data-rule="${item.dataset.rule}"]`);
  return [heading, `${rule?.querySelector("dd")?.textContent} `, rule?.querySelector("a")?.cloneNode(true) ?? ""];
}

/** @param {HTMLElement} item */
function inspect(item) {
  const tracer = item.closest(".tracer");
  if (!tracer || item.classList.contains("current")) return;
  all(document, ".lit, .current").forEach((old) => old.classList.remove("lit", "current"));
  item.classList.add("current");
  all(tracer, `[data-variable="${variableKey(item)}"]`).forEach((counterpart) => counterpart.classList.add("lit"));
  document.querySelector(`.rules [data-rule="${item.dataset.rule}"]`)?.classList.add("lit");
  tracer.querySelector(".inspector p")?.replaceChildren(...describe(tracer, item));
}

/** Tab stops once among the cells and once among the variables. @param {HTMLElement} item */
function makeTabStop(item) {
  const tracer = item.closest(".tracer");
  if (tracer) all(tracer, `.${item.classList[0]}[tabindex="0"]`).forEach((old) => (old.tabIndex = -1));
  item.tabIndex = 0;
}

/** @param {HTMLElement} item @param {string} key @returns {HTMLElement | undefined} */
function neighbour(item, key) {
  const tracer = item.closest(".tracer") ?? document;
  const peers = all(tracer, `.${item.classList[0]}`);
  const index = peers.indexOf(item);
  const owner = `[data-variable="${variableKey(item)}"]`;
  return {
    ArrowLeft: peers[index - 1],
    ArrowRight: peers[index + 1],
    Home: peers[0],
    End: peers.at(-1),
    ArrowUp: all(tracer, `${owner} .cell`)[0],
    ArrowDown: all(tracer, `.variable${owner}`)[0],
  }[key];
}

/** @param {HTMLElement} button */
function step(button) {
  const cells = all(button.closest(".tracer") ?? document, ".cell");
  const current = cells.findIndex((cell) => cell.classList.contains("current"));
  const next = cells[current < 0 ? 0 : current + Number(button.dataset.step)];
  if (!next) return;
  inspect(next);
  makeTabStop(next);
  next.scrollIntoView({ block: "nearest" });
}

/** @param {string} type @param {string} selector @param {(item: HTMLElement, event: Event) => void} handle */
function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const item = event.target instanceof Element ? event.target.closest(selector) : null;
    if (item instanceof HTMLElement) handle(item, event);
  });
}

function addTabStops() {
  for (const tracer of all(document, ".tracer:not(:has([tabindex='0']))")) {
    [all(tracer, ".cell")[0], all(tracer, ".variable")[0]].forEach((first) => first && makeTabStop(first));
  }
}

on("pointermove", ITEMS, inspect);
on("click", ITEMS, (item) => {
  inspect(item);
  item.scrollIntoView({ block: "nearest" });
});
on("focusin", ITEMS, (item) => {
  inspect(item);
  makeTabStop(item);
});
on("click", "[data-show]", (button) => {
  const cells = all(document, ".cell").filter((cell) => Number(cell.dataset.offset) <= Number(button.dataset.show));
  cells.at(-1)?.focus();
});
on("click", ".inspector [data-step]", step);
on("keydown", ITEMS, (item, event) => {
  const { key, altKey, ctrlKey, metaKey } = /** @type {KeyboardEvent} */ (event);
  const next = altKey || ctrlKey || metaKey ? undefined : neighbour(item, key);
  if (!next) return;
  event.preventDefault();
  next.focus();
});
document.addEventListener("htmx:afterSwap", addTabStops);
addTabStops();

export {};
