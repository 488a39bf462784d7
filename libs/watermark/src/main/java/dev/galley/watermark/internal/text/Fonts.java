package dev.galley.watermark.internal.text;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.internal.cache.BoundedCache;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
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
    private static final String OWN = "/dev/galley/watermark/fonts/";
    private static final LazyFontGroup MOST_SCRIPTS = bundled("/fonts/ttf/Kurinto/KurintoSans-Bd.ttf");
    private static final LazyFontGroup CHINESE_JAPANESE = bundled("/fonts/ttf/NotoSansSC/NotoSansSC-Bold.ttf");
    private static final LazyFontGroup KOREAN = bundled(OWN + "NanumGothicCodingBold.ttf");
    private static final LazyFontGroup HEBREW = bundled(OWN + "NotoSansHebrew-Bold.ttf");
    private static final LazyFontGroup EMOJI = bundled(OWN + "NotoEmoji-Bold.ttf");
    private static final int FIRST_PICTOGRAPH = 0x1F000;
    private static final int LAST_PICTOGRAPH = 0x1FAFF;
    private static final LazyFontGroup SYSTEM = new LazyFontGroup(Fonts::installed);

    private final List<LazyFontGroup> groups;
    private final BoundedCache<Integer, Optional<Font>> fontByCharacter = new BoundedCache<>(20_000);

    public Fonts(@Nullable Path folder) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException("the font folder " + folder + " does not exist");
        }
        LazyFontGroup folderFonts = new LazyFontGroup(() -> folder == null ? List.of() : inFolder(folder));
        this.groups = List.of(MOST_SCRIPTS, CHINESE_JAPANESE, folderFonts, SYSTEM);
    }

    /** The first font with an outline for the character, at {@link Glyph#EM} units to the em. */
    Optional<Font> findFor(int character) {
        return fontByCharacter.get(character, wanted -> {
            for (LazyFontGroup group : Stream.concat(Stream.of(preferredFor(wanted)), groups.stream())
                    .toList()) {
                for (Font font : group.fonts()) {
                    if (hasOutline(font, wanted)) {
                        return Optional.of(font);
                    }
                }
            }
            return Optional.empty();
        });
    }

    /** The font that joins a sequence of emoji into one picture. */
    Font forEmoji() {
        return EMOJI.fonts().get(0);
    }

    /**
     * The font for most scripts has some of these too. But its kana are far thinner than the ideographs beside them, it puts
     * the dot of a Hebrew shin on the wrong side, and it joins no emoji.
     */
    private static LazyFontGroup preferredFor(int character) {
        if (character >= 0x3000 && character <= 0x30FF) {
            return CHINESE_JAPANESE;
        }
        if (character >= FIRST_PICTOGRAPH && character <= LAST_PICTOGRAPH) {
            return EMOJI;
        }
        return switch (UnicodeScript.of(character)) {
            case HEBREW -> HEBREW;
            case HANGUL -> KOREAN;
            default -> MOST_SCRIPTS;
        };
    }

    /** A colour emoji font claims characters for which it has only bitmaps. */
    private static boolean hasOutline(Font font, int character) {
        return font.canDisplay(character)
                && !font.createGlyphVector(UNHINTED, Character.toChars(character))
                        .getOutline()
                        .getBounds2D()
                        .isEmpty();
    }

    private static LazyFontGroup bundled(String resource) {
        return new LazyFontGroup(() -> inResource(resource));
    }

    private static List<Font> inResource(String name) {
        try (InputStream file = requireNonNull(Fonts.class.getResourceAsStream(name), name)) {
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
                .sorted(Comparator.comparingInt(Fonts::distanceFromBoldSans).thenComparing(Font::getName))
                .toList();
    }

    /** How far a font is, going by its name, from the bundled bold and upright sans. */
    private static int distanceFromBoldSans(Font font) {
        String name = font.getName().toLowerCase(Locale.ROOT);
        return (name.contains("italic") || name.contains("oblique") ? 4 : 0)
                + (name.contains("sans") || name.contains("gothic") ? 0 : 2)
                + (name.contains("bold") ? 0 : 1);
    }

    /** Fonts that are loaded at first use. Most marks need only the first group. */
    private static final class LazyFontGroup {

        private final Supplier<List<Font>> load;
        private @Nullable List<Font> fonts;

        LazyFontGroup(Supplier<List<Font>> load) {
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
