#!/bin/sh
# Runs on the board, as root, in a folder with the program and its unit. Settings and the store are kept.
# DESTDIR puts the files under another root.
set -eu
cd "$(dirname "$0")"

name=edge-ro-payload
program=${DESTDIR:-}/usr/local/bin/$name
settings=${DESTDIR:-}/etc/default/$name
unit=${DESTDIR:-}/etc/systemd/system/$name.service

fail() {
  echo "install: $1" >&2
  exit 1
}

command -v systemctl >/dev/null || fail "this board has no systemd; copy $name to it and start it from its own init"

# The old program stays in place until the new one is whole and has been seen to run.
install -D -m 755 $name "$program.new"
if ! version=$("$program.new" --version); then
  rm -f "$program.new"
  fail "the program does not run on this board, which needs a 64-bit system with glibc 2.34 or later"
fi
sync "$program.new"
mv "$program.new" "$program"

install -D -m 644 $name.service "$unit"
if [ ! -e "$settings" ]; then
  # On a Raspberry Pi 5, serial0 is the debug connector and the header's pins are ttyAMA0.
  case $(readlink "${DESTDIR:-}/dev/serial0" || true) in
    *ttyAMA10) sed -i 's|=/dev/serial0$|=/dev/ttyAMA0|' $name.default ;;
  esac
  install -D -m 644 $name.default "$settings"
fi

# A unit that names a missing group does not start.
mkdir -p "$unit.d"
{
  echo '[Service]'
  for group in i2c gpio; do
    if getent group $group >/dev/null; then echo "SupplementaryGroups=$group"; fi
  done
} >"$unit.d/groups.conf"

systemctl daemon-reload
systemctl enable $name
sync "$(dirname "$program")" "$unit" "$settings"
systemctl restart $name || fail "$name is installed but did not start: check the ports in $settings, and see journalctl -u $name"
echo "$name $version is running; its settings are in $settings"
