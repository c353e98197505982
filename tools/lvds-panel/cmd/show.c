// SPDX-License-Identifier: GPL-2.0-only
/* The list and show commands. */

#include "cmd.h"

static const char *const marks[] = {
	[MONITOR_LVDS_STATED] = "",
	[MONITOR_LVDS_INFERRED] = " (inferred)",
	[MONITOR_LVDS_ASSUMED] = " (assumed)",
};

enum status cmd_list(const struct arguments *args)
{
	for_each_panel(id) {
		const struct monitor_lvds_desc *desc = id->data;

		printf("%-13s %-22s %ux%u  %u link%s  %g MHz\n", desc->model, id->compatible,
		       desc->width, desc->height, desc->links, desc->links > 1 ? "s" : " ",
		       desc->modes->clock_hz / 1e6);
	}

	return STATUS_FINE;
}

static void show_range(const char *name, double low, double high, const char *unit,
		       enum monitor_lvds_source source)
{
	printf("  %-28s", name);
	if (!low && !high)
		printf("not given");
	else if (!high)
		printf("at least %g%s", low, unit);
	else if (!low)
		printf("up to %g%s", high, unit);
	else
		printf("%g to %g%s", low, high, unit);
	puts(marks[source]);
}

static void show_window(const char *name, const struct monitor_lvds_delay *window)
{
	show_range(name, window->min_us / 1e3, window->max_us / 1e3, " ms", window->source);
}

static void show_voltage(const char *name, const struct monitor_lvds_voltage *voltage)
{
	show_range(name, voltage->min_mv / 1e3, voltage->max_mv / 1e3, " V", MONITOR_LVDS_STATED);
	if (voltage->absolute_max_mv)
		printf("  %-28s%g V\n", "absolute maximum", voltage->absolute_max_mv / 1e3);
}

static void show_picture(const struct monitor_lvds_desc *desc)
{
	const enum monitor_lvds_source stated = MONITOR_LVDS_STATED;

	printf("\nPicture\n  %-28s%ux%u, %ux%u mm\n", "size", desc->width, desc->height,
	       desc->width_mm, desc->height_mm);
	printf("  %-28s%u\n", "LVDS links", desc->links);
	printf("  %-28s%s, %u bits a colour%s\n", "mapping", monitor_lvds_mapping(desc), desc->bpc,
	       marks[desc->bus_format_source]);
	printf("  %-28sactive %s%s\n", "DE", desc->de_active_high ? "high" : "low",
	       marks[desc->de_source]);
	show_range("pixel clock", desc->clock_hz.min / 1e6, desc->clock_hz.max / 1e6, " MHz",
		   stated);
	show_range("line total", desc->htotal.min, desc->htotal.max, "", stated);
	show_range("frame total", desc->vtotal.min, desc->vtotal.max, "", stated);
	show_range("frame rate", desc->refresh_hz.min, desc->refresh_hz.max, " Hz", stated);

	for (unsigned int i = 0; i < monitor_lvds_num_modes(desc); i++) {
		const struct monitor_lvds_timing *mode = &desc->modes[i];

		printf("  %-28s%g MHz, totals %ux%u, %.2f Hz, line rate %.2f kHz\n",
		       i ? "mode" : "preferred mode", mode->clock_hz / 1e6, line_total(mode),
		       frame_total(mode),
		       (double)mode->clock_hz / line_total(mode) / frame_total(mode),
		       mode->clock_hz / 1e3 / line_total(mode));
	}
}

enum status cmd_show(const struct arguments *args)
{
	const struct of_device_id *id = panel_by_name(join_words(args->words));
	const struct monitor_lvds_desc *desc = id->data;
	const struct monitor_lvds_dimming *dimming = &desc->dimming;
	const struct monitor_lvds_sequence *sequence = &desc->sequence;

	printf("%s (%s)\n", desc->model, id->compatible);
	show_picture(desc);

	puts("\nPower");
	show_voltage("VCC", &desc->supply);
	show_window("VCC rise", &sequence->vcc_rise);
	show_window("VCC up to video", &sequence->vcc_to_video);
	show_window("video to backlight on", &sequence->video_to_backlight_on);
	show_window("backlight off to video off", &sequence->backlight_off_to_video_off);
	show_window("video off to VCC off", &sequence->video_off_to_vcc_off);
	show_window("VCC fall", &sequence->vcc_fall);
	show_window("off time, once discharged", &sequence->discharged);

	puts("\nBacklight");
	show_voltage("converter supply", &dimming->supply);
	show_range("duty", dimming->min_duty_percent, 100, " %", dimming->min_duty_source);
	show_range("PWM frequency", dimming->pwm_hz.min, dimming->pwm_hz.max, " Hz",
		   MONITOR_LVDS_STATED);
	if (dimming->waterfall_below_hz)
		printf("  %-28sbelow %u Hz\n", "waterfall rule", dimming->waterfall_below_hz);
	printf("  %-28s%u Hz (assumed)\n", "default PWM frequency", dimming->default_hz);
	printf("  %-28s%g ms (assumed)\n", "supply to PWM", dimming->settle_us / 1e3);

	return STATUS_FINE;
}
