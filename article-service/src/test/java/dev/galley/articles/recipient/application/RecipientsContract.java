package dev.galley.articles.recipient.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.recipient.domain.LinkExpiry;
import dev.galley.articles.recipient.domain.Recipient;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class RecipientsContract {

    private final Recipients recipients;
    private final ArticleId article = ArticleId.random();

    protected RecipientsContract(Recipients recipients) {
        this.recipients = recipients;
    }

    @Test
    void aRecipientComesBackAsLastStored() {
        Recipient changed = add("Ada").invite().renew(new LinkExpiry(LATER.plusSeconds(1), true), NOW);

        run(recipients.updateAll(List.of(changed)));

        assertThat(run(recipients.findAll(List.of(changed.id(), UUID.randomUUID()))))
                .containsExactly(changed);
        assertThat(run(recipients.find(UUID.randomUUID()))).isEmpty();
    }

    @Test
    void theCurrentOnesIncludeTheRevokedButNotTheEnded() {
        run(recipients.updateAll(List.of(add("Ada").end())));
        Recipient revoked = add("Bo").revoke();
        Recipient addedAgain = add("Ada");
        run(recipients.updateAll(List.of(revoked)));
        run(recipients.addAll(List.of(Examples.recipient(ArticleId.random(), "Ada"))));

        assertThat(run(recipients.current(article))).containsExactly(revoked, addedAgain);
        assertThat(run(recipients.current(article, List.of(new EmailAddress("ADA@example.org")))))
                .containsExactly(addedAgain);
    }

    @Test
    void aSearchFindsAPartOfANameOrAnAddressInAnyCase() {
        Recipient ada = add("Ada");
        Recipient bo = add("Bo");

        assertThat(search("")).containsExactly(ada, bo);
        assertThat(search("ADA EX")).containsExactly(ada);
        assertThat(search("bo@")).containsExactly(bo);
        assertThat(search("%")).isEmpty();
    }

    @Test
    void recipientsAreCountedByTheStatusThatEditorsSee() {
        add("Pending");
        run(recipients.updateAll(List.of(
                add("Ready").withStatusFrom(List.of()),
                add("Revoked").revoke(),
                add("Ended").end())));

        assertThat(run(recipients.countByStatus(article, NOW)))
                .isEqualTo(Map.of("pending", 1L, "ready", 1L, "revoked", 2L));
        assertThat(run(recipients.countByStatus(article, LATER))).isEqualTo(Map.of("expired", 2L, "revoked", 2L));
    }

    private Recipient add(String name) {
        Recipient recipient = Examples.recipient(article, name);
        run(recipients.addAll(List.of(recipient)));
        return recipient;
    }

    private List<Recipient> search(String text) {
        return PagedLists.readAll(1, request -> recipients.list(article, text, request));
    }

    @Test
    void aRecipientIsFoundByEachLinkThatTheyEverHad() {
        Recipient first = Examples.recipient(ArticleId.random(), "Ada");
        Recipient second = first.withNewLink();
        Recipient third = second.withNewLink();
        run(recipients.addAll(List.of(first)));
        run(recipients.updateAll(List.of(third)));

        assertThat(List.of(first, second, third))
                .allSatisfy(each ->
                        assertThat(run(recipients.findByLink(each.linkId()))).contains(third));
        assertThat(run(recipients.findByLink(UUID.randomUUID()))).isEmpty();
    }

    @Test
    void anAddressIsFoundInEveryArticleAndCaseUntilItIsErased() {
        String name = "Ada" + UUID.randomUUID();
        List<Recipient> both = List.of(
                Examples.recipient(ArticleId.random(), name),
                Examples.recipient(ArticleId.random(), name.toUpperCase(Locale.ROOT))
                        .end());
        run(recipients.addAll(both));
        assertThat(run(recipients.withAddress(both.get(0).addressee().email()))).isEqualTo(both);

        run(recipients.updateAll(List.of(both.get(0).anonymise())));

        assertThat(run(recipients.withAddress(both.get(0).addressee().email()))).containsExactly(both.get(1));
        assertThat(run(recipients.expiredBefore(LATER.plusMillis(1), 10_000)))
                .map(Recipient::id)
                .contains(both.get(1).id())
                .doesNotContain(both.get(0).id());
        assertThat(run(recipients.expiredBefore(LATER, 10_000))).doesNotContain(both.get(1));
    }
}
