package org.slotlease.study.text;

/** Bad input. The message is complete: it names the file, the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String reason;

    public InputException(String place, String cause) {
        super(place + ": error: " + cause);
        this.place = place;
        reason = cause;
    }

    public String place() {
        return place;
    }

    public String cause() {
        return reason;
    }
}
