// SPDX-License-Identifier: GPL-2.0-only
/* The checks of an output, until output/ registers each beside its function. */

#include "diag/registry.h"
#include "output.h"

REGISTER_CHECK(STAGE_OUTPUT_SUPPORT, "host-unusable", output, output_check_usable);
REGISTER_CHECK(STAGE_OUTPUT, "host-port", output, output_check_port);
REGISTER_CHECK(STAGE_OUTPUT, "host-input", output, output_check_input);
REGISTER_CHECK(STAGE_OUTPUT, "host-probe", output, output_check_probe);
REGISTER_CHECK(STAGE_OUTPUT, "host-rival", output, output_check_rival);
REGISTER_CHECK(STAGE_OUTPUT, "host-mapping", output, output_check_mapping);
REGISTER_CHECK(STAGE_OUTPUT, "host-links", output, output_check_links);
REGISTER_CHECK(STAGE_OUTPUT, "link-order", output, output_check_order);
REGISTER_CHECK(STAGE_OUTPUT, "host-setup", output, output_check_setup);
REGISTER_CHECK(STAGE_OUTPUT, "video-source", output, output_check_source);
REGISTER_CHECK(STAGE_OUTPUT, "host-sequence", output, output_check_sequence);
