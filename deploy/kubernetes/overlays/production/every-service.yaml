# Gives each service its Kafka login, and the certificates that your servers' own are signed with.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: galley, key: KAFKA_SASL_JAAS_CONFIG}}
          volumeMounts:
            - {name: authorities, mountPath: /etc/galley/authorities, readOnly: true}
      volumes:
        - name: authorities
          secret:
            secretName: galley-authorities
            items:
              - {key: kafka.pem, path: kafka.pem}
              - {key: postgres.pem, path: postgres.pem}
