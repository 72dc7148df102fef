package org.slotlease.export

import java.util.List
import java.util.Map

import static extension org.slotlease.export.Literals.*

/** A position table and an edge list. */
package class CsvGenerator implements Generator {
    override Vocabulary vocabulary() {
        Vocabulary.GRAPH
    }

    override List<String> shortfalls(ExportedRun run) {
        run.unprintableNames
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        #{run.name + ".nodes.csv" -> nodes(run), run.name + ".links.csv" -> links(run)}
    }

    def private CharSequence nodes(ExportedRun run) '''
        name,class,slot«FOR axis : run.axes»,«axis»«ENDFOR»
        «FOR node : run.nodes»
            «node.name().csvCell»,«node.className().csvCell»,«node.slot()»«coordinates(node)»
        «ENDFOR»
    '''

    def private String coordinates(Mote node) {
        node.position().map["," + number].join
    }

    def private CharSequence links(ExportedRun run) '''
        source,target
        «FOR link : run.links»
            «run.nodes.get(link.first).name().csvCell»,«run.nodes.get(link.second).name().csvCell»
        «ENDFOR»
        «FOR node : run.nodes.filter[neighbours().empty]»
            «node.name().csvCell»,
        «ENDFOR»
    '''
}
