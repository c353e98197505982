// SPDX-License-Identifier: GPL-2.0-only
/* Parse numbers as people type them: with units, decimal commas and groups of digits. */

#include <ctype.h>
#include <stdint.h>

#include "cmd.h"

/* With this many digits, a number of MHz still fits into 64 bits when it is converted to Hz. */
#define MAX_DIGITS 12
/* A larger value is cut to this one, which is out of every range and cannot overflow. */
#define TOO_LARGE 1000000000000ULL
#define HZ_PER_MHZ 1000000
#define MAX_THOUSANDTHS 1000000000

/**
 * struct number - A number that has been scanned. Its value is @digits / @divisor.
 * @digits: All its digits, without the decimal mark.
 * @divisor: A power of ten.
 * @ambiguous: It has one comma before three digits, which some countries read as a decimal mark
 *	and others as a thousands separator.
 * @unit: The text that follows the number.
 */
struct number {
	u64 digits;
	u64 divisor;
	bool ambiguous;
	const char *unit;
};

static bool is_digit(char c)
{
	return isdigit((unsigned char)c);
}

static const char *skip_spaces(const char *text)
{
	return text + strspn(text, " ");
}

static size_t count_digits(const char *text)
{
	return strspn(text, "0123456789");
}

/* Tests for a decimal mark or a thousands separator, which must have a digit after it. */
static bool is_separator(const char *text)
{
	return *text && strchr(".,_' ", *text) && is_digit(text[1]);
}

static void add_digits(struct number *number, const char *text, size_t count)
{
	for (size_t i = 0; i < count; i++)
		number->digits = number->digits * 10 + (text[i] - '0');
}

/* Scans the ".25" of "74.25", whose first @total digits are in @number. Returns its end. */
static const char *scan_decimals(const char *text, size_t total, struct number *number)
{
	size_t count = count_digits(text + 1);
	/* Further decimals are too small to matter. */
	size_t kept = min(count, MAX_DIGITS - total);

	number->ambiguous = *text == ',' && total <= 3 && count == 3;
	add_digits(number, text + 1, kept);
	while (kept--)
		number->divisor *= 10;

	return text + 1 + count;
}

/* Scans the ",250,000" of "74,250,000" likewise. Returns NULL if the groups are irregular. */
static const char *scan_groups(const char *text, size_t total, struct number *number)
{
	char separator = *text;

	if (total > 3)
		return NULL;

	for (; is_separator(text); text += 4) {
		total += 3;
		if (*text != separator || count_digits(text + 1) != 3 || total > MAX_DIGITS)
			return NULL;

		add_digits(number, text + 1, 3);
	}

	return text;
}

/* A point or a comma is a decimal mark only if it is the last separator of the number. */
static bool is_decimal_mark(const char *text)
{
	if (*text != '.' && *text != ',')
		return false;

	return is_digit(text[1]) && !is_separator(text + 1 + count_digits(text + 1));
}

static bool scan_number(const char *text, struct number *number)
{
	size_t count;

	text = skip_spaces(text);
	count = count_digits(text);
	if (!count || count > MAX_DIGITS)
		return false;

	*number = (struct number){ .divisor = 1 };
	add_digits(number, text, count);
	text += count;

	if (is_decimal_mark(text))
		text = scan_decimals(text, count, number);
	else if (is_separator(text))
		text = scan_groups(text, count, number);
	if (!text)
		return false;

	number->unit = skip_spaces(text);

	return true;
}

/* Applies an exponent such as "e6" or "E+07", if the number's unit starts with one. */
static void scan_exponent(struct number *number)
{
	const char *at = number->unit;

	if (*at != 'e' && *at != 'E')
		return;

	at++;
	if (*at == '+')
		at++;
	if (*at == '0' && is_digit(at[1]))
		at++;
	if (!is_digit(*at))
		return;

	for (int exponent = *at - '0'; exponent; exponent--) {
		if (number->divisor > 1)
			number->divisor /= 10;
		else
			number->digits = min(number->digits * 10, TOO_LARGE);
	}

	number->unit = skip_spaces(at + 1);
}

/* A clock may also be a cell as dtc and fdtget print it: in angle brackets, or in hexadecimal. */
static bool scan_clock(const char *text, struct number *number)
{
	text = skip_spaces(text);
	if (glob_matches(text, "<*> <*>;"))
		text = skip_spaces(arena_copy(text + 1, strrchr(text, '>') - text - 1));

	if (glob_matches(text, "0x[0-9a-f]*")) {
		char *end;
		u64 value = strtoull(text, &end, 16);

		*number = (struct number){
			.digits = min(value, TOO_LARGE),
			.divisor = 1,
			.unit = skip_spaces(end),
		};
		return true;
	}

	if (!scan_number(text, number))
		return false;

	scan_exponent(number);

	return true;
}

/* Returns the number of Hz in one @unit, or 0 if it is no unit of frequency. */
static u32 hz_per_unit(const char *unit)
{
	if (glob_matches(unit, "Hz"))
		return 1;
	if (glob_matches(unit, "kHz k"))
		return 1000;
	if (glob_matches(unit, "MHz M"))
		return HZ_PER_MHZ;

	return 0;
}

bool is_rate_unit(const char *text)
{
	return hz_per_unit(text) != 0;
}

u32 parse_clock(const char *text)
{
	struct number number;
	u64 hz;

	if (!scan_clock(text, &number) || (*number.unit && !is_rate_unit(number.unit)))
		fail("number-invalid",
		     "Give a number of Hz, or a number with the unit Hz, kHz or MHz, as in 74.25MHz.",
		     "--clock is '%s', which is not a frequency", text);

	if (number.ambiguous)
		fail("number-ambiguous",
		     "Use a point for decimals, or no separator, as in 74.250MHz or 74250kHz.",
		     "--clock is '%s', whose comma may mark decimals or thousands", text);

	hz = number.digits;
	if (*number.unit)
		hz *= hz_per_unit(number.unit);
	hz /= number.divisor;

	if (!*number.unit && hz && hz < HZ_PER_MHZ)
		fail("number-ambiguous", "Add the unit, as in 74.25MHz or 74250kHz.",
		     "--clock is '%s', which is too low to be meant in Hz", text);

	if (!hz || hz > UINT32_MAX)
		fail("number-invalid", "Give a frequency from 1 Hz to 4294 MHz.",
		     "--clock is '%s', which is out of range", text);

	return hz;
}

u32 parse_thousandths(const char *option, const char *text, const char *unit)
{
	struct number number;
	u64 value = 0;

	if (scan_number(text, &number) && (!*number.unit || !strcasecmp(number.unit, unit)))
		value = number.digits * 1000 / number.divisor;

	if (!value || value > MAX_THOUSANDTHS)
		fail("number-invalid",
		     arena_printf("Give a number from 0.001 to 1000000 %s.", unit),
		     "%s is '%s', which is not a valid number", option, text);

	return value;
}
