# The image of one service, compiled from the sources:
#   docker build --build-arg SERVICE=article-service --tag galley-article-service:local .

# Needs bash, Java 17 or newer on the PATH, and either apt-get or fontconfig with a font.
ARG BASE_IMAGE=eclipse-temurin:25.0.4.1_1-jre-noble
ARG MAVEN_IMAGE=maven:3.9.16-eclipse-temurin-25

# The same for every service, so that the three images share one compilation.
# To skip it, pass --build-context jars=DIR, with each service's quarkus-app folder as DIR/SERVICE.
FROM ${MAVEN_IMAGE} AS jars
COPY . /source
WORKDIR /source
RUN --mount=type=cache,target=/root/.m2/repository \
    mvn -B -q -Dquick package -pl article-service,watermark-service,notification-service -am && \
    for service in *-service; do mv "$service/target/quarkus-app" "/$service"; done

FROM ${BASE_IMAGE} AS runtime
# Java lays out a mark's text with FreeType and fontconfig, and refuses to without one installed font.
RUN fc-list 2>/dev/null | grep -q . || { \
      apt-get update -qq && \
      DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends fontconfig fonts-dejavu-core && \
      rm -rf /var/lib/apt/lists/*; }

# Parts the libraries, which seldom change, from Galley's own code.
FROM runtime AS layers
ARG SERVICE
RUN test -n "${SERVICE}" || { echo "Name a service: --build-arg SERVICE=article-service" >&2; exit 1; }
COPY --from=jars /${SERVICE} /code
COPY deploy/images/${SERVICE}.options /code/java.options
COPY deploy/images/probe /code/probe
RUN chmod -R a+rX /code && chmod a+x /code/probe && \
    mkdir /libraries && mv /code/lib /libraries/ && \
    mkdir -p /code/lib/main && mv /libraries/lib/main/dev.galley.* /code/lib/main/

FROM runtime
COPY --from=layers /libraries /opt/galley
COPY --from=layers /code /opt/galley
WORKDIR /opt/galley
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV QUARKUS_HTTP_PORT=8080
ENV QUARKUS_MANAGEMENT_HOST=0.0.0.0
ENV QUARKUS_MANAGEMENT_PORT=9000
EXPOSE 8080 9000
# The only folder that is written to. Files pass through it, so it belongs on disk and not in memory.
VOLUME /tmp
ENV HOME=/tmp
USER 10001:10001
ENTRYPOINT ["java", "@java.options", "-jar", "quarkus-run.jar"]
