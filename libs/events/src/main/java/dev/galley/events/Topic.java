package dev.galley.events;

/** Galley's Kafka topics. Bulk work has topics of its own, so that a large release delays nothing else. */
public enum Topic {
    ARTICLES("galley.articles.v1"),
    USERS("galley.users.v1"),
    FILES("galley.files.v1"),
    MARKS("galley.marks.v1"),
    RECIPIENTS("galley.recipients.v1"),
    COPY_ORDERS("galley.copy-orders.v1"),
    COPIES("galley.copies.v1"),
    DEAD_LETTERS("galley.dead-letters.v1");

    private final String kafkaName;

    Topic(String kafkaName) {
        this.kafkaName = kafkaName;
    }

    public String kafkaName() {
        return kafkaName;
    }
}
