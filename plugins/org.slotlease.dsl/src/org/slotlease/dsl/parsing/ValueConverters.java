package org.slotlease.dsl.parsing;

import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Takes the quotes off a string. Strings have no escapes. */
public class ValueConverters extends AbstractDeclarativeValueConverterService {
    /** A node whose name is no identifier is written in quotes. */
    @ValueConverter(rule = "NodeName")
    public IValueConverter<String> nodeName() {
        return string();
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected String internalToValue(String text, INode node) {
                return text.replace("\"", "");
            }

            @Override
            protected String internalToString(String value) {
                return '"' + value + '"';
            }
        };
    }
}
