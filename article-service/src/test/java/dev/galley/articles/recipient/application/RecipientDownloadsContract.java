package dev.galley.articles.recipient.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.recipient.domain.DownloadTotal;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientDownload;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class RecipientDownloadsContract {

    private final RecipientDownloads downloads;
    private final Recipient ada = Examples.recipient(ArticleId.random(), "Ada");
    private final Recipient bo = Examples.recipient(ArticleId.random(), "Bo");
    private final UUID file = UUID.randomUUID();

    protected RecipientDownloadsContract(RecipientDownloads downloads, Recipients recipients) {
        this.downloads = downloads;
        run(recipients.addAll(List.of(ada, bo)));
    }

    @Test
    void theLatestDownloadsOfEachRecipientComeOldestFirst() {
        RecipientDownload bosOnly = add(bo, NOW);
        add(ada, NOW.plusSeconds(1));
        RecipientDownload adasThird = add(ada, NOW.plusSeconds(3));
        RecipientDownload adasSecond = add(ada, NOW.plusSeconds(2));

        assertThat(run(downloads.of(List.of(ada.id(), bo.id()), 2))).containsExactly(bosOnly, adasSecond, adasThird);
    }

    @Test
    void twoDownloadsAtOneMomentAreTwo() {
        add(ada, NOW);
        add(ada, NOW);

        assertThat(run(downloads.of(List.of(ada.id()), 5))).hasSize(2);
    }

    @Test
    void aRecentDownloadIsOneOfThatFileByThatRecipientAfterThatTime() {
        add(ada, LATER);

        assertThat(run(downloads.anySince(ada.id(), file, NOW))).isTrue();
        assertThat(run(downloads.anySince(ada.id(), file, LATER))).isFalse();
        assertThat(run(downloads.anySince(ada.id(), UUID.randomUUID(), NOW))).isFalse();
        assertThat(run(downloads.anySince(bo.id(), file, NOW))).isFalse();
    }

    @Test
    void totalsCountOnlyWhatCameBeforeTheTime() {
        add(ada, NOW.plusMillis(1_500));
        add(ada, NOW.plusMillis(1));
        add(ada, LATER);
        add(bo, LATER);

        assertThat(run(downloads.totals(List.of(ada.id(), bo.id()), LATER)))
                .isEqualTo(Map.of(ada.id(), new DownloadTotal(2, NOW.plusMillis(1))));
    }

    private RecipientDownload add(Recipient recipient, Instant time) {
        RecipientDownload download = new RecipientDownload(recipient.id(), file, new FileName("tables.pdf"), time);
        run(downloads.add(download));
        return download;
    }
}
