package org.slotlease.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.export.emf.XmiFiles;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.Shards;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;

/** Generates a scenario for other tools. */
public final class Exports {
    private static final int MOST_EMF_OBJECTS = 300_000;

    private Exports() {}

    /**
     * The files have the topology, colouring, rates and buffers of one run. Some targets hold every run.
     *
     * @param point the sweep point's index, from 0
     * @param replication from 0
     * @throws InputException if the study has no such run, or is too large for the target
     */
    public static Export generate(Target target, Study study, int point, int replication) {
        return generate(target, study, point, replication, AddressTable.NONE);
    }

    /** As above, for a target that {@link Target#takesAddresses}. */
    public static Export generate(Target target, Study study, int point, int replication, AddressTable addresses) {
        requireBelow(study, "sweep point", point, study.points().size());
        requireBelow(
                study, "replication", replication, study.points().get(point).mostReplications());
        return switch (target) {
            case SIM ->
                new Export(
                        Map.of(
                                study.name() + SimJson.EXTENSION,
                                SourceFile.generate(study).text()),
                        List.of());
            case SLURM -> slurm(study);
            case NS3 -> generate(target, new Ns3Generator(), study, point, replication);
            case TSCH_SIM -> generate(target, new TschSimGenerator(), study, point, replication);
            case OMNETPP -> generate(target, new OmnetGenerator(), study, point, replication);
            case CONTIKI -> generate(target, new ContikiGenerator(addresses), study, point, replication);
            case COOJA -> generate(target, new CoojaGenerator(addresses), study, point, replication);
            case GRAPHML -> generate(target, new GraphMlGenerator(), study, point, replication);
            case DOT -> generate(target, new DotGenerator(), study, point, replication);
            case K7 -> generate(target, new K7Generator(), study, point, replication);
            case CSV -> generate(target, new CsvGenerator(), study, point, replication);
            case XMI -> xmi(new ExportedRun(study, point, replication, kind -> true));
        };
    }

    private static Export generate(Target target, Generator generator, Study study, int point, int replication) {
        ExportedRun run = new ExportedRun(study, point, replication, generator.vocabulary()::hasSchedule);

        List<String> omissions = new ArrayList<>(generator.vocabulary().omissions(run, generator.carriesSweeps(run)));
        omissions.addAll(generator.shortfalls(run));
        if (run.isPartlyPlaced()) {
            omissions.add("the positions of only some nodes; it has none");
        }
        return export(target, generator.files(run), omissions);
    }

    private static Export xmi(ExportedRun run) {
        run.requireAtMost(run.nodes().size() + run.links().size(), MOST_EMF_OBJECTS, "nodes and links");
        List<String> omissions = new ArrayList<>(Vocabulary.beyondOneRun(run, false));
        omissions.addAll(Literals.unprintableNames(run));
        return export(
                Target.XMI,
                XmiFiles.of(run.study(), run.pointIndex(), run.network(), run.origin(), Literals::printable),
                omissions);
    }

    private static Export export(Target target, Map<String, ? extends CharSequence> files, List<String> omissions) {
        return new Export(
                tidy(files),
                omissions.stream()
                        .map(omission -> target.id() + " cannot express " + omission)
                        .toList());
    }

    private static Export slurm(Study study) {
        Shards.refusePrecision(study);
        return new Export(
                tidy(SlurmGenerator.files(study, SourceFile.generate(study).text())), List.of());
    }

    /** Xtend's templates end their lines as the platform does. */
    private static Map<String, String> tidy(Map<String, ? extends CharSequence> generated) {
        SortedMap<String, String> files = new TreeMap<>();
        generated.forEach((path, text) -> files.put(path, text.toString().replace("\r\n", "\n")));
        return Collections.unmodifiableSortedMap(files);
    }

    private static void requireBelow(Study study, String what, int index, int count) {
        if (index < 0 || index >= count) {
            throw new InputException(
                    "scenario " + study.name(),
                    "there is no " + what + " " + index + "; "
                            + (count == 1 ? "the only one is 0" : "they count from 0 to " + (count - 1)));
        }
    }
}
