"""Writes the files that runs.txt reads. Every signal is simulated: cut from the demo's, or made up here."""

import csv
import gzip
import random
import shutil
from datetime import datetime, timedelta
from pathlib import Path

Row = dict[str, str]
RATE_HZ = 50
WALK_S = 20
MIDNIGHT = datetime(2024, 3, 5)


def write_inputs(demo: Path, folder: Path) -> None:
    study = write_study(demo, folder)
    write_table(folder / "manifest.csv", study)
    write_table(folder / "small-manifest.csv", study[:1])
    write_table(folder / "folder/tug.csv.gz", read_table(demo / "sim16-visit-back.csv")[:200])
    write_every_column(folder)
    write_table(folder / "words.csv", word_rows())
    write_groups(folder)
    write_review(folder, study)
    (folder / "short-days.json").write_text('{ "valid_days": { "preset": "any", "min_wear_h": 0.002 } }\n')
    (folder / "unknown-setting.json").write_text('{ "no_such_setting": 1 }\n')


def write_study(demo: Path, folder: Path) -> list[Row]:
    simulated = {row["file"].removesuffix(".csv"): row for row in read_table(demo / "manifest.csv")}

    def add(name: str, source: str, end_s: float = WALK_S, start: datetime | None = None, skip_s: float = 0, **cells: str) -> Row:
        samples = [row for row in read_samples(demo / f"{source}.csv") if 0 <= float(row["time_s"]) - skip_s < end_s]
        write_table(folder / f"{name}.csv.gz", [shortened(row, start) for row in samples])
        events = [row for row in read_table(demo / f"{source}.ref.csv") if float(row["start_s"]) < end_s and not skip_s]
        if name == "tug":
            # A test's analysis does not look for postures.
            events = [row for row in events if row["kind"] not in ("sitting", "sedentary", "standing")]
        whole = [row for row in events if float(row["end_s"] or 0) < end_s]
        cut = [row | {"end_s": str(end_s), "value": ""} for row in events if row not in whole and row["kind"] == "walking"]
        if events:
            write_table(folder / f"references/{name}.ref.csv", whole + cut)
        reference = {"reference": f"references/{name}.ref.csv" if events else "", "reference_offset_s": "0.02"}
        return simulated[source] | {"file": f"{name}.csv.gz", "recording": name, "subject": name, "visit": "1"} | reference | cells

    rows = [add(f"walk{n}", f"sim{n:02}-walk") for n in (1, 2, 3, 4, 13, 14, 15, 16)]
    # These span midnight, so that each has two days.
    rows += [add(f"home{n}", f"sim{n + 4:02}-walk", 25, MIDNIGHT - timedelta(seconds=9 + 2 * n), test="") for n in (1, 2, 3)]
    rows.append(add("published", "sim09-walk", end_s=60, method="published"))
    alone: Row = {"marks": "", "together": "", "shared_clock": ""}
    rows.append(add("tug", "sim16-visit-back", end_s=26, test="tug", **alone))
    for eyes, skip_s in (("open", 235), ("closed", 270)):
        rows.append(add(f"eyes-{eyes}", "sim16-visit-back", skip_s=skip_s, test="romberg", condition=f"eyes {eyes}", subject="romberg", **alone))
    pair: Row = {"marks": "", "together": "pair", "subject": "pair", "test": "10mwt"}
    rows += [add(side, f"sim16-visit-{side}", end_s=23, skip_s=57, **pair) for side in ("left", "right")]
    (folder / "broken.csv").write_text("time_s,acc_x\n")
    shutil.copy(folder / "references/walk1.ref.csv", folder / "references/broken.ref.csv")
    return [*rows, {"file": "broken.csv", "recording": "broken", "subject": "broken", "site": "thigh", "side": "left"}]


def read_samples(path: Path) -> list[Row]:
    """With the times in seconds, also where the file has a clock."""
    rows = read_table(path)
    if "time" not in rows[0]:
        return rows
    times = [datetime.fromisoformat(row.pop("time")) for row in rows]
    return [{"time_s": f"{(time - times[0]).total_seconds():.3f}"} | row for time, row in zip(times, rows)]


def write_review(folder: Path, study: list[Row]) -> None:
    """A marks sheet, a diary of states, a table of corrections, and a table of two visits."""
    write_table(folder / "marks.csv", [{"test": "tug", "start": "0", "end": "26", "condition": "usual", "distance_m": ""}])
    write_table(folder / "states.csv", [{"state": "on", "start": "0", "end": "12"}, {"state": "off", "start": "12", "end": "25"}])
    decided = {"reason": "a test", "by": "AB", "at": "2024-03-06"}
    write_table(folder / "corrections.csv", [{"recording": study[0]["recording"], "action": "reject", "start_s": "8", "end_s": "12"} | decided])
    chance = random.Random(3)
    write_table(folder / "visits.csv", [
        {"subject": f"p{n}", "arm": "ab"[n % 2], "visit": f"V{visit}", "speed": f"{1 + n / 50 - visit * (n % 2) / 20 + chance.gauss(0, 0.03):.3f}"}
        for n in range(16) for visit in (1, 2)
    ])


def shortened(sample: Row, start: datetime | None) -> Row:
    """Fewer digits keep the stored study small."""
    values = {name: f"{float(text):.{3 if name.startswith('acc') else 1}f}" for name, text in sample.items() if name != "time_s"}
    if start is None:
        return {"time_s": sample["time_s"]} | values
    return {"time": (start + timedelta(seconds=float(sample["time_s"]))).isoformat(" ", "milliseconds")} | values


def write_every_column(folder: Path) -> None:
    faces = [[sign * (axis == up) for axis in range(3)] for up in range(3) for sign in (1, -1)]
    write_table(folder / "six-faces.csv.gz", lying_still(faces))
    write_table(folder / "on-table.csv.gz", lying_still(faces[:1]))
    write_table(folder / "diary.csv", [{"worn_from": "2024-03-04 08:00", "worn_to": "2024-03-05 20:00"}])
    cells = (
        "file=home1.csv.gz recording=named subject=s1 visit=1 site=ankle side=left test=2mwt method=goubault2024 height_m=1.7 "
        "sensor_height_m=0.1 leg_length_m=0.9 up_axis=x forward_axis=y distance_m=20 condition=fast from_s=1 to_s=24 rate_hz=50 "
        "units=g,deg/s time_zone=Europe/London device_time_zone=UTC date_order=mdy sensor=a trial=b calibration=six-faces.csv.gz "
        "table_recording=on-table.csv.gz wear=diary.csv fitbit_times=local"
    )
    write_table(folder / "every-column.csv", [dict(cell.split("=") for cell in cells.split())])


def lying_still(faces_g: list[list[int]]) -> list[Row]:
    noise = random.Random(1)
    samples = [face for face in faces_g for _ in range(12 * RATE_HZ)]
    return [
        {"time_s": f"{index / RATE_HZ:.2f}"}
        | {f"acc_{axis}": f"{g + noise.choice((0, 0.001)):.3f}" for axis, g in zip("xyz", face)}
        | {f"gyr_{axis}": noise.choice(("0", "0.1")) for axis in "xyz"}
        for index, face in enumerate(samples)
    ]


def word_rows() -> list[Row]:
    rows: list[Row] = []
    for heading, words in read_lines("words.txt"):
        column, *others = heading.split()
        for word in words.split():
            cells = {"site": "thigh"} | dict(cell.split("=") for cell in others) | {column: word}
            rows.append({"file": "walk1.csv.gz", "recording": f"row{len(rows)}", "of_column": column, "as_typed": word} | cells)
    return rows


def write_groups(folder: Path) -> None:
    chance = random.Random(2)
    people = [
        {"person": f"p{n}", "group": "abc"[n % 3], "sex": "fm"[n % 2], "aid": chance.choice(("yes", "no"))}
        | {"speed": f"{chance.gauss(1.2 - 0.1 * (n % 3), 0.1):.3f}", "falls": f"{chance.expovariate(1) ** 3:.3f}"}
        for n in range(24)
    ]
    write_table(folder / "table.csv", people)
    write_table(folder / "scores.csv", [{"person": f"p{n}", "score": f"{chance.gauss(30, 9) if n else 999:.0f}"} for n in range(24)])


def read_lines(name: str) -> list[list[str]]:
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line.split(" | ") for line in lines if line and not line.startswith("#")]


def read_table(path: Path) -> list[Row]:
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def write_table(path: Path, rows: list[Row]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with (gzip.open if path.suffix == ".gz" else open)(path, "wt", encoding="utf-8", newline="") as file:
        table = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)), lineterminator="\n")
        table.writeheader()
        table.writerows(rows)
