package dev.galley.articles.service.client;

/** The other two services. */
public record ServiceClients(ServiceClient watermark, ServiceClient notification) {}
