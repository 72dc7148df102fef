package org.slotlease.study.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Position;
import org.slotlease.study.chart.Theme;
import org.slotlease.study.plan.Study;
import org.slotlease.study.trace.Event;
import org.slotlease.study.trace.Trace;

class PicturesTest {
    private static final Picture.Size SIZE = new Picture.Size(600, 300);
    private static final String PATH = """
            class Busy { traffic poisson 75 /s  borrows }
            class Slower { traffic poisson 40 /s  borrows }
            class Quiet { traffic poisson 30 /min  lends }
            scenario S {
              topology explicit {
                node a : Quiet  node b : Busy  node c : Slower  node d : Busy  node e : Busy
                link a -- b -- c -- a  link c -- d -- e
              }
              lending fixed { lease 2 s }
            }
            """;

    private static Study study() {
        return new SourceFile(Path.of("test.tdma"), PATH).studies().get(0);
    }

    private static long pixels(Picture picture, Color colour) {
        return Arrays.stream(picture.render(SIZE, Theme.LIGHT, 1)
                        .getRGB(0, 0, SIZE.width(), SIZE.height() - 2 * Legend.HEIGHT, null, 0, SIZE.width()))
                .filter(pixel -> pixel == colour.getRGB())
                .count();
    }

    @Test
    void selectingANodeDimsAllBeyondTwoHops() {
        NodeMap field = NodeMap.of(study(), 0, 0, Shading.CLASS, share -> {});
        assertThat(field.hopsFrom(4)).containsExactly(3, 3, 2, 1, 0);
        assertThat(pixels(new TopologyPicture(field), field.fill(0))).isPositive();
        assertThat(pixels(new TopologyPicture(field, 1, 0, 0, OptionalInt.of(4), false), field.fill(0)))
                .isZero();
    }

    @Test
    void aPathWithoutPositionsIsStretchedOut() {
        List<Position> places = HopLayout.of(
                new Graph.Builder(4).link(0, 2).link(2, 1).link(1, 3).build());
        assertThat(Math.hypot(
                        places.get(0).x() - places.get(3).x(),
                        places.get(0).y() - places.get(3).y()))
                .isCloseTo(3, within(0.1));
    }

    @Test
    void theTimelineTellsHowEachNodeFared() {
        Timeline timeline = new Timeline(Trace.replay(study(), 0, 0, 0, OptionalDouble.of(30), share -> {}));
        // The lender's two neighbours hear each other, and the higher rate wins.
        assertThat(timeline.account(0)).contains("lent its own slot");
        assertThat(timeline.account(1)).contains("held a lease");
        assertThat(timeline.account(2)).contains("node c").doesNotContain("held a lease", "heard no offer");
        assertThat(timeline.account(4)).contains("heard no offer");
        assertThat(timeline.circleOf(0)).containsExactly(0, 1, 2);
    }

    /** The source senses one packet a second, and a window's end may catch the last on its way. */
    @ParameterizedTest
    @ValueSource(strings = {"colouring", "weighted", "orchestra", "msf"})
    void withoutLendingTheTimelineTellsWhatANodeSent(String schedule) {
        String text = """
        class Sink { gateway }
        class Sensor { traffic periodic 1 /s }
        scenario S {
          topology explicit { node sink : Sink  node a : Sensor  link sink -- a }
          schedule %s { slot 1 ms }
        }
        """.formatted(schedule);
        Study study = new SourceFile(Path.of("test.tdma"), text).studies().get(0);
        Trace trace = Trace.replay(study, 0, 0, 20, OptionalDouble.of(30), share -> {});
        assertThat(new Timeline(trace).account(1))
                .matches("In this window, node a sent (29|30|31) packets in \\1 slots and dropped none.");
        assertThat(new Timeline(trace, true).account(1)).contains("heard no offer");
    }

    @Test
    void anAccountAddsUpTheMishaps() {
        List<Event> events = List.of(
                new Event(0, Event.Type.OWN_SLOT, 0, Event.NOBODY, "", 3, List.of(), ""),
                new Event(0, Event.Type.FORWARD, 0, 1, "", 0, List.of(), ""),
                new Event(1, Event.Type.COLLISION, 0, Event.NOBODY, "", 0, List.of(), ""),
                new Event(2, Event.Type.DROP, 0, Event.NOBODY, "overflow", 2, List.of(), ""),
                new Event(3, Event.Type.DROP, 0, Event.NOBODY, "overflow", 5, List.of(), ""));
        assertThat(TrafficAccount.of(events))
                .isEqualTo("sent 3 packets in 1 slot, got no answer 1 time, had 1 collision and dropped 7 (overflow).");
    }

    @Test
    void theTimelineDrawsWhatIsInSightOnly() {
        Trace trace = new Trace(
                List.of(new Trace.TracedNode("a", "A", 0)),
                new Frame(2, 1),
                0,
                100,
                List.of(new Event(51, Event.Type.BORROWED_SLOT, 0, Event.NOBODY, "", 3, List.of(), "")));
        Picture start = TimelinePicture.of(new Timeline(trace), Optional.empty());
        assertThat(pixels(start, TimelinePainter.BORROWED)).isZero();
        assertThat(pixels(start.fitted(), TimelinePainter.BORROWED)).isPositive();
        int x = TimelinePicture.LABELS + (SIZE.width() - TimelinePicture.LABELS) * 515 / 1000;
        assertThat(start.fitted().describe(SIZE, x, TimelinePicture.RULER + 5))
                .endsWith("slot 51: sends 3 packets in a borrowed slot");
    }

    @Test
    void theLegendNamesTheHandshakeOnlyWhereItRuns() {
        assertThat(legendBeside("notice")).containsExactly("notice");
        assertThat(legendBeside("release")).startsWith("lend_color", "interest_in_color");
    }

    private static Set<String> legendBeside(String kind) {
        Event message = new Event(1, Event.Type.SEND, 0, Event.NOBODY, kind, 0, List.of(), "");
        Trace trace = new Trace(List.of(new Trace.TracedNode("a", "A", 0)), new Frame(2, 1), 0, 100, List.of(message));
        return new Timeline(trace).messageColours().keySet();
    }

    @Test
    void theTimelineLeavesOutWhatIsFiltered() {
        TimelinePicture all = TimelinePicture.of(
                new Timeline(Trace.replay(study(), 0, 0, 0, OptionalDouble.of(30), share -> {})), Optional.empty());
        TimelinePicture few = all.filtered(new TimelineFilter(Set.of(Layer.PACKETS), Optional.of("Busy")));
        assertThat(few.rows()).containsExactly(1, 3, 4);
        assertThat(pixels(all.fitted(), TimelinePainter.BORROWED)).isPositive();
        assertThat(pixels(few.fitted(), TimelinePainter.BORROWED)).isZero();
    }

    @Test
    void nextLossVisitsEachCollisionInTurn() {
        List<Event> events = Stream.of(30, 70)
                .map(slot -> new Event(slot, Event.Type.COLLISION, 0, Event.NOBODY, "", 0, List.of(), ""))
                .toList();
        Trace trace = new Trace(List.of(new Trace.TracedNode("a", "A", 0)), new Frame(4, 1), 0, 100, events);
        assertThat(Stream.iterate(
                                TimelinePicture.of(new Timeline(trace), Optional.empty()), TimelinePicture::atNextLoss)
                        .skip(1)
                        .limit(3))
                .extracting(TimelinePicture::start)
                .containsExactly(29.0, 69.0, 29.0);
    }
}
