package dev.galley.benchmarks;

import static dev.galley.benchmarks.Comparison.PEERS;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.logging.LogManager;
import java.util.stream.Stream;

/** Runs the benchmarks and prints their tables. Arguments: the generated documents' folder, peers.tsv, any real PDFs. */
public final class ComparisonReport {

    private static final List<String> DOCUMENTS = List.of("text-1", "text-30", "text-500", "scan-40");

    /** For each tool, over all files. That is about twelve seconds. */
    private static final int WARM_UP_TURNS = 3000;

    private final Comparison comparison = new Comparison();
    private final Path folder;

    private ComparisonReport(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        LogManager.getLogManager().reset();
        ComparisonReport report = new ComparisonReport(Path.of(arguments[0]));
        report.comparison.addLines(Files.readAllLines(Path.of(arguments[1])));
        List<Path> realFiles = Stream.of(arguments).skip(2).map(Path::of).toList();
        report.warmUpAndMeasure(realFiles);
        if (!realFiles.isEmpty()) {
            report.compareRealFiles(realFiles);
        }
        report.compareDocuments();
        report.measureGrowth();
        report.measureCopies();
    }

    /** The tools warm up on all the files at once, so that the compiler does not fit them to one kind. */
    private void warmUpAndMeasure(List<Path> realFiles) throws IOException {
        List<Path> all = Stream.concat(documents().stream(), realFiles.stream()).toList();
        comparison.measure(all, Math.max(5, WARM_UP_TURNS / all.size()), 5);
    }

    private void compareRealFiles(List<Path> files) {
        print("%n| beside | files that both mark | speed-up | files on which Galley is slower |");
        print("|---|--:|--:|--:|");
        PEERS.forEach(peer -> printSpeedUp(peer, List.of(peer), files));
        printSpeedUp("the fastest of them on each file", PEERS, files);
    }

    private void printSpeedUp(String label, List<String> peers, List<Path> files) {
        double[] speedUps = files.stream()
                .flatMapToDouble(file -> comparison.speedUp(peers, file).stream())
                .toArray();
        double geometricMean =
                Math.exp(Arrays.stream(speedUps).map(Math::log).average().orElse(Double.NaN));
        long slower = Arrays.stream(speedUps).filter(speedUp -> speedUp < 1).count();
        print("| %s | %d | %.2f× | %d |", label, speedUps.length, geometricMean, slower);
    }

    private void compareDocuments() throws IOException {
        comparison.measure(documents(), 50, 30);
        List<String> tools = new ArrayList<>(PEERS);
        tools.add(GalleyEngine.NAME);
        print("%n| milliseconds | %s | speed-up |", String.join(" | ", tools));
        print("|---|%s", "--:|".repeat(tools.size() + 1));
        for (String name : DOCUMENTS) {
            StringBuilder times = new StringBuilder();
            for (String tool : tools) {
                times.append(format(
                        " %.3f |", comparison.millis(tool, document(name)).orElseThrow()));
            }
            print(
                    "| %s |%s %.2f× |",
                    name, times, comparison.speedUp(PEERS, document(name)).orElseThrow());
        }
    }

    private void measureGrowth() throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Tool engine = new GalleyEngine();
        print("");
        for (String name : List.of("text-500", "text-5000")) {
            byte[] original = Files.readAllBytes(document(name));
            Timings.Work work = () -> engine.mark(original, OutputStream.nullOutputStream());
            double millis = millisAlone(work, 20);
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            double megabytes = (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
            print("%s, with its output discarded: %.1f ms, %.1f MB allocated", name, millis, megabytes);
        }
    }

    private void measureCopies() throws IOException {
        FurtherCopies copies = new FurtherCopies(document("text-500"), document("base"));
        double millis = millisAlone(copies::writeNext, 150);
        double peer = comparison.fastest(PEERS, document("text-500")).orElseThrow();
        print(
                "A further copy of text-500: %.3f ms, %.0f× the fastest peer, %,d bytes",
                millis, peer / millis, copies.writeNext());
    }

    private static double millisAlone(Timings.Work work, int rounds) throws IOException {
        Timings timings = new Timings(work);
        Timings.interleave(List.of(timings), 3 * rounds, rounds);
        return timings.medianMillis();
    }

    private List<Path> documents() {
        return DOCUMENTS.stream().map(this::document).toList();
    }

    private Path document(String name) {
        return folder.resolve(name + ".pdf");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static void print(String format, Object... values) {
        System.out.println(format(format, values));
    }
}
