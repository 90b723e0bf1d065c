export const STYLESHEET = `
:root { color-scheme: light dark; --text: #1f2328; --muted: #59636e; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0;
  --link: #0969da; --passed: #1a7f37; --failed: #cf222e; --flaky: #9a6700 }
@media (prefers-color-scheme: dark) { :root { --text: #f0f6fc; --muted: #9198a1; --page: #0d1117; --panel: #151b23;
  --line: #3d444d; --link: #4493f8; --passed: #3fb950; --failed: #f85149; --flaky: #d29922 } }
* { box-sizing: border-box }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text);
  font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.5rem }
a { color: var(--link) }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px }
pre { margin: .5rem 0; padding: .6rem .8rem; max-height: 32rem; overflow: auto; background: var(--panel); border-radius: 6px;
  font: 12px/1.5 ui-monospace, monospace; tab-size: 4 }
p { margin: .4rem 0 }
summary { padding: .35rem .6rem; cursor: pointer }
input, button { padding: .35rem .7rem; border: 1px solid var(--line); border-radius: 6px; background: var(--page);
  color: inherit; font: inherit }
button { cursor: pointer }
button[aria-pressed=true] { background: var(--text); color: var(--page) }
.passed { color: var(--passed) }
.failed, .unfinished { color: var(--failed) }
.finding { font-weight: 600 }
.flaky, .hint, .expected-failure { color: var(--flaky) }
.skipped, .untested, .muted { color: var(--muted) }
.controls { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .4rem; padding: .8rem 0; background: var(--page) }
.controls input { flex: 1 1 16rem }
.panel, .rows { margin: .8rem 0; border: 1px solid var(--line); border-radius: 6px }
.rows:empty { display: none }
.rows > details + details { border-top: 1px solid var(--line) }
.rows summary { display: grid; grid-template-columns: 7.5rem minmax(0, 3fr) minmax(0, 2fr) 4rem; gap: .8rem }
.rows summary:hover { background: var(--panel) }
.rows details[open] summary > :nth-child(2) { font-weight: 600 }
.rows summary > :last-child, .lane > :last-child { text-align: right }
code { font: 12px ui-monospace, monospace }
.card { margin: .8rem 0; border: 1px solid var(--line); border-left: 4px solid var(--failed); border-radius: 6px }
.card.is-flaky { border-left-color: var(--flaky) }
.card:not([open]) { margin: .3rem 0 }
.card > summary b, .card > summary b code { font-size: 14px }
.card > summary .muted { margin-left: .8rem }
.card[open] > summary .muted { display: none }
.card details summary { padding-left: 0; color: var(--muted) }
.source { background: none; border: 1px solid var(--line); color: var(--muted) }
.source mark { background: color-mix(in srgb, var(--failed) 15%, transparent); color: var(--text) }
.command { display: flex; gap: .5rem; align-items: center }
.command pre { flex: 1; min-width: 0 }
.command button { flex: none }
.index { width: 100%; margin: .8rem 0; border-collapse: collapse }
.index td { padding: .2rem .6rem .2rem 0; border-bottom: 1px solid var(--line); vertical-align: baseline }
.inside { padding: 0 .8rem .5rem }
.lanes { max-height: 24rem; overflow: auto; padding: 0 .6rem .6rem }
.lane { display: grid; grid-template-columns: minmax(0, 2fr) 3fr 9rem; gap: .8rem; align-items: center; width: 100%;
  padding: .1rem .3rem; border: 0; text-align: left }
.lane:hover { background: var(--panel) }
.bar { display: block; min-width: 3px; height: .7rem; border-radius: 3px; background: currentColor }
.changed { padding: 0 .6rem .3rem }
.changed > p { padding: 0 .2rem }
.changed .panel { margin: .5rem 0; overflow: hidden }
.changed .panel > summary > span { float: right }
.changed .panel[open] > summary { background: var(--panel); border-bottom: 1px solid var(--line) }
.listing { overflow-x: auto; font: 12px/1.6 ui-monospace, monospace; tab-size: 4 }
.listing > div { min-width: max-content }
.listing .line { display: flex; white-space: pre }
.listing .line::before { content: attr(data-number); flex: none; width: 4.2rem; margin-right: .6rem; padding-right: .4rem;
  border-right: 3px solid transparent; color: var(--muted); text-align: right }
.listing .ran::before { border-color: var(--passed) }
.listing .missed::before { border-right: 3px dotted var(--failed) }
.listing .new.ran, .key.ran { background: color-mix(in srgb, var(--passed) 13%, transparent) }
.listing .new.missed, .key.missed { background: color-mix(in srgb, var(--failed) 16%, transparent) }
.listing button { display: block; width: 100%; padding: .1rem 4.8rem; border: 0; border-radius: 0; background: var(--panel);
  color: var(--muted); text-align: left }
.key { padding: 0 .3rem; border-radius: 3px }
@media (max-width: 40rem) { .rows summary { grid-template-columns: 6rem 1fr } }
`
