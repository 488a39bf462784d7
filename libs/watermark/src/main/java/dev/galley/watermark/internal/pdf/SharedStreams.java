package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.HashMap;
import java.util.Map;

/** Adds content streams to a file, each text only once. */
final class SharedStreams {

    private final NewObjects newObjects;
    private final Map<String, Reference> streams = new HashMap<>();

    SharedStreams(NewObjects newObjects) {
        this.newObjects = newObjects;
    }

    Reference of(String operators) {
        return streams.computeIfAbsent(operators, any -> newObjects.add(NewStream.compressed("", operators)));
    }
}
