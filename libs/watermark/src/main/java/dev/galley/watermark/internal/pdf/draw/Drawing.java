package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.layout.Arrangement;
import dev.galley.watermark.internal.layout.Block;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/**
 * An arrangement in operators, cut wherever a digit of the page number goes. Pages share the pieces and put shared
 * digits between them, which costs a numbered page a few references and no stream of its own.
 */
public final class Drawing {

    /** Keeps the mark out of the document's logical structure (ISO 32000-1, 14.8.2.2). */
    private static final String ARTIFACT = "/Artifact<</Type/Pagination/Subtype/Watermark>>BDC\n";

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Names a resource for the content that is being drawn. */
    public interface Resources {
        String name(COSName category, Reference resource);
    }

    private final FontSet fonts;
    private final Resources resources;
    private final List<String> pieces = new ArrayList<>();
    private Operators piece = new Operators();
    private @Nullable Reference font;
    private boolean inString;

    private Drawing(FontSet fonts, Resources resources) {
        this.fonts = fonts;
        this.resources = resources;
    }

    /** The zero is the glyph whose font all digits are shown in. */
    public static List<String> of(
            Arrangement arrangement, FontSet fonts, Glyph zero, @Nullable Reference logo, Resources resources) {
        Drawing drawing = new Drawing(fonts, resources);
        // Glyphs bring their own colours, but PDF/A counts the one in force as used.
        drawing.piece.add(ARTIFACT).add(fonts.fill(fonts.ink().rgb(), resources));
        for (AffineTransform tile : arrangement.tiles()) {
            drawing.logo(arrangement.block().logoBox(), logo, tile);
            drawing.text(arrangement.block(), zero, tile);
        }
        drawing.pieces.add(drawing.piece.add("EMC\n").toString());
        return drawing.pieces;
    }

    /** What goes between two pieces. */
    public static String digit(Glyph digit, FontSet fonts) {
        return "<" + HEX.toHexDigits((byte) fonts.slot(digit).code()) + ">Tj\n";
    }

    private void logo(@Nullable Rectangle2D box, @Nullable Reference logo, AffineTransform tile) {
        if (box != null && logo != null) {
            AffineTransform toBox = new AffineTransform(tile);
            toBox.translate(box.getX(), box.getY());
            toBox.scale(box.getWidth(), box.getHeight());
            piece.add("q ").add("cm", toBox).add("/" + resources.name(COSName.XOBJECT, logo) + " Do Q\n");
        }
    }

    private void text(Block block, Glyph zero, AffineTransform tile) {
        piece.add("BT\n");
        for (Block.SetLine line : block.lines()) {
            AffineTransform toLine = new AffineTransform(tile);
            toLine.translate(line.x(), line.y());
            piece.add("Tm", toLine);
            for (Glyph glyph : line.line().glyphs()) {
                FontSet.Slot slot = fonts.slot(glyph.isPageDigit() ? zero : glyph);
                select(slot.font());
                if (glyph.isPageDigit()) {
                    endString();
                    pieces.add(piece.toString());
                    piece = new Operators();
                } else {
                    piece.add(inString ? "" : "<").add(HEX.toHexDigits((byte) slot.code()));
                    inString = true;
                }
            }
            endString();
        }
        piece.add("ET\n");
    }

    private void select(Reference wanted) {
        if (!wanted.equals(font)) {
            endString();
            piece.add("/" + resources.name(COSName.FONT, wanted) + " 1 Tf\n");
            font = wanted;
        }
    }

    private void endString() {
        if (inString) {
            piece.add(">Tj\n");
            inString = false;
        }
    }
}
