package org.slotlease.export

import java.util.List
import java.util.Map
import org.slotlease.engine.scenario.Design
import org.slotlease.engine.scenario.Radio

import static extension org.slotlease.export.Literals.*

/** TSCH-Sim has no key for a static schedule or for Poisson traffic, so a script installs both. */
package class TschSimGenerator implements Generator {
    static val MOST_SUB_SLOTS = 64

    /** TSCH-Sim counts it apart from the header. */
    static val CHECKSUM_BYTES = 2

    override Vocabulary vocabulary() {
        Vocabulary.SIMULATION.withLinkLoss.withTsch.withRivals
    }

    override List<String> shortfalls(ExportedRun run) {
        val lost = Tsch.shortfalls(run, Tsch.MOST_PAYLOAD)
        lost += Tsch.rplShortfall(run)
        if (run.forwardedPerSlot > subSlots(run)) {
            lost += '''«run.forwardedPerSlot» packets in one slot; a slot carries «subSlots(run)»'''
        }
        if (run.axes.size > 2) {
            lost += "heights; the links are those of the three-dimensional field"
        }
        lost
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        #{
            run.name + "-tsch-sim/config.json" -> config(run),
            run.name + "-tsch-sim/schedule.js" -> TschSimScript.of(run, subSlots(run))
        }
    }

    def private int subSlots(ExportedRun run) {
        Math.min(run.forwardedPerSlot, if (run.isOrchestra) 1 else MOST_SUB_SLOTS)
    }

    def private CharSequence config(ExportedRun run) '''
        {
          "SIMULATION_DURATION_SEC": «run.duration.number»,
          "SIMULATION_SEED": «run.seed»,
          "SIMULATION_SCRIPT_FILE": "schedule.js",
          "RESULTS_DIR": "results",
          "WEB_ENABLED": false,
          "LOG_LEVELS": {"App": 2, "Node": 2, "TSCH": 2«IF run.routesAdapt», "RPL": 2«ENDIF»},
          «IF run.isOrchestra»
              «orchestra(run.orchestraDesign)»
          «ELSE»
              "SCHEDULING_ALGORITHM": "6tischMin",
          «ENDIF»
          "ROUTING_ALGORITHM": "«IF run.routesAdapt»RPL«ELSE»NullRouting«ENDIF»",
          "MAC_SLOT_DURATION_US": «(run.slotSeconds * 1e6 / subSlots(run)).number»,
          «IF run.hops»
              "MAC_HOPPING_SEQUENCE": [«Tsch.hoppingSequence(run)»],
          «ENDIF»
          "MAC_START_JOINED": true,
          "MAC_EB_PERIOD_SEC": 0,
          "MAC_KEEPALIVE_TIMEOUT_SEC": 0,
          "MAC_DESYNC_THRESHOLD_SEC": 0,
          "MAC_MAX_RETRIES": «run.retries»,
          "MAC_HEADER_SIZE": «Radio.HEADER_BYTES - CHECKSUM_BYTES»,
          "MAC_MAX_PACKET_SIZE": «Tsch.MOST_PAYLOAD»,
          "APP_PACKET_SIZE": «Tsch.payload(run)»,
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

    /** There are no beacons, so they get no rule. The earlier rule wins where cells fall together. */
    def private CharSequence orchestra(Design.Orchestra design) '''
        "SCHEDULING_ALGORITHM": "Orchestra",
        "ORCHESTRA_RULES": [
          «IF design.root() > 0»
              "orchestra_rule_special_for_root",
          «ENDIF»
          «IF design.cells() == Design.Cells.LINK»
              "orchestra_rule_unicast_per_neighbor_link_based",
          «ELSE»
              "orchestra_rule_unicast_per_neighbor_rpl_storing",
          «ENDIF»
          "orchestra_rule_default_common"
        ],
        "ORCHESTRA_UNICAST_PERIOD": «design.period()»,
        "ORCHESTRA_UNICAST_SENDER_BASED": «design.cells() == Design.Cells.SENDER»,
        "ORCHESTRA_ROOT_PERIOD": «design.root()»,
    '''

    def private Iterable<String> connections(ExportedRun run) {
        // Given no connection, TSCH-Sim would link every pair of nodes. It ignores one from a node to itself.
        if (run.links.empty) {
            return #[connection(0, 0, 1)]
        }
        run.links.flatMap[#[connection(first, second, delivery), connection(second, first, delivery)]]
    }

    def private String connection(int from, int to, double delivery) {
        '''{"FROM_ID": «from + 1», "TO_ID": «to + 1», "LINK_MODEL": "Fixed", "LINK_QUALITY": «delivery.number»}'''
    }
}
