package dev.galley.articles.file.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.StoredExamples;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

public abstract class StaffCopiesContract {
    private final StaffCopies copies;
    private final Username reader;
    private final ArticleFile file = Examples.file(Examples.article(Status.REVIEW), MarkingOptions.DEFAULT);

    protected StaffCopiesContract(StaffCopies copies, StoredExamples stored) {
        this.copies = copies;
        this.reader = stored.username();
    }

    @Test
    void aReaderKeepsTheirFirstCodeForAFileInOneArticle() {
        StaffCopy first = add(file);
        StaffCopy second = add(file);
        StaffCopy moved = add(file.movedTo(ArticleId.random()));

        assertThat(run(copies.find(file.articleId(), file.id(), reader))).contains(first);
        assertThat(run(copies.of(file.id()))).containsExactlyInAnyOrder(first, moved);
        assertThat(run(copies.withCodes(List.of(first.code(), first.code(), second.code()))))
                .containsExactly(first);
    }

    @Test
    void aCopyComesBackAsLastStored() {
        StaffCopy made = add(file).withResult(Examples.ready("marks/1"), Examples.ready("marks/1.staff/a"), LATER);

        run(copies.updateAll(List.of(made)));

        assertThat(run(copies.of(file.id()))).containsExactly(made);
    }

    private StaffCopy add(ArticleFile of) {
        StaffCopy copy = StaffCopy.reserve(TraceCode.random(new Random()), reader, of, NOW);
        run(copies.addIfAbsent(copy));
        return copy;
    }
}
