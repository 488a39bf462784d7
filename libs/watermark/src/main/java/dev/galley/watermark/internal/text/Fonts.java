package dev.galley.watermark.internal.text;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.internal.Memo;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a font for each character: a bundled one, else one from the operator's folder, else one of the system's. */
public final class Fonts {

    static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    /** The JDK's logical fonts only repeat what the physical ones have. */
    private static final Pattern LOGICAL = Pattern.compile("(Dialog|DialogInput|Monospaced|SansSerif|Serif)(\\..*)?");

    private static final Pattern FONT_FILE = Pattern.compile("(?i).*\\.(ttf|otf|ttc)");
    private static final Shelf MOST_SCRIPTS = new Shelf(() -> bundled("Kurinto/KurintoSans-Bd.ttf"));
    private static final Shelf CHINESE_JAPANESE = new Shelf(() -> bundled("NotoSansSC/NotoSansSC-Bold.ttf"));
    private static final Shelf SYSTEM = new Shelf(Fonts::installed);

    private final List<Shelf> shelves;
    private final Memo<Integer, Optional<Font>> chosen = new Memo<>(20_000);

    public Fonts(@Nullable Path folder) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException("the font folder " + folder + " does not exist");
        }
        Shelf own = new Shelf(() -> folder == null ? List.of() : inFolder(folder));
        this.shelves = List.of(MOST_SCRIPTS, CHINESE_JAPANESE, own, SYSTEM);
    }

    /** The first font with an outline for the character, at {@link Glyph#EM} units to the em. */
    Optional<Font> having(int character) {
        return chosen.get(character, wanted -> {
            // The first shelf has kana too, but far thinner than the ideographs that they stand beside.
            boolean kana = wanted >= 0x3000 && wanted <= 0x30FF;
            for (Shelf shelf : kana ? shelves.subList(1, shelves.size()) : shelves) {
                for (Font font : shelf.fonts()) {
                    if (draws(font, wanted)) {
                        return Optional.of(font);
                    }
                }
            }
            return Optional.empty();
        });
    }

    /** A colour emoji font claims characters for which it has only bitmaps. */
    private static boolean draws(Font font, int character) {
        return font.canDisplay(character)
                && !font.createGlyphVector(UNHINTED, Character.toChars(character))
                        .getOutline()
                        .getBounds2D()
                        .isEmpty();
    }

    private static List<Font> bundled(String name) {
        try (InputStream file = requireNonNull(Fonts.class.getResourceAsStream("/fonts/ttf/" + name), name)) {
            return List.of(Font.createFont(Font.TRUETYPE_FONT, file));
        } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError e) {
            throw new UncheckedIOException(new IOException(
                    "cannot load fonts; Java needs freetype, fontconfig, one installed font and a temporary folder: "
                            + e,
                    e));
        }
    }

    private static List<Font> inFolder(Path folder) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<Path>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (attributes.isRegularFile()
                                    && FONT_FILE.matcher(file.toString()).matches()) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path unreadable, IOException cause) {
                            warnOfSkipping(unreadable, cause);
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files.stream().sorted().flatMap(Fonts::inFile).toList();
    }

    private static void warnOfSkipping(Path path, Exception cause) {
        System.getLogger(Fonts.class.getName())
                .log(System.Logger.Level.WARNING, "Skipping {0} in the font folder: {1}", path, cause);
    }

    private static Stream<Font> inFile(Path file) {
        try {
            return Arrays.stream(Font.createFonts(file.toFile()));
        } catch (FontFormatException | IOException e) {
            warnOfSkipping(file, e);
            return Stream.empty();
        }
    }

    private static List<Font> installed() {
        return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(font -> !LOGICAL.matcher(font.getName()).matches())
                .sorted(Comparator.comparingInt(Fonts::unlikeness).thenComparing(Font::getName))
                .toList();
    }

    /** How far a font is, going by its name, from the bundled bold and upright sans. */
    private static int unlikeness(Font font) {
        String name = font.getName().toLowerCase(Locale.ROOT);
        return (name.contains("italic") || name.contains("oblique") ? 4 : 0)
                + (name.contains("sans") || name.contains("gothic") ? 0 : 2)
                + (name.contains("bold") ? 0 : 1);
    }

    /** Fonts that are loaded when first asked for: most marks never get past the first shelf. */
    private static final class Shelf {

        private final Supplier<List<Font>> load;
        private @Nullable List<Font> fonts;

        Shelf(Supplier<List<Font>> load) {
            this.load = load;
        }

        synchronized List<Font> fonts() {
            if (fonts == null) {
                fonts = load.get().stream()
                        .map(font -> font.deriveFont((float) Glyph.EM))
                        .toList();
            }
            return fonts;
        }
    }
}
