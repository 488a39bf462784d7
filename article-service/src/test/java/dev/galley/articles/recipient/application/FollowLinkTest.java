package dev.galley.articles.recipient.application;

import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.galley.articles.file.application.Download;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientDownload;
import dev.galley.events.LinkTokens;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class FollowLinkTest extends RecipientUseCaseTest {

    private final FollowLink links = galley.get(FollowLink.class);
    private final Recipient ada = invitedRecipient("ada");

    @Test
    void aLinkShowsItsHoldersOwnCopyAndOpeningItIsNoDownload() {
        invitedRecipient("bo");

        assertThat(await(links.open(linkOf(ada))).items())
                .containsExactly(
                        new FollowLink.Item(file.attachment(), copyOf(ada).marking()));
        assertThat(downloadTimes()).isEmpty();
    }

    @Test
    void aDownloadIsRecordedForTheRecipientAndInTheHistory() {
        fetch(true);

        assertThat(downloadTimes()).containsExactly(NOW);
        assertThat(lastEntryOf(release).details())
                .contains(
                        entry("copy", "recipient"),
                        entry("recipientId", ada.id().toString()));
    }

    @Test
    void laterRangesBelongToADownloadForAnHour() {
        fetch(false);
        clock.moveTo(NOW.plusSeconds(3599));
        fetch(false);
        clock.moveTo(NOW.plusSeconds(3600));
        fetch(false);
        clock.moveTo(NOW.plusSeconds(3601));
        fetch(true);

        assertThat(downloadTimes()).containsExactly(NOW, NOW.plusSeconds(3600), NOW.plusSeconds(3601));
    }

    @Test
    void aLinkWorksUntilTheMomentItExpires() {
        clock.moveTo(ada.expiry().time().minusMillis(1));
        assertThat(await(download(ada)).bytes()).isEqualTo(copyOf(ada).marking().bytes());

        clock.moveTo(ada.expiry().time());
        assertRefused(LINK_ENDED, () -> links.open(linkOf(ada))).hasMessage("This link has expired");
    }

    @Test
    void noDownloadBeginsAfterARevocation() {
        Download allowed = await(download(ada));

        revoke(ada);

        assertRefused(LINK_ENDED, () -> allowed.recorder().recordDownload(true));
        assertThat(downloadTimes()).isEmpty();
    }

    @Test
    void aLinkOpensNoFileOfAnotherArticle() {
        ArticleFile other = upload(draft());

        assertRefused(NOT_FOUND, () -> links.download(linkOf(ada), other.id()));
    }

    @Test
    void aTokenThatIsCutShortUnknownOrForAPasswordOpensNothing() {
        LinkTokens tokens = galley.get(LinkTokens.class);

        assertThat(List.of(
                        linkOf(ada).substring(1),
                        tokens.tokenOf(UUID.randomUUID()),
                        tokens.forPasswords().tokenOf(ada.id())))
                .allSatisfy(token -> assertRefused(NOT_FOUND, () -> links.open(token)));
    }

    private void fetch(boolean fromStart) {
        await(download(ada).chain(download -> download.recorder().recordDownload(fromStart)));
    }

    private List<Instant> downloadTimes() {
        return await(database.downloads.of(List.of(ada.id()), 10)).stream()
                .map(RecipientDownload::time)
                .toList();
    }
}
