package org.slotlease.study.trace;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.study.text.Numbers;

/** A control message in words. It reads the record's components, so a new type of message needs nothing here. */
public record MessageText(String kind, List<Integer> named, String detail) {
    /** The components whose numbers are nodes. */
    private static final Set<String> NODE_COMPONENTS =
            Set.of("eligible", "holder", "node", "silent", "parent", "standby", "helper");

    private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();
    private static final Map<String, String> SNAKE_CASE = new ConcurrentHashMap<>();

    /** LendColor is lend_color, as in the paper. */
    public static String kindOf(Class<?> type) {
        return snakeCase(type.getSimpleName());
    }

    static MessageText of(Message message, List<Trace.TracedNode> nodes) {
        List<Integer> named = new ArrayList<>();
        String detail = message instanceof Record content ? components(content, nodes, named) : message.toString();
        return new MessageText(
                kindOf(message.getClass()), named.stream().distinct().toList(), detail);
    }

    private static String snakeCase(String name) {
        return SNAKE_CASE.computeIfAbsent(
                name, camel -> camel.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
    }

    private static String components(Record content, List<Trace.TracedNode> nodes, List<Integer> named) {
        List<String> parts = new ArrayList<>();
        for (RecordComponent component : COMPONENTS.computeIfAbsent(content.getClass(), Class::getRecordComponents)) {
            try {
                parts.add(snakeCase(component.getName()) + " "
                        + value(
                                component.getAccessor().invoke(content),
                                NODE_COMPONENTS.contains(component.getName()),
                                nodes,
                                named));
            } catch (ReflectiveOperationException notPublic) {
                return content.toString();
            }
        }
        return String.join(", ", parts);
    }

    private static String value(Object value, boolean isNode, List<Trace.TracedNode> nodes, List<Integer> named) {
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .map(item -> value(item, isNode, nodes, named))
                    .collect(Collectors.joining("; ", "[", "]"));
        } else if (value instanceof Record inner) {
            return components(inner, nodes, named);
        } else if (isNode && value instanceof Integer node && node < nodes.size()) {
            if (node < 0) {
                return "nobody";
            }
            named.add(node);
            return nodes.get(node).name();
        } else if (value instanceof Long slot && slot >= Frame.NEVER) {
            return "never";
        }
        if (value.equals(Double.POSITIVE_INFINITY)) {
            return "owner";
        }
        return value instanceof Double number ? Numbers.rounded(number, 4) : String.valueOf(value);
    }
}
