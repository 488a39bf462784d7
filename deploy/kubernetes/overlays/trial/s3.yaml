apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: s3
spec:
  serviceName: s3
  selector:
    matchLabels: {app.kubernetes.io/name: s3}
  template:
    metadata:
      labels: {app.kubernetes.io/name: s3}
    spec:
      securityContext: {runAsUser: 1000, runAsGroup: 1000, fsGroup: 1000}
      containers:
        - name: server
          image: versity/versitygw:v1.10.0
          command: [sh, /etc/galley/s3/start]
          ports:
            - {name: s3, containerPort: 7070}
          env:
            - name: ARTICLE_STORAGE_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: ARTICLE_STORAGE_ACCESS_KEY, optional: true}}
            - name: ARTICLE_STORAGE_SECRET_KEY
              valueFrom: {secretKeyRef: {name: galley, key: ARTICLE_STORAGE_SECRET_KEY, optional: true}}
            - name: WATERMARK_STORAGE_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: WATERMARK_STORAGE_ACCESS_KEY, optional: true}}
            - name: WATERMARK_STORAGE_SECRET_KEY
              valueFrom: {secretKeyRef: {name: galley, key: WATERMARK_STORAGE_SECRET_KEY, optional: true}}
            - name: GALLEY_STORAGE_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_ACCESS_KEY, optional: true}}
            - name: GALLEY_STORAGE_SECRET_KEY
              valueFrom: {secretKeyRef: {name: galley, key: GALLEY_STORAGE_SECRET_KEY, optional: true}}
            - {name: VGW_FSYNC, value: "true"}
          readinessProbe:
            httpGet: {path: /health, port: s3}
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: {cpu: 50m, memory: 64Mi}
            limits: {memory: 512Mi}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: start, mountPath: /etc/galley/s3, readOnly: true}
      volumes:
        - name: start
          configMap: {name: s3}
---
apiVersion: v1
kind: Service
metadata:
  name: s3
spec:
  selector: {app.kubernetes.io/name: s3}
  ports:
    - {name: s3, port: 7070, targetPort: s3}
