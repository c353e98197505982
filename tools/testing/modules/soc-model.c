// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a block of RAM enough of a SoC for the SoC's own drivers: status bits,
 * write masks and frame interrupts. It also logs the registers that the tests
 * read. rig/socs/boards.py explains the tables, whose addresses are offsets into reg.
 */

#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/sched/clock.h>
#include <linux/tracepoint.h>
#include <linux/version.h>

#define FRAME_US	16667
#define POLL_US		100

#ifdef CONFIG_TRACE_MMIO_ACCESS
#include <trace/events/rwmmio.h>
#endif

struct scanout {
	u32 run_at, run_mask, run_value;
	u32 status_at, frame_bits, stop_bits;
	u32 go_at, go_bits;
};

static struct { u32 at, set, clear; } forced[32];
static struct { u32 at, size; } masked[8];
static struct { u32 from, to; } latched[8];
static struct scanout scanouts[4];
static u32 watched[32], last_logged[32];
/* When a change that is not logged yet was first seen, or 0 */
static u64 seen_ns[ARRAY_SIZE(watched)];
static int num_forced, num_masked, num_latched, num_scanouts, num_watched;

static struct engine {
	struct hrtimer timer;
	int irq;
	bool armed;
	bool raised;
} engines[ARRAY_SIZE(scanouts)];

static struct resource *window;

/* Page by page, as arm cannot map the whole window. Probe maps all, for atomic callers. */
static void __iomem *reg(u32 at)
{
	static struct { u32 page; void __iomem *base; } maps[64];
	int i = 0;

	while (maps[i].base && maps[i].page != (at & PAGE_MASK))
		i++;

	if (!maps[i].base) {
		maps[i].page = at & PAGE_MASK;
		maps[i].base = ioremap(window->start + maps[i].page, PAGE_SIZE);
	}

	return maps[i].base + offset_in_page(at);
}

/* Raw accesses are not traced, so these do not recurse. */
static u32 peek(u32 at)
{
	return __raw_readl(reg(at));
}

static void poke(u32 at, u32 set, u32 clear)
{
	__raw_writel((peek(at) & ~clear) | set, reg(at));
}

static bool is_running(const struct scanout *scanout)
{
	return (peek(scanout->run_at) & scanout->run_mask) == scanout->run_value;
}

static void react(void)
{
	unsigned long flags;
	int i;

	local_irq_save(flags);
	for (i = 0; i < num_forced; i++)
		poke(forced[i].at, forced[i].set, forced[i].clear);

	for (i = 0; i < num_watched; i++) {
		if (peek(watched[i]) != last_logged[i]) {
			last_logged[i] = peek(watched[i]);
			pr_info("model: reg %x %x %llu ns ago\n", watched[i], last_logged[i],
				seen_ns[i] ? local_clock() - seen_ns[i] : 0);
		}
		seen_ns[i] = 0;
	}

	for (i = 0; i < num_scanouts; i++) {
		if (!engines[i].armed && is_running(&scanouts[i])) {
			engines[i].armed = true;
			hrtimer_start(&engines[i].timer, FRAME_US * NSEC_PER_USEC,
				      HRTIMER_MODE_REL);
		}
	}
	local_irq_restore(flags);
}

/* Raises the interrupt at the end of a frame, and withdraws its status a moment later. */
static enum hrtimer_restart end_frame(struct hrtimer *timer)
{
	struct engine *engine = container_of(timer, struct engine, timer);
	const struct scanout *scanout = &scanouts[engine - engines];
	u32 status = 0;

	engine->raised = !engine->raised;
	if (engine->raised) {
		for (int i = 0; i < num_latched; i++)
			poke(latched[i].to, peek(latched[i].from), ~0);
		poke(scanout->go_at, 0, scanout->go_bits);
		engine->armed = is_running(scanout);
		status = engine->armed ? scanout->frame_bits : scanout->stop_bits;
	}

	poke(scanout->status_at, status, ~0);
	if (status)
		irq_set_irqchip_state(engine->irq, IRQCHIP_STATE_PENDING, true);
	if (!engine->raised && !engine->armed)
		return HRTIMER_NORESTART;

	hrtimer_forward_now(timer, (engine->raised ? POLL_US : FRAME_US - POLL_US) * NSEC_PER_USEC);

	return HRTIMER_RESTART;
}

static void set_up_timer(struct hrtimer *timer, enum hrtimer_restart (*function)(struct hrtimer *))
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	timer->function = function;
#else
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#endif
}

#ifdef CONFIG_TRACE_MMIO_ACCESS
/* There is one CPU, and the drivers hold a spinlock over a masked write. */
static u32 before_write;

static u64 offset_in_window(const volatile void __iomem *address)
{
	unsigned long flags;
	u64 page;

	local_irq_save(flags);
	asm volatile("at s1e1r, %1; isb; mrs %0, par_el1" : "=r"(page) : "r"(address));
	local_irq_restore(flags);

	return (page & GENMASK_ULL(47, 12)) + ((unsigned long)address & 0xfff) - window->start;
}

static bool is_masked(u64 at)
{
	for (int i = 0; i < num_masked; i++)
		if (at - masked[i].at < masked[i].size)
			return true;

	return false;
}

static void writing(void *data, unsigned long caller, unsigned long outer, u64 value, u8 width,
		    volatile void __iomem *address)
{
	if (is_masked(offset_in_window(address)))
		before_write = __raw_readl(address);
}

static void written(void *data, unsigned long caller, unsigned long outer, u64 value, u8 width,
		    volatile void __iomem *address)
{
	u64 at = offset_in_window(address);
	u32 mask = value >> 16;

	if (is_masked(at))
		__raw_writel((before_write & ~mask) | (value & mask), address);
	if (at < resource_size(window))
		react();
}

static void start_watching(void)
{
	register_trace_rwmmio_write(writing, NULL);
	register_trace_rwmmio_post_write(written, NULL);
}
#else
static enum hrtimer_restart poll(struct hrtimer *timer)
{
	react();
	hrtimer_forward_now(timer, POLL_US * NSEC_PER_USEC);

	return HRTIMER_RESTART;
}

static void react_to_event(void *data)
{
	react();
}

/* Under the timers' lock, where nothing may be printed */
static void note_changes(void *poll_timer, struct hrtimer *timer)
{
	if (timer == poll_timer)
		return;

	for (int i = 0; i < num_watched; i++)
		if (!seen_ns[i] && peek(watched[i]) != last_logged[i])
			seen_ns[i] = local_clock();
}

/* By polling alone, a register could be logged after a pin or a wait that followed it. */
static void hook(struct tracepoint *tracepoint, void *poll_timer)
{
	if (!strcmp(tracepoint->name, "hrtimer_start"))
		tracepoint_probe_register(tracepoint, note_changes, poll_timer);
	if (!strcmp(tracepoint->name, "gpio_value") ||
	    !strcmp(tracepoint->name, "regmap_reg_write"))
		tracepoint_probe_register_prio(tracepoint, react_to_event, NULL, INT_MAX);
}

static void start_watching(void)
{
	static struct hrtimer timer;

	for_each_kernel_tracepoint(hook, &timer);
	set_up_timer(&timer, poll);
	hrtimer_start(&timer, 0, HRTIMER_MODE_REL);
}
#endif

static int read_rows(struct device_node *np, const char *name, void *rows, size_t size,
		     size_t row_size)
{
	int cells = of_property_read_variable_u32_array(np, name, rows, 1, size / 4);

	return max(cells, 0) * 4 / row_size;
}

static int model_probe(struct platform_device *pdev)
{
	struct device_node *np = pdev->dev.of_node;
	int i;

	window = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	num_forced = read_rows(np, "forced", forced, sizeof(forced), sizeof(*forced));
	num_masked = read_rows(np, "masked", masked, sizeof(masked), sizeof(*masked));
	num_latched = read_rows(np, "latched", latched, sizeof(latched), sizeof(*latched));
	num_watched = read_rows(np, "watched", watched, sizeof(watched), sizeof(*watched));
	num_scanouts = read_rows(np, "scanouts", scanouts, sizeof(scanouts), sizeof(*scanouts));

	for (i = 0; i < num_forced; i++)
		reg(forced[i].at);
	for (i = 0; i < num_watched; i++)
		reg(watched[i]);
	for (i = 0; i < num_latched; i++) {
		reg(latched[i].from);
		reg(latched[i].to);
	}
	for (i = 0; i < num_scanouts; i++) {
		reg(scanouts[i].run_at);
		reg(scanouts[i].status_at);
		reg(scanouts[i].go_at);
		engines[i].irq = platform_get_irq(pdev, i);
		set_up_timer(&engines[i].timer, end_frame);
	}
	react();
	start_watching();

	/* The SoC's devices appear only now, so that none of them meets plain RAM. */
	return of_platform_default_populate(np, NULL, &pdev->dev);
}

/* The gpio_value event has global numbers; this logs where each controller's begin. */
static int log_gpio_bases(const char *value, const struct kernel_param *parameter)
{
	struct device_node *np;

	for_each_node_with_property(np, "gpio-controller") {
		struct gpio_device *gdev = gpio_device_find_by_fwnode(of_fwnode_handle(np));

		if (gdev)
			pr_info("model: gpio %x %x\n", np->phandle, gpio_device_get_base(gdev));
	}

	return 0;
}

module_param_call(log_gpio_bases, log_gpio_bases, NULL, NULL, 0200);

static const struct of_device_id model_match[] = {
	{ .compatible = "test,soc" },
	{}
};

static struct platform_driver model_driver = {
	.probe = model_probe,
	.driver = { .name = "soc-model", .of_match_table = model_match },
};
builtin_platform_driver(model_driver);

MODULE_DESCRIPTION("Status bits and frame interrupts for SoC registers in RAM");
MODULE_LICENSE("GPL");
