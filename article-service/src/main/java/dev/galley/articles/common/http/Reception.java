package dev.galley.articles.common.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.common.domain.Digest;
import dev.galley.articles.common.domain.Limit;
import dev.galley.articles.common.domain.Refusal;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.http.HttpServerFileUpload;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.MediaType;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One multipart request on its way to disk, counted and hashed as it comes. It runs on the request's event loop. */
final class Reception {

    private static final String FILE = "file";
    private static final Pattern MEDIA_TYPE = Pattern.compile("[\\w.+-]{1,100}/[\\w.+-]{1,100}");

    private final Promise<Upload> outcome = Promise.promise();
    private final MessageDigest sha256 = Digest.sha256();
    private @Nullable HttpServerFileUpload part;
    private long received;
    private boolean partEnded;

    private final HttpServerRequest request;
    private final AsyncFile file;
    private final Path path;
    private final Limit size;
    private final Set<String> knownFields;

    Reception(HttpServerRequest request, AsyncFile file, Path path, Limit size, Set<String> knownFields) {
        this.request = request;
        this.file = file;
        this.path = path;
        this.size = size;
        this.knownFields = knownFields;
    }

    Uni<Upload> begin() {
        if (request.response().closed()) {
            throw malformed("the connection was closed");
        }
        try {
            request.setExpectMultipart(true);
        } catch (RuntimeException noBoundary) {
            throw malformed("its Content-Type names no boundary");
        }
        file.exceptionHandler(outcome::tryFail).drainHandler(room -> request.resume());
        request.uploadHandler(this::accept)
                .exceptionHandler(failure -> outcome.tryFail(malformed(String.valueOf(failure.getMessage()))));
        request.endHandler(ended -> attempt(() -> outcome.tryComplete(finish())));
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.response().writeContinue();
        }
        request.resume();
        return UniHelper.toUni(outcome.future());
    }

    private void accept(HttpServerFileUpload upload) {
        attempt(() -> {
            if (part != null || !upload.name().equals(FILE)) {
                throw Refusal.invalid(FILE, "must be the name of the request's one file part");
            }
            part = upload.handler(piece -> attempt(() -> write(piece))).endHandler(ended -> partEnded = true);
        });
    }

    private void write(Buffer piece) {
        received += piece.length();
        size.check("The file", received);
        sha256.update(piece.getBytes());
        file.write(piece, written -> {
            if (written.failed()) {
                outcome.tryFail(written.cause());
            }
        });
        if (file.writeQueueFull()) {
            request.pause();
        }
    }

    private Upload finish() {
        if (part == null) {
            throw Refusal.invalid(FILE, "is required: a part with a filename");
        }
        if (!partEnded) {
            throw malformed("it ends in the middle of the file");
        }
        if (received == 0) {
            throw Refusal.invalid(FILE, "is empty");
        }
        SortedMap<String, String> fields = new TreeMap<>();
        request.formAttributes().forEach((name, value) -> {
            if (!knownFields.contains(name)) {
                throw Refusal.invalid(name, "is not a field of this request");
            }
            Fields.given(value).ifPresent(given -> fields.put(name, given));
        });
        String declared = requireNonNullElse(part.contentType(), "");
        return new Upload(
                path,
                part.filename(),
                MEDIA_TYPE.matcher(declared).matches() ? declared : MediaType.APPLICATION_OCTET_STREAM,
                received,
                Digest.of(sha256),
                fields);
    }

    private void attempt(Runnable step) {
        try {
            if (!outcome.future().isComplete()) {
                step.run();
            }
        } catch (RuntimeException failure) {
            outcome.tryFail(failure);
        }
    }

    private static Refusal malformed(String cause) {
        return new Refusal(Refusal.Kind.MALFORMED_REQUEST, "The multipart body cannot be read: " + cause);
    }
}
