package dev.galley.articles.upload.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Vertx;
import io.vertx.core.file.FileSystem;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/**
 * Receives multipart requests onto disk. Quarkus's own form handling reads a whole body before a route can refuse it,
 * and answers one that is too large without naming the limit.
 */
@Singleton
public class UploadReceiver {

    private final FileSystem disk;

    public UploadReceiver(Vertx vertx) {
        disk = vertx.fileSystem();
    }

    private static boolean isMultipart(HttpServerRequest request) {
        return requireNonNullElse(request.getHeader("Content-Type"), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.MULTIPART_FORM_DATA);
    }

    /** The last writes end after the request does, and a full disk must not pass for a shorter file. */
    private static void requireWhole(Upload upload) {
        if (upload.path().toFile().length() != upload.size()) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "Galley could not write the upload to its disk; try again");
        }
    }

    /** The temporary file lasts until {@code use} is done, also if the caller hangs up meanwhile. */
    public <T> Uni<T> receive(HttpServerRequest request, Limit size, Set<String> fields, Function<Upload, Uni<T>> use) {
        if (!isMultipart(request)) {
            throw new Refusal(
                    Refusal.Kind.UNSUPPORTED_MEDIA_TYPE, "Send multipart/form-data with the file in a part named file");
        }
        size.check(
                "The file",
                Long.parseLong(requireNonNullElse(request.getHeader("Content-Length"), "0"))
                        - MultipartSplitter.MAX_OVERHEAD);
        return UniHelper.toUni(disk.createTempFile("galley-upload-", ".part"))
                .chain(path -> UniHelper.toUni(disk.open(path, new OpenOptions().setWrite(true)))
                        .chain(file -> Uni.createFrom()
                                .deferred(
                                        () -> new UploadInProgress(request, file).writeTo(Path.of(path), size, fields))
                                .eventually(() -> UniHelper.toUni(file.close())))
                        .invoke(UploadReceiver::requireWhole)
                        .chain(use::apply)
                        .eventually(() -> UniHelper.toUni(disk.delete(path))))
                .memoize()
                .indefinitely();
    }
}
