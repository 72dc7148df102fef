package org.slotlease.export

import java.util.List

import static extension org.slotlease.export.Literals.*

/** The C file that tells a Contiki-NG device which node it is, and installs that node's cells. */
package class ContikiSchedule {
    def static CharSequence of(ExportedRun run, Listening listening, List<LinkAddress> addresses) '''
        /* «run.origin» */

        /* In this file alone, TSCH_DEFAULT_TIMESLOT_TIMING stays the platform's own. */
        #define SLOTLEASE_PLATFORM_TIMING 1

        #include <stdio.h>
        #include <string.h>
        #include "contiki.h"
        #include "net/mac/tsch/tsch.h"
        #include "sys/node-id.h"
        #include "slotlease-schedule.h"

        #ifndef SLOTLEASE_CONF_H_
        #error "Include slotlease-conf.h from project-conf.h"
        #endif

        #if CONTIKI_TARGET_COOJA
        #include "dev/moteid.h"
        #endif

        #if (CONTIKI_TARGET_SKY || CONTIKI_TARGET_Z1) && SLOTLEASE_SLOT_US < 15000
        #error "Sky and Z1 motes need 15 ms for a slot: write 'slot 15 ms' in the scenario, and export it again"
        #endif

        static const struct {
          uint16_t cells;
          uint16_t neighbours;
          uint16_t parent;
          bool gateway;
          bool coordinator;
        } nodes[SLOTLEASE_NODES] = {
          «FOR it : run.nodes»
              { «row(it, listening)» }, /* «index() + 1»: «describe(it)» */
          «ENDFOR»
        };

        /* Each node's cells in turn. The last entry only keeps the array from being empty. */
        static const struct cell {
          uint16_t slot;
          uint16_t channel_offset;
        } cells[] = {
          «FOR node : run.nodes.reject[cells().empty]»
              «FOR it : node.cells() SEPARATOR " "»{ «slot()», «offset()» },«ENDFOR»
          «ENDFOR»
          { 0, 0 }
        };

        /* Whom each node listens to, in turn, by id, and likewise a last entry. */
        static const uint16_t neighbours[] = {
          «FOR node : run.nodes.reject[listening.heardBy(it).empty]»
              «listening.heardBy(node).join(", ")[String.valueOf(it + 1)]»,
          «ENDFOR»
          0
        };

        static bool
        is_known(uint16_t id)
        {
          return id >= 1 && id <= SLOTLEASE_NODES;
        }

        #if CONTIKI_TARGET_COOJA
        «simulatedIdentity»
        #else
        «IF addresses.empty»«numberedIdentity»«ELSE»«identity(run, addresses)»«ENDIF»
        #endif

        «timing»

        «functions»
    '''

    def private static String row(Mote it, Listening listening) {
        #[cells().size, listening.heardBy(it).size, parent() + 1, gateway, listening.isCoordinator(it)].join(", ")
    }

    def private static String describe(Mote node) {
        node.name().cString + ", " + node.className().cString
    }

    def private static CharSequence simulatedIdentity() '''
        /* Cooja makes a mote's address from its number, in one way with IPv6 and in another without. */
        uint16_t
        slotlease_node_id(void)
        {
          return is_known(simMoteID) ? simMoteID : 0;
        }

        bool
        slotlease_address(uint16_t id, linkaddr_t *address)
        {
          memset(address, 0, sizeof(*address));
        #if NETSTACK_CONF_WITH_IPV6
          for(int i = 0; i < LINKADDR_SIZE; i++) {
            address->u8[i] = i % 2 == 0 ? id >> 8 : id;
          }
        #else
          address->u8[0] = id;
          address->u8[1] = id >> 8;
        #endif
          return is_known(id);
        }
    '''

    def private static CharSequence numberedIdentity() '''
        /* The export was given no addresses, so node_id must count from 1. */
        uint16_t
        slotlease_node_id(void)
        {
          return is_known(node_id) ? node_id : 0;
        }

        bool
        slotlease_address(uint16_t id, linkaddr_t *address)
        {
          return false;
        }
    '''

    def private static CharSequence identity(ExportedRun run, List<LinkAddress> addresses) '''
        #if LINKADDR_SIZE != 8
        #error "The addresses have 8 bytes: leave LINKADDR_CONF_SIZE at 8"
        #endif

        static const linkaddr_t addresses[SLOTLEASE_NODES] = {
          «FOR it : run.nodes»
              {{ «addresses.get(index()).cBytes» }}, /* «name().cString» */
          «ENDFOR»
        };

        uint16_t
        slotlease_node_id(void)
        {
          uint16_t id = SLOTLEASE_NODES;

          while(id > 0 && !linkaddr_cmp(&addresses[id - 1], &linkaddr_node_addr)) {
            id--;
          }
          return id;
        }

        bool
        slotlease_address(uint16_t id, linkaddr_t *address)
        {
          if(is_known(id)) {
            linkaddr_copy(address, &addresses[id - 1]);
          }
          return is_known(id);
        }
    '''

    def private static CharSequence timing() '''
        /* Only the platform knows how fast its radio turns round, so its offsets stay and the slot just ends later. */
        const uint16_t *
        slotlease_timeslot_timing(void)
        {
          static tsch_timeslot_timing_usec timing;

          memcpy(timing, TSCH_DEFAULT_TIMESLOT_TIMING, sizeof(timing));
          if(timing[tsch_ts_timeslot_length] < SLOTLEASE_SLOT_US) {
            timing[tsch_ts_timeslot_length] = SLOTLEASE_SLOT_US;
          }
          return timing;
        }
    '''

    def private static CharSequence functions() '''
        static bool
        add_cells(struct tsch_slotframe *slotframe, uint8_t options, uint16_t owner)
        {
          const struct cell *cell = cells;
          bool added = true;
          uint16_t i;

          for(i = 1; i < owner; i++) {
            cell += nodes[i - 1].cells;
          }
          for(i = 0; added && i < nodes[owner - 1].cells; i++) {
            /* The cell also carries its owner's beacons, so that joining needs no shared slot. */
            added = tsch_schedule_add_link(slotframe, options, LINK_TYPE_ADVERTISING, &tsch_broadcast_address,
                                           cell[i].slot, cell[i].channel_offset, 1) != NULL;
          }
          return added;
        }

        bool
        slotlease_is_coordinator(uint16_t id)
        {
          return is_known(id) && nodes[id - 1].coordinator;
        }

        bool
        slotlease_is_gateway(uint16_t id)
        {
          return is_known(id) && nodes[id - 1].gateway;
        }

        uint16_t
        slotlease_parent(uint16_t id)
        {
          return is_known(id) ? nodes[id - 1].parent : 0;
        }

        bool
        slotlease_install_schedule(uint16_t id)
        {
          struct tsch_slotframe *slotframe;
          const uint16_t *neighbour = neighbours;
          uint16_t i;
          bool installed;

          if(!is_known(id)) {
            printf("slotlease: this device is no node of the network\n");
            return false;
          }
          if(tsch_timing_us[tsch_ts_timeslot_length] != SLOTLEASE_SLOT_US) {
            printf("slotlease: this radio has slots of %u us, and the schedule needs %u us\n",
                   (unsigned)tsch_timing_us[tsch_ts_timeslot_length], (unsigned)SLOTLEASE_SLOT_US);
            return false;
          }
          if(!tsch_schedule_remove_all_slotframes()) {
            return false;
          }
          for(i = 1; i < id; i++) {
            neighbour += nodes[i - 1].neighbours;
          }
          slotframe = tsch_schedule_add_slotframe(0, SLOTLEASE_FRAME_SLOTS);
          installed = add_cells(slotframe, LINK_OPTION_TX, id);
          for(i = 0; installed && i < nodes[id - 1].neighbours; i++) {
            installed = add_cells(slotframe, LINK_OPTION_RX | LINK_OPTION_TIME_KEEPING, neighbour[i]);
          }
          return installed;
        }
    '''
}
