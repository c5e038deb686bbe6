#!/usr/bin/env bash
# Installs the Debian packages that the tests use and any that are named as arguments, but only those that are missing.
set -euo pipefail

packages=(netcdf-bin python3-netcdf4 python3-numpy python3-scipy python3-xarray libeccodes0 libeccodes-tools tshark
  clang make rtklib strace tzdata util-linux)

# A person can do without the tests that need them. CI cannot.
give_up() {
  echo "$1" >&2
  [[ -z ${CI:-} ]] || exit 1
  echo "Going on: the tests that need them will be skipped." >&2
  exit 0
}

if ! command -v dotnet >/dev/null; then
  echo "The .NET 10 SDK is needed: https://dotnet.microsoft.com/download" >&2
  exit 1
fi

packages+=("$@")

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
  give_up "This system has no apt. Install its equivalents of Debian's ${packages[*]}."
fi

missing=()
for package in "${packages[@]}"; do
  [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
done
((${#missing[@]} > 0)) || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
if (($(id -u) != 0)); then
  command -v sudo >/dev/null || give_up "As root, run: apt-get install ${missing[*]}"
  apt=(sudo "${apt[@]}")
fi

echo "Installing ${missing[*]}"
# One broken source fails the update, though the packages may be had from another.
"${apt[@]}" update || true
"${apt[@]}" install --yes --no-install-recommends "${missing[@]}" || give_up "apt-get could not install ${missing[*]}."
