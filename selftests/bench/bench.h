/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark. It runs in a guest whose every instruction takes one nanosecond. */
#ifndef BENCH_H
#define BENCH_H

#include "lcd.h"

#define FRAME_SIZE	256
#define BANK_PANELS	8

/* meter.c: instruments that see the whole guest */

/* Instructions run so far by anything at all, interrupts included. */
uint64_t cpu_ns(void);

/* Traces these kernel events, a list that ends in NULL, until trace_stop(). */
void trace_start(const char *const *events);

/* Returns the trace, for the caller to read and close. */
FILE *trace_stop(void);

/* From the mark until the controller has run the last operation that changed the glass. */
double shown_after_ms(const struct lcd *lcd, uint64_t start_ns);

/* frame.c: the panels, and what both drivers are given */

/* @start, then every cell as lcd_fill() would have it. Returns the length. */
size_t make_frame(const struct lcd *lcd, const char *start, unsigned int seed, char *frame);

/* Binds @driver to a new panel and shows the frame of seed 0. Our refresh is off. */
void start_panel(struct lcd *lcd, const char *panel, const char *driver, uint32_t oscillator_hz);
void stop_panel(struct lcd *lcd);

/* The board has this many panels alike. */
extern struct lcd bank[BANK_PANELS];
const char *bank_name(int number);
void stop_bank(void);

/* Aborts unless the glass shows the frame of @seed, and saw no breach. */
void require_frame(const struct lcd *lcd, unsigned int seed);

/* The tables. Each prints Markdown. */
void compare_drivers(void);
void compare_with_a_loop(void);
void measure_limits(void);
void measure_dearest_input(void);
void measure_memory(void);

#endif
