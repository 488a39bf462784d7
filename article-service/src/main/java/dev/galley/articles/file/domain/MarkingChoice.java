package dev.galley.articles.file.domain;

import dev.galley.articles.article.domain.Enclosure;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.domain.Refusal;
import java.util.Optional;

/** What the uploader asked for: the operator's marks, the file's own text or position, or no mark at all. */
public record MarkingChoice(boolean wanted, Optional<MarkText> text, Optional<Position> position) {

    public static final MarkingChoice USUAL = new MarkingChoice(true, Optional.empty(), Optional.empty());

    private static final String OFF = "off";

    public MarkingChoice {
        if (!wanted && (text.isPresent() || position.isPresent())) {
            throw Refusal.invalid("watermark", "cannot be false together with watermarkText or position");
        }
    }

    public static boolean isOffFor(Enclosure file) {
        return file.marking().equals(OFF);
    }

    /** Part of a manuscript's digest, so this wording is a stored format. */
    public String describe() {
        if (!wanted) {
            return OFF;
        }
        return "on" + position.map(place -> " position=" + Keywords.of(place)).orElse("")
                + text.map(own -> " text=" + own.value()).orElse("");
    }
}
