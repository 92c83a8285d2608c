// The design in hand: its files and the values changed in it, which go with every request.

import {
  $, all, announce, ask, attempt, copies, download, element, formOf, latestOnly, markFields, markUnit, post,
  reveal, showView, typedIn, words,
} from "./common.js";

const PAUSE_IN_TYPING = 350;
const READABLE = /(^|\/)(?![.~])[^/]*\.(xlsx|xlsm|ya?ml|json|csv|tsv|txt)$/i;

// `source` is {sample} or {files, main}. `offered` are the files last chosen, which may not have opened.
let source, changes = {}, part = "", unsaved = false, offered = [];
let typingTimer, running, fieldsAreStale = false, version = 0;
const nextOpening = latestOnly();

export const hasDesign = () => Boolean(source);
export const hasUnsavedWork = () => unsaved;
export const draft = (more = {}) => formOf({ ...source, changes: JSON.stringify(changes), ...more });

/** The design in hand stays until another has been read. */
export async function open(next, signal = nextOpening()) {
  if (unsaved && !confirm(words().unsaved)) return false;
  const view = await ask("check", formOf(next), signal);
  [source, changes, unsaved] = [next, {}, false];
  version += 1;
  $("result").replaceChildren();
  $("design-problems").replaceChildren();
  show(view, true);
  showView("design");
  return true;
}

export async function openFromStart(job) {
  showView("start");
  $("which").hidden = $("unread").hidden = true;
  const signal = nextOpening();
  if ((await attempt("start-problems", () => job(signal), "opening")) || signal.aborted) return;
  $("unread").hidden = false;
  $("unread").querySelector("h2").focus();
}

export const openFiles = (files, kept = []) =>
  openFromStart(async (signal) => {
    const readable = files.filter((file) => READABLE.test(file.name));
    const added = await copies(readable.length ? readable : files.slice(0, 1));
    offered = [...kept.filter((old) => !added.some((file) => file.name === old.name)), ...added];
    const designs = await ask("designs", formOf({ names: offered.map((file) => file.name) }), signal);
    if (designs.length < 2) return open({ files: offered }, signal);
    const choice = (name) => element("button", name, { type: "button", "data-do": "main", value: name });
    $("which").querySelector(".actions").replaceChildren(...designs.map(choice));
    $("which").hidden = false;
    $("which").querySelector("h2").focus();
  });

export const addFiles = (files) => openFiles(files, $("unread").hidden ? [] : offered);

export function edit(input) {
  const [text, unit] = typedIn(input);
  const { original, originalUnit = "" } = input.dataset;
  delete changes[input.name];
  if (text.trim() !== original || (original && unit !== originalUnit)) changes[input.name] = [text, unit];
  markUnit(input);
  changed();
  // The units of the loads follow the shape.
  typingTimer = setTimeout(refresh, input.matches("select") ? 0 : PAUSE_IN_TYPING, input.name.endsWith("/shape"));
}

function changed() {
  unsaved = Object.keys(changes).length > 0;
  version += 1;
  $("design").dataset.state = "pending";
  clearTimeout(typingTimer);
}

export function replaceChanges(others) {
  changes = others;
  changed();
  return refresh(true);
}

export function choosePart(name = part) {
  part = name;
  version += 1;
  return refresh(true);
}

/** One request at a time, and another if anything changed meanwhile. Only the last answer is shown. */
export function refresh(withFields = false) {
  fieldsAreStale ||= withFields;
  running ??= attempt("design-problems", async () => {
    let view, asked;
    do {
      asked = version;
      const opened = all("details.check[open]").map((check) => check.dataset.check);
      view = await ask("check", draft({ part, opened }));
    } while (asked !== version);
    show(view, fieldsAreStale);
  }).finally(() => (running = undefined));
  return running;
}

export const settled = async () => $("design").dataset.state === "pending" && refresh();

function show(view, withFields) {
  const focused = document.activeElement.id;
  const nameOf = (fold) => fold.id || fold.dataset.check;
  const opened = all("#result details[open]").map(nameOf);
  for (const [region, html] of Object.entries(view.regions)) $(region).innerHTML = html;
  for (const fold of all("#result details")) fold.open = opened.includes(nameOf(fold));
  if (withFields) $("fields").innerHTML = view.fields;
  if (focused) $(focused)?.focus({ preventScroll: true });
  [part, fieldsAreStale] = [view.part, false];
  markFields("fields", view.faults);
  for (const input of all("[name]", $("fields"))) input.classList.toggle("changed", input.name in changes);
  $("result").inert = view.faults.length > 0;
  $("design").dataset.state = view.faults.length ? "faulty" : "current";
  $("to-design").hidden = false;
  announce($("verdict").textContent);
}

export async function openCheck(check) {
  const working = check.querySelector(".opened");
  if (!check.open || working.children.length) return;
  await attempt("design-problems", async () => {
    working.innerHTML = (await ask("working", draft({ check: check.dataset.check }))).html;
  });
}

export const actions = {
  sample: ({ value }) => openFromStart((signal) => open({ sample: value }, signal)),
  main: ({ value }) => openFromStart((signal) => open({ files: offered, main: value }, signal)),
  toTrial: () => $("trial-title").focus(),

  async goTo({ value, dataset }) {
    if (dataset.part !== part) await choosePart(dataset.part);
    const input = $(`trial:${value}`);
    if (input) reveal(input);
  },

  async undo({ value }) {
    await replaceChanges(value ? Object.fromEntries(Object.entries(changes).filter(([name]) => name !== value)) : {});
    $("part").focus({ preventScroll: true });
  },

  save: ({ value }) =>
    attempt("design-problems", async () => {
      await download(await post("design", draft({ suffix: value })));
      unsaved = false;
    }),

  subgrade: () => attempt("design-problems", async () => download(await post("subgrade", draft()))),
};
