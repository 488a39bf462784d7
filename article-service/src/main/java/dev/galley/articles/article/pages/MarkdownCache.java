package dev.galley.articles.article.pages;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.async.vertx.BoundedExecutor;
import dev.galley.operations.VertxContexts;
import io.quarkus.qute.RawString;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Renders one text at a time, because parsing takes many times its size in memory. It keeps the latest results, so an
 * article with many readers is rendered once.
 */
@Singleton
public class MarkdownCache {

    private static final int MAX_CHARACTERS = 8 << 20;

    private final BoundedExecutor executor = new BoundedExecutor("markdown", 32, "Galley is busy");

    private final AsyncLoadingCache<String, String> rendered = Caffeine.newBuilder()
            .maximumWeight(MAX_CHARACTERS)
            .<String, String>weigher((markdown, html) -> markdown.length() + html.length())
            .expireAfterAccess(Duration.ofMinutes(10))
            .buildAsync((markdown, any) -> executor.submit(() -> MarkdownRenderer.html(markdown)));

    public Uni<RawString> render(Markdown content) {
        // Others may wait for the same text, so a reader who hangs up cancels only a copy.
        return VertxContexts.resumeOnCallerContext(
                        () -> rendered.get(content.value()).copy())
                .map(RawString::new);
    }
}
