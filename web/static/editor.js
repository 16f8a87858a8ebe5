// Conveniences for typing what a keyboard cannot: tab, CR, NUL and any other byte.

/** @param {string} selector */
function input(selector) {
  return /** @type {HTMLInputElement} */ (document.querySelector(selector));
}

/** Turns escapes on and keeps the bytes the same. @param {HTMLTextAreaElement} box */
function turnEscapesOn(box) {
  /** @param {string} text */
  const escaped = (text) => text.replaceAll("\\", "\\\\");
  const start = escaped(box.value.slice(0, box.selectionStart)).length;
  const end = escaped(box.value.slice(0, box.selectionEnd)).length;
  box.value = escaped(box.value);
  box.setSelectionRange(start, end);
  input("#escapes").checked = true;
  input("[name=writtenWithEscapes]").value = "true";
}

/** @param {string} escape @param {number} selected how much of its end to select, for typing over */
function insert(escape, selected) {
  const box = /** @type {HTMLTextAreaElement | null} */ (document.querySelector("#input"));
  if (!box) return;
  const escapesOn = input("[name=writtenWithEscapes]").value === "true";
  const literalTab = escape === "\\t" && !escapesOn;
  if (!escapesOn && !literalTab) turnEscapesOn(box);
  // \0 before a digit would read as octal.
  const text = escape === "\\0" && /[0-7]/.test(box.value.charAt(box.selectionEnd)) ? "\\x00" : escape;
  box.setRangeText(literalTab ? "\t" : text, box.selectionStart, box.selectionEnd, "end");
  box.setSelectionRange(box.selectionEnd - selected, box.selectionEnd);
  box.focus();
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.insert) {
    insert(target.dataset.insert, Number(target.dataset.select ?? 0));
  }
});

// Capturing, so that the choice is made before htmx reads the form.
document.addEventListener(
  "input",
  ({ target }) => {
    if (target === input("#ifs")) input("#ifs-custom").checked = true;
  },
  true,
);

document.addEventListener("paste", ({ target, clipboardData }) => {
  const note = document.getElementById("paste-note");
  if (note && target instanceof HTMLTextAreaElement) {
    note.hidden = !clipboardData?.getData("text").includes("\r\n") || input("#lineEnd").value === "crlf";
  }
});

export {};
