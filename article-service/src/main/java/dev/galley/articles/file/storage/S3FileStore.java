package dev.galley.articles.file.storage;

import dev.galley.articles.file.application.FileStore;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.storage.ObjectStore;
import dev.galley.storage.StoredObject;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Keeps files in the bucket that watermark-service shares. */
@Singleton
public class S3FileStore implements FileStore {

    private static final int DELETIONS_AT_ONCE = 4;

    private final ObjectStore objects;

    public S3FileStore(ObjectStore objects) {
        this.objects = objects;
    }

    @Override
    public Uni<Void> put(String key, Path source) {
        return objects.put(key, source);
    }

    @Override
    public Multi<ByteBuffer> read(StoredBytes.Slice slice) {
        return objects.read(slice.key(), slice.offset(), slice.length());
    }

    @Override
    public Multi<String> keysUnder(String prefix) {
        return objects.list(prefix).map(StoredObject::key);
    }

    @Override
    public Uni<Void> deleteAll(String prefix) {
        if (!prefix.endsWith("/")) {
            return objects.delete(prefix);
        }
        return keysUnder(prefix)
                .onItem()
                .transformToUni(objects::delete)
                .merge(DELETIONS_AT_ONCE)
                .onItem()
                .ignoreAsUni();
    }
}
