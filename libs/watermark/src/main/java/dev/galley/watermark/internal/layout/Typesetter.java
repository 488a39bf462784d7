package dev.galley.watermark.internal.layout;

import dev.galley.watermark.internal.text.ShapedText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits one text into boxes, by wrapping and shrinking it. Boxes that call for the same line breaks share a block. */
final class Typesetter {

    /** Narrower lines would make a column of the text; short texts shrink instead. */
    private static final double NARROWEST_LINE = 22;

    private static final double NARROWING = 0.8;

    /** Another line break has to buy this much size. */
    private static final double WORTH_A_BREAK = 1.15;

    /** A block and the size of its em, in points. */
    record Fit(Block block, double size) {}

    private final ShapedText text;
    private final @Nullable Logo logo;
    private final double alignment;
    private final List<Block> everNarrower = new ArrayList<>();

    Typesetter(ShapedText text, @Nullable Logo logo, double alignment) {
        this.text = text;
        this.logo = logo;
        this.alignment = alignment;
        everNarrower.add(new Block(text.isBlank() ? List.of() : text.wrap(Double.MAX_VALUE), logo, alignment));
    }

    Fit fit(double width, double height, double angle, double wantedSize) {
        Fit best = null;
        for (int step = 0; ; step++) {
            Block block = block(step);
            double size = Math.min(wantedSize, Math.min(width / block.width(angle), height / block.height(angle)));
            if (best == null || size > best.size() * WORTH_A_BREAK) {
                best = new Fit(block, size);
            }
            if (best.size() * WORTH_A_BREAK >= wantedSize || lineWidth(step + 1) < NARROWEST_LINE * NARROWING) {
                return best;
            }
        }
    }

    private Block block(int step) {
        if (step == everNarrower.size()) {
            everNarrower.add(new Block(text.wrap(lineWidth(step)), logo, alignment));
        }
        return everNarrower.get(step);
    }

    /** The first step makes two lines of about equal length out of one. */
    private double lineWidth(int step) {
        return everNarrower.get(0).width(0) * 0.6 * Math.pow(NARROWING, step - 1);
    }
}
