// Sends each event to the screen that it belongs to. Listeners are on the document, which outlives any region.

import { $, all, attempt, download, post, reach, reader, showView } from "./common.js";
import * as design from "./design.js";
import * as footing from "./footing.js";
import * as memorandum from "./memorandum.js";
import * as sizing from "./sizing.js";

const actions = { ...design.actions, ...footing.actions, ...memorandum.actions, ...sizing.actions, language };

const choosers = {
  files: design.openFiles,
  folder: design.openFiles,
  "more-files": design.addFiles,
  memorandum: memorandum.openMemorandum,
  trust: memorandum.addTrust,
};

const forms = {
  "footing-form": footing.submitFooting,
  "signing-form": memorandum.sign,
  "starter-form": ({ target, submitter }) =>
    attempt("starter-problems", async () => download(await post("starter", new FormData(target, submitter)))),
};

function route() {
  const asked = location.hash.slice(1);
  const known = all(".view").some((view) => view.id === asked) && (asked !== "design" || design.hasDesign());
  if (!known) history.replaceState(null, "", "#start");
  showView(known ? asked : "start");
  if (asked === "footing" && !$("footing-fields").children.length) footing.drawFooting();
}

function redraw() {
  history.replaceState(null, "", `?${reader()}${location.hash}`);
  if (design.hasDesign()) design.choosePart();
  if ($("footing-fields").children.length) footing.drawFooting();
}

/** The page is replaced in place, so that the design and the memorandum in hand are kept. */
function language({ value }) {
  attempt("toast", async () => {
    const response = await reach(`/?lang=${value}&units=${$("units").value}`);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    document.documentElement.lang = page.documentElement.lang;
    document.body = page.body;
    route();
    redraw();
    memorandum.verify();
    $("language").focus();
  });
}

async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const folder = entry.createReader();
  const files = [];
  for (let some; (some = await new Promise((resolve) => folder.readEntries(resolve))).length; ) {
    for (const each of some) files.push(...(await filesIn(each)));
  }
  return files;
}

async function dropped({ items, files }) {
  const entries = [...items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  const chosen = entries.some((entry) => entry.isDirectory) ? (await Promise.all(entries.map(filesIn))).flat() : [...files];
  const areAll = (kind) => chosen.every((file) => kind.test(file.name));
  const certificates = chosen.filter((file) => /^[^.].*\.(cer|crt|pem|der|zip)$/i.test(file.name.split("/").pop()));
  if (!chosen.length || $("sizing").open) return;
  if ($("signing").open) memorandum.dropKeys(chosen);
  else if (areAll(/\.pdf$/i)) memorandum.openMemorandum(chosen);
  else if (certificates.length && !$("verify").hidden) memorandum.addTrust(certificates);
  else if (areAll(/\.(csv|tsv|txt)$/i)) design.addFiles(chosen);
  else design.openFiles(chosen);
}

const on = (type, listener) => document.addEventListener(type, listener, true);

on("click", ({ target }) => {
  const button = target.closest("[data-do]");
  if (button) actions[button.dataset.do](button);
});

on("submit", (event) => {
  event.preventDefault();
  forms[event.target.id](event);
});

on("input", ({ target }) => {
  if (target.matches("#fields [name]")) design.edit(target);
  else if (target.matches("#footing-fields [name]")) footing.enter(target);
});

on("change", ({ target }) => {
  if (target.id === "units") redraw();
  else if (target.id === "part") design.choosePart(target.value);
  else if (target.closest("#sizing")) sizing.search();
  else if (target.closest("#signing")) memorandum.showMethod();
  else if (target.id in choosers && target.files.length) {
    choosers[target.id]([...target.files]);
    // Choosing the same file again, once mended, must count as a change.
    target.value = "";
  }
});

on("toggle", ({ target }) => target.matches(".check") && design.openCheck(target));
on("close", ({ target }) => (target.id === "signing" ? memorandum.forgetKey() : sizing.nextSearch()));

on("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
on("dragleave", () => document.body.classList.remove("dropping"));
on("drop", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.remove("dropping");
  dropped(event.dataTransfer);
});

addEventListener("hashchange", route);
addEventListener("beforeunload", (event) => {
  if (design.hasUnsavedWork() || footing.isBegun()) event.preventDefault();
});
route();
