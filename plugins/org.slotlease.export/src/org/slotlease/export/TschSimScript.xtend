package org.slotlease.export

import org.slotlease.engine.mac.Cell

import static extension org.slotlease.export.Literals.*

/** The script that gives TSCH-Sim the cells, the routes and the traffic, and prints what came of them. */
package class TschSimScript {
    def static CharSequence of(ExportedRun run, int subSlots) '''
        // «run.origin»
        // TSCH sends one packet in a timeslot, so each TDMA slot is SUB_SLOTS timeslots long.
        const SUB_SLOTS = «subSlots»;
        const FRAME_SLOTS = «run.frameSlots»;
        const WARMUP_SEC = «run.warmup.number»;

        // In the order of their ids, from 1. Rates are Poisson arrivals per second. A cell is [slot, channel offset].
        const NODES = [
          «FOR node : run.nodes»
              {«row(node)»«IF run.forwards», «route(node)»«ENDIF»},
          «ENDFOR»
        ];

        const { CELL_OPTION_TX, CELL_OPTION_RX, CELL_TYPE_NORMAL, BROADCAST_ID } = state.constants;
        const nodes = [...state.network.nodes.values()];
        const total = count => nodes.reduce((sum, node) => sum + count(node), 0);

        «IF !run.isOrchestra»
            «cells(run)»

        «ENDIF»
        «traffic»

        «IF run.forwards»«collection(run)»«ELSE»«broadcast»«ENDIF»

        return {};
    '''

    def private static String row(Mote it) {
        '''name: «name().jsonString», class: «className().jsonString», cells: «cells().map[pair].toString», ''' +
            '''rate: «rate().number», buffer: «buffer()»'''
    }

    def private static String pair(Cell cell) '''[«cell.slot()», «cell.offset()»]'''

    def private static String route(Mote it) {
        '''forward: «forwardBuffer()», «IF gateway»gateway: true«ELSE»parent: «parent() + 1»«ENDIF»'''
    }

    def private static CharSequence cells(ExportedRun run) '''
        function addCells(node, slotframe, option, owner) {
          for (const [slot, offset] of NODES[owner - 1].cells) {
            for (let timeslot = slot * SUB_SLOTS; timeslot < (slot + 1) * SUB_SLOTS; timeslot++) {
              node.add_cell(slotframe, option, CELL_TYPE_NORMAL, BROADCAST_ID, timeslot, offset);
            }
          }
        }

        function installSchedule(node) {
          const slotframe = node.add_slotframe(0, "tdma", FRAME_SLOTS * SUB_SLOTS);
          for (const id of «IF run.forwards && !run.routesAdapt»childrenOf(node)«ELSE»node.links.keys()«ENDIF») {
            addCells(node, slotframe, CELL_OPTION_RX, id);
          }
          addCells(node, slotframe, CELL_OPTION_TX, node.id);
        }

        for (const node of nodes) {
          node.scheduler = { ...node.scheduler, node_init: installSchedule };
        }
    '''

    def private static CharSequence traffic() '''
        // Scripts cannot reach the simulator's random numbers. This is the Lehmer generator MINSTD.
        const MODULUS = 2147483647;
        let random = Math.abs(state.config.SIMULATION_SEED) % (MODULUS - 1) + 1;
        function gap(rate) {
          random = random * 48271 % MODULUS;
          return -Math.log(random / MODULUS) / rate;
        }

        let generated = 0;
        function senseUntil(node, now) {
          for (; node.nextArrival < now; node.nextArrival += gap(NODES[node.id - 1].rate)) {
            const packet = new state.pkt.Packet(node, destinationOf(node), node.config.APP_PACKET_SIZE);
            packet.seqnum = ++node.seqnum_generator;
            packet.generation_time_s = node.nextArrival;
            generated += node.nextArrival >= WARMUP_SEC;
            node.add_app_packet(packet);
          }
        }

        for (const node of nodes) {
          node.nextArrival = gap(NODES[node.id - 1].rate);
          const schedule = node.schedule.bind(node);
          let warm = false;
          node.schedule = status => {
            // Packets enter the queue as a slot begins, so that one slot never sends more than one buffer.
            if (state.timeline.asn % SUB_SLOTS === 0) {
              senseUntil(node, state.timeline.seconds);
              // The link layer filters duplicates, and remembering every packet would exhaust the heap.
              if (node.stats_app_packets_rxed.size > 10000) {
                node.stats_app_packets_rxed.clear();
              }
              // The simulator's report overflows the stack on more latencies than these.
              node.stats_app_latencies.length = Math.min(node.stats_app_latencies.length, 50000);
            }
            if (!warm && state.timeline.seconds >= WARMUP_SEC) {
              warm = true;
              node.atWarmup = WARMUP_SEC > 0 ? counters(node) : {};
            }
            return schedule(status);
          };
        }

        const counted = name => total(node => counters(node)[name] - (node.atWarmup?.[name] ?? 0));
        process.once("exit", () => {
          nodes.forEach(node => senseUntil(node, state.timeline.seconds));
          console.log(report());
        });
    '''

    def private static CharSequence broadcast() '''
        for (const node of nodes) {
          node.config = { ...node.config, MAC_QUEUE_SIZE: NODES[node.id - 1].buffer };
        }

        function destinationOf(node) {
          return BROADCAST_ID;
        }

        function counters(node) {
          return {
            dropped: node.stats_app_num_queue_drops,
            collisions: node.stats_mac_tx * node.links.size - node.stats_mac_rx - node.stats_mac_rx_error,
          };
        }

        function report() {
          return `generated=${generated} dropped=${counted("dropped")} collisions=${counted("collisions")}`;
        }
    '''

    def private static CharSequence collection(ExportedRun run) '''
        function childrenOf(node) {
          return [...node.links.keys()].filter(id => NODES[id - 1].parent === node.id);
        }

        // The gateway at the end of its route. A node without a route addresses one all the same.
        function destinationOf(node) {
          let id = node.id;
          while (NODES[id - 1].parent) {
            id = NODES[id - 1].parent;
          }
          return NODES[id - 1].gateway ? id : NODES.findIndex(each => each.gateway) + 1;
        }

        function installRoutes(node) {
          // Beacons would tell it which neighbours are gateways.
          [...node.links.keys()].filter(id => NODES[id - 1].gateway).forEach(id => node.scheduler.add_root(node, id));
          «IF run.routesAdapt»
              // A node that starts joined does not look for a parent by itself.
              if (!node.is_coordinator) {
                node.routing.start();
              }
          «ELSE»
              const { parent } = NODES[node.id - 1];
              childrenOf(node).forEach(id => node.ensure_neighbor(id));
              if (parent) {
                node.ensure_neighbor(parent);
                node.routes.add_default_route(parent);
              }
          «ENDIF»
        }

        let delivered = 0;
        let latencies = 0;
        function deliver(packet) {
          if (packet.packet_protocol === state.constants.PROTO_APP && packet.generation_time_s >= WARMUP_SEC) {
            delivered++;
            // To the end of the timeslot.
            latencies += state.timeline.seconds + state.config.MAC_SLOT_DURATION_US / 1e6 - packet.generation_time_s;
          }
        }

        for (const node of nodes) {
          const { buffer, forward, gateway } = NODES[node.id - 1];
          const { initialize, set_coordinator, add_packet, rx_packet_network_layer } = node;
          // Node 1 would be the root, whatever it is.
          node.set_coordinator = () => {};
          node.initialize = () => {
            initialize.call(node);
            set_coordinator.call(node, gateway === true);
            installRoutes(node);
          };
          // The simulator has one limit for a queue. Here sensed and forwarded packets each have their own.
          node.config = { ...node.config };
          node.add_packet = packet => {
            const queue = node.neighbors.get(packet.nexthop_id)?.queue ?? [];
            const own = packet.source === node;
            const others = queue.filter(each => (each.source === node) !== own).length;
            node.config.MAC_QUEUE_SIZE = others + (own ? buffer : forward);
            return add_packet.call(node, packet);
          };
          node.rx_packet_network_layer = packet => {
            const { size } = node.stats_app_packets_rxed;
            rx_packet_network_layer.call(node, packet);
            if (node.stats_app_packets_rxed.size > size) {
              deliver(packet);
            }
          };
        }

        function counters(node) {
          return {
            tries: node.stats_mac_tx_unicast,
            radio: node.aggregate_stats().radio_duty_cycle / 100 * state.timeline.seconds,
          };
        }

        function report() {
          const dutyCycle = counted("radio") / nodes.length / (state.timeline.seconds - WARMUP_SEC);
          return `generated=${generated} delivered=${delivered} tries=${counted("tries")} ` +
            `latency=${(latencies / delivered).toFixed(4)} duty_cycle=${dutyCycle.toFixed(5)}`;
        }
    '''
}
