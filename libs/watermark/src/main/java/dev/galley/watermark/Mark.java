package dev.galley.watermark;

import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.input.MarkTemplate;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What to put on the pages, and how it looks. Immutable. Every method that takes a value throws
 * {@link IllegalArgumentException} for a bad one, with a message fit to show to whoever entered it.
 */
public final class Mark {

    private static final Pattern HEX_COLOR = Pattern.compile("#?(\\p{XDigit}{6})");

    private final String template;
    private Map<String, String> values = Map.of();
    private Position position = Position.DIAGONAL;
    private PageSelection pages = PageSelection.ALL;
    private OptionalDouble size = OptionalDouble.empty();
    private OptionalDouble opacity = OptionalDouble.empty();
    private OptionalInt color = OptionalInt.empty();
    private byte @Nullable [] image;
    private @Nullable String replacementTitle;

    private Mark(String template) {
        this.template = template;
    }

    /**
     * A mark of one or more lines. {@code {page}} and {@code {pages}} are filled in by the engine; {@code {title}},
     * {@code {author}}, {@code {status}}, {@code {date}} and {@code {publicationDate}} by {@link #withValues}.
     * A doubled brace is a literal one.
     */
    public static Mark text(String template) {
        require(!template.isBlank(), "the mark's text is blank");
        MarkTemplate.check(template);
        return new Mark(template);
    }

    /** A mark that is only a PNG or JPEG picture. */
    public static Mark image(byte[] image) {
        return new Mark("").withImage(image);
    }

    /** The placeholders' values. Each is shown as it is, braces and all. */
    public Mark withValues(Map<String, String> values) {
        values.keySet().forEach(MarkTemplate::checkSettable);
        return with(copy -> copy.values = Map.copyOf(values));
    }

    public Mark withPosition(Position position) {
        return with(copy -> copy.position = position);
    }

    public Mark withPages(PageSelection pages) {
        return with(copy -> copy.pages = pages);
    }

    /** The text's size in points, where the page has room for it. Without one, the size follows the page's. */
    public Mark withSize(double points) {
        require(points >= 1 && points <= 1000, "the size must be between 1 and 1000 points");
        return with(copy -> copy.size = OptionalDouble.of(points));
    }

    public Mark withOpacity(double opacity) {
        require(opacity >= 0.01 && opacity <= 1, "the opacity must be between 0.01 and 1");
        return with(copy -> copy.opacity = OptionalDouble.of(opacity));
    }

    /** The text's colour, written as {@code #rrggbb}. */
    public Mark withColor(String color) {
        Matcher hex = HEX_COLOR.matcher(color.strip());
        require(hex.matches(), "'" + color + "' is not a colour; write it like #b00020");
        return with(copy -> copy.color = OptionalInt.of(Integer.parseInt(hex.group(1), 16)));
    }

    /** A PNG or JPEG picture, such as a logo, to show above the text. */
    public Mark withImage(byte[] image) {
        byte[] imageCopy = image.clone();
        Logo.check(imageCopy);
        return with(copy -> copy.image = imageCopy);
    }

    /**
     * Removes the metadata that says who wrote a PDF, with what, and when, as from a recipient's copy, and gives it this
     * title. An image loses its metadata with any mark.
     */
    public Mark withMetadataReplaced(String title) {
        require(!title.isBlank(), "the title is blank");
        return with(copy -> copy.replacementTitle = title);
    }

    public String template() {
        return template;
    }

    public Map<String, String> values() {
        return values;
    }

    public Position position() {
        return position;
    }

    public PageSelection pages() {
        return pages;
    }

    public OptionalDouble size() {
        return size;
    }

    public OptionalDouble opacity() {
        return opacity;
    }

    /** The colour as {@code 0xRRGGBB}. */
    public OptionalInt color() {
        return color;
    }

    public Optional<byte[]> image() {
        return Optional.ofNullable(image).map(byte[]::clone);
    }

    /** The title that was given to {@link #withMetadataReplaced}. */
    public Optional<String> replacementTitle() {
        return Optional.ofNullable(replacementTitle);
    }

    private Mark with(Consumer<Mark> change) {
        Mark copy = new Mark(template);
        copy.values = values;
        copy.position = position;
        copy.pages = pages;
        copy.size = size;
        copy.opacity = opacity;
        copy.color = color;
        copy.image = image;
        copy.replacementTitle = replacementTitle;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
