package dev.galley.articles.upload.http;

import dev.galley.articles.input.domain.Limit;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.http.HttpServerRequest;
import java.nio.file.Path;
import java.util.Set;

/** One multipart request on its way to disk, read no faster than the disk takes it. */
final class UploadInProgress {

    private final Promise<Upload> outcome = Promise.promise();

    private final HttpServerRequest request;
    private final AsyncFile file;

    UploadInProgress(HttpServerRequest request, AsyncFile file) {
        this.request = request;
        this.file = file;
    }

    Uni<Upload> writeTo(Path path, Limit size, Set<String> knownFields) {
        if (request.response().closed()) {
            throw MultipartSplitter.malformed("the connection was closed");
        }
        MultipartSplitter parts =
                new MultipartSplitter(request.getHeader("Content-Type"), size, knownFields, this::write);
        file.exceptionHandler(outcome::tryFail).drainHandler(room -> request.resume());
        request.exceptionHandler(
                        failure -> outcome.tryFail(MultipartSplitter.malformed(String.valueOf(failure.getMessage()))))
                .endHandler(ended -> failOnError(() -> outcome.complete(parts.finish(path))))
                .handler(piece -> failOnError(() -> parts.accept(piece.getBytes())));
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.response().writeContinue();
        }
        request.resume();
        return UniHelper.toUni(outcome.future());
    }

    private void write(byte[] piece) {
        file.write(Buffer.buffer(piece), written -> {
            if (written.failed()) {
                outcome.tryFail(written.cause());
            }
        });
        if (file.writeQueueFull()) {
            request.pause();
        }
    }

    private void failOnError(Runnable step) {
        try {
            if (!outcome.future().isComplete()) {
                step.run();
            }
        } catch (RuntimeException failure) {
            outcome.tryFail(failure);
        }
    }
}
