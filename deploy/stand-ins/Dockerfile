# Stand-ins for the images that Galley uses, for machines that cannot pull them. deploy/build-images builds each stage,
# and supplies the folders that are copied with --from. Each has the user, paths, ports and entry point of its original.

# Debian with a Java runtime, fonts, and the few programs that the stages below call.
ARG DEBIAN

# eclipse-temurin
FROM ${DEBIAN} AS java
RUN localedef --inputfile en_US --charmap UTF-8 en_US.UTF-8
ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin LANG=en_US.UTF-8

# maven
FROM java AS maven
COPY --from=authorities . /usr/local/share/ca-certificates
RUN apt-get update -qq && apt-get install -qq --no-install-recommends maven openjdk-25-jdk-headless && update-ca-certificates

# postgres
FROM java AS postgres
COPY --from=packages . /usr/lib/postgresql/18
COPY postgres/docker-entrypoint.sh /usr/local/bin/
RUN groupadd --gid 999 postgres && useradd --uid 999 --gid 999 --home-dir /var/lib/postgresql postgres && \
    install -d -o postgres -g postgres -m 1777 /var/lib/postgresql && \
    install -d -o postgres -g postgres -m 3777 /var/run/postgresql && \
    mkdir /docker-entrypoint-initdb.d
ENV PATH=$PATH:/usr/lib/postgresql/18/bin PGDATA=/var/lib/postgresql/18/docker PGHOST=/var/run/postgresql
VOLUME /var/lib/postgresql
EXPOSE 5432
STOPSIGNAL SIGINT
ENTRYPOINT ["docker-entrypoint.sh"]
CMD ["postgres"]

# apache/kafka
FROM java AS kafka
COPY --from=packages . /opt/kafka/libs
COPY kafka/bin /opt/kafka/bin
COPY kafka/run kafka/log4j2.yaml /etc/kafka/docker/
RUN useradd --uid 1000 --user-group --create-home appuser && \
    install -d -o appuser -g appuser /opt/kafka /opt/kafka/config /mnt/shared/config && \
    install -d -o appuser -g root -m 775 /var/lib/kafka/data /etc/kafka/secrets
USER appuser
VOLUME ["/etc/kafka/secrets", "/var/lib/kafka/data", "/mnt/shared/config"]
EXPOSE 9092
CMD ["/etc/kafka/docker/run"]

# axllent/mailpit
FROM java AS mailpit
COPY --from=packages bin/mailpit /mailpit
EXPOSE 1025 1110 8025
ENTRYPOINT ["/mailpit"]

# versity/versitygw
FROM java AS s3
COPY --from=packages lib /opt/s3/lib
COPY --from=packages galley-local.jar /opt/s3/
COPY s3/haproxy.cfg /opt/s3/
COPY s3/versitygw /usr/local/bin/
RUN ln -s /usr/bin/busybox /usr/local/bin/wget && ln -s /usr/bin/busybox /usr/local/bin/nc
ENTRYPOINT ["versitygw"]

# The process that holds the namespaces of a Kubernetes pod.
FROM java AS pause
USER 65535:65535
ENTRYPOINT ["sleep", "infinity"]
