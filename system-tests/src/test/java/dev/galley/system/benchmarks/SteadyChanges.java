package dev.galley.system.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.system.harness.Galley;
import dev.galley.testing.api.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Submits or withdraws each draft ten times a second, and times their events' way to a consumer. */
final class SteadyChanges implements AutoCloseable {
    private static final String TOPIC = "galley.articles.v1";

    private final Galley galley;
    private final User author;
    private final BlockingQueue<Double> delays = new LinkedBlockingQueue<>();
    private final List<CompletableFuture<Void>> workers = new ArrayList<>();
    private volatile boolean running = true;

    SteadyChanges(Galley galley, User author, List<String> drafts) {
        this.galley = galley;
        this.author = author;
        begin(this::consume);
        IntStream.range(0, drafts.size()).forEach(number -> begin(() -> changeTenASecond(drafts.get(number), number)));
    }

    /** In milliseconds, of the events that have arrived since the last call. */
    List<Double> takeDelays() {
        List<Double> taken = new ArrayList<>();
        delays.drainTo(taken);
        return taken;
    }

    @Override
    public void close() {
        running = false;
        workers.forEach(CompletableFuture::join);
    }

    private void begin(Runnable work) {
        workers.add(CompletableFuture.runAsync(work, task -> new Thread(task).start()));
    }

    private void changeTenASecond(String draft, int number) {
        try (RawHttpConnection connection = new RawHttpConnection(galley.url())) {
            long start = System.nanoTime() + number * 20_000_000L;
            for (long count = 0; running; count++) {
                LockSupport.parkNanos(start + count * 100_000_000 - System.nanoTime());
                connection.exchange(RawHttpConnection.post(draft + (count % 2 == 0 ? "/submit" : "/withdraw"), author));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An event's time is taken before its commit, so this is a little more than the delay from the commit. */
    private void consume() {
        try (var consumer = new KafkaConsumer<>(
                Map.<String, Object>of("bootstrap.servers", galley.endpoint("kafka")),
                new StringDeserializer(),
                new StringDeserializer())) {
            consumer.assign(consumer.partitionsFor(TOPIC).stream()
                    .map(partition -> new TopicPartition(TOPIC, partition.partition()))
                    .toList());
            while (running) {
                consumer.poll(Duration.ofMillis(100))
                        .forEach(record -> delays.add(Duration.between(
                                                Instant.parse(new String(
                                                        record.headers()
                                                                .lastHeader("ce_time")
                                                                .value(),
                                                        UTF_8)),
                                                Instant.now())
                                        .toNanos()
                                / 1e6));
            }
        }
    }
}
