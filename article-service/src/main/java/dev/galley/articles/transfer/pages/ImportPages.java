package dev.galley.articles.transfer.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.pages.Ticket;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.http.Uploads;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.transfer.http.MarkdownFile;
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
    private final Uploads uploads;
    private final Limits limits;
    private final CurrentCaller current;

    public ImportPages(WriteDrafts drafts, Uploads uploads, Limits limits, CurrentCaller current) {
        this.drafts = drafts;
        this.uploads = uploads;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Path("import")
    public Uni<Response> begin(@Context HttpServerRequest request) {
        Caller caller = current.get();
        caller.require(Role.AUTHOR);
        return uploads.receive(request, limits.requestSize(), Set.of(), MarkdownFile::in)
                .chain(file -> drafts.begin(caller, file.title(), Markdown.parse(file.content(), limits.contentSize())))
                .map(filed -> Screens.goTo(request, Ticket.pathOf(filed.id()), "The file is now a draft."));
    }
}
