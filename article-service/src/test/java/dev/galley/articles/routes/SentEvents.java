package dev.galley.articles.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.messaging.RecordSender;
import dev.galley.testing.events.CloudEvent;
import io.quarkus.test.Mock;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.kafka.common.header.Headers;

/** Takes Kafka's place, and keeps each record that the outbox relay sends. */
@Mock
@Singleton
class SentEvents implements RecordSender {

    record SentEvent(String topic, CloudEvent event) {}

    private final Queue<SentEvent> sent = new ConcurrentLinkedQueue<>();

    @Override
    public Uni<Void> send(String topic, String key, Headers headers, byte[] value) {
        return Uni.createFrom()
                .voidItem()
                .invoke(() -> sent.add(new SentEvent(topic, CloudEvent.of(key, headers, new String(value, UTF_8)))));
    }

    List<SentEvent> all() {
        return List.copyOf(sent);
    }

    /** Returns the events so far, and forgets them. */
    List<SentEvent> takeAll() {
        return Stream.generate(sent::poll).takeWhile(Objects::nonNull).toList();
    }
}
