package dev.galley.articles.web.pages;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Shows a browser a problem as a page. A script gets the bare words, to show beside the form with all that was typed.
 */
public class ProblemPages {

    @CheckedTemplate(basePath = "web")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance problem(String heading, String detail);
    }

    private final PageResponses pages;

    public ProblemPages(PageResponses pages) {
        this.pages = pages;
    }

    @ServerResponseFilter
    void show(HttpServerRequest request, ContainerResponseContext answer) {
        if (answer.getStatus() < 400
                || request.path().startsWith("/api/")
                || !(answer.getEntity() instanceof Map<?, ?> problem)) {
            return;
        }
        String detail = DisplayFormats.asSentence(String.valueOf(problem.get("detail")));
        if (PageResponses.wantsFragment(request)) {
            answer.setEntity(detail, null, MediaType.TEXT_PLAIN_TYPE.withCharset("UTF-8"));
        } else if (requireNonNullElse(request.getHeader("Accept"), "").contains(MediaType.TEXT_HTML)) {
            Response page = pages.render(request, pageFor(answer.getStatus(), detail));
            answer.setEntity(page.getEntity());
            answer.getHeaders().putAll(page.getHeaders());
        }
    }

    private static TemplateInstance pageFor(int status, String detail) {
        return switch (status) {
            case 403 -> Templates.problem("This is not open to you", detail);
            case 404 ->
                Templates.problem(
                        "Nothing is here",
                        "The page does not exist, or it is not open to you now. An article that went back to draft is seen only by its author and by editors.");
            case 500, 503 -> Templates.problem("Galley cannot answer just now", detail);
            default -> Templates.problem("That did not work", detail);
        };
    }
}
