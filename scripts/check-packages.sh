#!/usr/bin/env bash
# Packs the tool and the libraries, then uses them as a stranger would: outside the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."
away=$(mktemp -d)
trap 'rm -rf "$away"' EXIT

dotnet pack --output "$away/packages" --verbosity quiet -p:RunAnalyzers=false
cp -r examples "$away/examples"
cd "$away"

dotnet tool install Footfall.Cli --tool-path tool --source packages
tool/footfall demo --out demo
test -s demo/report.html

# Each example checks its own result. A package cache of their own keeps an earlier build of the same version out.
for example in examples/*/; do
  name=$(basename "$example")
  dotnet restore "$example" --packages cache --verbosity quiet -p:RestoreAdditionalProjectSources="$away/packages"
  dotnet build "$example" --no-restore --output "built/$name" --verbosity quiet -clp:NoSummary
  dotnet "built/$name/$name.dll" demo
done
