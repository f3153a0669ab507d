#!/usr/bin/env python3
"""Rewrites the tables at the end of docs/model-card.md and docs/accuracy.md.

    figures.py SHARED RESULTS

SHARED holds the corpus, its scorer and its targets. RESULTS holds the folders that train/rebuild.sh writes.
"""

import csv
import json
import statistics
import sys
from collections.abc import Iterator
from pathlib import Path

MARKER = "<!-- The rest of this page is written by train/figures.py. -->"
DOCS = Path(__file__).resolve().parents[1] / "docs"
COLUMNS = ("New people", "New dataset", "New people, with chorea", "Shipped")
CONFIDENCE_BANDS = ((0, 0.4), (0.4, 0.6), (0.6, 0.8), (0.8, 1))
PAPERS = (
    ("lozano2024", "published", {"thigh", "shank"}),
    ("goubault2024", "published", {"ankle"}),
    ("vangelder2023", "published", {"lower-back"}),
    ("dalton2013", "dalton2013", {"lower-back", "sternum"}),
    ("keren2021", "published", {"wrist"}),
)
WORDS = {
    "walking_f1": "Walking time, F1",
    "ic_f1": "Initial contacts, F1",
    "ic_median_error_ms": "Initial contacts, error in ms",
    "stance_time_mape": "Stance time, error in %",
    "speed_mape": "Speed, error in %",
    "turn_f1": "Turns, F1",
    "false_transitions_per_hour": "False transitions an hour",
    "step_count_mape": "Steps, error in %",
    "false_steps_per_min": "False steps a minute",
}
COMPARED = {
    "lozano2024": ("walking_f1", "ic_f1", "ic_median_error_ms", "stance_time_mape"),
    "goubault2024": ("turn_f1", "false_transitions_per_hour"),
    "vangelder2023": ("walking_f1", "ic_f1", "ic_median_error_ms"),
    "dalton2013": ("ic_f1", "ic_median_error_ms", "speed_mape"),
    "keren2021": ("walking_f1", "step_count_mape", "false_steps_per_min"),
}

if len(sys.argv) != 3:
    sys.exit(__doc__)
shared, root = map(Path, sys.argv[1:])
results = [root / name for name in ("people", "datasets", "chorea", "shipped")]
sys.dont_write_bytecode = True
sys.path.insert(0, str(shared / "tools"))
import score  # noqa: E402


def rows_of(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def table(header: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def meets(value: float | None, target: str) -> bool:
    if value is None:
        return False
    return value >= float(target[2:]) if target.startswith(">=") else value <= float(target[2:])


def measured(folder: Path) -> dict[tuple[str, str], dict[str, float]]:
    """A dataset whose results are not all there has no figures."""
    return {key: found for key, found in score.score(shared / "corpus", folder, set()).items() if found["analysed"] == 1}


def cell(value: float | None, is_good: bool) -> str:
    if value is None:
        return "not run"
    return f"{value:.3g}" if is_good else f"**{value:.3g}**"


def other_misses() -> str:
    """The rows of known misses that tests measure and the scorer does not. They are kept as they stand."""
    section = (DOCS / "accuracy.md").read_text(encoding="utf-8").split("## Known misses")[1].split("\n## ")[0]
    rows = [line for line in section.splitlines(keepends=True) if line.startswith("| `")]
    return "".join(row for row in rows if tuple(cell.strip(" `") for cell in row.split("|")[1:4]) not in by_figure)


def target_tables() -> tuple[str, str]:
    """The targets that are missed on new people or by the shipped networks, and the others."""
    missed, met = [], []
    for row in targets:
        values = [found.get((row["dataset"], row["site"]), {}).get(row["figure"]) for found in figures]
        are_met = [meets(value, row["target"]) for value in values]
        limit = row["target"].replace(">=", "≥ ").replace("<=", "≤ ")
        line = [f"`{row['dataset']}`", row["site"], f"`{row['figure']}`", limit, *map(cell, values, are_met)]
        (met if are_met[0] and are_met[-1] else missed).append(line)
    header = ["Dataset", "Site", "Figure", "Target", *COLUMNS]
    return table(header, missed) + other_misses(), table(header, met)


def bout_errors(folder: Path) -> Iterator[tuple[float, score.Tally]]:
    """For each bout with scored contacts: its confidence, and a tally of its initial contacts."""
    for dataset, recording in score.recordings(shared / "corpus", set()):
        truth = score.Timeline(dataset / f"{recording['recording']}.ref.csv")
        result = folder / f"{dataset.name}.{recording['recording']}"
        if not truth.spans("contacts_scored") or not result.exists():
            continue
        true, found = ([event for event in timeline.of("initial_contact") if recording["side"] in ("", event.side)]
                       for timeline in (truth, score.Timeline(result / "events.csv")))
        for bout in json.loads((result / "summary.json").read_text(encoding="utf-8"))["bouts"]:
            scored = [(max(start, bout["start_s"]), min(end, bout["end_s"])) for start, end in truth.spans("contacts_scored")]
            tally = score.Tally()
            score.score_contacts(tally, "ic", true, found, scored, sides=False)
            if tally.errors["ic_median_error_ms"]:
                yield bout["confidence"], tally


def confidence_table() -> str:
    rows = []
    for title, folder in zip(COLUMNS[:3], results):
        bouts = list(bout_errors(folder))
        for low, high in CONFIDENCE_BANDS:
            if tallies := [tally for confidence, tally in bouts if low < confidence <= high]:
                hits, false, missed = (sum(tally.counts["ic_f1"][key] for tally in tallies) for key in ("hits", "false", "missed"))
                error_ms = statistics.fmean(error for tally in tallies for error in tally.errors["ic_median_error_ms"])
                rows.append([title, f"{low} to {high}", str(len(tallies)), f"{100 * (false + missed) / (hits + missed):.1f}", f"{error_ms:.0f}"])
    return table(["Results", "Confidence", "Bouts", "Missed or false contacts, %", "Mean timing error, ms"], rows)


def paper_section(paper: str, folder: str, sites: set[str]) -> str:
    """Only figures that have a target, since the others' references cannot bear them."""
    published, rows = score.score(shared / "corpus", root / folder, sites), []
    for figure in COMPARED[paper]:
        for row in targets:
            key = row["dataset"], row["site"]
            if row["figure"] == figure and row["site"] in sites:
                theirs = published[key].get(figure)
                if theirs is None:
                    continue
                values = [found.get(key, {}).get(figure) for found in figures[:2]]
                ours = [(value, meets(value and round(value, 6), f"{row['target'][:2]}{theirs:.6f}")) for value in values]
                rows.append([WORDS[figure], f"`{key[0]}`", key[1], f"{theirs:.3g}", *(cell(*one) for one in ours)])
    header = ["Figure", "Dataset", "Site", "Paper", "Default, new people", "Default, new dataset"]
    return f"### Beside [{paper}](methods/{paper}.md)\n\n{table(header, rows)}"


def rewrite(page: str, sections: list[str]) -> None:
    text = (DOCS / page).read_text(encoding="utf-8").split(MARKER)[0]
    (DOCS / page).write_text(f"{text}{MARKER}\n\n" + "\n".join(sections), encoding="utf-8", newline="\n")


figures = [measured(folder) for folder in results]
# Where both files name a figure, the second decides.
by_figure = {(row["dataset"], row["site"], row["figure"]): row
             for name in ("default.csv", "goals.csv") for row in rows_of(shared / "targets" / name)}
targets = [row for _, row in sorted(by_figure.items()) if row["figure"] != "analysed"]
missed_table, met_table = target_tables()
rewrite("model-card.md", [confidence_table()])
rewrite("accuracy.md", [f"## Known misses\n\n{missed_table}", f"## Targets met\n\n{met_table}", "## Beside the papers\n",
                        *(paper_section(*paper) for paper in PAPERS)])
