openapi: 3.1.0
info:
  title: Offcut
  version: "1"
  description: |
    The routes of the linear cutting planner. A write publishes the event that a Kafka client would, and is answered with
    202 once the broker has it. A read shows committed state, a moment later. Lengths are plain numbers in the `unit`
    beside them, and times are milliseconds since 1970 UTC. An answer always has every field of its schema.
    `x-permission` is what an operation needs of the caller's role; `GET /api/me` lists what a token has.
servers:
  - url: http://127.0.0.1:8080
security:
  - {}
  - token: []

paths:
  /api/materials:
    get:
      operationId: listMaterials
      x-permission: read
      summary: Every material's figures, by id
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {name: retired, in: query, description: Lists the retired ones instead., schema: {type: boolean, default: false}}
        - {$ref: "#/components/parameters/offset"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: A page of them.
          content: {application/json: {schema: {$ref: "#/components/schemas/MaterialList"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/materials/{id}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/dots"}]
    get:
      operationId: getMaterial
      x-permission: read
      summary: A material's settings, stock, rack and calibration
      responses:
        "200":
          description: The material.
          content: {application/json: {schema: {$ref: "#/components/schemas/Material"}}}
        "404": {$ref: "#/components/responses/Unknown"}
        default: {$ref: "#/components/responses/Error"}
    put:
      operationId: defineMaterial
      x-permission: define
      summary: Define a material, or replace its definition
      description: The path gives `material`. A job without pieces and leftovers is taken as it is.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/MaterialDefinition"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/readings/{id}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/dots"}]
    get:
      operationId: listReadings
      x-permission: read
      summary: A material's leftover count after each of its latest 500 orders
      responses:
        "200":
          description: Oldest first.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Reading"}}}}
        "404": {$ref: "#/components/responses/Unknown"}
        default: {$ref: "#/components/responses/Error"}
  /api/rack-history/{id}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/dots"}]
    get:
      operationId: listRackChanges
      x-permission: read
      summary: A material's latest 500 changes of stock, with who made each
      description: "`q` looks in the users, and in the ids of leftovers, movements and plans."
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {$ref: "#/components/parameters/offset"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: A page of them, newest first.
          content: {application/json: {schema: {$ref: "#/components/schemas/RackHistory"}}}
        "404": {$ref: "#/components/responses/Unknown"}
        default: {$ref: "#/components/responses/Error"}
  /api/orders:
    get:
      operationId: listOrders
      x-permission: read
      summary: Every open order, and the newest 50,000 others
      description: If `q` matches none of them, an older order with just that id is found too.
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {name: status, in: query, schema: {$ref: "#/components/schemas/OrderStatus"}}
        - {$ref: "#/components/parameters/offset"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: A page of them, newest first.
          content: {application/json: {schema: {$ref: "#/components/schemas/OrderList"}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: sendOrder
      x-permission: order
      summary: Send, amend or cancel an order
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/OrderEvent"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/orders/{id}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/dots"}]
    get:
      operationId: getOrder
      x-permission: read
      summary: An order's status and the plans now in force, or their document
      parameters: [{$ref: "#/components/parameters/format"}, {$ref: "#/components/parameters/template"}]
      responses:
        "200":
          description: The order.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Order"}}
            text/plain: {}
            text/html: {}
            text/csv: {}
            application/pdf: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "404": {$ref: "#/components/responses/Unknown"}
        "409": {$ref: "#/components/responses/NothingToCut"}
        default: {$ref: "#/components/responses/Error"}
  /api/plans:
    get:
      operationId: listQueue
      x-permission: read
      summary: The plans that are still to be cut
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {name: machine, in: query, description: Only plans for this machine or for any., schema: {type: string}}
        - {name: ready, in: query, description: "Only plans that are ready, or only those that wait.", schema: {type: boolean}}
        - {$ref: "#/components/parameters/offset"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: A page of them, started ones first, then a rush, then the oldest.
          content: {application/json: {schema: {$ref: "#/components/schemas/Queue"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/plans/{id}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/dots"}]
    get:
      operationId: getPlan
      x-permission: read
      summary: One plan, also a withdrawn one, or its document
      parameters: [{$ref: "#/components/parameters/format"}, {$ref: "#/components/parameters/template"}]
      responses:
        "200":
          description: The plan.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Plan"}}
            text/plain: {}
            text/html: {}
            text/csv: {}
            application/pdf: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "404": {$ref: "#/components/responses/Unknown"}
        "409": {$ref: "#/components/responses/NothingToCut"}
        default: {$ref: "#/components/responses/Error"}
  /api/book:
    get:
      operationId: listBooks
      x-permission: read
      summary: What falls due on each day, for each material that keeps an order book
      responses:
        "200":
          description: By material.
          content: {application/json: {schema: {$ref: "#/components/schemas/Books"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/book/{id}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/dots"}]
    get:
      operationId: listBookOrders
      x-permission: read
      summary: The orders in one material's book
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {name: dueDate, in: query, description: "Only those of this date, or with none those without one.", schema: {type: string}}
        - {$ref: "#/components/parameters/offset"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: A page of them, earliest first.
          content: {application/json: {schema: {$ref: "#/components/schemas/BookOrders"}}}
        "404": {$ref: "#/components/responses/Unknown"}
        default: {$ref: "#/components/responses/Error"}
  /api/purchases:
    get:
      operationId: listPurchases
      x-permission: read
      summary: The bars to buy for all held and open orders
      parameters:
        - {name: format, in: query, schema: {type: string, enum: [json, csv, xlsx, pdf, html, text], default: json}}
      responses:
        "200":
          description: By material, date and length, net of the free stock.
          content: {application/json: {schema: {$ref: "#/components/schemas/Purchases"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/lots/{id}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/dots"}]
    get:
      operationId: traceLot
      x-permission: read
      summary: The orders that got a lot, and what of it is still in stock
      description: Upper and lower case are the same. A lot that is not known has no items and no stock.
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {$ref: "#/components/parameters/offset"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: A page of its uses, newest first, and all of its stock.
          content: {application/json: {schema: {$ref: "#/components/schemas/LotTrace"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/release-previews:
    post:
      operationId: previewRelease
      x-permission: release
      summary: Plan a release on today's stock, and book nothing
      description: The body is a RELEASE command, whose `action` and `subject` may be left out.
      requestBody:
        required: true
        content: {application/json: {schema: {type: object}}}
      responses:
        "200":
          description: Its first three plans.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReleasePreview"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/stock-movements:
    post:
      operationId: moveStock
      x-permission: stock
      summary: Receive or correct bars; add, measure or scrap leftovers
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/StockMovementEvent"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/cut-reports:
    post:
      operationId: reportCut
      x-permission: cut
      summary: Report a plan started or finished, pieces spoiled or leftovers not found; or take a start back
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/CutReportEvent"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/recalibrations:
    post:
      operationId: recalibrate
      x-permission: plan
      summary: Ask for a calibration
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RecalibrationEvent"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/releases:
    post:
      operationId: release
      x-permission: release
      summary: Release orders from the book
      description: A RELEASE command, whose `action` may be left out.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/CommandEvent"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/commands:
    post:
      operationId: sendCommand
      x-permission: plan
      summary: Release orders or put a plan back, approve or dismiss a calibration, or close an alert
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/CommandEvent"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Error"}
  /api/alerts:
    get:
      operationId: listAlerts
      x-permission: read
      summary: The open alerts, and those resolved last
      parameters:
        - {name: material, in: query, description: Only this material's., schema: {type: string}}
      responses:
        "200":
          description: Open ones first and then the newest.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/AlertEvent"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/rejections:
    get:
      operationId: listRejections
      x-permission: read
      summary: The latest 200 rejections, with up to 2,000 bytes of each record
      responses:
        "200":
          description: Newest first.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/RejectionEvent"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/previews:
    post:
      operationId: previewOrder
      x-permission: order
      summary: Plan an order on today's stock, and book nothing
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/OrderEvent"}}}
      responses:
        "200":
          description: A plan for each material that is defined.
          content: {application/json: {schema: {$ref: "#/components/schemas/Preview"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/cut-lists:
    post:
      operationId: readCutList
      x-permission: order
      summary: Read a cut list into events, and send none of them
      parameters:
        - {name: as, in: query, schema: {type: string, enum: [orders, leftovers, materials], default: orders}}
        - {name: name, in: query, description: The file's name for messages., schema: {type: string}}
        - {name: id, in: query, description: "The orderId of rows with no order number, or the movementId.", schema: {type: string}}
        - {name: material, in: query, description: The material of rows that name none., schema: {type: string}}
        - {$ref: "#/components/parameters/unit"}
        - {name: decimal, in: query, schema: {type: string, enum: [point, comma]}}
        - {name: sheet, in: query, description: A sheet's name or number., schema: {type: string}}
        - {name: encoding, in: query, schema: {type: string}}
        - {name: squareAngle, in: query, description: What the list writes for a square end., schema: {type: string, enum: ["0", "90"]}}
        - {name: dateOrder, in: query, description: How to read a date such as 03/04/26., schema: {type: string, enum: [dmy, mdy, ymd]}}
        - {name: sets, in: query, description: How many times the whole list is needed., schema: {type: integer, default: 1}}
        - {name: reading, in: query, description: A saved reading. Other parameters override it., schema: {type: string}}
        - {name: column.length, in: query, description: &column "A heading, a number from 1, or none.", schema: {type: string}}
        - {name: column.quantity, in: query, description: *column, schema: {type: string}}
        - {name: column.label, in: query, description: *column, schema: {type: string}}
        - {name: column.material, in: query, description: *column, schema: {type: string}}
        - {name: column.order, in: query, description: *column, schema: {type: string}}
        - {name: column.due-date, in: query, description: *column, schema: {type: string}}
        - {name: column.id, in: query, description: *column, schema: {type: string}}
        - {name: column.sets, in: query, description: *column, schema: {type: string}}
        - {name: column.enabled, in: query, description: *column, schema: {type: string}}
        - {name: column.skip, in: query, description: *column, schema: {type: string}}
        - {name: column.start-angle, in: query, description: *column, schema: {type: string}}
        - {name: column.end-angle, in: query, description: *column, schema: {type: string}}
        - {name: column.second-start-angle, in: query, description: *column, schema: {type: string}}
        - {name: column.second-end-angle, in: query, description: *column, schema: {type: string}}
        - {name: column.height, in: query, description: *column, schema: {type: string}}
      requestBody:
        required: true
        content: {application/octet-stream: {}}
      responses:
        "200":
          description: How it was read and the events to send.
          content: {application/json: {schema: {$ref: "#/components/schemas/CutList"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/list-readings:
    get:
      operationId: listListReadings
      x-permission: read
      summary: The saved readings of cut lists
      responses:
        "200":
          description: By name. One whose file cannot be read has an error in place of the reading.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      properties:
                        name: {type: string}
                        reading: {$ref: "#/components/schemas/ListReading"}
                        error: {type: string}
        default: {$ref: "#/components/responses/Error"}
  /api/list-readings/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    put:
      operationId: saveListReading
      x-permission: plan
      summary: Save a reading under a name of up to 64 letters, digits, - and _
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ListReading"}}}
      responses:
        "200":
          description: The reading as it was saved.
          content: {application/json: {schema: {$ref: "#/components/schemas/ListReading"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/lengths:
    get:
      operationId: readLength
      x-permission: read
      summary: Read a length as people type it, such as 3.25 m or 7' 8 5/8"
      parameters:
        - {name: text, in: query, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/unit"}
      responses:
        "200":
          description: The length in that unit.
          content: {application/json: {schema: {$ref: "#/components/schemas/TypedLength"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/updates:
    get:
      operationId: followUpdates
      x-permission: read
      summary: Server-sent events that say when to read again
      responses:
        "200":
          description: The data of each event is an Update. One comes at once, and then at least every five seconds.
          content: {text/event-stream: {schema: {$ref: "#/components/schemas/Update"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/openapi.yaml:
    get:
      operationId: getOpenApi
      x-permission: read
      summary: This document
      responses:
        "200": {description: OpenAPI 3.1., content: {text/yaml: {}}}
        default: {$ref: "#/components/responses/Error"}
  /api/me:
    get:
      operationId: getCaller
      x-permission: read
      summary: The caller's name, role and permissions
      responses:
        "200":
          description: The caller.
          content: {application/json: {schema: {$ref: "#/components/schemas/Caller"}}}
        default: {$ref: "#/components/responses/Error"}
  /api/sign-out:
    post:
      operationId: signOut
      x-permission: read
      summary: Make a browser forget its cookie
      responses:
        "200":
          description: The token itself stays in force.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Error"}
  /api/tokens:
    get:
      operationId: listTokens
      x-permission: admin
      summary: The named tokens, by name
      responses:
        "200":
          description: All of them.
          content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/NamedToken"}}}}}}
        "409": {$ref: "#/components/responses/TokenConflict"}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: createToken
      x-permission: admin
      summary: Make a named token
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, role]
              properties: {name: {type: string, maxLength: 64}, role: {$ref: "#/components/schemas/Role"}}
      responses:
        "201":
          description: The token, which no other answer holds.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewToken"}}}
        "409": {$ref: "#/components/responses/TokenConflict"}
        default: {$ref: "#/components/responses/Error"}
  /api/tokens/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    delete:
      operationId: revokeToken
      x-permission: admin
      summary: Revoke the token with this name
      responses:
        "200":
          description: It is revoked.
          content: {application/json: {schema: {$ref: "#/components/schemas/NamedToken"}}}
        "404": {$ref: "#/components/responses/Unknown"}
        "409": {$ref: "#/components/responses/TokenConflict"}
        default: {$ref: "#/components/responses/Error"}
  /health/live:
    get:
      operationId: isLive
      x-permission: none
      summary: Whether the process answers
      security: []
      responses:
        "200":
          description: It does.
          content: {application/json: {schema: {$ref: "#/components/schemas/Liveness"}}}
        default: {$ref: "#/components/responses/Error"}
  /health/ready:
    get:
      operationId: isReady
      x-permission: none
      summary: Whether the instance can work
      security: []
      responses:
        "503":
          description: It cannot; the problems say why.
          content: {application/json: {schema: {$ref: "#/components/schemas/Readiness"}}}
        "200":
          description: It can.
          content: {application/json: {schema: {$ref: "#/components/schemas/Readiness"}}}
        default: {$ref: "#/components/responses/Error"}
  /metrics:
    get:
      operationId: getMetrics
      x-permission: read
      summary: Metrics for Prometheus
      responses:
        "200": {description: Prometheus's text format., content: {text/plain: {}}}
        default: {$ref: "#/components/responses/Error"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "The setting http.token or a named token, needed only if that setting is given."}

  parameters:
    id: {name: id, in: path, required: true, description: Percent-encoded UTF-8. It may hold slashes., schema: {type: string}}
    dots: {name: id, in: query, description: "Takes the place of the path's id, for the ids . and .. which no path can hold.", schema: {type: string}}
    q: {name: q, in: query, description: "Words that an item's ids and names must all hold, in any case.", schema: {type: string}}
    offset: {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
    unit: {name: unit, in: query, schema: {type: string, enum: [mm, cm, m, in, ft], default: mm}}
    template: {name: template, in: query, description: "With csv: follow the setting saw.template, if it is set.", schema: {type: boolean, default: false}}
    format: {name: format, in: query, schema: {type: string, enum: [json, text, html, pdf, csv, xlsx, labels, zpl], default: json}}

  responses:
    Accepted:
      description: The broker has the event. The answer repeats its key. The planner may still reject it.
      content: {application/json: {schema: {type: object, additionalProperties: {type: string}}}}
    Unknown:
      description: Nothing has this id, or not yet.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    NothingToCut:
      description: There is no document, since the plan is withdrawn or the order has no plan in force.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    TokenConflict:
      description: The setting http.token is not given, the name is in use, or there are 1,000 tokens.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Error:
      description: |
        400: bad input. 401: the token is missing, wrong or revoked. 403: not for the token's role, from another site, or
        under a foreign host name. 413: the body is over 8 MiB. 429: too many wrong tokens; see Retry-After.
        503: not now; the same call is safe to repeat.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}

  schemas:
    Error:
      type: object
      properties:
        error: {type: string, description: The cause and the remedy.}
    Liveness:
      type: object
      properties:
        status: {type: string, enum: [UP]}
    Readiness:
      type: object
      properties:
        status: {type: string, enum: [UP, DOWN]}
        problems: {type: array, items: {type: string}}
    Update:
      type: object
      properties:
        changed: {type: boolean, description: Whether any state has changed since the last update.}
        materials: {type: [array, "null"], items: {type: string}, description: "Those that changed; null if over 100 did."}
        rejected: {type: boolean, description: Whether there are new rejections.}
        problems: {type: array, items: {type: string}}
    TypedLength:
      type: object
      properties:
        length: {type: number}
    ListReading:
      type: object
      description: The parameters unit, decimal, encoding, sheet, squareAngle, dateOrder and column.* of readCutList.
      additionalProperties: {type: string}

    CutList:
      type: object
      properties:
        reading: {$ref: "#/components/schemas/ListReading"}
        notes: {type: array, items: {type: string}}
        warnings: {type: array, items: {type: string}}
        events: {type: array, items: {oneOf: [{$ref: "#/components/schemas/OrderEvent"}, {$ref: "#/components/schemas/StockMovementEvent"}, {$ref: "#/components/schemas/MaterialEvent"}]}}

    MaterialDefinition:
      type: object
      properties:
        name: {$ref: "#/components/schemas/MaterialEvent/properties/name"}
        unit: {$ref: "#/components/schemas/MaterialEvent/properties/unit"}
        kerf: {$ref: "#/components/schemas/MaterialEvent/properties/kerf"}
        frontTrim: {$ref: "#/components/schemas/MaterialEvent/properties/frontTrim"}
        endTrim: {$ref: "#/components/schemas/MaterialEvent/properties/endTrim"}
        threshold: {$ref: "#/components/schemas/MaterialEvent/properties/threshold"}
        wasteFactor: {$ref: "#/components/schemas/MaterialEvent/properties/wasteFactor"}
        stock: {$ref: "#/components/schemas/MaterialEvent/properties/stock"}
        method: {$ref: "#/components/schemas/MaterialEvent/properties/method"}
        thresholdPinned: {$ref: "#/components/schemas/MaterialEvent/properties/thresholdPinned"}
        rackCapacity: {$ref: "#/components/schemas/MaterialEvent/properties/rackCapacity"}
        keepOnlyReportedCuts: {$ref: "#/components/schemas/MaterialEvent/properties/keepOnlyReportedCuts"}
        approveCalibrations: {$ref: "#/components/schemas/MaterialEvent/properties/approveCalibrations"}
        band: {$ref: "#/components/schemas/MaterialEvent/properties/band"}
        reportsCuts: {$ref: "#/components/schemas/MaterialEvent/properties/reportsCuts"}
        retired: {$ref: "#/components/schemas/MaterialEvent/properties/retired"}
        height: {$ref: "#/components/schemas/MaterialEvent/properties/height"}
        symmetry: {$ref: "#/components/schemas/MaterialEvent/properties/symmetry"}
        maxPieces: {$ref: "#/components/schemas/MaterialEvent/properties/maxPieces"}
        maxLengths: {$ref: "#/components/schemas/MaterialEvent/properties/maxLengths"}
        setupCost: {$ref: "#/components/schemas/MaterialEvent/properties/setupCost"}
        bundle: {$ref: "#/components/schemas/MaterialEvent/properties/bundle"}
        pooling: {$ref: "#/components/schemas/MaterialEvent/properties/pooling"}
        weightPerMetre: {$ref: "#/components/schemas/MaterialEvent/properties/weightPerMetre"}
        currency: {$ref: "#/components/schemas/MaterialEvent/properties/currency"}
        offered: {$ref: "#/components/schemas/MaterialEvent/properties/offered"}
        ordersPerYear: {$ref: "#/components/schemas/MaterialEvent/properties/ordersPerYear"}
        maxStockLengths: {$ref: "#/components/schemas/MaterialEvent/properties/maxStockLengths"}
    MaterialFigures:
      type: object
      properties:
        material: {type: string}
        name: {type: string}
        unit: {type: string}
        retired: {type: boolean}
        leftoverCount: {type: integer, description: Usable leftovers.}
        leftoverLength: {type: number}
        deadLeftovers: {type: integer, description: How many of them are not worth keeping.}
        rackWorth: {$ref: "#/components/schemas/Money", x-omit-default: true}
        wasteCost: {$ref: "#/components/schemas/Money", x-omit-default: true}
        rackKilograms: {type: number, description: Only with a weight., x-omit-default: true}
        wasteKilograms: {type: number, description: Only with a weight., x-omit-default: true}
        ordersPlanned: {type: integer}
        heldPieces: {type: integer}
        yield: {type: [number, "null"], description: The share of the material used up that became pieces.}
        thresholdInForce: {type: [number, "null"]}
        target: {oneOf: [{$ref: "#/components/schemas/Target"}, {type: "null"}]}
    Role: {type: string, enum: [viewer, saw, integration, planner, admin]}
    Caller:
      type: object
      properties:
        name: {type: [string, "null"], description: Null if the service asks for no token.}
        role: {$ref: "#/components/schemas/Role"}
        permissions: {type: array, items: {type: string, enum: [read, cut, release, order, stock, define, plan, admin]}}
    NamedToken:
      type: object
      properties:
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        createdAt: {type: integer, format: int64}
        createdBy: {type: string}
    NewToken:
      allOf: [{$ref: "#/components/schemas/NamedToken"}]
      properties:
        token: {type: string}
    RackHistory:
      type: object
      properties:
        total: {type: integer}
        unit: {type: string}
        items:
          type: array
          items:
            type: object
            properties:
              at: {type: integer, format: int64}
              user: {type: [string, "null"], description: Null if the event did not say.}
              movementId: {type: [string, "null"]}
              planId: {type: [string, "null"]}
              lines:
                type: array
                maxItems: 50
                items:
                  type: object
                  properties:
                    kind: {type: string, enum: [RECEIVED, CORRECTED, DEFINED, FOUND, MEASURED, SCRAPPED, NOT_FOUND, USED, MADE]}
                    leftoverId: {type: [string, "null"], description: Null for new bars and for DEFINED.}
                    length: {type: [number, "null"]}
                    quantity: {type: integer, description: Negative for bars that a correction took off.}
              moreLines: {type: integer, description: How many lines were left out.}
    MaterialList:
      type: object
      properties:
        total: {type: integer}
        items:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/MaterialFigures"}]
            properties:
              recentCounts: {type: array, items: {type: integer}, description: After each of the latest 60 orders.}
        shop:
          type: object
          description: Over all materials that are not retired, whatever the search.
          properties:
            materials: {type: integer}
            retiredMaterials: {type: integer}
            rackWorth: {$ref: "#/components/schemas/Money", x-omit-default: true}
            wasteCost: {$ref: "#/components/schemas/Money", x-omit-default: true}
            rackKilograms: {type: number, description: Only with a weight., x-omit-default: true}
            wasteKilograms: {type: number, description: Only with a weight., x-omit-default: true}
            leftoverCount: {type: integer}
            deadLeftovers: {type: integer, description: How many of them are not worth keeping.}
            heldPieces: {type: integer}
            yield: {type: [number, "null"]}
    Material:
      description: Here `stock` has today's counts. To change a setting, send `definition` back, which leaves them alone.
      allOf: [{$ref: "#/components/schemas/MaterialEvent"}, {$ref: "#/components/schemas/MaterialFigures"}]
      properties:
        stock:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/StandardBar"}]
            properties:
              reserved: {type: integer, description: In plans that are not finished.}
              missing: {type: integer, description: "Needed by started plans, but not there at a count."}
              free: {type: [integer, "null"], description: "The same as quantity. With reserved, it makes onHand."}
        definition: {$ref: "#/components/schemas/MaterialEvent"}
        leftovers: {type: array, items: {$ref: "#/components/schemas/Leftover"}, description: "The usable ones, shortest first."}
        lots: {type: array, items: {$ref: "#/components/schemas/LotBars"}, description: The free bars whose lot is known.}
        comingLeftovers: {type: array, items: {$ref: "#/components/schemas/Leftover"}, description: Usable once their plan is finished.}
        calibration: {oneOf: [{$ref: "#/components/schemas/CalibrationEvent"}, {type: "null"}]}
        proposedCalibration: {oneOf: [{$ref: "#/components/schemas/CalibrationEvent"}, {type: "null"}]}
    Leftover:
      type: object
      properties:
        id: {type: string}
        length: {type: number}
        madeBy: {type: [string, "null"], description: "The plan that makes it; null if it was found."}
        exists: {type: boolean, description: False until that plan is finished.}
        lot: {type: string, description: Only if it is known., x-omit-default: true}
        location: {type: string, description: Only if it is known., x-omit-default: true}
        fetchedBy: {type: [string, "null"], description: "Only in a lot's trace: the plan that is to fetch it.", x-omit-default: true}
    Money:
      type: array
      description: One sum for each currency. It is left out without prices.
      items:
        type: object
        properties:
          cost: {type: number}
          currency: {type: string, x-omit-default: true}
    Purchases:
      type: object
      description: A figure that is not known is left out.
      properties:
        materials:
          type: array
          items:
            type: object
            properties:
              material: {type: string}
              unit: {type: string}
              currency: {type: string, x-omit-default: true}
              bars:
                type: array
                items:
                  type: object
                  properties:
                    length: {type: number}
                    neededBy: {type: string, format: date, description: Left out if they are needed at once., x-omit-default: true}
                    fromStock: {type: integer}
                    toBuy: {type: integer}
                    kilograms: {type: number, description: Of those to buy., x-omit-default: true}
                    cost: {type: number, description: Of those to buy., x-omit-default: true}
                    yield: {type: number, x-omit-default: true}
              toBuy: {type: integer}
              kilograms: {type: number, x-omit-default: true}
              cost: {type: number, x-omit-default: true}
              yield: {type: number, x-omit-default: true}
              piecesNotCut: {type: integer, description: "Pieces that buying does not help: too long for every bar, or waiting for a lot."}
        totals:
          type: object
          properties:
            toBuy: {type: integer}
            kilograms: {type: number, x-omit-default: true}
            yield: {type: number, x-omit-default: true}
            costs: {$ref: "#/components/schemas/Money", x-omit-default: true}
    LotBars:
      type: object
      properties:
        length: {type: number}
        lot: {type: string}
        free: {type: integer, description: In no plan.}
    LotPieces:
      allOf: [{$ref: "#/components/schemas/SpoiledPieces"}]
      properties:
        lot: {type: string, description: Only if their order demanded it., x-omit-default: true}
    LotTrace:
      type: object
      properties:
        total: {type: integer}
        items:
          type: array
          items:
            type: object
            properties:
              orderId: {type: string}
              material: {type: string}
              lot: {type: string}
              planId: {type: string}
              status: {type: string, enum: [PLANNED, STARTED, FINISHED], description: The plan's.}
              at: {type: integer, format: int64, description: When the plan got that status.}
              reported: {type: boolean, description: False if for some new bar only the plan says that it was of this lot.}
              unit: {type: string}
              pieces: {type: array, items: {$ref: "#/components/schemas/LotPieces"}}
        stock:
          type: array
          items:
            type: object
            properties:
              material: {type: string}
              unit: {type: string}
              bars: {type: array, items: {$ref: "#/components/schemas/LotBars"}}
              leftovers: {type: array, items: {$ref: "#/components/schemas/Leftover"}}
    Target:
      type: object
      properties:
        calibrationId: {type: [string, "null"]}
        optimalLeftovers: {type: integer}
        low: {type: integer}
        high: {type: integer}
    Reading:
      type: object
      properties:
        order: {type: integer, description: How many orders had been planned.}
        at: {type: integer, format: int64}
        count: {type: integer, description: Without leftovers that are not worth keeping.}
        target: {oneOf: [{$ref: "#/components/schemas/Target"}, {type: "null"}]}

    OrderStatus: {type: string, enum: [WAITING, HELD, OPEN, PLANNED, STARTED, FINISHED, CANCELLED, ARCHIVED]}
    OrderList:
      type: object
      properties:
        total: {type: integer}
        items:
          type: array
          items:
            type: object
            properties:
              orderId: {type: string}
              status: {$ref: "#/components/schemas/OrderStatus"}
              revision: {type: integer}
              receivedAt: {type: integer, format: int64}
              dueDate: {type: [string, "null"], format: date}
              materials: {type: array, items: {type: string}}
              pieces: {type: integer}
              heldPieces: {type: integer}
    Order:
      type: object
      properties:
        orderId: {type: string}
        status: {$ref: "#/components/schemas/OrderStatus"}
        revision: {type: integer}
        machine: {type: [string, "null"]}
        receivedAt: {type: integer, format: int64}
        dueDate: {type: [string, "null"], format: date}
        costs: {$ref: "#/components/schemas/Money", x-omit-default: true}
        openIn: {type: array, items: {type: string}, description: The materials in whose order book it waits.}
        lines: {type: array, items: {$ref: "#/components/schemas/Line"}, description: What the revision in force asks for.}
        held: {type: array, items: {$ref: "#/components/schemas/Line"}, description: Those of its pieces that are in no plan.}
        plans: {type: array, items: {$ref: "#/components/schemas/Plan"}}
    Line:
      allOf: [{$ref: "#/components/schemas/OrderLine"}]
      properties:
        unit: {type: string}
    Plan:
      description: Here `status` is PLANNED, STARTED, FINISHED or WITHDRAWN, and `unmet` is empty unless it still holds.
      allOf: [{$ref: "#/components/schemas/PlanEvent"}, {$ref: "#/components/schemas/PlanReadiness"}]
      properties:
        startedBy: {type: [string, "null"], description: The machine that has it.}
        struck: {type: array, items: {type: string}, description: Leftovers from its fetch lists that are not cut after all.}
        spoiled: {type: array, items: {$ref: "#/components/schemas/SpoiledPieces"}}
        ownPieces:
          type: array
          description: In an order's plans, if the plan is from an order book. The good pieces that it yields for that order.
          items: {$ref: "#/components/schemas/LotPieces"}
          x-omit-default: true
    PlanReadiness:
      type: object
      properties:
        ready: {type: boolean, description: "True if it is still to be cut, and every leftover that it fetches exists."}
        waitsFor:
          type: array
          items:
            type: object
            properties:
              leftoverId: {type: string}
              planId: {type: [string, "null"], description: "The plan that makes it; null while that is being replaced."}
    Queue:
      type: object
      properties:
        total: {type: integer}
        machines: {type: array, items: {type: string}, description: Up to 200 that the whole queue names.}
        items:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/PlanReadiness"}]
            properties:
              planId: {type: string}
              orderId: {type: string}
              orderIds: {type: array, items: {type: string}}
              rush: {type: boolean}
              material: {type: string}
              status: {type: string, enum: [PLANNED, STARTED]}
              machine: {type: [string, "null"], description: "The one that has started it, or else the one that its order names."}
              plannedAt: {type: integer, format: int64}
              bars: {type: integer}
              pieces: {type: integer}
    BookFigures:
      type: object
      properties:
        dueDate: {type: [string, "null"], format: date}
        pieces: {type: integer, description: "Those in no plan yet, without optional ones."}
        length: {type: number}
    Books:
      type: object
      properties:
        materials:
          type: array
          items:
            type: object
            properties:
              material: {type: string}
              name: {type: string}
              unit: {type: string}
              today: {type: string, format: date, description: In the material's time zone.}
              nextReleaseAt: {type: integer, format: int64}
              pooling: {$ref: "#/components/schemas/MaterialPooling"}
              days:
                type: array
                description: Earliest first, after the orders without a date.
                items:
                  allOf: [{$ref: "#/components/schemas/BookFigures"}]
                  properties:
                    orders: {type: integer}
    BookOrders:
      type: object
      properties:
        total: {type: integer}
        items:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/BookFigures"}]
            properties:
              orderId: {type: string}
              machine: {type: [string, "null"]}
    ReleasePreview:
      type: object
      properties:
        plans: {type: array, items: {type: object, description: "A PlanEvent without planId, and without ids for what it keeps."}}
        ordersLeft: {type: integer, description: How many more orders the release would take in further plans.}
    Preview:
      type: object
      properties:
        unknownMaterials: {type: array, items: {type: string}}
        plans:
          type: array
          items:
            type: object
            description: |
              A plan as `offcut plan --format json` prints it, with `material`, `kerf`, `frontTrim`, `height` and `pooled`. If
              set-ups have a cost, `withFreeSetups` has the `setups` and the `waste` that it would have without.

    # The events. Their files in schemas/ say what each field means. An answer leaves out a field that is marked
    # x-omit-default while it has its default.
    OrderEvent:
      type: object
      required: [orderId]
      properties:
        orderId: {type: string}
        lines: {type: array, items: {$ref: "#/components/schemas/OrderLine"}}
        revision: {type: integer, default: 0}
        cancelled: {type: boolean, default: false}
        unit: {type: string, default: mm}
        machine: {type: [string, "null"]}
        dueDate: {type: [string, "null"], x-omit-default: true}
    OrderLine:
      type: object
      required: [material, length, quantity]
      properties:
        material: {type: string}
        length: {type: number}
        quantity: {type: integer}
        label: {type: string, default: ""}
        startAngle: {type: [number, "null"], x-omit-default: true}
        endAngle: {type: [number, "null"], x-omit-default: true}
        secondStartAngle: {type: [number, "null"], x-omit-default: true}
        secondEndAngle: {type: [number, "null"], x-omit-default: true}
        optional: {type: boolean, default: false, x-omit-default: true}
        lot: {type: [string, "null"], x-omit-default: true}
    MaterialEvent:
      type: object
      required: [material]
      properties:
        material: {type: string}
        name: {type: string, default: ""}
        unit: {type: string, default: mm}
        kerf: {type: number, default: 0}
        frontTrim: {type: number, default: 0}
        endTrim: {type: number, default: 0}
        threshold: {type: [number, "null"]}
        wasteFactor: {type: [number, "null"]}
        stock: {type: array, items: {$ref: "#/components/schemas/StandardBar"}}
        method: {type: string, default: ecola}
        thresholdPinned: {type: boolean, default: false}
        rackCapacity: {type: [integer, "null"]}
        keepOnlyReportedCuts: {type: boolean, default: false}
        approveCalibrations: {type: boolean, default: false}
        band: {oneOf: [{$ref: "#/components/schemas/MaterialBand"}, {type: "null"}]}
        reportsCuts: {type: [boolean, "null"]}
        retired: {type: boolean, default: false}
        height: {type: [number, "null"], x-omit-default: true}
        symmetry: {type: string, default: none, x-omit-default: true}
        maxPieces: {type: [integer, "null"], x-omit-default: true}
        maxLengths: {type: [integer, "null"], x-omit-default: true}
        setupCost: {type: [number, "null"], x-omit-default: true}
        bundle: {type: [integer, "null"], x-omit-default: true}
        pooling: {oneOf: [{$ref: "#/components/schemas/MaterialPooling"}, {type: "null"}], x-omit-default: true}
        weightPerMetre: {type: [number, "null"], x-omit-default: true}
        currency: {type: string, default: "", x-omit-default: true}
        offered: {type: array, items: {$ref: "#/components/schemas/StandardBar"}, x-omit-default: true}
        ordersPerYear: {type: [number, "null"], x-omit-default: true}
        maxStockLengths: {type: [integer, "null"], x-omit-default: true}
    StandardBar:
      type: object
      required: [length]
      properties:
        length: {type: number}
        quantity: {type: [integer, "null"]}
        price: {type: [number, "null"]}
        onHand: {type: [integer, "null"]}
        pricePerMetre: {type: [number, "null"], x-omit-default: true}
        pricePerKg: {type: [number, "null"], x-omit-default: true}
        to: {type: [number, "null"], x-omit-default: true}
        step: {type: [number, "null"], x-omit-default: true}
    MaterialPooling:
      type: object
      required: []
      properties:
        cutAheadDays: {type: integer, default: 0}
        releaseAt: {type: string, default: "00:00"}
        timeZone: {type: string, default: UTC}
        usePlannedLeftovers: {type: boolean, default: false}
    MaterialBand:
      type: object
      required: [low, high]
      properties:
        low: {type: integer}
        high: {type: integer}
    StockMovementEvent:
      type: object
      required: [movementId, material, type]
      properties:
        movementId: {type: string}
        material: {type: string}
        type: {type: string, enum: [RECEIPT, CORRECTION, FOUND, MEASURED, SCRAPPED]}
        items: {type: array, items: {$ref: "#/components/schemas/MovementItem"}}
        unit: {type: string, default: mm}
    MovementItem:
      type: object
      required: []
      properties:
        length: {type: [number, "null"]}
        quantity: {type: integer, default: 1}
        leftoverId: {type: [string, "null"]}
        price: {type: [number, "null"]}
        lot: {type: [string, "null"], x-omit-default: true}
        location: {type: [string, "null"], x-omit-default: true}
    CutReportEvent:
      type: object
      required: [reportId, planId]
      properties:
        reportId: {type: string}
        planId: {type: string}
        status: {type: string, enum: [STARTED, FINISHED], default: STARTED}
        measured: {type: array, items: {$ref: "#/components/schemas/MeasuredLeftover"}}
        notFound: {type: array, items: {type: string}}
        spoiled: {type: array, items: {$ref: "#/components/schemas/SpoiledPieces"}}
        unit: {type: string, default: mm}
        machine: {type: [string, "null"]}
        takeBack: {type: boolean, default: false}
        lots: {type: array, items: {type: string}, x-omit-default: true}
        placed: {type: array, items: {$ref: "#/components/schemas/PlacedLeftover"}, x-omit-default: true}
    MeasuredLeftover:
      type: object
      required: [leftoverId, length]
      properties:
        leftoverId: {type: string}
        length: {type: number}
    SpoiledPieces:
      type: object
      required: [length]
      properties:
        length: {type: number}
        quantity: {type: integer, default: 1}
        label: {type: string, default: ""}
        startAngle: {type: [number, "null"], x-omit-default: true}
        endAngle: {type: [number, "null"], x-omit-default: true}
        secondStartAngle: {type: [number, "null"], x-omit-default: true}
        secondEndAngle: {type: [number, "null"], x-omit-default: true}
        orderId: {type: [string, "null"], x-omit-default: true}
    RecalibrationEvent:
      type: object
      required: [requestId, material]
      properties:
        requestId: {type: string}
        material: {type: string}
        reason: {type: string, default: MANUAL}
        shiftAfterOrder: {type: [integer, "null"], format: int64}
        recentCounts: {type: array, items: {type: integer}}
        optimalLeftovers: {type: [integer, "null"]}
        band: {oneOf: [{$ref: "#/components/schemas/RequestBand"}, {type: "null"}]}
        requestedAt: {type: integer, format: int64, default: 0}
    RequestBand:
      type: object
      required: [low, high]
      properties:
        low: {type: integer}
        high: {type: integer}
    CommandEvent:
      type: object
      required: [material, action, subject]
      properties:
        material: {type: string}
        action: {type: string, enum: [APPROVE_CALIBRATION, DISMISS_CALIBRATION, RESOLVE_ALERT, FAIL_CALIBRATION, RELEASE, PUT_BACK]}
        subject: {type: string}
        detail: {type: string, default: ""}
        through: {type: [string, "null"], x-omit-default: true}
        orderIds: {type: array, items: {type: string}}
        machine: {type: [string, "null"], x-omit-default: true}
    PlanEvent:
      type: object
      required: [planId, orderId, material, totals]
      properties:
        planId: {type: string}
        orderId: {type: string}
        material: {type: string}
        status: {type: string, default: PLANNED}
        revision: {type: integer, default: 0}
        machine: {type: [string, "null"]}
        unit: {type: string, default: mm}
        kerf: {type: number, default: 0}
        frontTrim: {type: number, default: 0}
        endTrim: {type: number, default: 0}
        threshold: {type: [number, "null"]}
        calibrationId: {type: [string, "null"]}
        dependsOn: {type: array, items: {type: string}}
        patterns: {type: array, items: {$ref: "#/components/schemas/PlanPattern"}}
        unmet: {type: array, items: {$ref: "#/components/schemas/UnmetPieces"}}
        totals: {$ref: "#/components/schemas/PlanTotals"}
        part: {type: integer, default: 1}
        parts: {type: integer, default: 1}
        reason: {type: string, default: ""}
        plannedAt: {type: integer, format: int64, default: 0}
        replaces: {type: array, items: {type: string}}
        height: {type: [number, "null"], x-omit-default: true}
        orderIds: {type: array, items: {type: string}}
        releaseId: {type: [string, "null"], x-omit-default: true}
        openOrders: {type: integer, default: 0, x-omit-default: true}
        costs: {type: array, items: {$ref: "#/components/schemas/PlanShare"}, x-omit-default: true}
    PlanPattern:
      type: object
      required: [stockLength, fromLeftover, count, remainder, remainderKept]
      properties:
        stockLength: {type: number}
        fromLeftover: {type: boolean}
        count: {type: integer}
        pieces: {type: array, items: {$ref: "#/components/schemas/PlanPiece"}}
        remainder: {type: number}
        remainderKept: {type: boolean}
        fetch: {type: array, items: {type: string}}
        keep: {type: array, items: {type: string}}
        lots: {type: array, items: {$ref: "#/components/schemas/PatternLot"}, x-omit-default: true}
        locations: {type: array, items: {type: string}, x-omit-default: true}
    PlanPiece:
      type: object
      required: [length]
      properties:
        length: {type: number}
        label: {type: string, default: ""}
        leftoverId: {type: [string, "null"], x-omit-default: true}
        startAngle: {type: [number, "null"], x-omit-default: true}
        endAngle: {type: [number, "null"], x-omit-default: true}
        secondStartAngle: {type: [number, "null"], x-omit-default: true}
        secondEndAngle: {type: [number, "null"], x-omit-default: true}
        position: {type: [number, "null"], x-omit-default: true}
        optional: {type: boolean, default: false, x-omit-default: true}
        orderId: {type: [string, "null"], x-omit-default: true}
        lot: {type: [string, "null"], x-omit-default: true}
    UnmetPieces:
      type: object
      required: [length, reason]
      properties:
        length: {type: number}
        quantity: {type: integer, default: 1}
        label: {type: string, default: ""}
        reason: {type: string}
        startAngle: {type: [number, "null"], x-omit-default: true}
        endAngle: {type: [number, "null"], x-omit-default: true}
        secondStartAngle: {type: [number, "null"], x-omit-default: true}
        secondEndAngle: {type: [number, "null"], x-omit-default: true}
        orderId: {type: [string, "null"], x-omit-default: true}
        lot: {type: [string, "null"], x-omit-default: true}
    PlanTotals:
      type: object
      required: [bars, waste, leftoverChange, criterion, objective, lowerBound, optimal]
      properties:
        bars: {type: integer, format: int64}
        waste: {type: number}
        leftoverChange: {type: number}
        criterion: {type: number}
        objective: {type: number}
        lowerBound: {type: number}
        optimal: {type: boolean}
        setups: {type: integer, format: int64, default: 0}
    CalibrationEvent:
      type: object
      required: [calibrationId, material, threshold, optimalLeftovers, band]
      properties:
        calibrationId: {type: string}
        material: {type: string}
        unit: {type: string, default: mm}
        threshold: {type: number}
        worth: {type: array, items: {$ref: "#/components/schemas/WorthPoint"}}
        optimalLeftovers: {type: integer}
        band: {$ref: "#/components/schemas/CalibrationBand"}
        deadBelow: {type: number, default: 0}
        notWorthKeeping: {type: array, items: {$ref: "#/components/schemas/DeadLeftover"}}
        trials: {type: array, items: {$ref: "#/components/schemas/CalibrationTrial"}}
        wastePercent: {type: number, default: 0}
        wastePercentBefore: {type: number, default: 0}
        uncertainty: {type: number, default: 0}
        changed: {type: boolean, default: true}
        ordersUsed: {type: integer, default: 0}
        notes: {type: array, items: {type: string}}
        requestId: {type: string, default: ""}
        reason: {type: string, default: MANUAL}
        basis: {type: [integer, "null"], format: int64}
        shiftAfterOrder: {type: integer, format: int64, default: 0}
        calibratedAt: {type: integer, format: int64, default: 0}
        stockAdvice: {oneOf: [{$ref: "#/components/schemas/LengthAdvice"}, {type: "null"}], x-omit-default: true}
    WorthPoint:
      type: object
      required: [length, worth]
      properties:
        length: {type: number}
        worth: {type: number}
    CalibrationBand:
      type: object
      required: [low, high]
      properties:
        low: {type: integer}
        high: {type: integer}
    DeadLeftover:
      type: object
      required: [id, length]
      properties:
        id: {type: string}
        length: {type: number}
    CalibrationTrial:
      type: object
      required: [threshold, criterion, leftovers]
      properties:
        threshold: {type: number}
        criterion: {type: number}
        leftovers: {type: number}
    PlacedLeftover:
      type: object
      required: [leftoverId, location]
      properties:
        leftoverId: {type: string}
        location: {type: string}
    PatternLot:
      type: object
      required: [lot, count]
      properties:
        lot: {type: string}
        count: {type: integer}
    PlanShare:
      type: object
      required: [orderId, cost]
      properties:
        orderId: {type: string}
        cost: {type: number}
        currency: {type: string, default: ""}
    LengthAdvice:
      type: object
      required: []
      properties:
        options: {type: array, items: {$ref: "#/components/schemas/LengthOption"}}
        wastePercentNow: {type: number, default: 0}
        ordersLearned: {type: integer, default: 0}
        ordersJudged: {type: integer, default: 0}
        ordersPerYear: {type: [number, "null"]}
        notes: {type: array, items: {type: string}}
    LengthOption:
      type: object
      required: [lengths, wastePercent, savedMetres, metresUncertainty]
      properties:
        lengths: {type: array, items: {type: number}}
        wastePercent: {type: number}
        best: {type: boolean, default: false}
        savedMetres: {type: number}
        metresUncertainty: {type: number}
        savedMoney: {type: [number, "null"]}
        moneyUncertainty: {type: number, default: 0}
    AlertEvent:
      type: object
      required: [alertId, type, material, resolved]
      properties:
        alertId: {type: string}
        type: {type: string}
        material: {type: string}
        resolved: {type: boolean}
        message: {type: string, default: ""}
        raisedAt: {type: integer, format: int64, default: 0}
        resolvedAt: {type: [integer, "null"], format: int64}
        subject: {type: string, default: ""}
    RejectionEvent:
      type: object
      required: [topic, partition, offset, reason]
      properties:
        topic: {type: string}
        partition: {type: integer}
        offset: {type: integer, format: int64}
        reason: {type: string}
        id: {type: [string, "null"]}
        key: {type: [string, "null"], contentEncoding: base64}
        value: {type: [string, "null"], contentEncoding: base64}
        truncated: {type: boolean, default: false}
        rejectedAt: {type: integer, format: int64, default: 0}
