// Progress, dropped files, typing a paper in, and the class's table.
import { onEachPage, visit } from "./forms.js";

const PAPER_WIDTH = 840; // pixels, with its margins

const nearView = new IntersectionObserver(
  (sightings) => sightings.filter((each) => each.isIntersecting).forEach((each) => load(each.target)),
  { rootMargin: "50%" },
);

onEachPage(() => {
  const progress = document.querySelector("[data-refresh]");
  if (progress) setTimeout(() => progress.isConnected && visit(location.href), 300);
  document.querySelectorAll("[data-load]").forEach(load);
  nearView.disconnect();
  document.querySelectorAll("[data-load-in-view]").forEach((place) => nearView.observe(place));
});

async function load(place) {
  nearView.unobserve(place);
  const response = await fetch(place.dataset.load ?? place.dataset.loadInView);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  place.replaceChildren(...(response.ok ? page.body : page.querySelector("#notices")).children);
}

function fitPaper(frame) {
  const page = frame.contentDocument?.documentElement;
  if (page) page.style.zoom = Math.min(1.15, frame.clientWidth / PAPER_WIDTH);
}
document.addEventListener("load", ({ target }) => target.matches?.("iframe.paper") && fitPaper(target), true);
window.addEventListener("resize", () => document.querySelectorAll("iframe.paper").forEach(fitPaper));

// Anywhere else, the browser would leave the workbench to show the file.
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const form = event.target.closest(".drop");
    form?.classList.toggle("over", name === "dragover");
    if (form && name === "drop") {
      form.elements.file.files = event.dataTransfer.files;
      form.requestSubmit();
    }
  });
}

document.addEventListener("keydown", (event) => {
  const form = event.target.closest("[data-enter-advances]");
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!form || !step || event.target.tagName !== "INPUT") return;
  const boxes = [...form.querySelectorAll("input:not([type=hidden], [type=checkbox])")];
  const next = boxes[boxes.indexOf(event.target) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
});

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

document.addEventListener("input", ({ target }) => {
  if (!target.dataset.filters) return;
  for (const row of document.getElementById(target.dataset.filters).tBodies[0].rows) {
    row.hidden = !folded(`${row.cells[0].textContent} ${row.cells[1].textContent}`).includes(folded(target.value));
  }
});

document.addEventListener("click", (event) => {
  const heading = event.target.closest("[data-sorts] thead th");
  if (!heading) return;
  const table = heading.closest("table");
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  table.querySelectorAll("[aria-sort]").forEach((each) => each.removeAttribute("aria-sort"));
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const isText = heading.cellIndex < 2;
  const text = (row) => row.cells[heading.cellIndex].textContent;
  const number = (row) => parseFloat(text(row).replace(",", "."));
  // What has no number goes last, either way.
  const byNumber = (a, b) => isNaN(number(a)) - isNaN(number(b)) || sign * (number(a) - number(b)) || 0;
  const byText = (a, b) => sign * collator.compare(text(a), text(b));
  table.tBodies[0].append(...[...table.tBodies[0].rows].sort(isText ? byText : byNumber));
});

// The browser knows the teacher's time zone by name, which the server may not.
onEachPage(() => {
  const zone = document.querySelector("[data-own-zone]");
  if (zone && !zone.value) zone.defaultValue = Intl.DateTimeFormat().resolvedOptions().timeZone;
});
