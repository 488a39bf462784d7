package dev.galley.articles.article.persistence;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.persistence.JsonColumn;
import java.util.List;
import java.util.UUID;

/** An {@link Attachment} in a JSON column. */
public record AttachmentJson(UUID fileId, String name, String sha256, String marking) {

    private static final JsonColumn<List<AttachmentJson>> COLUMN = new JsonColumn<>(new TypeReference<>() {});

    public static String write(Manuscript manuscript) {
        return COLUMN.write(manuscript.attachments().stream()
                .map(file -> new AttachmentJson(
                        file.fileId(), file.name(), file.sha256().hex(), file.marking()))
                .toList());
    }

    public static List<Attachment> read(String column) {
        return COLUMN.read(column).stream()
                .map(file -> new Attachment(file.fileId, file.name, new Digest(file.sha256), file.marking))
                .toList();
    }
}
