package dev.galley.articles.importexport.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.importexport.http.MarkdownFile;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.upload.http.UploadReceiver;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Set;

@WebPage
@Path("/articles")
public class ImportPages {

    private final WriteDrafts drafts;
    private final UploadReceiver uploads;
    private final Limits limits;
    private final CurrentCaller current;

    public ImportPages(WriteDrafts drafts, UploadReceiver uploads, Limits limits, CurrentCaller current) {
        this.drafts = drafts;
        this.uploads = uploads;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Path("import")
    public Uni<Response> create(@Context HttpServerRequest request) {
        Caller caller = current.get();
        caller.require(Role.AUTHOR);
        return uploads.receive(request, limits.requestSize(), Set.of(), MarkdownFile::from)
                .chain(file ->
                        drafts.create(caller, file.title(), Markdown.parse(file.content(), limits.contentSize())))
                .map(versioned -> PageResponses.redirect(
                        request, ArticleSummary.pathOf(versioned.id()), "The file is now a draft."));
    }
}
