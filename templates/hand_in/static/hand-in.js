// Saves answers as they are typed. What the server has not yet acknowledged is also kept in this browser.

const PAUSE_MS = 600;
const RETRY_MS = 2000;
const PATIENCE_MS = 10000;
const HURRY_SECONDS = 15;
const LONGEST_PHOTO_SIDE = 2000;

const form = document.getElementById("answers");
const status = document.getElementById("status");
const clock = document.getElementById("clock");
const parts = new Map([...form.querySelectorAll("[data-label]")].map((part) => [part.dataset.label, part]));
const held = new Map([...parts].map(([label, part]) => [label, part.dataset.held]));
const inFlight = new Map(); // what was sent with no reply yet, which the server may or may not have
const page = Math.random().toString(36).slice(2);
const storageKey = `mechexam ${location.pathname.slice(-8)} ${form.dataset.paper}`;
let deadline = Date.now() + 1000 * clock.dataset.secondsLeft;
let turn = 0;
let timer;
let saving = null;
let uploads = 0;
let isClosed = false;

const fieldsOf = (label) => [...parts.get(label).querySelectorAll(`[name="${label}"]:not([type=hidden])`)];
const isTick = (field) => field.type === "radio" || field.type === "checkbox";

function valueOf(label) {
  const counting = fieldsOf(label).filter((field) => !isTick(field) || field.checked);
  return counting.map((field) => field.value).join(" ").trim();
}

function fill(label, text) {
  for (const field of fieldsOf(label)) {
    if (isTick(field)) field.checked = text.split(" ").includes(field.value);
    else field.value = text;
    field.dispatchEvent(new Event("input")); // a ranking shows its order
  }
}

function unsaved() {
  const labels = [...parts.keys()].filter((label) => valueOf(label) !== held.get(label) || inFlight.has(label));
  return new Map(labels.map((label) => [label, valueOf(label)]));
}

function say(text, isTrouble = false) {
  if (status.textContent !== text) status.textContent = text;
  status.parentElement.classList.toggle("trouble", isTrouble);
}

function keepInBrowser() {
  const entries = [...unsaved()].map(([label, text]) => [label, text, [held.get(label), ...(inFlight.get(label) ?? [])]]);
  try {
    if (entries.length) localStorage.setItem(storageKey, JSON.stringify(entries));
    else localStorage.removeItem(storageKey);
  } catch {} // storage may be forbidden, and saving goes on without it
}

function recover() {
  try {
    for (const [label, text, earlier] of JSON.parse(localStorage.getItem(storageKey) ?? "[]")) {
      // If the server holds something else, it was typed on another device since.
      if (earlier.includes(held.get(label))) fill(label, text);
    }
  } catch {}
}

function bodyOf(edits) {
  turn += 1;
  for (const [label, text] of edits) inFlight.set(label, [...new Set([...(inFlight.get(label) ?? []), text])]);
  keepInBrowser();
  return new URLSearchParams([...edits, ["page", page], ["turn", turn]]);
}

async function post(address, body, patience) {
  const giveUp = new AbortController();
  const waiting = setTimeout(() => giveUp.abort(), patience);
  try {
    const response = await fetch(address, { method: "POST", body, headers: { Accept: "application/json" }, signal: giveUp.signal });
    if (response.status === 429 || response.status >= 500) throw new Error("try again");
    return { isTaken: response.ok, text: await response.text() };
  } finally {
    clearTimeout(waiting);
  }
}

// Says whether the server now holds all that has been typed.
async function send() {
  do {
    const edits = unsaved();
    const response = await post(form.action, bodyOf(edits), PATIENCE_MS);
    const reply = JSON.parse(response.text);
    if (!response.isTaken) return refused(reply);
    for (const [label, text] of edits) {
      held.set(label, text);
      inFlight.delete(label);
    }
    deadline = Date.now() + 1000 * reply.seconds_left;
    document.getElementById("closes").textContent = reply.closes;
    showReadings(reply.readings);
    keepInBrowser();
  } while (unsaved().size);
  setClosed(false);
  say(status.dataset.saved);
  return true;
}

function refused(reply) {
  const isLate = reply.refusal === "not_open";
  if (isLate) setClosed(true);
  if (isLate && !unsaved().size) location.assign(form.dataset.receipt);
  else say(reply.text, true);
  if (isLate) timer = setTimeout(save, 5 * RETRY_MS); // the teacher may give extra time
  return false;
}

function save() {
  clearTimeout(timer);
  saving ??= send()
    .catch(() => {
      say(status.dataset.offline, true);
      timer = setTimeout(save, RETRY_MS * (1 + Math.random()));
      return false;
    })
    .finally(() => (saving = null));
  return saving;
}

function showReadings(readings) {
  for (const label of parts.keys()) {
    const [isRead, text] = readings[label] ?? [true, ""];
    const output = document.getElementById(`reading-${label}`);
    if (!output || output.textContent === text) continue;
    output.textContent = text;
    output.classList.toggle("unread", !isRead);
  }
}

function setClosed(is) {
  isClosed = is;
  for (const field of form.elements) field.disabled = is && field.id !== "finish";
}

function typed() {
  keepInBrowser();
  if (!status.parentElement.classList.contains("trouble")) say(status.dataset.saving);
  clearTimeout(timer);
  timer = setTimeout(save, deadline - Date.now() < 1000 * HURRY_SECONDS ? PAUSE_MS / 4 : PAUSE_MS);
}

function tick() {
  const left = Math.max(0, Math.ceil((deadline - Date.now()) / 1000));
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const time = `${Math.floor(left / 3600)}:${two((left / 60) % 60)}:${two(left % 60)}`;
  clock.textContent = left > 86400 ? "" : left ? clock.dataset.text.replace("#", time) : status.dataset.timeIsUp;
  // Only the server knows whether time is really up.
  if (!left && !isClosed && !status.parentElement.classList.contains("trouble")) save();
}

// A phone's photo is many megabytes, and a class shares one connection.
async function smaller(file) {
  try {
    const picture = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_PHOTO_SIDE / Math.max(picture.width, picture.height));
    const canvas = Object.assign(document.createElement("canvas"), { width: scale * picture.width, height: scale * picture.height });
    const pen = canvas.getContext("2d");
    pen.fillStyle = "white";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
    return (await new Promise((done) => canvas.toBlob(done, "image/jpeg", 0.85))) ?? file;
  } catch {
    return file;
  }
}

async function changePhotos(label, address, body) {
  const fault = document.getElementById(`photo-fault-${label}`);
  uploads += 1;
  fault.textContent = status.dataset.sendingPhoto;
  for (;;) {
    try {
      const response = await post(address, body, 12 * PATIENCE_MS);
      const photos = new DOMParser().parseFromString(response.text, "text/html").getElementById(`photos-${label}`);
      if (photos) document.getElementById(photos.id).replaceWith(photos);
      fault.textContent = response.isTaken ? "" : JSON.parse(response.text).text;
      break;
    } catch {
      fault.textContent = status.dataset.offline;
      await new Promise((done) => setTimeout(done, RETRY_MS));
    }
  }
  uploads -= 1;
}

async function attach(input) {
  const [file] = input.files;
  if (!file) return;
  const body = new FormData(input.form);
  input.value = "";
  body.set("photo", await smaller(file), "photo");
  await changePhotos(body.get("label"), input.form.action, body);
}

form.addEventListener("input", ({ target }) => target.type !== "file" && typed());
form.addEventListener("change", ({ target }) => (target.type === "file" ? attach(target) : save()));
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const isSaved = await save();
  if (event.submitter?.id === "finish" && (isSaved || isClosed)) location.assign(form.dataset.receipt);
});
document.getElementById("detach").addEventListener("submit", (event) => {
  event.preventDefault();
  const photo = event.submitter.value;
  changePhotos(photo.split(" ")[0], event.target.action, new URLSearchParams({ photo }));
});
for (const button of form.querySelectorAll("[data-clears]")) {
  button.hidden = false;
  button.addEventListener("click", () => {
    fill(button.closest("[data-label]").dataset.label, "");
    typed();
  });
}
addEventListener("online", () => unsaved().size && save());
addEventListener("beforeunload", (event) => (uploads || (unsaved().size && !isClosed)) && event.preventDefault());
document.addEventListener("visibilitychange", () => {
  if (document.hidden && unsaved().size) navigator.sendBeacon(form.action, bodyOf(unsaved()));
  else if (!document.hidden && unsaved().size) save();
});

document.body.classList.add("scripted");
recover();
if (unsaved().size) save();
tick();
setInterval(tick, 1000);
