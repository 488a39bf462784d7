package dev.galley.marking.jobs;

import dev.galley.events.CopiesRequested;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.operations.ServiceSecretVerifier;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Makes one personal copy while a member of staff waits for their download. */
@Path("/internal/copies")
public class StaffCopyResource {
    private static final int UNPROCESSABLE = 422;

    /** By then article-service has stopped waiting. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

    /**
     * An order of one copy.
     *
     * @param markedCopy the key of the file's shared marked copy, beside which this one is stored
     */
    public record Request(String markedCopy, CopiesRequested order) {}

    private final MakeCopies makeCopies;
    private final ServiceSecretVerifier serviceSecret;

    /** Few, so that readers cannot take the memory that marking needs; two, so that one large file holds up nobody. */
    private final Semaphore permits = new Semaphore(2, true);

    StaffCopyResource(MakeCopies makeCopies, ServiceSecretVerifier serviceSecret) {
        this.makeCopies = makeCopies;
        this.serviceSecret = serviceSecret;
    }

    /** Answers with the data of {@code copies.completed}, or with 422 and that of {@code copies.failed}. */
    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public Response make(@HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, Request request)
            throws IOException, InterruptedException {
        if (!serviceSecret.accepts(authorization)) {
            throw new NotAuthorizedException("Bearer");
        }
        if (!request.markedCopy().matches("marks/" + request.order().id() + "/[0-9a-f-]+")
                || request.order().copies().size() != 1) {
            throw new BadRequestException();
        }
        if (!permits.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
            return Response.status(Response.Status.SERVICE_UNAVAILABLE).build();
        }
        try {
            Event result = makeCopies
                    .handle(CopyJob.forStaff(request.order(), request.markedCopy()))
                    .get(0);
            return (result.type() == EventType.COPIES_COMPLETED ? Response.ok() : Response.status(UNPROCESSABLE))
                    .entity(result.data())
                    .build();
        } finally {
            permits.release();
        }
    }
}
