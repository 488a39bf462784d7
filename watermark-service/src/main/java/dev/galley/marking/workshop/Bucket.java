package dev.galley.marking.workshop;

import dev.galley.events.ObjectPart;
import dev.galley.storage.NoSuchObject;
import dev.galley.storage.ObjectStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The store as jobs use it. What is stored stays as it is, since someone may be half-way through downloading it. */
@Singleton
public class Bucket {

    private final ObjectStore store;

    Bucket(ObjectStore store) {
        this.store = store;
    }

    public Path fetch(ObjectPart original, Folder folder) {
        Path file = folder.file("original");
        try {
            store.download(original.key(), file).await().indefinitely();
            return file;
        } catch (NoSuchObject e) {
            throw new Unmarkable("The original is no longer in storage.");
        }
    }

    /**
     * Describes the object that is there afterwards, which may be an earlier attempt's. It looks first, because some stores
     * refuse a large write to a taken key by breaking the connection, which would pass for an outage.
     */
    public ObjectPart keep(String key, Path file) throws IOException {
        return store.size(key)
                .map(size -> new ObjectPart(key, size))
                .onFailure(NoSuchObject.class)
                .recoverWithUni(stored(key, store.putIfAbsent(key, file), Files.size(file)))
                .await()
                .indefinitely();
    }

    /** Like the other, for a few kilobytes, and without waiting. */
    public Uni<ObjectPart> keep(String key, byte[] bytes) {
        return stored(key, store.putIfAbsent(key, bytes), bytes.length);
    }

    /** For objects that are known to be small. */
    public Optional<byte[]> read(String key) {
        return store.bytes(key)
                .map(Optional::of)
                .onFailure(NoSuchObject.class)
                .recoverWithItem(Optional.empty())
                .await()
                .indefinitely();
    }

    public boolean has(String key) {
        return store.size(key)
                .replaceWith(true)
                .onFailure(NoSuchObject.class)
                .recoverWithItem(false)
                .await()
                .indefinitely();
    }

    private Uni<ObjectPart> stored(String key, Uni<Boolean> put, long size) {
        return put.chain(written -> written ? Uni.createFrom().item(size) : store.size(key))
                .map(storedSize -> new ObjectPart(key, storedSize));
    }
}
