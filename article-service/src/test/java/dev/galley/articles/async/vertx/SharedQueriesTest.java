package dev.galley.articles.async.vertx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SharedQueriesTest {

    private final Vertx vertx = Vertx.vertx();
    private final BlockingQueue<CompletableFuture<String>> queries = new LinkedBlockingQueue<>();
    private final SharedQueries<Integer, String> shared = new SharedQueries<>(key -> {
        CompletableFuture<String> query = new CompletableFuture<>();
        queries.add(query);
        return Uni.createFrom().completionStage(query);
    });

    @AfterEach
    void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void thoseWhoComeDuringAQueryShareTheNextOneAndNeverGetItsOlderAnswer() throws InterruptedException {
        CompletableFuture<String> first = read();
        CompletableFuture<String> running = queries.take();
        List<CompletableFuture<String>> late = List.of(read(), read());

        running.complete("published");
        queries.take().complete("unpublished");

        assertThat(first.join()).isEqualTo("published");
        assertThat(late).extracting(CompletableFuture::join).containsExactly("unpublished", "unpublished");
        assertThat(queries).isEmpty();
    }

    @Test
    void aFailedQueryFailsOnlyItsOwnCallers() throws InterruptedException {
        CompletableFuture<String> first = read();
        CompletableFuture<String> running = queries.take();
        CompletableFuture<String> late = read();

        running.completeExceptionally(new IllegalStateException("unreachable"));
        queries.take().complete("back");

        assertThatThrownBy(first::join).hasMessageContaining("unreachable");
        assertThat(late.join()).isEqualTo("back");
    }

    /** Returns once the read has begun. */
    private CompletableFuture<String> read() {
        CompletableFuture<CompletableFuture<String>> begun = new CompletableFuture<>();
        vertx.runOnContext(now -> begun.complete(shared.read(1).subscribeAsCompletionStage()));
        return begun.join();
    }
}
