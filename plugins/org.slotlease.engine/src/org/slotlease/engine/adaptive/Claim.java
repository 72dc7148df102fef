package org.slotlease.engine.adaptive;

/**
 * A node's part in one colour: it sends there if it is the holder, and else listens to the holder.
 *
 * @param offset the channel offset, which is 0 for an owner
 * @param worth the packets that the holder would lose in a frame without the colour; infinite for its owner
 */
public record Claim(int colour, int offset, int holder, State state, double worth) {
    /** A colour that is in use changes hands only for this many times its worth, or rivals would trade for ever. */
    static final double MARGIN = 1.4;

    static final double BY_RIGHT = Double.POSITIVE_INFINITY;

    /** How far a claim has got. */
    public enum State {
        ASKING,
        READY,
        /** A listener gives the colour up, and only waits for its holder to stop. */
        CLOSING
    }

    /** As {@code equals} for a claim on the same colour, which a record does slowly. */
    boolean isLike(Claim other) {
        return other != null
                && offset == other.offset & holder == other.holder & state == other.state & worth == other.worth;
    }

    boolean isByRight() {
        return worth == BY_RIGHT;
    }

    double strength() {
        return state == State.CLOSING ? 0 : state == State.READY ? MARGIN * worth : worth;
    }

    boolean beats(Claim other) {
        return strength() > other.strength() || strength() == other.strength() && holder < other.holder;
    }

    /** Six bits on the air. */
    static double worthOf(double gain) {
        return rounded(Math.max(0x1p-26, Math.min(0x1p5, gain)), 1);
    }

    /** A number as it goes on the air: its exponent, and so many binary digits after the first. */
    static double rounded(double value, int digits) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -1L << 52 - digits);
    }
}
