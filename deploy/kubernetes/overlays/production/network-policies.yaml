# By port, since only you know your servers' addresses. Narrow each rule with a `to`.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: article-service-to-servers
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: article-service}
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 5432} # PostgreSQL
        - {port: 9093} # Kafka
        - {port: 4318} # the trace collector
        - {port: 443} # S3, the token service of its platform, and single sign-on
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: watermark-service-to-servers
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: watermark-service}
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 9093} # Kafka
        - {port: 4318} # the trace collector
        - {port: 443} # S3, and the token service of its platform
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: notification-service-to-servers
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: notification-service}
  policyTypes: [Egress]
  egress:
    - ports:
        - {port: 5432} # PostgreSQL
        - {port: 9093} # Kafka
        - {port: 4318} # the trace collector
        - {port: 587} # SMTP
        - {port: 443} # webhooks
