package dev.galley.system.benchmarks;

import static dev.galley.system.benchmarks.Stopwatch.report;
import static dev.galley.testing.Prerequisites.require;
import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.Galley;
import dev.galley.testing.Checkout;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Throughput, latency and memory, with the load and everything under it on one machine. It needs pgbench and Linux. */
class LoadBenchmark {

    private static final int WRITERS = 16;
    private static final int READERS = 64;
    private static final Duration RUN = Duration.ofSeconds(10);

    private Galley galley;
    private User author;
    private List<String> drafts;

    @Test
    void load(@TempDir Path folder) throws Exception {
        requireProgram("pgbench");
        require(Files.isDirectory(Path.of("/proc/self")), "Linux's /proc, to read the peak memory");
        try (Galley started = Galley.start(folder.resolve("data"), Map.of())) {
            galley = started;
            author = galley.newUser("author");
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
        long changes = RawHttpConnection.load(
                galley.url(),
                drafts.stream()
                        .map(draft -> List.of(
                                RawHttpConnection.post(draft + "/submit", author),
                                RawHttpConnection.post(draft + "/withdraw", author)))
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
                Checkout.ROOT.resolve("benchmarks/state-change.sql").toString(),
                "-U",
                "articles",
                databaseUrl());
        command.environment().put("PGPASSWORD", password());
        try (ChildProcess run = new ChildProcess(command)) {
            assertThat(run.awaitExit()).as("%s", run.output()).isZero();
            return figure("tps = ([\\d.]+)", String.join("\n", run.output()));
        }
    }

    private void reads() {
        String article = new Team(author, galley.newUser("reviewer"), galley.newUser("editor"))
                .advance(drafts.get(0), "published");
        ToDoubleFunction<String> rate = path -> {
            List<List<byte[]>> connections = Collections.nCopies(READERS, List.of(RawHttpConnection.get(path)));
            RawHttpConnection.load(galley.url(), connections, RUN);
            return RawHttpConnection.load(galley.url(), connections, RUN) / (double) RUN.toSeconds();
        };
        double constant = rate.applyAsDouble("");
        double reads = rate.applyAsDouble(article);
        report("reads of a published article", reads, "/s");
        report("the constant route /api/v1", constant, "/s");
        report("  ratio", reads / constant, "");
    }

    private void latencies() {
        byte[] pdf = Pdfs.withPages(30);
        try (var changes = new SteadyChanges(galley, author, drafts.subList(1, 6))) {
            // The consumer that measures is as cold as marking and mail are.
            uploadFourASecond(pdf, 60);
            changes.takeDelays();
            LockSupport.parkNanos(Duration.ofSeconds(25).toNanos());
            reportP99("at 50 changes a second: commit to consumer", changes.takeDelays());
            List<Double> uploads = uploadFourASecond(pdf, 100);
            reportP99("  with four uploads a second: commit to consumer", changes.takeDelays());
            reportP99("  with four uploads a second: upload to ready", uploads);
        }
    }

    private List<Double> uploadFourASecond(byte[] pdf, int count) {
        List<Double> uploads = new ArrayList<>();
        for (long next = System.nanoTime(); uploads.size() < count; next += 250_000_000) {
            LockSupport.parkNanos(next - System.nanoTime());
            uploads.add(millisToReady(pdf));
        }
        return uploads;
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

    private static void reportP99(String what, List<Double> millis) {
        double p99 = millis.stream().sorted().toList().get((int) Math.ceil(millis.size() * 0.99) - 1);
        report(what + ", p99 of " + millis.size(), p99, "ms");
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
