package org.slotlease.export

import java.util.HashMap
import java.util.List
import java.util.Map

import static extension org.slotlease.export.Literals.*

/** A Cooja simulation that runs as it is: the Contiki-NG schedule, an application with the traffic, and the motes. */
package class CoojaGenerator implements Generator {
    static val COOJA = "org.contikios.cooja"
    static val MOST_LINKS = 40_000

    /** The script gives up on motes that have not joined by then. */
    static val JOINING_SECONDS = 3600

    /** A few beacons, by which each mote finds its best source of time. */
    static val SETTLING_SECONDS = 30

    val ContikiGenerator contiki

    new(AddressTable addresses) {
        contiki = new ContikiGenerator(addresses)
    }

    override Vocabulary vocabulary() {
        Vocabulary.SIMULATION.withLinkLoss.withTsch
    }

    override List<String> shortfalls(ExportedRun run) {
        val lost = contiki.stackShortfalls(run)
        if (run.longestQueue > contiki.queueLength(run)) {
            lost += '''a queue of «run.longestQueue» packets; a node holds «contiki.queueLength(run)»'''
        }
        if (run.payload < CoojaApplication.LEAST_PAYLOAD) {
            lost += '''a payload of «run.payload» bytes; a packet has «CoojaApplication.LEAST_PAYLOAD»'''
        }
        if (run.routesAdapt) {
            lost += "`routing etx`; the routes stay as they are at the start"
        }
        lost
    }

    override Map<String, CharSequence> files(ExportedRun run) {
        run.requireAtMost(run.links.size, MOST_LINKS, "links")
        val folder = run.name + "-cooja/"
        val files = new HashMap(contiki.filesIn(folder, run))
        files.put(folder + run.name + ".csc", simulation(run))
        files.put(folder + "Makefile", makefile(run))
        files.put(folder + "project-conf.h", settings(run))
        files.put(folder + "node.c", CoojaApplication.of(run, drainSeconds(run)))
        files
    }

    /** Time to send a full queue, with a beacon and a keep-alive. */
    def private long drainSeconds(ExportedRun run) {
        Math.ceil((contiki.queueLength(run) + 2.0) * run.frameSlots * contiki.slotMicros(run) / 1e6) as long + 1
    }

    def private CharSequence makefile(ExportedRun run) '''
        # «run.origin»
        # Cooja hides the environment from make, so a path of your own goes into a file.
        -include contiki.mk
        CONTIKI ?= ../..
        ifeq ($(wildcard $(CONTIKI)/Makefile.include),)
          $(error Move this folder into Contiki-NG's examples, or write CONTIKI = /its/path into contiki.mk)
        endif

        CONTIKI_PROJECT = node
        all: $(CONTIKI_PROJECT)

        MAKE_MAC = MAKE_MAC_TSCH
        MAKE_NET = MAKE_NET_NULLNET
        PROJECT_SOURCEFILES += slotlease-schedule.c
        TARGET_LIBFILES += -lm

        # Some releases of Contiki-NG draw warnings from newer compilers.
        WERROR ?= 0

        include $(CONTIKI)/Makefile.include
    '''

    def private CharSequence settings(ExportedRun run) '''
        /* «run.origin» */
        #include "slotlease-conf.h"

        /* Frequent beacons shorten the joining. Once the traffic starts, they have their usual period. */
        #define TSCH_CONF_EB_PERIOD (2 * CLOCK_SECOND)

        #define TSCH_CALLBACK_LEAVING_NETWORK on_leaving
    '''

    /** A directed graph holds any links and their loss, which Cooja's usual disks do not. */
    def private CharSequence simulation(ExportedRun run) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- «run.origin» -->
        <simconf version="2022112801">
          <simulation>
            <title>«run.name.xmlText»</title>
            <randomseed>«run.seed»</randomseed>
            <motedelay_us>1000000</motedelay_us>
            <radiomedium>«COOJA».radiomediums.DirectedGraphMedium</radiomedium>
            <motetype>
              «COOJA».contikimote.ContikiMoteType
              <description>SlotLease node</description>
              <source>[CONFIG_DIR]/node.c</source>
              <commands>make -j$(CPUS) node.cooja TARGET=cooja</commands>
              <moteinterface>«COOJA».interfaces.Position</moteinterface>
              «FOR part : #["MoteID", "RS232", "Radio", "Clock"]»
                  <moteinterface>«COOJA».contikimote.interfaces.Contiki«part»</moteinterface>
              «ENDFOR»
              «FOR node : run.nodes»
                  «mote(node, if (run.placed) node.position() else onCircle(node, run.nodes.size))»
              «ENDFOR»
            </motetype>
          </simulation>
          <plugin>
            «COOJA».plugins.ScriptRunner
            <plugin_config>
              <script><![CDATA[
                «links(run)»

                «script(run)»
              ]]></script>
              <active>true</active>
            </plugin_config>
            <bounds x="0" y="0" width="800" height="600"/>
          </plugin>
        </simconf>
    '''

    def private CharSequence mote(Mote node, List<Double> at) '''
        <mote>
          <interface_config>
            «COOJA».interfaces.Position
            <pos x="«at.get(0).number»" y="«at.get(1).number»"«IF at.size > 2» z="«at.get(2).number»"«ENDIF»/>
          </interface_config>
          <interface_config>
            «COOJA».contikimote.interfaces.ContikiMoteID
            <id>«node.index() + 1»</id>
          </interface_config>
        </mote>
    '''

    /** Only for Cooja's picture, as the links do not follow from it. */
    def private List<Double> onCircle(Mote node, int count) {
        val angle = 2 * Math.PI * node.index() / count
        #[StrictMath.cos(angle), StrictMath.sin(angle)].map[Math.round(it * 10 * count) as double]
    }

    /** As elements of the medium they would load only now and then: Cooja reads those while it still adds motes. */
    def private CharSequence links(ExportedRun run) '''
        // Two motes that hear each other, and the share of frames that arrive.
        var links = [
          «FOR it : run.links SEPARATOR ","»
              [«first + 1», «second + 1», «delivery.number»]
          «ENDFOR»
        ];
        var Edge = Java.type("«COOJA».radiomediums.DirectedGraphMedium$Edge");
        var Destination = Java.type("«COOJA».radiomediums.DGRMDestinationRadio");
        function connect(from, to, share) {
          var destination = new Destination(sim.getMoteWithID(to).getInterfaces().getRadio());
          destination.ratio = share;
          sim.getRadioMedium().addEdge(new Edge(sim.getMoteWithID(from).getInterfaces().getRadio(), destination));
        }
        sim.getRadioMedium().clearEdges();
        links.forEach(function (link) {
          connect(link[0], link[1], link[2]);
          connect(link[1], link[0], link[2]);
        });
    '''

    def private CharSequence script(ExportedRun run) '''
        // Starts the traffic once every mote has joined, and adds up what the motes count.
        TIMEOUT(«1000 * (JOINING_SECONDS + SETTLING_SECONDS + Math.ceil(run.duration) as long + drainSeconds(run))»);
        var motes = sim.getMotes();
        var joined = {};
        GENERATE_MSG(«1000 * JOINING_SECONDS», "too late");
        while (Object.keys(joined).length < motes.length) {
          YIELD();
          if (msg.equals("joined")) {
            joined[id] = true;
          } else if (msg.equals("too late") || msg.startsWith("slotlease:")) {
            log.log(msg + "; " + Object.keys(joined).length + " of " + motes.length + " motes have joined\n");
            log.testFailed();
          }
        }
        log.log("All motes have joined after " + Math.round(time / 1e6) + " s\n");
        GENERATE_MSG(«1000 * SETTLING_SECONDS», "settled");
        YIELD_THEN_WAIT_UNTIL(msg.equals("settled"));
        for (var i = 0; i < motes.length; i++) {
          write(motes[i], "start");
        }

        var total = {};
        for (var reports = 0; reports < motes.length; reports++) {
          YIELD_THEN_WAIT_UNTIL(msg.startsWith("counts "));
          log.log("mote " + id + " " + msg + "\n");
          String(msg).split(" ").slice(1).forEach(function (count) {
            var parts = count.split("=");
            total[parts[0]] = (total[parts[0]] || 0) + Number(parts[1]);
          });
        }
        «IF run.forwards»
            var latency = total.delivered > 0 ? (total.latency_ms / total.delivered / 1000).toFixed(4) : "";
            log.log("generated=" + total.generated + " delivered=" + total.delivered + " tries=" + total.tries +
              " latency=" + latency + " left=" + total.left + "\n");
        «ELSE»
            log.log("generated=" + total.generated + " dropped=" + total.dropped +
              " missed=" + (total.addressed - total.received) + " left=" + total.left + "\n");
        «ENDIF»
        log.testOK();
    '''
}
