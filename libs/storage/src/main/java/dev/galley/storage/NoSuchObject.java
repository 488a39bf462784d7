package dev.galley.storage;

/** The store answered, and has nothing under the key. */
public final class NoSuchObject extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public NoSuchObject(String key) {
        super("There is no object " + key);
    }
}
