# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr/local
CFLAGS ?= -O2
PKG_CONFIG ?= $(or $(shell command -v $(CROSS_COMPILE)pkg-config),pkg-config)
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif

# Set OUTPUT on the command line to build in another directory.
OUTPUT := .
program := $(OUTPUT)/lvds-panel
objdir := $(OUTPUT)/objects

# The tool compiles the driver's own panel table and rules, so that the two cannot disagree.
# The headers in include/ replace the few kernel headers that those files need.
shared_dir := ../../drivers/gpu/drm/panel/monitor-lvds/sheets
shared_sources := $(wildcard $(shared_dir)/*.c)
own_sources := $(wildcard *.c */*.c */*/*.c)
sources := $(own_sources) $(shared_sources)
objects := $(own_sources:%.c=$(objdir)/%.o) \
	$(shared_sources:$(shared_dir)/%.c=$(objdir)/shared/%.o)

ifeq ($(origin DRM_CFLAGS),undefined)
DRM_CFLAGS := $(shell $(PKG_CONFIG) --cflags libdrm 2>/dev/null)
endif
flags = -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wextra \
	-Wno-missing-field-initializers -Wno-unused-parameter \
	-I. -Iinclude -I$(shared_dir) $(DRM_CFLAGS)
compile = $(CC) $(flags) $(CPPFLAGS) $(CFLAGS)
link = $(CC) $(CFLAGS) $(LDFLAGS) $(objects) -lfdt -ldrm $(LDLIBS)

$(program): $(objects) $(objdir)/.link.cmd
	$(link) -o $@

$(objdir)/%.o: %.c $(objdir)/.compile.cmd | $(objdir)/.libraries.cmd
	@mkdir -p $(@D)
	$(compile) -MMD -MP -c -o $@ $<

$(objdir)/shared/%.o: $(shared_dir)/%.c $(objdir)/.compile.cmd | $(objdir)/.libraries.cmd
	@mkdir -p $(@D)
	$(compile) -MMD -MP -c -o $@ $<

-include $(objects:.o=.d)

# These two files record the commands, and change only when a command does. A cross build
# after a native one therefore rebuilds everything.
$(objdir)/.compile.cmd: FORCE
	@mkdir -p $(@D)
	@echo '$(compile)' | cmp -s - $@ || echo '$(compile)' >$@

$(objdir)/.link.cmd: FORCE
	@mkdir -p $(@D)
	@echo '$(link)' | cmp -s - $@ || echo '$(link)' >$@

# Look for the libraries' headers first, so that a missing one gives a single clear message.
$(objdir)/.libraries.cmd: $(objdir)/.compile.cmd
	@$(compile) -include libfdt.h -include xf86drmMode.h -E -x c /dev/null >/dev/null || { \
		echo "Install libfdt-dev, libdrm-dev and pkgconf for the target." >&2; exit 1; }
	@touch $@

# A program that exists is installed as it is, because "sudo make install" lacks the flags
# that it was built with.
install: $(if $(wildcard $(program)),,$(program))
	install -D -m 755 $(program) "$(DESTDIR)$(PREFIX)/bin/lvds-panel"
	install -D -m 644 lvds-panel.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lvds-panel.1"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/lvds-panel" "$(DESTDIR)$(PREFIX)/share/man/man1/lvds-panel.1"

# One run of sparse cannot keep track of the headers of all the files, so each file gets its own.
sparse:
	printf '%s\n' $(own_sources) | xargs -n 1 sparse -Wsparse-error -Wno-unknown-attribute \
		$(filter-out -W%,$(flags)) -I/usr/include/$(shell $(CC) -print-multiarch)

compile-commands:
	@printf '{"directory": "$(CURDIR)", "file": "%s", "command": "$(CC) $(flags) -c %s"}\n' \
		$(foreach file,$(sources),$(file) $(file)) | sed '1s/^/[/; $$!s/$$/,/; $$s/$$/]/'

clean:
	rm -rf $(program) $(objdir)

.PHONY: install uninstall sparse compile-commands clean FORCE
