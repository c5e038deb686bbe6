#!/usr/bin/env bash
# Installs nanoFramework's interpreter and an image on the ESP32 at $PORT. DRY_RUN=1 only prints the commands.
set -euo pipefail

# These go with the packages in Image/Edge.Firmware.Esp32.csproj; docs/boards/esp32.md says how to change them.
nanoff_version=2.5.162
interpreter_version=1.17.0.339
# Where that interpreter's partition tables put "deploy". nanoff's default, 0x1B0000, is inside the interpreter's own partition.
deploy_address=0x1E0000

image=${1:?Give the image to flash.}
nanoff=${NANOFF:-nanoff}
board=("$nanoff" --target "${ESP32_TARGET:-ESP32_PSRAM_REV0}" --serialport "${PORT:-PORT}")
# Two commands, since nanoff ignores --address together with --update.
update=("${board[@]}" --update --fwversion "$interpreter_version")
deploy=("${board[@]}" --deploy --image "$image" --address "$deploy_address")
# nanoff is built for .NET 8, which the .NET 10 SDK does not bring.
install="dotnet tool install -g nanoff --version $nanoff_version --allow-roll-forward"

fail() {
  echo "flash: $1" >&2
  exit 1
}

if [[ ${DRY_RUN:-0} != 0 ]]; then
  echo "Dry run. This would install the interpreter, then the payload:"
  echo "  ${update[*]}"
  echo "  ${deploy[*]}"
  exit 0
fi

command -v "$nanoff" >/dev/null || fail "$nanoff is not installed: $install"
[[ -n ${PORT:-} ]] || fail "name the board's USB port: make flash BOARD=esp32 PORT=/dev/ttyUSB0 ('nanoff --listports' lists them)"
[[ $PORT == COM* || -e $PORT ]] || fail "there is no $PORT: plug the board in, with a cable that carries data"
[[ -f $image ]] || fail "$image is not built: run make firmware-esp32, or name an image with IMAGE="

[[ $("$nanoff" --version 2>&1) == *"$nanoff_version"* ]] ||
  echo "flash: warning: these commands are meant for nanoff $nanoff_version: $install --allow-downgrade" >&2

"${update[@]}" || fail "nanoff could not install the interpreter on $PORT; its messages are above"
"${deploy[@]}" || fail "nanoff could not deploy $image; its messages are above"
echo "Flashed $image. The payload listens on GPIO 32 and 33."
