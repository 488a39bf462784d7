package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Something that stands in the way of approving or sending an article.
 *
 * @param fileId empty if it is about no one file
 * @param detail what is wrong and what to do about it, in whole sentences
 * @param code the cause of a failed mark
 */
public record Check(String kind, Severity severity, Optional<UUID> fileId, String detail, Optional<String> code) {

    public static final String MARK_FAILED = "mark-failed";

    /** After an error, something will be refused or will fail. A warning is for a person to weigh. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code attempt} completes "Cannot …". */
    Refusal refusalOf(String attempt) {
        Map<String, Object> properties = new HashMap<>();
        fileId.ifPresent(id -> properties.put("fileId", id));
        code.ifPresent(known -> properties.put("code", known));
        return new Refusal(Refusal.Kind.MARK_FAILED, "Cannot " + attempt + ". " + detail, properties);
    }
}
