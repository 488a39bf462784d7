package dev.galley.marking.thumbnail;

import dev.galley.marking.engine.UnmarkableFile;
import dev.galley.operations.ServiceSecretVerifier;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Returns the thumbnail for the key of a marked copy. Originals and personal copies never get one. */
@Path("/internal/pictures")
public class ThumbnailResource {

    private static final int UNPROCESSABLE = 422;
    private static final Pattern MARKED_COPY = Pattern.compile("marks/[0-9a-f-]{36}/[0-9a-f-]+");

    private final Thumbnails thumbnails;
    private final ServiceSecretVerifier serviceSecret;

    ThumbnailResource(Thumbnails thumbnails, ServiceSecretVerifier serviceSecret) {
        this.thumbnails = thumbnails;
        this.serviceSecret = serviceSecret;
    }

    @POST
    public Response thumbnail(@HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, String key)
            throws IOException {
        if (!serviceSecret.accepts(authorization)) {
            throw new NotAuthorizedException("Bearer");
        }
        if (!MARKED_COPY.matcher(key).matches()) {
            throw new BadRequestException();
        }
        try {
            return Response.ok(thumbnails.forMarkedCopy(key), "image/png").build();
        } catch (UnmarkableFile e) {
            return Response.status(UNPROCESSABLE)
                    .type(MediaType.TEXT_PLAIN)
                    .entity(e.reason())
                    .build();
        }
    }
}
