package dev.galley.articles.outbox.persistence;

import dev.galley.articles.crypto.domain.Digest;
import dev.galley.events.Topic;
import java.nio.ByteBuffer;
import java.util.List;

/** A queue of its own within the outbox, so that a release to thousands does not stand before a review request. */
public enum OutboxQueue {
    PROMPT,
    BULK;

    static OutboxQueue of(Topic topic) {
        return topic == Topic.RECIPIENTS ? BULK : PROMPT;
    }

    /** The key of the advisory lock that lets one replica at a time relay this queue. */
    long lockKey() {
        return ByteBuffer.wrap(Digest.ofFields(List.of("outbox", name())).bytes())
                .getLong();
    }
}
