// What every page gains from a script: suggestions, copying and printing. Nothing depends on it.
"use strict";

function addSuggestions(form) {
  const box = form.elements.q;
  const list = Object.assign(document.createElement("ul"), { id: "suggestions", className: "suggestions", hidden: true });
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", "Suggestions");
  form.append(list);
  box.setAttribute("role", "combobox");
  box.setAttribute("aria-controls", list.id);
  box.setAttribute("aria-autocomplete", "list");
  let timer;

  function show(suggestions) {
    list.replaceChildren(...suggestions.map(({ line, word, summary }, index) => {
      const option = Object.assign(document.createElement("li"), { id: `suggestion-${index}` });
      option.setAttribute("role", "option");
      option.dataset.line = line;
      option.append(Object.assign(document.createElement("b"), { textContent: word }), summary);
      return option;
    }));
    list.hidden = !suggestions.length;
    box.setAttribute("aria-expanded", !list.hidden);
    box.removeAttribute("aria-activedescendant");
  }

  async function suggest() {
    const line = box.value;
    const suggestions = await fetch(`${form.dataset.suggest}?${new URLSearchParams({ q: line })}`)
      .then((response) => response.json())
      .catch(() => []);
    if (line === box.value && document.activeElement === box) show(suggestions);
  }

  function move(step) {
    const options = [...list.children];
    const from = options.findIndex((option) => option.id === box.getAttribute("aria-activedescendant"));
    const next = options.at((from < 0 && step < 0 ? -1 : from + step) % options.length);
    for (const option of options) option.setAttribute("aria-selected", option === next);
    box.setAttribute("aria-activedescendant", next.id);
    box.value = next.dataset.line;
  }

  show([]);
  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(suggest, 100);
  });
  box.addEventListener("blur", () => show([]));
  box.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") show([]);
    if (step && !list.hidden) {
      event.preventDefault();
      move(step);
    }
  });
  list.addEventListener("mousedown", (event) => {
    event.preventDefault(); // the box keeps the focus, for the next term
    box.value = event.target.closest("li")?.dataset.line ?? box.value;
    show([]);
  });
}

async function copy(button) {
  const code = document.getElementById(button.dataset.copy);
  getSelection().selectAllChildren(code);
  // A plant network often has plain HTTP, where there is no clipboard object.
  const copied = navigator.clipboard
    ? await navigator.clipboard.writeText(code.textContent).then(() => true, () => false)
    : document.execCommand("copy");
  button.firstChild.textContent = copied ? "Copied" : "Selected";
  setTimeout(() => (button.firstChild.textContent = "Copy"), 1500);
}

document.querySelectorAll("form[data-suggest]").forEach(addSuggestions);

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-copy]")) copy(target);
  if (target.matches("[data-print]")) print();
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-submit-on-change] :is(select, [type=radio])")) target.form.requestSubmit();
});

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.matches("input, select, textarea") && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    document.getElementById("q").select();
  }
});
