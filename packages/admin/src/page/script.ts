/**
 * Refreshes the page in place. A reload of the whole would lose the focus, the scrolling and what is unfolded, and would
 * replace the last known state with the browser's error just when the service goes down.
 */
export const SCRIPT = `
const follow = document.getElementById("follow");
const stale = document.getElementById("stale");
follow.parentElement.hidden = false;

function keyOf(element) {
  const holder = element.closest("details, section");
  const place = holder ? holder.id || holder.getAttribute("aria-labelledby") : "";
  return [place, element.tagName, element.id, element.getAttribute("href")].join(" ");
}

function swapIn(page) {
  const [old, next] = [document.querySelector("main"), page.querySelector("main")];
  const focused = old.contains(document.activeElement) ? keyOf(document.activeElement) : null;
  const scrolled = document.getElementById("drawing")?.scrollLeft ?? 0;
  for (const { id } of old.querySelectorAll("details[open]")) page.getElementById(id)?.setAttribute("open", "");
  old.replaceWith(next);
  document.title = page.title;
  document.getElementById("drawing")?.scrollTo(scrolled, 0);
  const successor = [...next.querySelectorAll("a, summary, [tabindex]")].find((one) => keyOf(one) === focused);
  successor?.focus({ preventScroll: true });
}

async function refresh() {
  const response = await fetch(location.origin + location.pathname + location.search, { signal: AbortSignal.timeout(5000) });
  if (!response.ok) throw new Error("it answers with the status " + response.status);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // Text that is being selected is about to be copied.
  if (getSelection().isCollapsed) swapIn(page);
}

async function tick() {
  try {
    if (follow.checked && !document.hidden) await refresh().then(() => (stale.hidden = true));
  } catch (error) {
    const reason = error.name === "Error" ? error.message : "the service does not answer";
    const words = "This is the last known state: " + reason + ".";
    if (stale.textContent !== words) stale.textContent = words;
    stale.hidden = false;
    if (!document.title.startsWith("?")) document.title = "? " + document.title;
  }
  setTimeout(tick, 3000);
}
setTimeout(tick, 3000);

// In a drawing that is wider than the screen, what is wrong comes into view.
const drawing = document.getElementById("drawing");
const sought = drawing?.querySelector(".current") ?? drawing?.querySelector(".bad");
if (sought) drawing.scrollLeft = sought.getBBox().x + sought.getBBox().width / 2 - drawing.clientWidth / 2;
`;
