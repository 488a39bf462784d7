package dev.galley.watermark.internal.pdf;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.read.DictionaryEntries;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.scan.Geometry;
import dev.galley.watermark.internal.pdf.scan.Paint;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;

/** A comment, a stamp or a form field, which a viewer draws above the page (ISO 32000-1, 12.5). */
record Annotation(COSDictionary dictionary, Rectangle2D rectangle) {

    private static final int HIDDEN = 2;
    private static final int PRINT = 4;
    private static final int NO_VIEW = 32;

    /** Fields that are their own ancestors end the search for a type. */
    private static final int MAX_FIELD_DEPTH = 64;

    private static final Set<String> NOT_DRAWN = Set.of("Link", "Popup");
    private static final Set<String> SHAPES = Set.of("Square", "Circle", "Polygon");

    /** By the number of a colour's components. */
    private static final Map<Integer, String> FILL_OPERATORS = Map.of(1, "g", 3, "rg", 4, "k");

    static List<Annotation> shownOn(PdfPage page) {
        List<Annotation> shown = new ArrayList<>();
        for (COSDictionary one : DictionaryEntries.of(page.dictionary(), COSName.ANNOTS, COSDictionary.class)) {
            if (!NOT_DRAWN.contains(one.getNameAsString(COSName.SUBTYPE, ""))
                    && (one.getInt(COSName.F, 0) & HIDDEN) == 0) {
                Geometry.rectangle(one, COSName.RECT).ifPresent(area -> shown.add(new Annotation(one, area)));
            }
        }
        return shown;
    }

    /** The form that is drawn, unless the viewer makes one up. */
    Optional<COSStream> appearance() {
        COSDictionary appearances = dictionary.getCOSDictionary(COSName.AP);
        COSDictionary normal = appearances == null ? null : appearances.getCOSDictionary(COSName.N);
        COSName state = dictionary.getCOSName(COSName.AS);
        if (normal instanceof COSStream form) {
            return Optional.of(form);
        }
        return Optional.ofNullable(normal == null || state == null ? null : normal.getCOSStream(state));
    }

    /** Replaces {@link #appearance}. The dictionaries above it are copied, since other annotations may share them. */
    void setAppearance(Reference form) {
        COSDictionary appearances = copyOf(dictionary, COSName.AP);
        if (appearances.getDictionaryObject(COSName.N) instanceof COSStream) {
            appearances.setItem(COSName.N, form);
        } else {
            copyOf(appearances, COSName.N).setItem(dictionary.getCOSName(COSName.AS), form);
        }
    }

    /** Whether an appearance that a viewer makes up has a solid background. */
    boolean asksForBackground() {
        String type = dictionary.getNameAsString(COSName.SUBTYPE, "");
        COSDictionary fieldStyle = dictionary.getCOSDictionary(COSName.MK);
        COSArray color = fieldStyle != null
                ? fieldStyle.getCOSArray(COSName.BG)
                : dictionary.getCOSArray(SHAPES.contains(type) ? COSName.IC : COSName.C);
        return color != null
                && color.size() > 0
                && (fieldStyle != null || SHAPES.contains(type) || type.equals("FreeText"))
                && Paint.hides(dictionary.getFloat(COSName.CA, 1));
    }

    boolean isField() {
        return COSName.WIDGET.equals(dictionary.getCOSName(COSName.SUBTYPE));
    }

    /** Whether this is a field that readers type in or choose from. Its type is inherited (12.7.3.1). */
    boolean takesText() {
        COSDictionary field = dictionary;
        for (int depth = 0; field != null && depth < MAX_FIELD_DEPTH; depth++) {
            COSName type = field.getCOSName(COSName.FT);
            if (type != null) {
                return type.equals(COSName.TX) || type.equals(COSName.CH);
            }
            field = field.getCOSDictionary(COSName.PARENT);
        }
        return false;
    }

    /**
     * Takes away the background colour of a field that readers type in or choose from, and returns the operators that
     * paint it on the page. Only a field that is always shown and printed looks the same that way.
     */
    String moveBackgroundToPage() {
        boolean movable = takesText()
                && (dictionary.getInt(COSName.F, 0) & (PRINT | NO_VIEW)) == PRINT
                && !dictionary.containsKey(COSName.OC);
        if (!movable
                || !(dictionary.getDictionaryObject(COSName.MK) instanceof COSDictionary style)
                || !(style.getDictionaryObject(COSName.BG) instanceof COSArray color)
                || !FILL_OPERATORS.containsKey(color.size())) {
            return "";
        }
        COSDictionary ownStyle = copyOf(dictionary, COSName.MK);
        ownStyle.removeItem(COSName.BG);
        // Only buttons show captions, and an encrypted one cannot move to another object.
        ownStyle.getValues().removeIf(COSString.class::isInstance);
        float[] components = color.toFloatArray();
        return new ContentBuilder()
                .add("/Artifact BMC q ")
                .add(
                        requireNonNull(FILL_OPERATORS.get(color.size())),
                        IntStream.range(0, color.size())
                                .mapToDouble(i -> components[i])
                                .toArray())
                .rectangle(rectangle)
                .add("f Q EMC\n")
                .toString();
    }

    private static COSDictionary copyOf(COSDictionary holder, COSName key) {
        COSDictionary copy = new COSDictionary(holder.getCOSDictionary(key));
        copy.setDirect(true);
        holder.setItem(key, copy);
        return copy;
    }
}
