#!/usr/bin/env bash
# Installs nanoFramework's interpreter and an image on the ESP32 at $PORT. DRY_RUN=1 only prints the commands.
set -euo pipefail

image=${1:?Give the image to flash.}
nanoff=${NANOFF:-nanoff}
board=("$nanoff" --target "${ESP32_TARGET:-ESP32_PSRAM_REV0}" --serialport "${PORT:-PORT}")

fail() {
  echo "flash: $1" >&2
  exit 1
}

if [[ ${DRY_RUN:-0} != 0 ]]; then
  echo "Dry run. This would install the interpreter, then the payload:"
  echo "  ${board[*]} --update"
  echo "  ${board[*]} --deploy --image $image"
  exit 0
fi

command -v "$nanoff" >/dev/null || fail "$nanoff is not installed: dotnet tool install -g nanoff"
[[ -n ${PORT:-} ]] || fail "name the board's USB port: make flash BOARD=esp32 PORT=/dev/ttyUSB0 ('nanoff --listports' lists them)"
[[ $PORT == COM* || -e $PORT ]] || fail "there is no $PORT: plug the board in, with a cable that carries data"
[[ -f $image ]] || fail "$image is not built: run make firmware-esp32, or name an image with IMAGE="

"${board[@]}" --update || fail "nanoff could not install the interpreter on $PORT; its messages are above"
"${board[@]}" --deploy --image "$image" || fail "nanoff could not deploy $image; its messages are above"
echo "Flashed $image. The payload listens on GPIO 32 and 33."
