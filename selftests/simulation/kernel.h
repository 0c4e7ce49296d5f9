/* SPDX-License-Identifier: GPL-2.0 */
/*
 * As much of the kernel as driver/hw/ uses, for running it as a host program in
 * made-up time. This stands in for every <linux/...> header that it includes.
 */
#ifndef SIMULATION_KERNEL_H
#define SIMULATION_KERNEL_H

#include <assert.h>
#include <stdint.h>

#include "emu.h"
#include "portable.h"

typedef int64_t s64, ktime_t;
typedef int atomic_t;

#define KERNEL_VERSION(major, minor, patch)	((major) << 16 | (minor) << 8)
#define LINUX_VERSION_CODE			KERNEL_VERSION(6, 12, 0)

#define noinline_for_stack
#define __same_type(a, b)		__builtin_types_compatible_p(typeof(a), typeof(b))
#define container_of(at, type, member)	((type *)((char *)(at) - offsetof(type, member)))
#define READ_ONCE(place)		(place)
#define WRITE_ONCE(place, value)	((place) = (value))
#define smp_load_acquire(place)		(*(place))
#define smp_store_release(place, value)	(*(place) = (value))
#define guard

#define BITS_PER_BYTE			8
#define U8_MAX				UINT8_MAX
#define U32_MAX				UINT32_MAX
#define min_t(type, a, b)		min((type)(a), (type)(b))
#define max_t(type, a, b)		max((type)(a), (type)(b))
#define clamp_val(value, low, high)	min_t(typeof(value), max(value, low), high)
#define DIV_ROUND_UP(n, d)		(((n) + (d) - 1) / (d))
#define DIV_ROUND_CLOSEST(n, d)		(((n) + (d) / 2) / (d))
#define DIV_ROUND_UP_ULL		DIV_ROUND_UP
#define div64_u64(n, d)			((n) / (d))

#define GENMASK(high, low)		(BIT((high) + 1) - BIT(low))
#define __ffs				__builtin_ctzl
#define test_bit(bit, word)		(*(word) >> (bit) & 1)
#define __set_bit(bit, word)		(*(word) |= BIT(bit))
#define __assign_bit(bit, word, on)	(*(word) = (*(word) & ~BIT(bit)) | ((on) ? BIT(bit) : 0))
#define for_each_set_bit(bit, word, size)	\
	for (unsigned long left = *(word); left && ((bit) = __ffs(left), true); left &= left - 1)

#define atomic_read(counter)		(*(counter))
#define atomic_add(count, counter)	(*(counter) += (count))
#define atomic_inc(counter)		((*(counter))++)

#define ERR_PTR(error)			((void *)(long)(error))
#define ERR_CAST(pointer)		((void *)(pointer))
#define PTR_ERR(pointer)		((long)(pointer))
#define IS_ERR(pointer)			((unsigned long)(pointer) > -4096UL)

/* Time. It passes only in waits, and for each call that touches a pin. */
extern ktime_t simulated_ns;

#define NSEC_PER_USEC			1000L
#define NSEC_PER_SEC			1000000000L
#define ktime_get()			simulated_ns
#define ktime_add_ns(time, ns)		((time) + (ns))
#define ktime_sub_ns(time, ns)		((time) - (ns))
#define ktime_add_us(time, us)		((time) + (us) * NSEC_PER_USEC)
#define ktime_before(a, b)		((a) < (b))
#define ndelay(ns)			(simulated_ns += (ns))
#define fsleep(us)			(simulated_ns += (us) * NSEC_PER_USEC)
#define set_current_state(state)
#define schedule_hrtimeout(until, mode)	(simulated_ns = *(until))

/* Devices. There is one, and no regulator or backlight device. */
struct device {
	struct device *parent;
	void *driver;
};

struct ratelimit_state {
};

void *simulated_alloc(size_t size);
bool simulated_flag(const char *property);

#define devm_kzalloc(dev, size, flags)			((void)(dev), simulated_alloc(size))
#define devm_kcalloc(dev, count, size, flags)		simulated_alloc((count) * (size))
#define dev_err_probe(dev, error, ...)			({ abort(); error; })
#define dev_warn(...)					abort()
#define device_property_present(dev, name)		false
#define device_property_read_bool(dev, name)		simulated_flag(name)
#define ratelimit_default_init(state)
#define __ratelimit(state)				true
#define dev_err(...)					((void)0)
#define dev_info(...)					((void)0)
#define dev_warn_ratelimited(...)			((void)0)
#define dev_info_ratelimited(...)			((void)0)
#define device_link_add(...)				true
#define devm_regulator_get_optional(...)		ERR_PTR(-ENODEV)
#define regulator_enable(supply)			0
#define regulator_disable(supply)			((void)0)

/* The wires: wires.c */

struct i2c_adapter_quirks {
	u16 max_write_len;
};

/* @declared_hz is its clock-frequency. */
struct i2c_adapter {
	struct device dev;
	const struct i2c_adapter_quirks *quirks;
	u32 functionality;
	u32 declared_hz;
	u32 real_hz;
};

struct i2c_client {
	struct device dev;
	struct i2c_adapter *adapter;
};

struct textlcd_pins;
struct gpio_desc;

extern struct emu_panel simulated_panel;
extern struct i2c_adapter simulated_adapter;

/* Connects a panel that has no power yet. Only a backpack has @pins. */
void simulated_connect(unsigned int bus_width, const struct textlcd_pins *pins);

struct gpio_chip {
	void *get, *direction_input;
};

struct of_phandle_args {
	void *np;
};

#define GPIOD_ASIS			0
#define of_parse_phandle_with_args(...)	(-ENOENT)
#define of_node_put(node)		((void)(node))
#define gpiod_to_chip(desc)		NULL
#define gpiod_cansleep(desc)		false
#define gpiod_to_gpio_device(desc)	(&simulated_adapter)
#define gpio_device_to_device(chip)	(&(chip)->dev)

struct gpio_desc *devm_gpiod_get_index_optional(struct device *dev, const char *name,
						unsigned int index, int flags);
int gpiod_direction_output(struct gpio_desc *desc, int level);
int gpiod_direction_input(struct gpio_desc *desc);
int gpiod_set_value_cansleep(struct gpio_desc *desc, int level);
int gpiod_get_value(struct gpio_desc *desc);
int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *unused,
				   unsigned long *levels);
int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *unused,
				   unsigned long *levels);

enum { I2C_FUNC_I2C = 1, I2C_FUNC_SMBUS_BYTE = 2, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK = 4 };

#define I2C_SMBUS_BLOCK_MAX				32
#define I2C_MAX_ULTRA_FAST_MODE_FREQ			5000000
#define i2c_parent_is_i2c_adapter(adapter)		NULL
#define i2c_check_functionality(adapter, wanted)	((adapter)->functionality & (wanted))
#define device_property_read_u32(dev, name, hz)		(*(hz) = simulated_adapter.declared_hz)

int i2c_master_send(struct i2c_client *client, const u8 *bytes, int count);
int i2c_smbus_write_byte(struct i2c_client *client, u8 byte);
int i2c_smbus_write_i2c_block_data(struct i2c_client *client, u8 command, u8 count,
				   const u8 *bytes);
int i2c_smbus_read_byte(struct i2c_client *client);

#endif
