package dev.galley.marking.trace;

import dev.galley.marking.workshop.Folder;
import dev.galley.marking.workshop.Scratch;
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

/** Finds candidates only: whether a code is real, and whose it is, article-service knows. */
@Path("/internal/traces")
public class TraceResource {

    private static final int UNPROCESSABLE = 422;

    private final Watermarker engine;
    private final Scratch scratch;
    private final ServiceSecretVerifier serviceSecretVerifier;

    /** One file at a time, so that look-ups cannot take the memory that marking needs. */
    private final Semaphore turn = new Semaphore(1, true);

    TraceResource(Watermarker engine, Scratch scratch, ServiceSecretVerifier serviceSecretVerifier) {
        this.engine = engine;
        this.scratch = scratch;
        this.serviceSecretVerifier = serviceSecretVerifier;
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public Response trace(@HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, InputStream body)
            throws IOException {
        if (!serviceSecretVerifier.accepts(authorization)) {
            throw new NotAuthorizedException("Bearer");
        }
        try (Folder folder = scratch.newFolder()) {
            Files.copy(body, folder.file("found"));
            turn.acquireUninterruptibly();
            try {
                return Response.ok(new Found(engine.trace(folder.file("found"))))
                        .build();
            } catch (RefusedException pastLimit) {
                return Response.status(UNPROCESSABLE)
                        .entity(new Stopped(String.valueOf(pastLimit.getMessage())))
                        .build();
            } finally {
                turn.release();
            }
        }
    }

    /** The answer's body. */
    public record Found(List<String> codes) {}

    /** The body when a limit stopped the search, which is not the same as finding nothing. */
    public record Stopped(String detail) {}
}
