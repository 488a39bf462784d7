package dev.galley.watermark.internal.layout;

import dev.galley.watermark.Limits;
import dev.galley.watermark.Mark;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.internal.Budget;
import dev.galley.watermark.internal.text.ShapedText;
import dev.galley.watermark.internal.text.Shaper;
import dev.galley.watermark.internal.text.Template;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mark made ready for the pages of one file. */
public final class Design {

    /** Placeholders' values may make the text this many times longer than the limit on its template. */
    private static final int EXPANSION = 8;

    private final Mark mark;
    private final Shaper shaper;
    private final int textLimit;
    private final Placer placer;
    private final @Nullable Logo logo;
    private final Map<String, Typesetter> typesetters = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    public Design(Mark mark, Shaper shaper, Limits limits) {
        this.textLimit = limits.textLength();
        if (length(mark.template()) > textLimit) {
            throw Budget.past("the mark's text is longer than the limit of " + textLimit + " characters");
        }
        this.mark = mark;
        this.shaper = shaper;
        this.placer = new Placer(mark.position(), mark.size());
        this.logo = mark.image().map(Logo::of).orElse(null);
    }

    /** Refuses a selection that would let the file through with no mark at all. */
    public void checkSelects(int pages) {
        if (IntStream.rangeClosed(1, pages).noneMatch(page -> selects(page, pages))) {
            throw new RefusedException(
                    Kind.INVALID_MARK, "the page selection " + mark.pages() + " matches none of " + pages + " pages");
        }
    }

    public boolean selects(int page, int pages) {
        return mark.pages().includes(page, pages);
    }

    /**
     * Places the mark for all pages of one size whose numbers have as many digits.
     *
     * @param onCopy whether to leave room for a {@link RecipientLine}
     */
    public Placement place(Sheet sheet, int pageDigits, int pages, boolean onCopy) {
        String text = Template.expand(mark.template(), mark.values(), pageDigits, pages);
        return placer.place(
                typesetters.computeIfAbsent(text, this::typesetter), sheet, onCopy ? RecipientLine.top(sheet) : 0);
    }

    private Typesetter typesetter(String text) {
        long limit = (long) EXPANSION * textLimit;
        if (length(text) > limit) {
            throw Budget.past("with its values, the mark's text is longer than the limit of " + limit + " characters");
        }
        ShapedText shaped = shaper.shapeRecurring(text);
        if (shaped.isBlank() && logo == null) {
            throw new RefusedException(Kind.INVALID_MARK, "the mark's text has nothing to show");
        }
        missing.addAll(shaped.missing());
        return new Typesetter(shaped, logo, placer.alignment());
    }

    public Ink ink() {
        Ink usual = placer.isAtEdge() ? Ink.STRONG : Ink.FAINT;
        return new Ink(mark.color().orElse(usual.rgb()), mark.opacity().orElse(usual.opacity()), usual.haloWidth());
    }

    public @Nullable Logo logo() {
        return logo;
    }

    /** The characters placed so far that no font has. */
    public Set<String> missing() {
        return missing;
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
