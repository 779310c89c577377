export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #ffffff; --panel: #f4f5f7; --text: #1b1f24; --quiet: #57606a; --line: #c9ced6; --link: #0b57c2;
  --good: #156b32; --good-back: #e6f4ea; --bad: #b3151f; --bad-back: #fdebec;
  --busy: #7a4f00; --busy-back: #fff4d6; --idle: #57606a; --idle-back: #eceef1;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c; --panel: #1d2229; --text: #e4e7eb; --quiet: #a0a9b4; --line: #414a56; --link: #82b6ff;
    --good: #74d692; --good-back: #16301f; --bad: #ff9d9d; --bad-back: #3d1a1c;
    --busy: #f3c969; --busy-back: #382c0e; --idle: #a0a9b4; --idle-back: #272d36;
  }
}
.good { --tone: var(--good); --back: var(--good-back); }
.bad { --tone: var(--bad); --back: var(--bad-back); }
.busy { --tone: var(--busy); --back: var(--busy-back); }
.idle { --tone: var(--idle); --back: var(--idle-back); }

* { box-sizing: border-box; }
body { max-width: 76rem; margin: 0 auto; padding: 0 1rem 3rem; font: 15px/1.45 system-ui, sans-serif; color: var(--text); background: var(--page); overflow-wrap: anywhere; }
code, pre, svg { font: 13px/1.45 ui-monospace, "DejaVu Sans Mono", Menlo, Consolas, monospace; }
h1 code, h2 code, h3 code { font-size: 0.95em; font-weight: 600; }
h1 { margin: 1rem 0 0.25rem; font-size: 1.6rem; }
h2 { margin: 1.75rem 0 0.5rem; font-size: 1.15rem; }
h3 { margin: 0.25rem 0; font-size: 1rem; }
p, ul, figure { margin: 0.35rem 0; }
ul { padding-left: 1.25rem; }
a { color: var(--link); }
pre, .value { margin: 0.4rem 0; white-space: pre-wrap; }
pre { max-height: 18rem; overflow-y: auto; padding: 0.5rem 0.75rem; border-radius: 6px; background: var(--panel); }
time { white-space: nowrap; }
:focus-visible { outline: 3px solid var(--link); outline-offset: 2px; }
.quiet, figcaption { color: var(--quiet); }

nav { display: flex; gap: 1rem; align-items: center; padding: 0.6rem 0; border-bottom: 1px solid var(--line); white-space: nowrap; }
nav form { flex: 1; min-width: 0; }
nav input[type="search"] { width: 100%; max-width: 22rem; padding: 0.35rem 0.6rem; font: inherit; font-size: 16px; }
#stale { position: sticky; top: 0; font-weight: 600; }
#stale:not([hidden]) ~ main { opacity: 0.7; }

.badge { padding: 0.1em 0.55em; border: 1px solid var(--tone); border-radius: 1em; font-size: 0.85rem; font-weight: 600; white-space: nowrap; color: var(--tone); background: var(--back); }
h1 .badge { font-size: 1rem; vertical-align: middle; }
.card { margin: 0.6rem 0; padding: 0.6rem 0.9rem; border: 1px solid var(--tone); border-left-width: 6px; border-radius: 6px; background: var(--back); }
.card pre { background: var(--page); }

table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.35rem 0.75rem 0.35rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { font-size: 0.85rem; color: var(--quiet); white-space: nowrap; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.35rem 1rem; }
dt { color: var(--quiet); }
dd { margin: 0; }
details { padding: 0.45rem 0; border-bottom: 1px solid var(--line); }
summary { cursor: pointer; }
.summary { display: -webkit-box; margin: 0.2rem 0 0 1.1rem; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 3; }
.tiles ul, .sides { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); gap: 0.5rem; padding: 0; list-style: none; }
table + .tiles { margin-top: 1rem; }
.tiles li { padding: 0.5rem 0.7rem; border-radius: 6px; background: var(--panel); }
.sides { grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); margin-top: 1rem; }
.sides ul { padding: 0; list-style: none; line-height: 1.9; }

.scroll { overflow-x: auto; border: 1px solid var(--line); border-radius: 6px; }
svg { display: block; margin: 0 auto; }
svg text { fill: var(--text); }
svg a { text-decoration: none; }
svg a rect { fill: var(--back); stroke: var(--tone); }
svg .bad rect { stroke-width: 3; }
svg .busy rect { stroke-width: 2; stroke-dasharray: 7 3; }
svg .idle rect { stroke-dasharray: 2 3; }
svg .current text:first-of-type, svg a:hover text:first-of-type { font-weight: 700; text-decoration: underline; }
svg .status { font-size: 12px; fill: var(--tone); }
.group rect { fill: var(--panel); stroke: var(--line); }
.group text { font-size: 11px; fill: var(--quiet); }
.arrow { fill: none; stroke: var(--quiet); }
marker path { fill: var(--quiet); }

@media (max-width: 40rem) {
  thead, td:empty { display: none; }
  tr { display: flex; flex-wrap: wrap; gap: 0.15rem 0.9rem; padding: 0.5rem 0; border-bottom: 1px solid var(--line); }
  td { padding: 0; border: 0; }
  td:first-child { width: 100%; }
  td:nth-child(n + 3)::before { content: attr(data-column) " "; color: var(--quiet); }
}
`;
