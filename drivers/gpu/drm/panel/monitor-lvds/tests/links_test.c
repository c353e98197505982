// SPDX-License-Identifier: GPL-2.0-only
/* The rules for the LVDS links and their ports. */

#include <kunit/test.h>
#include <linux/media-bus-format.h>

#include "../sheets/rules.h"

/* These flags describe a port. One without flags is connected and has no mark. */
#define PLAIN		0
#define ODD		BIT(0)
#define EVEN		BIT(1)
#define UNCONNECTED	BIT(2)

/**
 * struct ports_case - The ports of a panel's node, and the expected answer.
 * @name: The name of the case.
 * @links: The number of the panel's links.
 * @num_ports: The number of entries in @ports.
 * @ports: The flags of each port.
 * @refusal: The start of the reason for a refusal, or NULL if the ports are good.
 */
struct ports_case {
	const char *name;
	u32 links;
	int num_ports;
	unsigned int ports[3];
	const char *refusal;
};

static const struct ports_case ports_cases[] = {
	{ "one link, no port", 1, 0 },
	{ "one link, one port", 1, 1, { PLAIN } },
	{ "one link, a spare port", 1, 2, { PLAIN, UNCONNECTED } },
	{ "one link, two ports", 1, 2, { ODD, EVEN }, "2 are connected, allowed 1 for the TEST" },
	{ "two links, no port", 2, 0 },
	{ "two links, one plain port", 2, 1, { PLAIN } },
	{ "two links, odd first", 2, 2, { ODD, EVEN } },
	{ "two links, even first", 2, 2, { EVEN, ODD } },
	{ "two links, none connected", 2, 2, { ODD | UNCONNECTED, EVEN | UNCONNECTED } },
	{ "two links, one connected", 2, 2, { ODD, EVEN | UNCONNECTED }, "1 of 2 is connected" },
	{ "two links, one marked port", 2, 1, { ODD }, "of 1, 1 marked" },
	{ "two links, no marks", 2, 2, { PLAIN, PLAIN }, "of 2, 0 marked" },
	{ "two links, both odd", 2, 2, { ODD, ODD }, "of 2, 2 marked" },
	{ "two links, both marks on one port", 2, 2, { ODD | EVEN, PLAIN }, "of 2, 1 marked" },
	{ "two links, three ports", 2, 3, { ODD, EVEN, PLAIN }, "3 are connected, allowed 2" },
};

static void describe_ports(const struct ports_case *ports_case, char *text)
{
	strscpy(text, ports_case->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(ports, ports_cases, describe_ports);

static void ports_must_suit_the_links(struct kunit *test)
{
	const struct ports_case *given = test->param_value;
	const struct monitor_lvds_desc desc = { .model = "TEST", .links = given->links };
	struct monitor_lvds_reason why = {};
	struct monitor_lvds_ports count = {};
	bool accepted;
	int i;

	for (i = 0; i < given->num_ports; i++)
		monitor_lvds_count_port(&count, !(given->ports[i] & UNCONNECTED),
					given->ports[i] & ODD, given->ports[i] & EVEN);

	accepted = monitor_lvds_check_ports(&desc, &count, &why);

	if (given->refusal) {
		KUNIT_EXPECT_FALSE(test, accepted);
		KUNIT_EXPECT_TRUE_MSG(test, strstarts(why.text, given->refusal), "%s", why.text);
	} else {
		KUNIT_EXPECT_TRUE_MSG(test, accepted, "%s", why.text);
	}
}

static const char *mapping(u32 bus_format)
{
	const struct monitor_lvds_desc desc = { .bus_format = bus_format };

	return monitor_lvds_mapping(&desc);
}

static void mappings_have_the_bindings_names(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, mapping(MEDIA_BUS_FMT_RGB666_1X7X3_SPWG), "jeida-18");
	KUNIT_EXPECT_STREQ(test, mapping(MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA), "jeida-24");
	KUNIT_EXPECT_STREQ(test, mapping(MEDIA_BUS_FMT_RGB888_1X7X4_SPWG), "vesa-24");
}

static struct kunit_case links_cases[] = {
	KUNIT_CASE_PARAM(ports_must_suit_the_links, ports_gen_params),
	KUNIT_CASE(mappings_have_the_bindings_names),
	{}
};

static struct kunit_suite links_suite = {
	.name = "monitor-lvds-links",
	.test_cases = links_cases,
};

kunit_test_suite(links_suite);
