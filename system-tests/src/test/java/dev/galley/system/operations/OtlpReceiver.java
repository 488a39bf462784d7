package dev.galley.system.operations;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.trace.v1.Span;
import io.opentelemetry.proto.trace.v1.TracesData;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Takes OTLP over HTTP, from those who send its key. */
final class OtlpReceiver implements AutoCloseable {
    static final String KEY = "the-key-of-the-collector";

    private record Received(String service, Span span) {}

    private final Map<String, Received> byId = new ConcurrentHashMap<>();
    private final HttpServer server;

    OtlpReceiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/v1/traces", this::receive);
        server.start();
    }

    Map<String, String> settings() {
        return Map.of(
                "GALLEY_OTLP_ENDPOINT",
                "http://127.0.0.1:" + server.getAddress().getPort(),
                "GALLEY_OTLP_HEADERS",
                "x-key=" + KEY);
    }

    /** For each span of a trace, the spans from the trace's first down to it, as {@code service: name}. */
    List<List<String>> spanPaths(String traceId) {
        return byId.values().stream()
                .filter(received -> HexFormat.of()
                        .formatHex(received.span().getTraceId().toByteArray())
                        .equals(traceId))
                .map(this::pathTo)
                .toList();
    }

    String allSpansAsText() {
        return byId.values().toString();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private List<String> pathTo(Received last) {
        List<String> names = new ArrayList<>();
        for (Received at = last;
                at != null;
                at = byId.get(
                        HexFormat.of().formatHex(at.span().getParentSpanId().toByteArray()))) {
            names.add(0, at.service() + ": " + at.span().getName());
        }
        return names;
    }

    /** An export request has the same fields as {@link TracesData}. */
    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            boolean admitted = KEY.equals(exchange.getRequestHeaders().getFirst("x-key"));
            if (admitted) {
                TracesData.parseFrom(exchange.getRequestBody())
                        .getResourceSpansList()
                        .forEach(batch -> {
                            String service = batch.getResource().getAttributesList().stream()
                                    .filter(attribute -> attribute.getKey().equals("service.name"))
                                    .findFirst()
                                    .orElseThrow()
                                    .getValue()
                                    .getStringValue();
                            batch.getScopeSpansList().stream()
                                    .flatMap(scope -> scope.getSpansList().stream())
                                    .forEach(span -> byId.put(
                                            HexFormat.of()
                                                    .formatHex(span.getSpanId().toByteArray()),
                                            new Received(service, span)));
                        });
            }
            exchange.sendResponseHeaders(admitted ? 200 : 401, -1);
        }
    }
}
