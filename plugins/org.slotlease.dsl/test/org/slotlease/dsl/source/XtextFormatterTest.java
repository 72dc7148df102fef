package org.slotlease.dsl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.TextRegion;
import org.junit.jupiter.api.Test;
import org.slotlease.dsl.tdma.Assignment;
import org.slotlease.dsl.tdma.Model;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.TdmaFactory;

/** The formatter as Xtext's own services reach it. */
class XtextFormatterTest {
    private static final String MESSY = "class  A{buffer   5} // kept\nclass B{\nlends   borrows}";

    private final SourceFile source = new SourceFile(Path.of("a.tdma"), MESSY);
    private final Model model = source.model().orElseThrow();
    private final ISerializer serializer = SourceFile.service(ISerializer.class);

    @Test
    void theSerializerFormatsOnlyIfAskedTo() {
        assertThat(serializer.serialize(model, SaveOptions.newBuilder().format().getOptions()))
                .isEqualTo("class A { buffer 5 } // kept\nclass B {\n  lends\n  borrows\n}\n");
        assertThat(serializer.serialize(model)).isEqualTo(MESSY);
    }

    @Test
    void whatWasBuiltInMemoryIsLaidOut() {
        NodeClass sink = TdmaFactory.eINSTANCE.createNodeClass();
        sink.setName("Sink");
        Assignment gateway = TdmaFactory.eINSTANCE.createAssignment();
        gateway.setKeyword("gateway");
        sink.getEntries().add(gateway);
        model.getDeclarations().add(sink);
        assertThat(serializer.serialize(model)).startsWith(MESSY).contains("\nclass Sink {\n  gateway\n}");
    }

    @Test
    void aRequestForARegionLeavesTheRest() {
        ITextRegionAccess regions = SourceFile.service(TextRegionAccessBuilder.class)
                .forNodeModel(source.resource())
                .create();
        FormatterRequest request =
                new FormatterRequest().setTextRegionAccess(regions).addRegion(new TextRegion(0, MESSY.indexOf('}')));
        assertThat(regions.getRewriter()
                        .renderToString(SourceFile.service(IFormatter2.class).format(request)))
                .isEqualTo("class A { buffer 5 } // kept\nclass B{\nlends   borrows}");
    }
}
