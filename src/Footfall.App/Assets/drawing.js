// Draws one view of the signal, with the classes of the report pages' charts.
import { svg } from "./dom.js";

const [LABELS_HEIGHT, ROW_HEIGHT, LANE_HEIGHT] = [18, 11, 88];
const MARKS_TOP = LABELS_HEIGHT + 2 * ROW_HEIGHT + 2;
const LANES_TOP = MARKS_TOP + 18;
const BOTTOM = LANES_TOP + 3 * LANE_HEIGHT;
export const HEIGHT = BOTTOM + 42;
export const OVERVIEW_HEIGHT = 36;

// A floor under the range keeps a sensor's noise from looking like movement.
const SENSORS = { acc: { first: 0, unit: "g", leastRange: 0.05 }, gyro: { first: 3, unit: "deg/s", leastRange: 5 } };

const line = (kind, x1, y1, x2, y2) => svg("line", { class: kind, x1, y1, x2, y2 });
const text = (x, y, anchor, words, kind) => svg("text", { class: kind, x, y, "text-anchor": anchor }, words);

// Maps a view of so many pixels to the picture.
export function frame(fromS, toS, width) {
  const x = timeS => width * (timeS - fromS) / (toS - fromS);
  const extent = (startS, endS) => {
    const [left, right] = [Math.max(0, x(startS)), Math.min(width, x(endS))];
    return right >= left && { x: left, width: Math.max(1, right - left) };
  };
  const box = (kind, startS, endS, y, height) =>
    extent(startS, endS) && svg("rect", { class: "fill " + kind, ...extent(startS, endS), y, height });
  return { fromS, toS, width, x, extent, box, holds: timeS => timeS >= fromS && timeS <= toS };
}

function* valueTicks(low, high) {
  const least = (high - low) / 5;
  const step = [1, 2, 5, 10].map(multiple => multiple * 10 ** Math.floor(Math.log10(least))).find(round => round >= least);
  for (let i = Math.ceil(low / step); i * step <= high; i++) {
    yield [i * step, (i * step).toFixed(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))];
  }
}

export const followsGap = (trace, i, gapS) => trace.timesS[i] - trace.timesS[i - 1] > Math.max(gapS, 2.5 * trace.pixelS);

// The line is broken where the file has no samples.
function tracePath(view, trace, channel, y, gapS) {
  return trace.timesS.map((timeS, i) => {
    const [x, low, high] = [view.x(timeS).toFixed(1), y(trace.low[channel][i]).toFixed(1), y(trace.high[channel][i]).toFixed(1)];
    const ends = trace.low[channel][i] < trace.low[channel][i - 1] ? [high, low] : [low, high];
    return `${i === 0 || followsGap(trace, i, gapS) ? "M" : "L"}${x},${ends[0]}${low === high ? "" : "V" + ends[1]}`;
  }).join("");
}

function rangeOf(view, trace, channel, leastRange) {
  const inView = values => values.filter((_, i) => view.holds(trace.timesS[i]));
  const [low, high] = [Math.min(...inView(trace.low[channel])), Math.max(...inView(trace.high[channel]))];
  const margin = Math.max(0, leastRange - (high - low)) / 2;
  return high >= low ? [low - margin, high + margin] : null;
}

// Cuts off what lies beyond the sides of the view.
const clipped = (view, height, ...marks) => svg("svg", { class: "clipped", width: view.width, height }, marks);

function* lane(view, trace, sensor, axis, gapS) {
  const [top, channel] = [LANES_TOP + axis * LANE_HEIGHT, sensor.first + axis];
  const [low, high] = rangeOf(view, trace, channel, sensor.leastRange) ?? [];
  yield text(-40, top + 8, "start", `${"xyz"[axis]} (${sensor.unit})`, "label");
  if (low === undefined) {
    return yield axis === 1 && text("50%", top + LANE_HEIGHT / 2, "middle", "The file holds no samples here");
  }
  const y = value => top + 20 + (LANE_HEIGHT - 28) * (high - value) / (high - low);
  for (const [value, label] of valueTicks(low, high)) {
    yield [line("rule", 0, y(value), view.width, y(value)), text(-8, y(value) + 4, "end", label)];
  }
  const samples = trace.isSamples ? [...trace.timesS.keys()].filter(i => view.holds(trace.timesS[i])) : [];
  const dot = i => svg("circle", { class: "dot text", cx: view.x(trace.timesS[i]), cy: y(trace.low[channel][i]), r: 2 });
  const path = svg("path", { class: "line thin text", d: tracePath(view, trace, channel, y, gapS) });
  yield clipped(view, BOTTOM, path, 7 * samples.length < view.width && samples.map(dot));
}

function* contacts(view, marks) {
  const shown = marks.flatMap(({ ink, shape, timesS }) => timesS.filter(view.holds).map(timeS => ({ ink, shape, x: view.x(timeS) })));
  // Lines through the signal would hide it once they crowd.
  const isRoomy = 14 * shown.length < view.width;
  for (const { ink, shape, x } of shown) {
    const isLifting = shape === "lifting";
    yield line(`line contact ${isRoomy ? "" : "thin"} ${ink}`, x, MARKS_TOP + (isLifting ? 7 : 0), x, MARKS_TOP + 14);
    for (let top = LANES_TOP; isRoomy && top < BOTTOM; top += LANE_HEIGHT) {
      yield line(`line ${isLifting ? "dashed" : "thin"} ${ink}`, x, top + 15, x, top + LANE_HEIGHT - 4);
    }
  }
}

// Tests, doubts and corrections: a named bracket above the signal, and a tint behind it if they have an ink.
function* notes(view, spans) {
  let freeFrom = 0;
  for (const { name, ink, startS, endS } of spans.filter(span => span.endS >= view.fromS && span.startS <= view.toS)) {
    const [left, right] = [Math.max(0, view.x(startS)), Math.min(view.width, view.x(endS))];
    const halfWidth = 3.2 * name.length;
    const middle = Math.max(halfWidth, Math.min(view.width - halfWidth, (left + right) / 2));
    yield [ink && view.box(ink + " tint", startS, endS, LABELS_HEIGHT - 3, BOTTOM - LABELS_HEIGHT + 3), line("axis", left, 15, right, 15)];
    yield [startS, endS].filter(view.holds).map(timeS => line("axis", view.x(timeS), 11, view.x(timeS), 18));
    if (middle - halfWidth >= freeFrom && (right - left > halfWidth || view.toS - view.fromS < 60)) {
      yield text(middle, 9, "middle", name, "label");
      freeFrom = middle + halfWidth + 8;
    }
  }
}

function* timeAxis(view, clock) {
  yield line("axis", 0, BOTTOM, view.width, BOTTOM);
  for (const { timeS, label } of clock.ticks(view.fromS, view.toS, Math.max(2, view.width / 95))) {
    yield [line("axis", view.x(timeS), BOTTOM, view.x(timeS), BOTTOM + 4), text(view.x(timeS), BOTTOM + 18, "middle", label)];
  }
  yield text("50%", BOTTOM + 36, "middle", clock.axisTitle(view.fromS, view.toS));
}

// Walking is listed first and drawn last, so that it still shows when a pixel holds several activities.
// A week has thousands of spans, so each kind is one path.
const bandBoxes = (view, bands, top, height) => bands.toReversed().map(({ ink, row, spans }) => {
  const boxes = spans.map(([startS, endS]) => view.extent(startS, endS)).filter(Boolean)
    .map(({ x, width }) => `M${x.toFixed(1)},${top + ROW_HEIGHT * row}h${width.toFixed(1)}v${height}H${x.toFixed(1)}z`);
  return svg("path", { class: "fill " + ink, d: boxes.join("") });
});

export const drawSignal = (view, { trace, bands, marks }, { sensor, clock, spans, gapS }) => [
  ...notes(view, spans),
  bandBoxes(view, bands, LABELS_HEIGHT + 2, ROW_HEIGHT - 2),
  ...contacts(view, marks),
  [0, 1, 2].map(axis => [...lane(view, trace, SENSORS[sensor], axis, gapS)]),
  ...timeAxis(view, clock),
];

export const drawSelection = (view, { startS, endS }) => [
  endS > startS && view.box("blue tint", startS, endS, LABELS_HEIGHT, BOTTOM - LABELS_HEIGHT),
  [startS, endS].filter(view.holds).map(timeS => line("line blue", view.x(timeS), LABELS_HEIGHT, view.x(timeS), BOTTOM)),
];

export function drawOverview(view, { trace, bands }, gapS) {
  const [low, high] = rangeOf(view, trace, 0, SENSORS.acc.leastRange) ?? [0, 1];
  const y = value => 8 + (OVERVIEW_HEIGHT - 10) * (high - value) / (high - low);
  return [
    text(-40, OVERVIEW_HEIGHT / 2 + 4, "start", "All"),
    bandBoxes(view, bands.filter(band => band.row === 0), 0, 5),
    clipped(view, OVERVIEW_HEIGHT, svg("path", { class: "line thin grey", d: tracePath(view, trace, 0, y, gapS) })),
  ];
}

export const isInBands = offsetY => offsetY < MARKS_TOP;
