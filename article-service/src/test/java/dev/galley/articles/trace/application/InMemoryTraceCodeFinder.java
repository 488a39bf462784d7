package dev.galley.articles.trace.application;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the codes that stand in a file as plain text. It knows nothing of PDF. */
public final class InMemoryTraceCodeFinder implements TraceCodeFinder {

    private static final Pattern CODE = Pattern.compile("[0-9A-Z]{5}-[0-9A-Z]{5}");

    @Override
    public Uni<List<String>> codesIn(Path file) {
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> Files.readString(file, StandardCharsets.ISO_8859_1)))
                .map(text -> CODE.matcher(text)
                        .results()
                        .map(match -> match.group())
                        .distinct()
                        .toList());
    }
}
