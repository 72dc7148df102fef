package org.slotlease.dsl.parsing;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.slotlease.study.check.Limits;
import org.slotlease.study.text.TextFile;

/** Reads a .tdma file in whatever encoding it was saved. */
public class TdmaResource extends LazyLinkingResource {
    @Override
    protected Reader createReader(InputStream input) throws IOException {
        return new StringReader(TextFile.decode(TextFile.readAtMost(input, Limits.SOURCE_MEBIBYTES))
                .text());
    }
}
