package dev.galley.articles.recipient.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.http.Uploads;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.recipient.application.TraceLeak;
import dev.galley.articles.recipient.domain.TraceCode;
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
    public record Finding(List<TraceLeak.Match> matches, String note) {}

    @CheckedTemplate(basePath = "recipient")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance trace(Finding finding);

        static native TemplateInstance trace$finding(Finding finding);
    }

    private final TraceLeak trace;
    private final Uploads uploads;
    private final Limits limits;
    private final Screens screens;
    private final CurrentCaller current;

    public TracePages(TraceLeak trace, Uploads uploads, Limits limits, Screens screens, CurrentCaller current) {
        this.trace = trace;
        this.uploads = uploads;
        this.limits = limits;
        this.screens = screens;
        this.current = current;
    }

    @GET
    public Uni<Response> ask(@Context HttpServerRequest request) {
        current.get().require(Role.EDITOR);
        return Chains.just(show(request, new Finding(List.of(), "")));
    }

    @POST
    @Path("code")
    public Uni<Response> byCode(Form form, @Context HttpServerRequest request) {
        TraceCode code = TraceCode.typed(form.text("code"));
        String otherwise = code.checksOut()
                ? "No copy was given out with this code."
                : "The code's check character does not fit, so a character was misread. Look at the page again.";
        return trace.byCodes(current.get(), List.of(code))
                .map(matches -> show(request, new Finding(matches, otherwise)));
    }

    @POST
    @Path("file")
    public Uni<Response> byFile(@Context HttpServerRequest request) {
        Caller caller = current.get();
        caller.require(Role.EDITOR);
        return uploads.receive(request, limits.foundFileSize(), Set.of(), upload -> trace.byFile(caller, upload.path()))
                .map(
                        matches -> show(
                                request,
                                new Finding(
                                        matches,
                                        "This file holds no code of a copy that Galley gave out. If it is a photograph or a scan, type the code that is printed on it.")));
    }

    private Response show(HttpServerRequest request, Finding finding) {
        return screens.show(
                request, Screens.wantsFragment(request) ? Templates.trace$finding(finding) : Templates.trace(finding));
    }
}
