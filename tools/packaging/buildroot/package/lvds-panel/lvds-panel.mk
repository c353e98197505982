################################################################################
#
# lvds-panel
#
################################################################################

LVDS_PANEL_VERSION = $(PANEL_MONITOR_LVDS_RELEASE)
LVDS_PANEL_SITE = $(PANEL_MONITOR_LVDS_CHECKOUT)
LVDS_PANEL_SITE_METHOD = local
LVDS_PANEL_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = $(PANEL_MONITOR_LVDS_NOT_COPIED)
LVDS_PANEL_LICENSE = GPL-2.0
LVDS_PANEL_LICENSE_FILES = LICENSE
LVDS_PANEL_DEPENDENCIES = dtc host-pkgconf libdrm

define LVDS_PANEL_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(TARGET_CONFIGURE_OPTS) $(MAKE) -C $(@D) tools
endef

define LVDS_PANEL_INSTALL_TARGET_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D) PREFIX=/usr DESTDIR=$(TARGET_DIR) install-tools
endef

$(eval $(generic-package))
