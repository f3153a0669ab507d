#!/usr/bin/env bash
# Trains the shipped networks, measures the default method out of fold and the published ones on the same recordings, and
# rewrites the manual's tables. With --measure-only the shipped networks stay, and the folds' are used again if they are there.
#   train/rebuild.sh [--measure-only] [artifacts/accuracy]
set -euo pipefail
cd "$(dirname "$0")/.."
retrain=true
if [ "${1:-}" = --measure-only ]; then retrain=false; shift; fi
out=${1:-artifacts/accuracy} shared=../shared

# Lets training use AVX-512 where there is any.
export DOTNET_MaxVectorTBitWidth=512

build() { dotnet build "$1" -c Release --verbosity quiet; }
train() { dotnet run -c Release --no-build --project train -- "$1" "$shared/corpus" "${@:2}"; }
paper() {
  "$shared/tools/score.py" manifest "$shared/corpus" "${@:2}" > "$out/$1.csv"
  dotnet run -c Release --no-build --project src/Footfall.Cli -- analyze "$out/$1.csv" --method "$1" --out "$out/$1" --no-report --quiet
}

mkdir -p "$out"
if $retrain; then
  rm -rf "$out/people/models" "$out/datasets/models"
  build train
  train models src/Footfall/3-Preparation/Networks/Weights
fi
build train
build src/Footfall.Cli
train people "$out/people"
train people "$out/chorea" --models "$out/people/models" --chorea 1
train datasets "$out/datasets" --effort 0.25
train shipped "$out/shipped"
paper published > /dev/null
paper dalton2013 --only lower-back,sternum > /dev/null
train/figures.py "$shared" "$out"
