package dev.galley.articles.file.domain;

/** Where a mark goes, as the page is displayed. */
public enum MarkPosition {
    DIAGONAL,
    CENTER,
    TILED,
    TOP,
    BOTTOM,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT
}
