package dev.galley.articles.file.pages;

import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.FileUseCaseTest;
import org.junit.jupiter.api.Test;

class FileListLoaderTest extends FileUseCaseTest {

    private final FileListLoader loader = galley.get(FileListLoader.class);
    private final ArticleId id = draft();

    @Test
    void theListOnItsOwnReadsTheArticleOnce() {
        upload(id);
        upload(id);
        int before = database.articles.reads();

        assertThat(await(loader.load(author, id)).files()).hasSize(2);

        assertThat(database.articles.reads() - before).isEqualTo(1);
    }
}
