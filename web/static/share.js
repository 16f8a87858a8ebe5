// Buttons that copy: their own text, or an export that the server makes from the form.

/** @param {HTMLButtonElement} button */
async function textFor(button) {
  if (button.dataset.copy) return button.dataset.copy;
  const reply = await fetch(button.formAction, { method: "POST", body: new FormData(button.form ?? undefined) });
  if (!reply.ok) throw new Error(`status ${reply.status}`);
  return reply.text();
}

/** Where there is no clipboard, as on plain HTTP, the text is offered for copying by hand.
 * @param {HTMLElement} button @param {string} text */
function offer(button, text) {
  document.getElementById("to-copy")?.remove();
  const box = document.createElement("textarea");
  Object.assign(box, { id: "to-copy", value: text, readOnly: true, rows: 4, ariaLabel: "Text to copy" });
  button.parentElement?.after(box);
  box.select();
}

/** @param {HTMLButtonElement} button */
async function copy(button) {
  const label = (button.dataset.label ??= button.textContent ?? "");
  const text = textFor(button);
  try {
    // Safari allows copying only during the click, so the clipboard is handed a promise.
    const blob = text.then((value) => new Blob([value], { type: "text/plain" }));
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    button.textContent = "Copied";
  } catch {
    await text.then((value) => offer(button, value), () => (button.textContent = "That failed"));
  }
  setTimeout(() => (button.textContent = label), 1500);
}

document.addEventListener(
  "click",
  (event) => {
    if (event.target instanceof HTMLButtonElement && "copy" in event.target.dataset) {
      event.preventDefault();
      void copy(event.target);
    }
  },
  true,
);

export {};
