package dev.galley.articles.article.persistence;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.article.domain.Enclosure;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.common.domain.Digest;
import dev.galley.articles.common.persistence.JsonColumn;
import java.util.List;
import java.util.UUID;

/** An {@link Enclosure} in a JSON column. */
public record StoredEnclosure(UUID fileId, String name, String sha256, String marking) {

    private static final JsonColumn<List<StoredEnclosure>> COLUMN = new JsonColumn<>(new TypeReference<>() {});

    public static String write(Manuscript manuscript) {
        return COLUMN.write(manuscript.enclosures().stream()
                .map(file -> new StoredEnclosure(
                        file.fileId(), file.name(), file.sha256().hex(), file.marking()))
                .toList());
    }

    public static List<Enclosure> read(String column) {
        return COLUMN.read(column).stream()
                .map(file -> new Enclosure(file.fileId, file.name, new Digest(file.sha256), file.marking))
                .toList();
    }
}
