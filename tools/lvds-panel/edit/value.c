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

void value_end_entry(struct dt_value *value)
{
	value->entry_is_open = false;
}

void value_set_macro(struct value_item *item, const char *macro, const char *header)
{
	item->macro = macro;
	item->header = header;
}
