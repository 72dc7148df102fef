package org.slotlease.engine.simulation;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import org.slotlease.engine.mac.Message;

/** The messages of one frame. It is used again in every slot, so it is emptied in one step and keeps its own size. */
final class Utterance extends AbstractList<Message> {
    private Message[] messages = new Message[Byte.SIZE];

    /** Noted as each is added, where the compiler knows its type. */
    private int[] topics = new int[messages.length];

    private int size;
    private int bytes;

    @Override
    public boolean add(Message message) {
        if (size == messages.length) {
            messages = Arrays.copyOf(messages, 2 * size);
            topics = Arrays.copyOf(topics, 2 * size);
        }
        topics[size] = message.topics();
        messages[size++] = message;
        bytes += message.bytes();
        return true;
    }

    @Override
    public Message get(int index) {
        return messages[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    int topics(int index) {
        return topics[index];
    }

    int bytes() {
        return bytes;
    }

    @Override
    public void clear() {
        size = 0;
        bytes = 0;
    }
}
