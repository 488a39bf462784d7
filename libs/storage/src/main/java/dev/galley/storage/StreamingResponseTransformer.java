package dev.galley.storage;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import mutiny.zero.flow.adapters.AdaptersToFlow;
import software.amazon.awssdk.core.async.AsyncResponseTransformer;
import software.amazon.awssdk.core.async.SdkPublisher;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;

/**
 * An object's bytes as a stream. The SDK's own {@code toPublisher()} never tells its subscriber of a body that ends too
 * early, who then waits for ever: that failure goes only to {@link #exceptionOccurred}.
 */
final class StreamingResponseTransformer implements AsyncResponseTransformer<GetObjectResponse, Multi<ByteBuffer>> {

    static final int BUFFERS_AHEAD = 16;

    private volatile Attempt attempt = new Attempt();

    @Override
    public CompletableFuture<Multi<ByteBuffer>> prepare() {
        attempt = new Attempt();
        return attempt.started;
    }

    @Override
    public void onResponse(GetObjectResponse response) {}

    @Override
    public void onStream(SdkPublisher<ByteBuffer> body) {
        Attempt current = attempt;
        Multi<ByteBuffer> bytes = Multi.createFrom()
                .publisher(AdaptersToFlow.publisher(body))
                .onCompletion()
                .invoke(() -> current.ended.complete(null));
        Multi<ByteBuffer> failure = Uni.createFrom()
                .completionStage(current.ended)
                .onItem()
                .transformToMulti(whole -> Multi.createFrom().empty());
        current.started.complete(
                Multi.createBy().merging().withRequests(BUFFERS_AHEAD).streams(bytes, failure));
    }

    @Override
    public void exceptionOccurred(Throwable failure) {
        attempt.started.completeExceptionally(failure);
        attempt.ended.completeExceptionally(failure);
    }

    private static final class Attempt {
        final CompletableFuture<Multi<ByteBuffer>> started = new CompletableFuture<>();
        final CompletableFuture<Void> ended = new CompletableFuture<>();
    }
}
