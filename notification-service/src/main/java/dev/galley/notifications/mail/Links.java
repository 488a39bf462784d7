package dev.galley.notifications.mail;

import dev.galley.events.EventData;
import dev.galley.events.LinkTokens;
import dev.galley.events.PasswordLinkEvent;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The addresses that mails point to. */
@Singleton
class Links {

    private static final String UNSUBSCRIBE = "/unsubscribe/";

    private final String base;
    private final LinkTokens tokens;
    private final UnsubscribeTokens unsubscribeTokens;

    Links(PublicSettings address, LinkSettings settings) {
        base = address.url().toString().replaceAll("/+$", "");
        tokens = new LinkTokens(settings.secrets());
        unsubscribeTokens = new UnsubscribeTokens(settings);
    }

    String toArticle(UUID article) {
        return base + "/articles/" + article;
    }

    String toCopiesOf(UUID recipient) {
        return base + "/r/" + tokens.tokenOf(recipient);
    }

    String toPassword(UUID link) {
        return base + "/password/" + tokens.forPasswords().tokenOf(link);
    }

    String toEnd(Subscription subscription) {
        return base + "/api/v1" + UNSUBSCRIBE + unsubscribeTokens.tokenOf(subscription);
    }

    /** A spam filter's refusal may quote the link that it took offence at. */
    String withoutTokens(EventData about, String text) {
        String token = about instanceof PasswordLinkEvent user
                ? tokens.forPasswords().tokenOf(user.linkId())
                : tokens.tokenOf(about.id());
        return text.replace(token, "[token]").replaceAll("(/r/|/password/|" + UNSUBSCRIBE + ")[\\w.-]+", "$1[token]");
    }
}
