package dev.galley.marking.storage;

import dev.galley.events.ObjectPart;
import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.marking.scratch.TempFolder;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The objects that jobs read and write. None is ever overwritten, since someone may be half-way through downloading it.
 * Every method blocks unless it returns a {@code Uni}.
 */
public interface Bucket {

    /** Copies an object into the folder. Throws {@link UnmarkableFile} if there is no such object. */
    Path download(String key, TempFolder folder) throws IOException;

    /** Returns the object that is under the key afterwards, which may be an earlier attempt's. */
    ObjectPart putIfAbsent(String key, Path file) throws IOException;

    /** The same for a few kilobytes. Nothing is written before subscription. */
    Uni<ObjectPart> putIfAbsent(String key, byte[] bytes);

    /** For objects that are known to be small. */
    Optional<byte[]> read(String key);

    boolean exists(String key);

    /** Succeeds also if there is no such object. */
    void delete(String key);
}
