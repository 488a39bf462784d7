package dev.galley.articles.article.pages;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.common.domain.Refusal;
import io.quarkus.qute.RawString;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Sets articles as {@link Prose}, one at a time, because parsing takes many times a text's size in memory. It remembers
 * the latest, so a crowd that reads one article has it set once.
 */
@Singleton
public class Compositor {

    private static final int MOST_WAITING = 32;
    private static final int CHARACTERS_KEPT = 8 << 20;

    private final ExecutorService bench = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_WAITING), work -> new Thread(work, "compositor"));

    private final AsyncLoadingCache<String, String> set = Caffeine.newBuilder()
            .maximumWeight(CHARACTERS_KEPT)
            .<String, String>weigher((markdown, html) -> markdown.length() + html.length())
            .expireAfterAccess(Duration.ofMinutes(10))
            .buildAsync((markdown, any) -> CompletableFuture.supplyAsync(() -> Prose.html(markdown), bench));

    Uni<RawString> set(Markdown content) {
        return Uni.createFrom()
                .deferred(() ->
                        UniHelper.toUni(Future.fromCompletionStage(set.get(content.value()), Vertx.currentContext())))
                .map(RawString::new)
                .onFailure(RejectedExecutionException.class)
                .transform(full -> new Refusal(Refusal.Kind.UNAVAILABLE, "Galley is busy; try again in a moment"));
    }
}
