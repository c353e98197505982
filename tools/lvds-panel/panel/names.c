// SPDX-License-Identifier: GPL-2.0-only
/* Panel names as people type them. */

#include <ctype.h>

#include "panel.h"

/*
 * What is left of @name after the first @length characters of @model, ignoring
 * case and separators; NULL if it starts otherwise.
 */
static const char *after(const char *name, const char *model, size_t length)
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

/* As labels and shops write each vendor prefix */
static const char *const makers[][2] = {
	{ "auo", "auo" },
	{ "auo", "au optronics" },
	{ "chunghwa", "chunghwa picture tubes" },
	{ "chunghwa", "chunghwa" },
	{ "chunghwa", "cpt" },
	{ "innolux", "chimei innolux" },
	{ "innolux", "innolux" },
	{ "innolux", "chi mei" },
	{ "innolux", "chimei" },
	{ "innolux", "cmo" },
	{ "innolux", "cmi" },
};

static const char *model_of(const struct of_device_id *id)
{
	return ((const struct monitor_lvds_desc *)id->data)->model;
}

static const char *without_maker(const char *name, const struct of_device_id *id)
{
	size_t vendor = strcspn(id->compatible, ",");

	name += strspn(name, " ");
	if (!strncasecmp(name, id->compatible, vendor + 1))
		return name + vendor + 1;

	for (size_t i = 0; i < ARRAY_SIZE(makers); i++) {
		size_t length = strlen(makers[i][1]);

		if (!strncmp(id->compatible, makers[i][0], vendor) &&
		    !strncasecmp(name, makers[i][1], length))
			return name + length + strspn(name + length, ", ");
	}

	return name;
}

/* "Rev.C1" is a build of the same product, but the V in "Rev V2" belongs to the model. */
static const char *without_revision(const char *name)
{
	const char *word = strcasestr(name, "rev");
	const char *value;
	int length;

	if (!word)
		return name;

	value = word + (strncasecmp(word, "revision", 8) ? 3 : 8);
	value += strspn(value, ".: ");
	for (length = word - name; length && strchr(" ,(", name[length - 1]); length--)
		;

	return arena_printf("%.*s%s", length, name,
			    tolower((unsigned char)*value) == 'v' ? value : "");
}

static bool names_model(const char *name, const struct of_device_id *id)
{
	const char *model = model_of(id);
	const char *whole = after(name, model, strlen(model));
	const char *stem = after(name, model, strcspn(model, "- "));

	return (whole && !*whole) || (stem && !*stem);
}

const struct of_device_id *panel_find(const char *name)
{
	for_each_panel(id)
		if (names_model(without_revision(without_maker(name, id)), id))
			return id;

	return NULL;
}

/* The panel from which @name differs in the number at its end */
const struct of_device_id *panel_sibling(const char *name)
{
	for_each_panel(id) {
		const char *bare = without_revision(without_maker(name, id)), *model = model_of(id);
		size_t length = strlen(model);
		const char *rest;

		while (isdigit((unsigned char)model[length - 1]))
			length--;

		rest = after(bare, model, length);
		if (rest && isdigit((unsigned char)*rest) && !names_model(bare, id))
			return id;
	}

	return NULL;
}

const struct of_device_id *panel_by_name(const char *name)
{
	const struct of_device_id *found = panel_find(name);

	if (found)
		return found;

	found = panel_sibling(name);
	if (found)
		print_error("%s is another product than the %s, which is the one that this driver has; its limits may differ",
			    name, model_of(found));

	print_error("unknown panel '%s'; the known ones are:", name);
	for_each_panel(id)
		fprintf(stderr, "  %-13s %s\n", model_of(id), id->compatible);
	exit(STATUS_BAD_INPUT);
}

/* The panel that a compatible, which is not one of ours, was probably meant to name */
const struct of_device_id *panel_resembling(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	for_each_panel(id) {
		const char *inches = strpbrk(id->compatible, "0123456789");
		unsigned int distance;

		if (names_model(comma ? comma + 1 : compatible, id))
			return id;

		if (labs((long)strlen(compatible) - (long)strlen(id->compatible)) > 2)
			continue;

		/* Two changes in the size's digits name a sibling panel, not a slip. */
		distance = edit_distance(compatible, id->compatible);
		if (distance <= 1 ||
		    (distance == 2 && inches && memmem(compatible, strlen(compatible), inches, 3)))
			return id;
	}

	return NULL;
}

const struct of_device_id *panel_of_node(const struct dt_node *node)
{
	for_each_panel(id)
		if (dt_is_compatible(node, id->compatible))
			return id;

	return NULL;
}
