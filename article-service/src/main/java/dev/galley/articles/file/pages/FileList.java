package dev.galley.articles.file.pages;

import dev.galley.articles.article.domain.Checks;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.file.application.FileWithArticle;
import dev.galley.articles.file.domain.MarkPosition;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.http.FileView;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.web.pages.DisplayFormats;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An article's files, as one user sees them.
 *
 * @param maxSize the size of the largest file that may be added, in bytes
 */
public record FileList(
        String path, List<Item> files, Checks checks, boolean editable, boolean withOriginals, long maxSize) {

    /**
     * One file.
     *
     * @param thumbnail the address of the marked first page, which changes with the mark
     * @param notes what marking had to change, unless a check says it
     */
    public record Item(
            UUID id,
            String name,
            Long size,
            String status,
            @Nullable String thumbnail,
            List<String> notes) {

        static Item of(FileWithArticle attached, Checks checks) {
            Original original = attached.file().original();
            FileView.MarkingView marking = FileView.MarkingView.of(attached.marking());
            return new Item(
                    original.fileId(),
                    original.name().value(),
                    original.size(),
                    marking.status(),
                    attached.marking() instanceof Marking.Ready ready
                            ? "/files/" + original.fileId() + "/picture?mark="
                                    + Digest.ofFields(ready.keys()).hex().substring(0, 10)
                            : null,
                    marking.notes().stream()
                            .filter(note -> checks.items().stream()
                                    .noneMatch(check -> check.detail().contains(note)))
                            .map(DisplayFormats::asSentence)
                            .toList());
        }
    }

    public boolean waiting() {
        return files.stream().anyMatch(file -> file.status().equals("pending"));
    }

    public List<String> positions() {
        return Keywords.of(EnumSet.allOf(MarkPosition.class));
    }
}
