package dev.galley.articles.file.application;

import dev.galley.articles.file.domain.StoredBytes;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The bytes of files. */
public interface FileStore {

    Uni<Void> put(String key, Path source);

    /** Reads no faster than the subscriber takes. */
    Multi<ByteBuffer> read(StoredBytes.Slice slice);

    Uni<Void> deleteAll(String prefix);
}
