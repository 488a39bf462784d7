package dev.galley.articles.trace.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import java.util.Optional;
import java.util.UUID;

/**
 * A copy that was issued, and to whom.
 *
 * @param holderId of the recipient or the account
 * @param addition who added the recipient; empty for a user
 */
public record Match(
        Kind kind,
        UUID holderId,
        Addressee holder,
        ArticleId articleId,
        UUID fileId,
        TraceCode code,
        Optional<Recipient.Addition> addition) {

    /** Who held the copy. */
    public enum Kind {
        RECIPIENT,
        USER
    }

    public static Match of(Recipient recipient, PersonalCopy copy) {
        return new Match(
                Kind.RECIPIENT,
                recipient.id(),
                recipient.addressee(),
                recipient.articleId(),
                copy.fileId(),
                copy.code(),
                Optional.of(recipient.addition()));
    }

    public static Match of(Account user, StaffCopy copy) {
        return new Match(
                Kind.USER,
                user.id(),
                new Addressee(user.username().value(), user.email()),
                copy.articleId(),
                copy.fileId(),
                copy.code(),
                Optional.empty());
    }
}
