package org.slotlease.engine.verify;

import java.util.List;

/** The earliest collision, and the choices that lead to it. */
public record Collision(long slot, int at, List<Integer> senders, List<Choice> choices) {}
