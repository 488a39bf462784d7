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

/** Deals faults from a shuffled deck, so that each comes once before any comes again. They overlap. */
final class Saboteur {

    static final List<String> SERVICES = List.of("article-service", "watermark-service", "notification-service");
    private static final List<String> SERVERS = List.of("kafka", "postgres", "s3", "smtp");
    static final int DECK_SIZE = 2 * (SERVICES.size() + SERVERS.size());

    private static final int MOST_AT_ONCE = 3;

    /** Some are hiccups, and some outlast a consumer's session and the clients' time-outs. */
    private static final List<Integer> FREEZE_SECONDS = List.of(1, 2, 3, 5, 12);

    /** {@code course} ends when the target works again. */
    private record Fault(String kind, String target, Runnable course) {}

    private final Galley galley;
    private final List<Replica> replicas;
    private final Random random;
    private final Findings findings;
    private final List<Fault> deck = new ArrayList<>();
    private final Map<String, CompletableFuture<Void>> courses = new HashMap<>();
    private final Semaphore room = new Semaphore(MOST_AT_ONCE);

    Saboteur(Galley galley, List<Replica> replicas, long seed, Findings findings) {
        this.galley = galley;
        this.replicas = replicas;
        this.random = new Random(seed);
        this.findings = findings;
    }

    /** Runs {@code stir} just before the blow, so that it falls on work in progress. */
    void strike(Runnable stir) {
        if (deck.isEmpty()) {
            shuffle();
        }
        Fault fault = deck.remove(0);
        courses.getOrDefault(fault.target(), CompletableFuture.completedFuture(null))
                .join();
        room.acquireUninterruptibly();
        stir.run();
        pause(Duration.ofMillis(random.nextInt(100, 600)));
        System.out.println(Instant.now() + " " + fault.kind() + " " + fault.target());
        findings.tally("faults", 1);
        if (fault.target().matches("notification-service.*|postgres|smtp")) {
            findings.tally(MailAudit.CAUSES, 1);
        }
        findings.tally("faults: " + fault.kind() + " " + fault.target(), 1);
        courses.put(
                fault.target(),
                CompletableFuture.runAsync(fault.course(), course -> new Thread(course).start())
                        .whenComplete((over, failure) -> room.release()));
    }

    void awaitRecovery() {
        CompletableFuture.allOf(courses.values().toArray(CompletableFuture<?>[]::new))
                .join();
    }

    /** Shapes the faults in time. Nothing that the test asserts depends on it. */
    static void pause(Duration time) {
        try {
            TimeUnit.NANOSECONDS.sleep(time.toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void shuffle() {
        SERVICES.forEach(service -> deck.add(new Fault("kill", service, new Victim(galley, service)::kill)));
        replicas.forEach(replica -> deck.add(new Fault("kill", replica.name(), replica::crash)));
        for (String server : SERVERS) {
            Victim victim = new Victim(galley, server);
            Duration silence = Duration.ofSeconds(FREEZE_SECONDS.get(random.nextInt(FREEZE_SECONDS.size())));
            deck.add(new Fault("kill", server, victim::kill));
            deck.add(new Fault("freeze", server, () -> victim.whileFrozen(() -> pause(silence))));
        }
        Collections.shuffle(deck, random);
    }
}
