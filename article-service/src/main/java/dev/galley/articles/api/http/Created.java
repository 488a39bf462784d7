package dev.galley.articles.api.http;

import org.jboss.resteasy.reactive.RestResponse;

/** Builds a 201 response. */
public final class Created {

    private Created() {}

    public static <T> RestResponse<T> withLocation(String location, T resource) {
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, resource)
                .header("Location", location)
                .build();
    }

    public static <T> RestResponse<T> withoutLocation(T resource) {
        return RestResponse.status(RestResponse.Status.CREATED, resource);
    }
}
