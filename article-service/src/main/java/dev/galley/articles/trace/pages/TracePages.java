package dev.galley.articles.trace.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.trace.application.TraceLeak;
import dev.galley.articles.trace.domain.Match;
import dev.galley.articles.upload.http.UploadReceiver;
import dev.galley.articles.web.pages.Form;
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
import java.util.List;
import java.util.Set;

@WebPage
@Path("/traces")
public class TracePages {

    /** What a lookup gave. With no match and no note, nothing was looked up yet. */
    public record TraceResult(List<Match> matches, String note) {}

    @CheckedTemplate(basePath = "trace")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance trace(TraceResult result);

        static native TemplateInstance trace$result(TraceResult result);
    }

    private final TraceLeak trace;
    private final UploadReceiver uploads;
    private final Limits limits;
    private final PageResponses pages;
    private final CurrentCaller current;

    public TracePages(
            TraceLeak trace, UploadReceiver uploads, Limits limits, PageResponses pages, CurrentCaller current) {
        this.trace = trace;
        this.uploads = uploads;
        this.limits = limits;
        this.pages = pages;
        this.current = current;
    }

    @GET
    public Uni<Response> form(@Context HttpServerRequest request) {
        current.get().require(Role.EDITOR);
        return Unis.just(show(request, new TraceResult(List.of(), "")));
    }

    @POST
    @Path("code")
    public Uni<Response> byCode(Form form, @Context HttpServerRequest request) {
        TraceCode code = TraceCode.parse(form.text("code"));
        String otherwise = code.hasValidCheckCharacter()
                ? "No copy was given out with this code."
                : "The code's check character does not fit, so a character was misread. Look at the page again.";
        return trace.byCodes(current.get(), List.of(code))
                .map(matches -> show(request, new TraceResult(matches, otherwise)));
    }

    @POST
    @Path("file")
    public Uni<Response> byFile(@Context HttpServerRequest request) {
        Caller caller = current.get();
        caller.require(Role.EDITOR);
        String otherwise = "This file holds no code of a copy that Galley gave out."
                + " If it is a photograph or a scan, type the code that is printed on it.";
        return uploads.receive(request, limits.foundFileSize(), Set.of(), upload -> trace.byFile(caller, upload.path()))
                .map(matches -> show(request, new TraceResult(matches, otherwise)));
    }

    private Response show(HttpServerRequest request, TraceResult result) {
        return pages.render(
                request,
                PageResponses.wantsFragment(request) ? Templates.trace$result(result) : Templates.trace(result));
    }
}
