#!/usr/bin/env bash
# Builds the packages and tries them outside the checkout: the tool's demo, and each program in samples/.
set -euo pipefail
cd "$(dirname "$0")/.."

largest_mb=30

fail() {
  echo "Package check: $1" >&2
  exit 1
}

make --no-print-directory package
checkout=$PWD
source_folder=$checkout/artifacts/package
size_mb=$(($(cat "$source_folder"/edge-ro.*.nupkg | wc -c) / 1000000))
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

# Other people's packages come from this machine's cache, which the build has just filled.
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
cp -r "$checkout/samples" "$checkout/.editorconfig" .
for sample in samples/*/; do
  NUGET_PACKAGES=$scratch/cache dotnet build "$sample" --source "$source_folder" --source "$cache" -o "built/$(basename "$sample")" \
    -v quiet -warnaserror -p:AnalysisLevel=latest-recommended -p:EnforceCodeStyleInBuild=true -p:NuGetAudit=false
  dotnet format "$sample" --verify-no-changes --no-restore
done

built/Flight/Flight flight.bin
tool/edge-ro decode flight.bin --out flight
grep -q '"quality": "good"' flight/*.json || fail "the flight sample's profile is not good"

tool/edge-ro simulate --out day
built/Ground/Ground day/*.nc ground | tee ground.txt
grep -qi 'good' ground.txt || fail "the ground sample gave no good profile"
[[ -s built/Ground/Edge.Codes.runtimeconfig.json ]] || fail "a program on the ground library could not start ecCodes"
echo "The samples build against the packages, and run."
