package dev.galley.articles.recovery.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.file.http.FileView;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.recovery.application.RetryFile;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/files/{fileId}")
@Tag(name = "Files")
public class FileRetryResource {

    private final RetryFile retry;
    private final CurrentCaller caller;

    public FileRetryResource(RetryFile retry, CurrentCaller caller) {
        this.retry = retry;
        this.caller = caller;
    }

    @POST
    @Path("retry")
    @ResponseStatus(200)
    @Operation(summary = "Try again the file's marks and recipients' copies that failed")
    public Uni<FileView> retry(@RestPath String fileId) {
        return retry.retryFailed(caller.get(), Ids.parse("file", fileId)).map(FileView::of);
    }
}
