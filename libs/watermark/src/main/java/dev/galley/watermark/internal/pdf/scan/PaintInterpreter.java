package dev.galley.watermark.internal.pdf.scan;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;

/** Follows the operators of one page or form, as far as they decide where it paints. */
final class PaintInterpreter {

    /** What {@code q} saves. The clip is the box around the clipping path. */
    record State(AffineTransform matrix, Rectangle2D clip, boolean opaque, double fontSize, double leading) {

        State transformed(AffineTransform by) {
            AffineTransform product = new AffineTransform(matrix);
            product.concatenate(by);
            return new State(product, clip, opaque, fontSize, leading);
        }

        State clipped(Rectangle2D area) {
            return new State(matrix, clip.createIntersection(area), opaque, fontSize, leading);
        }

        State withOpaque(boolean value) {
            return new State(matrix, clip, value, fontSize, leading);
        }

        State withText(double newFontSize, double newLeading) {
            return new State(matrix, clip, opaque, newFontSize, newLeading);
        }
    }

    private static final Rectangle2D UNIT_SQUARE = new Rectangle2D.Double(0, 0, 1, 1);

    private static final int MAX_SAVED_STATES = 1000;

    private final COSDictionary resources;
    private final Consumer<Paint> painted;
    private final BiConsumer<COSStream, State> forms;
    private final Deque<State> saved = new ArrayDeque<>();
    private final TextCursor text = new TextCursor();
    private PathBoxes path = new PathBoxes();
    private List<COSBase> operands = List.of();
    private boolean clipping;
    private State state;

    PaintInterpreter(
            State state, COSDictionary resources, Consumer<Paint> painted, BiConsumer<COSStream, State> forms) {
        this.state = state;
        this.resources = resources;
        this.painted = painted;
        this.forms = forms;
    }

    void run(String operator, List<COSBase> itsOperands) {
        operands = itsOperands;
        switch (operator) {
            case "q" -> save();
            case "Q" -> state = saved.isEmpty() ? state : saved.pop();
            case "cm" -> state = state.transformed(matrix());
            case "gs" -> resource(COSName.EXT_G_STATE).ifPresent(this::setTransparency);
            case "BT" -> text.moveTo(new AffineTransform());
            case "Tm" -> text.moveTo(matrix());
            case "Td" -> text.moveBy(number(0), number(1));
            case "TD" -> {
                state = state.withText(state.fontSize(), -number(1));
                text.moveBy(number(0), number(1));
            }
            case "T*" -> text.moveBy(0, -state.leading());
            case "TL" -> state = state.withText(state.fontSize(), number(0));
            case "Tf" -> state = state.withText(number(1), state.leading());
            case "Tj", "TJ" -> showText();
            case "'", "\"" -> {
                text.moveBy(0, -state.leading());
                showText();
            }
            case "m" -> path.moveTo(point(number(0), number(1)));
            case "l", "c", "v", "y" ->
                path.drawThrough(IntStream.range(0, operands.size() / 2)
                        .mapToObj(i -> point(number(2 * i), number(2 * i + 1)))
                        .toList());
            case "h" -> path.close();
            case "re" -> addRectangle(number(0), number(1), number(0) + number(2), number(1) + number(3));
            case "W", "W*" -> clipping = true;
            case "n" -> endPath(false, false);
            case "S", "s" -> endPath(false, true);
            case "f", "F", "f*" -> endPath(true, false);
            case "B", "B*", "b", "b*" -> endPath(true, true);
            case "sh" -> paint(Paint.Kind.FILL, state.clip());
            case "BI" -> paint(Paint.Kind.IMAGE, Geometry.bounds(state.matrix(), UNIT_SQUARE));
            case "Do" -> resource(COSName.XOBJECT).ifPresent(this::draw);
            default -> {}
        }
    }

    private void save() {
        if (saved.size() == MAX_SAVED_STATES) {
            saved.removeLast();
        }
        saved.push(state);
    }

    private void setTransparency(COSDictionary parameters) {
        COSName blending = parameters.getCOSName(COSName.BM);
        if (blending != null && !blending.equals(COSName.NORMAL) && !blending.equals(COSName.COMPATIBLE)) {
            state = state.withOpaque(false);
        } else if (parameters.containsKey(COSName.CA_NS)) {
            state = state.withOpaque(Paint.hides(parameters.getFloat(COSName.CA_NS, 1)));
        }
    }

    /** Slanting text is another watermark, whose box would be most of the page. */
    private void showText() {
        if (operands.isEmpty()) {
            return;
        }
        Rectangle2D box = text.show(operands.get(operands.size() - 1), state.fontSize());
        AffineTransform toPage = state.transformed(text.matrix()).matrix();
        double run = Math.abs(toPage.getScaleX());
        double rise = Math.abs(toPage.getShearY());
        if (!box.isEmpty() && Math.min(run, rise) < 0.1 * Math.max(run, rise)) {
            paint(Paint.Kind.TEXT, Geometry.bounds(toPage, box));
        }
    }

    private void addRectangle(double left, double bottom, double right, double top) {
        path.moveTo(point(left, bottom));
        Stream.of(point(right, bottom), point(right, top), point(left, top))
                .forEach(corner -> path.drawThrough(List.of(corner)));
        path.close();
    }

    private void endPath(boolean fill, boolean stroke) {
        if (fill) {
            path.subpaths().forEach(area -> paint(Paint.Kind.FILL, area));
        }
        if (stroke) {
            path.segments().forEach(area -> paint(Paint.Kind.LINE, area));
        }
        if (clipping) {
            state = path.subpaths().stream()
                    .reduce(Rectangle2D::createUnion)
                    .map(state::clipped)
                    .orElse(state);
        }
        clipping = false;
        path = new PathBoxes();
    }

    private void draw(COSDictionary object) {
        if (COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))) {
            paint(Paint.Kind.IMAGE, Geometry.bounds(state.matrix(), UNIT_SQUARE));
        } else if (object instanceof COSStream form) {
            forms.accept(form, state);
        }
    }

    private void paint(Paint.Kind kind, Rectangle2D area) {
        Rectangle2D shown = area.createIntersection(state.clip());
        if (shown.getWidth() >= 0 && shown.getHeight() >= 0) {
            painted.accept(new Paint(kind, shown, state.opaque()));
        }
    }

    private Optional<COSDictionary> resource(COSName category) {
        COSDictionary named = resources.getCOSDictionary(category);
        return named != null && !operands.isEmpty() && operands.get(0) instanceof COSName name
                ? Optional.ofNullable(named.getCOSDictionary(name))
                : Optional.empty();
    }

    private Point2D point(double x, double y) {
        return state.matrix().transform(new Point2D.Double(x, y), null);
    }

    private AffineTransform matrix() {
        return new AffineTransform(number(0), number(1), number(2), number(3), number(4), number(5));
    }

    private double number(int index) {
        return index < operands.size() && operands.get(index) instanceof COSNumber number ? number.floatValue() : 0;
    }
}
