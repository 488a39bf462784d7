package dev.galley.watermark.internal.layout;

import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.text.ShapedText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits one text into boxes, by wrapping and shrinking it. Boxes that call for the same line breaks share a block. */
final class TextFitter {

    /** Narrower lines would make a column of the text; short texts shrink instead. */
    private static final double MIN_LINE_WIDTH = 22;

    private static final double NARROWING = 0.8;

    /** Another line break is made only if the text can grow by this factor. */
    private static final double MIN_GAIN_PER_BREAK = 1.15;

    /** A block and the size of its em, in points. */
    record Fit(MarkBlock block, double size) {}

    private final ShapedText text;
    private final @Nullable Logo logo;
    private final double alignment;
    private final List<MarkBlock> blocksByStep = new ArrayList<>();

    TextFitter(ShapedText text, @Nullable Logo logo, double alignment) {
        this.text = text;
        this.logo = logo;
        this.alignment = alignment;
        blocksByStep.add(new MarkBlock(text.isBlank() ? List.of() : text.wrap(Double.MAX_VALUE), logo, alignment));
    }

    Fit fit(double width, double height, double angle, double wantedSize) {
        Fit best = null;
        for (int step = 0; ; step++) {
            MarkBlock block = block(step);
            double size = Math.min(wantedSize, Math.min(width / block.width(angle), height / block.height(angle)));
            if (best == null || size > best.size() * MIN_GAIN_PER_BREAK) {
                best = new Fit(block, size);
            }
            if (best.size() * MIN_GAIN_PER_BREAK >= wantedSize || lineWidth(step + 1) < MIN_LINE_WIDTH * NARROWING) {
                return best;
            }
        }
    }

    private MarkBlock block(int step) {
        if (step == blocksByStep.size()) {
            blocksByStep.add(new MarkBlock(text.wrap(lineWidth(step)), logo, alignment));
        }
        return blocksByStep.get(step);
    }

    /** The first step makes two lines of about equal length out of one. */
    private double lineWidth(int step) {
        return blocksByStep.get(0).width(0) * 0.6 * Math.pow(NARROWING, step - 1);
    }
}
