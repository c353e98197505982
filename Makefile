# SPDX-License-Identifier: GPL-2.0-only
# The user's entry points. The kernel's build system reads Kbuild instead.

KERNEL_SRC ?= /lib/modules/$(shell uname -r)/build
KDIR ?= $(KERNEL_SRC)
INSTALL_MOD_PATH ?= $(DESTDIR)
KERNEL ?= 6.12
PANEL ?= G185BGE
CYCLES ?= 30000

module := panel-monitor-lvds
kbuild = $(MAKE) -C $(KDIR) M=$(CURDIR)
# The directory under /lib/modules that KDIR's modules belong in
release = $(shell cut -d'"' -f2 $(or $(O),$(KDIR))/include/generated/utsrelease.h)
depmod = PATH="$$PATH:/usr/sbin:/sbin" depmod -b "$(or $(INSTALL_MOD_PATH),/)" $(release)
initramfs = tools/packaging/initramfs/update $(1) "$(release)" "$(INSTALL_MOD_PATH)"
# A distribution's headers ask for a signature, and come without the key.
sign_key = $(shell sed -n 's/^CONFIG_MODULE_SIG_KEY="\(.*\)"/\1/p' $(or $(O),$(KDIR))/.config)
lacks_key = $(shell cd $(or $(O),$(KDIR)) && grep -q '^CONFIG_MODULE_SIG_ALL=y' .config && \
	[ ! -e "$(sign_key)" ] && echo '$(sign_key)' | grep -v '^pkcs11:')
# The tool follows the module into a target's root, and stays out of this machine's.
tool_root = $(or $(DESTDIR),$(INSTALL_MOD_PATH))

# Debian's Python, which sees Debian's packages
python := PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$(CURDIR)/tools/testing /usr/bin/python3
pytest = cd tools/testing && $(python) -m pytest $(PYTEST_FLAGS)
kernel = $(if $(KERNEL_TREE),$(or $(ARCH),arm64):$(KERNEL_TREE),$(KERNEL))
packages := tools/testing/install-packages

.PHONY: modules modules_install install uninstall tools install-tools uninstall-tools \
	overlays deb demo kunit test test-all soak bench lint clean help have-headers \
	install-initramfs uninstall-initramfs test-stock test-tool test-corpus \
	test-boards compile_commands.json

modules: have-headers ## Build the module for the running kernel, or for KDIR (the default)
	+$(kbuild) modules

modules_install: have-headers ## Copy the module under INSTALL_MOD_PATH, as Yocto and Buildroot do
	+$(kbuild) $(if $(INSTALL_MOD_PATH),INSTALL_MOD_PATH="$(INSTALL_MOD_PATH)") modules_install

# The kernel's own depmod step wants a System.map, which headers do not have.
install: modules ## Install the module, in the initramfs too; also lvds-panel, if it is built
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

deb: ## Build the Debian packages, into out
	@$(packages) deb
	tools/packaging/build-debs out

demo: ## Light PANEL on the emulated board, or on BOARD; measure its power sequence
	@$(packages) board
	@$(python) -m demo --kernel "$(kernel)" --board "$(BOARD)" --panel "$(PANEL)" --out out

kunit: ## Run the KUnit suites in QEMU and show each case; FILTER picks some
	@$(packages) board
	@$(python) -m kunit --kernel "$(kernel)" --filter="$(FILTER)" --out out

test: ## Run KUnit and the board's scenarios
	@$(packages) board
	@$(pytest) --kernel="$(kernel)" -m "not soak" scenarios

test-tool: ## Test lvds-panel; this builds no kernel
	@$(packages) board checks
	@$(pytest) -m "not corpus" tool_tests

test-corpus: ## Run lvds-panel on the device trees of real boards; this builds no kernel
	@$(packages) board checks
	@$(pytest) -m corpus tool_tests

test-boards: ## Boot the generated overlay on mainline's boards; BOARDS picks some, by name or SoC
	@$(packages) board
	@$(python) -m socs.sweep --out out $(foreach pattern,$(BOARDS),'$(pattern)')

test-all: ## Run those on 5.10, 6.1, 6.12 and 7.3, and the tests of everything else
	@$(packages) board deb checks
	@$(pytest) --kernel=6.12 --kernel=6.1 --kernel=7.3 --kernel=5.10

test-stock: ## Install the packages into Debian 13, and boot it with systemd and Weston
	@$(packages) board stock
	@$(pytest) -n0 stock

soak: ## Switch PANEL on and off CYCLES times, as the datasheets' endurance test does
	@$(packages) board
	@$(python) -m soak --kernel "$(kernel)" --panel "$(PANEL)" --cycles="$(CYCLES)"

bench: ## Measure this driver against panel-simple and panel-lvds
	@$(packages) board checks bench
	@$(python) -m bench

lint: ## Run the linters and type checkers
	@$(packages) board checks
	@$(python) -m lint

compile_commands.json: ## Write how lvds-panel is compiled, for clangd and its kin
	$(MAKE) -s --no-print-directory -C tools/lvds-panel compile-commands >$@

clean: ## Remove what was built in the checkout
	rm -rf out compile_commands.json Module.symvers modules.order
	$(MAKE) -C tools/lvds-panel clean
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '*.dtb.S' -o -name modules.order \
		-o -name monitor_lvds_nodes.dtb \) -exec rm -f {} +

help: ## List the targets
	@awk -F':.*## ' '/^[a-z_.-]+:.*## / { printf "  %-22s %s\n", $$1, $$2 }' Makefile
	@echo "Variables: KDIR or KERNEL_SRC, ARCH, CROSS_COMPILE, INSTALL_MOD_PATH, PREFIX, DESTDIR,"
	@echo "           KERNEL (5.10, 6.1, 6.12, 6.12-arm or 7.3) or KERNEL_TREE, PANEL, BOARD,"
	@echo "           BOARDS, FILTER, CYCLES, PYTEST_FLAGS, DEBIAN_MIRROR"
