package dev.galley.articles.article.persistence;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.persistence.JsonColumn;
import java.time.Instant;
import java.util.List;

/** An {@link Approval} in a JSON column. */
record ApprovalJson(String reviewer, String digest, Instant time) {

    private static final JsonColumn<List<ApprovalJson>> COLUMN = new JsonColumn<>(new TypeReference<>() {});

    static String write(List<Approval> approvals) {
        return COLUMN.write(approvals.stream()
                .map(approval -> new ApprovalJson(
                        approval.reviewer().value(), approval.digest().hex(), approval.time()))
                .toList());
    }

    static List<Approval> read(String column) {
        return COLUMN.read(column).stream()
                .map(approval ->
                        new Approval(new Username(approval.reviewer), new Digest(approval.digest), approval.time))
                .toList();
    }
}
