package dev.galley.articles.file.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.api.http.EntityTags;
import dev.galley.articles.api.http.StreamedResponse;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.async.vertx.KeyedMutex;
import dev.galley.articles.file.application.Download;
import dev.galley.articles.file.application.FileStore;
import dev.galley.articles.file.domain.StoredBytes;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;

/** Streams a file's parts from storage, with length, tag and ranges. It knows nothing of what is in them. */
@Singleton
public class DownloadSender {

    private final KeyedMutex<ArticleId> mutex = new KeyedMutex<>();
    private final FileStore store;

    public DownloadSender(FileStore store) {
        this.store = store;
    }

    public Uni<Void> send(HttpServerRequest request, Download download) {
        StoredBytes bytes = download.bytes();
        String tag = EntityTags.of(bytes.keys());
        if (EntityTags.isCached(request, tag)) {
            return StreamedResponse.send(
                    request,
                    response -> validators(response, tag).setStatusCode(304),
                    Multi.createFrom().empty());
        }
        Optional<ByteRange> asked = Optional.ofNullable(request.getHeader("Range"))
                .filter(range -> tag.equals(requireNonNullElse(request.getHeader("If-Range"), tag)))
                .flatMap(range -> ByteRange.parse(range, bytes.size()));
        ByteRange range = asked.orElse(new ByteRange(0, bytes.size()));
        Consumer<HttpServerResponse> head = response -> {
            validators(response, tag)
                    .putHeader("Content-Type", bytes.mediaType())
                    .putHeader("Content-Length", Long.toString(range.length()))
                    .putHeader("Accept-Ranges", "bytes")
                    .putHeader(
                            "Content-Disposition",
                            StreamedResponse.contentDisposition(download.name()
                                    .forMediaType(bytes.mediaType())
                                    .value()))
                    .putHeader("Content-Security-Policy", "sandbox")
                    .putHeader("X-Robots-Tag", "noindex");
            asked.ifPresent(
                    part -> response.setStatusCode(206).putHeader("Content-Range", part.contentRange(bytes.size())));
        };
        Uni<Void> recorded = request.method().equals(HttpMethod.HEAD)
                ? Unis.done()
                : mutex.withLock(download.article(), () -> download.recorder().recordDownload(range.offset() == 0));
        return recorded.chain(() -> StreamedResponse.send(request, head, read(bytes, range)));
    }

    private Multi<Buffer> read(StoredBytes bytes, ByteRange range) {
        return Multi.createBy()
                .concatenating()
                .streams(bytes.slices(range.offset(), range.length()).stream()
                        .map(store::read)
                        .toList())
                .map(DownloadSender::buffer);
    }

    private static Buffer buffer(ByteBuffer piece) {
        byte[] bytes = new byte[piece.remaining()];
        piece.get(bytes);
        return Buffer.buffer(bytes);
    }

    /** A cache must ask each time: the mark changes with the state, and a link can be revoked. */
    private static HttpServerResponse validators(HttpServerResponse response, String tag) {
        return response.putHeader("ETag", tag).putHeader("Cache-Control", "private, no-cache");
    }
}
