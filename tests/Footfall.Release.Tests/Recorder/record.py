#!/usr/bin/env python3
"""Records what a release offers in Releases/<version>, to which the tests then hold every later version.

    dotnet publish src/Footfall.Cli --output artifacts/release
    tests/Footfall.Release.Tests/Recorder/record.py artifacts/release

First add the release's new commands and words to runs.txt and words.txt. A recorded folder is never changed.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from inputs import read_lines, write_inputs

HERE = Path(__file__).resolve().parent


def record(tool_folder: Path, scratch: Path) -> None:
    tool = tool_folder / "footfall"
    version = run([tool, "--version"], scratch).strip()
    if (target := HERE.parent / "Releases" / version).exists():
        sys.exit(f"{target} exists, and a recorded release is never changed. Raise the version first.")

    release, files = scratch / "release", scratch / "files"
    (release / "help").mkdir(parents=True)
    (release / "api.txt").write_text(list_api(tool_folder, scratch), encoding="utf-8")
    overview = run([tool, "--help"], scratch)
    (release / "help/footfall.txt").write_text(overview, encoding="utf-8")
    for names in re.findall(r"^  ([a-z-]+(?:, [a-z-]+)*)", overview.split("Commands:")[1].split("Examples:")[0], re.MULTILINE):
        for command in names.split(", "):
            (release / f"help/{command}.txt").write_text(run([tool, command, "--help"], scratch), encoding="utf-8")

    run([tool, "demo", "--out", "demo"], scratch)
    write_inputs(scratch / "demo/simulated", files / "inputs")
    for name, status, arguments, *_ in read_lines("runs.txt"):
        (out := files / "stored" / name).mkdir(parents=True)
        printed = run([tool, *arguments.replace("OUT", f"stored/{name}").split()], files, int(status))
        if printed.startswith("{") or "--csv" in arguments:
            (out / ("printed.json" if printed.startswith("{") else "printed.csv")).write_text(printed, encoding="utf-8")
        if name not in ("study", "small-study"):
            # Only these two are opened again. Of the others' pages, the name is enough.
            for page in out.rglob("*.html"):
                page.write_text("")

    shutil.copy(HERE / "runs.txt", release)
    # An archive keeps hidden files and line endings as they are, which the receipts' hashes need.
    shutil.make_archive(str(release / "files"), "zip", files)
    shutil.copytree(release, target)


def list_api(tool_folder: Path, scratch: Path) -> str:
    """By the code with which the tests list today's."""
    (project := scratch / "api").mkdir()
    for name in ("ListApi.cs", "../PublicApi.cs"):
        shutil.copy(HERE / name, project)
    properties = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>true</ImplicitUsings>"
    (project / "api.csproj").write_text(f'<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>{properties}</PropertyGroup></Project>')
    run(["dotnet", "build", "--output", "built"], project)
    return run(["dotnet", "built/api.dll", tool_folder], project)


def run(command: list[str | Path], folder: Path, status: int = 0) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)
    if done.returncode != status:
        sys.exit(f"{' '.join(map(str, command))}\nended with {done.returncode}, not {status}:\n{done.stdout}{done.stderr}")
    return done.stdout


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as temporary:
        record(Path(sys.argv[1]).resolve(), Path(temporary))
