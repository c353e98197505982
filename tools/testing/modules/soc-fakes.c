// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drivers for the parts of a board that RAM cannot stand in for: an I2C bus, a GPIO expander, the
 * Raspberry Pi's firmware, and the clocks of TI's firmware.
 *
 * rig/socs/graft.py gives a node one of the compatibles in fakes_match[] to select one.
 */

#include <linux/bitmap.h>
#include <linux/clk-provider.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/io.h>
#include <linux/mailbox_controller.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/version.h>

#define I2C_ADDRESSES		128
#define I2C_REGISTERS		256

#define SN65DSI83_ADDRESS	0x2c
#define SN65DSI83_PLL_STATUS	0x0a
#define SN65DSI83_PLL_LOCKED	BIT(7)
#define SN65DSI83_PLL_ENABLE	0x0d
#define SN65DSI83_ERRORS	0xe5

#define EXPANDER_LINES		64

#define RPI_TAG_GET_CLOCKS	0x10007
#define RPI_TAG_GET_CLOCK_RATE	0x30002
#define RPI_TAG_GET_MAX_RATE	0x30004
#define RPI_TAG_GET_MIN_RATE	0x30007
#define RPI_STATUS_SUCCESS	BIT(31)
#define RPI_CHANNEL_MASK	GENMASK(3, 0)
#define RPI_CORE_CLOCK		4
#define RPI_CORE_CLOCK_HZ	500000000

#define AM62_DEVICE_DSS		186

/* The I2C bus has a chip at every address, and each chip is an array of registers. */
static u8 i2c_chips[I2C_ADDRESSES][I2C_REGISTERS];

/* A bridge is set up between VCC and video, so a transfer must take as long as on a real bus. */
static void wait_for_transfer(struct i2c_adapter *bus, const struct i2c_msg *messages, int count)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	u32 bits = 1;
	u32 us;

	/* A message has a start bit, and nine bits for the address and for each byte. */
	for (int i = 0; i < count; i++)
		bits += 1 + 9 * (1 + messages[i].len);

	of_property_read_u32(bus->dev.of_node, "clock-frequency", &hz);
	us = bits * 1000 / (hz / 1000);
	usleep_range(us, us + 1);
}

/* The SN65DSI83's PLL locks as soon as it is enabled, and the chip reports no errors. */
static void update_bridge(void)
{
	u8 *bridge = i2c_chips[SN65DSI83_ADDRESS];

	if (bridge[SN65DSI83_PLL_ENABLE])
		bridge[SN65DSI83_PLL_STATUS] |= SN65DSI83_PLL_LOCKED;
	else
		bridge[SN65DSI83_PLL_STATUS] &= ~SN65DSI83_PLL_LOCKED;
	bridge[SN65DSI83_ERRORS] = 0;
}

static int bus_transfer(struct i2c_adapter *bus, struct i2c_msg *messages, int count)
{
	u8 reg = 0;

	wait_for_transfer(bus, messages, count);

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		u8 *chip = i2c_chips[message->addr % I2C_ADDRESSES];

		for (int i = 0; i < message->len; i++) {
			if (message->flags & I2C_M_RD) {
				message->buf[i] = chip[reg++];
			} else if (i == 0) {
				reg = message->buf[0];
			} else {
				if (message->addr == SN65DSI83_ADDRESS)
					pr_info("model: i2c %x %x\n", reg, message->buf[i]);
				chip[reg++] = message->buf[i];
			}
		}
	}

	update_bridge();

	return count;
}

static u32 bus_functionality(struct i2c_adapter *bus)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static int add_i2c_bus(struct device *dev)
{
	static const struct i2c_algorithm algorithm = {
		.xfer = bus_transfer,
		.functionality = bus_functionality,
	};
	struct i2c_adapter *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return -ENOMEM;

	strscpy(bus->name, "fake");
	bus->algo = &algorithm;
	bus->dev.parent = dev;
	bus->dev.of_node = dev->of_node;

	return i2c_add_adapter(bus);
}

/* The GPIO expander's lines start as inputs, and each reads back what was last written to it. */
struct expander {
	struct gpio_chip chip;
	DECLARE_BITMAP(outputs, EXPANDER_LINES);
	DECLARE_BITMAP(levels, EXPANDER_LINES);
};

static int expander_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct expander *expander = gpiochip_get_data(chip);

	if (test_bit(line, expander->outputs))
		return GPIO_LINE_DIRECTION_OUT;

	return GPIO_LINE_DIRECTION_IN;
}

static int expander_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct expander *expander = gpiochip_get_data(chip);

	clear_bit(line, expander->outputs);

	return 0;
}

static int expander_direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	struct expander *expander = gpiochip_get_data(chip);

	set_bit(line, expander->outputs);
	assign_bit(line, expander->levels, level);

	return 0;
}

static int expander_get(struct gpio_chip *chip, unsigned int line)
{
	struct expander *expander = gpiochip_get_data(chip);

	return test_bit(line, expander->levels);
}

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
static void expander_set(struct gpio_chip *chip, unsigned int line, int level)
{
	expander_direction_output(chip, line, level);
}
#else
static int expander_set(struct gpio_chip *chip, unsigned int line, int level)
{
	return expander_direction_output(chip, line, level);
}
#endif

static int add_gpio_expander(struct device *dev)
{
	struct expander *expander = devm_kzalloc(dev, sizeof(*expander), GFP_KERNEL);

	if (!expander)
		return -ENOMEM;

	expander->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.base = -1,
		.ngpio = EXPANDER_LINES,
		.can_sleep = true,
		.get_direction = expander_get_direction,
		.direction_input = expander_direction_input,
		.direction_output = expander_direction_output,
		.get = expander_get,
		.set = expander_set,
	};

	return devm_gpiochip_add_data(dev, &expander->chip, expander);
}

/* A request to the Raspberry Pi's firmware, as far as the first two words of its first tag */
struct rpi_request {
	u32 size;
	u32 status;
	u32 tag;
	u32 tag_size;
	u32 tag_status;
	u32 values[2];
};

/* The firmware accepts every request. Its only clock is the core clock, which has one rate. */
static int mailbox_send(struct mbox_chan *channel, void *message)
{
	struct rpi_request *request = phys_to_virt(*(u32 *)message & ~RPI_CHANNEL_MASK);

	switch (request->tag) {
	case RPI_TAG_GET_CLOCKS:
		request->values[1] = RPI_CORE_CLOCK;
		break;
	case RPI_TAG_GET_CLOCK_RATE:
	case RPI_TAG_GET_MAX_RATE:
	case RPI_TAG_GET_MIN_RATE:
		request->values[1] = RPI_CORE_CLOCK_HZ;
		break;
	}

	request->status = RPI_STATUS_SUCCESS;
	mbox_chan_received_data(channel, message);

	return 0;
}

static bool mailbox_last_tx_done(struct mbox_chan *channel)
{
	return true;
}

static struct mbox_chan *mailbox_xlate(struct mbox_controller *mailbox,
				       const struct of_phandle_args *args)
{
	return mailbox->chans;
}

static int add_rpi_mailbox(struct device *dev)
{
	static const struct mbox_chan_ops ops = {
		.send_data = mailbox_send,
		.last_tx_done = mailbox_last_tx_done,
	};
	static struct mbox_chan channel;
	static struct mbox_controller mailbox = {
		.ops = &ops,
		.chans = &channel,
		.num_chans = 1,
		.txdone_poll = true,
		.txpoll_period = 1,
		.of_xlate = mailbox_xlate,
	};

	if (!IS_ENABLED(CONFIG_MAILBOX))
		return -ENODEV;

	mailbox.dev = dev;

	return mbox_controller_register(&mailbox);
}

/* TI's firmware names a clock by a device and an index. Each fake clock takes any rate. */
struct sci_clock {
	const char *name;
	u32 device;
	u32 index;
	unsigned long rate;
	struct clk_hw hw;
};

/* The last entry serves all devices other than the display controller. */
static struct sci_clock sci_clocks[] = {
	{ .name = "oldi-serial", .device = AM62_DEVICE_DSS, .index = 0, .rate = 200000000 },
	{ .name = "dss-vp2", .device = AM62_DEVICE_DSS, .index = 2, .rate = 200000000 },
	{ .name = "dss-fck", .device = AM62_DEVICE_DSS, .index = 6, .rate = 200000000 },
	{ .name = "other", .rate = 125000000 },
};

static unsigned long sci_clock_recalc_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	return container_of(hw, struct sci_clock, hw)->rate;
}

static int sci_clock_determine_rate(struct clk_hw *hw, struct clk_rate_request *request)
{
	return 0;
}

static int sci_clock_set_rate(struct clk_hw *hw, unsigned long rate, unsigned long parent_rate)
{
	container_of(hw, struct sci_clock, hw)->rate = rate;

	return 0;
}

static struct clk_hw *sci_clock_xlate(struct of_phandle_args *spec, void *data)
{
	struct sci_clock *clock = sci_clocks;

	while (clock->device && (clock->device != spec->args[0] || clock->index != spec->args[1]))
		clock++;

	return &clock->hw;
}

static int add_sci_clocks(struct device *dev)
{
	static const struct clk_ops ops = {
		.recalc_rate = sci_clock_recalc_rate,
		.determine_rate = sci_clock_determine_rate,
		.set_rate = sci_clock_set_rate,
	};

	for (int i = 0; i < ARRAY_SIZE(sci_clocks); i++) {
		struct clk_init_data init = { .name = sci_clocks[i].name, .ops = &ops };
		int ret;

		sci_clocks[i].hw.init = &init;
		ret = clk_hw_register(dev, &sci_clocks[i].hw);
		if (ret)
			return ret;
	}

	return of_clk_add_hw_provider(dev->of_node, sci_clock_xlate, NULL);
}

static const struct of_device_id fakes_match[] = {
	{ .compatible = "test,i2c", .data = add_i2c_bus },
	{ .compatible = "test,gpio-expander", .data = add_gpio_expander },
	{ .compatible = "test,rpi-mailbox", .data = add_rpi_mailbox },
	{ .compatible = "test,sci-clocks", .data = add_sci_clocks },
	{}
};

static int fakes_probe(struct platform_device *pdev)
{
	int (*add)(struct device *dev) = of_device_get_match_data(&pdev->dev);

	return add(&pdev->dev);
}

static struct platform_driver fakes_driver = {
	.probe = fakes_probe,
	.driver = {
		.name = "soc-fakes",
		.of_match_table = fakes_match,
	},
};
builtin_platform_driver(fakes_driver);

MODULE_DESCRIPTION("I2C, GPIO expanders and firmware for SoCs whose registers are RAM");
MODULE_LICENSE("GPL");
