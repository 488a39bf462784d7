package dev.galley.system.faults;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Replica;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Kills and freezes processes in random order, so that each fault comes once before any comes again. Faults overlap.
 */
final class FaultInjector {

    static final List<String> SERVICES = List.of("article-service", "watermark-service", "notification-service");
    private static final List<String> SERVERS = List.of("kafka", "postgres", "s3", "smtp");
    static final int DISTINCT_FAULTS = 2 * (SERVICES.size() + SERVERS.size());

    private static final int MAX_CONCURRENT = 3;

    /** Some are brief, and some outlast a consumer's session and the clients' time-outs. */
    private static final List<Integer> FREEZE_SECONDS = List.of(1, 2, 3, 5, 12);

    /** {@code action} ends when the target works again. */
    private record Fault(String kind, String target, Runnable action) {}

    private final Galley galley;
    private final List<Replica> replicas;
    private final Random random;
    private final AuditReport report;
    private final List<Fault> upcoming = new ArrayList<>();
    private final Map<String, CompletableFuture<Void>> running = new HashMap<>();
    private final Semaphore slots = new Semaphore(MAX_CONCURRENT);

    FaultInjector(Galley galley, List<Replica> replicas, long seed, AuditReport report) {
        this.galley = galley;
        this.replicas = replicas;
        this.random = new Random(seed);
        this.report = report;
    }

    /** Runs {@code startLoad} just before the fault, so that the fault hits work in progress. */
    void injectNext(Runnable startLoad) {
        if (upcoming.isEmpty()) {
            planNextRound();
        }
        Fault fault = upcoming.remove(0);
        running.getOrDefault(fault.target(), CompletableFuture.completedFuture(null))
                .join();
        slots.acquireUninterruptibly();
        startLoad.run();
        pause(Duration.ofMillis(random.nextInt(100, 600)));
        System.out.println(Instant.now() + " " + fault.kind() + " " + fault.target());
        report.count("faults", 1);
        MailAudit.allowForFaultOf(fault.target(), report);
        report.count("faults: " + fault.kind() + " " + fault.target(), 1);
        running.put(
                fault.target(),
                CompletableFuture.runAsync(fault.action(), action -> new Thread(action).start())
                        .whenComplete((over, failure) -> slots.release()));
    }

    void awaitRecovery() {
        CompletableFuture.allOf(running.values().toArray(CompletableFuture<?>[]::new))
                .join();
    }

    /** Sets the timing of the faults. Nothing that the test asserts depends on it. */
    static void pause(Duration time) {
        try {
            TimeUnit.NANOSECONDS.sleep(time.toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void planNextRound() {
        SERVICES.forEach(
                service -> upcoming.add(new Fault("kill", service, new SupervisedProcess(galley, service)::kill)));
        replicas.forEach(replica -> upcoming.add(new Fault("kill", replica.name(), replica::killAndRestart)));
        for (String server : SERVERS) {
            SupervisedProcess process = new SupervisedProcess(galley, server);
            Duration freezeTime = Duration.ofSeconds(FREEZE_SECONDS.get(random.nextInt(FREEZE_SECONDS.size())));
            upcoming.add(new Fault("kill", server, process::kill));
            upcoming.add(new Fault("freeze", server, () -> process.whileFrozen(() -> pause(freezeTime))));
        }
        Collections.shuffle(upcoming, random);
    }
}
