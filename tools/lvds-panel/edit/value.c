// SPDX-License-Identifier: GPL-2.0-only
/* Build the value of a property from cells, phandles and strings. */

#include "edit.h"

struct dt_value *value_new(void)
{
	return arena_alloc(sizeof(struct dt_value));
}

static struct value_item *add_item(struct dt_value *value, enum value_item_kind kind)
{
	struct value_item *item = arena_alloc(sizeof(*item));
	bool is_cell = kind != ITEM_STRING && kind != ITEM_U64;

	/* A string or a 64-bit number never shares its entry with another item. */
	item->kind = kind;
	item->starts_entry = !is_cell || !value->entry_is_open;
	value->entry_is_open = is_cell;

	if (value->last)
		value->last->next = item;
	else
		value->first = item;
	value->last = item;

	return item;
}

static struct value_item *add_number(struct dt_value *value, enum value_item_kind kind, u64 number)
{
	struct value_item *item = add_item(value, kind);

	item->number = number;

	return item;
}

struct value_item *value_add_u32(struct dt_value *value, u32 number)
{
	return add_number(value, ITEM_DECIMAL, number);
}

struct value_item *value_add_hex(struct dt_value *value, u32 number)
{
	return add_number(value, ITEM_HEX, number);
}

struct value_item *value_add_u64(struct dt_value *value, u64 number)
{
	return add_number(value, ITEM_U64, number);
}

struct value_item *value_add_phandle(struct dt_value *value, const struct dt_node *node)
{
	struct value_item *item = add_item(value, ITEM_PHANDLE);

	item->node = node;

	return item;
}

struct value_item *value_add_string(struct dt_value *value, const char *string)
{
	struct value_item *item = add_item(value, ITEM_STRING);

	item->string = string;

	return item;
}

struct value_item *value_add_specifier(struct dt_value *value, const struct dt_phandle_args *spec)
{
	value_end_entry(value);
	value_add_phandle(value, spec->provider);
	for (u32 i = 0; i < spec->count; i++)
		value_add_u32(value, spec->args[i]);
	value_end_entry(value);

	return value->last;
}

/* These are the flags of dt-bindings/gpio/gpio.h other than the polarity, which is bit 0. */
static const struct {
	u32 mask;
	u32 bits;
	const char *macro;
} gpio_flags[] = {
	{ .mask = 0x06, .bits = 0x06, .macro = "GPIO_OPEN_DRAIN" },
	{ .mask = 0x06, .bits = 0x02, .macro = "GPIO_OPEN_SOURCE" },
	{ .mask = 0x08, .bits = 0x08, .macro = "GPIO_TRANSITORY" },
	{ .mask = 0x10, .bits = 0x10, .macro = "GPIO_PULL_UP" },
	{ .mask = 0x20, .bits = 0x20, .macro = "GPIO_PULL_DOWN" },
	{ .mask = 0x40, .bits = 0x40, .macro = "GPIO_PULL_DISABLE" },
};

/* Returns the flags as macros, or NULL if one of the bits has no macro. */
static const char *gpio_flags_macro(u32 flags)
{
	const char *polarity = flags & 1 ? "GPIO_ACTIVE_LOW" : "GPIO_ACTIVE_HIGH";
	struct strbuf others = {};
	u32 left = flags & ~1U;

	if (!left)
		return polarity;

	for (size_t i = 0; i < ARRAY_SIZE(gpio_flags); i++) {
		if ((flags & gpio_flags[i].mask) == gpio_flags[i].bits) {
			strbuf_printf(&others, " | %s", gpio_flags[i].macro);
			left &= ~gpio_flags[i].bits;
		}
	}
	if (left)
		return NULL;

	return arena_printf("(%s%s)", polarity, others.text);
}

struct value_item *value_add_gpio(struct dt_value *value, const struct dt_phandle_args *spec)
{
	struct value_item *flags = value_add_specifier(value, spec);

	/* A controller with a single cell has no flags. */
	if (spec->count < 2)
		return flags;

	value_set_macro(flags, gpio_flags_macro(flags->number), "dt-bindings/gpio/gpio.h");
	if (!flags->macro)
		flags->meaning = "the last cell has the controller's own flags";

	return flags;
}

struct value_item *value_add_pwm(struct dt_value *value, const struct dt_phandle_args *spec)
{
	struct value_item *flags = value_add_specifier(value, spec);

	/* The cells are the channel, the period and the flags. Normal polarity has no macro. */
	if (spec->count == 3 && flags->number == 1)
		value_set_macro(flags, "PWM_POLARITY_INVERTED", "dt-bindings/pwm/pwm.h");

	return flags;
}

void value_end_entry(struct dt_value *value)
{
	value->entry_is_open = false;
}

void value_set_macro(struct value_item *item, const char *macro, const char *header)
{
	item->macro = macro;
	item->header = header;
}
