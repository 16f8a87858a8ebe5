// Shows progress on the course's pages, and records the server's verdicts.

import { load, merge, parse, record } from "./progress.js";

/** @param {string} selector @returns {HTMLElement[]} */
function all(selector) {
  return /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
}

/** Storage can be blocked, full or unreadable; the course then works without it. @param {() => void} action */
function reporting(action) {
  try {
    action();
  } catch (error) {
    say(error instanceof Error ? error.message : String(error));
  }
}

/** @param {string} text */
function say(text) {
  all("#progress-message").forEach((message) => (message.textContent = text));
}

const lesson = all("main")[0].dataset.lesson;

function showExercises() {
  // The review's exercises are new each time, so none of them starts out solved.
  const outcomes = (lesson && lesson !== "review" && load().lessons[lesson]) || {};
  for (const badge of all(".exercise .solved")) {
    if (outcomes[badge.closest(".exercise")?.getAttribute("data-exercise") ?? ""]?.solved) badge.hidden = false;
  }
}

function showCourse() {
  const { lessons } = load();
  const rows = all(".course li").map((item) => {
    const size = Number(item.dataset.size);
    const outcomes = Array.from({ length: size }, (_, i) => lessons[item.dataset.lesson ?? ""]?.[i + 1]);
    const solved = outcomes.filter((it) => it?.solved).length;
    const first = outcomes.filter((it) => it?.solved && it.tries === 1).length;
    item.classList.toggle("done", solved === size);
    item.querySelector(".progress")?.replaceChildren(solved === size ? "done" : `${solved} of ${size}`);
    return { link: /** @type {HTMLAnchorElement} */ (item.querySelector("a")), size, solved, first };
  });
  /** @param {"size" | "solved" | "first"} key */
  const total = (key) => rows.reduce((sum, row) => sum + row[key], 0);
  const summary = [
    `ifscope course: ${total("solved")} of ${total("size")} exercises solved, ${total("first")} at the first try.`,
    ...rows.filter((row) => row.solved > 0).map((row) => `- ${row.link.text}: ${row.solved} of ${row.size}, ${row.first} at the first try`),
  ].join("\n");
  all("#summary")[0].textContent = summary;
  all("#copy-summary")[0].dataset.copy = summary;
  const next = rows.find((row) => row.solved < row.size);
  if (next && total("solved") > 0) Object.assign(all("#continue")[0], { href: next.link.href, text: `Continue: ${next.link.text}` });
}

function exportProgress() {
  const href = URL.createObjectURL(new Blob([JSON.stringify(load(), null, 2)], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: "ifscope-progress.json" }).click();
}

/** @param {Event} event */
async function importProgress(event) {
  const input = /** @type {HTMLInputElement} */ (event.target);
  const text = (await input.files?.[0]?.text()) ?? "";
  input.value = "";
  reporting(() => {
    merge(parse(text));
    showCourse();
    say("Imported.");
  });
}

document.addEventListener("htmx:afterSwap", ({ target }) => {
  const exercise = target instanceof Element ? target.closest(".exercise") : null;
  const verdict = exercise?.querySelector("[data-verdict]")?.getAttribute("data-verdict");
  if (!lesson || !exercise || !verdict) return;
  if (verdict === "true") exercise.querySelector(".solved")?.removeAttribute("hidden");
  reporting(() => record(lesson, exercise.getAttribute("data-exercise") ?? "", verdict === "true"));
});

document.addEventListener("input", ({ target }) => {
  const preset = target instanceof HTMLInputElement && target.name === "ifs" ? target.form?.querySelector("select[name=ifsPreset]") : null;
  if (preset instanceof HTMLSelectElement) preset.value = "custom";
});

if (lesson) {
  reporting(showExercises);
} else {
  all("#export-progress")[0].addEventListener("click", () => reporting(exportProgress));
  all("#import-progress")[0].addEventListener("change", importProgress);
  reporting(showCourse);
}
