# The bare-metal Cortex-M7 firmware. The root Makefile includes this; docs/boards/cortex-m7.md describes it.

# Debian packages: to build, to test, and to flash.
CORTEX_M7_PACKAGES := binutils-arm-none-eabi lld qemu-system-arm openocd

# A variant is named like wave-2ch, followed by -32p if PROFILES is set, and by -460800baud if RECEIVER_BAUD is.
# Only the latter find occultations. A variant's images go in BOARD-VARIANT/, and the default one's in BOARD/.
M7_DEFAULT_VARIANT := wave-4ch-921600baud
M7_PACKETS_VARIANT := wave-2ch
M7_SMALL_VARIANT := geometric-1ch
M7_CHOSEN_VARIANT := $(or $(MODE),wave)-$(or $(CHANNELS),$(if $(RECEIVER_BAUD),4,2))ch$(PROFILES:%=-%p)$(RECEIVER_BAUD:%=-%baud)
M7_VARIANT := $(if $(MODE)$(CHANNELS)$(PROFILES)$(RECEIVER_BAUD),$(M7_CHOSEN_VARIANT),$(M7_DEFAULT_VARIANT))
m7_image = artifacts/firmware/$1$(addprefix -,$(filter-out $(M7_DEFAULT_VARIANT),$2))/edge-ro.elf

M7 := firmware/Edge.Firmware.CortexM7
M7_WORK := artifacts/build/cortex-m7
M7_SIZER := artifacts/build/bin/Edge.Firmware.CortexM7.Sizer/release/Edge.Firmware.CortexM7.Sizer.dll
M7_BOARDS := mps2-an500 nucleo-h743zi
M7_SOURCES := $(shell find $(M7) shared -name '*.cs' -o -name '*.csproj' -o -name '*.props' -o -name '*.xml') $(wildcard Directory.* Library.props) global.json

# Folders are listed too, since they change when a source is removed.
M7_SOURCES += $(sort $(dir $(filter %.cs,$(M7_SOURCES))))

M7_IMAGES := $(foreach board,$(M7_BOARDS),$(call m7_image,$(board),$(M7_VARIANT)))
M7_NUCLEO_IMAGE := $(call m7_image,nucleo-h743zi,$(M7_VARIANT))

.PHONY: firmware-cortex-m7 firmware-cortex-m7-tested flash-nucleo-h743zi cortex-m7-tools
.DELETE_ON_ERROR:

firmware-cortex-m7: $(M7_IMAGES) ## Build the Cortex-M7 images [CHANNELS=] [MODE=] [PROFILES=] [RECEIVER_BAUD=]

# All that tests/Edge.Firmware.CortexM7.Tests looks for.
firmware-cortex-m7-tested: $(foreach board,$(M7_BOARDS),$(call m7_image,$(board),)) \
  $(foreach board,$(M7_BOARDS),$(call m7_image,$(board),$(M7_PACKETS_VARIANT))) $(call m7_image,mps2-an500,$(M7_SMALL_VARIANT))

flash-nucleo-h743zi: $(if $(filter 1,$(DRY_RUN)),,$(M7_NUCLEO_IMAGE))
	@DRY_RUN='$(DRY_RUN)' bash $(M7)/flash-nucleo.sh '$(M7_NUCLEO_IMAGE)'

cortex-m7-tools:
	@for tool in arm-none-eabi-as arm-none-eabi-objcopy ld.lld; do command -v $$tool >/dev/null || \
	  { echo "$$tool is missing. On Debian: apt-get install $(CORTEX_M7_PACKAGES)" >&2; exit 1; }; done

# ilc marks its code as ARMv7-A, though it uses only the Thumb-2 and floating-point instructions that a Cortex-M7 has too.
$(M7_WORK)/managed.o $(M7_WORK)/managed-no-navigation.o: $(M7_SOURCES) | cortex-m7-tools
	@mkdir -p $(@D)
	dotnet build $(M7) -c Release -v quiet -p:ThumbObject="$(CURDIR)/$(@:.o=.ilc.o)" $(if $(findstring no-navigation,$@),-p:Navigation=no)
	arm-none-eabi-objcopy --remove-section .ARM.attributes $(@:.o=.ilc.o) $@

$(M7_WORK)/%.o: $(M7)/Native/%.s $(M7)/Native/macros.inc | cortex-m7-tools
	@mkdir -p $(@D)
	arm-none-eabi-as -mcpu=cortex-m7 -mfpu=fpv5-d16 -mfloat-abi=hard -I $(M7)/Native -o $@ $<

$(M7_SIZER): $(M7_SOURCES)
	dotnet build $(M7)/Sizer -c Release -v quiet
	@touch $@

# $1: the board. $2: the variant.
define m7_link
$(call m7_image,$1,$2): $(M7)/Native/$1.ld $(M7_WORK)/$2.ld $(M7)/Native/image.ld \
  $(addprefix $(M7_WORK)/,$1.o startup.o runtime.o managed$(if $(filter %baud,$2),,-no-navigation).o)
	@mkdir -p $$(@D)
	ld.lld --fatal-warnings --nmagic $$(addprefix --script ,$$(filter %.ld,$$^)) $$(filter %.o,$$^) -Map $$(@:.elf=.map) -o $$@
	@arm-none-eabi-size $$@
endef

# $1: a variant. $2: the ending of one of its numbers.
m7_number = '$(patsubst %$2,%,$(filter %$2,$(wordlist 2,4,$(subst -, ,$1))))'

# $1: the variant.
define m7_size
$(M7_WORK)/$1.ld: $(M7_SIZER) $(M7)/firmware.mk
	@mkdir -p $$(@D)
	dotnet $$< $(firstword $(subst -, ,$1)) $(foreach ending,ch p baud,$(call m7_number,$1,$(ending))) >$$@
endef

$(foreach variant,$(sort $(M7_VARIANT) $(M7_DEFAULT_VARIANT) $(M7_PACKETS_VARIANT) $(M7_SMALL_VARIANT)),$(eval $(call m7_size,$(variant))) \
  $(foreach board,$(M7_BOARDS),$(eval $(call m7_link,$(board),$(variant)))))
