// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight: another driver's, or one that the panel node wires up itself.
 * Neither is handed to the DRM core, which would switch it outside our lock
 * and knows nothing of shutdown.
 */

#include <linux/backlight.h>
#include <linux/of.h>

#include "monitor-lvds.h"

static int set_pwm(struct monitor_lvds_light *light, u32 level)
{
	struct pwm_state state;
	int ret;

	if (!light->pwm)
		return 0;

	pwm_init_state(light->pwm, &state);
	state.period = light->period_ns;
	state.duty_cycle = monitor_lvds_duty_ns(light->limits, light->period_ns, level);

	/*
	 * A disabled PWM may rest at either level, so keep it running where that
	 * matters. Not in system sleep, which some refuse while they run.
	 */
	state.enabled = level || (!light->asleep && (state.polarity == PWM_POLARITY_INVERSED ||
						     !(light->sw.gpio || light->sw.length)));

	ret = pwm_apply_might_sleep(light->pwm, &state);
	if (ret)
		dev_err(light->sw.dev, "pwms: cannot set %llu of %llu ns: %pe\n",
			state.duty_cycle, state.period, ERR_PTR(ret));

	return ret;
}

/* With control pins the supply leads and trails them; alone, it is the light switch. */
static bool has_control_pins(const struct monitor_lvds_light *light)
{
	return light->pwm || light->sw.gpio;
}

static void settle(struct monitor_lvds_light *light, ktime_t since)
{
	if (light->sw.held && has_control_pins(light))
		monitor_lvds_wait(since, light->limits->settle_us);
}

/* A PWM ends the period that it is in, which may be the bootloader's. */
static u64 last_pulse_ns(struct monitor_lvds_light *light)
{
	struct pwm_state state;

	if (!light->pwm || !light->lit)
		return 0;

	pwm_get_state(light->pwm, &state);

	return min_t(u64, state.period ?: light->period_ns, NSEC_PER_SEC);
}

/* Carries on past a failure, as each later step may still put the light out. */
static int converter_off(struct monitor_lvds_light *light)
{
	u64 tail_ns = last_pulse_ns(light);
	int pins_ret, supply_ret;
	ktime_t dark_at;

	pins_ret = monitor_lvds_set_gpio(&light->sw, false);
	if (set_pwm(light, 0))
		pins_ret = set_pwm(light, 0) ?: pins_ret;
	if (light->sw.gpio && !pins_ret)
		tail_ns = 0;
	dark_at = ktime_add_ns(ktime_get_boottime(), tail_ns);

	settle(light, dark_at);
	supply_ret = monitor_lvds_set_supply(&light->sw, false);
	if (pins_ret || !has_control_pins(light))
		dark_at = max(dark_at, ktime_get_boottime());

	if (light->lit)
		light->dark_at = dark_at;
	light->lit = false;

	return pins_ret ?: supply_ret;
}

static int converter_on(struct monitor_lvds_light *light, u32 level)
{
	int ret;

	if (light->lit)
		return set_pwm(light, level);

	ret = monitor_lvds_set_supply(&light->sw, true);
	if (ret)
		return ret;

	settle(light, ktime_get_boottime());
	light->lit = true;

	return set_pwm(light, level) ?: monitor_lvds_set_gpio(&light->sw, true);
}

static int update_status(struct backlight_device *device)
{
	struct monitor_lvds_light *light = bl_get_data(device);
	int level = backlight_get_brightness(device);
	int ret;

	if (!level || !READ_ONCE(light->allowed))
		return converter_off(light);

	ret = converter_on(light, level);
	if (ret)
		converter_off(light);

	return ret;
}

static const struct backlight_ops monitor_lvds_backlight_ops = {
	.update_status = update_status,
};

static int try_disable(struct monitor_lvds_light *light)
{
	int ret = backlight_disable(light->device);

	return monitor_lvds_report(&light->sw, "backlight", false, ret);
}

void monitor_lvds_light_off(struct monitor_lvds_light *light)
{
	struct backlight_device *device = light->device;
	bool may_be_lit = light->allowed || (device && backlight_get_brightness(device));

	/* What the user last chose outlasts a sleep. */
	if (device && (light->own || light->allowed))
		light->bl_power = device->props.power;

	WRITE_ONCE(light->allowed, false);
	if (try_disable(light))
		try_disable(light);

	/* Only our own backlight knows when it went out. */
	if (may_be_lit && !light->own)
		light->dark_at = ktime_add_ns(ktime_get_boottime(), light->period_ns);
}

static void unblank(struct monitor_lvds_light *light)
{
	light->device->props.power = light->bl_power;
	light->device->props.state &= ~BL_CORE_FBBLANK;
	clear_fb_blank(&light->device->props);
}

/* Our own stays dark until it is allowed, so a write to bl_power during the wait can hold. */
void monitor_lvds_light_arm(struct monitor_lvds_light *light)
{
	if (light->own)
		unblank(light);
}

int monitor_lvds_light_on(struct monitor_lvds_light *light)
{
	int ret;

	WRITE_ONCE(light->allowed, true);
	if (!light->device)
		return 0;

	if (!light->own)
		unblank(light);

	ret = backlight_update_status(light->device);
	if (monitor_lvds_report(&light->sw, "backlight", true, ret))
		try_disable(light);

	return ret;
}

/* For a light that is out already. */
void monitor_lvds_light_sleep(struct monitor_lvds_light *light, bool asleep)
{
	if (!light->pwm)
		return;

	mutex_lock(&light->device->update_lock);
	light->asleep = asleep;
	if (!light->lit)
		set_pwm(light, 0);
	mutex_unlock(&light->device->update_lock);
}

/* Keeps the bootloader's light if it @may, or else puts it out. Returns whether it is lit. */
bool monitor_lvds_light_take_over(struct monitor_lvds_light *light, bool may)
{
	bool keep = may && light->allowed;

	if (light->own) {
		/* Only a holder can keep a supply on, or switch it off. */
		mutex_lock(&light->device->update_lock);
		if (light->sw.supply_left_on && monitor_lvds_set_supply(&light->sw, true))
			keep = false;
		mutex_unlock(&light->device->update_lock);
	}

	if (!keep)
		monitor_lvds_light_off(light);

	return keep;
}

static void choose_period(struct monitor_lvds_light *light, u32 frame_millihz)
{
	struct monitor_lvds_reason why;
	struct pwm_args args;

	pwm_get_args(light->pwm, &args);
	light->period_ns = args.period;

	if (!monitor_lvds_check_period(light->limits, &light->period_ns, &why))
		dev_warn(light->sw.dev, "pwms: %s; using %u ns\n", why.text, light->period_ns);

	if (!monitor_lvds_check_waterfall(light->limits, light->period_ns, frame_millihz, &why))
		dev_warn(light->sw.dev, "pwms: %s\n", why.text);
}

static u32 default_level(struct device *dev, u32 max)
{
	u32 level = max;

	of_property_read_u32(dev->of_node, "default-brightness-level", &level);
	if (level > max)
		dev_warn(dev, "default-brightness-level is %u, allowed 0 to %u; using %u\n", level,
			 max, max);

	return min(level, max);
}

/* The level that the bootloader left, or 0; @guess for a lit one that cannot be read. */
static u32 level_at_boot(struct monitor_lvds_light *light, u32 guess)
{
	struct pwm_state state;
	struct pwm_args args;
	u32 duty;

	if (!light->sw.left_on)
		return 0;
	if (!light->pwm)
		return guess;

	/* Not every PWM can be read back, and then only an enable pin can tell. */
	pwm_get_state(light->pwm, &state);
	if (!state.period)
		return light->sw.gpio ? guess : 0;
	if (!state.enabled)
		return 0;

	pwm_get_args(light->pwm, &args);
	state.duty_cycle = min(state.duty_cycle, state.period);
	duty = pwm_get_relative_duty_cycle(&state, MONITOR_LVDS_FULL_DUTY);
	if (state.polarity != args.polarity)
		duty = MONITOR_LVDS_FULL_DUTY - duty;

	return monitor_lvds_level(light->limits, duty);
}

/* A light is allowed from the start if it was left lit over a @powered panel. */
int __cold monitor_lvds_light_init(struct monitor_lvds_light *light,
				   const struct monitor_lvds_dimming *limits, u32 frame_millihz,
				   bool powered)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.max_brightness = light->pwm ? MONITOR_LVDS_MAX_LEVEL : 1,
	};
	struct device *dev = light->sw.dev;
	u32 level;
	int ret;

	if (!light->own) {
		light->allowed = powered && light->device &&
				 backlight_get_brightness(light->device);
		return 0;
	}

	light->limits = limits;
	ret = monitor_lvds_inspect(&light->sw, &limits->supply);
	if (ret)
		return ret;

	if (light->pwm)
		choose_period(light, frame_millihz);

	props.brightness = default_level(dev, props.max_brightness);
	level = level_at_boot(light, props.brightness ?: props.max_brightness);
	light->lit = level;
	light->allowed = level && powered;
	if (light->allowed)
		props.brightness = level;

	light->device = devm_backlight_device_register(dev, dev_name(dev), dev, light,
						       &monitor_lvds_backlight_ops, &props);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device), "backlight: cannot register\n");

	return 0;
}

static int get_pwm(struct monitor_lvds_light *light)
{
	struct device *dev = light->sw.dev;

	if (!of_find_property(dev->of_node, "pwms", NULL))
		return 0;

	if (!IS_ENABLED(CONFIG_PWM))
		return dev_err_probe(dev, -ENODEV, "pwms: needs a kernel with CONFIG_PWM\n");

	if (of_count_phandle_with_args(dev->of_node, "pwms", "#pwm-cells") < 1)
		return dev_err_probe(dev, -EINVAL,
				     "pwms: malformed, allowed a PWM's phandle and as many cells as its #pwm-cells\n");

	light->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(light->pwm))
		return dev_err_probe(dev, PTR_ERR(light->pwm), "pwms: cannot get the PWM\n");

	return 0;
}

static int get_own(struct monitor_lvds_light *light)
{
	struct monitor_lvds_switch *sw = &light->sw;
	int ret;

	light->own = true;
	sw->supply_name = "backlight-supply";
	sw->gpio_name = "backlight-enable-gpios";

	ret = monitor_lvds_switch_get(sw, "backlight", "backlight-enable");
	if (ret)
		return ret;
	if (!sw->length && of_find_property(sw->dev->of_node, sw->supply_name, NULL))
		return dev_err_probe(sw->dev, -EINVAL,
				     "backlight-supply: not a regulator's phandle\n");

	/* The PWM comes last: some stop when they are freed, as a deferral would do. */
	return get_pwm(light);
}

static const char *find_own_property(const struct device_node *np)
{
	const char *const *name = monitor_lvds_own_backlight_names;

	while (*name && !of_find_property(np, *name, NULL))
		name++;

	return *name;
}

/* Without an enable pin, another driver's light lasts until its last pulse has ended. */
static void read_other_period(struct monitor_lvds_light *light)
{
	struct device *parent = light->device->dev.parent;
	struct device_node *np = parent ? parent->of_node : NULL;
	struct of_phandle_args pwm;

	if (of_find_property(np, "enable-gpios", NULL) ||
	    of_parse_phandle_with_args(np, "pwms", "#pwm-cells", 0, &pwm))
		return;

	of_node_put(pwm.np);
	if (pwm.args_count)
		light->period_ns = pwm.args[pwm.args_count > 1];
}

int __cold monitor_lvds_light_get(struct monitor_lvds_light *light, struct device *dev)
{
	const char *own = find_own_property(dev->of_node);

	light->sw.dev = dev;
	if (!of_find_property(dev->of_node, "backlight", NULL))
		return own ? get_own(light) : 0;

	if (own)
		return dev_err_probe(dev, -EINVAL,
				     "backlight and %s are both given, allowed one or the other\n",
				     own);

	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device),
				     "backlight: cannot get the device\n");
	if (!light->device)
		return dev_err_probe(dev, -EINVAL, "backlight: not a backlight's phandle\n");

	read_other_period(light);

	return 0;
}
