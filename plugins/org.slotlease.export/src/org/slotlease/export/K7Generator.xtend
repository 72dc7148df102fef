package org.slotlease.export

import java.time.LocalDateTime
import java.time.format.DateTimeFormatter
import java.util.List
import java.util.Map

import static extension org.slotlease.export.Literals.*

/** A K7 trace. Each channel has its own rows, because readers disagree on how to say "every channel". */
package class K7Generator implements Generator {
    static val CHANNELS = 11 .. 26
    static val MOST_LINKS = 40_000
    static val START = LocalDateTime.of(2020, 1, 1, 0, 0)
    static val DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.S")

    override Vocabulary vocabulary() {
        Vocabulary.GRAPH.withLinkLoss
    }

    override List<String> shortfalls(ExportedRun run) {
        #[if (run.placed) "positions, classes and slots" else "classes and slots"]
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        run.requireAtMost(run.links.size, MOST_LINKS, "links")
        val CharSequence trace = trace(run, DATE.format(START)).toString
        // The 6TiSCH simulator opens only the gzipped one.
        #{run.name + ".k7" -> trace, run.name + ".k7.gz" -> trace}
    }

    def private CharSequence trace(ExportedRun run, String start) '''
        {«header(run).join(", ")['''"«key»": «value»''']»}
        datetime,src,dst,channel,mean_rssi,pdr,tx_count
        «FOR link : run.links»
            «FOR channel : CHANNELS»
                «start»,«link.first»,«link.second»,«channel»,-70,«link.delivery.number»,100
                «start»,«link.second»,«link.first»,«channel»,-70,«link.delivery.number»,100
            «ENDFOR»
        «ENDFOR»
    '''

    def private List<Pair<String, String>> header(ExportedRun run) {
        #[
            "node_count" -> String.valueOf(run.nodes.size),
            "channels" -> CHANNELS.toList.toString,
            "start_date" -> DATE.format(START).jsonString,
            "stop_date" -> DATE.format(START.plusSeconds(Math.ceil(run.duration) as long)).jsonString,
            "location" -> run.name.jsonString,
            "tx_length" -> "100",
            "interframe_duration" -> "100",
            "node_names" -> run.nodes.map[name().jsonString].toString
        ]
    }
}
