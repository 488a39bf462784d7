package dev.galley.articles.otherservices.client;

/** The other two services. */
public record ServiceClients(ServiceClient watermark, ServiceClient notification) {}
