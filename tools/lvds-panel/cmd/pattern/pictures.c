// SPDX-License-Identifier: GPL-2.0-only
/* Test pictures, each of which reveals one kind of fault in the wiring or the setup. */

#include "pattern.h"

#define BLACK 0x000000
#define WHITE 0xffffff
/* The space between the border and the other pictures in "all" */
#define MARGIN 16

/* Four bands, of red, green, blue and grey, each rise from black through all 256 levels. */
static u32 ramps(u32 x, u32 y, u32 width, u32 height)
{
	static const u32 steps[] = { 0x010000, 0x000100, 0x000001, 0x010101 };
	u32 band = y * ARRAY_SIZE(steps) / height;
	u32 level = x * 256 / width;

	return level * steps[band];
}

/*
 * The top half has stripes of one pixel, which show a missing link. They look the same if the
 * links are swapped, so the bottom left has lines that cover the second pixel of one pair and
 * the first of the next. Swapped links split each of those lines in two, and make the diagonals
 * at the bottom right ragged.
 */
static u32 stripes(u32 x, u32 y, u32 width, u32 height)
{
	bool white;

	if (y < height / 2)
		white = x % 2 == 0;
	else if (x < width / 2)
		white = x % 16 == 1 || x % 16 == 2;
	else
		white = (x + y) % 32 == 0;

	return white ? WHITE : BLACK;
}

static u32 border(u32 x, u32 y, u32 width, u32 height)
{
	if (x == 0 || y == 0 || x == width - 1 || y == height - 1)
		return WHITE;

	return BLACK;
}

/* The ramps are above the stripes, and the border is around both. */
static u32 all(u32 x, u32 y, u32 width, u32 height)
{
	u32 middle = height / 2;

	if (x < MARGIN || y < MARGIN || x + MARGIN >= width || y + MARGIN >= height)
		return border(x, y, width, height);
	if (y < middle)
		return ramps(x - MARGIN, y - MARGIN, width - 2 * MARGIN, middle - MARGIN);

	return stripes(x - MARGIN, y - middle, width - 2 * MARGIN, height - middle - MARGIN);
}

#define RAMPS_ADVICE                                                                      \
	"Red, green, blue and grey should each rise smoothly from black.\n"               \
	"  Fine bright and dark bars: the mapping (VESA or JEIDA) is not the panel's.\n"  \
	"  One ramp that stays dim: the board sends 18 bits to a 24-bit panel.\n"         \
	"  Four dim ramps in a row: data pair 3 is not connected.\n"
#define STRIPES_ADVICE                                                                    \
	"Expect one-pixel stripes above single upright lines and smooth diagonals.\n"     \
	"  Lines split in two and ragged diagonals: odd and even links are swapped.\n"    \
	"  Solid white or black in place of the stripes: one link is missing.\n"
#define BORDER_ADVICE                                                                     \
	"A white line, one pixel wide, should run along all four edges.\n"                \
	"  No line on the right: the board cuts the width to a multiple of 4 or 8.\n"     \
	"  A shifted or slanted line: the board pads the width, and does it wrongly.\n"

static const struct picture pictures[] = {
	{ "ramps", ramps, RAMPS_ADVICE },
	{ "stripes", stripes, STRIPES_ADVICE },
	{ "border", border, BORDER_ADVICE },
	{ "all", all, RAMPS_ADVICE STRIPES_ADVICE BORDER_ADVICE },
};

const struct picture *picture_by_name(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++)
		if (!strcasecmp(name, pictures[i].name))
			return &pictures[i];

	fail("picture-unknown", "Give ramps, stripes, border or all.", "unknown picture '%s'",
	     name);
}
