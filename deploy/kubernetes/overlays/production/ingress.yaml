# Add your ingressClassName, and the annotations that let your controller pass a body of 512 MB.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: galley
spec:
  tls:
    - hosts: [galley.example.org]
      secretName: galley-tls
  rules:
    - host: galley.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: article-service, port: {name: http}}
