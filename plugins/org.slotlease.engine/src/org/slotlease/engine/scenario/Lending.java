package org.slotlease.engine.scenario;

/** How long lenders lend, and how borrowers agree on who gets the slot. */
public record Lending(Policy policy, HandshakeKind handshake) {
    public static final Lending NONE = new Lending(new Policy.None(), HandshakeKind.LOCKED);

    /** The repaired handshake, or the one printed in the paper, which can collide. */
    public enum HandshakeKind {
        LOCKED,
        PRINTED
    }

    public boolean isPlain() {
        return policy.isPlain();
    }
}
