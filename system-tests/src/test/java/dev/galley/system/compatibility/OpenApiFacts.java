package dev.galley.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.compatibility.SchemaFacts.Direction;
import java.util.Locale;

/** Describes the routes of an OpenAPI document, with their parameters, bodies and statuses. */
final class OpenApiFacts {

    private final Facts facts = new Facts();
    private final JsonNode document;
    private final SchemaFacts requests;
    private final SchemaFacts responses;

    private OpenApiFacts(JsonNode document) {
        this.document = document;
        this.requests = new SchemaFacts(facts, Direction.INPUT, "request", this::resolve);
        this.responses = new SchemaFacts(facts, Direction.OUTPUT, "response", this::resolve);
    }

    static Facts of(JsonNode document) {
        var api = new OpenApiFacts(document);
        document.required("paths")
                .forEachEntry((path, operations) -> operations.forEachEntry(
                        (method, operation) -> api.describe(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        return api.facts;
    }

    private void describe(String route, JsonNode operation) {
        operation
                .path("security")
                .forEach(schemes -> schemes.fieldNames()
                        .forEachRemaining(scheme -> facts.require(route, "the security scheme " + scheme)));
        operation.path("parameters").forEach(parameter -> describeParameter(route, inline(parameter)));
        describeBody(route, inline(operation.path("requestBody")));
        operation.path("responses").forEachEntry((status, response) -> {
            facts.addOffered(route, "answers " + status);
            describeContent(route + " answer " + status, inline(response), responses);
        });
    }

    private void describeParameter(String route, JsonNode parameter) {
        String name = parameter.required("in").asText() + " "
                + parameter.required("name").asText();
        requests.describe(route + " " + name, parameter.required("schema"));
        if (parameter.path("required").asBoolean()) {
            facts.require(route, name);
        }
    }

    private void describeBody(String route, JsonNode body) {
        describeContent(route + " body", body, requests);
        if (body.path("required").asBoolean()) {
            facts.require(route, "a body");
        }
    }

    private void describeContent(String subject, JsonNode message, SchemaFacts schemas) {
        message.path("content").forEachEntry((mediaType, content) -> {
            facts.addOffered(subject, "may be " + mediaType);
            schemas.describe(subject + " " + mediaType, content.path("schema"));
        });
    }

    private JsonNode inline(JsonNode node) {
        return node.has("$ref") ? resolve(node.get("$ref").asText()) : node;
    }

    private JsonNode resolve(String reference) {
        return document.requiredAt(reference.substring(1));
    }
}
