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

    Multi<String> keysUnder(String prefix);

    /** A prefix that does not end with a slash is the key of one object. */
    Uni<Void> deleteAll(String prefix);
}
