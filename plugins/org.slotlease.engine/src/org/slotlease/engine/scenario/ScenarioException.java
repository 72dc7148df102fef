package org.slotlease.engine.scenario;

/** The scenario asks for something that turns out to be impossible. The message is for the user. */
public final class ScenarioException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ScenarioException(String message) {
        super(message);
    }
}
