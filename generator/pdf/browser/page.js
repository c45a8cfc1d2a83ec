// Runs in the one page that prints everything. Its fonts and style sheet stay, and its content is replaced.

// Says whether every picture could be read.
async function show(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  document.getElementById("own").textContent = page.querySelector("head style")?.textContent ?? "";
  setMargins(page.querySelector(".margins")?.dataset ?? {});
  document.body.replaceWith(page.body);
  document.querySelectorAll("img.drawn").forEach(takeIntoPage);
  await Promise.all([...document.fonts].map((face) => face.load()));
  const decoded = await Promise.allSettled([...document.images].map((image) => image.decode()));
  return decoded.every((each) => each.status === "fulfilled");
}

// A browser has no `string-set`, so the margins' words are handed over as variables.
function setMargins({ page = "", of = "", title = "", owner = "" }) {
  for (const [name, text] of Object.entries({ "page-word": page, "of-word": of, title, owner })) {
    document.documentElement.style.setProperty(`--${name}`, `"${CSS.escape(text)}"`);
  }
}

// An SVG in an <img> cannot use the page's fonts.
function takeIntoPage(image) {
  const bytes = Uint8Array.from(atob(image.src.split(",")[1]), (character) => character.charCodeAt(0));
  const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml").documentElement;
  if (!svg.querySelector("text")) return;
  svg.setAttribute("style", `${image.style.cssText}; max-width: 100%; height: auto`);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", image.alt);
  image.replaceWith(svg);
}

// Those that are drawn as a character that no font can have is.
async function withoutGlyph(characters) {
  await Promise.all([...document.fonts].map((face) => face.load()));
  const pen = new OffscreenCanvas(48, 48).getContext("2d");
  pen.font = '32px "Exam Sans", sans-serif';
  const drawn = (character) => {
    pen.clearRect(0, 0, 48, 48);
    pen.fillText(character, 4, 36);
    return pen.getImageData(0, 0, 48, 48).data.join();
  };
  const box = drawn("\u{10FFFE}");
  return [...characters].filter((character) => drawn(character) === box);
}
