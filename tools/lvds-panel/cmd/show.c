// SPDX-License-Identifier: GPL-2.0-only
/* The list and show commands, which print the driver's table of panels. */

#include "cmd.h"

#define LABEL_WIDTH 28

enum status cmd_list(const struct arguments *args)
{
	for_each_panel(id) {
		const struct monitor_lvds_desc *desc = id->data;

		printf("%-13s %-22s %ux%u  %-7s  %s\n", desc->model, id->compatible, desc->width,
		       desc->height, format_count(desc->links, "link"),
		       format_mhz(desc->modes[0].clock_hz));
	}

	return STATUS_FINE;
}

static const char *source_mark(enum monitor_lvds_source source)
{
	switch (source) {
	case MONITOR_LVDS_STATED:
		return "";
	case MONITOR_LVDS_INFERRED:
		return " (inferred)";
	case MONITOR_LVDS_ASSUMED:
		return " (assumed)";
	default:
		return " (no source given)";
	}
}

static __printf(2, 3) void show_row(const char *label, const char *format, ...)
{
	va_list args;

	printf("  %-*s", LABEL_WIDTH, label);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}

/* A limit of 0 is one that the datasheet does not give. @unit starts with its space. */
static const char *format_range(double low, double high, const char *unit)
{
	if (!low && !high)
		return "not given";
	if (!high)
		return arena_printf("at least %g%s", low, unit);
	if (!low)
		return arena_printf("up to %g%s", high, unit);

	return arena_printf("%g to %g%s", low, high, unit);
}

static void show_range(const char *label, const struct monitor_lvds_range *range, double divisor,
		       const char *unit)
{
	show_row(label, "%s", format_range(range->min / divisor, range->max / divisor, unit));
}

static void show_delay(const char *label, const struct monitor_lvds_delay *delay)
{
	show_row(label, "%s%s", format_range(delay->min_us / 1e3, delay->max_us / 1e3, " ms"),
		 source_mark(delay->source));
}

static void show_voltage(const char *label, const struct monitor_lvds_voltage *voltage)
{
	const char *range = format_range(voltage->min_mv / 1e3, voltage->max_mv / 1e3, " V");

	if (voltage->typical_mv)
		show_row(label, "%s, typically %g V", range, voltage->typical_mv / 1e3);
	else
		show_row(label, "%s", range);

	if (voltage->absolute_max_mv)
		show_row("absolute maximum", "%g V", voltage->absolute_max_mv / 1e3);
}

static void show_mode(const char *label, const struct monitor_lvds_timing *mode)
{
	double line_hz = (double)mode->clock_hz / line_total(mode);

	show_row(label, "%g MHz, totals %ux%u, %.2f Hz, line rate %.2f kHz", mode->clock_hz / 1e6,
		 line_total(mode), frame_total(mode), line_hz / frame_total(mode), line_hz / 1e3);
}

static void show_picture(const struct monitor_lvds_desc *desc)
{
	puts("\nPicture");
	show_row("size", "%ux%u, %ux%u mm", desc->width, desc->height, desc->width_mm,
		 desc->height_mm);
	show_row("LVDS links", "%u", desc->links);
	show_row("mapping", "%s, %u bits per colour%s", monitor_lvds_mapping(desc), desc->bpc,
		 source_mark(desc->bus_format_source));
	show_row("DE", "active %s%s", desc->de_active_high ? "high" : "low",
		 source_mark(desc->de_source));
	show_range("pixel clock", &desc->clock_hz, 1e6, " MHz");
	show_range("line total", &desc->htotal, 1, "");
	show_range("frame total", &desc->vtotal, 1, "");
	show_range("frame rate", &desc->refresh_hz, 1, " Hz");

	show_mode("preferred mode", &desc->modes[0]);
	for (unsigned int i = 1; i < monitor_lvds_num_modes(desc); i++)
		show_mode("mode", &desc->modes[i]);
}

static void show_power(const struct monitor_lvds_desc *desc)
{
	const struct monitor_lvds_sequence *sequence = &desc->sequence;

	puts("\nPower");
	show_voltage("VCC", &desc->supply);
	show_delay("VCC rise", &sequence->vcc_rise);
	show_delay("VCC up to video", &sequence->vcc_to_video);
	show_delay("video to backlight on", &sequence->video_to_backlight_on);
	show_delay("backlight off to video off", &sequence->backlight_off_to_video_off);
	show_delay("video off to VCC off", &sequence->video_off_to_vcc_off);
	show_delay("VCC fall", &sequence->vcc_fall);
	show_delay("off time, once discharged", &sequence->discharged);
}

static void show_backlight(const struct monitor_lvds_dimming *dimming)
{
	/* No datasheet gives default_hz or settle_us, as struct monitor_lvds_dimming explains. */
	const char *assumed = source_mark(MONITOR_LVDS_ASSUMED);

	puts("\nBacklight");
	show_voltage("converter supply", &dimming->supply);
	show_row("duty", "%s%s", format_range(dimming->min_duty_percent, 100, " %"),
		 source_mark(dimming->min_duty_source));
	show_range("PWM frequency", &dimming->pwm_hz, 1, " Hz");
	if (dimming->waterfall_below_hz)
		show_row("waterfall rule", "below %u Hz, avoid multiples of the frame rate",
			 dimming->waterfall_below_hz);
	show_row("default PWM frequency", "%u Hz%s", dimming->default_hz, assumed);
	show_row("supply to PWM", "%g ms%s", dimming->settle_us / 1e3, assumed);
}

enum status cmd_show(const struct arguments *args)
{
	const struct of_device_id *id = panel_by_name(join_words(args->words));
	const struct monitor_lvds_desc *desc = id->data;

	printf("%s (%s)\n", desc->model, id->compatible);
	show_picture(desc);
	show_power(desc);
	show_backlight(&desc->dimming);

	return STATUS_FINE;
}
