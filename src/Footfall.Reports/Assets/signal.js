"use strict";

// The zoomable signal. It draws with the classes of charts.css, so it follows the colour scheme, prints and saves like any figure.
document.querySelectorAll(".signal").forEach((holder, number) => {
  const [plot, overview] = holder.querySelectorAll(".plot > svg");
  const picker = holder.querySelector("select");
  const excerpts = JSON.parse(holder.querySelector("script").textContent);
  const phases = [...holder.querySelectorAll(".phases li")];
  const reasons = [...holder.querySelectorAll(".reasons li")];
  const AXES = holder.dataset.axes.split(",");
  const [LANE, OVERVIEW, MIN_SPAN_S, MIN_SHADE_PCT, MAX_REASONS] = [96, 36, 0.5, 0.3, 3];
  const BANDS_TOP = phases.length > 0 ? 26 : 0;
  const LANES_TOP = BANDS_TOP + 44;
  const BOTTOM = LANES_TOP + 3 * LANE;
  plot.setAttribute("height", BOTTOM + 42);
  let excerpt, axes, from, to;

  const across = (timeS, start = from, end = to) => 100 * (Math.min(end, Math.max(start, timeS)) - start) / (end - start);
  const percent = value => value.toFixed(3) + "%";
  const line = (kind, x1, y1, x2, y2) => svgElement("line", { class: kind, x1: percent(x1), y1, x2: percent(x2), y2 });
  const box = (kind, x1, x2, y, height) =>
    svgElement("rect", { class: "fill " + kind, x: percent(x1), width: percent(x2 - x1), y, height });
  const text = (x, y, anchor, words, kind = "") => svgElement("text", { class: kind, x, y, "text-anchor": anchor }, words);
  const roundStep = least => [1, 2, 5, 10].map(m => m * 10 ** Math.floor(Math.log10(least))).find(step => step >= least);

  function* ticks(low, high, most) {
    const step = roundStep((high - low) / most);
    for (let i = Math.ceil(low / step); i * step <= high; i++) {
      yield [i * step, (i * step).toFixed(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))];
    }
  }

  function decode(base64) {
    const bytes = new DataView(Uint8Array.from(atob(base64), letter => letter.charCodeAt(0)).buffer);
    return Float32Array.from({ length: bytes.byteLength / 2 }, (_, i) => bytes.getInt16(2 * i, true) / 1000);
  }

  // The lowest and highest sample of each pixel's width, in their order, so that no peak is lost however far out the view is.
  function thinned(values, start, end) {
    const indexAt = timeS => Math.min(values.length - 1, Math.max(0, (timeS - excerpt.startS) * excerpt.rateHz));
    const [first, last] = [Math.ceil(indexAt(start)), Math.floor(indexAt(end))];
    const perPixel = Math.ceil((last - first + 1) / Math.max(600, plot.clientWidth));
    const kept = [];
    for (let i = first; i <= last; i += perPixel) {
      let [lowest, highest] = [i, i];
      for (let j = i + 1; j < i + perPixel && j <= last; j++) {
        lowest = values[j] < values[lowest] ? j : lowest;
        highest = values[j] > values[highest] ? j : highest;
      }
      kept.push(...new Set([Math.min(lowest, highest), Math.max(lowest, highest)]));
    }
    const points = kept.map(i => [across(excerpt.startS + i / excerpt.rateHz, start, end), values[i]]);
    const [low, high] = [Math.min(...points.map(point => point[1])), Math.max(...points.map(point => point[1]))];
    // A floor under the range keeps a sensor's noise from looking like movement.
    const margin = Math.max(0, 0.05 - (high - low)) / 2;
    return { points, low: low - margin, high: high + margin };
  }

  function trace(kind, points, down, height) {
    const stretched = svgElement("svg", { viewBox: `0 0 100 ${height}`, preserveAspectRatio: "none" });
    const d = points.map(([x, value], i) => `${i ? " " : "M"}${x.toFixed(3)},${down(value).toFixed(1)}`).join("");
    stretched.append(svgElement("path", { class: "line thin " + kind, d }));
    return stretched;
  }

  function* lane(values, index) {
    const top = LANES_TOP + index * LANE;
    const { points, low, high } = thinned(values, from, to);
    const down = value => top + 20 + (LANE - 28) * (high - value) / (high - low);
    for (const [value, label] of ticks(low, high, 5)) {
      yield line("rule", 0, down(value), 100, down(value));
      yield text(-8, down(value) + 4, "end", label);
    }
    yield trace("text", points, down, plot.getAttribute("height"));
    yield text(-40, top + 8, "start", `${AXES[index]} (g)`, "label");
  }

  function* phaseLabels() {
    for (const phase of phases) {
      const [left, right] = [across(phase.dataset.from), across(phase.dataset.to)];
      if (right > left) {
        yield line("axis", left, 18, right, 18);
        yield* [left, right].filter(x => x > 0 && x < 100).map(x => line("axis", x, 12, x, 22));
      }
      const name = [phase.textContent, phase.textContent.split(" ")[0]]
        .find(words => 6 * words.length < (right - left) * plot.clientWidth / 100);
      if (name) {
        yield text(percent((left + right) / 2), 12, "middle", name, "label");
      }
    }
  }

  function* events() {
    const inView = spans => spans.filter(([start, end]) => end > from && start < to).map(span => span.map(timeS => across(timeS)));
    for (const { ink, spans } of excerpt.shadings) {
      for (const [left, right] of inView(spans)) {
        const widened = Math.max(right, left + MIN_SHADE_PCT);
        yield box(`${ink} shade`, left, widened, LANES_TOP - 4, BOTTOM - LANES_TOP + 4);
        yield box(ink, left, widened, BOTTOM - 4, 4);
      }
    }
    for (const { ink, row, spans } of excerpt.bands) {
      yield* inView(spans).map(([left, right]) => box(ink, left, right, BANDS_TOP + 9 * row, 7));
    }
    const shown = excerpt.marks.map(mark => ({ ...mark, timesS: mark.timesS.filter(timeS => timeS >= from && timeS <= to) }));
    // Lines through the signal would hide it once they crowd.
    const isRoomy = shown.reduce((count, mark) => count + mark.timesS.length, 0) * 14 < plot.clientWidth;
    for (const { ink, shape, timesS } of shown) {
      const isLifting = shape === "lifting";
      for (const x of timesS.map(timeS => across(timeS))) {
        yield line(`line ${isRoomy ? "" : "thin"} ${ink}`, x, BANDS_TOP + (isLifting ? 29 : 22), x, BANDS_TOP + 36);
        for (let top = LANES_TOP; isRoomy && top < BOTTOM; top += LANE) {
          yield line(`line ${isLifting ? "dashed" : "thin"} ${ink}`, x, top + 15, x, top + LANE - 4);
        }
      }
    }
  }

  function* timeAxis() {
    yield line("axis", 0, BOTTOM, 100, BOTTOM);
    for (const [timeS, label] of ticks(from, to, Math.max(3, plot.clientWidth / 80))) {
      yield line("axis", across(timeS), BOTTOM, across(timeS), BOTTOM + 4);
      yield text(percent(across(timeS)), BOTTOM + 18, "middle", label);
    }
    yield text("50%", BOTTOM + 36, "middle", picker.selectedOptions[0].dataset.axis);
  }

  function caption() {
    const inView = reasons.filter(({ dataset }) => dataset.to - excerpt.zeroS > from && dataset.from - excerpt.zeroS < to);
    const sentences = [...new Set(inView.map(reason => reason.textContent))];
    const rest = sentences.length > MAX_REASONS ? "Zoom in for the other reasons." : "";
    return [picker.selectedOptions[0].dataset.caption, ...sentences.slice(0, MAX_REASONS), rest].join(" ").trim();
  }

  function show(start, end) {
    const spanS = Math.min(excerpt.endS - excerpt.startS, Math.max(MIN_SPAN_S, end - start));
    from = Math.max(excerpt.startS, Math.min(excerpt.endS - spanS, (start + end - spanS) / 2));
    to = from + spanS;
    plot.replaceChildren(...phaseLabels(), ...events(), ...axes.flatMap((values, index) => [...lane(values, index)]), ...timeAxis());
    const [left, right] = [from, to].map(timeS => across(timeS, excerpt.startS, excerpt.endS));
    overview.lastChild.replaceWith(box("blue pale", left, right, 0, OVERVIEW));
    holder.querySelector("output").value = `${from.toFixed(1)} to ${to.toFixed(1)} s`;
    holder.querySelector(".caption").textContent = caption();
  }

  function choose() {
    excerpt = excerpts[picker.selectedIndex];
    axes = excerpt.milliG.map(decode);
    const { points, low, high } = thinned(axes[0], excerpt.startS, excerpt.endS);
    const whole = trace("grey", points, value => 3 + (OVERVIEW - 6) * (high - value) / (high - low), OVERVIEW);
    const underlines = excerpt.shadings.flatMap(({ ink, spans }) => spans.map(span => {
      const [left, right] = span.map(timeS => across(timeS, excerpt.startS, excerpt.endS));
      return box(ink, left, Math.max(right, left + MIN_SHADE_PCT), OVERVIEW - 4, 4);
    }));
    overview.replaceChildren(text(-40, OVERVIEW / 2 + 4, "start", "All"), whole, ...underlines, svgElement("rect", {}));
    const present = new Set([...excerpt.bands, ...excerpt.shadings, ...excerpt.marks].map(kind => kind.name));
    holder.querySelectorAll(".keys li").forEach(key => key.hidden = !present.has(key.textContent));
    show(...excerpt.viewS);
  }

  const shareAt = event => (event.clientX - plot.getBoundingClientRect().left) / plot.clientWidth;
  const timeAt = event => from + shareAt(event) * (to - from);
  const zoom = (factor, aboutS = (from + to) / 2) => show(aboutS - (aboutS - from) * factor, aboutS + (to - aboutS) * factor);
  const pan = share => show(from + share * (to - from), to + share * (to - from));
  const actions = {
    in: () => zoom(0.5),
    out: () => zoom(2),
    earlier: () => pan(-0.5),
    later: () => pan(0.5),
    all: () => show(excerpt.startS, excerpt.endS),
  };
  const keys = { "+": "in", "=": "in", "-": "out", ArrowLeft: "earlier", ArrowRight: "later", 0: "all", Home: "all" };

  // A mouse drags out the part to zoom to. One finger, or the mouse with Shift, pans; two fingers pinch.
  const pointers = new Map();
  let selection = null;

  plot.addEventListener("pointerdown", event => {
    if (event.button === 0) {
      plot.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, shareAt(event));
      selection = event.pointerType === "mouse" && !event.shiftKey ? { startS: timeAt(event) } : null;
    }
  });
  plot.addEventListener("pointermove", event => {
    if (!pointers.has(event.pointerId)) {
      return;
    }
    const [before, now] = [pointers.get(event.pointerId), shareAt(event)];
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, now);
    if (selection) {
      selection.spanS = [selection.startS, timeAt(event)].sort((a, b) => a - b);
      selection.shade?.remove();
      selection.shade = plot.appendChild(box("blue pale", ...selection.spanS.map(timeS => across(timeS)), 0, BOTTOM));
    } else if (other === undefined) {
      pan(before - now);
    } else if (Math.abs(now - other) > 0.02) {
      zoom(Math.abs((before - other) / (now - other)), from + other * (to - from));
    }
  });
  for (const name of ["pointerup", "pointercancel"]) {
    plot.addEventListener(name, event => {
      pointers.delete(event.pointerId);
      selection?.shade?.remove();
      if (selection?.spanS && selection.spanS[1] - selection.spanS[0] > 0.01 * (to - from)) {
        show(...selection.spanS);
      }
      selection = null;
    });
  }

  // The wheel scrolls the page until the signal has been clicked.
  plot.addEventListener("wheel", event => {
    if (event.ctrlKey || document.activeElement === plot.parentElement) {
      event.preventDefault();
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        pan(event.deltaX / plot.clientWidth);
      } else {
        zoom(1.25 ** Math.sign(event.deltaY), timeAt(event));
      }
    }
  }, { passive: false });
  plot.parentElement.addEventListener("keydown", event => {
    if (keys[event.key] && !(event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
      actions[keys[event.key]]();
    }
  });
  for (const name of ["pointerdown", "pointermove"]) {
    overview.addEventListener(name, event => {
      if (event.buttons === 1) {
        overview.setPointerCapture(event.pointerId);
        pan((excerpt.startS + shareAt(event) * (excerpt.endS - excerpt.startS) - (from + to) / 2) / (to - from));
      }
    });
  }
  plot.addEventListener("dblclick", actions.all);
  holder.addEventListener("click", event => actions[event.target.dataset.action]?.());
  picker.addEventListener("change", () => {
    remember(`signal${number}`, picker.selectedIndex);
    choose();
  });
  picker.selectedIndex = Math.min(choices[`signal${number}`] ?? 0, excerpts.length - 1);
  choose();
  addEventListener("resize", () => show(from, to));
});
