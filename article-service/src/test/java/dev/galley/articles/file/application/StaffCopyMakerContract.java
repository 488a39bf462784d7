package dev.galley.articles.file.application;

import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.fixture.Examples;
import dev.galley.events.MarkSpec;
import dev.galley.events.ObjectPart;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class StaffCopyMakerContract {
    private final StaffCopyMaker maker;
    private final Account reader = Examples.account("reader", REVIEWER);

    protected StaffCopyMakerContract(StaffCopyMaker maker) {
        this.maker = maker;
    }

    /** Stores a PDF as an original, and returns its file's id. */
    protected abstract UUID storeOriginal();

    @Test
    void aCopyLiesBesideTheSharedOneAndOnlyTheSameCodeGivesTheSameObjects() {
        UUID file = storeOriginal();
        TraceCode code = TraceCode.random(new Random());

        Marking copy = make(file, code);

        assertThat(copy.bytes().mediaType()).isEqualTo("application/pdf");
        assertThat(copy.bytes().liesUnder(Original.marksFolder(file) + "1.staff/"))
                .isTrue();
        assertThat(make(file, code)).isEqualTo(copy);
        assertThat(make(file, TraceCode.random(new Random())).keys()).isNotEqualTo(copy.keys());
    }

    @Test
    void aCopyThatCannotBeMadeFailsWithItsCode() {
        assertThat(make(UUID.randomUUID(), TraceCode.random(new Random())))
                .isInstanceOfSatisfying(
                        Marking.Failed.class,
                        failed -> assertThat(failed.code()).contains("original-missing"));
    }

    private Marking make(UUID file, TraceCode code) {
        return await(maker.make(new StaffCopyMaker.Order(
                Examples.ready(Original.marksFolder(file) + "1"),
                new ObjectPart("originals/" + file, 1),
                new MarkSpec("review", "Figures", "writer", NOW, null, null, null),
                reader,
                new StaffCopy(code, reader.username(), ArticleId.random(), file, "", new Marking.Pending(), NOW))));
    }
}
