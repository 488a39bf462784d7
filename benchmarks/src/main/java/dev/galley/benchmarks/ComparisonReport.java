package dev.galley.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks and prints their medians beside the peers'. Arguments: the documents' folder, peers.tsv. */
public final class ComparisonReport {

    private static final List<String> DOCUMENTS = List.of("text-1", "text-30", "text-500", "scan-40");
    private static final List<String> PEERS = List.of("pikepdf", "PyMuPDF", "pdfbox");

    private record Run(String implementation, String document) {}

    private final Map<Run, Double> millis = new HashMap<>();
    private final Map<Run, Double> megabytes = new HashMap<>();

    private ComparisonReport() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        System.setProperty("java.awt.headless", "true");
        System.setProperty(SampleDocument.FOLDER_PROPERTY, arguments[0]);
        ComparisonReport report = new ComparisonReport();
        for (String line : Files.readAllLines(Path.of(arguments[1]))) {
            String[] fields = line.split("\t", -1);
            report.millis.put(new Run(fields[0], fields[1]), Double.parseDouble(fields[2]));
        }
        new Runner(options(arguments[0])).run().forEach(report::add);
        report.printMarking();
        report.printGrowthAndCopies();
    }

    private static Options options(String documents) {
        return new OptionsBuilder()
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs(
                        "-Xms1g",
                        "-Xmx1g",
                        "-Djava.awt.headless=true",
                        "-D" + SampleDocument.FOLDER_PROPERTY + "=" + documents)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(12))
                .measurementIterations(1)
                .measurementTime(TimeValue.seconds(2))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
    }

    private void add(RunResult result) {
        String document = Objects.requireNonNullElse(result.getParams().getParam("name"), "text-500");
        Run run = new Run(result.getPrimaryResult().getLabel(), document);
        millis.put(run, result.getPrimaryResult().getStatistics().getPercentile(50));
        megabytes.put(
                run,
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .getScore()
                        / 1e6);
    }

    private void printMarking() {
        print("%n| document | pikepdf | PyMuPDF | PDFBox loop | Galley | speed-up | Galley, file to file |");
        print("|---|--:|--:|--:|--:|--:|--:|");
        double product = 1;
        for (String document : DOCUMENTS) {
            double speedUp = fastestPeer(document) / millis("galley", document);
            product *= speedUp;
            String times = Stream.concat(PEERS.stream(), Stream.of("galley"))
                    .map(implementation -> String.format(Locale.ROOT, " %.2f |", millis(implementation, document)))
                    .reduce("", String::concat);
            print("| %s |%s %.1fx | %.2f |", document, times, speedUp, millis("galleyOnDisk", document));
        }
        print("%nMilliseconds. Geometric mean of the speed-ups: %.2fx", Math.pow(product, 1.0 / DOCUMENTS.size()));
    }

    private void printGrowthAndCopies() throws IOException {
        for (String document : List.of("text-500", "text-5000")) {
            Run run = new Run("galley", document);
            print("%s: %.1f ms, %.1f MB allocated", document, millis("galley", document), value(megabytes, run));
        }
        double copy = millis("furtherCopy", "text-500");
        print(
                "A further copy of text-500: %.3f ms, %.0fx the fastest peer, %,d bytes",
                copy, fastestPeer("text-500") / copy, new CopyBenchmark().furtherCopy());
    }

    private double fastestPeer(String document) {
        return PEERS.stream().mapToDouble(peer -> millis(peer, document)).min().orElseThrow();
    }

    private double millis(String implementation, String document) {
        return value(millis, new Run(implementation, document));
    }

    private static double value(Map<Run, Double> values, Run run) {
        return Objects.requireNonNull(values.get(run), () -> "no result for " + run);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
