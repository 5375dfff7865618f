asyncapi: 3.0.0
info:
  title: Offcut
  version: 0.2.0
  description: >-
    Values are Avro in Confluent's wire format, under the subject `<topic>-value`. Keys are UTF-8 text; Offcut reads
    neither a producer's key nor its partition. Consume with `isolation.level=read_committed`, or you will see plans that
    were never issued. The prefix `offcut.` is the setting `topic.prefix`.
defaultContentType: application/octet-stream

servers:
  embedded:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker that `offcut run` starts.
    bindings:
      kafka: {schemaRegistryUrl: "http://127.0.0.1:8081", schemaRegistryVendor: confluent}

channels:
  orders:
    address: offcut.orders
    description: "From the ERP: an order, or a higher revision that amends or cancels it."
    messages:
      order:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/order.avsc}}
        bindings: {kafka: {key: {type: string, description: orderId}, schemaIdLocation: payload}}
  materials:
    address: offcut.materials
    description: "From the ERP: a material's saw settings and standard bars."
    messages:
      material:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/material.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  stock-movements:
    address: offcut.stock-movements
    description: "From the ERP or the store: receipts, corrections, and leftovers found, measured or scrapped."
    messages:
      stock-movement:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/stock-movement.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  cut-reports:
    address: offcut.cut-reports
    description: "From the machines: a plan started or finished, and what went otherwise than planned."
    messages:
      cut-report:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/cut-report.avsc}}
        bindings: {kafka: {key: {type: string, description: planId}, schemaIdLocation: payload}}
  commands:
    address: offcut.commands
    description: "From operations: approve or dismiss a calibration, or resolve an alert. The TOP job reports a failure here."
    messages:
      command:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/command.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  plans:
    address: offcut.plans
    description: "To the machines: one plan for each order and material, and withdrawals."
    messages:
      plan:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/plan.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  order-status:
    address: offcut.order-status
    description: "To the ERP: where an order stands in one material."
    messages:
      order-status:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/order-status.avsc}}
        bindings: {kafka: {key: {type: string, description: orderId}, schemaIdLocation: payload}}
  inventory:
    address: offcut.inventory
    description: "The rack after each change."
    messages:
      inventory:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/inventory.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  recalibrations:
    address: offcut.recalibrations
    description: "To the TOP job, from the monitor, the planner or operations: a request with its evidence."
    messages:
      recalibration:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/recalibration.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  calibrations:
    address: offcut.calibrations
    description: "From the TOP job: a material's threshold, worth curve, optimum and band."
    messages:
      calibration:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/calibration.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  alerts:
    address: offcut.alerts
    description: "To operations: each alert, raised and resolved."
    messages:
      alert:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/alert.avsc}}
        bindings: {kafka: {key: {type: string, description: material}, schemaIdLocation: payload}}
  rejections:
    address: offcut.rejections
    description: "To the ERP: a record that changed nothing, with its bytes and the reason."
    messages:
      rejection:
        payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {$ref: ../schemas/rejection.avsc}}
        bindings: {kafka: {key: {type: string, description: topic}, schemaIdLocation: payload}}

# As Offcut sees them: it receives what you publish.
operations:
  receive-orders: {action: receive, channel: {$ref: "#/channels/orders"}}
  receive-materials: {action: receive, channel: {$ref: "#/channels/materials"}}
  receive-stock-movements: {action: receive, channel: {$ref: "#/channels/stock-movements"}}
  receive-cut-reports: {action: receive, channel: {$ref: "#/channels/cut-reports"}}
  receive-commands: {action: receive, channel: {$ref: "#/channels/commands"}}
  send-commands: {action: send, channel: {$ref: "#/channels/commands"}}
  send-plans: {action: send, channel: {$ref: "#/channels/plans"}}
  send-order-status: {action: send, channel: {$ref: "#/channels/order-status"}}
  send-inventory: {action: send, channel: {$ref: "#/channels/inventory"}}
  receive-recalibrations: {action: receive, channel: {$ref: "#/channels/recalibrations"}}
  send-recalibrations: {action: send, channel: {$ref: "#/channels/recalibrations"}}
  send-calibrations: {action: send, channel: {$ref: "#/channels/calibrations"}}
  send-alerts: {action: send, channel: {$ref: "#/channels/alerts"}}
  send-rejections: {action: send, channel: {$ref: "#/channels/rejections"}}
