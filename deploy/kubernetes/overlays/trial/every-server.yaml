# What the four StatefulSets have in common. Kustomize merges it into each.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: every-server
spec:
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: galley
        app.kubernetes.io/component: server
    spec:
      automountServiceAccountToken: false
      # Kafka would read the variable KAFKA_PORT as a setting.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: server
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: scratch, emptyDir: {}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
