package dev.galley.notifications.deadletter;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Replaces Kafka in the application under test. The system tests replay through a real broker. */
@Mock
@Singleton
class InMemoryRecordProducer implements RecordProducer {

    final List<ProducerRecord<String, byte[]>> sent = new CopyOnWriteArrayList<>();
    volatile boolean down;

    @Override
    public void send(ProducerRecord<String, byte[]> record) {
        if (down) {
            throw new IllegalStateException("Kafka is down");
        }
        sent.add(record);
    }
}
