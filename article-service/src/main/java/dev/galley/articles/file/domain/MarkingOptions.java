package dev.galley.articles.file.domain;

import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import java.util.Optional;

/** What the uploader asked for: the operator's marks, the file's own text or position, or no mark at all. */
public record MarkingOptions(boolean enabled, Optional<MarkText> text, Optional<MarkPosition> position) {

    public static final MarkingOptions DEFAULT = new MarkingOptions(true, Optional.empty(), Optional.empty());

    private static final String OFF = "off";

    public MarkingOptions {
        if (!enabled && (text.isPresent() || position.isPresent())) {
            throw Refusal.invalid("watermark", "cannot be false together with watermarkText or position");
        }
    }

    public static boolean isOffFor(Attachment file) {
        return file.marking().equals(OFF);
    }

    /** Part of a manuscript's digest, so this wording is a stored format. */
    public String describe() {
        if (!enabled) {
            return OFF;
        }
        return "on" + position.map(place -> " position=" + Keywords.of(place)).orElse("")
                + text.map(own -> " text=" + own.value()).orElse("");
    }
}
