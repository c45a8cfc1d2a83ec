// Opens the paper when its time comes. The server counts, and a class does not all ask in the same instant.
"use strict";

const HOUR_MS = 3600 * 1000;
const seconds = document.querySelector("[data-opens-in]")?.dataset.opensIn;
if (seconds) setTimeout(() => location.reload(), Math.min(1000 * seconds + 3000 * Math.random(), HOUR_MS));
