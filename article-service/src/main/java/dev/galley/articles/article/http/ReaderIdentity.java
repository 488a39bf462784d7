package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;

/** Tells one reader of an article from the next. */
public final class ReaderIdentity {

    private ReaderIdentity() {}

    /** The account, or else the address and browser. Empty for a HEAD request, which reads nothing. */
    public static Optional<String> of(Caller caller, HttpServerRequest request) {
        if (!request.method().equals(HttpMethod.GET)) {
            return Optional.empty();
        }
        return caller.account()
                .map(account -> account.id().toString())
                .or(() -> Optional.of(request.remoteAddress().host() + " " + request.getHeader("User-Agent")));
    }
}
