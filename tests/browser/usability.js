/** Runs in the page, beside axe. Each check gives its faults in words. */

const TARGET_PX = 48;
const TARGETS = "a[href], button, input, select, textarea, summary, [role=button]";

const markup = (element) => element.outerHTML.replace(/<svg.*?<\/svg>| href="[^"]*"/g, "").slice(0, 200);
const within = (root, selector = "*") => [...root.querySelectorAll(selector)];
/** The page under a sheet is inert. */
const sheet = () => within(document, "dialog[open]").at(-1);

const inWords = ({ violations }) =>
  violations.flatMap(({ id, nodes }) => nodes.map(({ element }) => `${id}: ${markup(element)}`));
const REPORT = { resultTypes: ["violations", "incomplete"], selectors: false, elementRef: true };

/** Those that are the first of their kind, which `met` then remembers. */
const firstOfKind = (elements, kindOf, met = new Set()) =>
  elements.filter((element) => met.size < met.add(kindOf(element)).size);

const shapeOf = (row) =>
  [row, ...within(row)].map((e) => [e.tagName, e.classList, e.getAttributeNames(), !e.textContent]).join();

let checked = "";

/** Every rule but contrast. Rows that are built like an earlier one are left out, as is what was just checked. */
function structure(whole) {
  const root = whole ? document.documentElement : (sheet() ?? document.querySelector("main"));
  const shape = within(root).map((e) => e.checkVisibility() && e.tagName) + location.href + whole;
  if (shape === checked) return [];
  checked = shape;
  const rows = within(root, "li");
  const kept = new Set(firstOfKind(rows, shapeOf));
  const context = { include: [whole ? document : root], exclude: rows.filter((row) => !kept.has(row)) };
  return axe.run(context, { ...REPORT, rules: { "color-contrast": { enabled: false } } }).then(inWords);
}

const coloursMet = new Set();

/** Contrast is axe's slowest rule, so it sees each text style once on each stack of backgrounds. */
async function contrast() {
  const grounds = new Map([[null, ""]]);
  const groundOf = (element) => {
    if (!grounds.has(element)) {
      const { backgroundColor, opacity } = getComputedStyle(element);
      const under = groundOf(element.parentElement);
      const clear = backgroundColor === "rgba(0, 0, 0, 0)" && opacity === "1";
      grounds.set(element, clear ? under : [under, backgroundColor, opacity].join());
    }
    return grounds.get(element);
  };
  const coloursOf = (element) => {
    const { color, fontSize, fontWeight } = getComputedStyle(element);
    return [color, Number.parseFloat(fontSize) > 18 && fontSize + fontWeight, groundOf(element)].join();
  };
  const hasText = (e) => e.value || [...e.childNodes].some((node) => node.data?.trim());
  const texts = within(sheet() ?? document.body).filter(
    (e) => hasText(e) && e.checkVisibility() && !e.closest(".unseen, :disabled, svg"),
  );
  const fresh = firstOfKind(texts, coloursOf, coloursMet);
  if (!fresh.length) return [];
  const found = await axe.run(fresh, { ...REPORT, runOnly: ["color-contrast"] });
  // One that is covered cannot be judged, so the next of its kind is tried.
  for (const { element, any } of found.incomplete.flatMap(({ nodes }) => nodes)) {
    if (/Overlap|Obscur/.test(any[0]?.data?.messageKey)) coloursMet.delete(coloursOf(element));
  }
  return inWords(found);
}

const sideways = () =>
  within(document, "html, body *:not(input, textarea, select, svg *)")
    .filter((e) => e.scrollWidth > e.clientWidth + 1)
    .filter((e) => e.matches("html") || /auto|scroll/.test(getComputedStyle(e).overflowX))
    .map((e) => {
      const edge = e.getBoundingClientRect().left + e.clientWidth + 1;
      const past = within(e, "*:not(svg *, .leaflet-container, .leaflet-container *, .unseen)").filter(
        (inner) => {
          const { left, right } = inner.getBoundingClientRect();
          return (
            right > edge ||
            (getComputedStyle(inner).overflowX === "visible" && left + inner.scrollWidth > edge)
          );
        },
      );
      const last = past.at(-1) ?? e;
      return `scrolls sideways: in .${last.parentElement?.closest("[class]")?.classList}: ${markup(last)}`;
    });

/** A link within a sentence is as high as its line, which WCAG 2.5.5 allows. */
const inSentence = (e) =>
  e.matches("a") &&
  getComputedStyle(e).display === "inline" &&
  e.parentElement.textContent.trim() !== e.textContent.trim();

/** A tick box is pressed by its label, and a badge by what is laid over it. */
function reachOf(e) {
  const box = (
    (e.matches("[type=checkbox], [type=radio], [type=file]") && e.labels[0]) ||
    e
  ).getBoundingClientRect();
  const over = getComputedStyle(e, "::after");
  return ["width", "height"].map((side) => Math.max(box[side], Number.parseFloat(over[side]) || 0));
}

const smallTargets = () =>
  within(sheet() ?? document, TARGETS)
    .filter((e) => e.checkVisibility() && !inSentence(e) && Math.min(...reachOf(e)) < TARGET_PX - 0.5)
    .map((e) => `target of ${reachOf(e).map(Math.round).join(" by ")} px: ${markup(e)}`);

const CHECKS = { structure, contrast, sideways, smallTargets };

window.faultsIn = async ({ palette, text, checks, whole }) => {
  document.documentElement.dataset.palette = palette;
  document.documentElement.style.fontSize = text;
  const found = [];
  for (const check of checks) found.push(...(await CHECKS[check](whole)));
  return found;
};
