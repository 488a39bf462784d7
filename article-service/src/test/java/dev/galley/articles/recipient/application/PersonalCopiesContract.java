package dev.galley.articles.recipient.application;

import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class PersonalCopiesContract {

    private final PersonalCopies copies;
    private final Recipients recipients;

    protected PersonalCopiesContract(PersonalCopies copies, Recipients recipients) {
        this.copies = copies;
        this.recipients = recipients;
    }

    @Test
    void aRecipientsCopiesComeBackAsLastStored() {
        UUID ada = newRecipient();
        PersonalCopy ready = add(ada).withResult(Examples.ready("copies/1"));
        PersonalCopy failed = add(ada).nextEdition().withResult(Examples.failed("cut short"));
        add(newRecipient());

        run(copies.updateAll(List.of(ready, failed)));

        assertThat(run(copies.of(List.of(ada)))).containsExactlyInAnyOrder(ready, failed);
        assertThat(run(copies.of(List.of()))).isEmpty();
    }

    @Test
    void aCopyIsFoundByItsCodeAndOnlyOnce() {
        PersonalCopy copy = add(newRecipient());

        assertThat(run(copies.withCodes(List.of(copy.code(), copy.code(), newCode()))))
                .containsExactly(copy);
        assertThat(run(copies.withCodes(List.of()))).isEmpty();
    }

    private UUID newRecipient() {
        Recipient recipient = Examples.recipient(ArticleId.random(), "Ada");
        run(recipients.addAll(List.of(recipient)));
        return recipient.id();
    }

    private PersonalCopy add(UUID recipient) {
        PersonalCopy copy = new PersonalCopy(recipient, UUID.randomUUID(), newCode(), 1, new Marking.Pending());
        run(copies.addAll(List.of(copy)));
        return copy;
    }

    private static TraceCode newCode() {
        return TraceCode.random(new Random());
    }
}
