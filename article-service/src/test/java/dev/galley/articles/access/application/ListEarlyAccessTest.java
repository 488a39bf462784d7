package dev.galley.articles.access.application;

import static dev.galley.articles.access.domain.EarlyAccess.Kind.USER;
import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.UNPUBLISH;
import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.access.domain.EarlyAccess;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.EndEmbargoes;
import dev.galley.articles.article.application.RecordReads;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.file.application.Download;
import dev.galley.articles.file.application.DownloadFile;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.handover.application.HandOver;
import dev.galley.articles.importexport.application.ExportArticles;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.revision.application.CompareRevisions;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ListEarlyAccessTest extends RecipientUseCaseTest {

    @Test
    void thoseWhoWorkedOnItAreListedAndOthersAreNot() {
        assertThat(access())
                .extracting(EarlyAccess::kind, EarlyAccess::name, EarlyAccess::firstRead)
                .containsExactly(
                        tuple(USER, "author", Optional.of(NOW)),
                        tuple(USER, "editor", Optional.of(NOW)),
                        tuple(USER, "reviewer", Optional.of(NOW)));
    }

    @Test
    void aDiffAndAnExportPutTheirReadersOnRecordWithTheirFirstTime() {
        Caller differ = user("differ", REVIEWER);
        Caller exporter = user("exporter", REVIEWER);
        Runnable diff = () -> await(galley.get(CompareRevisions.class)
                .compare(differ, article(release), Optional.empty(), Optional.empty()));

        clock.moveTo(LATER);
        diff.run();
        clock.advance(Duration.ofMinutes(1));
        diff.run();
        await(galley.get(ExportArticles.class).matching(ArticleFilter.allSeenBy(exporter)));

        assertThat(access())
                .extracting(EarlyAccess::name, EarlyAccess::firstRead)
                .endsWith(tuple("differ", Optional.of(LATER)), tuple("exporter", Optional.of(LATER.plusSeconds(60))));
    }

    @Test
    void aUsersDownloadsAreCountedWithThoseThatCannotBeTraced() {
        DownloadFile files = galley.get(DownloadFile.class);
        record(files.marked(editor, file.id()));
        record(files.marked(editor, file.id()));
        record(files.original(editor, file.id()));

        assertThat(access())
                .extracting(EarlyAccess::name, EarlyAccess::downloads, EarlyAccess::untraceableDownloads)
                .contains(tuple("editor", 3L, 1L));
    }

    @Test
    void recipientsWhoHadALinkAreListedAlsoIfRevokedOrIdleButNotThoseWhoNeverHadOne() {
        Recipient ada = invitedRecipient("ada");
        invitedRecipient("bo");
        revoke(addRecipient("cy"));
        record(download(ada));
        revoke(ada);

        assertThat(recipients())
                .extracting(EarlyAccess::name, EarlyAccess::firstRead, EarlyAccess::downloads)
                .containsExactly(tuple("ada Example", Optional.of(NOW), 1L), tuple("bo Example", Optional.empty(), 0L));
    }

    @Test
    void nothingCountsWhileTheArticleIsPublic() {
        Recipient ada = invitedRecipient("ada");
        List<EarlyAccess> before = access();
        clock.moveTo(EMBARGO);
        await(galley.get(EndEmbargoes.class).publishDue());
        Caller late = user("late", EDITOR);

        record(download(ada));
        invitedRecipient("bo");
        record(galley.get(DownloadFile.class).marked(late, file.id()));
        await(galley.get(RecordReads.class).record(late, article(release)));
        clock.advance(Duration.ofMinutes(1));
        await(perform(late, UNPUBLISH, release));

        assertThat(access()).isEqualTo(before);
    }

    @Test
    void aRecipientWhoIsAddedAgainAfterAWithdrawalIsOnePerson() {
        record(download(invitedRecipient("ada")));
        await(perform(editor, WITHDRAW, release));
        clock.moveTo(LATER);
        advanceTo(SCHEDULED, release);
        record(download(invitedRecipient("ada")));

        assertThat(recipients())
                .extracting(EarlyAccess::firstRead, EarlyAccess::downloads)
                .containsExactly(tuple(Optional.of(NOW), 2L));
    }

    @Test
    void aSuccessorIsListedAndNotTheAdminWhoHandedOver() {
        await(galley.get(HandOver.class).handOver(admin, author.username(), otherAuthor.username()));

        assertThat(access())
                .map(EarlyAccess::name)
                .contains("author", "other-author")
                .doesNotContain("admin");
    }

    @Test
    void theListOutlivesADeletedDraft() {
        invitedRecipient("ada");
        await(perform(editor, WITHDRAW, release));
        await(delete(editor, release));

        assertThat(access()).hasSize(4);
    }

    private void record(Uni<Download> download) {
        await(await(download).recorder().recordDownload(true));
    }

    private List<EarlyAccess> access() {
        return await(galley.get(ListEarlyAccess.class).of(editor, release));
    }

    private List<EarlyAccess> recipients() {
        return access().stream().filter(access -> access.kind() != USER).toList();
    }
}
