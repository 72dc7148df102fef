package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.engine.network.Network;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

final class Samples {
    /** Each would end a string, a comment, a cell or a line in some format, or be taken for code. */
    static final List<String> AWKWARD_NAMES =
            List.of("=1+1, \"q\"", "*/ ??/ C:\\", "<b>&amp; ]]> \\N", "#Tür ${x} `门` 😀", "two\nlines\u0001");

    static final String FIELD = """
            class Busy { traffic poisson 4000..5000 /min  buffer 2..4 }
            class Quiet { traffic poisson 10..50 /min }
            scenario Field {
              topology random { area 600 m x 600 m  range sweep(150 m, 200 m)  nodes 20 Busy, 20 Quiet }
              run { duration 60 s  replications 3 }
            }
            """;

    private static final String CHAIN = """
            class Busy { traffic poisson 40 /s  buffer sweep(2, 3) }
            class Quiet { traffic poisson 1 /s  buffer 3 }
            scenario Chain {
              topology explicit {
                node n0 : Quiet slot 0 at (0 m, 0 m)
                node n1 : Busy slot 1 at (10 m, 0 m)
                node n2 : Busy slot 2 at (20 m, 0 m)
                node n3 : Busy slot 0 at (30.5 m, -5 m)
                node n4 : Quiet slot 3 at (40 m, -15 m)
                link n0 -- n1 -- n2 -- n3
                range sweep(1 m, 15 m)
              }
              schedule { slot 15 ms  slots 4 }
              run { duration 1 h }
            }
            """;

    /** A gateway that is not the first node, a relay with two children, and a node without a route. */
    static final String TREE = """
        class Sink { gateway }
        class Sensor { traffic poisson 5 /s  buffer 3  forward 4 }
        scenario Tree {
          topology explicit {
            node a : Sensor slot 0, 4  node sink : Sink  node b : Sensor  node c : Sensor  node far : Sensor
            link sink -- a -- b -- c -- a
          }
          schedule { slot 10 ms  packets 1  channels 3 }
          links { loss 10 %  retries 3 }
          radio { payload 30 B }
          run { duration 1 h  warmup 10 min }
        }
        """;

    static final String ORCHESTRA = TREE.replace("Tree", "Orchestra")
            .replace(" slot 0, 4", "")
            .replace("schedule {", "schedule orchestra { cells link  period 13  root 5 ");

    private Samples() {}

    static Study study(String text) {
        SourceFile source = new SourceFile(Path.of("sample.tdma"), text);
        assertThat(source.diagnostics()).filteredOn(Diagnostic::isError).isEmpty();
        return source.studies().get(0);
    }

    /** A chain of four and a node that nobody hears, with names that only a topology file could give them. */
    static Study awkwardChain() {
        return edited(study(CHAIN), point -> {
            List<Value.StatedNode> nodes =
                    point.block(Section.TOPOLOGY).get(Setting.NODE, Value.Nodes.class).nodes().stream()
                            .map(node -> new Value.StatedNode(
                                    awkward(node.name()), node.className(), node.slot(), node.at()))
                            .toList();
            List<Value.StatedLink> links =
                    point.block(Section.TOPOLOGY).get(Setting.LINK, Value.Links.class).links().stream()
                            .map(link -> new Value.StatedLink(awkward(link.first()), awkward(link.second())))
                            .toList();
            return point.with(Setting.NODE, new Value.Nodes(nodes)).with(Setting.LINK, new Value.Links(links));
        });
    }

    static Study edited(Study study, UnaryOperator<Point> edit) {
        return new Study(
                study.name(), study.axes(), study.points().stream().map(edit).toList(), study.expectations());
    }

    static Network network(Study study, int point, int replication) {
        return new Network(Instantiation.of(study.points().get(point)), replication);
    }

    static void save(Export export, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : export.bytes().entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
    }

    private static String awkward(String name) {
        return AWKWARD_NAMES.get(Integer.parseInt(name.substring(1)));
    }
}
