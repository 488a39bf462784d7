package dev.galley.articles.article.pages;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.common.application.Bench;
import dev.galley.operations.VertxContexts;
import io.quarkus.qute.RawString;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Sets articles as {@link Prose}, one at a time, because parsing takes many times a text's size in memory. It remembers
 * the latest, so a crowd that reads one article has it set once.
 */
@Singleton
public class Compositor {

    private static final int CHARACTERS_KEPT = 8 << 20;

    private final Bench bench = new Bench("compositor", 32, "Galley is busy");

    private final AsyncLoadingCache<String, String> set = Caffeine.newBuilder()
            .maximumWeight(CHARACTERS_KEPT)
            .<String, String>weigher((markdown, html) -> markdown.length() + html.length())
            .expireAfterAccess(Duration.ofMinutes(10))
            .buildAsync((markdown, any) -> bench.take(() -> Prose.html(markdown)));

    Uni<RawString> set(Markdown content) {
        // Others may wait for the same text, so a reader who hangs up cancels only a copy.
        return VertxContexts.resumeOnCallerContext(
                        () -> set.get(content.value()).copy())
                .map(RawString::new);
    }
}
