# The ESP32 firmware. The root Makefile includes this; docs/boards/esp32.md describes it.

ESP32 := firmware/Edge.Firmware.Esp32

.PHONY: firmware-esp32 flash-esp32

# It is no part of 'make firmware', since its project system is not in the .NET SDK.
firmware-esp32: ## Build the ESP32 image, with nuget, msbuild and nanoFramework's project system
	@for tool in nuget msbuild; do command -v $$tool >/dev/null || \
	  { echo "$$tool is missing. The ESP32 image needs nanoFramework's project system: see docs/boards/esp32.md" >&2; exit 1; }; done
	cd $(ESP32) && nuget restore packages.config -PackagesDirectory packages
	cd $(ESP32) && msbuild Edge.Firmware.Esp32.nfproj -p:Configuration=Release

flash-esp32:
	@bash $(ESP32)/flash.sh '$(or $(IMAGE),$(ESP32)/bin/Release/Edge.Firmware.Esp32.bin)'
