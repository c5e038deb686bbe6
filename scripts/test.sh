#!/usr/bin/env bash
# What 'make test' runs. The last line counts the tests; the format and package checks count as one each.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1

passed=0 failed=0 skipped=0
log=$(mktemp)
trap 'rm -f "$log"' EXIT

check() {
  echo "== $1"
  if "${@:2}"; then ((++passed)); else ((++failed)); fi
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

check Format dotnet format Edge.sln --verify-no-changes
echo "== Build"
if make --no-print-directory build; then
  run_tests
  check Package bash scripts/check-package.sh
else
  ((++failed))
fi

echo "$passed passed, $failed failed, $skipped skipped"
((failed == 0))
