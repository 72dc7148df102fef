package org.slotlease.dsl.generator

import com.google.gson.JsonPrimitive
import java.util.List
import java.util.Locale
import org.slotlease.engine.scenario.Reading
import org.slotlease.study.plan.Axis
import org.slotlease.study.plan.DeclaredChart
import org.slotlease.study.plan.Expectation
import org.slotlease.study.plan.Point
import org.slotlease.study.plan.Study
import org.slotlease.study.settings.Block
import org.slotlease.study.settings.Value
import org.slotlease.study.simjson.SimJson
import org.slotlease.study.text.Numbers

/** Writes a study as .sim.json. Defaults are written out, so the file means the same to every later release. */
class SimJsonGenerator {
    def static String generate(Study study) {
        document(study).toString.replace("\r\n", "\n")
    }

    def private static CharSequence document(Study study) '''
        {
          "format": «quoted(SimJson.FORMAT)»,
          "version": «SimJson.VERSION»,
          "name": «quoted(study.name())»,
          "sweeps": [«study.axes().map[axis].join(", ")»],
          "points": [
            «FOR point : study.points() SEPARATOR ","»
                «point(point, study.axes())»
            «ENDFOR»
          ],
          "expect": [
            «FOR expected : study.expectations() SEPARATOR ","»
                «expectation(expected)»
            «ENDFOR»
          ],
          "charts": «lines(study.charts().map[chart])»
        }
    '''

    def private static String axis(Axis axis) {
        object(#[
            member("column", quoted(axis.column())),
            member("dimension", quoted(axis.dimension().name().toLowerCase(Locale.ROOT)))
        ])
    }

    def private static CharSequence point(Point point, List<Axis> axes) '''
        {
          "at": «object((0 ..< axes.size).map[member(axes.get(it).column(), value(point.coordinates().get(it)))])»,
          "classes": [
            «FOR named : point.classes().entrySet SEPARATOR ","»
                «block(#[member("name", quoted(named.key))], named.value)»
            «ENDFOR»
          ],
          «FOR block : point.blocks().values SEPARATOR ","»
              «member(block.section().keyword(), block(kind(block), block))»
          «ENDFOR»
        }
    '''

    def private static List<String> kind(Block block) {
        if (block.kind().empty) #[] else #[member("kind", quoted(block.kind()))]
    }

    def private static String block(List<String> heading, Block block) {
        object(heading + block.values().entrySet.map[entry | member(entry.key.keyword(), value(entry.value))])
    }

    def private static String value(Value value) {
        switch value {
            Value.Amount: Numbers.exact(value.value())
            Value.Span: pair(value.low(), value.high())
            Value.Pair: pair(value.x(), value.y())
            Value.Word: quoted(value.text())
            Value.Flag: String.valueOf(value.on())
            Value.Traffic: object(#[member("kind", quoted(value.process())), traffic(value)])
            Value.RateChanges: lines(value.changes().map[change])
            Value.Tracks: object(value.tracks().entrySet.map[node | member(node.key, lines(node.value.map[waypoint]))])
            Value.Population: '''[«value.groups().map[group].join(", ")»]'''
            Value.Nodes: lines(value.nodes().map[node])
            Value.Links: lines(value.links().map[link])
            default: throw new IllegalArgumentException(value.toString)
        }
    }

    def private static String traffic(Value.Traffic traffic) {
        if (!traffic.isRecorded) return member("rate", value(traffic.rate()))
        member("times", object(traffic.times().entrySet.map[ node |
            member(node.key, node.value.join("[", ", ", "]")[time | Numbers.exact(time)])
        ]))
    }

    def private static String change(Value.Change change) {
        object(#[member("time", Numbers.exact(change.time())), member("rate", value(change.rate()))])
    }

    def private static String waypoint(Value.Waypoint place) {
        val members = newArrayList(member("time", Numbers.exact(place.time())))
        members.add(member("at", pair(place.x(), place.y())))
        if (place.z() != 0) members.add(member("z", Numbers.exact(place.z())))
        object(members)
    }

    def private static String link(Value.StatedLink link) {
        val members = newArrayList(member("ends", "[" + quoted(link.first()) + ", " + quoted(link.second()) + "]"))
        if (link.delivery() < 1) members.add(member("delivery", Numbers.exact(link.delivery())))
        if (!link.readings().empty) members.add(member("readings", link.readings().join("[", ", ", "]")[reading]))
        object(members)
    }

    def private static String reading(Reading reading) {
        val members = newArrayList(member("time", Numbers.exact(reading.time())))
        if (reading.back()) members.add(member("back", "true"))
        if (reading.channel() != Reading.EVERY_CHANNEL) {
            members.add(member("channel", String.valueOf(reading.channel())))
        }
        members.add(member("delivery", Numbers.exact(reading.delivery())))
        object(members)
    }

    def private static String group(Value.Group group) {
        object(#[member("class", quoted(group.className())), member("count", String.valueOf(group.count()))])
    }

    def private static String node(Value.StatedNode node) {
        val members = newArrayList(member("name", quoted(node.name())), member("class", quoted(node.className())))
        node.slot().ifPresent[slot | members.add(member("slot", String.valueOf(slot)))]
        if (!node.moreSlots().empty) members.add(member("more_slots", node.moreSlots().toString))
        node.at().ifPresent[at | members.add(member("at", value(at)))]
        if (node.z() != 0) members.add(member("z", Numbers.exact(node.z())))
        object(members)
    }

    def private static String expectation(Expectation expected) {
        object(#[
            member("metric", quoted(expected.metric())),
            member("operator", quoted(expected.comparison().symbol())),
            member("value", Numbers.exact(expected.bound())),
            member("points", expected.points().toString),
            member("file", quoted(expected.file())),
            member("line", String.valueOf(expected.line()))
        ])
    }

    def private static String chart(DeclaredChart chart) {
        val spec = chart.spec()
        object(#[
            member("name", quoted(chart.name())),
            member("draw", quoted(spec.kind().keyword())),
            member("show", texts(spec.subjects())),
            member("along", quoted(spec.against())),
            member("series", quoted(spec.seriesBy())),
            member("compare", texts(chart.compared())),
            member("twin", String.valueOf(spec.twin())),
            member("log", texts(spec.logarithmicAxes())),
            member("title", quoted(spec.title())),
            member("xlabel", quoted(spec.x().title())),
            member("ylabel", quoted(spec.y().title())),
            member("size", pair(spec.width(), spec.height())),
            member("point", String.valueOf(chart.point())),
            member("replication", String.valueOf(chart.replication()))
        ])
    }

    def private static String texts(List<String> texts) {
        "[" + texts.map[quoted].join(", ") + "]"
    }

    def private static String lines(List<String> items) {
        if (items.empty) "[]" else items.join("[\n  ", ",\n  ", "\n]")[it]
    }

    def private static String pair(double first, double second) '''[«Numbers.exact(first)», «Numbers.exact(second)»]'''

    def private static String object(Iterable<String> members) {
        "{" + members.join(", ") + "}"
    }

    def private static String member(String key, String json) {
        quoted(key) + ": " + json
    }

    def private static String quoted(String text) {
        new JsonPrimitive(text).toString
    }
}
