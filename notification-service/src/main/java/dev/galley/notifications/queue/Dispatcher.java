package dev.galley.notifications.queue;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Outcome.Result;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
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
    private static final int OUTAGE_PAUSE_SECONDS = 3;
    private static final int GRACE_SECONDS = 20;

    private final Courier courier;
    private final List<Channel> channels;
    private final int workersPerChannel;
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> new Thread(work, "delivery"));
    private final Map<String, Phaser> news = new ConcurrentHashMap<>();
    private final CountDownLatch stopping = new CountDownLatch(1);

    Dispatcher(Courier courier, @All List<Channel> channels, DeliverySettings settings) {
        this.courier = courier;
        this.channels = channels;
        this.workersPerChannel = settings.workers();
    }

    void start(@Observes StartupEvent event) {
        for (Channel channel : channels) {
            for (int i = 0; i < workersPerChannel; i++) {
                workers.execute(() -> work(channel));
            }
        }
    }

    /** Lets running sends commit, since one that is cut off would be repeated. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        stopping.countDown();
        channels.forEach(channel -> wake(channel.name()));
        workers.shutdown();
        if (!workers.awaitTermination(GRACE_SECONDS, SECONDS)) {
            LOG.warn("Stopping in the middle of a delivery, which may be sent again");
        }
    }

    synchronized void wake(String channel) {
        newsOf(channel).arrive();
    }

    private Phaser newsOf(String channel) {
        return news.computeIfAbsent(channel, name -> new Phaser(1));
    }

    private void work(Channel channel) {
        try {
            while (stopping.getCount() > 0) {
                int seen = newsOf(channel.name()).getPhase();
                Optional<Result> result = sendNext(channel);
                if (result.isEmpty()) {
                    awaitNews(channel, seen);
                } else if (result.get() == Result.CHANNEL_DOWN && stopping.await(OUTAGE_PAUSE_SECONDS, SECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Optional<Result> sendNext(Channel channel) {
        try {
            return courier.sendNext(channel);
        } catch (RuntimeException e) {
            LOG.warnf("Deliveries by %s wait: %s", channel.name(), e.getMessage());
            return Optional.of(Result.CHANNEL_DOWN);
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
