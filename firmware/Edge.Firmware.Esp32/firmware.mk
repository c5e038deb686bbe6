# The ESP32 firmware. The root Makefile includes this; docs/boards/esp32.md describes it.

ESP32 := firmware/Edge.Firmware.Esp32

.PHONY: firmware-esp32 flash-esp32

# It is no part of 'make firmware', since no test needs it or its packages.
firmware-esp32: ## Build the ESP32 image in artifacts/firmware/esp32
	dotnet build $(ESP32)/Image -c Release

flash-esp32:
	@bash $(ESP32)/flash.sh '$(or $(IMAGE),artifacts/firmware/esp32/edge-ro.bin)'
