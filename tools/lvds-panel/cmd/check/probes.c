// SPDX-License-Identifier: GPL-2.0-only
/* Checks of the running board: which device is not bound to a driver, and why. */

#include "check.h"
#include "system/system.h"

#define MODULE "panel-monitor-lvds"
#define DRIVER_DIRECTORY "/sys/bus/platform/drivers/" MODULE
#define DEFERRED_LIST DEBUGFS "/devices_deferred"
#define SUPPLIER_PROPERTIES "*-supply gpio gpios *-gpio *-gpios pwms backlight phys pinctrl-0"

/* Suppliers can form a loop, so the search for the one at fault ends after this many. */
#define MAX_SUPPLIERS 8

/*
 * Finds the device that provides @node, which may be an ancestor, as a PMIC provides its
 * regulators. Returns that device's node if it is not bound to a driver, and otherwise NULL.
 */
static const struct dt_node *unbound_device(const struct dt_node *node)
{
	for (; node && node->parent; node = node->parent) {
		struct system_device device;

		if (dt_is_compatible(node, "simple-bus simple-mfd"))
			break;
		if (!dt_has(node, "compatible"))
			continue;

		device = system_device_of(node);
		if (device.name)
			return device.is_bound ? NULL : node;
	}

	return NULL;
}

/* Returns the first unbound supplier of @node, or NULL. @name gets the property that names it. */
static const struct dt_node *unbound_supplier(const struct dt_node *node, const char **name)
{
	dt_for_each_property(node, property) {
		const struct dt_node *supplier;

		if (!glob_matches(property.name, SUPPLIER_PROPERTIES))
			continue;

		supplier = unbound_device(dt_phandle(node, property.name));
		if (supplier && supplier != node) {
			*name = property.name;
			return supplier;
		}
	}

	return NULL;
}

/* Follows the unbound suppliers of @node and returns the last. @steps gets a sentence for each. */
static const struct dt_node *last_unbound_supplier(const struct dt_node *node, struct strbuf *steps)
{
	for (int depth = 0; depth < MAX_SUPPLIERS; depth++) {
		const char *property;
		const struct dt_node *supplier = unbound_supplier(node, &property);

		if (!supplier)
			break;

		strbuf_join(steps, " ",
			    arena_printf("%s waits for its %s, %s.", diag_name(node), property,
					 diag_name(supplier)));
		node = supplier;
	}

	return node;
}

/**
 * struct missing_driver - the driver that the kernel lacks for a device
 * @module: The name of its module, or NULL if the kernel may well have a driver.
 * @option: Its Kconfig option without "CONFIG_", or NULL if that is not known.
 * @is_installed: The module is installed, but not loaded.
 */
struct missing_driver {
	const char *module;
	const char *option;
	bool is_installed;
};

static struct missing_driver missing_driver_of(const struct dt_node *node)
{
	const struct kernel_driver *mainline = kernel_driver_of(node);
	const char *device = system_device_of(node).name;
	struct missing_driver missing = {};
	const struct missing_driver none = {};
	enum module_state state;

	/*
	 * Only a device that a driver has matched can be deferred or fail its probe. That holds
	 * even if a vendor's kernel has the driver under another name than mainline's.
	 */
	if (system_deferred_reason(device) || system_logged_error(device))
		return none;

	if (mainline)
		missing.option = mainline->option;

	missing.module = system_module_for(node);
	if (!missing.module && mainline) {
		missing.module = mainline->module;

		/* The module may exist, but have been built without this part. */
		if (system_lacks_option(mainline->option))
			return missing;
	}

	if (!missing.module)
		return none;

	state = system_module_state(missing.module);
	if (state == MODULE_RUNNING)
		return none;

	missing.is_installed = state == MODULE_INSTALLED;

	return missing;
}

static void explain_missing_driver(struct diag_list *diags, const struct missing_driver *missing)
{
	const char *module = missing->module;

	if (missing->option)
		module = arena_printf("%s (CONFIG_%s)", missing->module, missing->option);

	if (missing->is_installed) {
		diag_explain(diags, "The module %s is installed, but not loaded.", module);
		diag_advise(diags,
			    "Load it. If it should have loaded by itself, look for its name in /etc/modprobe.d.");
		diag_example(diags, "modprobe %s", missing->module);
		return;
	}

	diag_explain(diags, "It needs the module %s, which this kernel, %s, does not have.", module,
		     system_release());
	if (missing->option)
		diag_advise(diags, "Install or build a kernel that has CONFIG_%s enabled.",
			    missing->option);
	else
		diag_advise(diags, "Install or build a kernel that has that module.");
}

static void explain_no_reason(struct diag_list *diags, const struct dt_node *node)
{
	const struct kernel_driver *mainline = kernel_driver_of(node);

	if (system_read(DEFERRED_LIST))
		diag_explain(diags, "The kernel gives no reason.");
	else
		diag_explain(diags, "The reason cannot be seen without root and debugfs.");

	if (mainline)
		diag_advise(diags, "Make sure that the kernel has CONFIG_%s. Then run, as root:",
			    mainline->option);
	else
		diag_advise(diags,
			    "Make sure that the kernel has a driver for \"%s\". Then run, as root:",
			    dt_string(node, "compatible"));
}

/* Starts a finding for @user. It says that @culprit, which is @user or a supplier, has @fault. */
static void report_culprit(struct diag_list *diags, const struct dt_node *user,
			   const struct dt_node *culprit, const struct strbuf *steps,
			   const char *fault)
{
	if (culprit == user) {
		diag_fixable(diags, user, "the device %s", fault);
		return;
	}

	diag_fixable(diags, user, "its supplier %s %s", diag_name(culprit), fault);
	diag_explain(diags, "%s", steps->text);
}

static void report_unbound(struct diag_list *diags, const struct dt_node *user)
{
	struct missing_driver missing = {};
	struct strbuf steps = {};
	const struct dt_node *culprit = last_unbound_supplier(user, &steps);
	const char *device = system_device_of(culprit).name;
	const char *deferred = system_deferred_reason(device);
	const char *error = system_logged_error(device);

	/* An earlier check has seen that our own driver is loaded. */
	if (!panel_of_node(culprit))
		missing = missing_driver_of(culprit);

	if (missing.module) {
		report_culprit(diags, user, culprit, &steps, "has no driver");
		explain_missing_driver(diags, &missing);
	} else if (deferred) {
		report_culprit(diags, user, culprit, &steps, "has deferred its probe");
		if (*deferred)
			diag_explain(diags, "The kernel's reason is \"%s\".", deferred);
		else
			diag_explain(diags, "The kernel gives no reason.");
		diag_advise(diags, "Load or enable what it waits for. This lists all that wait:");
		diag_example(diags, "cat " DEFERRED_LIST);
	} else if (error) {
		report_culprit(diags, user, culprit, &steps, "has failed its probe");
		diag_explain(diags, "The kernel's log says \"%s\".", error);
		diag_advise(diags, "Fix that error and reboot. This shows all of its messages:");
		diag_example(diags, "dmesg | grep -F %s", quote_shell(device));
	} else {
		report_culprit(diags, user, culprit, &steps, "is not bound to a driver");
		explain_no_reason(diags, culprit);
		diag_example(diags, "dmesg | grep -F %s", quote_shell(device));
	}
}

static bool check_running_module(struct diag_list *diags, const struct panel_check *panel)
{
	if (*system_glob(DRIVER_DIRECTORY))
		return true;

	if (system_module_state(MODULE) == MODULE_ABSENT) {
		diag_fixable(diags, panel->node, "the module " MODULE " is not installed");
		diag_explain(diags, "The running kernel is %s.", system_release());
		diag_advise(diags,
			    "Install that kernel's headers. Then run 'dkms autoinstall', or 'make && make install' in the driver's source.");
	} else {
		diag_fixable(diags, panel->node, "the module " MODULE " is not loaded");
		diag_advise(diags, "It is installed, so run:");
		diag_example(diags, "modprobe " MODULE);
	}

	return false;
}

REGISTER_CHECK(STAGE_RUNNING_DRIVERS, "running-module", running, check_running_module);

static bool check_running_probe(struct diag_list *diags, const struct panel_check *panel)
{
	struct system_device device = system_device_of(panel->node);

	if (!device.name) {
		diag_fixable(diags, panel->node, "the kernel has made no device for this node");
		diag_advise(diags, "Move the node to the root of the tree, or below a simple-bus.");
		return false;
	}

	if (*system_glob(DRIVER_DIRECTORY "/%s", device.name))
		return true;

	if (device.is_bound) {
		diag_fixable(diags, panel->node, "another driver has taken this panel");
		diag_advise(diags, "Give the panel one compatible:");
		diag_example(diags, "compatible = \"%s\";", panel->id->compatible);
	} else {
		report_unbound(diags, panel->node);
	}

	return false;
}

REGISTER_CHECK(STAGE_RUNNING_DRIVERS, "running-probe", running, check_running_probe);

/*
 * The parts of a display wait for each other, so several are unbound when one is at fault. A
 * higher value is the likelier cause.
 */
enum suspicion { PART_IS_BOUND, PART_IS_DEFERRED, PART_IS_UNBOUND, PART_HAS_NO_DRIVER };

struct suspect {
	const struct dt_node *node;
	enum suspicion suspicion;
};

static enum suspicion suspicion_of(const struct dt_node *unbound)
{
	if (!unbound)
		return PART_IS_BOUND;
	if (system_deferred_reason(system_device_of(unbound).name))
		return PART_IS_DEFERRED;
	if (missing_driver_of(unbound).module)
		return PART_HAS_NO_DRIVER;

	return PART_IS_UNBOUND;
}

static void consider_part(struct suspect *worst, const struct dt_node *part)
{
	const struct dt_node *unbound = dt_disabled_by(part) ? NULL : unbound_device(part);
	enum suspicion suspicion = suspicion_of(unbound);

	if (suspicion > worst->suspicion) {
		worst->node = unbound;
		worst->suspicion = suspicion;
	}
}

bool report_unbound_output(struct diag_list *diags, const struct lvds_output *output)
{
	struct suspect worst = {};

	consider_part(&worst, output->transmitter);
	consider_part(&worst, output->source);
	for (const struct output_need *need = output_needs(output); need->user; need++)
		consider_part(&worst, need->node);

	if (worst.suspicion == PART_IS_BOUND)
		return false;

	if (worst.suspicion == PART_HAS_NO_DRIVER) {
		struct missing_driver missing = missing_driver_of(worst.node);

		diag_fixable(diags, worst.node, "the device has no driver");
		explain_missing_driver(diags, &missing);
	} else {
		report_unbound(diags, worst.node);
	}

	return true;
}
