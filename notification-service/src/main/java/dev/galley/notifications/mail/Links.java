package dev.galley.notifications.mail;

import dev.galley.events.LinkTokens;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The addresses that mails point to. */
@Singleton
class Links {

    private final String base;
    private final LinkTokens tokens;

    Links(@ConfigProperty(name = "galley.public-url") String publicUrl, LinkSettings settings) {
        if (!publicUrl.matches("https?://[^\\s/?#]+[^\\s?#]*")) {
            throw new IllegalArgumentException("galley.public-url must be an http or https URL without a query");
        }
        base = publicUrl.replaceAll("/+$", "");
        tokens = new LinkTokens(settings.secrets());
    }

    String toArticle(UUID article) {
        return base + "/api/v1/articles/" + article;
    }

    String toCopiesOf(UUID recipient) {
        return base + "/r/" + tokens.tokenOf(recipient);
    }

    /** A spam filter's refusal may quote the link that it took offence at. */
    String withoutTokenOf(UUID recipient, String text) {
        return text.replace(tokens.tokenOf(recipient), "[token]");
    }
}
