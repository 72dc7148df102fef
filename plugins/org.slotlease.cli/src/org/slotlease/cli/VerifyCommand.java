package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.verify.Search;
import org.slotlease.engine.verify.SearchBounds;
import org.slotlease.engine.verify.SmallNetworks;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.Inputs;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.trace.TraceWriter;
import org.slotlease.study.verify.UsualBounds;
import org.slotlease.study.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Search every order of offers, wake-ups and lost messages in a small network for a collision.")
final class VerifyCommand extends Subcommand {
    private static final int MOST_FRAMES = 64;

    enum Protocol {
        LOCKED,
        PRINTED,
        ADAPTIVE
    }

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A .tdma or .sim.json file with up to " + Search.MOST_NODES + " nodes.")
    private Path file;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Only this scenario. Default: all of the file's.")
    private String scenario;

    @Option(
            names = "--graphs",
            paramLabel = "N",
            description = "Instead of a file: all connected graphs of up to N nodes.")
    private Integer graphs;

    @Option(
            names = "--protocol",
            paramLabel = "P",
            defaultValue = "locked",
            description = "With --graphs: locked (default), printed or adaptive.")
    private Protocol protocol;

    @Option(
            names = "--frames",
            paramLabel = "N",
            defaultValue = "" + UsualBounds.FRAMES,
            description = "The length of a run. Default: " + UsualBounds.FRAMES + ".")
    private int frames;

    @Option(
            names = "--offers",
            paramLabel = "N",
            defaultValue = "" + UsualBounds.OFFERS,
            description = "Leases in a run. Default: " + UsualBounds.OFFERS + ".")
    private int offers;

    @Option(
            names = "--losses",
            paramLabel = "N",
            defaultValue = "" + UsualBounds.LOSSES,
            description = "Missed receptions in a run. Default: " + UsualBounds.LOSSES + ".")
    private int losses;

    @Option(names = "--crashes", paramLabel = "N", defaultValue = "0", description = "Crashes in a run. Default: 0.")
    private int crashes;

    @Option(
            names = "--without",
            paramLabel = "RULE",
            description = "Removes a rule from the protocol: locks or sleepers.")
    private List<Safeguard> removed = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "results",
            description = "Where a colliding trace goes. Default: results.")
    private Path folder;

    private Inputs inputs = Inputs.NONE;

    @Override
    public Integer call() throws IOException {
        require((file == null) != (graphs == null), "give a FILE or --graphs, and not both");
        require(frames >= 1 && frames <= MOST_FRAMES, "--frames must be from 1 to " + MOST_FRAMES);
        require(offers >= 0 && losses >= 0 && crashes >= 0, "--offers, --losses and --crashes cannot be negative");
        if (graphs != null) {
            require(
                    graphs >= 1 && graphs <= SmallNetworks.MOST_NODES,
                    "--graphs must be from 1 to " + SmallNetworks.MOST_NODES);
            return verify(
                    "graphs",
                    "--graphs",
                    IntStream.rangeClosed(1, graphs)
                            .boxed()
                            .flatMap(nodes -> SmallNetworks.of(nodes, lending()).stream())
                            .toList());
        }
        ScenarioInput input = new ScenarioInput(file, scenario);
        List<Study> studies = input.studies(err());
        inputs = input.inputs();
        int worst = studies.isEmpty() ? ExitCode.BAD_INPUT : ExitCode.FINE;
        for (Study study : studies) {
            worst = Math.max(
                    worst, verify(study.name(), file.toString(), Verification.networksOf(study, file.toString())));
        }
        return worst;
    }

    /** The search chooses the leases, so the policies' numbers play no part. */
    private Lending lending() {
        Policy policy =
                protocol == Protocol.ADAPTIVE ? new Policy.Adaptive(0, 0, Policy.Source.ANY) : new Policy.Fixed(0);
        return new Lending(
                policy, protocol == Protocol.PRINTED ? Lending.HandshakeKind.PRINTED : Lending.HandshakeKind.LOCKED);
    }

    private int verify(String name, String place, List<Network> networks) throws IOException {
        Set<Safeguard> safeguards = EnumSet.allOf(Safeguard.class);
        safeguards.removeAll(removed);
        long states = 0;
        for (Network network : networks) {
            Verification search =
                    new Verification(network, new SearchBounds(frames, offers, losses, crashes, safeguards), place);
            states += search.states();
            if (search.collides()) {
                report(name, search);
                return ExitCode.EXPECTATION_FAILED;
            }
        }
        out().println(name + ": no collision in " + Numbers.counted(states, "state") + " of "
                + Numbers.counted(networks.size(), "network") + " (frames " + frames + ", offers " + offers
                + ", losses " + losses + ", crashes " + crashes + ")");
        return ExitCode.FINE;
    }

    private void report(String name, Verification search) throws IOException {
        Path trace = folder.resolve(name + "-collision.trace.csv");
        out().println(name + ": COLLISION");
        search.story().forEach(line -> out().println("  " + line));
        inputs.requireReplaceable(trace, TraceCommand.TRACE);
        TraceWriter.write(search.trace(), trace);
        out().println("Trace, for the Timeline view: " + trace);
    }
}
