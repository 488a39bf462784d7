package dev.galley.notifications.mail;

import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
import jakarta.mail.MessagingException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/** Tells from an SMTP failure whether to retry the mail, give it up, or pause the whole channel. */
final class SmtpFailures {

    /** RFC 4954, section 6, and RFC 3207, section 4: log in, or start TLS, first. */
    private static final int NOT_LOGGED_IN = 530;

    private SmtpFailures() {}

    static SendOutcome classify(MessagingException failure) {
        Result result = Result.DEFERRED;
        if (failure instanceof SMTPSendFailedException reply) {
            // A sender that is refused is refused for every mail, until the operator sees to it.
            result = reply.getCommand().startsWith("MAIL FROM") ? Result.CHANNEL_DOWN : resultOf(reply.getReturnCode());
        } else if (failure.getNextException() instanceof SMTPAddressFailedException reply) {
            result = resultOf(reply.getReturnCode());
        }
        return new SendOutcome(result, describe(failure));
    }

    static String describe(MessagingException failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(cause -> Objects.toString(
                                cause.getMessage(), cause.getClass().getSimpleName())
                        .strip())
                .distinct()
                .collect(Collectors.joining(": "));
    }

    private static Result resultOf(int replyCode) {
        if (replyCode == NOT_LOGGED_IN) {
            return Result.CHANNEL_DOWN;
        }
        return replyCode / 100 == 5 ? Result.REFUSED : Result.DEFERRED;
    }
}
