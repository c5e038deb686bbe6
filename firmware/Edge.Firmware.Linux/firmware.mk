# The payload for Linux boards. Paths are from the repository's root, whose Makefile includes this.

LINUX_DIR := firmware/Edge.Firmware.Linux
LINUX_BOARDS := linux-x64 linux-arm64
LINUX_FIRMWARE := $(LINUX_BOARDS:%=artifacts/firmware/%/edge-ro-payload)

# Debian packages, on an x64 machine: to build both programs, to run the arm64 one, and to check the unit and the store.
LINUX_PACKAGES := clang lld binutils gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user systemd strace

# Folders are listed too, so that a file removed from one counts as a change.
LINUX_SOURCES := $(wildcard Directory.* Library.props global.json) $(LINUX_DIR)/firmware.mk \
	$(shell find shared $(LINUX_DIR) \( -name bin -o -name obj -o -name deploy \) -prune \
		-o \( -type d -o -name '*.cs' -o -name '*.csproj' -o -name '*.props' -o -name '*.xml' \) -print)

.PHONY: firmware-linux $(LINUX_BOARDS:%=flash-%)

firmware-linux: $(LINUX_FIRMWARE) ## Build edge-ro-payload for linux-x64 and linux-arm64

# Each board has a build folder of its own, so that it and the solution do not undo each other's restore.
$(LINUX_FIRMWARE): artifacts/firmware/%/edge-ro-payload: $(LINUX_SOURCES)
	dotnet publish $(LINUX_DIR) -c Release -r $* --artifacts-path artifacts/build/$* -o artifacts/build/$*/publish
	install -D artifacts/build/$*/publish/edge-ro-payload $@

# Nothing is built for a dry run, or before a missing HOST is reported.
$(LINUX_BOARDS:%=flash-%): flash-%: $(if $(HOST),$(if $(filter-out 0,$(DRY_RUN)),,artifacts/firmware/%/edge-ro-payload))
	@sh $(LINUX_DIR)/deploy/flash.sh $* artifacts/firmware/$*/edge-ro-payload
