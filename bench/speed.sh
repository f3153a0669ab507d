#!/usr/bin/env bash
# Prints the table of docs/performance.md. Needs ../shared, Debian's python3-scipy, 10 GB in the folder and a quiet machine.
#   bench/speed.sh PATH/TO/footfall [artifacts/speed]
set -euo pipefail
footfall=$(realpath "$1")
shared=$(realpath "$(dirname "$0")/../../shared")
mkdir -p "${2:-artifacts/speed}" && cd "${2:-artifacts/speed}"

splice() { [ -e "$1" ] || { "$shared/tools/long_recording.py" "$shared/corpus" "part-$1" "${@:2}" && mv "part-$1" "$1"; }; }
for file in thigh.cwa thigh.gt3x thigh.bin thigh.csv; do splice $file; done
splice lower-back.cwa --site lower-back
splice wrist.cwa --site wrist
splice day.cwa --days 1 --site lower-back
splice b70.cwa --days 70 --site lower-back
[ -e busy.cwa ] || /usr/bin/python3 -B - "$shared" <<'PYTHON'
import sys
sys.path.insert(0, f"{sys.argv[1]}/tools")
from long_recording import BLOCK_S, SKIN_C, Path, datetime, np, real_signals, timedelta, write_cwa
walking = real_signals(Path(sys.argv[1], "corpus"), "thigh", 100)[0].clip(-7.9, 7.9)
day = np.resize(walking, (86400 // BLOCK_S, BLOCK_S * 100, 3))
with open("busy.cwa", "wb") as file:
    write_cwa(file, ((datetime(2026, 3, 2) + timedelta(seconds=i * BLOCK_S), acc, SKIN_C) for i, acc in enumerate(day)), 100)
PYTHON
gunzip -c "$shared/corpus/moving-reality-stroke/pp01-walk2-shank-left.csv.gz" > clinic.csv

# Prints the run whose ratio is the median.
measure() {
  local runs=${RUNS:-5}
  printf '%-66s' "$*"
  for _ in $(seq "$runs"); do "$shared/tools/speed.py" --runs 1 -- "$footfall" "$@" "${options[@]}" 2> /dev/null; done |
    sort -t= -k4 -n | sed -n "$(((runs + 1) / 2))p"
}
options=(--height-m 1.75 --out results --force --quiet)
for site in thigh lower-back wrist; do measure analyze $site.cwa --site $site; done
for file in thigh.gt3x thigh.csv; do measure analyze $file --site thigh; done
measure analyze day.cwa --site lower-back

RUNS=1
measure analyze b70.cwa --site lower-back
for file in thigh.bin busy.cwa; do measure analyze $file --site thigh; done
measure analyze clinic.csv --site shank --test 2mwt
measure analyze thigh.cwa --site thigh --method lozano2024
measure analyze thigh.cwa --site ankle --method goubault2024
for method in vangelder2023 dalton2013; do measure analyze lower-back.cwa --site lower-back --method $method; done
measure analyze wrist.cwa --site wrist --method keren2021
options=(--json)
for file in thigh.cwa thigh.gt3x thigh.bin thigh.csv; do measure inspect $file; done
