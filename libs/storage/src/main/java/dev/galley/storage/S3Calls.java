package dev.galley.storage;

import dev.galley.operations.VertxContexts;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** Resumes the SDK's futures on the caller's context, and translates its failures into this package's exceptions. */
final class S3Calls {

    private static final int PRECONDITION_FAILED = 412;
    private static final int RANGE_NOT_SATISFIABLE = 416;

    private S3Calls() {}

    static <T> Uni<T> call(Executor requestExecutor, String key, Supplier<CompletableFuture<T>> request) {
        return Uni.createFrom()
                .deferred(() -> Uni.createFrom()
                        .completionStage(request)
                        .runSubscriptionOn(requestExecutor)
                        .emitOn(VertxContexts.callerExecutor()))
                .onFailure()
                .transform(failure -> translate(key, failure));
    }

    static RuntimeException translate(String key, Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof NoSuchKeyException) {
            return new NoSuchObject(key);
        }
        if (hasStatus(cause, RANGE_NOT_SATISFIABLE)) {
            return new IllegalArgumentException("The range lies outside " + key);
        }
        return hasStatus(cause, PRECONDITION_FAILED) ? new ObjectAlreadyExists() : new StorageUnavailable(cause);
    }

    private static boolean hasStatus(Throwable failure, int status) {
        return failure instanceof S3Exception answer && answer.statusCode() == status;
    }

    /** A conditional write found an object in its place. */
    static final class ObjectAlreadyExists extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
