package dev.galley.articles.article.domain;

import dev.galley.articles.common.domain.Digest;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** All that a review is about: the title, the content and the files. */
public record Manuscript(Title title, Markdown content, List<Enclosure> enclosures) {

    public Manuscript {
        enclosures = List.copyOf(enclosures);
    }

    public Manuscript rewritten(Title newTitle, Markdown newContent) {
        return new Manuscript(newTitle, newContent, enclosures);
    }

    public Manuscript with(Enclosure enclosure) {
        return new Manuscript(
                title,
                content,
                Stream.concat(enclosures.stream(), Stream.of(enclosure)).toList());
    }

    public Manuscript without(UUID fileId) {
        return new Manuscript(
                title,
                content,
                enclosures.stream()
                        .filter(file -> !file.fileId().equals(fileId))
                        .toList());
    }

    public Digest digest() {
        List<String> fields = new ArrayList<>(List.of(title.value(), content.value()));
        enclosures.forEach(
                file -> fields.addAll(List.of(file.name(), file.sha256().hex(), file.marking())));
        return Digest.ofFields(fields);
    }
}
