package dev.galley.articles.api.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Limits;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/**
 * Reads a body up to the limit, as JSON whatever its Content-Type: a publication date that came with curl's default
 * type must be obeyed or refused, never passed over.
 */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.APPLICATION_FORM_URLENCODED, MediaType.TEXT_PLAIN, MediaType.WILDCARD})
public class BodyReader implements MessageBodyReader<Body> {

    private final Limits limits;

    public BodyReader(Limits limits) {
        this.limits = limits;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        return Body.class.isAssignableFrom(type);
    }

    @Override
    public Body readFrom(
            Class<Body> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream stream)
            throws IOException {
        byte[] bytes = read(stream, headers, limits.requestSize());
        return type.isAssignableFrom(RawBody.class) ? new RawBody(bytes) : JsonBodyParser.parse(bytes, type);
    }

    /** Refuses a body that is declared too large without reading it. */
    public static byte[] read(InputStream stream, MultivaluedMap<String, String> headers, Limit size)
            throws IOException {
        size.check("The request body", Long.parseLong(requireNonNullElse(headers.getFirst("Content-Length"), "0")));
        byte[] bytes = stream.readNBytes(Math.toIntExact(size.max() + 1));
        size.check("The request body", bytes.length);
        return bytes;
    }
}
