package org.slotlease.export

import java.util.List
import java.util.Map
import org.slotlease.study.plan.Axis
import org.slotlease.study.settings.Value

import static extension org.slotlease.export.Literals.*

/** OMNeT++. The ini file's General section is the chosen point, and its Sweep section has them all. */
package class OmnetGenerator implements Generator {
    static val MOST_SWEPT_ITEMS = 1_000_000

    override Vocabulary vocabulary() {
        Vocabulary.SIMULATION
    }

    override boolean carriesSweeps(ExportedRun run) {
        (run.study.points().size as long) * (run.nodes.size + run.links.size) <= MOST_SWEPT_ITEMS
    }

    override List<String> shortfalls(ExportedRun run) {
        if (run.axes.size > 2) #["heights; the links are those of the three-dimensional field"] else #[]
    }

    override Map<String, CharSequence> files(ExportedRun chosen) {
        val count = if (carriesSweeps(chosen)) chosen.study.points().size else 1
        val runs = if (count == 1) #[chosen] else (0 ..< count).map[chosen.at(it)].toList
        // Points with the same graph and colouring share a network.
        val networks = <String, String>newLinkedHashMap(body(chosen) -> "Field")
        val names = runs.map[networks.computeIfAbsent(body(it))["Field" + (networks.size + 1)]].immutableCopy
        val folder = chosen.name + "-omnetpp/"
        #{
            folder + "Field.ned" -> ned(chosen, networks),
            folder + "omnetpp.ini" -> ini(chosen, runs, names),
            folder + "TdmaNode.ned" -> OmnetModule.ned,
            folder + "TdmaNode.cc" -> OmnetModule.source
        }
    }

    def private CharSequence ned(ExportedRun chosen, Map<String, String> networks) '''
        // «chosen.origin»
        «FOR network : networks.entrySet»

            network «network.value» extends TdmaNetwork
            {
                parameters:
                    «FOR axis : 0 ..< chosen.study.axes().size»
                        string axis«axis» = default("");
                    «ENDFOR»
                «network.key»
            }
        «ENDFOR»
    '''

    def private String body(ExportedRun run) '''
        submodules:
            «FOR it : run.nodes»
                n«index()»: TdmaNode { «parameters(it)»«IF run.placed» «display(it)»«ENDIF» }
            «ENDFOR»
        connections:
            «FOR link : run.links»
                n«link.first».radio++ <--> n«link.second».radio++;
            «ENDFOR»
    '''

    def private String parameters(Mote it) {
        '''label = «name().nedString»; className = «className().nedString»; slot = «slot()»;'''
    }

    def private String display(Mote it) {
        '''@display("p=«position().take(2).join(",")[number]»");'''
    }

    def private CharSequence ini(ExportedRun chosen, List<ExportedRun> runs, List<String> networks) '''
        # «chosen.origin»
        #   opp_makemake -f -o tdma && make MODE=release
        #   ./tdma -u Cmdenv -c General«IF runs.size > 1», or -c Sweep for every point«ENDIF»

        [General]
        network = Field
        simtime-resolution = «IF runs.exists[duration > 1e6]»ns«ELSE»ps«ENDIF»
        «FOR entry : entries(chosen).entrySet»
            «entry.key» = «entry.value»
        «ENDFOR»
        «IF runs.size > 1»

            [Config Sweep]
            *.point = ${point=0..«runs.size - 1»}
            «FOR axis : chosen.study.axes().indexed»
                *.axis«axis.key» = "«variable(axis, runs)»"
            «ENDFOR»
            output-scalar-file = ${resultdir}/point-${point}.sca
            output-vector-file = ${resultdir}/point-${point}.vec
            «IF networks.exists[it != "Field"]»
                network = ${field=«networks.join(", ")» ! point}
            «ENDIF»
            «swept(chosen, runs.map[entries(it)].immutableCopy)»
        «ENDIF»
    '''

    def private Map<String, String> entries(ExportedRun run) {
        val entries = newLinkedHashMap(
            "sim-time-limit" -> run.duration.number + "s",
            "seed-set" -> String.valueOf(run.seed),
            "*.frameSlots" -> String.valueOf(run.frameSlots),
            "*.packetsPerSlot" -> String.valueOf(run.packetsPerSlot),
            "*.slotLength" -> run.slotSeconds.number + "s"
        )
        for (node : run.nodes) {
            entries.put('''*.n«node.index()».rate''', node.rate().number + "Hz")
            entries.put('''*.n«node.index()».buffer''', String.valueOf(node.buffer()))
        }
        entries
    }

    /** Only what differs from the chosen point. A point that lacks a node never reads its entry. */
    def private CharSequence swept(ExportedRun chosen, List<Map<String, String>> points) {
        val general = entries(chosen)
        val keys = points.flatMap[keySet].toSet.filter [ key |
            points.exists[containsKey(key) && get(key) != general.get(key)]
        ]
        // Entries with the same values share a variable, since each variable lengthens every result's label.
        val variables = <String, String>newHashMap
        keys.join("\n") [ key |
            val values = points.join(", ")[getOrDefault(key, "0")]
            val known = variables.containsKey(values)
            val name = variables.computeIfAbsent(values)["value" + variables.size]
            '''«key» = ${«name»«IF !known»=«values» ! point«ENDIF»}'''
        ]
    }

    /** An iteration variable, which labels the results. OMNeT++ misreads a line with two of them. */
    def private String variable(Pair<Integer, Axis> axis, List<ExportedRun> runs) {
        val column = axis.value.column()
        val name = if (column.matches("[A-Za-z][\\w.]*")) column.replace(".", "_") else "axis" + axis.key
        '''${«name»=«runs.join(", ")[coordinate(point.coordinates().get(axis.key))]» ! point}'''
    }

    def private String coordinate(Value value) {
        Axis.cell(value).replaceAll("[^\\w.+-]", "_")
    }
}
