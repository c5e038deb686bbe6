#!/usr/bin/env bash
# What 'make fuzz' runs: fuzz.sh SECONDS [TARGET...]. It fails if anything is found. See docs/fuzzing.md.
set -euo pipefail
cd "$(dirname "$0")/../.."

refuse() {
  echo "$1" >&2
  exit 2
}

duration=$1
shift
[[ $duration =~ ^[1-9][0-9]*$ ]] || refuse "SECONDS must be a whole number above 0, not '$duration'."
command -v afl-fuzz >/dev/null || refuse "afl-fuzz is not installed. On Debian or Ubuntu: sudo apt-get install afl++"
command -v dotnet >/dev/null || refuse "The .NET 10 SDK is needed: https://dotnet.microsoft.com/download"

dotnet build tests/Edge.Fuzz -c Release --verbosity quiet -p:RunAnalyzers=false
program=artifacts/build/bin/Edge.Fuzz/release/Edge.Fuzz.dll
known=$(dotnet "$program" list)
read -ra targets <<<"${*:-$known}"
for target in "${targets[@]}"; do
  [[ " $known " == *" $target "* ]] || refuse "There is no target '$target'. Choose from: $known"
done

# SharpFuzz instruments assemblies, not the dotnet host, and reports crashes itself. No setting of the system need change.
export AFL_SKIP_BIN_CHECK=1 AFL_MAP_SIZE=65536 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1
# An execution takes milliseconds, so trimming and calibration would use up a short run.
export AFL_DISABLE_TRIM=1 AFL_FAST_CAL=1 AFL_NO_UI=1 AFL_FORKSRV_INIT_TMOUT=60000

status=0
for target in "${targets[@]}"; do
  folder=artifacts/fuzz/$target
  run=$folder/$(date +%Y%m%d-%H%M%S)
  dotnet "$program" prepare "$target" "$folder"
  nice afl-fuzz -i "$folder/seeds" -o "$run" -V "$duration" -t 20000 -m none \
    -- dotnet "$folder/bin/Edge.Fuzz.dll" run "$target" >"$run.log" 2>&1 || refuse "afl-fuzz failed: see $run.log"

  # afl-fuzz only warns of a seed that fails.
  dotnet "$program" replay "$target" "$folder"/seeds/* >>"$run.log" || refuse "A seed fails: see $run.log"
  mapfile -t findings < <(find "$run/default/crashes" "$run/default/hangs" -name 'id:*')
  awk -v target="$target" -v findings="${#findings[@]}" '{ stat[$1] = $3 } END {
    printf "%s: %d executions, %d edges, %d findings\n", target, stat["execs_done"], stat["edges_found"], findings
  }' "$run/default/fuzzer_stats"
  for finding in "${findings[@]}"; do
    echo "  dotnet $program replay $target '$finding'"
    status=1
  done
done
exit $status
