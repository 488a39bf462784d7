package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.NOW;
import static dev.galley.notifications.Samples.article;
import static dev.galley.notifications.Samples.ready;
import static dev.galley.notifications.Samples.revoked;
import static dev.galley.notifications.Samples.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.local.postgres.LocalPostgres;
import dev.galley.notifications.delivery.Outcome.Result;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

class QueueIT {

    private static final DeliverySettings SETTINGS = settings(DeliverySettings.class, Map.of());
    private static LocalPostgres postgres;
    private static Database database;

    private final ScriptedChannel channel = new ScriptedChannel();
    private final Inbox inbox = new Inbox(database, List.of(channel), after(Duration.ZERO));
    private final UUID recipient = UUID.randomUUID();

    @BeforeAll
    static void startPostgres(@TempDir Path folder) {
        postgres = LocalPostgres.start(folder);
        var account = postgres.createDatabase("notifications", "secret");
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(account.jdbcUrl());
        source.setUser(account.username());
        source.setPassword(account.password());
        Flyway.configure().dataSource(source).load().migrate();
        database = new Database(source);
    }

    @AfterAll
    static void stopPostgres() {
        postgres.close();
    }

    @BeforeEach
    void emptyTheTables() {
        database.inTransaction(transaction -> transaction.update("TRUNCATE deliveries, recipient_versions"));
    }

    @Test
    void anAddressHearsOfAnEventOnceHoweverOftenEitherOccurs() {
        Event event = article(EventType.ARTICLE_SUBMITTED, AUTHOR);
        inbox.accept(event);
        drainAfter(Duration.ZERO);

        assertThat(inbox.accept(event)).isFalse();
        drainAfter(Duration.ofDays(1));
        assertThat(channel.tried).containsExactly("staff");
    }

    @Test
    void staffMailOvertakesBulkMail() {
        invite("a", "b");
        new Inbox(database, List.of(channel), after(Duration.ofSeconds(1)))
                .accept(article(EventType.ARTICLE_SUBMITTED, AUTHOR));

        drainAfter(Duration.ofSeconds(1));

        assertThat(channel.tried).hasSize(3).startsWith("staff");
    }

    @Test
    void badAddressesHoldUpNoOtherAndOnlyARefusalIsFinal() {
        channel.answers.putAll(Map.of("full", Result.DEFERRED, "gone", Result.REFUSED));
        invite("crash", "full", "gone", "good");

        drainAfter(Duration.ZERO);

        assertThat(rows()).isEqualTo("crash waiting 1, full waiting 1, gone failed 1, good sent 1");
    }

    @Test
    void aDeferredMailWaitsEverLongerAndIsGivenUpAfterFiveDays() {
        channel.answers.put("full", Result.DEFERRED);
        invite("full");

        assertThat(IntStream.rangeClosed(0, 41).filter(second -> drainAfter(Duration.ofSeconds(second))))
                .containsExactly(0, 5, 10, 20, 40);
        drainAfter(Duration.ofDays(4));
        assertThat(drainAfter(Duration.ofDays(4).plusHours(1))).isTrue();
        assertThat(rows()).isEqualTo("full waiting 7");
        drainAfter(Duration.ofDays(5));
        assertThat(rows()).isEqualTo("full failed 8");
    }

    @Test
    void anOutageOfAnyLengthLosesNothing() {
        channel.answers.put("a", Result.CHANNEL_DOWN);
        invite("a");
        drainAfter(Duration.ZERO);
        drainAfter(Duration.ofDays(30));

        channel.answers.clear();
        drainAfter(Duration.ofDays(30).plusSeconds(5));

        assertThat(rows()).isEqualTo("a sent 3");
    }

    @Test
    void aWaitingInvitationIsDroppedWhenItsRecipientIsRevoked() {
        inbox.accept(ready(recipient, 2, "a", false));
        inbox.accept(revoked(recipient, 3, "revoked", true));

        drainAfter(Duration.ZERO);

        assertThat(rows()).isEqualTo("a dropped 0");
    }

    @Test
    void aLateInvitationDoesNotUndoARevocation() {
        inbox.accept(revoked(recipient, 3, "revoked", true));
        inbox.accept(ready(recipient, 2, "a", false));

        assertThat(rows()).isEmpty();
    }

    @Test
    void twoReplicasSendEachMailOnce() throws InterruptedException {
        String[] addresses = IntStream.range(0, 60).mapToObj(i -> "reader" + i).toArray(String[]::new);
        invite(addresses);
        List<Dispatcher> replicas = List.of(replica(), replica());

        replicas.forEach(replica -> replica.start(null));
        await().atMost(Duration.ofMinutes(1)).until(() -> !rows().contains("waiting"));
        for (Dispatcher replica : replicas) {
            replica.stop(null);
        }

        assertThat(channel.tried).containsExactlyInAnyOrder(addresses);
    }

    @Test
    void onlyFinishedRowsPastTheirRetentionArePurged() {
        channel.answers.put("waits", Result.CHANNEL_DOWN);
        invite("done", "waits");
        drainAfter(Duration.ZERO);

        new Purge(database, SETTINGS, after(Duration.ofDays(119))).run();
        assertThat(rows()).isEqualTo("done sent 1, waits waiting 1");
        new Purge(database, SETTINGS, after(Duration.ofDays(121))).run();
        assertThat(rows()).isEqualTo("waits waiting 1");
    }

    private void invite(String... addresses) {
        for (String address : addresses) {
            inbox.accept(ready(UUID.randomUUID(), 2, address, false));
        }
    }

    private Dispatcher replica() {
        return new Dispatcher(new Courier(database, SETTINGS, after(Duration.ZERO)), List.of(channel), SETTINGS);
    }

    /** A new courier each time, as after a restart. True if it tried anything. */
    private boolean drainAfter(Duration elapsed) {
        Courier courier = new Courier(database, SETTINGS, after(elapsed));
        boolean tried = false;
        while (courier.sendNext(channel).isPresent()) {
            tried = true;
        }
        return tried;
    }

    private static String rows() {
        return database.inTransaction(transaction -> transaction
                .first(
                        "SELECT coalesce(string_agg(concat_ws(' ', address, state, attempts), ', ' ORDER BY address), '') FROM deliveries",
                        row -> row.getString(1))
                .orElseThrow());
    }

    private static Clock after(Duration elapsed) {
        return Clock.fixed(NOW.plus(elapsed), ZoneOffset.UTC);
    }
}
