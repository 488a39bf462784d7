package dev.galley.watermark.internal.layout;

import dev.galley.watermark.Limits;
import dev.galley.watermark.Mark;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.input.MarkTemplate;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.text.ShapedText;
import dev.galley.watermark.internal.text.TextShaper;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out one mark on the pages of one file. */
public final class MarkLayout {

    /** Placeholders' values may make the text this many times longer than the limit on its template. */
    private static final int MAX_EXPANSION = 8;

    private final Mark mark;
    private final TextShaper shaper;
    private final int textLimit;
    private final PlacementCalculator calculator;
    private final @Nullable Logo logo;
    private final Map<String, TextFitter> fitters = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    public MarkLayout(Mark mark, TextShaper shaper, Limits limits) {
        this.textLimit = limits.textLength();
        if (length(mark.template()) > textLimit) {
            throw ResourceBudget.limitExceeded(
                    "the mark's text is longer than the limit of " + textLimit + " characters");
        }
        this.mark = mark;
        this.shaper = shaper;
        this.calculator = new PlacementCalculator(mark.position(), mark.size());
        this.logo = mark.image().map(Logo::of).orElse(null);
    }

    /** Refuses a selection that would let the file through with no mark at all. */
    public void requireSelectedPage(int pages) {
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
     * @param line the place of the recipient's line, if the page has one
     */
    public Placement place(Sheet sheet, int pageDigits, int pages, @Nullable LinePlace line) {
        String text = MarkTemplate.expand(mark.template(), this::placeholderValue, pageDigits, pages);
        // A long line may reach under a faint mark, but under a strong one neither could be read.
        int lengths = calculator.isAtEdge() ? 2 : 1;
        Rectangle2D area = line == null ? sheet.markArea() : line.leaveRoomIn(sheet.markArea(), lengths);
        return calculator.place(fitters.computeIfAbsent(text, this::newFitter), sheet.size(), area);
    }

    /**
     * Where the mark's searchable text goes, unless it lies on the mark itself. Over the page's own text it would catch
     * a selection, so a mark across the page has it once, small, in the bottom left corner. Its size goes in coarse
     * steps, so that pages of nearly one size share its place.
     */
    public Optional<Placement> placeSearchableText(MarkBlock block, PageSize pageSize) {
        if (calculator.isAtEdge()) {
            return Optional.empty();
        }
        Rectangle2D box = block.bounds(0.5);
        double fitting = Math.min(pageSize.margin() / 2 / box.getHeight(), pageSize.width() / box.getWidth());
        double size = Math.scalb(1.0, Math.getExponent(fitting));
        return Optional.of(new Placement(TileGrid.once(block), box.getMaxX() * size, box.getMaxY() * size, 0, size));
    }

    private String placeholderValue(String name) {
        String value = mark.values().get(name);
        if (value == null) {
            throw new RefusedException(Kind.INVALID_MARK, "the mark's text uses {" + name + "}, which has no value");
        }
        return value;
    }

    private TextFitter newFitter(String text) {
        long limit = (long) MAX_EXPANSION * textLimit;
        if (length(text) > limit) {
            throw ResourceBudget.limitExceeded(
                    "with its values, the mark's text is longer than the limit of " + limit + " characters");
        }
        ShapedText shaped = shaper.shapeCached(text);
        if (shaped.isBlank() && logo == null) {
            throw new RefusedException(Kind.INVALID_MARK, "the mark's text has nothing to show");
        }
        missing.addAll(shaped.missing());
        return new TextFitter(shaped, logo, calculator.alignment());
    }

    public MarkStyle style() {
        MarkStyle defaults = calculator.isAtEdge() ? MarkStyle.STRONG : MarkStyle.FAINT;
        return new MarkStyle(
                mark.color().orElse(defaults.rgb()), mark.opacity().orElse(defaults.opacity()), defaults.haloWidth());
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
