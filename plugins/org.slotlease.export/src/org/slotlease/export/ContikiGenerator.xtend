package org.slotlease.export

import java.util.List
import java.util.Map
import org.slotlease.study.text.Numbers

/** A static TSCH schedule for Contiki-NG: a node's own cells, and those of the neighbours that it listens to. */
package class ContikiGenerator implements Generator {
    /** The standard's timeslot is the shortest that holds a full frame. Contiki-NG keeps the length in 16 bits. */
    static val SHORTEST_SLOT_MICROS = 10_000
    static val LARGEST_UINT16 = 65_535

    /** A queue is a ring with a size of one byte, a power of two, and one place unused. */
    static val LARGEST_BUFFER = 127

    /** Contiki-NG puts both 8-byte addresses into the header of a frame. */
    static val MOST_PAYLOAD = 104

    /** A beacon counts its hops in one byte, and the time may come by a longer way than the shortest. */
    static val USUAL_JOIN_HOPS = 32
    static val MOST_JOIN_HOPS = 253

    val AddressTable addresses

    new(AddressTable addresses) {
        this.addresses = addresses
    }

    override Vocabulary vocabulary() {
        Vocabulary.SCHEDULE.withTsch
    }

    override List<String> shortfalls(ExportedRun run) {
        val lost = stackShortfalls(run)
        lost += Tsch.rplShortfall(run)
        if (run.nodes.exists[!gateway && (buffer() != queueLength(run) || queue() != buffer())]) {
            lost += '''each node's own `buffer`; every node queues «queueLength(run)» packets'''
        }
        if (run.placed) {
            lost += "positions"
        }
        if (addresses.of(run).empty) {
            lost += "which device is which node without a table of addresses; `node_id` must count from 1"
        }
        lost
    }

    /** What no application can make up for. */
    def List<String> stackShortfalls(ExportedRun run) {
        val lost = Tsch.shortfalls(run, MOST_PAYLOAD)
        if (Math.abs(slotMicros(run) - run.slotSeconds * 1e6) > 1e-3) {
            val wanted = Numbers.rounded(run.slotSeconds * 1e6, 7)
            lost += '''a slot of «wanted» us; the timeslot is «slotMicros(run)» us'''
        }
        if (run.forwardedPerSlot > 1) {
            lost += '''«run.forwardedPerSlot» packets in one slot; TSCH sends one, as `packets 1` does'''
        }
        if (new Listening(run).depth > MOST_JOIN_HOPS) {
            lost += '''nodes more than «MOST_JOIN_HOPS» hops from their coordinator; they never join'''
        }
        lost
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        filesIn(run.name + "-contiki/", run)
    }

    def Map<String, CharSequence> filesIn(String folder, ExportedRun run) {
        run.requireAtMost(run.nodes.size, LARGEST_UINT16 - 1, "nodes")
        run.requireAtMost(run.frameSlots, LARGEST_UINT16, "slots")
        val listening = new Listening(run)
        #{
            folder + "slotlease-schedule.c" -> ContikiSchedule.of(run, listening, addresses.of(run)),
            folder + "slotlease-schedule.h" -> header(run),
            folder + "slotlease-conf.h" -> settings(run, listening)
        }
    }

    def long slotMicros(ExportedRun run) {
        Math.max(SHORTEST_SLOT_MICROS, Math.min(LARGEST_UINT16, Math.round(run.slotSeconds * 1e6)))
    }

    def int queueLength(ExportedRun run) {
        Math.min(run.longestQueue, LARGEST_BUFFER)
    }

    def private CharSequence settings(ExportedRun run, Listening listening) '''
        /* «run.origin» */
        /* Include this from project-conf.h. */
        #ifndef SLOTLEASE_CONF_H_
        #define SLOTLEASE_CONF_H_

        #define TSCH_SCHEDULE_CONF_WITH_6TISCH_MINIMAL 0
        #define TSCH_CONF_INIT_SCHEDULE_FROM_EB 0
        #define TSCH_SCHEDULE_CONF_MAX_LINKS «listening.mostCells»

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
        «IF run.forwards && !run.routesAdapt»

            /* A node joins by any neighbour's beacon, and must then take its time from one that it listens to. */
            #define TSCH_CONF_AUTOSELECT_TIME_SOURCE 1
        «ENDIF»
        «IF 2 * listening.depth >= USUAL_JOIN_HOPS»

            /* By default, no node joins more than «USUAL_JOIN_HOPS - 1» hops from the coordinator. */
            #define TSCH_CONF_MAX_JOIN_PRIORITY «MOST_JOIN_HOPS + 1»
        «ENDIF»

        #define SLOTLEASE_SLOT_US «slotMicros(run)»U

        /* The Zoul platform takes no other timing than its radio's. */
        #if !SLOTLEASE_PLATFORM_TIMING && !CONTIKI_TARGET_ZOUL && !defined(TSCH_CONF_DEFAULT_TIMESLOT_TIMING)
        #define TSCH_CONF_DEFAULT_TIMESLOT_TIMING slotlease_timeslot_timing()
        #endif
        #ifndef __ASSEMBLER__
        #include <stdint.h>
        const uint16_t *slotlease_timeslot_timing(void);
        #endif

        #endif /* SLOTLEASE_CONF_H_ */
    '''

    def private CharSequence header(ExportedRun run) '''
        /* «run.origin» */
        #ifndef SLOTLEASE_SCHEDULE_H_
        #define SLOTLEASE_SCHEDULE_H_

        #include <stdbool.h>
        #include <stdint.h>
        #include "net/linkaddr.h"

        /* Node ids count from 1. The table in slotlease-schedule.c has their names. */
        #define SLOTLEASE_NODES «run.nodes.size»
        #define SLOTLEASE_FRAME_SLOTS «run.frameSlots»

        /* For the application: the size of its packets, and the time from which they count. */
        #define SLOTLEASE_PAYLOAD_BYTES «Math.min(run.payload, MOST_PAYLOAD)»
        #define SLOTLEASE_WARMUP_MS «Math.round(run.warmup * 1000)»ULL

        /* This device's id, or 0 if it is no node of the network. */
        uint16_t slotlease_node_id(void);

        /* Fills in a node's link-layer address. False if the id or the address is unknown. */
        bool slotlease_address(uint16_t id, linkaddr_t *address);

        /* Replaces the TSCH schedule. False if the id is unknown, the radio has other slots or a cell does not fit. */
        bool slotlease_install_schedule(uint16_t id);

        /* True for one node in each connected part of the network. Pass it to tsch_set_coordinator(). */
        bool slotlease_is_coordinator(uint16_t id);

        /* True for a node that collects packets. */
        bool slotlease_is_gateway(uint16_t id);

        /* The id of the next hop to a gateway, or 0 if there is none. */
        uint16_t slotlease_parent(uint16_t id);

        #endif /* SLOTLEASE_SCHEDULE_H_ */
    '''
}
