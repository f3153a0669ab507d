#!/usr/bin/env bash
# Packs the tool and the libraries, then uses them as a stranger would: outside the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
away=$(mktemp -d)
trap 'rm -rf "$away"' EXIT

dotnet pack --output "$away/packages" --verbosity quiet -p:RunAnalyzers=false
cp -r examples "$away/examples"
cd "$away"

dotnet tool install Footfall.Cli --tool-path tool --source packages
"$checkout/scripts/try-build.py" tool/footfall
tool/footfall demo --out demo > /dev/null

# Each example checks its own result. A package cache of their own keeps an earlier build of the same version out.
for example in examples/*/; do
  name=$(basename "$example")
  dotnet restore "$example" --packages cache --verbosity quiet -p:RestoreAdditionalProjectSources="$away/packages"
  dotnet build "$example" --no-restore --output "built/$name" --verbosity quiet -clp:NoSummary
  dotnet "built/$name/$name.dll" demo
done
