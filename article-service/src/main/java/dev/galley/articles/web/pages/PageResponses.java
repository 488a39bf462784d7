package dev.galley.articles.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.account.http.CurrentCaller;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Base64;

/** Makes the answers to browsers: a page or a fragment of one, or a redirect after a form. */
@Singleton
public class PageResponses {

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** A notice travels to the next page in a cookie, so that no link can make Galley say something. */
    private static final String NOTICE = "galley-notice";

    private final CurrentCaller caller;

    public PageResponses(CurrentCaller caller) {
        this.caller = caller;
    }

    /** Whether htmx or the upload script is asking, and will put the answer into the page that is open. */
    public static boolean wantsFragment(HttpServerRequest request) {
        return request.headers().contains("HX-Request");
    }

    public Response render(HttpServerRequest request, TemplateInstance page) {
        return render(request, 200, page);
    }

    public Response render(HttpServerRequest request, int status, TemplateInstance page) {
        Cookie notice = wantsFragment(request) ? null : request.getCookie(NOTICE);
        String html = page.data("layout", LayoutData.of(caller.get(), notice == null ? "" : read(notice)))
                .render();
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .entity(html)
                .header("Content-Security-Policy", POLICY)
                .header("Cache-Control", "no-store")
                // Under no-referrer, browsers would hide the Origin that SameOriginFilter needs.
                .header("Referrer-Policy", "same-origin")
                .header("Set-Cookie", notice == null ? null : noticeCookie("", 0))
                .build();
    }

    public static Response redirect(HttpServerRequest request, String path) {
        return (wantsFragment(request)
                        ? Response.noContent().header("HX-Redirect", path)
                        : Response.status(Response.Status.SEE_OTHER).header("Location", path))
                .header("Cache-Control", "no-store")
                .build();
    }

    /** The next page says the notice, once. */
    public static Response redirect(HttpServerRequest request, String path, String notice) {
        return Response.fromResponse(redirect(request, path))
                .header(
                        "Set-Cookie",
                        noticeCookie(
                                Base64.getUrlEncoder().withoutPadding().encodeToString(notice.getBytes(UTF_8)), 30))
                .build();
    }

    private static String noticeCookie(String value, int seconds) {
        return NOTICE + "=" + value + "; Path=/; Max-Age=" + seconds + "; HttpOnly; SameSite=Strict";
    }

    private static String read(Cookie notice) {
        try {
            return new String(Base64.getUrlDecoder().decode(notice.getValue()), UTF_8);
        } catch (IllegalArgumentException notOurs) {
            return "";
        }
    }
}
