package dev.galley.articles.file.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.MoveOrRemoveFile;
import dev.galley.articles.file.application.UploadFile;
import dev.galley.articles.file.http.IncomingFile;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.upload.http.UploadReceiver;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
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
public class FileListPages {

    @CheckedTemplate(basePath = "file")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance list$files(FileList fileList);
    }

    private final FileListLoader fileLists;
    private final UploadFile uploadFile;
    private final MoveOrRemoveFile moveOrRemove;
    private final UploadReceiver uploads;
    private final Limits limits;
    private final PageResponses pages;
    private final CurrentCaller current;

    public FileListPages(
            FileListLoader fileLists,
            UploadFile uploadFile,
            MoveOrRemoveFile moveOrRemove,
            UploadReceiver uploads,
            Limits limits,
            PageResponses pages,
            CurrentCaller current) {
        this.fileLists = fileLists;
        this.uploadFile = uploadFile;
        this.moveOrRemove = moveOrRemove;
        this.uploads = uploads;
        this.limits = limits;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Path("{id}/files")
    public Uni<Response> list(@RestPath String id, @Context HttpServerRequest request) {
        ArticleId article = ArticleId.parse(id);
        return PageResponses.wantsFragment(request)
                ? fileLists
                        .load(current.get(), article)
                        .map(fileList -> pages.render(request, Templates.list$files(fileList)))
                : Unis.just(PageResponses.redirect(request, ArticleSummary.pathOf(article)));
    }

    @POST
    @Path("{id}/files")
    public Uni<Response> upload(@RestPath String id, @Context HttpServerRequest request) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        return uploadFile
                .checkAllowed(caller, article)
                .chain(() -> uploads.receive(request, limits.fileSize(), IncomingFile.FIELDS, upload -> {
                    IncomingFile file = IncomingFile.of(upload, limits);
                    return uploadFile.storeAndThen(
                            file.original(),
                            upload.path(),
                            () -> uploadFile.attach(
                                    caller, article, Precondition.NONE, file.original(), file.options()));
                }))
                .chain(() -> list(id, request));
    }

    @POST
    @Path("{id}/files/{fileId}/remove")
    public Uni<Response> remove(@RestPath String id, @RestPath String fileId, @Context HttpServerRequest request) {
        return moveOrRemove.remove(current.get(), Ids.parse("file", fileId)).chain(() -> list(id, request));
    }
}
