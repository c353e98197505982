################################################################################
#
# panel-monitor-lvds
#
################################################################################

PANEL_MONITOR_LVDS_VERSION = $(PANEL_MONITOR_LVDS_RELEASE)
PANEL_MONITOR_LVDS_SITE = $(PANEL_MONITOR_LVDS_CHECKOUT)
PANEL_MONITOR_LVDS_SITE_METHOD = local
PANEL_MONITOR_LVDS_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = $(PANEL_MONITOR_LVDS_NOT_COPIED)
PANEL_MONITOR_LVDS_LICENSE = GPL-2.0
PANEL_MONITOR_LVDS_LICENSE_FILES = LICENSE

# Enable each option of the kernel configuration fragment. An option that is
# already set to "m" stays so.
PANEL_MONITOR_LVDS_KERNEL_OPTIONS = $(shell sed -n 's/=y$$//p' \
	$(PANEL_MONITOR_LVDS_CHECKOUT)/tools/packaging/panel-monitor-lvds.cfg)

define PANEL_MONITOR_LVDS_LINUX_CONFIG_FIXUPS
	$(foreach option,$(PANEL_MONITOR_LVDS_KERNEL_OPTIONS),
		$(call KCONFIG_ENABLE_OPT,$(option))
	)
endef

# Without udev or mdev, nothing loads a module for a device tree node. The display
# controller waits for the panel's driver, so every output would stay dark.
define PANEL_MONITOR_LVDS_INSTALL_INIT_SYSV
	$(INSTALL) -D -m 0755 $(PANEL_MONITOR_LVDS_PKGDIR)/S11panel-monitor-lvds \
		$(TARGET_DIR)/etc/init.d/S11panel-monitor-lvds
endef

$(eval $(kernel-module))
$(eval $(generic-package))
