// SPDX-License-Identifier: GPL-2.0-only
/* Pictures that each expose one kind of wiring fault. */

#include "pictures.h"

#define WHITE 0xffffff
#define MARGIN 16

static u32 ramps(u32 x, u32 y, u32 width, u32 height)
{
	static const u32 channels[] = { 0x010000, 0x000100, 0x000001, 0x010101 };

	return x * 256 / width * channels[y * 4 / height];
}

/*
 * Plain stripes look alike with the links swapped. A line that covers the end
 * of one pixel pair and the start of the next does not: it splits in two.
 */
static u32 stripes(u32 x, u32 y, u32 width, u32 height)
{
	if (y < height / 2)
		return x % 2 ? 0 : WHITE;
	if (x < width / 2)
		return x % 16 == 1 || x % 16 == 2 ? WHITE : 0;

	return (x + y) % 32 ? 0 : WHITE;
}

static u32 border(u32 x, u32 y, u32 width, u32 height)
{
	return !x || !y || x == width - 1 || y == height - 1 ? WHITE : 0;
}

static u32 all(u32 x, u32 y, u32 width, u32 height)
{
	u32 middle = height / 2;

	if (x < MARGIN || y < MARGIN || x + MARGIN >= width || y + MARGIN >= height)
		return border(x, y, width, height);
	if (y < middle)
		return ramps(x - MARGIN, y - MARGIN, width - 2 * MARGIN, middle - MARGIN);

	return stripes(x - MARGIN, y - middle, width - 2 * MARGIN, height - middle - MARGIN);
}

#define RAMPS_ADVICE                                                        \
	"Red, green, blue and grey should each rise smoothly from black.\n" \
	"  Fine bright and dark bars: the host sends JEIDA, not VESA.\n"    \
	"  One ramp that stays dim: the host sends 18 bits.\n"              \
	"  Four dim ramps in a row: data pair 3 is open.\n"
#define STRIPES_ADVICE                                                                 \
	"Expect one-pixel stripes above single upright lines and smooth diagonals.\n"  \
	"  Lines split in two and ragged diagonals: odd and even links are swapped.\n" \
	"  Solid white or black in place of the stripes: one link is missing.\n"
#define BORDER_ADVICE                                                              \
	"A white line, one pixel wide, should run along all four edges.\n"         \
	"  No line on the right: the host cuts the line short, to 1360 or 1364.\n" \
	"  A shifted or slanting line: the host pads 1366 to 1368 the wrong way.\n"

const struct picture *picture_by_name(const char *name)
{
	static const struct picture pictures[] = { { "ramps", ramps, RAMPS_ADVICE },
						   { "stripes", stripes, STRIPES_ADVICE },
						   { "border", border, BORDER_ADVICE },
						   { "all", all,
						     RAMPS_ADVICE STRIPES_ADVICE BORDER_ADVICE },
						   {} };

	for (const struct picture *picture = pictures; picture->name; picture++)
		if (!strcasecmp(name, picture->name))
			return picture;

	bad_input("unknown picture '%s'; allowed: ramps, stripes, border, all", name);
}
