package org.slotlease.dsl.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;

/** No name is qualified, so a node may be called "10.0.0.1". */
public class WholeNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public String getDelimiter() {
        return "";
    }
}
