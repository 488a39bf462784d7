package dev.galley.articles.upload.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Refusal;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.common.util.CaseInsensitiveMap;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;
import org.jspecify.annotations.Nullable;

/**
 * Splits a multipart body as it arrives: the file is counted, hashed and passed on, and the small fields are kept. The
 * parser is Quarkus's, since Netty's turns the commas and semicolons in a file's name into spaces.
 */
final class MultipartSplitter implements MultipartParser.PartHandler {

    /** Room for boundaries, part headers and the small fields. */
    static final long MAX_OVERHEAD = 64 << 10;

    private static final String FILE = "file";
    private static final Pattern PARAMETER =
            Pattern.compile(";\\s*+([\\w*]++)=(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^;\\s]++))");
    private static final Pattern MEDIA_TYPE = Pattern.compile("[\\w.+-]{1,100}/[\\w.+-]{1,100}");

    private final MultipartParser.ParseState parser;
    private final Limit size;
    private final Set<String> knownFields;
    private final Consumer<byte[]> sink;
    private final MessageDigest sha256 = Digest.sha256();
    private final SortedMap<String, String> fields = new TreeMap<>();
    private final ByteArrayOutputStream value = new ByteArrayOutputStream();
    private String part = "";
    private @Nullable String filename;
    private String mediaType = MediaType.APPLICATION_OCTET_STREAM;
    private long bodyBytes;
    private long fileBytes;

    MultipartSplitter(String contentType, Limit size, Set<String> knownFields, Consumer<byte[]> sink) {
        String boundary =
                parameter(contentType, "boundary").orElseThrow(() -> malformed("its Content-Type names no boundary"));
        this.parser = MultipartParser.beginParse(this, boundary.getBytes(UTF_8), UTF_8.name());
        this.size = size;
        this.knownFields = knownFields;
        this.sink = sink;
    }

    void accept(byte[] piece) {
        bodyBytes += piece.length;
        try {
            parser.parse(ByteBuffer.wrap(piece));
        } catch (IOException e) {
            throw malformed("a part is wrongly encoded");
        }
        if (bodyBytes - fileBytes > MAX_OVERHEAD) {
            throw malformed("it has more than " + MAX_OVERHEAD + " bytes beside the file");
        }
    }

    Upload finish(Path path) {
        if (!parser.isComplete()) {
            throw malformed("it ends before its closing boundary");
        }
        if (filename == null) {
            throw Refusal.invalid(FILE, "is required");
        }
        if (fileBytes == 0) {
            throw Refusal.invalid(FILE, "is empty");
        }
        return new Upload(path, filename, mediaType, fileBytes, Digest.of(sha256), fields);
    }

    @Override
    public void beginPart(CaseInsensitiveMap<String> headers) {
        String disposition = requireNonNullElse(headers.getFirst("Content-Disposition"), "");
        part = parameter(disposition, "name").orElseThrow(() -> malformed("a part has no name"));
        if (part.equals(FILE)) {
            if (filename != null) {
                throw Refusal.invalid(FILE, "must be given once; send one file with each request");
            }
            filename =
                    filenameIn(disposition).orElseThrow(() -> Refusal.invalid(FILE, "must be a part with a filename"));
            Matcher declared = MEDIA_TYPE.matcher(requireNonNullElse(headers.getFirst("Content-Type"), ""));
            mediaType = declared.lookingAt() ? declared.group() : mediaType;
        } else if (!knownFields.contains(part)) {
            throw Refusal.invalid(part, "is not a field of this request; the file goes in a part named file");
        }
    }

    @Override
    public void data(ByteBuffer data) {
        byte[] bytes = new byte[data.remaining()];
        data.get(bytes);
        if (part.equals(FILE)) {
            fileBytes += bytes.length;
            size.check("The file", fileBytes);
            sha256.update(bytes);
            sink.accept(bytes);
        } else {
            value.writeBytes(bytes);
        }
    }

    @Override
    public void endPart() {
        Fields.optional(value.toString(UTF_8)).ifPresent(given -> fields.put(part, given));
        value.reset();
    }

    /** Browsers and curl escape only quotes and line breaks in a name; some libraries use RFC 8187's form. */
    private static Optional<String> filenameIn(String disposition) {
        return parameter(disposition, "filename*")
                .filter(encoded -> encoded.matches("(?i)UTF-8''(?:[^%]++|%\\p{XDigit}{2})*+"))
                .map(encoded ->
                        URLDecoder.decode(encoded.substring("UTF-8''".length()).replace("+", "%2B"), UTF_8))
                .or(() -> parameter(disposition, "filename")
                        .map(name ->
                                name.replace("%22", "\"").replace("%0D", "\r").replace("%0A", "\n")));
    }

    private static Optional<String> parameter(String header, String name) {
        return PARAMETER
                .matcher(header)
                .results()
                .filter(found -> found.group(1).equalsIgnoreCase(name))
                .map(found -> found.group(2) != null ? found.group(2).replace("\\\"", "\"") : found.group(3))
                .findFirst();
    }

    static Refusal malformed(String cause) {
        return new Refusal(Refusal.Kind.MALFORMED_REQUEST, "The multipart body cannot be read: " + cause);
    }
}
