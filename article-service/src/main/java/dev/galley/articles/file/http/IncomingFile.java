package dev.galley.articles.file.http;

import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.file.domain.MarkPosition;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.upload.http.Upload;
import java.util.Set;
import java.util.UUID;

/** An upload, as a file for an article and the way that it is to be marked. */
public record IncomingFile(Original original, MarkingOptions options) {

    public static final Set<String> FIELDS = Set.of("watermarkText", "position", "watermark");

    private enum BooleanField {
        TRUE,
        FALSE
    }

    public static IncomingFile of(Upload upload, Limits limits) {
        MarkingOptions choice = new MarkingOptions(
                upload.field("watermark")
                        .map(text -> Keywords.parse(BooleanField.class, "watermark", text) == BooleanField.TRUE)
                        .orElse(true),
                upload.field("watermarkText").map(text -> MarkText.parse(text, limits.markText())),
                upload.field("position").map(text -> Keywords.parse(MarkPosition.class, "position", text)));
        return new IncomingFile(
                new Original(
                        UUID.randomUUID(),
                        FileName.parse(upload.filename()),
                        upload.mediaType(),
                        upload.size(),
                        upload.sha256()),
                choice);
    }
}
