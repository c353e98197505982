// SPDX-License-Identifier: GPL-2.0-only
/* On the running board: which device has no driver, and why. */

#include "check.h"
#include "system/system.h"

#define MODULE "panel-monitor-lvds"
#define SUPPLIERS "*-supply gpio gpios *-gpio *-gpios pwms backlight phys pinctrl-0"
#define MAX_DEPTH 8

/* The node whose device stands for @node, such as the PMIC of a regulator, if that is unbound */
static const struct dt_node *unbound_device(const struct dt_node *node)
{
	for (; node && node->parent && !dt_is_compatible(node, "simple-bus simple-mfd");
	     node = node->parent) {
		struct system_device device = dt_has(node, "compatible") ? system_device_of(node) :
									   (struct system_device){};

		if (device.name)
			return device.is_bound ? NULL : node;
	}

	return NULL;
}

/* Follows unbound suppliers to the last, and names each step in @way. */
static const struct dt_node *root_cause(const struct dt_node *node, struct strbuf *way)
{
	for (int depth = 0; depth < MAX_DEPTH; depth++) {
		const struct dt_node *next = NULL;

		dt_for_each_property(node, property) {
			if (next || !glob_matches(property.name, SUPPLIERS))
				continue;

			next = unbound_device(dt_phandle(node, property.name));
			next = next == node ? NULL : next;
			if (next)
				strbuf_printf(way, "waits for its %s, %s, which ", property.name,
					      dt_path(next));
		}
		if (!next)
			break;
		node = next;
	}

	return node;
}

/* Returns false if a driver for @node may be there. */
static bool report_no_driver(struct diag_list *diags, const struct dt_node *user, const char *way,
			     const struct dt_node *node)
{
	const struct kernel_driver *known = kernel_driver_of(node);
	const char *by_alias = system_module_for(node), *module = by_alias	?:
									  known ? known->module :
										  NULL;
	const char *name = system_device_of(node).name;
	enum module_state state = module ? system_module_state(module) : MODULE_ABSENT;
	const char *option = known ? arena_printf(" (CONFIG_%s)", known->option) : "";

	if (!by_alias && known && system_lacks_option(known->option))
		state = MODULE_ABSENT;
	if (!module || state == MODULE_RUNNING ||
	    (state == MODULE_ABSENT && system_logged_error(name)))
		return false;

	if (state == MODULE_INSTALLED) {
		diag_fixable(diags, user,
			     "%shas no driver: the module %s%s is installed, but not loaded", way,
			     module, option);
		diag_advise(diags,
			    "modprobe %s; if it did not load by itself, look for it in /etc/modprobe.d",
			    module);
	} else {
		diag_fixable(diags, user,
			     "%shas no driver: it needs the module %s%s, which this kernel, %s, does not have",
			     way, module, option, system_release());
		diag_advise(diags, "install or build a kernel with %s",
			    known ? arena_printf("CONFIG_%s=m", known->option) : "that module");
	}

	return true;
}

static void report_unbound(struct diag_list *diags, const struct dt_node *user)
{
	struct strbuf steps = {};
	const struct dt_node *node = root_cause(user, &steps);
	const char *name = system_device_of(node).name, *way = strbuf_text(&steps);
	const char *deferred = system_deferred_reason(name), *error = system_logged_error(name);
	const struct kernel_driver *known = kernel_driver_of(node);

	if (!panel_of_node(node) && report_no_driver(diags, user, way, node))
		return;

	if (deferred) {
		diag_fixable(diags, user, "%shas put off its probe: %s", way,
			     *deferred ? deferred : "it gives no reason");
		diag_advise(diags,
			    "load or enable what it waits for; cat " DEBUGFS "/devices_deferred");
	} else if (error) {
		diag_fixable(diags, user, "%shas failed its probe: %s", way, error);
		diag_advise(diags, "mend that, and reboot; dmesg | grep -F %s", quote_shell(name));
	} else {
		diag_fixable(diags, user, "%sis not bound to a driver, and %s", way,
			     system_read(DEBUGFS "/devices_deferred") ?
				     "the kernel gives no reason" :
				     "the reason cannot be seen without root and debugfs");
		diag_advise(diags, "see that the kernel has %s; then, as root: dmesg | grep -F %s",
			    known ? arena_printf("CONFIG_%s", known->option) :
				    arena_printf("a driver for \"%s\"",
						 dt_string(node, "compatible")),
			    quote_shell(name));
	}
}

static bool check_running_module(struct diag_list *diags, const struct panel_check *panel)
{
	if (*system_glob("/sys/bus/platform/drivers/" MODULE))
		return true;

	if (system_module_state(MODULE) == MODULE_ABSENT) {
		diag_fixable(diags, panel->node,
			     "the module " MODULE " is not installed for this kernel, %s",
			     system_release());
		diag_advise(diags,
			    "install linux-headers-%s; then run 'dkms autoinstall', or 'make && make install' in the driver's source",
			    system_release());
	} else {
		diag_fixable(diags, panel->node,
			     "the module " MODULE " is installed, but not loaded");
		diag_advise(diags, "modprobe " MODULE);
	}

	return false;
}

REGISTER_CHECK(STAGE_RUNNING_DRIVERS, "running-module", running, check_running_module);

static bool check_running_probe(struct diag_list *diags, const struct panel_check *panel)
{
	struct system_device device = system_device_of(panel->node);
	const char *const *ours = system_glob("/sys/bus/platform/drivers/" MODULE "/%s",
					      device.name ?: "/");

	if (device.name && *ours)
		return true;

	if (!device.name) {
		diag_fixable(diags, panel->node, "the kernel has made no device of this node");
		diag_advise(diags, "move it to the root of the tree, or below a simple-bus");
	} else if (device.is_bound) {
		diag_fixable(diags, panel->node, "another driver has taken this panel");
		diag_advise(diags, "give it our compatible alone");
	} else {
		report_unbound(diags, panel->node);
	}

	return false;
}

REGISTER_CHECK(STAGE_RUNNING_DRIVERS, "running-probe", running, check_running_probe);

/* Each part waits for its neighbours, so one that has no driver at all is the cause. */
bool report_unbound_output(struct diag_list *diags, const struct lvds_output *output)
{
	const struct dt_node *parts[20] = { unbound_device(output->transmitter),
					    unbound_device(output->source) };
	const struct dt_node *waiting = NULL;
	size_t count = 2;

	for (const struct output_need *need = output_needs(output); need->user; need++)
		parts[count++] = dt_disabled_by(need->node) ? NULL : unbound_device(need->node);

	for (size_t i = 0; i < count; i++) {
		if (!parts[i])
			continue;
		if (report_no_driver(diags, parts[i], "", parts[i]))
			return true;
		if (!waiting || (system_deferred_reason(system_device_of(waiting).name) &&
				 !system_deferred_reason(system_device_of(parts[i]).name)))
			waiting = parts[i];
	}

	if (waiting)
		report_unbound(diags, waiting);

	return waiting;
}
