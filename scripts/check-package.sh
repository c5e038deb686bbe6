#!/usr/bin/env bash
# Builds the tool package, installs it from that folder alone, and runs the demo outside the checkout.
set -euo pipefail
cd "$(dirname "$0")/.."

largest_mb=30

fail() {
  echo "Package check: $1" >&2
  exit 1
}

make --no-print-directory package
source_folder=$PWD/artifacts/package
size_mb=$(($(cat "$source_folder"/*.nupkg | wc -c) / 1000000))
((size_mb <= largest_mb)) || fail "the package takes $size_mb MB, over $largest_mb"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
echo '<configuration><packageSources><clear /></packageSources></configuration>' >nuget.config

# An empty cache, so that an earlier package of the same version cannot stand in.
NUGET_PACKAGES=$scratch/cache dotnet tool install edge-ro --tool-path tool --configfile nuget.config --add-source "$source_folder"

# The launcher looks for .NET only in the usual places.
export DOTNET_ROOT=${DOTNET_ROOT:-$(dirname "$(realpath "$(command -v dotnet)")")}
tool/edge-ro demo

report=out/demo/report.html
[[ -s out/demo/simulated.csv ]] || fail "the demo wrote no profile"
grep -q '<svg viewBox' "$report" || fail "the report has no plot"
if grep -q 'class="unplotted"' "$report"; then fail "a plot could not be drawn"; fi
echo "The package ($size_mb MB) installs, and its demo runs."
