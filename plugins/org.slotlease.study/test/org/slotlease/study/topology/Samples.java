package org.slotlease.study.topology;

import java.util.Map;
import java.util.TreeMap;

/** One network in each format: three nodes in a row, 30 m apart where they have positions. */
final class Samples {
    /** On the equator, 0.00026980 degrees are 30 m. */
    static final Map<String, String> PLACED = new TreeMap<>(Map.ofEntries(
            Map.entry("units.csv", "name,x,y\n-,ft,ft\na,0,0\nb,98.4252,0\nc,196.8504,0\n"),
            Map.entry("comment.txt", "# x (m), y(m)\n0.0 0.0\n30 0\n60 0\n"),
            Map.entry("r.csv", "\"name\",\"x\",\"y\"\n\"1\",\"a\",0,0\n\"2\",\"b\",30,0\n\"3\",\"c\",60,0\n"),
            Map.entry("list.json", """
                    {"site": "hall", "nodes": [ // as measured
                      {"id": "a", "position": {"x": 0, "y": 0}}, {"id": "b", "position": {"x": "30", "y": 0}},
                      {"id": "c", "position": {"x": 60, "y": 0}},]}"""),
            Map.entry("map.json", "{\"a\": [0, 0], \"b\": [30, 0], \"c\": [60, 0]}"),
            Map.entry(
                    "records.json", "{\"a\": {\"pos\": [0, 0]}, \"b\": {\"pos\": [30, 0]}, \"c\": {\"pos\": [60, 0]}}"),
            Map.entry(
                    "wrapped.json",
                    "{\"a\": {\"pos\": {\"x\": 0, \"y\": 0}}, \"b\": {\"pos\": {\"x\": 30, \"y\": 0}}, "
                            + "\"c\": {\"pos\": {\"x\": 60, \"y\": 0}}}"),
            Map.entry("columns.json", "{\"x\": [0, 30, 60], \"y\": [0, 0, 0]}"),
            Map.entry("rows.json", "{\"positions\": [[0, 0], [30, 0], [60, 0]]}"),
            Map.entry("lines.jsonl", "{\"x\": 0, \"y\": 0}\n{\"x\": 30, \"y\": 0}\n{\"x\": 60, \"y\": 0}\n"),
            Map.entry("a.geojson", """
                    {"type": "FeatureCollection", "features": [
                     {"type": "Feature", "id": 7, "properties": {"x": 9}, "geometry": {"type": "Point",
                     "coordinates": [0, 0]}},
                     {"type": "Feature", "id": 8, "geometry": {"type": "Point", "coordinates": [0.0002698, 0]}},
                     {"type": "Feature", "id": 9, "geometry": {"type": "MultiPoint",
                     "coordinates": [[0.0005396, 0]]}}]}"""),
            Map.entry("a.kml", """
                    <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><name>hall</name>
                    <Placemark><name>a</name><Point><coordinates>0,0,500</coordinates></Point></Placemark>
                    <Placemark><name>b</name><Point><coordinates> 0.0002698,0 </coordinates></Point></Placemark>
                    </Folder><Folder><name>yard</name>
                    <Placemark><name>c</name><Point><coordinates>0.0005396,0,0</coordinates></Point></Placemark>
                    </Folder></Document></kml>"""),
            Map.entry("a.gpx", """
                    <gpx version="1.1"><wpt lat="0" lon="0"><name>a</name></wpt>
                    <wpt lat="0" lon="0.0002698"><name>b</name></wpt><wpt lat="0" lon="0.0005396">
                    <name>c</name></wpt></gpx>"""),
            Map.entry("a.csc", """
                    <simconf><simulation><radiomedium>UDGM<transmitting_range>35.0</transmitting_range></radiomedium>
                    <mote><interface_config>Position<x>0</x><y>0</y></interface_config>
                      <interface_config>MspMoteID<id>4</id></interface_config></mote>
                    <motetype><mote><interface_config>Position<pos x="30" y="0"/></interface_config></mote>
                      <mote><interface_config>Position<pos x="60" y="0"/></interface_config></mote></motetype>
                    </simulation><plugin>TimeLine<plugin_config><mote>0</mote></plugin_config></plugin></simconf>"""),
            Map.entry("positions.dat", "#node time(s) x y\n0 0.0 0 0\n1 0.0 30 0\n2 0.0 60 0\n"),
            Map.entry("tsch.json", """
                    {"NODE_TYPES": [{"NAME": "n", "COUNT": 3, "CONNECTIONS": [{"NODE_TYPE": "n",
                    "LINK_MODEL": "UDGM"}]}],
                     "POSITIONS": [{"ID": 1}, {"ID": 2, "X": 30, "Y": 0}, {"ID": 3, "X": 60, "Y": 0}]}"""),
            Map.entry("a.tcl", """
                    $node_(0) set X_ 0.0; $node_(0) set Y_ 0.0
                    $node_(1) set X_ 30.0
                    $node_(1) set Y_ 0.0
                    $god_ set-dist 0 1 1
                    $node_(2) set X_ 60.0
                    $node_(2) set Y_ 0.0 ;# the last
                    """),
            Map.entry("a.movements", "0.0 0 0\n0.0 30 0 10.0 30 0\n0.0 60 0\n")));

    static final Map<String, String> LINKED = new TreeMap<>(Map.ofEntries(
            Map.entry("parents.csv", "node,parent\na,-\nb,a\nc,b\n"),
            Map.entry("pdr.csv", "src,dst,pdr\na,b,1\nb,a,1\nb,c,1\nc,b,1\na,c,0\nc,a,0\n"),
            Map.entry("a.adjlist", "a b\nb c\nc\n"),
            Map.entry("colons.txt", "a: b\nb: a c\nc: b\n"),
            Map.entry("neighbours.json", "{\"a\": [\"b\"], \"b\": [\"a\", \"c\"], \"c\": [\"b\"]}"),
            Map.entry("matrix.txt", "0 1 0\n1 0 1\n0 1 0\n"),
            Map.entry("labelled.csv", ",a,b,c\na,0,1,0\nb,,0,1\nc,,,0\n"),
            Map.entry("numbered.csv", ",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n"),
            Map.entry("a.gml", """
                    Creator "x"
                    graph [ # a path
                      node [ id 0 label "a &#38; co" graphics [ x 1 y 2 ] ] node [ id 1 label "b" ]
                      node [ id 2 label "c" ]
                      node [ id 3 label "hall" isGroup 1 ]
                      edge [ source 0 target 1 ] edge [ source 1 target 2 ]
                    ]"""),
            Map.entry("yed.graphml", """
                    <graphml><graph><node id="n0" yfiles.foldertype="group"><graph><node id="n0::n0"/>
                    <node id="n0::n1"/>
                    <edge source="n0::n0" target="n0::n1"/></graph></node><node id="n1"/>
                    <edge source="n0::n1" target="n1"/></graph></graphml>"""),
            Map.entry("a.dot", "graph { a [pos=\"[0, 0]\"]; a -- b -- c [pdr=1] }"),
            Map.entry("a.col", "p edge 3 2\ne 1 2\ne 2 3\n"),
            Map.entry(
                    "a.k7",
                    "{\"node_count\": 3}\ndatetime,src,dst,channel,pdr\n"
                            + "0,0,1,11,1\n0,1,0,11,1\n0,1,2,11,1\n0,2,1,11,1\n"),
            Map.entry("networkx.json", """
                    {"nodes": [{"id": 5}, {"id": 6}, {"id": 7}],
                     "edges": [{"source": 5, "target": 6}, {"source": 6, "target": 7}]}"""),
            Map.entry("d3.json", """
                    {"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
                     "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]}"""),
            Map.entry("cytoscape.json", """
                    {"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "c"}}],
                     "edges": [{"data": {"source": "a", "target": "b"}}, {"data": {"source": "b",
                     "target": "c"}}]}}"""),
            Map.entry("adjacency.json", """
                    {"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
                    "adjacency": [[{"id": "b"}], [{"id": "c"}], []]}"""),
            Map.entry(
                    "gains.txt",
                    "gain 0 1 -60\ngain 1 0 -60\ngain 1 2 -60\ngain 2 1 -60\ngain 0 2 -110\nnoise 0 -105 4\n")));

    private Samples() {}
}
