package dev.galley.articles.revision.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.pages.Headline;
import dev.galley.articles.common.domain.PageRequest;
import dev.galley.articles.common.http.Fields;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.revision.application.CompareRevisions;
import dev.galley.articles.revision.domain.FileChange;
import dev.galley.articles.revision.domain.Revision;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@WebPage
@Path("/articles")
public class ChangePages {

    private static final int REVISIONS_LISTED = 50;

    /** What changed up to the latest revision. {@code chosen} is false when it starts from the last review. */
    public record Changes(int from, int to, boolean chosen, Redline title, Redline content, List<FileChange> files) {

        public boolean any() {
            return title.changed() || content.changed() || !files.isEmpty();
        }
    }

    @CheckedTemplate(basePath = "revision")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance changes(Headline headline, Changes changes, List<Revision> revisions);
    }

    private final ReadArticles reading;
    private final CompareRevisions revisions;
    private final Screens screens;
    private final CurrentCaller current;

    public ChangePages(ReadArticles reading, CompareRevisions revisions, Screens screens, CurrentCaller current) {
        this.reading = reading;
        this.revisions = revisions;
        this.screens = screens;
        this.current = current;
    }

    @GET
    @Path("{id}/changes")
    public Uni<Response> changes(
            @RestPath String id, @RestQuery @Nullable String from, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        Optional<Integer> start = Fields.given(from).map(text -> Fields.number("from", text, 0, Integer.MAX_VALUE));
        return reading.getAsInsider(caller, article)
                .chain(filed -> revisions
                        .compare(caller, article, start, Optional.empty())
                        .map(found -> new Changes(
                                found.from(),
                                found.to(),
                                start.isPresent(),
                                Redline.of(found.title()),
                                Redline.of(found.content()),
                                found.files()))
                        .chain(changes -> revisions
                                .list(
                                        caller,
                                        article,
                                        PageRequest.first(REVISIONS_LISTED)
                                                .after(Math.max(0, changes.to() - REVISIONS_LISTED)))
                                .map(latest -> screens.show(
                                        request,
                                        Templates.changes(Headline.of(caller, filed), changes, latest.items())))));
    }
}
