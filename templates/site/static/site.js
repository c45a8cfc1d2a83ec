// The site works without this file. It adds the live reading of answers, ranking by taps, and copying the link.
"use strict";

const PAUSE_MS = 250;

function showReadings(form) {
  let timer, latest = 0;
  async function read() {
    const mine = ++latest;
    const response = await fetch(form.dataset.reading, { method: "POST", body: new URLSearchParams(new FormData(form)) });
    const readings = response.ok ? await response.json() : {};
    if (mine !== latest) return;
    for (const [label, [isRead, text]] of Object.entries(readings)) {
      const output = document.getElementById(`reading-${label}`);
      if (!output || output.parentElement.querySelector(".verdict")) continue;
      output.textContent = text;
      output.classList.toggle("unread", !isRead);
    }
  }
  form.addEventListener("input", ({ target }) => {
    const part = target.closest(".part");
    part.className = "part";
    part.querySelector(".verdict")?.remove();
    clearTimeout(timer);
    if (target.type === "text") timer = setTimeout(() => read().catch(() => {}), PAUSE_MS);
  });
}

function rankByTaps(ranking) {
  const box = ranking.parentElement.querySelector("input");
  const buttons = [...ranking.querySelectorAll("button")];
  const order = () => [...box.value.toUpperCase()].filter((letter) => buttons.some((each) => each.value === letter));
  function show() {
    for (const button of buttons) {
      const place = order().indexOf(button.value) + 1;
      button.setAttribute("aria-pressed", place > 0);
      button.dataset.place = place || "";
    }
  }
  for (const button of buttons) {
    button.addEventListener("click", () => {
      const others = order().filter((letter) => letter !== button.value);
      box.value = (others.length < order().length ? others : [...others, button.value]).join(" ");
      box.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
  box.addEventListener("input", show);
  show();
}

function copyOnClick(link) {
  link.addEventListener("click", async (event) => {
    if (!navigator.clipboard) return;
    event.preventDefault();
    await navigator.clipboard.writeText(link.href);
    link.textContent = link.dataset.copied;
  });
}

document.querySelectorAll("form[data-reading]").forEach(showReadings);
document.querySelectorAll(".ranking").forEach(rankByTaps);
document.querySelectorAll("[data-copied]").forEach(copyOnClick);
