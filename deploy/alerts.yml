# Prometheus rules. docs/operating.md says what to do for each.
# Every instance reports every material, so a material's figures are joined with max, never with sum.
groups:
  - name: offcut-service
    rules:
      - alert: OffcutDown
        expr: up{job="offcut"} == 0 or absent(up{job="offcut"})
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "Offcut does not answer at {{ $labels.instance }}"}
      - alert: OffcutNotReady
        expr: offcut_ready == 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.instance }} is not ready; /health/ready says why"}
      - alert: OffcutStalled
        expr: max_over_time(offcut_stalled_threads[1m]) > 0
        for: 3m
        labels: {severity: critical}
        annotations: {summary: "A thread of {{ $labels.instance }} makes no progress; /health/ready says which"}
      - alert: OffcutBehind
        expr: max by (job) (offcut_lag_records) > 100
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "{{ $value }} records wait to be planned"}
      - alert: OffcutWebhookFailing
        expr: offcut_webhook_failures > 0
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "Alerts wait for the webhook at {{ $labels.instance }}"}
      - alert: OffcutRejections
        expr: sum by (topic) (increase(offcut_rejections_total[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "Records on {{ $labels.topic }} were rejected"}
      - alert: OffcutWideGaps
        expr: >-
          sum(increase(offcut_plan_gap_ratio_bucket{le="0.01"}[6h])) / sum(increase(offcut_plan_gap_ratio_count[6h])) < 0.8
          and sum(increase(offcut_plan_gap_ratio_count[6h])) >= 20
        labels: {severity: info}
        annotations: {summary: "Over a fifth of the plans may be more than 1% from the best"}

  - name: offcut-shop
    rules:
      - alert: OffcutOrdersHeld
        expr: max by (material, type) (offcut_alert_open{type=~"SHORTAGE|UNKNOWN_MATERIAL"}) == 1
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.type }}: pieces of {{ $labels.material }} cannot be planned"}
      - alert: OffcutMaterialNeedsAttention
        expr: max by (material, type) (offcut_alert_open{type!~"SHORTAGE|UNKNOWN_MATERIAL"}) == 1
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.type }} for {{ $labels.material }}"}
