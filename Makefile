# No worker node outlives a target. The compiler's server stays, as it more than halves a build; 'make test' ends it.
export MSBUILDDISABLENODEREUSE := 1
export DOTNET_CLI_USE_MSBUILD_SERVER := 0
export DOTNET_NOLOGO := 1
export DOTNET_CLI_TELEMETRY_OPTOUT := 1

CLI := host-sim/Edge.Cli

# Precompiling halves the time of a short run. It takes one more package, the compiler, from NuGet.
READY_TO_RUN ?= true

BOARDS := linux-x64 linux-arm64 nucleo-h743zi esp32
FILTER ?= *

.DEFAULT_GOAL := help
.NOTPARALLEL:
.PHONY: help build cli package firmware flash bench figures definitions test prerequisites format clean

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "  make %-19s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

build: ## Build the whole solution
	dotnet build Edge.sln -c Release

cli: ## Build artifacts/cli/edge-ro for this machine
	dotnet publish $(CLI) -c Release --use-current-runtime --no-self-contained -p:PublishReadyToRun=$(READY_TO_RUN) -o artifacts/cli

package: ## Build the .NET tool and the library packages in artifacts/package
	rm -rf artifacts/package
	dotnet pack Edge.sln -c Release -o artifacts/package

firmware: firmware-linux firmware-cortex-m7 ## Build the Linux and Cortex-M7 images in artifacts/firmware

KNOWN_BOARD := $(if $(filter 1,$(words $(BOARD))),$(filter $(BOARDS),$(BOARD)))

flash: $(KNOWN_BOARD:%=flash-%) ## Flash a board: BOARD=linux-x64|linux-arm64|nucleo-h743zi|esp32 [DRY_RUN=1]
	$(if $(KNOWN_BOARD),@:,$(error $(if $(BOARD),There is no board '$(BOARD)',Name a board). BOARD is one of: $(BOARDS)))

bench: artifacts/firmware/linux-$(if $(filter aarch64,$(shell uname -m)),arm64,x64)/edge-ro-payload ## Run the benchmarks [FILTER='*Abel*']
	dotnet run -c Release --project tests/Edge.Benchmarks -- --filter '$(FILTER)'

figures: ## Print the tables of accuracy and uncertainty from the simulator, as Markdown [QUICK=1]
	@dotnet build tools/Edge.Figures -c Release -v quiet >&2
	@dotnet run -c Release --no-build --project tools/Edge.Figures -- $(if $(QUICK),quick)

definitions: ## Rewrite the XTCE and COSMOS definitions in docs from the link's code
	dotnet run -c Release --project tools/Edge.Definitions -- docs

test: prerequisites ## Build all, firmware too; run every test, check the format, and try the packages
	@bash scripts/test.sh

prerequisites: ## Install the Debian packages that the tests and the firmware need, if any is missing
	@bash scripts/install-prerequisites.sh $(sort $(LINUX_PACKAGES) $(CORTEX_M7_PACKAGES))

format: ## Rewrite the sources in the project's style
	dotnet format Edge.sln

clean: ## Remove all that was built
	rm -rf artifacts

include firmware/Edge.Firmware.Linux/firmware.mk
include firmware/Edge.Firmware.CortexM7/firmware.mk
include firmware/Edge.Firmware.Esp32/firmware.mk

include tests/Edge.Fuzz/fuzz.mk
