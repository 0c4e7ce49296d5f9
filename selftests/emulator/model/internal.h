/* SPDX-License-Identifier: GPL-2.0 */
/* What the model's files need from one another. */
#ifndef LCDEMU_INTERNAL_H
#define LCDEMU_INTERNAL_H

#include "emu.h"

#define EMU_LINE_CELLS		40
#define EMU_SECOND_LINE		0x40
#define EMU_SLOWEST_HZ		1000
#define EMU_FOLLOWER_ON		0x08

/* controller.c */
enum emu_op emu_execute(struct emu_panel *panel, const struct emu_event *event);
int emu_ram_index(const struct emu_controller *controller);
unsigned int emu_line_cells(const struct emu_controller *controller);
__u8 emu_cell(const struct emu_controller *controller, unsigned int line, unsigned int cell);

/* panel.c */
void emu_happen(struct emu_panel *panel, __u64 now, enum emu_event_kind kind,
		unsigned int controller, __u32 value);
void emu_break(struct emu_panel *panel, __u64 now, enum emu_breach breach);
void emu_start(struct emu_panel *panel, __u64 now, enum emu_event_kind kind,
	       unsigned int controller, __u8 byte);
void emu_set_power(struct emu_panel *panel, __u64 now, bool on);

/* bus.c */
void emu_stray_pulse(struct emu_panel *panel, __u64 now, unsigned int controller);
void emu_take_operation(struct emu_panel *panel, __u64 now);

/* built-in.c */
void emu_check_st7032(struct emu_panel *panel, __u64 now, bool followed, bool was_on);

/* fault.c */
void emu_count_down(struct emu_panel *panel, __u64 now);
__u8 emu_wires(const struct emu_panel *panel, __u8 offered);

#endif
