// SPDX-License-Identifier: GPL-2.0-only
/*
 * A model of a SoC whose registers are plain RAM.
 *
 * The SoC's own drivers run on that RAM. This module adds what they expect of the hardware:
 * status bits, write masks and frame interrupts. It also logs each change of the registers that
 * the tests read.
 *
 * The module knows no SoC. Its tables are properties of its device tree node, which
 * rig/socs/graft.py writes. Each address in them is an offset into the node's reg.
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
#include <linux/sched.h>
#include <linux/sched/clock.h>
#include <linux/tracepoint.h>
#include <linux/version.h>

#ifdef CONFIG_TRACE_MMIO_ACCESS
#include <trace/events/rwmmio.h>
#endif

#define FRAME_US	16667
#define INTERRUPT_US	100
#define POLL_US		100

/* An aliased register is changed by a write to one of these offsets from it. */
#define SET_ALIAS	4
#define CLEAR_ALIAS	8

#define MAX_ROWS	64
#define MAX_SCANOUTS	4
#define MAX_PAGES	64

/* rig/socs/soc.py describes these five kinds of row, under the same names. */
struct forced_bits {
	u32 address;
	u32 set;
	u32 clear;
};

struct mirrored_bits {
	u32 source;
	u32 source_bits;
	u32 target;
	u32 target_bits;
};

struct masked_range {
	u32 address;
	u32 size;
};

struct latch {
	u32 source;
	u32 target;
};

struct scanout {
	u32 control;
	u32 running_mask;
	u32 running_value;
	u32 status;
	u32 frame_bits;
	u32 stopped_bits;
	u32 update;
	u32 update_bits;
};

/**
 * struct frame_timer - the state of one scanout
 * @timer: Fires at the end of each frame, and again when the interrupt's status is withdrawn.
 * @scanout: The registers of the display controller.
 * @irq: The display controller's interrupt.
 * @running: The display controller was running when the model last looked.
 * @status_raised: The status register shows the end of a frame now.
 */
struct frame_timer {
	struct hrtimer timer;
	const struct scanout *scanout;
	int irq;
	bool running;
	bool status_raised;
};

static struct resource *window;

static struct forced_bits forced[MAX_ROWS];
static struct mirrored_bits mirrored[MAX_ROWS];
static struct masked_range masked[MAX_ROWS];
static struct latch latches[MAX_ROWS];
static struct scanout scanouts[MAX_SCANOUTS];
static u32 aliased[MAX_ROWS];
static u32 watched[MAX_ROWS];
static int num_forced, num_mirrored, num_masked, num_latches, num_scanouts;
static int num_aliased, num_watched;

static struct frame_timer frame_timers[MAX_SCANOUTS];
static u32 last_logged[MAX_ROWS];
/* For each watched register, this is when a change that is not logged yet was seen, or 0. */
static u64 changed_at_ns[MAX_ROWS];

/*
 * Returns the mapping of a register. The window is mapped page by page, because a 32-bit kernel
 * has no room for all of it. ioremap() may sleep, so the probe touches every register once.
 */
static void __iomem *map_register(u32 address)
{
	static struct {
		u32 page;
		void __iomem *base;
	} maps[MAX_PAGES];
	u32 page = address & PAGE_MASK;
	int i = 0;

	while (maps[i].base && maps[i].page != page)
		i++;

	if (!maps[i].base) {
		maps[i].page = page;
		maps[i].base = ioremap(window->start + page, PAGE_SIZE);
	}

	return maps[i].base + offset_in_page(address);
}

/* The model uses raw accesses because they are not traced, so it does not see its own writes. */
static u32 read_register(u32 address)
{
	return __raw_readl(map_register(address));
}

static void write_register(u32 address, u32 value)
{
	__raw_writel(value, map_register(address));
}

static void update_register(u32 address, u32 set, u32 clear)
{
	write_register(address, (read_register(address) & ~clear) | set);
}

static bool is_running(const struct scanout *scanout)
{
	return (read_register(scanout->control) & scanout->running_mask) == scanout->running_value;
}

static void update_status_bits(void)
{
	for (int i = 0; i < num_forced; i++)
		update_register(forced[i].address, forced[i].set, forced[i].clear);

	for (int i = 0; i < num_mirrored; i++) {
		const struct mirrored_bits *row = &mirrored[i];

		if (read_register(row->source) & row->source_bits)
			update_register(row->target, row->target_bits, 0);
		else
			update_register(row->target, 0, row->target_bits);
	}
}

/* The drivers replace a field by clearing it and then setting it, so setting wins. */
static void apply_aliases(void)
{
	for (int i = 0; i < num_aliased; i++) {
		u32 set = aliased[i] + SET_ALIAS;
		u32 clear = aliased[i] + CLEAR_ALIAS;

		update_register(aliased[i], read_register(set), read_register(clear));
		write_register(set, 0);
		write_register(clear, 0);
	}
}

static void log_changes(void)
{
	for (int i = 0; i < num_watched; i++) {
		u32 value = read_register(watched[i]);
		u64 age_ns = changed_at_ns[i] ? local_clock() - changed_at_ns[i] : 0;

		if (value != last_logged[i])
			pr_info("model: reg %x %x %llu ns ago\n", watched[i], value, age_ns);
		last_logged[i] = value;
		changed_at_ns[i] = 0;
	}
}

static void start_frame_timers(void)
{
	for (int i = 0; i < num_scanouts; i++) {
		struct frame_timer *frame = &frame_timers[i];

		if (!frame->running && is_running(frame->scanout)) {
			frame->running = true;
			hrtimer_start(&frame->timer, FRAME_US * NSEC_PER_USEC, HRTIMER_MODE_REL);
		}
	}
}

/* Does what the hardware would have done since the last call. */
static void update_model(void)
{
	unsigned long flags;

	local_irq_save(flags);
	apply_aliases();
	update_status_bits();
	log_changes();
	start_frame_timers();
	local_irq_restore(flags);
}

static void end_frame(struct frame_timer *frame)
{
	const struct scanout *scanout = frame->scanout;
	u32 status;

	for (int i = 0; i < num_latches; i++)
		write_register(latches[i].target, read_register(latches[i].source));
	update_register(scanout->update, 0, scanout->update_bits);

	frame->running = is_running(scanout);
	status = frame->running ? scanout->frame_bits : scanout->stopped_bits;
	write_register(scanout->status, status);
	if (status)
		irq_set_irqchip_state(frame->irq, IRQCHIP_STATE_PENDING, true);
}

/* RAM cannot see an interrupt being acknowledged, so the status is withdrawn after a moment. */
static enum hrtimer_restart frame_timer_fired(struct hrtimer *timer)
{
	struct frame_timer *frame = container_of(timer, struct frame_timer, timer);

	if (!frame->status_raised) {
		end_frame(frame);
		frame->status_raised = true;
		hrtimer_forward_now(timer, INTERRUPT_US * NSEC_PER_USEC);
		return HRTIMER_RESTART;
	}

	write_register(frame->scanout->status, 0);
	frame->status_raised = false;
	if (!frame->running)
		return HRTIMER_NORESTART;

	hrtimer_forward_now(timer, (FRAME_US - INTERRUPT_US) * NSEC_PER_USEC);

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
/*
 * On arm64, tracepoints show the model every register write.
 *
 * One variable is enough for the old value, because there is one CPU and the drivers hold a
 * spinlock during a masked write.
 */
static u32 value_before_write;

static u64 offset_in_window(const volatile void __iomem *address)
{
	unsigned long flags;
	u64 page;

	/* Let the MMU translate the address. */
	local_irq_save(flags);
	asm volatile("at s1e1r, %1; isb; mrs %0, par_el1" : "=r"(page) : "r"(address));
	local_irq_restore(flags);

	return (page & GENMASK_ULL(47, 12)) + ((unsigned long)address & 0xfff) - window->start;
}

static bool is_masked(u64 offset)
{
	for (int i = 0; i < num_masked; i++)
		if (offset >= masked[i].address && offset < masked[i].address + masked[i].size)
			return true;

	return false;
}

static void before_write(void *data, unsigned long caller, unsigned long outer_caller, u64 value,
			 u8 width, volatile void __iomem *address)
{
	if (num_masked && is_masked(offset_in_window(address)))
		value_before_write = __raw_readl(address);
}

static void after_write(void *data, unsigned long caller, unsigned long outer_caller, u64 value,
			u8 width, volatile void __iomem *address)
{
	u64 offset = offset_in_window(address);
	u32 mask = value >> 16;

	if (is_masked(offset))
		__raw_writel((value_before_write & ~mask) | (value & mask), address);
	if (offset < resource_size(window))
		update_model();
}

static void start_watching(void)
{
	register_trace_rwmmio_write(before_write, NULL);
	register_trace_rwmmio_post_write(after_write, NULL);
}
#else
/*
 * 32-bit arm has no tracepoints for register writes, so the model polls. It stops while the CPU
 * is idle, because no driver writes a register then, and emulating those polls is slow.
 */
static struct hrtimer poll_timer;

static enum hrtimer_restart poll_timer_fired(struct hrtimer *timer)
{
	update_model();
	if (is_idle_task(current))
		return HRTIMER_NORESTART;

	hrtimer_forward_now(timer, POLL_US * NSEC_PER_USEC);

	return HRTIMER_RESTART;
}

static void on_task_switch(void *data)
{
	if (!hrtimer_active(&poll_timer))
		hrtimer_start(&poll_timer, POLL_US * NSEC_PER_USEC, HRTIMER_MODE_REL);
}

static void on_write(void *data)
{
	update_model();
}

/* This runs under the timers' lock, where nothing may be printed, so it only notes the time. */
static void on_timer_start(void *data, struct hrtimer *timer)
{
	if (timer == &poll_timer)
		return;

	for (int i = 0; i < num_watched; i++)
		if (!changed_at_ns[i] && read_register(watched[i]) != last_logged[i])
			changed_at_ns[i] = local_clock();
}

/*
 * With polling alone, a register's change could be logged later than a GPIO edge or the start of
 * a wait that really followed it. A clock's new rate could be read back before the model has
 * applied it. The model therefore also looks at those moments.
 */
static void attach_to_tracepoint(struct tracepoint *tracepoint, void *data)
{
	const char *name = tracepoint->name;

	if (!strcmp(name, "sched_switch"))
		tracepoint_probe_register(tracepoint, on_task_switch, NULL);
	if (!strcmp(name, "hrtimer_start"))
		tracepoint_probe_register(tracepoint, on_timer_start, NULL);
	if (!strcmp(name, "gpio_value") || !strcmp(name, "regmap_reg_write") ||
	    !strcmp(name, "clk_set_rate_complete"))
		tracepoint_probe_register_prio(tracepoint, on_write, NULL, INT_MAX);
}

/* The driver core calls this between applying a device's pin state and probing the device. */
static int on_bus_event(struct notifier_block *notifier, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_BIND_DRIVER)
		update_model();

	return NOTIFY_DONE;
}

static void start_watching(void)
{
	static struct notifier_block notifier = { .notifier_call = on_bus_event };

	set_up_timer(&poll_timer, poll_timer_fired);
	hrtimer_start(&poll_timer, 0, HRTIMER_MODE_REL);
	for_each_kernel_tracepoint(attach_to_tracepoint, NULL);
	bus_register_notifier(&platform_bus_type, &notifier);
}
#endif

/* Returns the number of rows. */
static int read_table(struct device_node *np, const char *name, void *rows, size_t size,
		      size_t row_size)
{
	int cells = of_property_read_variable_u32_array(np, name, rows, 0, size / sizeof(u32));

	WARN(cells == -EOVERFLOW, "the table '%s' has too many rows\n", name);
	if (cells < 0)
		return 0;

	return cells * sizeof(u32) / row_size;
}

static void read_tables(struct device_node *np)
{
	num_forced = read_table(np, "forced", forced, sizeof(forced), sizeof(*forced));
	num_mirrored = read_table(np, "mirrored", mirrored, sizeof(mirrored), sizeof(*mirrored));
	num_masked = read_table(np, "masked", masked, sizeof(masked), sizeof(*masked));
	num_latches = read_table(np, "latches", latches, sizeof(latches), sizeof(*latches));
	num_scanouts = read_table(np, "scanouts", scanouts, sizeof(scanouts), sizeof(*scanouts));
	num_aliased = read_table(np, "aliased", aliased, sizeof(aliased), sizeof(*aliased));
	num_watched = read_table(np, "watched", watched, sizeof(watched), sizeof(*watched));
}

static void map_registers(void)
{
	for (int i = 0; i < num_forced; i++)
		map_register(forced[i].address);

	for (int i = 0; i < num_mirrored; i++) {
		map_register(mirrored[i].source);
		map_register(mirrored[i].target);
	}

	for (int i = 0; i < num_latches; i++) {
		map_register(latches[i].source);
		map_register(latches[i].target);
	}

	for (int i = 0; i < num_scanouts; i++) {
		map_register(scanouts[i].control);
		map_register(scanouts[i].status);
		map_register(scanouts[i].update);
	}

	for (int i = 0; i < num_aliased; i++)
		map_register(aliased[i]);

	for (int i = 0; i < num_watched; i++)
		map_register(watched[i]);
}

static int model_probe(struct platform_device *pdev)
{
	struct device_node *np = pdev->dev.of_node;

	window = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	read_tables(np);
	map_registers();

	for (int i = 0; i < num_scanouts; i++) {
		frame_timers[i].scanout = &scanouts[i];
		frame_timers[i].irq = platform_get_irq(pdev, i);
		set_up_timer(&frame_timers[i].timer, frame_timer_fired);
	}

	update_model();
	start_watching();

	/* The SoC's devices are created only now, so that no driver probes without the model. */
	return of_platform_default_populate(np, NULL, &pdev->dev);
}

/* The gpio_value trace event has global line numbers, so log each controller's first number. */
static int log_gpio_bases(const char *value, const struct kernel_param *parameter)
{
	struct device_node *np;

	for_each_node_with_property(np, "gpio-controller") {
		struct gpio_device *gdev = gpio_device_find_by_fwnode(of_fwnode_handle(np));

		if (!gdev)
			continue;

		pr_info("model: gpio %x %x\n", np->phandle, gpio_device_get_base(gdev));
		gpio_device_put(gdev);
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
	.driver = {
		.name = "soc-model",
		.of_match_table = model_match,
	},
};
builtin_platform_driver(model_driver);

MODULE_DESCRIPTION("Status bits and frame interrupts for SoC registers in RAM");
MODULE_LICENSE("GPL");
