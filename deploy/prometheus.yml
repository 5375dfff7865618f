# Scrapes one instance on this machine. The rules expect the job to be named offcut.
rule_files: [alerts.yml]

scrape_configs:
  - job_name: offcut
    scrape_interval: 30s
    static_configs:
      - targets: ["127.0.0.1:8080"]
    # With http.token set, give Prometheus a viewer's token:
    # authorization: {credentials_file: /etc/prometheus/offcut-token}
    # With https.certificate set, make the target the name that the certificate has, and add:
    # scheme: https
