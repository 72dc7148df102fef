package org.slotlease.export

import java.math.BigDecimal
import java.math.MathContext
import java.util.List
import java.util.Map

import static extension org.slotlease.export.Literals.*

/** DOT. Names are labels, because an id cannot end in a backslash. */
package class DotGenerator implements Generator {
    static val FONT_POINTS = 10

    /** Generous for a letter's width, and for the piece of a link that shows between two names. */
    static val LETTER_POINTS = 0.8 * FONT_POINTS
    static val GAP_POINTS = 3 * FONT_POINTS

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
        «IF run.placed»
            // Draw it with: neato -n -Tsvg «run.name».dot
            // Positions are in metres. Graphviz takes them for points, and `scale` spreads them out.
        «ELSE»
            // Draw it with: neato -Tsvg «run.name».dot
        «ENDIF»
        graph «run.name.dotString» {
          graph [«IF run.placed»scale="«pointsPerMetre(run).number»"«ELSE»overlap=false, sep="+12"«ENDIF»];
          graph [outputorder=edgesfirst];
          node [shape=plain, style=filled, fillcolor=lightblue, fontname=Helvetica, fontsize=«FONT_POINTS»];
          edge [color=gray60];
          «FOR node : run.nodes»
              n«node.index()» [«attributes(node)»«IF run.placed», pos="«node.position().join(",")[number]»!"«ENDIF»];
          «ENDFOR»
          «FOR link : run.links»
              n«link.first» -- n«link.second»;
          «ENDFOR»
        }
    '''

    /** Leaves room for a name between the typical node and its nearest neighbour. */
    def private double pointsPerMetre(ExportedRun run) {
        val letters = median(run.nodes.map[name().length as double])
        val scale = (letters * LETTER_POINTS + GAP_POINTS) / spacing(run)
        new BigDecimal(scale).round(new MathContext(3)).doubleValue
    }

    def private double spacing(ExportedRun run) {
        val nearest = run.nodes.map[node | node.neighbours().map[apart(node, run.nodes.get(it))].filter[it > 0]]
            .reject[empty].map[min].toList
        if (!nearest.empty) {
            return median(nearest)
        }
        // Without links, as if the nodes were spread evenly.
        val extent = run.nodes.map[apart(run.nodes.head)].max
        if (extent > 0) extent / Math.sqrt(run.nodes.size) else 1
    }

    /** As seen from above. */
    def private double apart(Mote one, Mote other) {
        val from = one.position()
        val to = other.position()
        StrictMath.hypot(from.get(0) - to.get(0), from.get(1) - to.get(1))
    }

    def private double median(List<Double> values) {
        values.sort.get(values.size / 2)
    }

    def private String attributes(Mote node) {
        '''label=«node.name().dotString», class=«node.className().dotString», slot=«node.slot()»'''
    }
}
