package dev.galley.marking.engine;

/** Records the attempts that are under way, in a place that outlives the process. */
public interface AttemptLog {

    /** Records an attempt by this process. Returns false if another process has a record under this key. */
    boolean claim(String key);

    void clear(String key);
}
