#!/usr/bin/env bash
# What 'make test' runs. The last line counts the tests; each other step counts as one.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1

passed=0 failed=0 skipped=0
log=$(mktemp)
trap 'rm -f "$log"; dotnet build-server shutdown >/dev/null' EXIT

check() {
  echo "== $1"
  if "${@:2}"; then ((++passed)); else ((++failed)); fi
}

# Without its tools a firmware is left out, and its tests skip. In CI that is a failure.
firmware() {
  local tool
  for tool in $2; do
    command -v "$tool" >/dev/null && continue
    echo "== $1: left out, as $tool is missing"
    if [[ -n ${CI:-} ]]; then ((++failed)); else ((++skipped)); fi
    return
  done
  check "$1" "${@:3}"
}

# The sum of one count over the closing lines of the test projects.
total() {
  sed -nE "s/^[A-Za-z]+! +- (.*, )?$1: +([0-9]+),.*/\2/p" "$log" | awk '{ sum += $1 } END { print sum + 0 }'
}

run_tests() {
  echo "== Tests"
  DOTNET_CLI_UI_LANGUAGE=en dotnet test Edge.sln -c Release --no-build --tl:off | tee "$log"
  local status=$?
  ((passed += $(total Passed), failed += $(total Failed), skipped += $(total Skipped)))
  # A test host that crashes, or finds nothing to run, counts no failure of its own.
  if (($(total Failed) == 0 && (status != 0 || $(total Passed) == 0))); then ((++failed)); fi
}

echo "== Build"
if make --no-print-directory build; then
  # The Linux programs compile in folders of their own, from source that the build has just analysed.
  firmware "Linux firmware" "clang ld.lld aarch64-linux-gnu-gcc" env RunAnalyzers=false make --no-print-directory firmware-linux
  firmware "Cortex-M7 firmware" "ld.lld arm-none-eabi-as" make --no-print-directory firmware-cortex-m7-tested
  run_tests
  check Format dotnet format Edge.sln --verify-no-changes --no-restore
  check Package bash scripts/check-package.sh
else
  ((++failed))
fi

echo "$passed passed, $failed failed, $skipped skipped"
((failed == 0))
