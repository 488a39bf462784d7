package dev.galley.watermark;

import java.util.Arrays;
import java.util.Locale;

/** Where a mark goes, always as the page is displayed. */
public enum Position {
    DIAGONAL,
    CENTER,
    TILED,
    TOP,
    BOTTOM,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT;

    /** Reads a name such as {@code top-right}, in any letter case. */
    public static Position parse(String name) {
        return Arrays.stream(values())
                .filter(position -> position.toString().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown position '" + name + "'; the positions are " + Arrays.toString(values())));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
