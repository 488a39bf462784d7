# Prometheus rules for Galley. docs/operations.md says what to do about each.
groups:
  - name: galley
    rules:
      - alert: GalleyServiceMissing
        expr: >-
          absent(galley_info{component="article-service"})
          or absent(galley_info{component="watermark-service"})
          or absent(galley_info{component="notification-service"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "No replica of {{ $labels.component }} is being scraped"

      - alert: GalleyDependencyDown
        expr: min by (job, dependency) (galley_dependency_up) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.job }} gets no answer from {{ $labels.dependency }}"

      - alert: GalleyEmbargoLate
        expr: max(galley_embargoes_late) > 0
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: "{{ $value }} embargoes have not ended on time"

      - alert: GalleyOutboxStuck
        expr: max by (lane) (galley_outbox_oldest_age_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "A {{ $labels.lane }} event has waited {{ $value | humanizeDuration }} for Kafka"

      - alert: GalleyConsumerBehind
        expr: >-
          max by (group) (min_over_time(galley_consumer_lag_records[10m])) > 0
          and max by (group) (delta(galley_consumer_lag_records[10m])) >= 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.group }} is {{ $value }} records behind, and is not catching up"

      - alert: GalleyRecordSetAside
        expr: sum by (job) (increase(galley_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} has set a record aside"

      - alert: GalleyMarkingFails
        expr: >-
          sum by (kind) (increase(galley_marking_duration_seconds_count{outcome!="completed"}[15m])) >= 3
          and sum by (kind) (rate(galley_marking_duration_seconds_count{outcome!="completed"}[15m]))
          / sum by (kind) (rate(galley_marking_duration_seconds_count[15m])) > 0.2
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "More than a fifth of the jobs of the kind {{ $labels.kind }} do not complete"

      - alert: GalleyMarkingSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(galley_marking_duration_seconds_bucket{kind="mark"}[15m]))) > 10
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "One mark in twenty takes longer than {{ $value | humanizeDuration }}"

      - alert: GalleyDeliveriesStuck
        expr: max by (channel) (galley_deliveries_oldest_age_seconds) > 600
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A {{ $labels.channel }} delivery has waited {{ $value | humanizeDuration }}"

      - alert: GalleyDeliveriesFail
        expr: >-
          sum by (channel) (increase(galley_delivery_attempts_total{outcome=~"refused|deferred"}[30m])) >= 5
          and sum by (channel) (rate(galley_delivery_attempts_total{outcome=~"refused|deferred"}[30m]))
          / sum by (channel) (rate(galley_delivery_attempts_total[30m])) > 0.2
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "More than a fifth of the {{ $labels.channel }} deliveries are refused or put off"

      - alert: GalleyRequestsFail
        expr: >-
          sum by (job) (rate(galley_http_request_duration_seconds_count{status=~"5.."}[5m]))
          / sum by (job) (rate(galley_http_request_duration_seconds_count[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.job }} answers {{ $value | humanizePercentage }} of its requests with 5xx"
