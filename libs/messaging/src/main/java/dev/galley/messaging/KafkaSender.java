package dev.galley.messaging;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** Sends all of a service's records. A record is acknowledged by all in-sync replicas, or fails in bounded time. */
@Singleton
class KafkaSender implements RecordSender {

    private static final String CHANNEL = "events";
    private static final Duration TOPIC_CREATION_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration SEND_TIMEOUT = Duration.ofSeconds(20);

    private final MutinyEmitter<byte[]> emitter;
    private final KafkaClientService clients;
    private final TopicCreator topics;
    private final Map<String, CompletableFuture<Void>> partitionLookups = new HashMap<>();

    KafkaSender(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> emitter,
            KafkaClientService clients,
            TopicCreator topics) {
        this.emitter = emitter;
        this.clients = clients;
        this.topics = topics;
    }

    @Override
    public Uni<Void> send(String topic, @Nullable String key, Headers headers, byte[] value) {
        Message<byte[]> message = Message.of(value)
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(topic)
                        .withKey(key)
                        .withHeaders(headers)
                        .build());
        return Uni.createFrom()
                .completionStage(() -> lookUpPartitions(topic))
                .chain(() -> emitter.sendMessage(message))
                .ifNoItem()
                .after(SEND_TIMEOUT)
                .fail();
    }

    /**
     * A producer that does not know a topic's partitions blocks on each record in turn. Records share one look-up
     * instead, so that with Kafka down a thousand of them fail as soon as one does.
     */
    private synchronized CompletableFuture<Void> lookUpPartitions(String topic) {
        CompletableFuture<Void> lookup = partitionLookups.get(topic);
        if (lookup == null || lookup.isDone()) {
            lookup = topics.whenDone()
                    .ifNoItem()
                    .after(TOPIC_CREATION_TIMEOUT)
                    .fail()
                    .chain(() -> clients.getProducer(CHANNEL).partitionsFor(topic))
                    .replaceWithVoid()
                    .subscribeAsCompletionStage();
            partitionLookups.put(topic, lookup);
        }
        return lookup.copy();
    }
}
