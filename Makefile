# No build server or worker node outlives a target.
export MSBUILDDISABLENODEREUSE := 1
export DOTNET_CLI_USE_MSBUILD_SERVER := 0
export UseSharedCompilation := false
export DOTNET_NOLOGO := 1
export DOTNET_CLI_TELEMETRY_OPTOUT := 1

CLI := host-sim/Edge.Cli

# Precompiling halves the time of a short run. It takes one more package, the compiler, from NuGet.
READY_TO_RUN ?= true

.DEFAULT_GOAL := help
.NOTPARALLEL:
.PHONY: help build cli package test prerequisites format clean

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-14s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

build: ## Build the whole solution
	dotnet build Edge.sln -c Release

cli: ## Build artifacts/cli/edge-ro for this machine
	dotnet publish $(CLI) -c Release --use-current-runtime --no-self-contained -p:PublishReadyToRun=$(READY_TO_RUN) -o artifacts/cli

package: ## Build the .NET tool package in artifacts/package
	rm -rf artifacts/package
	dotnet pack $(CLI) -c Release -o artifacts/package

test: prerequisites ## Check the format, build, run every test, and try the package
	@bash scripts/test.sh

prerequisites: ## Install the Debian packages that the tests use, if any is missing
	@bash scripts/install-prerequisites.sh

format: ## Rewrite the sources in the project's style
	dotnet format Edge.sln

clean: ## Remove all that was built
	rm -rf artifacts

include tests/Edge.Fuzz/fuzz.mk
