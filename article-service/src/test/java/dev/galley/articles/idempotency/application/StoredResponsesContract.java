package dev.galley.articles.idempotency.application;

import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.application.Transactions;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class StoredResponsesContract {

    private final StoredResponses responses;
    private final Transactions transactions;

    protected StoredResponsesContract(StoredResponses responses, Transactions transactions) {
        this.responses = responses;
        this.transactions = transactions;
    }

    @Test
    void aKeyCanBeClaimedAgainOnceItsTransactionHasEnded() {
        Digest key = newKey();

        assertThat(run(transactions.atomically(() -> responses.claim(key)))).isTrue();
        assertThat(run(transactions.atomically(() -> responses.claim(key)))).isTrue();
        assertThat(run(responses.find(key))).isEmpty();
    }

    @Test
    void aResponseIsKeptUntilThoseOfItsAgeAreDeleted() {
        Digest key = newKey();
        var response = new StoredResponses.StoredResponse(newKey(), "AAECAw==");
        run(responses.add(key, response, NOW));

        run(responses.deleteBefore(NOW));
        assertThat(run(responses.find(key))).contains(response);

        run(responses.deleteBefore(NOW.plusMillis(1)));
        assertThat(run(responses.find(key))).isEmpty();
    }

    private static Digest newKey() {
        return Digest.ofFields(List.of(UUID.randomUUID().toString()));
    }
}
