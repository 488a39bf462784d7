package dev.galley.articles.file.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.pages.Ticket;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Ids;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.http.Uploads;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.file.application.RearrangeFiles;
import dev.galley.articles.file.application.UploadFile;
import dev.galley.articles.file.http.IncomingFile;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@WebPage
@Path("/articles")
public class ShelfPages {

    @CheckedTemplate(basePath = "file")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance shelf$files(Shelf shelf);
    }

    private final Shelves shelves;
    private final UploadFile uploadFile;
    private final RearrangeFiles rearrange;
    private final Uploads uploads;
    private final Limits limits;
    private final Screens screens;
    private final CurrentCaller current;

    public ShelfPages(
            Shelves shelves,
            UploadFile uploadFile,
            RearrangeFiles rearrange,
            Uploads uploads,
            Limits limits,
            Screens screens,
            CurrentCaller current) {
        this.shelves = shelves;
        this.uploadFile = uploadFile;
        this.rearrange = rearrange;
        this.uploads = uploads;
        this.limits = limits;
        this.screens = screens;
        this.current = current;
    }

    @GET
    @Path("{id}/files")
    public Uni<Response> list(@RestPath String id, @Context HttpServerRequest request) {
        ArticleId article = ArticleId.parse(id);
        return Screens.wantsFragment(request)
                ? shelves.of(current.get(), article).map(shelf -> screens.show(request, Templates.shelf$files(shelf)))
                : Chains.just(Screens.goTo(request, Ticket.pathOf(article)));
    }

    @POST
    @Path("{id}/files")
    public Uni<Response> upload(@RestPath String id, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        return uploadFile
                .admit(caller, article)
                .chain(() -> uploads.receive(request, limits.fileSize(), IncomingFile.FIELDS, upload -> {
                    IncomingFile file = IncomingFile.of(upload, limits);
                    return uploadFile.staging(
                            file.original(),
                            upload.path(),
                            () -> uploadFile.attach(
                                    caller, article, Precondition.NONE, file.original(), file.choice()));
                }))
                .chain(() -> list(id, request));
    }

    @POST
    @Path("{id}/files/{fileId}/remove")
    public Uni<Response> remove(@RestPath String id, @RestPath String fileId, @Context HttpServerRequest request) {
        return rearrange.remove(current.get(), Ids.parse("file", fileId)).chain(() -> list(id, request));
    }
}
