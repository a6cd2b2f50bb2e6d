// Up to five sites drawn over each other. Each keeps a colour, a dash and a mark, so that they differ in grey too.
"use strict";

{
  const SITES = {{ overlay | tojson }};
  const HEIGHTS = {{ (cards[0].levels if cards else []) | map(attribute="height_m") | list | tojson }};
  const WORDS = {{ {
    "months": labels.month_initials(),
    "speed": gettext("Mean speed, m/s"),
    "windSpeed": gettext("Wind speed, m/s"),
    "share": gettext("Time, %% for each m/s"),
    "height": gettext("Height, m"),
    "k": gettext("Shape k"),
    "c": gettext("Scale c, m/s"),
    "tick": gettext("Overlay %(site)s", site="{site}"),
    "remove": gettext("Remove %(site)s", site="{site}"),
    "count": gettext("Sites chosen: %(some)s of 5.", some="{some}"),
    "full": gettext("Five sites are chosen. Remove one to add another."),
    "noSeasons": gettext("No seasons are known for %(sites)s.", sites="{sites}"),
    "assumedAt": gettext("The shape k is assumed for %(sites)s.", sites="{sites}"),
    "assumed": gettext("%(number)s (assumed)", number="{number}"),
    "none": show.NONE,
  } | tojson }};
  const LOOKS = [
    { colour: "#0b5c7a", dash: "none", mark: "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z" },
    { colour: "#cf7619", dash: "7 3", mark: "M-3.1-3.1h6.2v6.2h-6.2z" },
    { colour: "#1d2830", dash: "2 3", mark: "M0-4.4l4.2 7.4h-8.4z" },
    { colour: "#b85c9c", dash: "9 3 2 3", mark: "M0-4.4l4.4 4.4-4.4 4.4-4.4-4.4z" },
    { colour: "#3b9ccb", dash: "14 4", mark: "M0 4.4l4.2-7.4h-8.4z" },
  ];
  const FRAME = { left: 30, right: 350, top: 26, bottom: 198 };

  const language = document.documentElement.lang;
  const byId = (id) => document.getElementById(id);
  const fill = (message, value) => message.replace(/\{\w+\}/, () => value);
  const fixed = (value, digits) =>
    value === null ? WORDS.none : new Intl.NumberFormat(language, { minimumFractionDigits: digits }).format(value);
  const slots = LOOKS.map((_, n) => (n < 3 && SITES[n]) || null);
  const ticks = new Map();

  function html(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  function svg(tag, attributes, ...children) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  }

  // A point that is null breaks the line.
  function stroke(look, points) {
    const d = points.map((point, n) => (point ? `${points[n - 1] ? "L" : "M"}${point}` : "")).join("");
    return svg("path", { d, fill: "none", stroke: look.colour, "stroke-width": 1.8, "stroke-dasharray": look.dash });
  }

  function mark(look, point, size = 0.85) {
    return svg("path", { d: look.mark, fill: look.colour, transform: `translate(${point}) scale(${size})` });
  }

  function sample(look) {
    return svg("svg", { viewBox: "0 0 40 12", class: "sample", "aria-hidden": true }, stroke(look, [[0, 6], [40, 6]]), mark(look, [20, 6], 1.1));
  }

  // Round ticks that hold every value.
  function axis(title, low, high) {
    const step = [0.2, 0.5, 1, 2, 5, 10, 20, 50].find((size) => (high - low) / size <= 6) ?? (high - low) / 5;
    const first = Math.floor(low / step);
    const values = Array.from({ length: Math.max(Math.ceil(high / step) - first, 1) + 1 }, (_, n) => (first + n) * step);
    return { title, low: values[0], high: values.at(-1), ticks: values.map((value) => [value, fixed(value, step < 1 ? 1 : 0)]) };
  }

  // `draw` is given the function that places a pair of values. `missing` is a message and the sites that it is about.
  function chart(name, x, y, draw, [message, sites] = ["", []]) {
    const { left, right, top, bottom } = FRAME;
    const across = (value) => left + ((value - x.low) / (x.high - x.low)) * (right - left);
    const up = (value) => bottom - ((value - y.low) / (y.high - y.low)) * (bottom - top);
    // The isolates let an Arabic label run from the right, in a chart that does not.
    const text = (words, x, y, anchor, kind = "") =>
      svg("text", { x, y, "text-anchor": anchor, class: kind }, `\u2068${words}\u2069`);
    const figure = byId(`overlay-${name}`);
    figure.querySelector("svg").replaceChildren(
      ...y.ticks.flatMap(([value, label], n) => [
        svg("path", { d: `M${left} ${up(value)}H${right}`, stroke: n ? "#e3e8eb" : "#9aa5ad", "stroke-width": 0.8 }),
        text(label, left - 6, up(value) + 4, "end"),
      ]),
      ...x.ticks.map(([value, label]) => text(label, across(value), bottom + 16, "middle")),
      text(y.title, 0, 11, "start", "title"),
      text(x.title, (left + right) / 2, bottom + 33, "middle", "title"),
      ...draw((a, b) => [across(a), up(b)]),
    );
    const names = new Intl.ListFormat(language).format(sites.map((site) => site.name));
    figure.querySelector(".missing").textContent = sites.length ? fill(message, names) : "";
  }

  function series(site, points, marked = points) {
    const drawn = [stroke(site.look, points), ...marked.filter(Boolean).map((point) => mark(site.look, point))];
    return svg("g", { "data-site": site.slug }, svg("title", {}, site.name), ...drawn);
  }

  function drawSeasons(sites) {
    const known = sites.filter((site) => site.months);
    const x = { title: "", low: -0.5, high: 11.5, ticks: WORDS.months.map((initial, n) => [n, initial]) };
    const y = axis(WORDS.speed, 0, Math.max(4, ...known.flatMap((site) => site.months)));
    const draw = (at) => known.map((site) => series(site, site.months.map((speed, n) => (speed === null ? null : at(n, speed)))));
    chart("seasons", x, y, draw, [WORDS.noSeasons, sites.filter((site) => !site.months)]);
    byId("overlay-seasons").querySelector("svg").style.display = known.length ? "" : "none";
  }

  function drawDistribution(sites, assumed) {
    // In bins 1 m/s wide about each speed, because the density itself has no bound at a calm where k is under 1.
    const above = ({ k, c }, speed) => Math.exp(-((Math.max(speed, 0) / c) ** k));
    const share = (site, speed) => 100 * (above(site, speed - 0.5) - above(site, speed + 0.5));
    const x = axis(WORDS.windSpeed, 0, Math.min(40, Math.max(5, ...sites.map(({ k, c }) => c * Math.log(100) ** (1 / k)))));
    const speeds = Array.from({ length: 100 }, (_, n) => 0.5 + ((x.high - 0.5) * n) / 99);
    const y = axis(WORDS.share, 0, Math.max(...sites.flatMap((site) => speeds.map((speed) => share(site, speed)))));
    const draw = (at) =>
      sites.map((site, place) => {
        const points = speeds.map((speed) => at(speed, share(site, speed)));
        return series(site, points, points.filter((_, n) => n % 15 === 2 + 3 * place && share(site, speeds[n]) > 0.5));
      });
    chart("distribution", x, y, draw, assumed);
  }

  function drawProfile(sites) {
    const x = axis(WORDS.speed, 0, Math.max(...sites.flatMap((site) => site.profile)));
    const y = axis(WORDS.height, 0, HEIGHTS.at(-1));
    chart("profile", x, y, (at) => sites.map((site) => series(site, site.profile.map((speed, n) => at(speed, HEIGHTS[n])))));
  }

  function drawWeibull(sites, assumed) {
    const shapes = sites.map((site) => site.k);
    const x = axis(WORDS.c, 0, Math.max(...sites.map((site) => site.c)) + 0.5);
    const y = axis(WORDS.k, Math.min(1.2, ...shapes) - 0.1, Math.max(2.8, ...shapes) + 0.1);
    const dot = (site, at) => svg("g", { "data-site": site.slug }, svg("title", {}, site.name), mark(site.look, at(site.c, site.k), 1.5));
    chart("weibull", x, y, (at) => sites.map((site) => dot(site, at)), assumed);
  }

  function tabulate(id, sites, cellsOf) {
    const row = (site) => {
      const name = html("th", { scope: "row", className: "words" }, sample(site.look), html("bdi", {}, site.name));
      return html("tr", {}, name, ...cellsOf(site).map((cell) => html("td", {}, cell)));
    };
    byId(id).tBodies[0].replaceChildren(...sites.map(row));
  }

  function chip(site) {
    const remove = html("button", { type: "button", ariaLabel: fill(WORDS.remove, site.name) }, sample(site.look), html("bdi", {}, site.name));
    remove.addEventListener("click", () => {
      choose(site.slug, false);
      byId("candidate").focus();
    });
    return html("li", {}, remove);
  }

  function show() {
    const sites = slots.flatMap((site, n) => (site ? [{ ...site, look: LOOKS[n] }] : []));
    const chosen = new Set(sites.map((site) => site.slug));
    const isFull = !slots.includes(null);
    for (const [slug, tick] of ticks) Object.assign(tick, { checked: chosen.has(slug), disabled: isFull && !chosen.has(slug) });
    const candidates = byId("candidate");
    for (const option of candidates.options) option.disabled = chosen.has(option.value);
    if (chosen.has(candidates.value)) candidates.value = [...candidates.options].find((option) => !option.disabled)?.value ?? candidates.value;
    byId("chosen").replaceChildren(...sites.map(chip));
    byId("chosen-count").textContent = isFull ? WORDS.full : fill(WORDS.count, fixed(sites.length, 0));
    byId("ticked").lastChild.textContent = isFull ? WORDS.full : "";
    byId("overlay").querySelector("form button").ariaDisabled = isFull || sites.length === SITES.length;
    byId("overlaid").hidden = !sites.length;
    if (!sites.length) return;

    const assumed = [WORDS.assumedAt, sites.filter((site) => site.assumed)];
    drawSeasons(sites);
    drawDistribution(sites, assumed);
    drawProfile(sites);
    drawWeibull(sites, assumed);
    tabulate("overlay-numbers", sites, (site) => [
      fixed(site.from, 0),
      site.assumed ? fill(WORDS.assumed, fixed(site.k, 2)) : fixed(site.k, 2),
      ...[site.c, ...site.profile].map((speed) => fixed(speed, 1)),
    ]);
    tabulate("overlay-months", sites, (site) => (site.months ?? Array(12).fill(null)).map((speed) => fixed(speed, 1)));
  }

  function choose(slug, isWanted) {
    const own = slots.findIndex((site) => site?.slug === slug);
    if (!isWanted) slots[own] = null;
    else if (own < 0 && slots.includes(null)) slots[slots.indexOf(null)] = SITES.find((site) => site.slug === slug);
    show();
  }

  for (const link of document.querySelectorAll("#ranking a.name")) {
    const slug = decodeURIComponent(link.getAttribute("href").split("/")[0]);
    const tick = html("input", { type: "checkbox", ariaLabel: fill(WORDS.tick, link.textContent) });
    tick.addEventListener("change", () => choose(slug, tick.checked));
    link.before(tick);
    ticks.set(slug, tick);
  }
  const { compare } = new Intl.Collator(language, { numeric: true });
  byId("candidate").append(...[...SITES].sort((a, b) => compare(a.name, b.name)).map((site) => new Option(site.name, site.slug)));
  byId("overlay").querySelector("form").addEventListener("submit", (event) => {
    event.preventDefault();
    choose(byId("candidate").value, true);
  });
  byId("overlay").hidden = byId("ticked").hidden = false;
  show();
}
