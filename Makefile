# SPDX-License-Identifier: GPL-2.0-only
#
# The commands for building, installing and testing; "make help" lists them.
# The kernel's build system does not read this file, but Kbuild.

KERNEL_SRC ?= /lib/modules/$(shell uname -r)/build
KDIR ?= $(KERNEL_SRC)
INSTALL_MOD_PATH ?= $(DESTDIR)
OVERLAY_DIR ?= /boot/overlays
KERNEL ?= 6.12
KERNELS ?= 6.12 6.1 7.3 5.10
PANEL ?= G185BGE
CYCLES ?= 30000

module := panel-monitor-lvds
kbuild = $(MAKE) -C $(KDIR) M=$(CURDIR)
# Yocto keeps the kernel's source in KDIR, and its build output in O.
kernel_output = $(or $(O),$(KDIR))
# The kernel's release is also the name of its directory under /lib/modules.
release = $(shell cut -d'"' -f2 $(kernel_output)/include/generated/utsrelease.h)
depmod = PATH="$$PATH:/usr/sbin:/sbin" depmod -b "$(or $(INSTALL_MOD_PATH),/)" $(release)
initramfs = tools/packaging/initramfs/update $(1) "$(release)" "$(INSTALL_MOD_PATH)"

# A distribution's headers tell kbuild to sign each module, but lack the private
# key. lacks_key is not empty in that case. A key in a PKCS#11 token is no file.
sign_key = $(shell sed -n 's/^CONFIG_MODULE_SIG_KEY="\(.*\)"/\1/p' $(kernel_output)/.config)
lacks_key = $(shell cd $(kernel_output) && grep -q '^CONFIG_MODULE_SIG_ALL=y' .config && \
	[ ! -e "$(sign_key)" ] && echo '$(sign_key)' | grep -v '^pkcs11:')

# If the module is installed into a target's root, lvds-panel goes there too.
tool_root = $(or $(DESTDIR),$(INSTALL_MOD_PATH))

# The tests use /usr/bin/python3, because another Python may not see the modules
# that apt installs.
python := PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$(CURDIR)/tools/testing /usr/bin/python3
pytest = cd tools/testing && $(python) -m pytest $(PYTEST_FLAGS)
kernel = $(if $(KERNEL_TREE),$(or $(ARCH),arm64):$(KERNEL_TREE),$(KERNEL))
packages := tools/testing/install-packages

.PHONY: modules modules_install install uninstall install-initramfs uninstall-initramfs \
	have-headers tools install-tools uninstall-tools overlays install-overlays deb \
	demo kunit test test-panels test-tool test-corpus test-boards test-all test-stock \
	update-corpus soak bench lint compile_commands.json clean help

modules: have-headers ## Build the module for the running kernel, or for KDIR (default target)
	+$(kbuild) modules

modules_install: have-headers ## Only copy the module, under INSTALL_MOD_PATH
	+$(kbuild) $(if $(INSTALL_MOD_PATH),INSTALL_MOD_PATH="$(INSTALL_MOD_PATH)") modules_install

# kbuild skips depmod if there is no System.map, as with a distribution's headers.
# So turn its step off, and run depmod here.
install: modules ## Install the module, add it to the initramfs, and install lvds-panel if it is built
	$(MAKE) INSTALL_MOD_DIR=updates cmd_depmod=: $(if $(lacks_key),CONFIG_MODULE_SIG_ALL=) \
		modules_install
	$(if $(lacks_key),@echo "The module is not signed; that matters only under Secure Boot.")
	$(depmod)
	$(call initramfs,add)
	$(if $(wildcard tools/lvds-panel/lvds-panel),$(MAKE) install-tools)

uninstall: have-headers uninstall-tools ## Undo install
	rm -f "$(INSTALL_MOD_PATH)/lib/modules/$(release)"/updates/$(module).ko* \
	      "$(INSTALL_MOD_PATH)/lib/modules/$(release)"/extra/$(module).ko*
	$(depmod)
	$(call initramfs,remove)

install-initramfs: have-headers ## Put a module that DKMS has installed into the initramfs
	$(call initramfs,add)

uninstall-initramfs: have-headers ## Undo install-initramfs
	$(call initramfs,remove)

have-headers:
	@test -f "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR)."; \
		echo "Install the package linux-headers-$$(uname -r) (Fedora: kernel-devel),"; \
		echo "or set KDIR to a built kernel tree."; exit 1; } >&2

tools: ## Build tools/lvds-panel/lvds-panel
	$(MAKE) -C tools/lvds-panel

install-tools: ## Install lvds-panel and its man page under PREFIX
	$(MAKE) -C tools/lvds-panel DESTDIR="$(tool_root)" install

uninstall-tools: ## Undo install-tools
	$(MAKE) -C tools/lvds-panel DESTDIR="$(tool_root)" uninstall

overlays: ## Build every board's overlay for every panel, into out/overlays
	$(MAKE) -C dt-bindings/overlays OUT=$(CURDIR)/out/overlays

install-overlays: overlays ## Copy the overlays to OVERLAY_DIR, under DESTDIR
	install -D -m 644 -t "$(DESTDIR)$(OVERLAY_DIR)" out/overlays/*.dtbo

deb: ## Build the Debian packages, into out
	@$(packages) deb
	tools/packaging/build-debs out

demo: ## Switch PANEL on and off in QEMU, and measure its power sequence
	@$(packages) board
	@$(python) -m demo --kernel "$(kernel)" --board "$(BOARD)" --panel "$(PANEL)" --out out

kunit: ## Run the KUnit tests in QEMU
	@$(packages) board
	@$(python) -m kunit --kernel "$(kernel)" --filter="$(FILTER)" --out out

test: ## Run the KUnit tests, and test the driver on the emulated board
	@$(packages) board
	@$(pytest) --kernel="$(kernel)" -m "not soak" scenarios

test-panels: ## Check that no step of adding a panel was forgotten; this builds no kernel
	@$(packages) board checks
	@$(pytest) -n0 checks/test_panel_lists.py checks/test_binding.py

test-tool: ## Test lvds-panel; this builds no kernel
	@$(packages) board checks
	@$(pytest) -m "not corpus" tool_tests

test-corpus: ## Run lvds-panel on the device trees of real boards; this builds no kernel
	@$(packages) board checks
	@$(pytest) -m corpus tool_tests

update-corpus: ## Record the results that test-corpus expects; review them with git diff
	@$(packages) board checks
	@$(python) -m tool_tests.corpus

test-boards: ## Boot mainline's boards in QEMU, each with the overlay that lvds-panel writes
	@$(packages) board
	@$(python) -m socs.sweep --out out $(foreach pattern,$(BOARDS),'$(pattern)')

test-all: ## Test the driver on Linux 5.10, 6.1, 6.12 and 7.3, and the tool and the packages
	@$(packages) board deb checks
	@$(pytest) $(addprefix --kernel=,$(KERNELS))

test-stock: ## Install the packages into Debian 13, and boot it with systemd and Weston
	@$(packages) board stock
	@$(pytest) -n0 stock

soak: ## Switch PANEL on and off CYCLES times, as the datasheets' endurance test does
	@$(packages) board
	@$(python) -m soak --kernel "$(kernel)" --panel "$(PANEL)" --cycles="$(CYCLES)"

bench: ## Measure this driver against panel-simple and panel-lvds, and measure lvds-panel
	@$(packages) board checks bench
	@$(python) -m bench
	@$(python) -m bench_tool

lint: ## Run the linters and type checkers
	@$(packages) board checks
	@$(python) -m lint

compile_commands.json: ## Write lvds-panel's compiler commands, for editors and clangd
	$(MAKE) -s --no-print-directory -C tools/lvds-panel compile-commands >$@

clean: ## Remove what was built in the checkout
	rm -rf out compile_commands.json Module.symvers modules.order
	$(MAKE) -C tools/lvds-panel clean
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '*.dtb.S' -o -name modules.order \
		-o -name monitor_lvds_nodes.dtb \) -exec rm -f {} +

help: ## List the targets and the variables
	@echo "Targets:"
	@awk -F':.*## ' '/^[a-z_.-]+:.*## / { printf "  %-22s %s\n", $$1, $$2 }' Makefile
	@echo
	@echo "Variables for building and installing:"
	@printf '  %-22s %s\n' \
		"KDIR or KERNEL_SRC" "A built kernel tree, or a kernel's headers" \
		"ARCH, CROSS_COMPILE" "The target of a cross build, as for the kernel" \
		"HOSTCC, DTC" "The build machine's C compiler and dtc, for the overlays" \
		DESTDIR "The root directory to install into" \
		INSTALL_MOD_PATH "The same, for the module and lvds-panel only" \
		PREFIX "Where lvds-panel is installed (default: /usr/local)" \
		OVERLAY_DIR "Where the overlays are installed (default: /boot/overlays)"
	@echo
	@echo "Variables for testing:"
	@printf '  %-22s %s\n' \
		KERNEL "The kernel to boot: 5.10, 6.1, 6.12 (default), 6.12-arm or 7.3" \
		KERNELS "The kernels for test-all (default: 6.12 6.1 7.3 5.10)" \
		KERNEL_TREE "Your own kernel source, to build and boot in place of KERNEL" \
		PANEL "The panel for demo and soak (default: G185BGE)" \
		BOARD "A board with a shipped overlay, for demo to boot" \
		BOARDS "The boards for test-boards, by name or by SoC (default: all)" \
		FILTER "The KUnit tests to run, as SUITE or SUITE.CASE" \
		CYCLES "The number of power cycles for soak (default: 30000)" \
		PYTEST_FLAGS "More options for pytest" \
		DEBIAN_MIRROR "Where to download kernel sources (default: apt's own mirror)"
