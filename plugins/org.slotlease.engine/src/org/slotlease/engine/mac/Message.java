package org.slotlease.engine.mac;

import java.util.List;

/** A control message. Make it a public record: traces print its components. */
public interface Message {
    /** The message's type and its sender. */
    int HEADER_BYTES = 3;

    int ID_BYTES = 2;

    /** What it adds to a frame. */
    int bytes();

    /** See {@link Topics}. */
    default int topics() {
        return Topics.GENERAL;
    }

    static int bytesOf(List<Message> messages) {
        int bytes = 0;
        for (int i = 0; i < messages.size(); i++) {
            bytes += messages.get(i).bytes();
        }
        return bytes;
    }
}
