# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr/local
CFLAGS ?= -O2
PKG_CONFIG ?= $(or $(shell command -v $(CROSS_COMPILE)pkg-config),pkg-config)
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif

sheets := ../../drivers/gpu/drm/panel/monitor-lvds/sheets
own := $(wildcard *.c */*.c */*/*.c)
# With the driver's own table and rules; include/ stands in for the kernel's headers.
sources := $(own) $(wildcard $(sheets)/*.c)
headers := $(wildcard *.h */*.h */*/*.h $(sheets)/*.h)

DRM_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libdrm)
flags = -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wextra \
	-Wno-missing-field-initializers -Wno-unused-parameter -I. -Iinclude -I$(sheets) $(DRM_CFLAGS)
command = $(CC) $(flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(sources) -lfdt -ldrm $(LDLIBS)

lvds-panel: $(sources) $(headers) .lvds-panel.cmd
	@$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -include libfdt.h -include xf86drmMode.h \
		-E -x c /dev/null >/dev/null || { \
		echo "Install libfdt-dev, libdrm-dev and pkgconf for the target." >&2; exit 1; }
	$(command) -o $@

# Changes with the compiler and flags, so that a cross build after a native one rebuilds.
.lvds-panel.cmd: FORCE
	@echo '$(command)' | cmp -s - $@ || echo '$(command)' >$@

install: $(if $(wildcard lvds-panel),,lvds-panel)
	install -D -m 755 lvds-panel "$(DESTDIR)$(PREFIX)/bin/lvds-panel"
	install -D -m 644 lvds-panel.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lvds-panel.1"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/lvds-panel" "$(DESTDIR)$(PREFIX)/share/man/man1/lvds-panel.1"

sparse:
	sparse -Wsparse-error -Wno-unknown-attribute $(filter-out -W%,$(flags)) \
		-I/usr/include/$(shell $(CC) -print-multiarch) $(own)

compile-commands:
	@printf '{"directory": "$(CURDIR)", "file": "%s", "command": "$(CC) $(flags) -c %s"}\n' \
		$(foreach file,$(sources),$(file) $(file)) | sed '1s/^/[/; $$!s/$$/,/; $$s/$$/]/'

clean:
	rm -f lvds-panel .lvds-panel.cmd

.PHONY: install uninstall sparse compile-commands clean FORCE
