#!/bin/sh
# flash.sh BOARD PROGRAM: installs the program and its service on $HOST over SSH. With DRY_RUN=1 it only says how.
set -eu

board=$1
program=$2
deploy=$(cd "$(dirname "$0")" && pwd)
files="install.sh edge-ro-payload.service edge-ro-payload.default"

fail() {
  echo "flash: $1" >&2
  exit 1
}

on_board() {
  ssh -o ConnectTimeout=10 "$HOST" "$1"
}

case $board in
  linux-x64) machine=x86_64 ;;
  linux-arm64) machine=aarch64 ;;
  *) fail "$board is not linux-x64 or linux-arm64" ;;
esac

[ "${DRY_RUN:-0}" = 0 ] || HOST=${HOST:-user@board}

case ${HOST:-} in
  '') fail "name the board: make flash BOARD=$board HOST=user@board" ;;
  -* | *[[:space:]]*) fail "HOST must be user@board, not '$HOST'; ports and keys go in ~/.ssh/config" ;;
esac

# Both are for the board's shell to expand.
probe='uname -m; [ "$(id -u)" = 0 ] || sudo -n true 2>/dev/null || echo unprivileged'
unpack='d=$(mktemp -d) && trap "rm -rf $d" EXIT && tar -xmf - -C "$d" && $([ "$(id -u)" = 0 ] || echo sudo -n) sh "$d/install.sh"'

if [ "${DRY_RUN:-0}" != 0 ]; then
  echo "Dry run. This would check that $HOST is an $machine board and gives root:"
  echo "  ssh $HOST '$probe'"
  echo "then send $program with $files, as a tar file, to:"
  echo "  ssh $HOST '$unpack'"
  echo "which installs /usr/local/bin/edge-ro-payload and its unit, keeps any /etc/default/edge-ro-payload, and restarts the service."
  exit 0
fi

command -v ssh >/dev/null || fail "ssh is not installed (Debian: apt-get install openssh-client)"
[ -f "$program" ] || fail "$program is not built: make $program"

found=$(on_board "$probe" </dev/null) || fail "cannot reach $HOST over SSH: is the board on, and can you log in to it?"
case $found in
  *unprivileged*) fail "$HOST must be root, or have sudo without a password" ;;
  *"$machine"*) ;;
  *) fail "$HOST is $found, and $board is for $machine" ;;
esac

tar -cf - -C "$(dirname "$program")" edge-ro-payload -C "$deploy" $files | on_board "$unpack" || fail "the install on $HOST failed"
