package dev.galley.notifications.deadletter;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Sends with the service's one Kafka producer. */
@Singleton
class KafkaRecordProducer implements RecordProducer {

    /** The outgoing channel of libs/messaging. */
    private static final String CHANNEL = "events";

    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final KafkaClientService kafka;

    KafkaRecordProducer(KafkaClientService kafka) {
        this.kafka = kafka;
    }

    @Override
    public void send(ProducerRecord<String, byte[]> record) {
        kafka.<String, byte[]>getProducer(CHANNEL).send(record).await().atMost(TIMEOUT);
    }
}
