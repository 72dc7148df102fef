package org.slotlease.export

import java.util.ArrayDeque
import java.util.BitSet
import java.util.List
import java.util.Map
import org.slotlease.study.text.Numbers

import static extension org.slotlease.export.Literals.*

/** A static TSCH schedule for Contiki-NG: a node's own cells, and those of the neighbours that it listens to. */
package class ContikiGenerator implements Generator {
    /** The standard's timeslot is the shortest that holds a full frame. Contiki-NG keeps the length in 16 bits. */
    static val SHORTEST_SLOT_MICROS = 10_000
    static val LARGEST_UINT16 = 65_535

    /** A queue is a ring with a size of one byte, a power of two, and one place unused. */
    static val LARGEST_BUFFER = 127

    override Vocabulary vocabulary() {
        Vocabulary.SCHEDULE.withTsch
    }

    override List<String> shortfalls(ExportedRun run) {
        val lost = Tsch.shortfalls(run)
        if (Math.abs(slotMicros(run) - run.slotSeconds * 1e6) > 1e-3) {
            val wanted = Numbers.rounded(run.slotSeconds * 1e6, 7)
            lost += '''a slot of «wanted» us; the timeslot is «slotMicros(run)» us'''
        }
        if (run.nodes.exists[!gateway && (buffer() != queueLength(run) || queue() != buffer())]) {
            lost += '''each node's own `buffer`; every node queues «queueLength(run)» packets'''
        }
        if (run.forwardedPerSlot > 1) {
            lost += '''«run.forwardedPerSlot» packets in one slot; TSCH sends one, as `packets 1` does'''
        }
        if (run.placed) {
            lost += "positions"
        }
        lost
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        run.requireAtMost(run.nodes.size, LARGEST_UINT16 - 1, "nodes")
        run.requireAtMost(run.frameSlots, LARGEST_UINT16, "slots")
        val folder = run.name + "-contiki/slotlease-"
        #{
            folder + "schedule.c" -> source(run, coordinators(run)),
            folder + "schedule.h" -> header(run),
            folder + "conf.h" -> settings(run)
        }
    }

    def private long slotMicros(ExportedRun run) {
        Math.max(SHORTEST_SLOT_MICROS, Math.min(LARGEST_UINT16, Math.round(run.slotSeconds * 1e6)))
    }

    def private int queueLength(ExportedRun run) {
        Math.min(run.longestQueue, LARGEST_BUFFER)
    }

    /** In each connected part a gateway or the first node, since a part without a coordinator never starts. */
    def private BitSet coordinators(ExportedRun run) {
        val coordinators = new BitSet
        val reached = new BitSet
        for (start : run.nodes.sortBy[!gateway].map[index()]) {
            coordinators.set(start, !reached.get(start))
            val open = new ArrayDeque(#[start])
            while (!open.empty) {
                val node = open.pop
                if (!reached.get(node)) {
                    reached.set(node)
                    open += run.nodes.get(node).neighbours()
                }
            }
        }
        coordinators
    }

    /** Those whose packets may be for it, and its parent, whose beacons it joins by. */
    def private List<Integer> heard(Mote node) {
        val followers = node.followers().toSet
        node.neighbours().filter[followers.contains(it) || it == node.parent()].toList
    }

    def private int mostCells(ExportedRun run) {
        run.nodes.map[node | heard(node).fold(node.cells().size)[sum, it | sum + run.nodes.get(it).cells().size]].max
    }

    def private CharSequence settings(ExportedRun run) '''
        /* «run.origin» */
        /* Include this from project-conf.h. */
        #ifndef SLOTLEASE_CONF_H_
        #define SLOTLEASE_CONF_H_

        #define TSCH_SCHEDULE_CONF_WITH_6TISCH_MINIMAL 0
        #define TSCH_CONF_INIT_SCHEDULE_FROM_EB 0
        #define TSCH_SCHEDULE_CONF_MAX_LINKS «mostCells(run)»

        /* A burst would run on into another node's slot. */
        #define TSCH_CONF_BURST_MAX_LEN 0

        /* Beacons and broadcasts each count as a neighbour. */
        #define NBR_TABLE_CONF_MAX_NEIGHBORS «run.maxDegree + 2»

        /* One queue buffer is for a beacon. */
        #define QUEUEBUF_CONF_NUM «queueLength(run) + 1»
        #define TSCH_QUEUE_CONF_NUM_PER_NEIGHBOR «2 * Integer.highestOneBit(queueLength(run))»
        «IF run.forwards»

            #define TSCH_CONF_MAC_MAX_FRAME_RETRIES «run.retries»
        «ENDIF»
        «IF run.hops»
            #define TSCH_CONF_DEFAULT_HOPPING_SEQUENCE ((uint8_t[]){ «Tsch.hoppingSequence(run)» })
        «ENDIF»
        «IF run.routesAdapt»
            #define RPL_CONF_OF_OCP RPL_OCP_MRHOF
        «ENDIF»
        «IF slotMicros(run) != SHORTEST_SLOT_MICROS»

            #ifndef __ASSEMBLER__
            #include <stdint.h>
            extern const uint16_t *const slotlease_timeslot_timing;
            #endif
            #define TSCH_CONF_DEFAULT_TIMESLOT_TIMING slotlease_timeslot_timing
        «ENDIF»

        #endif /* SLOTLEASE_CONF_H_ */
    '''

    def private CharSequence header(ExportedRun run) '''
        /* «run.origin» */
        #ifndef SLOTLEASE_SCHEDULE_H_
        #define SLOTLEASE_SCHEDULE_H_

        #include <stdbool.h>
        #include <stdint.h>

        /* Node ids count from 1. The table in slotlease-schedule.c has their names. */
        #define SLOTLEASE_NODES «run.nodes.size»
        #define SLOTLEASE_FRAME_SLOTS «run.frameSlots»

        /* For the application: the size of its packets, and the time from which they count. */
        #define SLOTLEASE_PAYLOAD_BYTES «Tsch.payload(run)»
        #define SLOTLEASE_WARMUP_MS «Math.round(run.warmup * 1000)»ULL

        /* This node's id: the mote's number in Cooja, and node_id elsewhere. */
        uint16_t slotlease_node_id(void);

        /* Replaces the TSCH schedule. False if the id is unknown or a cell does not fit. */
        bool slotlease_install_schedule(uint16_t id);

        /* True for one node in each connected part of the network. Pass it to tsch_set_coordinator(). */
        bool slotlease_is_coordinator(uint16_t id);

        /* True for a node that collects packets. */
        bool slotlease_is_gateway(uint16_t id);

        /* The id of the next hop to a gateway, or 0 if there is none. */
        uint16_t slotlease_parent(uint16_t id);

        #endif /* SLOTLEASE_SCHEDULE_H_ */
    '''

    def private CharSequence source(ExportedRun run, BitSet coordinators) '''
        /* «run.origin» */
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
        «IF slotMicros(run) != SHORTEST_SLOT_MICROS»

            «timing(run)»
        «ENDIF»

        static const struct {
          uint16_t cells;
          uint16_t neighbours;
          uint16_t parent;
          bool gateway;
          bool coordinator;
        } nodes[SLOTLEASE_NODES] = {
          «FOR it : run.nodes»
              { «row(it)», «coordinators.get(index())» }, /* «index() + 1»: «describe(it)» */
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
          «FOR node : run.nodes.reject[heard(it).empty]»
              «heard(node).join(", ")[String.valueOf(it + 1)]»,
          «ENDFOR»
          0
        };

        «functions»
    '''

    def private String row(Mote it) {
        #[cells().size, heard(it).size, parent() + 1, gateway].join(", ")
    }

    def private String describe(Mote node) {
        node.name().cString + ", " + node.className().cString
    }

    def private CharSequence timing(ExportedRun run) '''
        /* The timing of IEEE 802.15.4 in a longer timeslot, in microseconds. */
        static const tsch_timeslot_timing_usec timing = {
          [tsch_ts_cca_offset] = 1800,
          [tsch_ts_cca] = 128,
          [tsch_ts_tx_offset] = 2120,
          [tsch_ts_rx_offset] = 2120 - TSCH_CONF_RX_WAIT / 2,
          [tsch_ts_rx_ack_delay] = 800,
          [tsch_ts_tx_ack_delay] = 1000,
          [tsch_ts_rx_wait] = TSCH_CONF_RX_WAIT,
          [tsch_ts_ack_wait] = 400,
          [tsch_ts_rx_tx] = 192,
          [tsch_ts_max_ack] = 2400,
          [tsch_ts_max_tx] = 4256,
          [tsch_ts_timeslot_length] = «slotMicros(run)»,
        };
        const uint16_t *const slotlease_timeslot_timing = timing;
    '''

    def private CharSequence functions() '''
        static bool
        is_known(uint16_t id)
        {
          return id >= 1 && id <= SLOTLEASE_NODES;
        }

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

        uint16_t
        slotlease_node_id(void)
        {
        #if CONTIKI_TARGET_COOJA
          /* Without IPv6, node_id is 0 in Cooja. */
          return simMoteID;
        #else
          return node_id;
        #endif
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

          if(!is_known(id) || !tsch_schedule_remove_all_slotframes()) {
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
