package dev.galley.notifications.deadletter;

import org.apache.kafka.clients.producer.ProducerRecord;

/** Puts a record on a Kafka topic exactly as it is given. */
interface RecordProducer {

    /** Returns once Kafka has the record, and throws if it does not take it in time. */
    void send(ProducerRecord<String, byte[]> record);
}
