package dev.galley.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One of the PDFs that {@code documents.py} wrote. */
@State(Scope.Benchmark)
public class SampleDocument {

    static final String FOLDER_PROPERTY = "documents";

    @Param({"text-1", "text-30", "text-500", "text-5000", "scan-40"})
    public String name = "";

    byte[] bytes = {};

    @Setup
    public void read() throws IOException {
        bytes = Files.readAllBytes(file(name));
    }

    /** Large enough for the marked file, so that no implementation is timed growing a buffer. */
    ByteArrayOutputStream newTarget() {
        return new ByteArrayOutputStream(bytes.length + bytes.length / 20 + 40_000);
    }

    static Path file(String name) {
        return Path.of(System.getProperty(FOLDER_PROPERTY), name + ".pdf");
    }
}
