// SPDX-License-Identifier: GPL-2.0-only
/* Numbers as people type them: with units, decimal commas and digit groups. */

#include <ctype.h>
#include <stdint.h>

#include "util.h"

struct number {
	u64 digits;
	/* The value is digits / divisor. */
	u64 divisor;
	/* One comma before three digits marks decimals in Berlin, and thousands in Boston. */
	bool ambiguous;
	const char *unit;
};

static bool scan(const char *text, struct number *number)
{
	int marks = 0, run = 0, total = 0;
	bool in_threes = true;
	char mark = 0;

	*number = (struct number){ .divisor = 1 };
	for (text += strspn(text, " ");; text++) {
		if (isdigit((unsigned char)*text)) {
			/* No figure needs more decimals than these. */
			if (total == 12 && marks == 1 && (mark == '.' || mark == ','))
				continue;
			if (++total > 12)
				return false;
			number->digits = number->digits * 10 + (*text - '0');
			run++;
		} else if (run && *text && strchr(".,_' ", *text) &&
			   isdigit((unsigned char)text[1])) {
			in_threes &= marks ? run == 3 && *text == mark : run <= 3;
			mark = *text;
			marks++;
			run = 0;
		} else {
			break;
		}
	}
	number->unit = text + strspn(text, " ");
	in_threes &= run == 3;

	if (marks != 1 || (mark != '.' && mark != ','))
		return total && (!marks || in_threes);

	number->ambiguous = mark == ',' && in_threes;
	while (run--)
		number->divisor *= 10;

	return true;
}

static u32 unit_hz(const char *unit)
{
	if (!strcasecmp(unit, "Hz"))
		return 1;
	if (!strcasecmp(unit, "kHz") || !strcasecmp(unit, "k"))
		return 1000;
	if (!strcasecmp(unit, "MHz") || !strcasecmp(unit, "M"))
		return 1000000;

	return 0;
}

bool is_rate_unit(const char *text)
{
	return unit_hz(text);
}

/* Takes "e6" off the front of the unit. */
static void scan_exponent(struct number *number)
{
	const char *at = number->unit;

	if (tolower((unsigned char)*at) != 'e')
		return;

	at += 1 + (at[1] == '+');
	at += *at == '0' && isdigit((unsigned char)at[1]);
	if (!isdigit((unsigned char)*at))
		return;

	for (int i = *at - '0'; i; i--) {
		if (number->divisor > 1)
			number->divisor /= 10;
		else
			number->digits = min(number->digits * 10, 1ULL << 40);
	}
	number->unit = at + 1 + strspn(at + 1, " ");
}

/* Also a cell as dtc and fdtget print it: in angle brackets, or in hex */
static bool scan_clock(const char *text, struct number *number)
{
	char *bare = arena_printf("%s", text + strspn(text, " ")), *end;

	if (glob_matches(bare, "<*> <*>;"))
		*strrchr(bare++, '>') = '\0';
	bare += strspn(bare, " ");

	if (glob_matches(bare, "0x[0-9a-f]*")) {
		u64 value = strtoull(bare, &end, 16);

		*number = (struct number){ .digits = min(value, 1ULL << 40), .divisor = 1 };
		number->unit = end + strspn(end, " ");
		return true;
	}

	if (!scan(bare, number))
		return false;

	scan_exponent(number);

	return true;
}

u32 parse_clock(const char *text)
{
	struct number number;
	u64 hz;

	if (!scan_clock(text, &number) || (*number.unit && !unit_hz(number.unit)))
		bad_input("--clock is '%s'; allowed: a number of Hz, or one with Hz, kHz or MHz",
			  text);

	if (number.ambiguous)
		bad_input("--clock '%s' is ambiguous: the comma may mark decimals or thousands; write 74.250MHz or 74250kHz",
			  text);

	hz = number.digits * (unit_hz(number.unit) ?: 1) / number.divisor;
	if (!*number.unit && hz && hz < 1000000)
		bad_input("--clock '%s' is ambiguous: add a unit, as in 74.25MHz or 74250kHz",
			  text);

	if (!hz || hz > UINT32_MAX)
		bad_input("--clock is '%s'; allowed: 1 Hz to 4294 MHz", text);

	return hz;
}

u32 parse_thousandths(const char *option, const char *text, const char *unit)
{
	struct number number;
	u64 value = 0;

	if (scan(text, &number) && (!*number.unit || !strcasecmp(number.unit, unit)))
		value = number.digits * 1000 / number.divisor;

	if (!value || value > 1000000000)
		bad_input("%s is '%s'; allowed: 0.001 to 1000000 %s", option, text, unit);

	return value;
}
