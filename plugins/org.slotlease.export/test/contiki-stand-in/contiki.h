/* Declares just what the exported schedule uses of Contiki-NG. As there, the project's settings come first. */
#pragma once

#include <stdint.h>
#include <string.h>
#include "slotlease-conf.h"

#define LINKADDR_SIZE 8
typedef union {
  unsigned char u8[LINKADDR_SIZE];
} linkaddr_t;
#define linkaddr_cmp(one, other) (memcmp(one, other, LINKADDR_SIZE) == 0)
#define linkaddr_copy(to, from) memcpy(to, from, LINKADDR_SIZE)
extern linkaddr_t linkaddr_node_addr, tsch_broadcast_address;
extern uint16_t node_id;

enum { tsch_ts_tx_offset, tsch_ts_timeslot_length, timing_size };
typedef uint16_t tsch_timeslot_timing_usec[timing_size];
extern tsch_timeslot_timing_usec tsch_timing_us, platform_timing;
#ifdef TSCH_CONF_DEFAULT_TIMESLOT_TIMING
#define TSCH_DEFAULT_TIMESLOT_TIMING TSCH_CONF_DEFAULT_TIMESLOT_TIMING
#else
#define TSCH_DEFAULT_TIMESLOT_TIMING platform_timing
#endif

enum { LINK_OPTION_TX = 1, LINK_OPTION_RX = 2, LINK_OPTION_TIME_KEEPING = 8, LINK_TYPE_ADVERTISING };
struct tsch_slotframe;
#define tsch_schedule_remove_all_slotframes() 1
#define tsch_schedule_add_slotframe(handle, size) NULL
void *tsch_schedule_add_link(struct tsch_slotframe *, int options, int type, linkaddr_t *, int slot, int offset, int);
