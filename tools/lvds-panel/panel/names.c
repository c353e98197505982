// SPDX-License-Identifier: GPL-2.0-only
/* Match the names of panels as people type them. */

#include <ctype.h>

#include "panel.h"

/**
 * struct maker - Another name that labels and shops use for a vendor
 * @prefix: The vendor prefix of the compatible, with its comma.
 * @name: The other name.
 */
struct maker {
	const char *prefix;
	const char *name;
};

/* A vendor needs no entry for its own prefix. A name comes before any that it starts with. */
static const struct maker makers[] = {
	{ "auo,", "AU Optronics" },
	{ "chunghwa,", "Chunghwa Picture Tubes" },
	{ "chunghwa,", "CPT" },
	{ "innolux,", "Chimei Innolux" },
	{ "innolux,", "Chi Mei" },
	{ "innolux,", "Chimei" },
	{ "innolux,", "CMO" },
	{ "innolux,", "CMI" },
};

static const char *model_of(const struct of_device_id *id)
{
	const struct monitor_lvds_desc *desc = id->data;

	return desc->model;
}

/* Returns the part of a compatible that follows the vendor prefix. */
static const char *product_of(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	return comma ? comma + 1 : compatible;
}

/*
 * Returns the rest of @name if it starts with the first @length characters of @model, and
 * otherwise NULL. Letter case and separators are ignored.
 */
static const char *skip_model(const char *name, const char *model, size_t length)
{
	const char *end = model + length;

	for (;; name++, model++) {
		name += strspn(name, "-_ .");
		while (model < end && !isalnum((unsigned char)*model))
			model++;

		if (model == end)
			return name;
		if (tolower((unsigned char)*name) != tolower((unsigned char)*model))
			return NULL;
	}
}

static bool same_name(const char *name, const char *model, size_t length)
{
	const char *rest = skip_model(name, model, length);

	return rest && !*rest;
}

static const char *skip_maker(const char *name, const struct of_device_id *id)
{
	size_t vendor_length = strcspn(id->compatible, ",");

	name += strspn(name, " ");

	for (const struct maker *maker = makers; maker < makers + ARRAY_SIZE(makers); maker++) {
		size_t length = strlen(maker->name);

		if (!strncasecmp(name, maker->name, length) &&
		    !strncmp(id->compatible, maker->prefix, strlen(maker->prefix)))
			return name + length + strspn(name + length, ", ");
	}

	/* A model may itself start with the vendor's name. */
	if (!strncasecmp(name, id->compatible, vendor_length) &&
	    (strspn(name + vendor_length, ", ") || strncasecmp(name, model_of(id), vendor_length)))
		return name + vendor_length + strspn(name + vendor_length, ", ");

	return name;
}

/* "Rev.C1" is a build of the same product and is dropped, but "Rev V2" is a part of the model. */
static const char *drop_revision(const char *name)
{
	const char *word = strcasestr(name, "rev");
	const char *revision;
	int length;

	if (!word)
		return name;

	revision = word + strlen("rev");
	if (!strncasecmp(word, "revision", strlen("revision")))
		revision = word + strlen("revision");

	revision += strspn(revision, ".: ");
	if (*revision != 'v' && *revision != 'V')
		revision = "";

	length = word - name;
	while (length && strchr(" ,(", name[length - 1]))
		length--;

	return arena_printf("%.*s%s", length, name, revision);
}

static bool is_full_name(const char *name, const struct of_device_id *id)
{
	const char *product = product_of(id->compatible);
	const char *model = model_of(id);

	return same_name(name, model, strlen(model)) || same_name(name, product, strlen(product));
}

/* The short name is the model without its suffix, such as M185B1 for the M185B1-L07. */
static bool is_short_name(const char *name, const struct of_device_id *id)
{
	return same_name(name, model_of(id), strcspn(model_of(id), "- "));
}

const struct of_device_id *panel_find(const char *name)
{
	const struct of_device_id *found = NULL;
	unsigned int short_matches = 0;

	for_each_panel(id)
		if (!strcasecmp(name, id->compatible))
			return id;

	name = drop_revision(name);
	for_each_panel(id) {
		const char *bare = skip_maker(name, id);

		if (is_full_name(bare, id))
			return id;

		if (is_short_name(bare, id)) {
			found = id;
			short_matches++;
		}
	}

	/* A short name that two panels share names neither. */
	return short_matches == 1 ? found : NULL;
}

const struct of_device_id *panel_sibling(const char *name)
{
	const char *unrevised = drop_revision(name);

	for_each_panel(id) {
		const char *model = model_of(id);
		size_t length = strlen(model);
		const char *rest;

		while (length && isdigit((unsigned char)model[length - 1]))
			length--;

		rest = skip_model(skip_maker(unrevised, id), model, length);
		if (rest && isdigit((unsigned char)*rest) && !panel_find(name))
			return id;
	}

	return NULL;
}

static bool is_misspelling(const char *compatible, const struct of_device_id *id)
{
	/* A model's first three digits give its size, such as 185 for 18.5 inches. */
	const char *size = strpbrk(id->compatible, "0123456789");
	unsigned int distance;

	/* This test only spares most compatibles the cost of edit_distance(). */
	if (abs_diff(strlen(compatible), strlen(id->compatible)) > 2)
		return false;

	distance = edit_distance(compatible, id->compatible);
	if (distance != 2)
		return distance < 2;

	/* If the size differs too, the compatible more likely names a real, different panel. */
	return size && memmem(compatible, strlen(compatible), size, strnlen(size, 3));
}

const struct of_device_id *panel_resembling(const char *compatible)
{
	const char *product = product_of(compatible);

	for_each_panel(id)
		if (is_full_name(product, id) || is_short_name(product, id) ||
		    is_misspelling(compatible, id))
			return id;

	return NULL;
}

const struct of_device_id *panel_of_node(const struct dt_node *node)
{
	if (!dt_has(node, "compatible"))
		return NULL;

	for_each_panel(id)
		if (dt_is_compatible(node, id->compatible))
			return id;

	return NULL;
}
