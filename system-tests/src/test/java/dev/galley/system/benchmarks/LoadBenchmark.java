package dev.galley.system.benchmarks;

import static dev.galley.system.benchmarks.Stopwatch.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Form;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Team;
import dev.galley.system.harness.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Throughput, latency and memory, with the load and everything under it on one machine. It needs pgbench and Linux. */
class LoadBenchmark {

    private static final int WRITERS = 16;
    private static final int READERS = 64;
    private static final Duration RUN = Duration.ofSeconds(10);
    private static final String TOPIC = "galley.articles.v1";

    private Galley galley;
    private User author;
    private List<String> drafts;

    @Test
    void load(@TempDir Path folder) throws Exception {
        try (Galley started = Galley.start(folder.resolve("data"), Map.of())) {
            galley = started;
            author = galley.user("author");
            drafts = IntStream.range(0, WRITERS)
                    .mapToObj(number -> "/articles/"
                            + author.post("/articles", Map.of("title", "Load", "content", "word ".repeat(400)))
                                    .expect(201)
                                    .id())
                    .toList();
            changesPerSecond(RUN.multipliedBy(4));
            double changes = changesPerSecond(RUN);
            double bare = pgbench();
            report("state changes, with their events relayed", changes, "/s");
            report("pgbench on the same SQL", bare, "/s");
            report("  ratio", changes / bare, "");
            reads();
            latencies();
            for (String service : List.of("article-service", "watermark-service", "notification-service")) {
                String status = Files.readString(
                        Path.of("/proc", String.valueOf(galley.process(service).pid()), "status"));
                report(service + ": peak resident memory", figure("VmHWM:\\s*(\\d+)", status) * 1024 / 1e6, "MB");
            }
        }
    }

    private double changesPerSecond(Duration time) throws SQLException {
        long start = System.nanoTime();
        long changes = Wire.load(
                galley.url(),
                drafts.stream()
                        .map(draft ->
                                List.of(Wire.post(draft + "/submit", author), Wire.post(draft + "/withdraw", author)))
                        .toList(),
                time);
        try (Connection database = DriverManager.getConnection("jdbc:" + databaseUrl(), "articles", password());
                Statement query = database.createStatement()) {
            Stopwatch.until(
                    () -> {
                        try (ResultSet waiting = query.executeQuery("select from outbox limit 1")) {
                            return !waiting.next();
                        }
                    },
                    Duration.ofMillis(10));
        }
        return changes * 1e9 / (System.nanoTime() - start);
    }

    /** Works on as many articles of its own, which come right after the drafts. */
    private double pgbench() {
        IntStream.range(0, WRITERS)
                .forEach(number -> author.post("/articles", Map.of("title", "pgbench", "content", "word ".repeat(400)))
                        .expect(201));
        var command = new ProcessBuilder(
                "pgbench",
                "-n",
                "-M",
                "prepared",
                "-c",
                "" + WRITERS,
                "-T",
                "" + RUN.toSeconds(),
                "-D",
                "first=" + (WRITERS + 1),
                "-f",
                Launcher.HOME.resolve("benchmarks/state-change.sql").toString(),
                "-U",
                "articles",
                databaseUrl());
        command.environment().put("PGPASSWORD", password());
        try (Launcher run = new Launcher(command)) {
            assertThat(run.awaitExit()).as("%s", run.output()).isZero();
            return figure("tps = ([\\d.]+)", String.join("\n", run.output()));
        }
    }

    private void reads() {
        String article =
                new Team(author, galley.user("reviewer"), galley.user("editor")).advance(drafts.get(0), "published");
        ToDoubleFunction<String> rate = path -> {
            List<List<byte[]>> connections = Collections.nCopies(READERS, List.of(Wire.get(path)));
            Wire.load(galley.url(), connections, RUN);
            return Wire.load(galley.url(), connections, RUN) / (double) RUN.toSeconds();
        };
        double constant = rate.applyAsDouble("");
        double reads = rate.applyAsDouble(article);
        report("reads of a published article", reads, "/s");
        report("the constant route /api/v1", constant, "/s");
        report("  ratio", reads / constant, "");
    }

    private void latencies() {
        byte[] pdf = Pdfs.withPages(30);
        IntStream.range(0, 20).forEach(warming -> millisToReady(pdf));
        AtomicBoolean running = new AtomicBoolean(true);
        List<Double> delays = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> consumer =
                CompletableFuture.runAsync(() -> consume(running, delays), task -> new Thread(task).start());
        CompletableFuture<Void> changes = CompletableFuture.allOf(IntStream.rangeClosed(1, 5)
                .mapToObj(number -> CompletableFuture.runAsync(
                        () -> changeTenASecond(number, running), task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new));
        List<Double> uploads = new ArrayList<>();
        for (long next = System.nanoTime(); uploads.size() < 100; next += 250_000_000) {
            LockSupport.parkNanos(next - System.nanoTime());
            uploads.add(millisToReady(pdf));
        }
        running.set(false);
        CompletableFuture.allOf(consumer, changes).join();
        report("at 50 changes a second: p99 from commit to consumer, of " + delays.size(), p99(delays), "ms");
        report("at 50 changes a second: p99 from upload to ready, of " + uploads.size(), p99(uploads), "ms");
    }

    private void changeTenASecond(int number, AtomicBoolean running) {
        try (Wire wire = new Wire(galley.url())) {
            long start = System.nanoTime() + number * 20_000_000L;
            for (long count = 0; running.get(); count++) {
                LockSupport.parkNanos(start + count * 100_000_000 - System.nanoTime());
                wire.exchange(Wire.post(drafts.get(number) + (count % 2 == 0 ? "/submit" : "/withdraw"), author));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An event's time is taken before its commit, so this is a little more than the delay from the commit. */
    private void consume(AtomicBoolean running, List<Double> delays) {
        try (var consumer = new KafkaConsumer<>(
                Map.<String, Object>of("bootstrap.servers", galley.endpoint("kafka")),
                new StringDeserializer(),
                new StringDeserializer())) {
            consumer.assign(consumer.partitionsFor(TOPIC).stream()
                    .map(partition -> new TopicPartition(TOPIC, partition.partition()))
                    .toList());
            while (running.get()) {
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

    private double millisToReady(byte[] pdf) {
        String files = "/articles/"
                + author.post("/articles", Map.of("title", "Upload"))
                        .expect(201)
                        .id() + "/files";
        return 1_000
                * Stopwatch.seconds(() -> {
                    String file = "/files/"
                            + author.upload(files, Form.withFile("a.pdf", pdf))
                                    .expect(201)
                                    .id();
                    Stopwatch.until(
                            () -> author.get(file).text("/marking/status").equals("ready"), Duration.ofMillis(25));
                });
    }

    private static double p99(List<Double> values) {
        return values.stream().sorted().toList().get((int) Math.ceil(values.size() * 0.99) - 1);
    }

    private static double figure(String pattern, String text) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    private String databaseUrl() {
        return "postgresql://" + galley.endpoint("postgres") + "/articles";
    }

    private String password() {
        return galley.read("secrets/articles-database-password");
    }
}
