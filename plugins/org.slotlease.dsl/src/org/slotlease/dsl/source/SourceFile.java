package org.slotlease.dsl.source;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.slotlease.dsl.TdmaStandaloneSetup;
import org.slotlease.dsl.generator.SimJsonGenerator;
import org.slotlease.dsl.parsing.SyntaxErrors;
import org.slotlease.dsl.resolve.DataFiles;
import org.slotlease.dsl.resolve.Problem;
import org.slotlease.dsl.resolve.Resolution;
import org.slotlease.dsl.scoping.Comparisons;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.tdma.Model;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.check.Limits;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.TextFile;

/** A parsed .tdma file: the one way into the language for the command line and the editor. Not thread-safe. */
public final class SourceFile {
    private static final Injector LANGUAGE = new TdmaStandaloneSetup().createInjectorAndDoEMFRegistration();

    private final Path file;
    private final String text;
    private final Map<Path, String> unsaved;
    private final Resource resource;
    private List<Diagnostic> diagnostics;

    /** Parses the text as the content of the file, which need not exist. Imports are read from disk. */
    public SourceFile(Path file, String text) {
        this(file, text, Map.of());
    }

    /** As above, but the texts of open editors stand in for their files. */
    public SourceFile(Path file, String text, Map<Path, String> unsaved) {
        this.file = file;
        this.text = text;
        this.unsaved = unsaved;
        resource = LANGUAGE.getInstance(IResourceFactory.class).createResource(Imports.addressOf(file));
        XtextResourceSet files = LANGUAGE.getInstance(XtextResourceSet.class);
        files.getResources().add(resource);
        Imports.substitute(files, unsaved);
        try {
            resource.load(
                    new ByteArrayInputStream(new TextFile(text, StandardCharsets.UTF_8, true).encode(text)), Map.of());
        } catch (IOException failure) {
            throw new InputException(file.toString(), FileErrors.cause(failure));
        }
    }

    /** The same file as it would be after an edit. */
    public SourceFile withText(String changed) {
        return new SourceFile(file, changed, unsaved);
    }

    public static SourceFile read(Path file) {
        return new SourceFile(file, readText(file).text());
    }

    public static TextFile readText(Path file) {
        try {
            return TextFile.read(file, Limits.SOURCE_MEBIBYTES);
        } catch (IOException failure) {
            throw new InputException(file.toString(), FileErrors.cause(failure));
        }
    }

    /** The file's SimJson for a study, checked as any other would be. */
    public static SimJson generate(Study study) {
        return SimJson.parse(study.name() + SimJson.EXTENSION, SimJsonGenerator.generate(study));
    }

    /** One of the language's Xtext services. */
    public static <T> T service(Class<T> type) {
        return LANGUAGE.getInstance(type);
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public XtextResource resource() {
        return (XtextResource) resource;
    }

    /** As much as could be parsed. */
    public Optional<Model> model() {
        return resource.getContents().stream().map(Model.class::cast).findFirst();
    }

    public List<Diagnostic> diagnostics() {
        if (diagnostics == null) {
            diagnostics =
                    LANGUAGE
                            .getInstance(IResourceValidator.class)
                            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                            .stream()
                            .map(this::diagnostic)
                            .toList();
        }
        return diagnostics;
    }

    /** Xtext counts a lone carriage return as a line break too, so its lines and columns agree with String.lines(). */
    private Diagnostic diagnostic(Issue issue) {
        return new Diagnostic(
                issue.getSeverity() == Severity.ERROR,
                issue.getCode(),
                issue.getMessage(),
                issue.getOffset(),
                issue.getLength(),
                issue.getLineNumber(),
                issue.getColumn(),
                Stream.ofNullable(issue.getData())
                        .flatMap(Stream::of)
                        .map(Remedy::ofData)
                        .toList());
    }

    public String render(Diagnostic diagnostic) {
        return diagnostic.render(file.toString(), text);
    }

    public boolean hasErrors() {
        return diagnostics().stream().anyMatch(Diagnostic::isError);
    }

    /**
     * The file's own runnable scenarios, each after those that it charts, as input for the generators. It must have no
     * errors. Whatever simulates takes them from a {@link StudyFile}.
     */
    public List<Study> studies() {
        return scenariosInOrder()
                .filter(scenario -> scenario.eResource() == resource)
                .map(scenario -> new Resolution(scenario).study())
                .toList();
    }

    /** How each data file of one of {@link #studies} is understood, after its path as written. */
    public List<String> dataFilesOf(Study study) {
        return scenariosInOrder()
                .filter(scenario -> scenario.getName().equals(study.name()))
                .flatMap(scenario -> new Resolution(scenario).dataFiles().stream())
                .map(path ->
                        path.getText() + ": " + DataFiles.understanding(path).summary())
                .distinct()
                .toList();
    }

    /** One of {@link #studies}, or an imported one that a chart compares with. */
    public Study charted(String name) {
        Scenario scenario = scenariosInOrder()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        try {
            return generate(new Resolution(scenario).study()).study();
        } catch (Problem inAnImport) {
            throw new InputException(Imports.fileOf(scenario.eResource()).toString(), inAnImport.getMessage());
        }
    }

    private Stream<Scenario> scenariosInOrder() {
        return Comparisons.inOrder(model().stream()
                        .flatMap(model -> EcoreUtil2.typeSelect(model.getDeclarations(), Scenario.class).stream())
                        .filter(scenario -> !scenario.isAbstract())
                        .toList())
                .stream();
    }

    /** What the formatter would change, in order. Empty if the text does not parse. */
    public Optional<List<ITextReplacement>> formatting() {
        if (SyntaxErrors.first(resource).isPresent()) {
            return Optional.empty();
        }
        FormatterRequest request = service(FormatterRequest.class)
                .setTextRegionAccess(service(TextRegionAccessBuilder.class)
                        .forNodeModel(resource())
                        .create());
        return Optional.of(service(IFormatter2.class).format(request));
    }

    /** Empty if the text does not parse. */
    public Optional<String> formatted() {
        return formatting()
                .map(changes -> changes.isEmpty()
                        ? text
                        : changes.get(0).getTextRegionAccess().getRewriter().renderToString(changes));
    }
}
