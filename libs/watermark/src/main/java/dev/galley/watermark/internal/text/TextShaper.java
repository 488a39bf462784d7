package dev.galley.watermark.internal.text;

import dev.galley.watermark.internal.cache.BoundedCache;
import dev.galley.watermark.internal.input.MarkTemplate;
import java.awt.Font;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns text into glyphs: direction by UAX #9, a font for each character, and shaping where a script needs it. */
public final class TextShaper {

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    /** Controls and variation selectors show nothing; half a surrogate pair is no character. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}]");

    private static final String PICTOGRAPH = "[\\u203C-\\u2BFF\\x{1F000}-\\x{1FAFF}]";

    /** A flag, a keycap, or a pictograph with skin tones, tags and further pictographs joined to it (UTS #51, 1.4). */
    private static final Pattern EMOJI_SEQUENCE = Pattern.compile("[\\x{1F1E6}-\\x{1F1FF}]{2}|[0-9#*]\\u20E3|"
            + PICTOGRAPH + "(?:[\\x{1F3FB}-\\x{1F3FF}\\x{E0020}-\\x{E007F}]|\\u200D" + PICTOGRAPH + "){1,12}");

    /** Thai is written without spaces; its locale adds a dictionary to the rules for all other scripts. */
    private static final Locale WITH_THAI_WORDS = Locale.forLanguageTag("th");

    /** Scripts whose characters look the same wherever they stand, so that one glyph serves each occurrence. */
    private static final Set<UnicodeScript> UNSHAPED = EnumSet.of(
            UnicodeScript.COMMON,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.HEBREW,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL);

    private final Fonts fonts;
    private final GlyphOutlines outlines = new GlyphOutlines();
    private final BoundedCache<String, ShapedText> cache = new BoundedCache<>(64);

    public TextShaper(Fonts fonts) {
        this.fonts = fonts;
    }

    /** For text that recurs from file to file, as a state's mark does. */
    public ShapedText shapeCached(String text) {
        return cache.get(text, this::shape);
    }

    public ShapedText shape(String text) {
        Set<String> missing = new LinkedHashSet<>();
        List<List<GlyphCluster>> paragraphs = LINE_BREAK
                .splitAsStream(Normalizer.normalize(text.strip(), Normalizer.Form.NFC))
                .map(line -> INVISIBLE.matcher(line.replace('\t', ' ')).replaceAll(""))
                .map(line -> clusters(line, missing))
                .toList();
        return new ShapedText(paragraphs, missing);
    }

    /** The glyph of a digit from 0 to 9. */
    public Glyph digit(int value) {
        return outlines.of(Integer.toString(value), fonts.findFor('0' + value).orElseThrow(), false)
                .get(0);
    }

    private List<GlyphCluster> clusters(String text, Set<String> missing) {
        String withDigits = text.replace(MarkTemplate.PAGE_DIGIT, '0');
        Bidi bidi = new Bidi(withDigits, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        BitSet wordStarts = wordStarts(withDigits);
        List<GlyphCluster> clusters = new ArrayList<>();
        Matcher emoji = EMOJI_SEQUENCE.matcher(text);
        int start = 0;
        while (start < text.length()) {
            int character = text.codePointAt(start);
            int end = start + Character.charCount(character);
            byte level = (byte) bidi.getLevelAt(start);
            List<Glyph> glyphs = withoutFont(character);
            if (emoji.region(start, text.length()).lookingAt()
                    && fonts.forEmoji().canDisplayUpTo(emoji.group()) < 0) {
                end = emoji.end();
                glyphs = outlines.of(emoji.group(), fonts.forEmoji(), false);
            } else if (glyphs == null) {
                Font font = fonts.findFor(character).orElse(null);
                if (font == null) {
                    missing.add(Character.toString(character));
                    glyphs = List.of(Glyph.box(Character.toString(character)));
                } else {
                    while (end < text.length()
                            && !wordStarts.get(end)
                            && shapesWith(character, text.codePointAt(end), font, bidi.getLevelAt(end) == level)) {
                        end += Character.charCount(text.codePointAt(end));
                    }
                    glyphs = outlines.of(text.substring(start, end), font, level % 2 == 1);
                }
            }
            if (!glyphs.isEmpty()) {
                clusters.add(new GlyphCluster(glyphs, level, wordStarts.get(start)));
            }
            start = end;
        }
        return clusters;
    }

    private @Nullable List<Glyph> withoutFont(int character) {
        if (character == MarkTemplate.PAGE_DIGIT) {
            return List.of(Glyph.blank(Character.toString(character), digit(0).advance()));
        }
        if (Character.isSpaceChar(character)) {
            return List.of(Glyph.SPACE);
        }
        return Character.getType(character) == Character.FORMAT ? List.of() : null;
    }

    private static boolean shapesWith(int first, int next, Font font, boolean sameLevel) {
        if (next < 0x300) {
            return false;
        }
        int type = Character.getType(next);
        boolean combines = type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
        UnicodeScript script = UnicodeScript.of(first);
        if (UNSHAPED.contains(script)) {
            return combines && font.canDisplay(next);
        }
        boolean joiner = next == 0x200C || next == 0x200D;
        boolean sameWord = UnicodeScript.of(next) == script || type == Character.MODIFIER_LETTER;
        return joiner || ((combines || (sameWord && sameLevel)) && font.canDisplay(next));
    }

    /** No line ends at a hyphen: it would cut a trace code or a date in two. */
    private static BitSet wordStarts(String text) {
        BitSet starts = new BitSet();
        BreakIterator breaks = BreakIterator.getLineInstance(WITH_THAI_WORDS);
        breaks.setText(text);
        for (int at = breaks.next(); at != BreakIterator.DONE; at = breaks.next()) {
            starts.set(at, text.charAt(at - 1) != '-');
        }
        return starts;
    }
}
