package dev.galley.notifications.queue;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Outcome.Result;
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

/** Keeps workers sending for each channel. They are woken by new rows, and poll for retries and other replicas' rows. */
@Singleton
class Dispatcher {

    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration POLL = Duration.ofSeconds(1);

    private final Courier courier;
    private final List<Channel> channels;
    private final int workersPerChannel;
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> new Thread(work, "delivery"));
    private final Map<String, Phaser> news = new ConcurrentHashMap<>();

    private final GracefulShutdown gracefulShutdown;

    Dispatcher(
            Courier courier,
            @All List<Channel> channels,
            DeliverySettings settings,
            GracefulShutdown gracefulShutdown) {
        this.courier = courier;
        this.channels = channels;
        this.workersPerChannel = settings.workers();
        this.gracefulShutdown = gracefulShutdown;
    }

    void start(@Observes StartupEvent event) {
        for (Channel channel : channels) {
            for (int i = 0; i < workersPerChannel; i++) {
                workers.execute(() -> work(channel));
            }
        }
    }

    /** By now the {@link GracefulShutdown} has let running sends commit, since one that is cut off would be repeated. */
    @PreDestroy
    void stop() {
        workers.shutdownNow();
    }

    synchronized void wake(String channel) {
        newsOf(channel).arrive();
    }

    private Phaser newsOf(String channel) {
        return news.computeIfAbsent(channel, name -> new Phaser(1));
    }

    private void work(Channel channel) {
        Outage outage = new Outage();
        try {
            while (gracefulShutdown.tryBeginWork()) {
                int seen = newsOf(channel.name()).getPhase();
                Optional<Result> result = sendNext(channel);
                if (result.equals(Optional.of(Result.CHANNEL_DOWN))) {
                    NANOSECONDS.sleep(outage.nextPause().toNanos());
                } else if (result.isPresent()) {
                    outage.end();
                } else {
                    awaitNews(channel, seen);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Optional<Result> sendNext(Channel channel) {
        try {
            return courier.sendNext(channel);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("Deliveries by %s wait: %s", channel.name(), e.getMessage());
            return Optional.of(Result.CHANNEL_DOWN);
        } finally {
            gracefulShutdown.endWork();
        }
    }

    private void awaitNews(Channel channel, int seen) throws InterruptedException {
        Duration longest = courier.untilNextTurn(channel).orElse(POLL);
        try {
            newsOf(channel.name()).awaitAdvanceInterruptibly(seen, longest.toNanos(), NANOSECONDS);
        } catch (TimeoutException e) {
            LOG.trace("Polling");
        }
    }
}
