package org.slotlease.export

import java.util.List
import java.util.Map

import static extension org.slotlease.export.Literals.*

/** DOT. Names are labels, because an id cannot end in a backslash. */
package class DotGenerator implements Generator {
    override Vocabulary vocabulary() {
        Vocabulary.GRAPH
    }

    override List<String> shortfalls(ExportedRun run) {
        run.unprintableNames
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        #{run.name + ".dot" -> document(run)}
    }

    def private CharSequence document(ExportedRun run) '''
        // «run.origin»
        graph «run.name.dotString» {
          «FOR node : run.nodes»
              n«node.index()» [«attributes(node)»«IF run.placed», pos="«node.position().join(",")[number]»!"«ENDIF»];
          «ENDFOR»
          «FOR link : run.links»
              n«link.first» -- n«link.second»;
          «ENDFOR»
        }
    '''

    def private String attributes(Mote node) {
        '''label=«node.name().dotString», class=«node.className().dotString», slot=«node.slot()»'''
    }
}
