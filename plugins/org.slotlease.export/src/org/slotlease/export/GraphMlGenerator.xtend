package org.slotlease.export

import java.util.List
import java.util.Map

import static extension org.slotlease.export.Literals.*

/** GraphML. Names are labels, because an id cannot hold every name. */
package class GraphMlGenerator implements Generator {
    override Vocabulary vocabulary() {
        Vocabulary.GRAPH
    }

    override List<String> shortfalls(ExportedRun run) {
        run.unprintableNames
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        #{run.name + ".graphml" -> document(run)}
    }

    def private CharSequence document(ExportedRun run) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- «run.origin» -->
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="label" for="node" attr.name="label" attr.type="string"/>
          <key id="class" for="node" attr.name="class" attr.type="string"/>
          <key id="slot" for="node" attr.name="slot" attr.type="int"/>
          «FOR axis : run.axes»
              <key id="«axis»" for="node" attr.name="«axis»" attr.type="double"/>
          «ENDFOR»
          <graph edgedefault="undirected">
            «FOR node : run.nodes»
                <node id="n«node.index()»">
                  <data key="label">«node.name().xmlText»</data>
                  <data key="class">«node.className().xmlText»</data>
                  <data key="slot">«node.slot()»</data>
                  «FOR axis : run.axes.indexed»
                      <data key="«axis.value»">«node.position().get(axis.key).number»</data>
                  «ENDFOR»
                </node>
            «ENDFOR»
            «FOR link : run.links»
                <edge source="n«link.first»" target="n«link.second»"/>
            «ENDFOR»
          </graph>
        </graphml>
    '''
}
