#!/usr/bin/env python3
"""Uses a built Footfall as a newcomer would: the demo, a batch that is killed and resumed, and the app.

    scripts/try-build.py artifacts/footfall-win-x64/footfall.exe
    scripts/try-build.py wine /path/to/footfall.exe

The arguments are the command that starts Footfall. All paths given to it are relative, so that they hold under Wine too.
"""

import csv
import http.cookiejar
import os
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from pathlib import Path

RECORDINGS = 12
PATIENCE_S = 900


def require(holds: bool, what: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {what}")
    print(f"ok: {what}", flush=True)


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def try_demo(footfall: list[str]) -> None:
    subprocess.run([*footfall, "demo", "--out", "démo"], check=True, capture_output=True, timeout=PATIENCE_S)
    outcomes = rows(Path("démo/outcomes.csv"))
    require(len(outcomes) > 1 and all(row["status"] == "ok" for row in outcomes), "the demo analyses every recording")
    require(Path("démo/report.html").stat().st_size > 0, "the demo has its page")
    listed = subprocess.run([*footfall, "outcomes"], check=True, capture_output=True, timeout=PATIENCE_S).stdout
    require("m²/s⁴".encode() in listed, "piped output is UTF-8")


def try_resuming(footfall: list[str]) -> None:
    lines = [f"démo/simulated/sim01-walk.csv,walk{number},thigh" for number in range(RECORDINGS)]
    Path("study.csv").write_text("\n".join(["file,recording,site", *lines]), encoding="utf-8")
    analyze = [*footfall, "analyze", "study.csv", "--jobs", "1", "--quiet", "--out"]
    subprocess.run([*analyze, "whole"], check=True, capture_output=True, timeout=PATIENCE_S)

    batch = subprocess.Popen([*analyze, "resumed"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while batch.poll() is None and not any(Path("resumed").glob("*/summary.json")):
        time.sleep(0.002)
    batch.kill()
    batch.wait()
    require(0 < len(list(Path("resumed").glob("*/summary.json"))) < RECORDINGS, "the batch was killed in the middle")

    subprocess.run([*analyze, "resumed"], check=True, capture_output=True, timeout=PATIENCE_S)
    tables = [path.relative_to("whole") for path in Path("whole").rglob("*.csv")]
    same = all(Path("whole", table).read_bytes() == Path("resumed", table).read_bytes() for table in tables)
    require(len(tables) > RECORDINGS and same, "the resumed batch has the same tables as an unbroken one")


def status_of(address: str) -> int:
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar()))
    try:
        with opener.open(address, timeout=PATIENCE_S) as response:
            return int(response.status)
    except urllib.error.HTTPError as refusal:
        return refusal.code


def try_app(footfall: list[str]) -> None:
    with subprocess.Popen([*footfall, "app", "démo", "--no-browser"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as app:
        try:
            assert app.stdout is not None
            address = app.stdout.readline().decode().strip()
            require(address.startswith("http://127.0.0.1:"), "the app prints its address on loopback")
            require(status_of(address) == 200, "the app serves its page")
            require(status_of("/".join(address.split("/")[:3]) + "/") in (401, 403, 404), "the app refuses a request without its secret")
        finally:
            app.kill()


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    footfall = [str(Path(word).resolve()) if Path(word).is_file() else word for word in sys.argv[1:]]
    start = Path.cwd()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.chdir(folder)
        try:
            try_demo(footfall)
            try_resuming(footfall)
            try_app(footfall)
        finally:
            os.chdir(start)


if __name__ == "__main__":
    main()
