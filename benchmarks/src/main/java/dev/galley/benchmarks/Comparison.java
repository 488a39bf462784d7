package dev.galley.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The median milliseconds that each tool takes for each file, from bytes in memory to bytes in memory. */
final class Comparison {

    static final List<String> PEERS = List.of("pikepdf", "PyMuPDF", "PDFBox loop", "OpenPDF");

    private record Run(String tool, Path file) {}

    private record Timed(Run run, Timings timings) {}

    private final List<Tool> tools =
            List.of(new GalleyEngine(), new OpenPdfStamper(false), new OpenPdfStamper(true), new PdfBoxLoop());
    private final Map<Run, Double> millis = new HashMap<>();

    /** Used again and again, so that no tool is timed growing a buffer. */
    private final ByteArrayOutputStream target = new ByteArrayOutputStream();

    /** Adds the lines that {@code peers.py} wrote. */
    void addLines(List<String> lines) {
        for (String line : lines) {
            String[] fields = line.split("\t", 3);
            millis.put(new Run(fields[0], Path.of(fields[2])), Double.parseDouble(fields[1]));
        }
    }

    void measure(List<Path> files, int warmUpRounds, int rounds) throws IOException {
        List<Timed> all = new ArrayList<>();
        for (Path file : files) {
            byte[] original = Files.readAllBytes(file);
            for (Tool tool : tools) {
                timingsIfMarks(tool, original)
                        .ifPresent(timings -> all.add(new Timed(new Run(tool.name(), file), timings)));
            }
        }
        Timings.interleave(all.stream().map(Timed::timings).toList(), warmUpRounds, rounds);
        millis.putAll(all.stream()
                .collect(Collectors.toMap(Timed::run, timed -> timed.timings().medianMillis(), Math::min)));
    }

    private Optional<Timings> timingsIfMarks(Tool tool, byte[] original) {
        Timings.Work work = () -> {
            target.reset();
            tool.mark(original, target);
        };
        try {
            work.run();
            return Optional.of(new Timings(work));
        } catch (IOException | RuntimeException cannotMark) {
            return Optional.empty();
        }
    }

    /** Empty if the tool cannot mark the file. */
    OptionalDouble millis(String tool, Path file) {
        Double median = millis.get(new Run(tool, file));
        return median == null ? OptionalDouble.empty() : OptionalDouble.of(median);
    }

    OptionalDouble fastest(List<String> peers, Path file) {
        return peers.stream()
                .flatMapToDouble(peer -> millis(peer, file).stream())
                .min();
    }

    /** How many times as fast the engine is as the fastest of these peers. Empty unless both can mark the file. */
    OptionalDouble speedUp(List<String> peers, Path file) {
        OptionalDouble own = millis(GalleyEngine.NAME, file);
        OptionalDouble peer = fastest(peers, file);
        return own.isPresent() && peer.isPresent()
                ? OptionalDouble.of(peer.getAsDouble() / own.getAsDouble())
                : OptionalDouble.empty();
    }
}
