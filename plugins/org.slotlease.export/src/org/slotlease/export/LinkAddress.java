package org.slotlease.export;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** The 8 bytes by which an IEEE 802.15.4 radio is known. Not a record, for the same reason as {@link Mote}. */
final class LinkAddress {
    /** As on a label, or as Contiki-NG prints it: 00:12:4b:..., 00-12-4B-..., 0012.4b00.... or 0x00124b00.... */
    private static final Pattern SPELLING = Pattern.compile("(?:0[xX])?\\p{XDigit}{2}(?:[-:. ]?\\p{XDigit}{2}){7}");

    private static final long NOBODY = 0;
    private static final long EVERYBODY = -1;

    private final long bits;

    private LinkAddress(long bits) {
        this.bits = bits;
    }

    static Optional<LinkAddress> parse(String text) {
        return Optional.of(text)
                .filter(SPELLING.asMatchPredicate())
                .map(spelt -> HexFormat.fromHexDigitsToLong(spelt.replaceAll("^0[xX]|[-:. ]", "")))
                .filter(bits -> bits != NOBODY && bits != EVERYBODY)
                .map(LinkAddress::new);
    }

    /** The bytes in hexadecimal, for an initialiser in C. */
    String cBytes() {
        return HexFormat.ofDelimiter(", ")
                .withPrefix("0x")
                .formatHex(ByteBuffer.allocate(Long.BYTES).putLong(bits).array());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LinkAddress address && address.bits == bits;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(bits);
    }
}
