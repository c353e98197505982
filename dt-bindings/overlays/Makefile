# SPDX-License-Identifier: GPL-2.0-only
#
# Build $(OUT)/BOARD-PANEL.dtbo from each BOARD.dtso, for each panel in the
# driver's descriptor table.
#
# describe-panels writes each panel's figures to $(OUT)/panels/PANEL.dtsi. It
# runs during the build, so it is compiled with HOSTCC, the build machine's
# compiler. CC and CFLAGS, which a cross build sets for the target, are not used.

OUT ?= ../../out/overlays
DTC ?= dtc
HOSTCC ?= gcc
HOSTCFLAGS ?= -O2

sheets := ../../drivers/gpu/drm/panel/monitor-lvds/sheets
tool := ../../tools/lvds-panel
generated := $(OUT)/panels
generator := $(generated)/describe-panels

# The generator fits a timing to a clock with the same code as lvds-panel.
generator_sources := describe-panels.c $(tool)/panel/fit.c $(tool)/panel/limits.c \
	$(wildcard $(sheets)/*.c $(tool)/util/*.c)
generator_headers := $(wildcard $(sheets)/*.h $(tool)/panel/*.h $(tool)/util/*.h)

boards := $(basename $(wildcard *.dtso))

# These checks of dtc need the nodes of the board's tree, which an overlay lacks.
# The tests run them on the merged tree.
dtc_flags := -@ -Wno-graph_child_address -Wno-unit_address_vs_reg -Wno-graph_port

.PHONY: all have-dtc
.DELETE_ON_ERROR:
all:

have-dtc:
	@command -v $(DTC) >/dev/null || { echo "Install device-tree-compiler." >&2; exit 1; }

$(generator): $(generator_sources) $(generator_headers)
	@command -v $(firstword $(HOSTCC)) >/dev/null || { \
		echo "Install gcc, or set HOSTCC to a C compiler for this machine." >&2; exit 1; }
	@echo "  HOSTCC  $(@F)"
	@mkdir -p $(@D)
	@$(HOSTCC) -std=gnu11 -D_GNU_SOURCE -I$(tool) -I$(tool)/include -I$(sheets) \
		$(HOSTCFLAGS) $(HOSTLDFLAGS) $(generator_sources) -o $@

# This file sets $(panels). make builds it first, and then reads this Makefile again.
$(generated)/list.mk: $(generator)
	@names=$$($(generator)) && echo panels := $$names >$@

include $(generated)/list.mk

$(generated)/%.dtsi: $(generator)
	@$(generator) $* >$@

# $(call overlay,BOARD,PANEL) is the rule for one overlay. If the board cannot
# drive the panel, the preprocessed source contains NO_OVERLAY(reason).
define overlay
all: $(OUT)/$1-$2.dtbo
$(OUT)/$1-$2.dtbo: $1.dtso $(generated)/$2.dtsi $(wildcard *.dtso *.dtsi) | have-dtc
	@$(HOSTCC) -E -nostdinc -undef -x assembler-with-cpp -I$(generated) \
		-DPANEL_FACTS='"$2.dtsi"' $$< -o $$@.dts
	@reason=$$$$(sed -n 's/.*NO_OVERLAY(\(.*\)).*/\1/p' $$@.dts); \
	if [ -n "$$$$reason" ]; then \
		echo "  SKIP    $$(@F): $$$$reason"; \
		rm -f $$@; \
	else \
		echo "  DTC     $$(@F)"; \
		$(DTC) $(dtc_flags) -I dts -O dtb -o $$@ $$@.dts; \
	fi
	@rm $$@.dts
endef

$(foreach board,$(boards),$(foreach panel,$(panels),$(eval $(call overlay,$(board),$(panel)))))
