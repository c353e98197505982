// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver exports no symbols, so the test module compiles the rules again.
 * Tests that are built into the kernel link to the driver's own copy.
 */

#ifdef MODULE
#include "../sheets/dimming.c"
#include "../sheets/links.c"
#include "../sheets/timing.c"
#endif
