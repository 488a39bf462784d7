package dev.galley.watermark.cli;

import dev.galley.watermark.Mark;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.Watermarker;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Marks many files into one folder, on all cores. */
record Batch(Watermarker engine, Function<Path, Mark> marks, Path folder, BatchReport report) {

    private static final Pattern CONVERTED = Pattern.compile("(?i)\\.(webp|bmp)$");
    private static final Map<String, String> EXTENSIONS = Map.of("image/jpeg", ".jpg", "image/png", ".png");

    /** Returns whether every file was marked. */
    boolean mark(List<Path> given) throws InterruptedException {
        Map<Path, Path> files = new LinkedHashMap<>();
        given.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        Set<Path> inputs = given.stream().map(Batch::realPath).collect(Collectors.toSet());
        Set<Path> targets = new HashSet<>();
        Set<Path> taken = ConcurrentHashMap.newKeySet();
        given.forEach(file -> taken.add(targetFor(file)));
        Predicate<Path> claim = renamed -> !inputs.contains(realPath(renamed)) && taken.add(renamed);
        report.begin(files.size());

        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        for (Path file : files.values()) {
            Path target = targetFor(file);
            if (Files.isDirectory(file)) {
                report.failed(file, "is a folder; name the files in it");
            } else if (Files.exists(target) && inputs.contains(realPath(target))) {
                report.failed(file, "the marked file would replace an input; choose another --out folder");
            } else if (!targets.add(target)) {
                report.failed(file, "another input has the same name, and " + target + " is taken");
            } else {
                workers.execute(() -> mark(file, target, claim));
            }
        }
        workers.shutdown();
        workers.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        return report.end(folder);
    }

    private Path targetFor(Path file) {
        return folder.resolve(String.valueOf(file.getFileName()));
    }

    private void mark(Path file, Path target, Predicate<Path> claim) {
        try {
            MarkResult result = engine.mark(file, marks.apply(file), target);
            renameIfConverted(target, result.mediaType(), claim);
            report.marked(file, result.notes());
        } catch (RefusedException | IllegalArgumentException e) {
            report.failed(file, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            report.failed(file, describe(e));
        }
    }

    /** {@code a.webp} becomes {@code a.jpg}, or {@code a.webp.jpg} if another file needs that name. */
    private static void renameIfConverted(Path marked, String mediaType, Predicate<Path> claim) throws IOException {
        String name = String.valueOf(marked.getFileName());
        String extension = EXTENSIONS.get(mediaType);
        if (extension == null || !CONVERTED.matcher(name).find()) {
            return;
        }
        Path renamed = marked.resolveSibling(CONVERTED.matcher(name).replaceFirst(extension));
        while (!claim.test(renamed)) {
            name += extension;
            renamed = marked.resolveSibling(name);
        }
        Files.move(marked, renamed, StandardCopyOption.REPLACE_EXISTING);
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file;
        }
    }

    /** The JDK's message for these is only the path. */
    static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file: " + failure.getMessage();
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied: " + failure.getMessage();
        }
        return failure instanceof FileAlreadyExistsException
                ? "a file is in the way: " + failure.getMessage()
                : String.valueOf(failure.getMessage());
    }
}
