package dev.galley.notifications.queue;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.SendOutcome.Result;
import dev.galley.operations.GracefulShutdown;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/**
 * The threads that send, a fixed number for each channel. New deliveries wake them. They poll for retries, and for
 * deliveries that other replicas have queued.
 */
@Singleton
class DeliveryWorkers {

    private static final Logger LOG = Logger.getLogger(DeliveryWorkers.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

    private final DeliverySender sender;
    private final List<DeliveryChannel> channels;
    private final int workersPerChannel;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> new Thread(work, "delivery"));
    private final Map<String, Phaser> wakeSignals = new ConcurrentHashMap<>();

    private final GracefulShutdown gracefulShutdown;

    DeliveryWorkers(
            DeliverySender sender,
            @All List<DeliveryChannel> channels,
            DeliverySettings settings,
            GracefulShutdown gracefulShutdown) {
        this.sender = sender;
        this.channels = channels;
        this.workersPerChannel = settings.workers();
        this.gracefulShutdown = gracefulShutdown;
    }

    void start(@Observes StartupEvent event) {
        for (DeliveryChannel channel : channels) {
            for (int i = 0; i < workersPerChannel; i++) {
                threads.execute(() -> sendUntilShutdown(channel));
            }
        }
    }

    /** By now the {@link GracefulShutdown} has let running sends commit, since one that is cut off would be repeated. */
    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }

    synchronized void wake(String channel) {
        wakeSignalOf(channel).arrive();
    }

    private Phaser wakeSignalOf(String channel) {
        return wakeSignals.computeIfAbsent(channel, name -> new Phaser(1));
    }

    private void sendUntilShutdown(DeliveryChannel channel) {
        OutageBackoff backoff = new OutageBackoff();
        try {
            while (gracefulShutdown.tryBeginWork()) {
                int phase = wakeSignalOf(channel.name()).getPhase();
                Optional<Result> result = sendNext(channel);
                if (result.equals(Optional.of(Result.CHANNEL_DOWN))) {
                    NANOSECONDS.sleep(backoff.nextPause().toNanos());
                } else if (result.isPresent()) {
                    backoff.reset();
                } else {
                    awaitWork(channel, phase);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Optional<Result> sendNext(DeliveryChannel channel) {
        try {
            return sender.sendNext(channel);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("Deliveries by %s wait: %s", channel.name(), e.getMessage());
            return Optional.of(Result.CHANNEL_DOWN);
        } finally {
            gracefulShutdown.endWork();
        }
    }

    private void awaitWork(DeliveryChannel channel, int phase) throws InterruptedException {
        Duration timeout = sender.timeUntilNextSend(channel).orElse(POLL_INTERVAL);
        try {
            wakeSignalOf(channel.name()).awaitAdvanceInterruptibly(phase, timeout.toNanos(), NANOSECONDS);
        } catch (TimeoutException e) {
            LOG.trace("Polling");
        }
    }
}
