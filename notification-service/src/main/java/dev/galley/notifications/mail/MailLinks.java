package dev.galley.notifications.mail;

import static java.util.Objects.requireNonNullElse;

import dev.galley.events.EventData;
import dev.galley.events.EventType;
import dev.galley.events.LinkTokens;
import dev.galley.events.PasswordLinkEvent;
import dev.galley.events.RecipientEvent;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The URLs that mails link to. */
@Singleton
class MailLinks {

    private static final String UNSUBSCRIBE_PATH = "/unsubscribe/";

    private final String publicUrl;
    private final LinkTokens tokens;
    private final UnsubscribeTokens unsubscribeTokens;

    MailLinks(PublicUrlSettings publicSettings, LinkSettings settings) {
        publicUrl = publicSettings.url().toString().replaceAll("/+$", "");
        tokens = new LinkTokens(settings.secrets());
        unsubscribeTokens = new UnsubscribeTokens(settings);
    }

    String toArticle(UUID article) {
        return publicUrl + "/articles/" + article;
    }

    String toCopiesOf(RecipientEvent recipient) {
        return publicUrl + "/r/" + tokens.tokenOf(linkIdOf(recipient));
    }

    String toPassword(UUID link) {
        return publicUrl + "/password/" + tokens.forPasswords().tokenOf(link);
    }

    /** Where a user can undo what an admin has done to their account. Empty if only an admin can. */
    String toAccountPage(EventType type) {
        if (type == EventType.USER_TOKEN_ISSUED) {
            return publicUrl + "/settings/tokens";
        }
        return type == EventType.USER_PASSWORD_SET ? publicUrl + "/password" : "";
    }

    String toUnsubscribe(Subscription subscription) {
        return publicUrl + "/api/v1" + UNSUBSCRIBE_PATH + unsubscribeTokens.tokenOf(subscription);
    }

    /** Removes link tokens from a mail server's reply, since a spam filter may quote the link that it objects to. */
    String withoutTokens(EventData event, String text) {
        String token = event instanceof PasswordLinkEvent user
                ? tokens.forPasswords().tokenOf(user.linkId())
                : tokens.tokenOf(event instanceof RecipientEvent recipient ? linkIdOf(recipient) : event.id());
        return text.replace(token, "[token]")
                .replaceAll("(/r/|/password/|" + UNSUBSCRIBE_PATH + ")[\\w.-]+", "$1[token]");
    }

    private static UUID linkIdOf(RecipientEvent recipient) {
        return requireNonNullElse(recipient.linkId(), recipient.id());
    }
}
