apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: galley
spec:
  rules:
    - host: galley.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: article-service, port: {name: http}}
