# The Yamcs server. Its instance's steps are at the top of yamcs.boresight.yaml.
services:
  - class: org.yamcs.http.HttpServer
    args:
      address: 127.0.0.1
      port: 8090

instances: [boresight]

dataDir: yamcs-data

# Yamcs signs sessions with this. Choose your own before anyone else can reach the server.
secretKey: changeme
