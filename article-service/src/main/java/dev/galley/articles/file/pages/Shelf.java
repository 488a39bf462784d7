package dev.galley.articles.file.pages;

import dev.galley.articles.common.domain.Digest;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.pages.Words;
import dev.galley.articles.file.application.AttachedFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.Position;
import dev.galley.articles.file.http.FileView;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An article's files, as one user sees them.
 *
 * @param largest the size of the largest file that may be added, in bytes
 */
public record Shelf(String path, List<Item> files, boolean editable, boolean withOriginals, long largest) {

    /**
     * One file.
     *
     * @param picture the address of the marked first page, which changes with the mark
     * @param remarks why marking failed, or what it had to change
     */
    public record Item(
            UUID id,
            String name,
            Long size,
            String status,
            @Nullable String picture,
            List<String> remarks) {

        static Item of(AttachedFile attached) {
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
                    Stream.concat(Stream.ofNullable(marking.reason()), marking.notes().stream())
                            .map(Words::sentence)
                            .toList());
        }
    }

    public boolean waiting() {
        return files.stream().anyMatch(file -> file.status().equals("pending"));
    }

    public List<String> positions() {
        return Keywords.of(EnumSet.allOf(Position.class));
    }
}
