package org.slotlease.dsl.export

import java.util.List
import java.util.Map

import static extension org.slotlease.dsl.export.Literals.*

/** TSCH-Sim has no key for a static schedule or for Poisson traffic, so a script installs both. */
package class TschSimGenerator implements Generator {
    static val MOST_SUB_SLOTS = 64

    override Vocabulary vocabulary() {
        Vocabulary.SIMULATION.withLinkLoss
    }

    override List<String> shortfalls(Run run) {
        val lost = <String>newArrayList
        if (run.packetsPerSlot > MOST_SUB_SLOTS) {
            lost += '''«run.packetsPerSlot» packets in one slot; a slot carries «MOST_SUB_SLOTS»'''
        }
        if (run.axes.size > 2) {
            lost += "heights; the links are those of the three-dimensional field"
        }
        lost
    }

    override Map<String, CharSequence> files(Run run) {
        #{run.name + "-tsch-sim/config.json" -> config(run), run.name + "-tsch-sim/schedule.js" -> script(run)}
    }

    def private int subSlots(Run run) {
        Math.min(run.packetsPerSlot, MOST_SUB_SLOTS)
    }

    def private CharSequence config(Run run) '''
        {
          "SIMULATION_DURATION_SEC": «run.duration.number»,
          "SIMULATION_SEED": «run.seed»,
          "SIMULATION_SCRIPT_FILE": "schedule.js",
          "RESULTS_DIR": "results",
          "WEB_ENABLED": false,
          "LOG_LEVELS": {"App": 2, "Node": 2, "TSCH": 2},
          "SCHEDULING_ALGORITHM": "6tischMin",
          "ROUTING_ALGORITHM": "NullRouting",
          "MAC_SLOT_DURATION_US": «(run.slotSeconds * 1e6 / subSlots(run)).number»,
          "MAC_START_JOINED": true,
          "MAC_EB_PERIOD_SEC": 0,
          "MAC_KEEPALIVE_TIMEOUT_SEC": 0,
          "MAC_DESYNC_THRESHOLD_SEC": 0,
          "MAC_MAX_RETRIES": 0,
          "NODE_TYPES": [{"NAME": "node", "START_ID": 1, "COUNT": «run.nodes.size»}],
          «IF run.placed»
              "POSITIONS": [
                «FOR it : run.nodes SEPARATOR ","»
                    {"ID": «index() + 1», "X": «position().get(0).number», "Y": «position().get(1).number»}
                «ENDFOR»
              ],
          «ENDIF»
          "CONNECTIONS": [
            «connections(run).join(",\n")»
          ]
        }
    '''

    def private Iterable<String> connections(Run run) {
        // Given no connection, TSCH-Sim would link every pair of nodes. It ignores one from a node to itself.
        if (run.links.empty) {
            return #[connection(0, 0, 1)]
        }
        run.links.flatMap[#[connection(first, second, delivery), connection(second, first, delivery)]]
    }

    def private String connection(int from, int to, double delivery) {
        '''{"FROM_ID": «from + 1», "TO_ID": «to + 1», "LINK_MODEL": "Fixed", "LINK_QUALITY": «delivery.number»}'''
    }

    def private String row(Mote it) {
        '''name: «name().jsonString», class: «className().jsonString», slot: «slot()», ''' +
            '''rate: «rate().number», buffer: «buffer()»'''
    }

    def private CharSequence script(Run run) '''
        // «run.origin»
        // TSCH sends one packet in a timeslot, so each TDMA slot is SUB_SLOTS timeslots long.
        const FRAME_SLOTS = «run.frameSlots»;
        const SUB_SLOTS = «subSlots(run)»;

        // In the order of their ids, from 1. Rates are Poisson arrivals per second.
        const NODES = [
          «FOR node : run.nodes»
              {«row(node)»},
          «ENDFOR»
        ];

        const { CELL_OPTION_TX, CELL_OPTION_RX, CELL_TYPE_NORMAL, BROADCAST_ID } = state.constants;
        const nodes = [...state.network.nodes.values()];

        // Scripts cannot reach the simulator's random numbers. This is the Lehmer generator MINSTD.
        const MODULUS = 2147483647;
        let random = Math.abs(state.config.SIMULATION_SEED) % (MODULUS - 1) + 1;
        function gap(rate) {
          random = random * 48271 % MODULUS;
          return -Math.log(random / MODULUS) / rate;
        }

        // Packets enter the queue as the node's slot begins, so that one slot never sends more than one buffer.
        function senseUntil(node, now) {
          for (; node.nextArrival < now; node.nextArrival += gap(NODES[node.id - 1].rate)) {
            const packet = new state.pkt.Packet(node, BROADCAST_ID, node.config.APP_PACKET_SIZE);
            packet.seqnum = ++node.seqnum_generator;
            packet.generation_time_s = node.nextArrival;
            node.add_app_packet(packet);
          }
        }

        function addCells(node, slotframe, option, slot) {
          for (let timeslot = slot * SUB_SLOTS; timeslot < (slot + 1) * SUB_SLOTS; timeslot++) {
            node.add_cell(slotframe, option, CELL_TYPE_NORMAL, BROADCAST_ID, timeslot, 0);
          }
        }

        function installSchedule(node) {
          const slotframe = node.add_slotframe(0, "tdma", FRAME_SLOTS * SUB_SLOTS);
          const slot = NODES[node.id - 1].slot;
          for (const neighbour of node.links.keys()) {
            addCells(node, slotframe, CELL_OPTION_RX, NODES[neighbour - 1].slot);
          }
          addCells(node, slotframe, CELL_OPTION_TX, slot);
          node.get_cell(slotframe, slot * SUB_SLOTS, 0).action = () => {
            senseUntil(node, state.timeline.seconds);
            // No packet is sent twice, and remembering them all would exhaust the heap.
            node.stats_app_packets_rxed.clear();
            // The simulator's report overflows the stack on more latencies than these.
            node.stats_app_latencies.length = Math.min(node.stats_app_latencies.length, 50000);
          };
        }

        for (const node of nodes) {
          node.config = { ...node.config, MAC_QUEUE_SIZE: NODES[node.id - 1].buffer };
          node.scheduler = { ...node.scheduler, node_init: installSchedule };
          node.nextArrival = gap(NODES[node.id - 1].rate);
        }

        process.once("exit", () => {
          nodes.forEach(node => senseUntil(node, state.timeline.seconds));
          const total = count => nodes.reduce((sum, node) => sum + count(node), 0);
          const generated = total(node => node.stats_app_num_tx);
          const dropped = total(node => node.stats_app_num_queue_drops);
          const missed = total(node => node.stats_mac_tx * node.links.size - node.stats_mac_rx);
          const collisions = missed - total(node => node.stats_mac_rx_error);
          console.log(`generated=${generated} dropped=${dropped} collisions=${collisions}`);
        });

        return {};
    '''
}
