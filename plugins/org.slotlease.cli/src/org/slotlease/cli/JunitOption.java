package org.slotlease.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.Inputs;
import org.slotlease.study.text.SafeFiles;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import picocli.CommandLine.Option;

/** Writes the verdicts as JUnit XML: a suite for each scenario, and a test for each expect line at each point. */
final class JunitOption {
    /** Reports of the first release have none. */
    private static final String TIME = "( time=\"[\\d.]+\")?";

    /** A report without tests, or one with just the attributes that are written here. Other tools add more. */
    private static final Inputs.Own REPORT = Inputs.Own.startingWith("(<\\?xml [^>]*>)?\\s*(<testsuites [^>]*/>\\s*$|"
            + "<testsuites errors=\"0\" failures=\"\\d+\" tests=\"\\d+\"" + TIME + ">\\s*"
            + "<testsuite errors=\"0\" failures=\"\\d+\" name=\"[^\"]*\" tests=\"\\d+\"" + TIME + ">\\s*"
            + "<testcase classname=[^\n]* time=\"0\"/?>)");

    @Option(names = "--junit", paramLabel = "FILE", description = "Also report the expect lines as JUnit XML.")
    private Path file;

    /** A scenario's results, and how long they took. */
    record Suite(Results results, Duration time) {}

    /** Refuses a file that may not be replaced, before any time is spent. */
    void check(Inputs inputs) throws IOException {
        if (file != null) {
            inputs.requireReplaceable(file, REPORT);
        }
    }

    /** Does nothing unless the option was given. */
    void write(List<Suite> all, Inputs inputs) throws IOException {
        if (file == null) {
            return;
        }
        check(inputs);
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        try {
            Document report = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            report.setXmlStandalone(true);
            Element suites = report.createElement("testsuites");
            report.appendChild(suites);
            all.forEach(suite -> addSuite(suites, suite, inputs.source().orElseThrow()));
            count(suites, all.stream().map(Suite::time).reduce(Duration.ZERO, Duration::plus));
            Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
            printer.setOutputProperty(OutputKeys.INDENT, "yes");
            printer.transform(new DOMSource(report), new StreamResult(xml));
            SafeFiles.write(file, xml.toByteArray());
        } catch (ParserConfigurationException | TransformerException failure) {
            throw new IllegalStateException(failure);
        } catch (IOException failure) {
            throw new FileSystemException(
                    file.toString(), null, "cannot write the JUnit report: " + FileErrors.cause(failure));
        }
    }

    private static void addSuite(Element suites, Suite timed, Path source) {
        Results results = timed.results();
        Study study = results.study();
        Element suite = add(suites, "testsuite", "name", study.name());
        results.verdicts().forEach(verdict -> addTest(suite, study, verdict, source));
        // Some CI servers take a report without tests for a broken build.
        if (results.verdicts().isEmpty()) {
            add(suite, "testcase", "classname", study.name(), "name", "runs to the end", "time", "0");
        }
        count(suite, timed.time());
    }

    private static void addTest(Element suite, Study study, Verdict verdict, Path source) {
        Expectation expected = verdict.expectation();
        String name =
                "expect " + expected.text() + (study.axes().isEmpty() ? "" : " at " + study.label(verdict.point()));
        Element test = add(suite, "testcase", "classname", study.name(), "name", name, "time", "0");
        test.setAttribute("file", legal(fromWorkingFolder(source, expected.file())));
        test.setAttribute("line", String.valueOf(expected.line()));
        String finding = expected.metric() + " is " + verdict.measured();
        if (verdict.passed()) {
            add(test, "system-out").setTextContent(finding);
        } else {
            add(test, "failure", "type", "expect", "message", finding)
                    .setTextContent(legal(expected.file() + ":" + expected.line() + ": " + name + ", but " + finding));
        }
    }

    /**
     * CI servers link to a file by its path from where they started us. An expect line knows only its path from the
     * scenario's folder, and that is all there is to give if a .sim.json has left that folder.
     */
    private static String fromWorkingFolder(Path source, String name) {
        try {
            Path file = source.resolveSibling(name).toAbsolutePath().normalize();
            if (!Files.exists(file)) {
                return name;
            }
            Path here = Path.of("").toAbsolutePath();
            return (here.getRoot().equals(file.getRoot()) ? here.relativize(file) : file)
                    .toString()
                    .replace(File.separatorChar, '/');
        } catch (InvalidPathException fromAnotherSystem) {
            return name;
        }
    }

    private static void count(Element parent, Duration time) {
        parent.setAttribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
        parent.setAttribute(
                "tests", String.valueOf(parent.getElementsByTagName("testcase").getLength()));
        parent.setAttribute(
                "failures",
                String.valueOf(parent.getElementsByTagName("failure").getLength()));
        parent.setAttribute("errors", "0");
    }

    private static Element add(Element parent, String tag, String... namesAndValues) {
        Element child = parent.getOwnerDocument().createElement(tag);
        for (int index = 0; index < namesAndValues.length; index += 2) {
            child.setAttribute(namesAndValues[index], legal(namesAndValues[index + 1]));
        }
        parent.appendChild(child);
        return child;
    }

    /** XML has no way to write these, and a file's name may have them. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?");
    }
}
