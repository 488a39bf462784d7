package dev.galley.marking.storage;

import dev.galley.events.ObjectPart;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.storage.NoSuchObject;
import dev.galley.storage.ObjectStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The bucket in S3. */
@Singleton
class S3Bucket implements Bucket {

    private final ObjectStore store;

    S3Bucket(ObjectStore store) {
        this.store = store;
    }

    @Override
    public Path download(String key, TempFolder folder) {
        Path file = folder.file("original");
        try {
            store.download(key, file).await().indefinitely();
            return file;
        } catch (NoSuchObject e) {
            throw UnmarkableFile.missingOriginal();
        }
    }

    /**
     * Checks for the object first, because some stores refuse a large write to a taken key by breaking the connection,
     * which would be taken for an outage.
     */
    @Override
    public ObjectPart putIfAbsent(String key, Path file) throws IOException {
        return store.size(key)
                .map(size -> new ObjectPart(key, size))
                .onFailure(NoSuchObject.class)
                .recoverWithUni(stored(key, store.putIfAbsent(key, file), Files.size(file)))
                .await()
                .indefinitely();
    }

    @Override
    public Uni<ObjectPart> putIfAbsent(String key, byte[] bytes) {
        return stored(key, store.putIfAbsent(key, bytes), bytes.length);
    }

    @Override
    public Optional<byte[]> read(String key) {
        return store.bytes(key)
                .map(Optional::of)
                .onFailure(NoSuchObject.class)
                .recoverWithItem(Optional.empty())
                .await()
                .indefinitely();
    }

    @Override
    public boolean exists(String key) {
        return store.size(key)
                .replaceWith(true)
                .onFailure(NoSuchObject.class)
                .recoverWithItem(false)
                .await()
                .indefinitely();
    }

    @Override
    public void delete(String key) {
        store.delete(key).await().indefinitely();
    }

    private Uni<ObjectPart> stored(String key, Uni<Boolean> put, long size) {
        return put.chain(written -> written ? Uni.createFrom().item(size) : store.size(key))
                .map(storedSize -> new ObjectPart(key, storedSize));
    }
}
