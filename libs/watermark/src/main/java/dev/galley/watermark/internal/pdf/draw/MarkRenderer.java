package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.layout.MarkBlock;
import dev.galley.watermark.internal.layout.TileGrid;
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
 * Renders a grid as PDF operators, split into pieces wherever a digit of the page number goes. Pages share the pieces
 * and put shared digits between them, so a numbered page costs a few references and no stream of its own.
 */
public final class MarkRenderer {

    /** Keeps the mark out of the document's logical structure (ISO 32000-1, 14.8.2.2). */
    private static final String ARTIFACT = "/Artifact<</Type/Pagination/Subtype/Watermark>>BDC\n";

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Names a resource for the content that is being drawn. */
    public interface ResourceNamer {
        String name(COSName category, Reference resource);
    }

    private final FontSet fonts;
    private final ResourceNamer resources;
    private final List<String> pieces = new ArrayList<>();
    private ContentBuilder piece = new ContentBuilder();
    private @Nullable Reference font;
    private boolean inString;

    private MarkRenderer(FontSet fonts, ResourceNamer resources) {
        this.fonts = fonts;
        this.resources = resources;
    }

    /** Returns the pieces. All digits are shown in the font that holds the glyph {@code zero}. */
    public static List<String> render(
            TileGrid grid, FontSet fonts, Glyph zero, @Nullable Reference logo, ResourceNamer resources) {
        MarkRenderer renderer = new MarkRenderer(fonts, resources);
        // Glyphs bring their own colours, but PDF/A counts the one in force as used.
        renderer.piece.add(ARTIFACT).add(fonts.fill(fonts.style().rgb(), resources));
        for (AffineTransform tile : grid.tiles()) {
            renderer.drawLogo(grid.block().logoBox(), logo, tile);
            renderer.drawText(grid.block(), zero, tile);
        }
        renderer.pieces.add(renderer.piece.add("EMC\n").toString());
        return renderer.pieces;
    }

    /** The operators for one digit, which go between two pieces. */
    public static String renderDigit(Glyph digit, FontSet fonts) {
        return "<" + HEX.toHexDigits((byte) fonts.slot(digit).code()) + ">Tj\n";
    }

    private void drawLogo(@Nullable Rectangle2D box, @Nullable Reference logo, AffineTransform tile) {
        if (box != null && logo != null) {
            AffineTransform toBox = new AffineTransform(tile);
            toBox.translate(box.getX(), box.getY());
            toBox.scale(box.getWidth(), box.getHeight());
            piece.add("q ").add("cm", toBox).add("/" + resources.name(COSName.XOBJECT, logo) + " Do Q\n");
        }
    }

    private void drawText(MarkBlock block, Glyph zero, AffineTransform tile) {
        piece.add("BT\n");
        for (MarkBlock.PositionedLine line : block.lines()) {
            AffineTransform toLine = new AffineTransform(tile);
            toLine.translate(line.x(), line.y());
            piece.add("Tm", toLine);
            for (Glyph glyph : line.line().glyphs()) {
                FontSet.Slot slot = fonts.slot(glyph.isPageDigit() ? zero : glyph);
                selectFont(slot.font());
                if (glyph.isPageDigit()) {
                    endString();
                    pieces.add(piece.toString());
                    piece = new ContentBuilder();
                } else {
                    piece.add(inString ? "" : "<").add(HEX.toHexDigits((byte) slot.code()));
                    inString = true;
                }
            }
            endString();
        }
        piece.add("ET\n");
    }

    private void selectFont(Reference wanted) {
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
