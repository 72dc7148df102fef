/* Starts as the device whose address is the argument, and prints what the schedule makes of it. */
#include <stdio.h>
#include "contiki.h"
#include "slotlease-schedule.h"

#ifndef PLATFORM_OFFSET
#define PLATFORM_OFFSET 2120
#endif
#ifndef PLATFORM_SLOT
#define PLATFORM_SLOT 10000
#endif

linkaddr_t linkaddr_node_addr, tsch_broadcast_address;
uint16_t node_id;
tsch_timeslot_timing_usec tsch_timing_us, platform_timing = { PLATFORM_OFFSET, PLATFORM_SLOT };

void *
tsch_schedule_add_link(struct tsch_slotframe *frame, int options, int type, linkaddr_t *to, int slot, int offset, int r)
{
  printf("%s in %d\n", options & LINK_OPTION_TX ? "sends" : "listens", slot);
  return to;
}

int
main(int count, char **arguments)
{
  linkaddr_t parent;

  for(int i = 0; i < LINKADDR_SIZE; i++) {
    sscanf(arguments[1] + 2 * i, "%2hhx", &linkaddr_node_addr.u8[i]);
  }
  node_id = linkaddr_node_addr.u8[6] << 8 | linkaddr_node_addr.u8[7];
  memcpy(tsch_timing_us, TSCH_DEFAULT_TIMESLOT_TIMING, sizeof(tsch_timing_us));

  uint16_t id = slotlease_node_id();
  printf("offset %d, slot %d\n", tsch_timing_us[tsch_ts_tx_offset], tsch_timing_us[tsch_ts_timeslot_length]);
  printf("id %d\n%s", id, slotlease_is_coordinator(id) ? "coordinator\n" : "");
  if(slotlease_install_schedule(id) && slotlease_address(slotlease_parent(id), &parent)) {
    printf("parent ");
    for(int i = 0; i < LINKADDR_SIZE; i++) {
      printf("%02x", parent.u8[i]);
    }
    printf("\n");
  }
  return 0;
}
