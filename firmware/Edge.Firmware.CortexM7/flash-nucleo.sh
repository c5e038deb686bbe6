#!/usr/bin/env bash
# Writes an image to a NUCLEO-H743ZI through its ST-LINK, verifies it and starts it. DRY_RUN=1 only prints the command.
set -euo pipefail

image=${1:?Give the image to flash.}
openocd=${OPENOCD:-openocd}

# The firmware sleeps, so OpenOCD connects under reset. Its stm32h7x.cfg can do that only through the ST-LINK's direct driver,
# which its own file for this board does not use. That target has only the first bank of flash, so the store cannot be erased.
command=("$openocd" -f interface/stlink-dap.cfg -c "transport select dapdirect_swd" -f target/stm32h7x.cfg
  -c "reset_config srst_only srst_nogate connect_assert_srst" -c "program {$image} verify reset exit")

fail() {
  echo "$1" >&2
  exit 1
}

if [[ ${DRY_RUN:-} == 1 ]]; then
  echo "Would build $image, then run:"
  printf ' '
  for word in "${command[@]}"; do
    if [[ $word == *' '* ]]; then printf " '%s'" "$word"; else printf ' %s' "$word"; fi
  done
  echo
  exit 0
fi

[[ ${DRY_RUN:-0} == 0 ]] || fail "DRY_RUN must be 1 or 0, not '$DRY_RUN'."
command -v "$openocd" >/dev/null || fail "OpenOCD ($openocd) is missing. On Debian: apt-get install openocd"
[[ -f $image ]] || fail "$image is missing: run make firmware."

if log=$("${command[@]}" 2>&1); then
  echo "Flashed and verified $image. The green LED should now blink."
  exit 0
fi

echo "$log" >&2
case $log in
  *LIBUSB_ERROR_ACCESS*) fail "The ST-LINK may not be opened: join the plugdev group, then plug the board in again." ;;
  *"open failed"*) fail "No NUCLEO-H743ZI was found: plug in its ST-LINK USB port (CN1), with a cable that carries data." ;;
  *) fail "OpenOCD could not flash the board; its messages are above." ;;
esac
