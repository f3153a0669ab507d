// Turns seconds from the first sample into the time on the wall where the device was worn.

const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
const STEPS_S = [
  0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30, MINUTE, 2 * MINUTE, 5 * MINUTE, 10 * MINUTE, 30 * MINUTE,
  HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY, 7 * DAY, 14 * DAY, 28 * DAY, 112 * DAY,
];
const DATE = new Intl.DateTimeFormat("en-GB", { weekday: "short", day: "numeric", month: "short", timeZone: "UTC" });

export function duration(seconds) {
  const [size, unit] = [[2 * DAY, "days"], [2 * HOUR, "h"], [2 * MINUTE, "min"]].find(([least]) => seconds >= least) ?? [2, "s"];
  return `${(seconds / (size / 2)).toFixed(seconds < 10 ? 2 : 1)} ${unit}`;
}

export class Clock {
  // Each change is a time in seconds with the wall clock's reading then, in ms. There are none for a file without a clock.
  constructor(changes, endS) {
    this.isKnown = changes.length > 0;
    this.isInSeconds = !this.isKnown && endS < HOUR;
    this.periods = (this.isKnown ? changes : [[0, 0]]).map(([startS, wallMs], index) =>
      ({ startS, endS: changes[index + 1]?.[0] ?? Infinity, offsetS: wallMs / 1000 - startS }));
  }

  #wallS(timeS) {
    return timeS + (this.periods.findLast(period => period.startS <= timeS) ?? this.periods[0]).offsetS;
  }

  date(timeS) {
    const wallS = this.#wallS(timeS) + 0.0005;
    return this.isKnown ? DATE.format(1000 * wallS) : `Day ${Math.floor(wallS / DAY) + 1}`;
  }

  // With as many digits as tell apart two times that are one step apart.
  time(timeS, stepS = 1) {
    const decimals = Math.max(0, Math.min(3, Math.ceil(-Math.log10(stepS) - 1e-9)));
    const length = stepS >= MINUTE ? 5 : decimals > 0 ? 9 + decimals : 8;
    return this.isInSeconds ? timeS.toFixed(decimals) : new Date(Math.round(1000 * this.#wallS(timeS))).toISOString().substr(11, length);
  }

  moment(timeS, stepS = 1) {
    return this.isInSeconds ? `${this.time(timeS, stepS / 10)} s` : `${this.date(timeS)}, ${this.time(timeS, stepS)}`;
  }

  axisTitle(fromS, toS) {
    const days = [...new Set([this.date(fromS), this.date(toS)])].join(" to ");
    return this.isInSeconds ? "Seconds from the first sample" : `${days}, ${this.isKnown ? "local time" : "counted from the first sample"}`;
  }

  // Round times on the wall clock, with their labels. Midnight has its date.
  ticks(fromS, toS, most) {
    const stepS = STEPS_S.find(step => (toS - fromS) / step <= most) ?? STEPS_S.at(-1);
    const ticks = [];
    for (const { startS, endS, offsetS } of this.periods) {
      for (let i = Math.ceil((Math.max(fromS, startS) + offsetS) / stepS); i * stepS - offsetS <= Math.min(toS, endS - 0.01); i++) {
        const timeS = i * stepS - offsetS;
        const isMidnight = stepS >= MINUTE && !this.isInSeconds && (i * stepS) % DAY === 0;
        ticks.push({ timeS, label: isMidnight ? this.date(timeS) : this.time(timeS, this.isInSeconds ? Math.min(1, stepS) : stepS) });
      }
    }
    return ticks;
  }
}
