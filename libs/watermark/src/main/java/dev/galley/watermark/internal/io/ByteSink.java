package dev.galley.watermark.internal.io;

/** Takes a stream's bytes a chunk at a time, so that no stream has to fit in memory. */
public interface ByteSink {

    void accept(byte[] bytes, int from, int to);

    default void end() {}
}
