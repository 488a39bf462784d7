# So that a node of two cores has room for several replicas. A request is no limit: each may still use every core.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: service
          resources:
            requests: {cpu: 100m}
