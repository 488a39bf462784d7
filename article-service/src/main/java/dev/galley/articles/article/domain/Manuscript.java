package dev.galley.articles.article.domain;

import dev.galley.articles.crypto.domain.Digest;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** All that a review is about: the title, the content and the files. */
public record Manuscript(Title title, Markdown content, List<Attachment> attachments) {

    public Manuscript {
        attachments = List.copyOf(attachments);
    }

    public Manuscript withText(Title newTitle, Markdown newContent) {
        return new Manuscript(newTitle, newContent, attachments);
    }

    public Manuscript with(Attachment attachment) {
        return new Manuscript(
                title,
                content,
                Stream.concat(attachments.stream(), Stream.of(attachment)).toList());
    }

    public Manuscript without(UUID fileId) {
        return new Manuscript(
                title,
                content,
                attachments.stream()
                        .filter(file -> !file.fileId().equals(fileId))
                        .toList());
    }

    public Digest digest() {
        List<String> fields = new ArrayList<>(List.of(title.value(), content.value()));
        attachments.forEach(
                file -> fields.addAll(List.of(file.name(), file.sha256().hex(), file.marking())));
        return Digest.ofFields(fields);
    }
}
