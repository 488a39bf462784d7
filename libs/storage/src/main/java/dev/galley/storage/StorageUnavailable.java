package dev.galley.storage;

import java.io.IOException;
import java.io.UncheckedIOException;

/** The store cannot be reached, or refuses to serve. The same request may succeed later. */
public final class StorageUnavailable extends UncheckedIOException {

    private static final long serialVersionUID = 1L;

    public StorageUnavailable(Throwable cause) {
        super("Object storage is unavailable: " + cause.getMessage(), new IOException(cause));
    }
}
