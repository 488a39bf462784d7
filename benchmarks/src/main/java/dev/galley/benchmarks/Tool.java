package dev.galley.benchmarks;

import java.io.IOException;
import java.io.OutputStream;

/** A way to put one line of translucent text on every page of a PDF. */
interface Tool {

    String TEXT = "Copy for Ada Example 7F3K";

    /** Tools of one name are ways to use one library, and the fastest of them counts. */
    String name();

    void mark(byte[] original, OutputStream target) throws IOException;
}
