package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.layout.MarkBlock;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.util.HexFormat;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Writes a block's lines as PDF text, which can be searched and copied. */
public final class TextRenderer {

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final FontSet fonts;
    private final ResourceNamer resources;
    private final ContentPieces content;
    private @Nullable Reference font;
    private boolean inString;

    private TextRenderer(FontSet fonts, ResourceNamer resources, ContentPieces content) {
        this.content = content;
        this.fonts = fonts;
        this.resources = resources;
    }

    /**
     * Leaves a gap for each {@linkplain #renderDigit digit} of the page number. All digits are shown in
     * the font that holds the glyph {@code zero}.
     */
    public static void render(
            MarkBlock block, FontSet fonts, Glyph zero, ResourceNamer resources, ContentPieces content) {
        new TextRenderer(fonts, resources, content).render(block, zero);
    }

    public static String renderDigit(Glyph digit, FontSet fonts) {
        return "<" + HEX.toHexDigits((byte) fonts.slot(digit).code()) + ">Tj\n";
    }

    private void render(MarkBlock block, Glyph zero) {
        content.current().add("BT\n");
        for (MarkBlock.PositionedLine line : block.lines()) {
            content.current().add("Tm", 1, 0, 0, 1, line.x(), line.y());
            for (Glyph glyph : line.line().glyphs()) {
                FontSet.Slot slot = fonts.slot(glyph.isPageDigit() ? zero : glyph);
                selectFont(slot.font());
                if (glyph.isPageDigit()) {
                    endString();
                    content.leaveGap();
                } else {
                    content.current().add(inString ? "" : "<").add(HEX.toHexDigits((byte) slot.code()));
                    inString = true;
                }
            }
            endString();
        }
        content.current().add("ET\n");
    }

    private void selectFont(Reference wanted) {
        if (!wanted.equals(font)) {
            endString();
            content.current().add("/" + resources.name(COSName.FONT, wanted) + " 1 Tf\n");
            font = wanted;
        }
    }

    private void endString() {
        if (inString) {
            content.current().add(">Tj\n");
            inString = false;
        }
    }
}
