#!/usr/bin/env bash
read -ra options <<<"${KAFKA_HEAP_OPTS:--Xmx256M} ${KAFKA_LOG4J_OPTS:-} ${KAFKA_JVM_PERFORMANCE_OPTS:--XX:TieredStopAtLevel=1}"
exec java "${options[@]}" -cp '/opt/kafka/libs/*' "$@"
