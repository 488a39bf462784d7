package dev.galley.watermark.internal.pdf.draw;

import java.util.ArrayList;
import java.util.List;

/** Content with a gap wherever a digit of the page number goes. */
public final class ContentPieces {

    private final List<ContentBuilder> pieces = new ArrayList<>(List.of(new ContentBuilder()));

    /** The piece after the last gap. */
    public ContentBuilder current() {
        return pieces.get(gaps());
    }

    void leaveGap() {
        pieces.add(new ContentBuilder());
    }

    public int gaps() {
        return pieces.size() - 1;
    }

    public List<String> pieces() {
        return pieces.stream().map(ContentBuilder::toString).toList();
    }
}
