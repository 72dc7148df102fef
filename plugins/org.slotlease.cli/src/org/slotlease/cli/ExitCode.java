package org.slotlease.cli;

/** Part of the contract with users' scripts. */
final class ExitCode {
    static final int FINE = 0;
    static final int EXPECTATION_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int OTHER_FAILURE = 3;

    private ExitCode() {}
}
