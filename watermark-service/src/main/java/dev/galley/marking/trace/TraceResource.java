package dev.galley.marking.trace;

import dev.galley.marking.scratch.ScratchSpace;
import dev.galley.marking.scratch.TempFolder;
import dev.galley.operations.ServiceSecretVerifier;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.Watermarker;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Returns the trace codes in a found file. Only article-service knows whether a code is real, and whose it is. */
@Path("/internal/traces")
public class TraceResource {

    private static final int UNPROCESSABLE = 422;

    private final Watermarker engine;
    private final ScratchSpace scratch;
    private final ServiceSecretVerifier serviceSecret;

    /** One file at a time, so that look-ups cannot take the memory that marking needs. */
    private final Semaphore oneAtATime = new Semaphore(1, true);

    TraceResource(Watermarker engine, ScratchSpace scratch, ServiceSecretVerifier serviceSecret) {
        this.engine = engine;
        this.scratch = scratch;
        this.serviceSecret = serviceSecret;
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public Response trace(@HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, InputStream body)
            throws IOException {
        if (!serviceSecret.accepts(authorization)) {
            throw new NotAuthorizedException("Bearer");
        }
        try (TempFolder folder = scratch.newFolder()) {
            Files.copy(body, folder.file("found"));
            oneAtATime.acquireUninterruptibly();
            try {
                return Response.ok(new TraceResponse(engine.trace(folder.file("found"))))
                        .build();
            } catch (RefusedException pastLimit) {
                return Response.status(UNPROCESSABLE)
                        .entity(new LimitResponse(String.valueOf(pastLimit.getMessage())))
                        .build();
            } finally {
                oneAtATime.release();
            }
        }
    }

    /** The codes that were found, if any. */
    public record TraceResponse(List<String> codes) {}

    /** The body when a limit stopped the search, which is not the same as finding nothing. */
    public record LimitResponse(String detail) {}
}
