// The signal of one recording: which part is in view, which is selected, and fetching what the view needs.
import { Clock, duration } from "./clock.js";
import { fill, html, svg } from "./dom.js";
import { drawOverview, drawSelection, drawSignal, followsGap, frame, HEIGHT, OVERVIEW_HEIGHT } from "./drawing.js";
import { listenForGestures } from "./gestures.js";
import { button, select } from "./parts.js";

const MIN_SAMPLES_IN_VIEW = 12;
const MAX_PIXELS = 4000;
const REACH_PX = 4;
const INTERIM_MS = 80;

// Fires "select" when the selection changes. A selection whose ends are equal is a moment.
export class Viewer extends EventTarget {
  selection = null;
  #spans = [];
  #bouts = [];
  #sensor = "acc";
  #data = null;
  #whole = null;
  #isFetching = false;
  #isBehind = false;
  #interim = null;
  #layers = { signal: svg("g"), selection: svg("g"), whole: svg("g"), window: svg("g") };
  #keys = html("ul", { class: "keys" });
  #readout = html("output");

  constructor(study, signal, leaving) {
    super();
    Object.assign(this, { study, key: signal.key, endS: Math.max(signal.endS, 0.1), rateHz: signal.rateHz });
    Object.assign(this, { fromS: 0, toS: this.endS, clock: new Clock(signal.clock, signal.endS) });
    const { signal: marks, selection, whole, window } = this.#layers;
    this.plot = svg("svg", { role: "img", "aria-label": "The signal on three axes", width: "100%", height: HEIGHT }, selection, marks);
    this.overview = svg("svg", { "aria-hidden": "true", width: "100%", height: OVERVIEW_HEIGHT }, whole, window);
    const sensors = select([["acc", "Acceleration"], ["gyro", "Angular velocity"]], "acc", {
      "aria-label": "Sensor", hidden: !signal.hasGyro, onchange: () => (this.#sensor = sensors.value, this.#draw()),
    });
    this.element = html("figure", { class: "signal" },
      html("p", { class: "tools" },
        button("Zoom in", () => this.zoom(0.5), { title: "+" }),
        button("Zoom out", () => this.zoom(2), { title: "-" }),
        button("←", () => this.pan(-0.5), { "aria-label": "Earlier" }),
        button("→", () => this.pan(0.5), { "aria-label": "Later" }),
        button("Show all", () => this.showAll(), { title: "0" }),
        button("Previous bout", () => this.toBout(-1), { title: "," }),
        button("Next bout", () => this.toBout(1), { title: "." }),
        sensors, this.#readout),
      html("div", { class: "plot", tabindex: 0 }, this.plot), this.#keys, html("div", { class: "plot overview" }, this.overview));
    listenForGestures(this);
    addEventListener("resize", () => this.#whole && this.#drawAll(), { signal: leaving });
  }

  get width() {
    return Math.max(100, Math.min(MAX_PIXELS, this.plot.clientWidth));
  }

  // Takes the recording's results anew, and keeps the view.
  async load(spans, bouts) {
    [this.#spans, this.#bouts] = [spans.toSorted((a, b) => a.startS - b.startS), bouts];
    this.#whole = await this.#fetch(0, this.endS);
    this.#drawAll();
  }

  show(startS, endS) {
    const spanS = Math.min(this.endS, Math.max(MIN_SAMPLES_IN_VIEW / this.rateHz, endS - startS));
    this.fromS = Math.max(0, Math.min(this.endS - spanS, (startS + endS - spanS) / 2));
    this.toS = this.fromS + spanS;
    this.#interim ??= setTimeout(() => this.#draw(), INTERIM_MS);
    this.#catchUp();
  }

  showAll() {
    this.show(0, this.endS);
  }

  zoom(factor, aboutS = this.#focusS()) {
    const spanS = this.toS - this.fromS;
    const allowed = Math.max(factor, MIN_SAMPLES_IN_VIEW / this.rateHz / spanS);
    this.show(aboutS - (aboutS - this.fromS) * allowed, aboutS + (this.toS - aboutS) * allowed);
  }

  pan(share) {
    const stepS = share * (this.toS - this.fromS);
    this.show(this.fromS + stepS, this.toS + stepS);
  }

  select(span) {
    const within = timeS => Math.max(0, Math.min(this.endS, timeS));
    this.selection = span && { name: span.name, startS: within(span.startS), endS: within(span.endS) };
    this.#drawSelection();
    this.dispatchEvent(new Event("select"));
  }

  // Selects a span, and shows it with a little on each side.
  goTo(span) {
    const marginS = span.endS > span.startS ? 0.15 * (span.endS - span.startS) : 2;
    this.select(span);
    this.show(span.startS - marginS, span.endS + marginS);
  }

  toBout(direction) {
    const isAll = this.toS - this.fromS >= this.endS && !this.selection;
    const hereS = isAll ? -direction * Infinity : this.#focusS();
    const bout = direction > 0 ? this.#bouts.find(each => each.startS > hereS) : this.#bouts.findLast(each => each.endS < hereS);
    if (bout) {
      this.goTo(bout);
    }
  }

  boutAt(timeS) {
    return this.#bouts.find(bout => bout.startS - this.#reachS <= timeS && timeS <= bout.endS + this.#reachS);
  }

  contactNear(timeS) {
    const away = contactS => Math.abs(contactS - timeS);
    return this.#data?.marks.flatMap(mark => mark.timesS).filter(each => away(each) <= this.#reachS).sort((a, b) => away(a) - away(b))[0];
  }

  // A longer time between two samples breaks the line.
  get #gapS() {
    return Math.max(0.25, 3 / this.rateHz);
  }

  get #reachS() {
    return REACH_PX * (this.toS - this.fromS) / this.width;
  }

  // The middle of the selection if that is in view, or else of the view.
  #focusS() {
    const middleS = this.selection && (this.selection.startS + this.selection.endS) / 2;
    return this.selection && middleS >= this.fromS && middleS <= this.toS ? middleS : (this.fromS + this.toS) / 2;
  }

  async #fetch(fromS, toS) {
    const pixels = Math.round(this.width);
    const data = await this.study.api.get("/view", { key: this.key, fromS, toS, pixels });
    data.trace.pixelS = (toS - fromS) / pixels;
    return { ...data, fromS };
  }

  // One request at a time, always for the latest view. If it is slow, the last answer is drawn meanwhile, stretched to fit.
  async #catchUp() {
    this.#isBehind = true;
    if (this.#isFetching) {
      return;
    }
    this.element.ariaBusy = this.#isFetching = true;
    try {
      while (this.#isBehind) {
        this.#isBehind = false;
        this.#data = await this.#fetch(this.fromS, this.toS);
        this.#draw();
      }
    } finally {
      this.element.ariaBusy = this.#isFetching = false;
    }
  }

  #drawAll() {
    fill(this.#layers.whole, drawOverview(frame(0, this.endS, this.width), this.#whole, this.#gapS));
    this.show(this.fromS, this.toS);
  }

  #draw() {
    clearTimeout(this.#interim);
    this.#interim = null;
    const data = this.#data ?? this.#whole;
    if (!data) {
      return;
    }
    const [view, all] = [frame(this.fromS, this.toS, this.width), frame(0, this.endS, this.width)];
    const gapS = this.#gapS;
    const hasPoints = data.fromS === this.fromS || data.trace.timesS.some(view.holds);
    fill(this.#layers.signal,
      drawSignal(view, hasPoints ? data : this.#whole, { sensor: this.#sensor, clock: this.clock, spans: this.#spans, gapS }));
    const marginS = Math.max(0, 4 * this.endS / this.width - (this.toS - this.fromS)) / 2;
    fill(this.#layers.window, all.box(marginS > 0 ? "red" : "blue pale", this.fromS - marginS, this.toS + marginS, 0, OVERVIEW_HEIGHT));
    const hasGap = data.trace.timesS.some((_, i) => followsGap(data.trace, i, gapS));
    fill(this.#keys,
      [...data.bands, ...data.marks].map(({ name, ink, shape = "" }) => html("li", {}, html("i", { class: `${shape} ${ink}` }), name)),
      hasGap && html("li", {}, "Where the line breaks, the device stored no samples. Some do that while they lie still."));
    this.#readout.value = `${duration(this.toS - this.fromS)} in view`;
    this.#drawSelection();
  }

  #drawSelection() {
    fill(this.#layers.selection, this.selection && drawSelection(frame(this.fromS, this.toS, this.width), this.selection));
  }
}
