// The viewer's mouse and fingers, as on the report pages: a drag zooms to a part, and here also selects it.
import { isInBands } from "./drawing.js";

const [CLICK_PX, EDGE_PX] = [4, 7];

export function listenForGestures(viewer) {
  const { plot, overview } = viewer;
  const shareAt = event => (event.clientX - plot.getBoundingClientRect().left) / viewer.width;
  const timeAt = event => viewer.fromS + shareAt(event) * (viewer.toS - viewer.fromS);
  const isNear = (event, timeS) => Math.abs(timeAt(event) - timeS) < EDGE_PX * (viewer.toS - viewer.fromS) / viewer.width;
  let drag = null;

  // The other end of the selection, if the pointer is on one of its ends.
  function oppositeEnd(event) {
    const { startS, endS } = viewer.selection ?? {};
    return !(endS > startS) ? null : isNear(event, endS) ? startS : isNear(event, startS) ? endS : null;
  }

  function click(event) {
    const bout = isInBands(event.clientY - plot.getBoundingClientRect().top) && viewer.boutAt(timeAt(event));
    const timeS = viewer.contactNear(timeAt(event)) ?? timeAt(event);
    viewer.select(bout || { startS: timeS, endS: timeS });
  }

  plot.addEventListener("pointerdown", event => {
    if (event.button === 0 && event.isPrimary) {
      plot.setPointerCapture(event.pointerId);
      const kind = event.shiftKey || event.pointerType === "touch" ? "pan" : oppositeEnd(event) === null ? "select" : "resize";
      drag = { kind, anchorS: oppositeEnd(event) ?? timeAt(event), firstX: event.clientX, share: shareAt(event), hasMoved: false };
    }
  });
  plot.addEventListener("pointermove", event => {
    plot.classList.toggle("on-edge", drag ? drag.kind === "resize" : oppositeEnd(event) !== null);
    if (!drag || !event.isPrimary || !(drag.hasMoved ||= Math.abs(event.clientX - drag.firstX) > CLICK_PX)) {
      return;
    }
    if (drag.kind === "pan") {
      viewer.pan(drag.share - shareAt(event));
      drag.share = shareAt(event);
    } else {
      viewer.select({ startS: Math.min(drag.anchorS, timeAt(event)), endS: Math.max(drag.anchorS, timeAt(event)) });
    }
  });
  plot.addEventListener("pointerup", event => {
    if (drag && !drag.hasMoved) {
      click(event);
    } else if (drag?.kind === "select") {
      viewer.goTo(viewer.selection);
    }
    drag = null;
  });
  plot.addEventListener("pointercancel", () => drag = null);
  plot.addEventListener("dblclick", () => viewer.showAll());

  // The wheel scrolls the page until the signal has been clicked.
  plot.addEventListener("wheel", event => {
    if (event.ctrlKey || document.activeElement === plot.parentElement) {
      event.preventDefault();
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        viewer.pan(event.deltaX / viewer.width);
      } else {
        viewer.zoom(1.5 ** Math.max(-1, Math.min(1, event.deltaMode === 0 ? event.deltaY / 50 : event.deltaY)), timeAt(event));
      }
    }
  }, { passive: false });

  for (const name of ["pointerdown", "pointermove"]) {
    overview.addEventListener(name, event => {
      if (event.buttons === 1) {
        overview.setPointerCapture(event.pointerId);
        viewer.pan((shareAt(event) * viewer.endS - (viewer.fromS + viewer.toS) / 2) / (viewer.toS - viewer.fromS));
      }
    });
  }
}
