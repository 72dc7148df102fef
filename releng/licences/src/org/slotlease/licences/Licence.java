package org.slotlease.licences;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The licences under which a library may be shipped. The GPL is not one of them. */
enum Licence {
    APACHE("Apache-2.0", "(The )?Apache (Software )?License, Version 2.0", Text.COMMON, "Grant of Patent License"),
    BOUNCY_CASTLE("Bouncy-Castle", "Bouncy Castle Licence", Text.COMMON, "Legion of the Bouncy Castle"),
    BSD("BSD-3-Clause", "New BSD License", Text.OWN, "Redistributions in binary form"),
    EPL("EPL-2.0", "EPL 2.0|(The )?Eclipse Public License\\D*2.0", Text.COMMON, "Form of Secondary Licenses Notice"),
    LGPL("LGPL-2.1-or-later", "GNU Lesser General Public Licen[cs]e", Text.COMMON, "Version 2.1, February 1999"),
    MIT("MIT", "(The )?MIT License", Text.OWN, "Permission is hereby granted"),
    MPL("MPL-2.0", "Mozilla Public License Version 2.0", Text.COMMON, "Incompatible With Secondary Licenses"),
    PUBLIC_DOMAIN("public-domain", "Public Domain", Text.NONE, ""),
    UNICODE("Unicode-3.0", "Unicode License v3", Text.OWN, "UNICODE LICENSE V3"),
    ZERO_CLAUSE_BSD("0BSD", "BSD Zero Clause License", Text.NONE, "");

    /** Which text must come with a library. */
    enum Text {
        NONE,
        /** The same for every library, so one copy serves all. */
        COMMON,
        /** One that names the library's own authors. */
        OWN
    }

    private final String id;
    private final Pattern names;
    private final Text text;
    private final String phrase;

    Licence(String id, String otherNames, Text text, String phrase) {
        this.id = id;
        this.names = Pattern.compile(Pattern.quote(id) + "|" + otherNames, Pattern.CASE_INSENSITIVE);
        this.text = text;
        this.phrase = phrase;
    }

    static Optional<Licence> named(String name) {
        return Arrays.stream(values())
                .filter(licence -> licence.names.matcher(name).matches())
                .findFirst();
    }

    String id() {
        return id;
    }

    Text text() {
        return text;
    }

    /** Tells the whole text from a mere mention of the licence. */
    boolean isSpelledOutIn(String document) {
        return document.contains(phrase);
    }
}
