package dev.galley.storage;

import dev.galley.operations.VertxContexts;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import software.amazon.awssdk.core.FileTransformerConfiguration;
import software.amazon.awssdk.core.async.AsyncRequestBody;
import software.amazon.awssdk.core.async.AsyncResponseTransformer;
import software.amazon.awssdk.services.s3.S3AsyncClient;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Response;

/**
 * The bucket. Nothing happens before subscription, and answers arrive on the subscriber's Vert.x context if it has one.
 * Calls fail with {@link StorageUnavailable} or {@link NoSuchObject}.
 */
@Startup
@Singleton
public class ObjectStore implements AutoCloseable {

    private final S3AsyncClient s3;
    private final String bucket;
    private final Executor requestExecutor;

    public ObjectStore(StorageSettings settings) {
        s3 = S3Clients.open(settings);
        bucket = settings.bucket();
        requestExecutor = S3Clients.requestExecutor(settings);
    }

    public Uni<Void> put(String key, Path file) {
        return call(key, () -> s3.putObject(put -> put.bucket(bucket).key(key), file))
                .replaceWithVoid();
    }

    public Uni<Void> put(String key, byte[] bytes) {
        return call(key, () -> s3.putObject(put -> put.bucket(bucket).key(key), AsyncRequestBody.fromBytes(bytes)))
                .replaceWithVoid();
    }

    /** False if the key was taken; that object stays as it is. */
    public Uni<Boolean> putIfAbsent(String key, Path file) {
        return Uni.createFrom().deferred(() -> putIfAbsent(key, AsyncRequestBody.fromFile(file)));
    }

    /** False if the key was taken; that object stays as it is. */
    public Uni<Boolean> putIfAbsent(String key, byte[] bytes) {
        return putIfAbsent(key, AsyncRequestBody.fromBytes(bytes));
    }

    /** Streams a range at the subscriber's pace. Cancelling drops the connection. */
    public Multi<ByteBuffer> read(String key, long offset, long length) {
        if (length == 0) {
            return Multi.createFrom().empty();
        }
        return Multi.createFrom().deferred(() -> {
            AtomicLong bytesRead = new AtomicLong();
            // The idle time-out also strikes when it is the reader who pauses, so a read that got somewhere goes on.
            return range(key, offset, length)
                    .invoke(buffer -> bytesRead.addAndGet(buffer.remaining()))
                    .onFailure(failure -> failure instanceof StorageUnavailable && bytesRead.get() > 0)
                    .recoverWithMulti(() -> read(key, offset + bytesRead.get(), length - bytesRead.get()));
        });
    }

    /** For objects that are known to be small. */
    public Uni<byte[]> bytes(String key) {
        return call(key, () -> s3.getObject(get -> get.bucket(bucket).key(key), AsyncResponseTransformer.toBytes()))
                .map(answer -> answer.asByteArrayUnsafe());
    }

    /** Replaces the file if it exists. */
    public Uni<Void> download(String key, Path file) {
        return call(
                        key,
                        () -> s3.getObject(
                                get -> get.bucket(bucket).key(key),
                                AsyncResponseTransformer.toFile(
                                        file, FileTransformerConfiguration.defaultCreateOrReplaceExisting())))
                .replaceWithVoid();
    }

    public Uni<Long> size(String key) {
        return call(key, () -> s3.headObject(head -> head.bucket(bucket).key(key)))
                .map(HeadObjectResponse::contentLength);
    }

    /** Succeeds also if there is no such object. */
    public Uni<Void> delete(String key) {
        return call(key, () -> s3.deleteObject(delete -> delete.bucket(bucket).key(key)))
                .replaceWithVoid();
    }

    /** In the order of the keys. Each page is fetched when the subscriber gets to it. */
    public Multi<StoredObject> list(String prefix) {
        return Multi.createBy()
                .repeating()
                .uni(
                        AtomicReference<String>::new,
                        next -> call(
                                        prefix,
                                        () -> s3.listObjectsV2(list -> list.bucket(bucket)
                                                .prefix(prefix)
                                                .continuationToken(next.get())))
                                .invoke(page -> next.set(page.nextContinuationToken())))
                .whilst(page -> Boolean.TRUE.equals(page.isTruncated()))
                .onItem()
                .transformToIterable(ListObjectsV2Response::contents)
                // Stores on a file system list its folders too.
                .filter(object -> !object.key().endsWith("/"))
                .map(object -> new StoredObject(object.key(), object.size(), object.lastModified()));
    }

    @Override
    @PreDestroy
    public void close() {
        s3.close();
    }

    private <T> Uni<T> call(String key, Supplier<CompletableFuture<T>> request) {
        return S3Calls.call(requestExecutor, key, request);
    }

    private Uni<Boolean> putIfAbsent(String key, AsyncRequestBody body) {
        return call(key, () -> s3.putObject(put -> put.bucket(bucket).key(key).ifNoneMatch("*"), body))
                .replaceWith(true)
                .onFailure(S3Calls.ObjectAlreadyExists.class)
                .recoverWithItem(false);
    }

    private Multi<ByteBuffer> range(String key, long offset, long length) {
        String range = "bytes=" + offset + "-" + (offset + length - 1);
        return Multi.createFrom()
                .completionStage(() -> s3.getObject(
                        get -> get.bucket(bucket).key(key).range(range), new StreamingResponseTransformer()))
                .runSubscriptionOn(requestExecutor)
                .onItem()
                .transformToMultiAndConcatenate(body -> body)
                .emitOn(VertxContexts.callerExecutor(), StreamingResponseTransformer.BUFFERS_AHEAD)
                .onFailure()
                .transform(failure -> S3Calls.translate(key, failure));
    }
}
