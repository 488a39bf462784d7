package dev.galley.marking.picture;

import dev.galley.marking.workshop.Unmarkable;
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

/** Takes the key of a marked copy. Originals and recipients' copies are never drawn. */
@Path("/internal/pictures")
public class PictureResource {

    private static final int UNPROCESSABLE = 422;
    private static final Pattern MARKED_COPY = Pattern.compile("marks/[0-9a-f-]{36}/[0-9a-f-]+");

    private final Album album;
    private final ServiceSecretVerifier serviceSecretVerifier;

    PictureResource(Album album, ServiceSecretVerifier serviceSecretVerifier) {
        this.album = album;
        this.serviceSecretVerifier = serviceSecretVerifier;
    }

    @POST
    public Response picture(@HeaderParam(HttpHeaders.AUTHORIZATION) @Nullable String authorization, String key)
            throws IOException {
        if (!serviceSecretVerifier.accepts(authorization)) {
            throw new NotAuthorizedException("Bearer");
        }
        if (!MARKED_COPY.matcher(key).matches()) {
            throw new BadRequestException();
        }
        try {
            return Response.ok(album.pictureOf(key), "image/png").build();
        } catch (Unmarkable e) {
            return Response.status(UNPROCESSABLE)
                    .type(MediaType.TEXT_PLAIN)
                    .entity(e.reason())
                    .build();
        }
    }
}
