package org.slotlease.study.text;

/** The product's version. A test keeps it equal to the build's. */
public final class Release {
    public static final String VERSION = "0.1.0";

    /**
     * Stands for the engine's behaviour, so that stored runs of another are never reused. It is a digest of the
     * examples' pinned fingerprints, and a test fails until it is changed along with them.
     */
    public static final String ENGINE = "20f2f0bb-fc43-3609-889f-fac4b7998397";

    private Release() {}
}
