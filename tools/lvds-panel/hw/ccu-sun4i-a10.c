// SPDX-License-Identifier: GPL-2.0-only
/* The LVDS clock of the Allwinner A20: ccu-sun4i-a10.c and sun4i_tcon_dclk.c. */

#include "hw.h"

/* A video PLL makes a whole multiple of this rate, and has a second output at twice its rate. */
#define PLL_STEP_HZ 3000000
#define PLL_MIN_MULTIPLIER 9
#define PLL_MAX_MULTIPLIER 127

/* Returns the highest rate of a PLL output with this step that is not above @hz. */
static u32 round_down(u64 hz, u32 step_hz)
{
	return step_hz * clamp(hz / step_hz, PLL_MIN_MULTIPLIER, PLL_MAX_MULTIPLIER);
}

/* The TCON asks for the bit clock, and divides what it gets by 7. */
static struct clock_rates predict(const struct lvds_output *output, u32 mode_hz)
{
	u64 asked_hz = (u64)BITS_PER_CLOCK * mode_hz;
	u32 bit_hz = max(round_down(asked_hz, PLL_STEP_HZ), round_down(asked_hz, 2 * PLL_STEP_HZ));

	return (struct clock_rates){
		.pixel_hz = bit_hz / BITS_PER_CLOCK,
		.why = "the A20 rounds the bit clock down to a multiple of 6 MHz, or of 3 MHz up to 381 MHz",
	};
}

/* The HDMI transmitter picks its own clock from the same two PLLs. */
static const void *find_hdmi(const struct lvds_output *output)
{
	return dt_find_enabled(output->transmitter->tree, "allwinner,*-hdmi");
}

static const struct dt_node *other_user(const struct lvds_output *output, u32 hz)
{
	return output->clock_data;
}

const struct clock_ops a20_clock_ops = {
	.read_tree = find_hdmi,
	.predict = predict,
	.other_user = other_user,
};
