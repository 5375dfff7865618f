# For `promtool test rules`: each rule fires on its fault, and none on a sound service.
rule_files: [../../../../deploy/alerts.yml]

tests:
  - name: sound
    interval: 1m
    input_series:
      - {series: 'up{job="offcut", instance="a"}', values: 1x30}
      - {series: 'offcut_ready{instance="a"}', values: 1x26 0 0 0 0}
      - {series: 'offcut_stalled_threads{instance="a"}', values: 0x27 1 0 0}
      - {series: 'offcut_lag_records{instance="a"}', values: 0x26 900 900 900 900}
      - {series: 'offcut_webhook_failures{instance="a"}', values: 0x28 3 4}
      - {series: 'offcut_rejections_total{topic="offcut.orders"}', values: 7x30}
      - {series: 'offcut_plan_gap_ratio_bucket{le="0.01"}', values: 0+9x30}
      - {series: offcut_plan_gap_ratio_count, values: 0+10x30}
    promql_expr_test:
      - {expr: 'ALERTS{alertstate="firing"}', eval_time: 30m, exp_samples: []}

  - name: faulty
    interval: 1m
    input_series:
      - {series: 'up{job="offcut", instance="a"}', values: 0x30}
      - {series: 'offcut_ready{instance="b"}', values: 0x30}
      - {series: 'offcut_stalled_threads{instance="b"}', values: 0x25 1x4}
      - {series: 'offcut_lag_records{instance="c"}', values: 900x30}
      - {series: 'offcut_lag_records{instance="b"}', values: 900x30}
      - {series: 'offcut_webhook_failures{instance="b"}', values: 1+1x30}
      - {series: 'offcut_rejections_total{topic="offcut.orders"}', values: 0x25 1x4}
      - {series: 'offcut_plan_gap_ratio_bucket{le="0.01"}', values: 0+5x30}
      - {series: offcut_plan_gap_ratio_count, values: 0+10x30}
      - {series: 'offcut_alert_open{instance="b", material="oak", type="SHORTAGE"}', values: 1x30}
      - {series: 'offcut_alert_open{instance="c", material="oak", type="SHORTAGE"}', values: 1x30}
      - {series: 'offcut_alert_open{instance="b", material="oak", type="LEFTOVER_DRIFT"}', values: 1x30}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - {labels: '{alertname="OffcutDown"}', value: 1}
          - {labels: '{alertname="OffcutNotReady"}', value: 1}
          - {labels: '{alertname="OffcutStalled"}', value: 1}
          - {labels: '{alertname="OffcutBehind"}', value: 1}
          - {labels: '{alertname="OffcutWebhookFailing"}', value: 1}
          - {labels: '{alertname="OffcutRejections"}', value: 1}
          - {labels: '{alertname="OffcutWideGaps"}', value: 1}
          - {labels: '{alertname="OffcutOrdersHeld"}', value: 1}
          - {labels: '{alertname="OffcutMaterialNeedsAttention"}', value: 1}
