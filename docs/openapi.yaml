openapi: 3.0.3
info:
  title: IOER
  version: '1'
  description: 'Offshore emergency response: events in, records out.'
paths:
  /api/v1/admin/access-log/:
    get:
      operationId: admin_access_log_retrieve
      description: Exports, and views of sensitive lists, newest first.
      parameters:
      - in: query
        name: before
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: An entry's id.
      - in: query
        name: log
        schema:
          type: string
          format: uuid
      - in: query
        name: way
        schema:
          enum:
          - export
          - view
          type: string
          x-spec-enum-id: a7df5ab29388cae6
          minLength: 1
        description: |-
          * `export` - export
          * `view` - view
      - in: query
        name: who
        schema:
          type: string
          maxLength: 200
      tags:
      - admin
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessEntries'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/accounts/:
    get:
      operationId: admin_accounts_retrieve
      description: A route for administrators, who look after the whole installation.
      tags:
      - admin
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffAccounts'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: admin_accounts_create
      description: A route for administrators, who look after the whole installation.
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewAccount'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PasswordLink'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/accounts/{account}/:
    put:
      operationId: admin_accounts_update
      description: What is left out stays.
      parameters:
      - in: path
        name: account
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccountChange'
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/accounts/{account}/lock/:
    delete:
      operationId: admin_accounts_lock_destroy
      description: A route for administrators, who look after the whole installation.
      parameters:
      - in: path
        name: account
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/accounts/{account}/password-link/:
    post:
      operationId: admin_accounts_password_link_create
      description: A route for administrators, who look after the whole installation.
      parameters:
      - in: path
        name: account
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PasswordLink'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/accounts/{account}/second-factor/:
    delete:
      operationId: admin_accounts_second_factor_destroy
      description: A route for administrators, who look after the whole installation.
      parameters:
      - in: path
        name: account
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/changes/:
    get:
      operationId: admin_changes_retrieve
      description: Changes to accounts, the latest first.
      parameters:
      - in: query
        name: before
        schema:
          type: integer
      tags:
      - admin
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessChanges'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/languages/:
    post:
      operationId: admin_languages_create
      description: Adds a language, or replaces the one with the same tag.
      tags:
      - admin
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TranslationFile'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Offered'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/languages/{tag}/:
    delete:
      operationId: admin_languages_destroy
      description: A device that uses it keeps its copy until its holder chooses another
        language.
      parameters:
      - in: path
        name: tag
        schema:
          type: string
        required: true
      tags:
      - admin
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/organisations/:
    get:
      operationId: admin_organisations_retrieve
      description: A route for administrators, who look after the whole installation.
      tags:
      - admin
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisations'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: admin_organisations_create
      description: A route for administrators, who look after the whole installation.
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewOrganisation'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Employer'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/organisations/{organisation}/:
    put:
      operationId: admin_organisations_update
      description: A route for administrators, who look after the whole installation.
      parameters:
      - in: path
        name: organisation
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrganisationName'
        required: true
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    delete:
      operationId: admin_organisations_destroy
      description: Only one that nothing refers to.
      parameters:
      - in: path
        name: organisation
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/personal-data/erase/:
    post:
      operationId: admin_personal_data_erase_create
      description: Erases the matches chosen as one person. Without `confirmed`, only
        says what would go.
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PersonErasureOrder'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Erased'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/personal-data/export/:
    post:
      operationId: admin_personal_data_export_create
      description: All that is held about the matches chosen as one person.
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PersonChoice'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PersonalData'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/personal-data/find/:
    post:
      operationId: admin_personal_data_find_create
      description: Everyone of this name. It is a POST so that the name is in no address,
        and so in no proxy's log.
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PersonQuery'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PersonMatches'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/retention/:
    get:
      operationId: admin_retention_retrieve
      description: Every incident and desk, with what is due.
      tags:
      - admin
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Retention'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/retention/{log}/decisions/:
    post:
      operationId: admin_retention_decisions_create
      description: Records a review, or places or releases a legal hold.
      parameters:
      - in: path
        name: log
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RetentionDecision'
        required: true
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/retention/{log}/erase/:
    post:
      operationId: admin_retention_erase_create
      description: Erases a closed incident's personal content. Without `confirmed`,
        only says what would go.
      parameters:
      - in: path
        name: log
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ErasureOrder'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Erased'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/retention/overdue/:
    post:
      operationId: admin_retention_overdue_create
      description: Erases all that is past its period. Without `confirmed`, only says
        what would go.
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ErasureOrder'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Erased'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/tokens/:
    get:
      operationId: admin_tokens_retrieve
      description: A route for administrators, who look after the whole installation.
      tags:
      - admin
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApiTokens'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: admin_tokens_create
      description: A route for administrators, who look after the whole installation.
      tags:
      - admin
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewApiToken'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedToken'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/admin/tokens/{token}/:
    delete:
      operationId: admin_tokens_destroy
      description: Its open sockets close too.
      parameters:
      - in: path
        name: token
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - admin
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/demo/:
    get:
      operationId: demo_retrieve
      description: A route that needs no credentials.
      tags:
      - demo
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Demo'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: demo_create
      description: A route that needs no credentials.
      tags:
      - demo
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnterDemo'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pass'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/drift/:
    post:
      operationId: drift_create
      description: The datums to the left and right of downwind. Land is not modelled,
        nor tides unless entered.
      tags:
      - drift
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriftQuestion'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Datums'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/exercises/:
    post:
      operationId: exercises_create
      description: Opens an exercise, with you as its controller. It may wait for
        other players.
      tags:
      - exercises
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewExercise'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StartedExercise'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/after-action/:
    get:
      operationId: incidents_after_action_retrieve
      description: The after-action report's figures, holding only what the caller's
        role may see.
      parameters:
      - in: query
        name: entries
        schema:
          type: integer
          minimum: 1
        description: As an earlier answer gave it, so that a live incident is not
          worked through again.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AfterAction'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/after-action.pdf:
    get:
      operationId: incidents_after_action.pdf_retrieve
      description: The after-action report, holding only what the caller's role may
        see.
      parameters:
      - in: query
        name: entries
        schema:
          type: integer
          minimum: 1
        description: As an earlier answer gave it, so that a live incident is not
          worked through again.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/archives/:
    get:
      operationId: incidents_archives_retrieve
      description: The chain's head for each archive that was made, to compare with
        what `ioer verify` prints.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Archives'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: incidents_archives_create
      description: Makes the incident's archive, and seals it with an event in its
        log.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/attachments/{attachment}/:
    get:
      operationId: incidents_attachments_retrieve
      description: The file, as a download, even if it has been struck.
      parameters:
      - in: path
        name: attachment
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/attachments/{attachment}/pieces/:
    post:
      operationId: incidents_attachments_pieces_create
      description: The next piece of the file that an `attachment.added` names. The
        answer says where to go on.
      parameters:
      - in: path
        name: attachment
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AttachmentPiece'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AttachmentProgress'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/centres/:
    get:
      operationId: incidents_centres_retrieve
      description: The other rescue centres on this installation, which an incident
        can be transferred to.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OtherCentres'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/changes/:
    get:
      operationId: incidents_changes_retrieve
      description: The records that changed after a cursor. `Records` gives the data
        of each kind.
      parameters:
      - in: query
        name: after
        schema:
          type: integer
      - in: query
        name: ahead
        schema:
          type: string
        description: 'With `packed`: KIND or KIND:ID, from later pages.'
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: packed
        schema:
          type: integer
        description: 1 puts kinds with many records in columns.
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Changes'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/confirmed-figures/:
    get:
      operationId: incidents_confirmed_figures_retrieve
      description: The head counts that a statement may give now.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublicFigures'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/deliveries/:
    get:
      operationId: incidents_deliveries_retrieve
      description: Where an alert was sent, the latest first. For the coordinator.
      parameters:
      - in: query
        name: alert
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Deliveries'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/doctors/:
    get:
      operationId: incidents_doctors_retrieve
      description: The doctors whom you may ask to take a case.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Doctors'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: incidents_doctors_create
      description: Let one of them into the incident.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CallIn'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Doctor'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/events/:
    post:
      operationId: incidents_events_create
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Upload'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/exercise/clock/:
    post:
      operationId: incidents_exercise_clock_create
      description: A skip with no minutes goes to the players' next inject, deadline
        or alert.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExerciseOrder'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExerciseTime'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/exercise/injects/:
    post:
      operationId: incidents_exercise_injects_create
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewInject'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExerciseTime'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/flight-sheets/{sheet}/:
    get:
      operationId: incidents_flight_sheets_retrieve
      description: A `flight_sheet` record, printed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: sheet
        schema:
          type: string
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/invites/:
    get:
      operationId: incidents_invites_retrieve
      description: Your invites; for the coordinator, everyone's.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invites'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: incidents_invites_create
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewInvite'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedInvite'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/invites/{invite}/:
    put:
      operationId: incidents_invites_update
      description: Let it last at least `hours` from now, even if it has expired.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: invite
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtendInvite'
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    delete:
      operationId: incidents_invites_destroy
      description: Withdraw it. Those who joined by it stay.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: invite
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/invites/{invite}/replacement/:
    post:
      operationId: incidents_invites_replacement_create
      description: Withdraw it, and make another for the same role and place. Those
        who joined stay.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: invite
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedInvite'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/manifest/:
    post:
      operationId: incidents_manifest_create
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListFile'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Uploaded'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/manifest/preview/:
    post:
      operationId: incidents_manifest_preview_create
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ListFile'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListPreview'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/medevacs/{medevac}/form/:
    get:
      operationId: incidents_medevacs_form_retrieve
      description: The medevac request as a PDF, for those who may see the patient's
        details.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: medevac
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
  /api/v1/incidents/{id}/members/:
    post:
      operationId: incidents_members_create
      description: Attend an incident that is on your organisation's list.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Attend'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attendance'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/members/{member}/:
    delete:
      operationId: incidents_members_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: member
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/messages/{message}/{extension}/:
    get:
      operationId: incidents_messages_retrieve
      description: An issued report as a file. Only a CAP alert comes as XML.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - pdf
          - txt
          - xml
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: message
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            text/plain:
              schema:
                type: string
                format: binary
            application/cap+xml:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/messages/drafts/{form}/:
    get:
      operationId: incidents_messages_drafts_retrieve
      description: A report's fields, filled from the picture. Nothing is stored.
      parameters:
      - in: path
        name: form
        schema:
          type: string
          enum:
          - cap
          - methane
          - sitrep
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MessageDraft'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/replay/:
    get:
      operationId: incidents_replay_retrieve
      description: The picture as it was known at a moment, beside what is now known
        to have happened by then.
      parameters:
      - in: query
        name: at
        schema:
          type: string
          format: date-time
        description: The moment to show. The last, if it is left out.
      - in: query
        name: entries
        schema:
          type: integer
          minimum: 1
        description: As an earlier answer gave it, so that a live incident is not
          worked through again.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Replay'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/reports/accountability/{extension}/:
    get:
      operationId: incidents_reports_accountability_retrieve
      description: The consolidated report, holding only what the caller's role may
        see.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - pdf
          - xlsx
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: shareable
        schema:
          type: boolean
          default: false
        description: Leaves out what the duty holder may not see, such as deaths.
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/searches/{search}/action-plan/:
    get:
      operationId: incidents_searches_action_plan_retrieve
      description: The search action plan, with the legs that are still to be searched.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: search
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: unit
        schema:
          type: string
        description: Only this unit's legs.
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/searches/{search}/division/:
    post:
      operationId: incidents_searches_division_create
      description: Offers ways to divide the area among some units, or assigns one
        of them.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: search
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DivisionQuestion'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Divisions'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/searches/{search}/plan/:
    post:
      operationId: incidents_searches_plan_create
      description: Stores a search's datum and area. The sender makes its id, and
        uses it to plan again.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: search
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SearchQuestion'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Planned'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/ships/:
    get:
      operationId: incidents_ships_retrieve
      description: The ten ships nearest the casualty, of those heard on AIS in the
        last hour.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NearShips'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/incidents/{id}/tally/:
    get:
      operationId: incidents_tally_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - incidents
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tally'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/join/:
    get:
      operationId: join_retrieve
      description: A route that needs no credentials.
      parameters:
      - in: query
        name: code
        schema:
          type: string
        required: true
      tags:
      - join
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invitation'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: join_create
      description: A route that needs no credentials.
      tags:
      - join
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Join'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pass'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/languages/:
    get:
      operationId: languages_list
      description: The languages that the screens can be shown in, besides English.
      tags:
      - languages
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Languages'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/languages/{tag}/:
    get:
      operationId: languages_retrieve
      description: 'One language''s texts: by part of the app, then by their English.'
      parameters:
      - in: path
        name: tag
        schema:
          type: string
        required: true
      tags:
      - languages
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Translated'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/map/tiles/:
    get:
      operationId: map_tiles_retrieve
      description: Where this installation's chart tiles come from.
      tags:
      - map
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChartTiles'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/me/:
    get:
      operationId: me_retrieve
      tags:
      - me
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/me/parcel-key/:
    get:
      operationId: me_parcel_key_retrieve
      description: The key with which this sign-in seals a parcel, in hex. A page
        cannot read its cookie.
      tags:
      - me
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ParcelKey'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/me/second-factor/:
    get:
      operationId: me_second_factor_retrieve
      tags:
      - me
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FactorState'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: me_second_factor_create
      description: Make a key for an app.
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BeginFactor'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FactorKey'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    put:
      operationId: me_second_factor_update
      description: Turn it on, with the app's first code.
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmFactor'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecoveryCodes'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/me/second-factor/end/:
    post:
      operationId: me_second_factor_end_create
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EndFactor'
        required: true
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/medevacs/:
    get:
      operationId: medevacs_retrieve
      description: The incidents with an open medevac in which you are a doctor or
        a medic.
      tags:
      - medevacs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Caseload'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/changes/:
    get:
      operationId: organisations_changes_retrieve
      description: The records that changed after a cursor. `Records` gives the data
        of each kind.
      parameters:
      - in: query
        name: after
        schema:
          type: integer
      - in: query
        name: ahead
        schema:
          type: string
        description: 'With `packed`: KIND or KIND:ID, from later pages.'
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: packed
        schema:
          type: integer
        description: 1 puts kinds with many records in columns.
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Changes'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/events/:
    post:
      operationId: organisations_events_create
      description: What an organisation logs outside any incident. An account acts
        in its own roles.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Upload'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/flight-sheets/{sheet}/:
    get:
      operationId: organisations_flight_sheets_retrieve
      description: A `flight_sheet` record, printed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: sheet
        schema:
          type: string
        required: true
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/flights/{flight}/incident/:
    post:
      operationId: organisations_flights_incident_create
      description: Makes a flight an incident, or gives the one that it has become.
      parameters:
      - in: path
        name: flight
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FlightIncident'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/nmea/:
    post:
      operationId: organisations_nmea_create
      description: Reads NMEA 0183 sentences as if the organisation's receiver had
        just heard them.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Sentences'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reception'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/receiver/:
    get:
      operationId: organisations_receiver_retrieve
      description: Whether `ioer listen` is running for this organisation, and when
        it last heard anything.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiverState'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/register.xlsx:
    get:
      operationId: organisations_register.xlsx_retrieve
      description: The organisation's own entries, with a sheet for each kind.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/register/preview/:
    post:
      operationId: organisations_register_preview_create
      description: 'What a spreadsheet would change. Nothing is stored: send each
        change as `register_entry.saved`.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RegisterFile'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegisterPreview'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/statistics/:
    get:
      operationId: organisations_statistics_retrieve
      description: The real incidents on an organisation's list, by type, outcome
        and response time.
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
        description: The last day, in UTC. Today by default.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: start
        schema:
          type: string
          format: date
        description: The first day, in UTC. 1 January by default.
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Statistics'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/organisations/{id}/statistics.csv:
    get:
      operationId: organisations_statistics.csv_retrieve
      description: One row for each real incident.
      parameters:
      - in: query
        name: end
        schema:
          type: string
          format: date
        description: The last day, in UTC. Today by default.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: start
        schema:
          type: string
          format: date
        description: The first day, in UTC. 1 January by default.
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/parcels/:
    post:
      operationId: parcels_create
      description: Deliver another device's sealed entries, in base 64. They are logged
        as their author's.
      tags:
      - parcels
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Carried'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivered'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/position/:
    get:
      operationId: position_retrieve
      description: Reads a position, and writes it back in degrees and decimal minutes.
      parameters:
      - in: query
        name: text
        schema:
          type: string
        required: true
      tags:
      - position
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Located'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/procedure/:
    get:
      operationId: procedure_retrieve
      description: The procedure before any rescue centre's changes.
      tags:
      - procedure
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StandardProcedure'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/push/:
    get:
      operationId: push_retrieve
      tags:
      - push
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PushSetup'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    put:
      operationId: push_update
      description: Push this member's alerts to a browser, for as long as these credentials
        last.
      tags:
      - push
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Subscribe'
        required: true
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    delete:
      operationId: push_destroy
      tags:
      - push
      security:
      - token: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/restored/:
    get:
      operationId: restored_retrieve
      description: |-
        The latest restore from a backup. Send again each event whose receipt had a lower cursor.

        It needs no credentials, since the sender's own may be among what was lost.
      tags:
      - restored
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Restored'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/scenarios/:
    get:
      operationId: scenarios_retrieve
      description: The scenarios that IOER comes with.
      tags:
      - scenarios
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scenarios'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: scenarios_create
      description: Checks a scenario file, and stores nothing. A fault is a 400 with
        its line and cause.
      tags:
      - scenarios
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ScenarioFile'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedScenario'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/session/:
    post:
      operationId: session_create
      description: A route that needs no credentials.
      tags:
      - session
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignIn'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    delete:
      operationId: session_destroy
      description: A route that needs no credentials.
      tags:
      - session
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/status/:
    get:
      operationId: status_retrieve
      description: The database, Redis, the clock and undelivered alerts. For administrators.
      tags:
      - status
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServerStatus'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/welcome/:
    get:
      operationId: welcome_retrieve
      description: A route that needs no credentials.
      parameters:
      - in: query
        name: token
        schema:
          type: string
        required: true
      tags:
      - welcome
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Welcome'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: welcome_create
      description: A route that needs no credentials.
      tags:
      - welcome
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetPassword'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
components:
  schemas:
    AccountChange:
      type: object
      properties:
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
            description: |-
              * `smc` - smc
              * `watch` - watch
              * `oim_liaison` - oim_liaison
              * `osc` - osc
              * `aco` - aco
              * `mico` - mico
              * `err` - err
              * `doctor` - doctor
              * `medic` - medic
              * `unit` - unit
              * `landing` - landing
              * `escort` - escort
              * `reception` - reception
              * `accountability` - accountability
              * `police` - police
              * `relatives` - relatives
              * `dispatcher` - dispatcher
              * `observer` - observer
            x-spec-enum-id: 71e81479991a47a6
          maxItems: 18
          minItems: 1
        admin:
          type: boolean
        active:
          type: boolean
    AcoAnnounced:
      type: object
      properties:
        appointment:
          type: string
          format: uuid
      required:
      - appointment
    AcoAnnouncedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/AcoAnnounced'
        id:
          type: string
          format: uuid
        type:
          enum:
          - aco.announced
          type: string
          description: '* `aco.announced` - aco.announced'
          x-spec-enum-id: 69b1e4e3dd036293
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AcoAppointed:
      type: object
      properties:
        platform:
          enum:
          - aircraft
          - vessel
          - installation
          - rescue_centre
          - air_traffic_unit
          type: string
          description: |-
            * `aircraft` - aircraft
            * `vessel` - vessel
            * `installation` - installation
            * `rescue_centre` - rescue_centre
            * `air_traffic_unit` - air_traffic_unit
          x-spec-enum-id: 2f48adad36a89749
        name:
          type: string
          maxLength: 200
        contact:
          type: string
          maxLength: 200
      required:
      - name
    AcoAppointedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/AcoAppointed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - aco.appointed
          type: string
          description: '* `aco.appointed` - aco.appointed'
          x-spec-enum-id: 98072cfeb99d8730
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AirspaceEntryDecided:
      type: object
      properties:
        approved:
          type: boolean
        unit:
          type: string
          maxLength: 100
      required:
      - approved
      - unit
    AirspaceEntryDecidedEvent:
      type: object
      description: 'May be sent by: smc, watch, aco.'
      properties:
        data:
          $ref: '#/components/schemas/AirspaceEntryDecided'
        id:
          type: string
          format: uuid
        type:
          enum:
          - airspace.entry_decided
          type: string
          description: '* `airspace.entry_decided` - airspace.entry_decided'
          x-spec-enum-id: a74409776cce96c6
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AirspaceEntryRequested:
      type: object
      properties:
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    AirspaceEntryRequestedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit.'
      properties:
        data:
          $ref: '#/components/schemas/AirspaceEntryRequested'
        id:
          type: string
          format: uuid
        type:
          enum:
          - airspace.entry_requested
          type: string
          description: '* `airspace.entry_requested` - airspace.entry_requested'
          x-spec-enum-id: 54f4782d0fcf6cab
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AirspaceFrequencySet:
      type: object
      properties:
        fallback:
          type: string
          pattern: ^1(1[89]|2[0-9]|3[0-6])\.[0-9]{1,3}$
        use_fallback:
          type: boolean
    AirspaceFrequencySetEvent:
      type: object
      description: 'May be sent by: smc, watch, aco.'
      properties:
        data:
          $ref: '#/components/schemas/AirspaceFrequencySet'
        id:
          type: string
          format: uuid
        type:
          enum:
          - airspace.frequency_set
          type: string
          description: '* `airspace.frequency_set` - airspace.frequency_set'
          x-spec-enum-id: 235cf2fc9c0f9f7b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AirspaceLeft:
      type: object
      properties:
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    AirspaceLeftEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit.'
      properties:
        data:
          $ref: '#/components/schemas/AirspaceLeft'
        id:
          type: string
          format: uuid
        type:
          enum:
          - airspace.left
          type: string
          description: '* `airspace.left` - airspace.left'
          x-spec-enum-id: 6ef10bfd54077604
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AirspaceLiftedEvent:
      type: object
      description: 'May be sent by: smc, watch, aco.'
      properties:
        data:
          type: object
          additionalProperties: {}
        id:
          type: string
          format: uuid
        type:
          enum:
          - airspace.lifted
          type: string
          description: '* `airspace.lifted` - airspace.lifted'
          x-spec-enum-id: fff80921ffc40ca7
        at:
          type: string
          format: date-time
      required:
      - id
      - type
    AirspaceRestricted:
      type: object
      properties:
        centre:
          type: string
          maxLength: 200
        radius_miles:
          type: number
          format: double
          maximum: 500
          minimum: 0.5
        ceiling_feet:
          type: integer
          maximum: 60000
          minimum: 100
        established:
          type: boolean
        reference:
          type: string
          maxLength: 200
      required:
      - ceiling_feet
      - centre
      - radius_miles
    AirspaceRestrictedEvent:
      type: object
      description: 'May be sent by: smc, watch, aco.'
      properties:
        data:
          $ref: '#/components/schemas/AirspaceRestricted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - airspace.restricted
          type: string
          description: '* `airspace.restricted` - airspace.restricted'
          x-spec-enum-id: 0c5bbaac6fa1127b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AlertAcknowledged:
      type: object
      properties:
        alert:
          type: string
          maxLength: 400
      required:
      - alert
    AlertAcknowledgedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/AlertAcknowledged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - alert.acknowledged
          type: string
          description: '* `alert.acknowledged` - alert.acknowledged'
          x-spec-enum-id: 5630c3efbaa00504
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AttachmentAdded:
      type: object
      properties:
        name:
          type: string
          maxLength: 255
        size:
          type: integer
          minimum: 1
          description: In bytes, up to 10,000,000.
        sha256:
          type: string
          pattern: ^[0-9a-f]{64}$
        media_type:
          type: string
          maxLength: 255
        caption:
          type: string
          maxLength: 1000
        restricted_to:
          enum:
          - clinical
          - police
          type: string
          description: |-
            * `clinical` - clinical
            * `police` - police
          x-spec-enum-id: 20893be185d8a033
      required:
      - name
      - sha256
      - size
    AttachmentAddedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/AttachmentAdded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - attachment.added
          type: string
          description: '* `attachment.added` - attachment.added'
          x-spec-enum-id: dc245ab122c46b9e
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    AttachmentPiece:
      type: object
      properties:
        offset:
          type: integer
          minimum: 0
        file:
          type: string
          format: uri
          description: The file's next 4,096 to 1,048,576 bytes.
      required:
      - file
      - offset
    Attend:
      type: object
      properties:
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          - observer
          type: string
          description: |-
            * `smc` - smc
            * `watch` - watch
            * `oim_liaison` - oim_liaison
            * `osc` - osc
            * `aco` - aco
            * `mico` - mico
            * `err` - err
            * `doctor` - doctor
            * `medic` - medic
            * `unit` - unit
            * `landing` - landing
            * `escort` - escort
            * `reception` - reception
            * `accountability` - accountability
            * `police` - police
            * `relatives` - relatives
            * `dispatcher` - dispatcher
            * `observer` - observer
          x-spec-enum-id: 71e81479991a47a6
      required:
      - role
    BeaconReportAircraftChecked:
      type: object
      properties:
        accounted:
          type: boolean
        report:
          type: string
          format: uuid
      required:
      - accounted
      - report
    BeaconReportAircraftCheckedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/BeaconReportAircraftChecked'
        id:
          type: string
          format: uuid
        type:
          enum:
          - beacon_report.aircraft_checked
          type: string
          description: '* `beacon_report.aircraft_checked` - beacon_report.aircraft_checked'
          x-spec-enum-id: 74cf8d83cad97902
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    BeaconReportClosed:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        incident:
          type: string
          format: uuid
        report:
          type: string
          format: uuid
      required:
      - reason
      - report
    BeaconReportClosedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/BeaconReportClosed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - beacon_report.closed
          type: string
          description: '* `beacon_report.closed` - beacon_report.closed'
          x-spec-enum-id: fd04e221740ebdbe
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    BeaconReportLogged:
      type: object
      properties:
        heard_by:
          type: string
          maxLength: 100
        first_at:
          type: string
          format: date-time
        first_position:
          type: string
          maxLength: 200
        last_at:
          type: string
          format: date-time
        last_position:
          type: string
          maxLength: 200
        frequency:
          type: string
          maxLength: 40
        remark:
          type: string
          maxLength: 1000
        report:
          type: string
          format: uuid
      required:
      - heard_by
      - report
    BeaconReportLoggedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/BeaconReportLogged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - beacon_report.logged
          type: string
          description: '* `beacon_report.logged` - beacon_report.logged'
          x-spec-enum-id: c4c5e413ea039cd3
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    BeaconReportTransferred:
      type: object
      properties:
        to:
          type: string
          maxLength: 200
        reason:
          type: string
          maxLength: 1000
        report:
          type: string
          format: uuid
      required:
      - report
      - to
    BeaconReportTransferredEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/BeaconReportTransferred'
        id:
          type: string
          format: uuid
        type:
          enum:
          - beacon_report.transferred
          type: string
          description: '* `beacon_report.transferred` - beacon_report.transferred'
          x-spec-enum-id: 89438ac3e792a5a2
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    BeginFactor:
      type: object
      properties:
        password:
          type: string
          maxLength: 1000
      required:
      - password
    CallIn:
      type: object
      properties:
        doctor:
          type: string
          format: uuid
      required:
      - doctor
    CallUpdated:
      type: object
      properties:
        installation:
          type: string
          maxLength: 2000
        caller:
          type: string
          maxLength: 2000
        nature:
          type: string
          maxLength: 2000
        position:
          type: string
          maxLength: 2000
        location:
          type: string
          maxLength: 2000
        actions:
          type: string
          maxLength: 2000
        assistance:
          type: string
          maxLength: 2000
        weather:
          type: string
          maxLength: 2000
        errv:
          type: string
          maxLength: 2000
        aviation:
          type: string
          maxLength: 2000
    CallUpdatedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CallUpdated'
        id:
          type: string
          format: uuid
        type:
          enum:
          - call.updated
          type: string
          description: '* `call.updated` - call.updated'
          x-spec-enum-id: 1425bb92dbdb7dd5
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CallbackAgreed:
      type: object
      properties:
        minutes:
          type: integer
          maximum: 1440
          minimum: 1
      required:
      - minutes
    CallbackAgreedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc.'
      properties:
        data:
          $ref: '#/components/schemas/CallbackAgreed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - callback.agreed
          type: string
          description: '* `callback.agreed` - callback.agreed'
          x-spec-enum-id: e3263f1ba60ea8a4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CallbackMadeEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc.'
      properties:
        data:
          type: object
          additionalProperties: {}
        id:
          type: string
          format: uuid
        type:
          enum:
          - callback.made
          type: string
          description: '* `callback.made` - callback.made'
          x-spec-enum-id: 5c96e34f16f0ceda
        at:
          type: string
          format: date-time
      required:
      - id
      - type
    CapIssued:
      type: object
      properties:
        event:
          type: string
          maxLength: 200
        urgency:
          enum:
          - Immediate
          - Expected
          - Future
          - Past
          - Unknown
          type: string
          description: |-
            * `Immediate` - Immediate
            * `Expected` - Expected
            * `Future` - Future
            * `Past` - Past
            * `Unknown` - Unknown
          x-spec-enum-id: 18ca528edaaa5d28
        severity:
          enum:
          - Extreme
          - Severe
          - Moderate
          - Minor
          - Unknown
          type: string
          description: |-
            * `Extreme` - Extreme
            * `Severe` - Severe
            * `Moderate` - Moderate
            * `Minor` - Minor
            * `Unknown` - Unknown
          x-spec-enum-id: cecb08a2793c2157
        certainty:
          enum:
          - Observed
          - Likely
          - Possible
          - Unlikely
          - Unknown
          type: string
          description: |-
            * `Observed` - Observed
            * `Likely` - Likely
            * `Possible` - Possible
            * `Unlikely` - Unlikely
            * `Unknown` - Unknown
          x-spec-enum-id: 06b488551fd085d6
        headline:
          type: string
          maxLength: 160
        description:
          type: string
          maxLength: 8000
        instruction:
          type: string
          maxLength: 8000
        area:
          type: string
          maxLength: 2000
        position:
          type: string
          maxLength: 200
        radius_miles:
          type: integer
          maximum: 1000
          minimum: 0
        public:
          type: boolean
        cancels:
          type: boolean
        from:
          type: string
          maxLength: 2000
      required:
      - event
    CapIssuedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/CapIssued'
        id:
          type: string
          format: uuid
        type:
          enum:
          - cap.issued
          type: string
          description: '* `cap.issued` - cap.issued'
          x-spec-enum-id: 26112e7fcd28f578
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Carried:
      type: object
      properties:
        parcel:
          type: string
          maxLength: 1333337
      required:
      - parcel
    CompanyDescribed:
      type: object
      properties:
        kind:
          enum:
          - duty_holder
          - helicopter_operator
          - diving_contractor
          - shipowner
          type: string
          description: |-
            * `duty_holder` - duty_holder
            * `helicopter_operator` - helicopter_operator
            * `diving_contractor` - diving_contractor
            * `shipowner` - shipowner
          x-spec-enum-id: 5920784f52eaaeb8
        telephone:
          type: string
          maxLength: 100
        media_number:
          type: string
          maxLength: 100
        relatives_number:
          type: string
          maxLength: 100
        company:
          type: string
          maxLength: 200
      required:
      - company
    CompanyDescribedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/CompanyDescribed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - company.described
          type: string
          description: '* `company.described` - company.described'
          x-spec-enum-id: 5626022b745070a6
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CompanyMobilised:
      type: object
      properties:
        company:
          type: string
          maxLength: 200
      required:
      - company
    CompanyMobilisedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/CompanyMobilised'
        id:
          type: string
          format: uuid
        type:
          enum:
          - company.mobilised
          type: string
          description: '* `company.mobilised` - company.mobilised'
          x-spec-enum-id: 34ac33f6338ff6b3
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CompanyStoodDown:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        company:
          type: string
          maxLength: 200
      required:
      - company
    CompanyStoodDownEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/CompanyStoodDown'
        id:
          type: string
          format: uuid
        type:
          enum:
          - company.stood_down
          type: string
          description: '* `company.stood_down` - company.stood_down'
          x-spec-enum-id: 1019884a88c94e83
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ConferenceCalled:
      type: object
      properties:
        starts:
          type: string
          format: date-time
        joining:
          type: string
          maxLength: 500
        roles:
          type: array
          items:
            enum:
            - oim_liaison
            - osc
            - aco
            - err
            - mico
            - police
            - unit
            - doctor
            type: string
            description: |-
              * `oim_liaison` - oim_liaison
              * `osc` - osc
              * `aco` - aco
              * `err` - err
              * `mico` - mico
              * `police` - police
              * `unit` - unit
              * `doctor` - doctor
            x-spec-enum-id: e5488b2ddf92efe3
          maxItems: 8
        conference:
          type: string
          format: uuid
      required:
      - conference
      - roles
      - starts
    ConferenceCalledEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/ConferenceCalled'
        id:
          type: string
          format: uuid
        type:
          enum:
          - conference.called
          type: string
          description: '* `conference.called` - conference.called'
          x-spec-enum-id: cf30a9d1061bf33c
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ConferenceHeld:
      type: object
      properties:
        decisions:
          type: array
          items:
            type: string
            maxLength: 2000
          maxItems: 100
        others:
          type: string
          maxLength: 500
        roles:
          type: array
          items:
            enum:
            - oim_liaison
            - osc
            - aco
            - err
            - mico
            - police
            - unit
            - doctor
            type: string
            description: |-
              * `oim_liaison` - oim_liaison
              * `osc` - osc
              * `aco` - aco
              * `err` - err
              * `mico` - mico
              * `police` - police
              * `unit` - unit
              * `doctor` - doctor
            x-spec-enum-id: e5488b2ddf92efe3
          maxItems: 8
        conference:
          type: string
          format: uuid
      required:
      - conference
      - decisions
      - roles
    ConferenceHeldEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/ConferenceHeld'
        id:
          type: string
          format: uuid
        type:
          enum:
          - conference.held
          type: string
          description: '* `conference.held` - conference.held'
          x-spec-enum-id: 3657d554594f9b7a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ConfirmFactor:
      type: object
      properties:
        code:
          type: string
          maxLength: 100
      required:
      - code
    CoordinationAssumed:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
    CoordinationAssumedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/CoordinationAssumed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - coordination.assumed
          type: string
          description: '* `coordination.assumed` - coordination.assumed'
          x-spec-enum-id: e104d97e0d28a2ee
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftArrived:
      type: object
      properties:
        place:
          type: string
          format: uuid
        trip:
          type: string
          format: uuid
        count:
          type: integer
          maximum: 100000
          minimum: 0
        happened_at:
          type: string
          format: date-time
        craft:
          type: string
          maxLength: 100
      required:
      - count
      - craft
      - place
    CraftArrivedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftArrived'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.arrived
          type: string
          description: '* `craft.arrived` - craft.arrived'
          x-spec-enum-id: 714d9dca5ecf7d11
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftDeparted:
      type: object
      properties:
        from:
          type: string
          format: uuid
          nullable: true
        to:
          type: string
          format: uuid
          nullable: true
        count:
          type: integer
          maximum: 100000
          minimum: 0
        happened_at:
          type: string
          format: date-time
        craft:
          type: string
          maxLength: 100
      required:
      - count
      - craft
      - from
      - to
    CraftDepartedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftDeparted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.departed
          type: string
          description: '* `craft.departed` - craft.departed'
          x-spec-enum-id: 09e2b7573eed5819
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftDescribed:
      type: object
      properties:
        kind:
          enum:
          - vessel
          - aircraft
          - lifeboat
          - liferaft
          - bus
          type: string
          description: |-
            * `vessel` - vessel
            * `aircraft` - aircraft
            * `lifeboat` - lifeboat
            * `liferaft` - liferaft
            * `bus` - bus
          x-spec-enum-id: e78dea909046a4c6
        contact:
          type: string
          maxLength: 200
        craft:
          type: string
          maxLength: 100
      required:
      - craft
    CraftDescribedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftDescribed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.described
          type: string
          description: '* `craft.described` - craft.described'
          x-spec-enum-id: dbf7822ea70f8cb4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftDirected:
      type: object
      properties:
        to:
          type: string
          format: uuid
        trip:
          type: string
          format: uuid
        craft:
          type: string
          maxLength: 100
      required:
      - craft
      - to
    CraftDirectedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftDirected'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.directed
          type: string
          description: '* `craft.directed` - craft.directed'
          x-spec-enum-id: 0cf803903315f422
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftEmptied:
      type: object
      properties:
        marked:
          type: boolean
        marking:
          type: string
          maxLength: 200
        happened_at:
          type: string
          format: date-time
        craft:
          type: string
          maxLength: 100
      required:
      - craft
    CraftEmptiedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftEmptied'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.emptied
          type: string
          description: '* `craft.emptied` - craft.emptied'
          x-spec-enum-id: 711f44b02b4ac55f
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftPickedUp:
      type: object
      properties:
        count:
          type: integer
          maximum: 100000
          minimum: 0
        happened_at:
          type: string
          format: date-time
        craft:
          type: string
          maxLength: 100
      required:
      - count
      - craft
    CraftPickedUpEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftPickedUp'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.picked_up
          type: string
          description: '* `craft.picked_up` - craft.picked_up'
          x-spec-enum-id: f43412dc5eca99de
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftRetimed:
      type: object
      properties:
        event:
          type: string
          format: uuid
        happened_at:
          type: string
          format: date-time
        craft:
          type: string
          maxLength: 100
      required:
      - craft
      - event
      - happened_at
    CraftRetimedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftRetimed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.retimed
          type: string
          description: '* `craft.retimed` - craft.retimed'
          x-spec-enum-id: 7b562dd664c7d192
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftSwept:
      type: object
      properties:
        craft:
          type: string
          maxLength: 100
        swept_by:
          type: string
          maxLength: 200
      required:
      - craft
      - swept_by
    CraftSweptEvent:
      type: object
      description: 'May be sent by: smc, watch, police, accountability, err, mico,
        landing, escort, reception.'
      properties:
        data:
          $ref: '#/components/schemas/CraftSwept'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.swept
          type: string
          description: '* `craft.swept` - craft.swept'
          x-spec-enum-id: 8f06ddfb0f31bb1a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CraftTransferred:
      type: object
      properties:
        into:
          type: string
          maxLength: 100
        emptied:
          type: boolean
        trip:
          type: string
          format: uuid
        count:
          type: integer
          maximum: 100000
          minimum: 0
        happened_at:
          type: string
          format: date-time
        craft:
          type: string
          maxLength: 100
      required:
      - count
      - craft
      - into
    CraftTransferredEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/CraftTransferred'
        id:
          type: string
          format: uuid
        type:
          enum:
          - craft.transferred
          type: string
          description: '* `craft.transferred` - craft.transferred'
          x-spec-enum-id: 0c5de6547f184e0a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CrewBriefed:
      type: object
      properties:
        unit:
          type: string
          maxLength: 100
        task:
          type: string
          maxLength: 2000
        area:
          type: string
          maxLength: 2000
        weather:
          type: string
          maxLength: 2000
        on_scene:
          type: string
          maxLength: 2000
        frequencies:
          type: string
          maxLength: 2000
        hazards:
          type: string
          maxLength: 2000
      required:
      - unit
    CrewBriefedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco.'
      properties:
        data:
          $ref: '#/components/schemas/CrewBriefed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - crew.briefed
          type: string
          description: '* `crew.briefed` - crew.briefed'
          x-spec-enum-id: 4066d6346fef481d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    CrewDebriefed:
      type: object
      properties:
        unit:
          type: string
          maxLength: 100
        times:
          type: string
          maxLength: 2000
        searched:
          type: string
          maxLength: 2000
        conditions:
          type: string
          maxLength: 2000
        sightings:
          type: string
          maxLength: 2000
        remarks:
          type: string
          maxLength: 2000
      required:
      - unit
    CrewDebriefedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit.'
      properties:
        data:
          $ref: '#/components/schemas/CrewDebriefed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - crew.debriefed
          type: string
          description: '* `crew.debriefed` - crew.debriefed'
          x-spec-enum-id: c41ca26956db1ada
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Current:
      type: object
      properties:
        set:
          type: number
          format: double
          maximum: 360
          minimum: 0
        knots:
          type: number
          format: double
          maximum: 15
          minimum: 0
      required:
      - knots
      - set
    DangerEstimated:
      type: object
      properties:
        minutes_to_danger:
          type: integer
          maximum: 20160
          minimum: 0
        minutes_to_arrive:
          type: integer
          maximum: 20160
          minimum: 0
        minutes_to_evacuate:
          type: integer
          maximum: 20160
          minimum: 0
        hazard:
          type: string
          maxLength: 200
      required:
      - minutes_to_arrive
      - minutes_to_danger
      - minutes_to_evacuate
    DangerEstimatedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc.'
      properties:
        data:
          $ref: '#/components/schemas/DangerEstimated'
        id:
          type: string
          format: uuid
        type:
          enum:
          - danger.estimated
          type: string
          description: '* `danger.estimated` - danger.estimated'
          x-spec-enum-id: d1b38f9c1688c2d2
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    DangerPassedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc.'
      properties:
        data:
          type: object
          additionalProperties: {}
        id:
          type: string
          format: uuid
        type:
          enum:
          - danger.passed
          type: string
          description: '* `danger.passed` - danger.passed'
          x-spec-enum-id: ffe16bac7f670bf0
        at:
          type: string
          format: date-time
      required:
      - id
      - type
    DiscrepancySettled:
      type: object
      properties:
        discrepancy:
          type: string
          maxLength: 200
        reason:
          type: string
          maxLength: 1000
        count:
          type: integer
          maximum: 100000
          minimum: 0
        onward:
          type: boolean
      required:
      - discrepancy
      - reason
    DiscrepancySettledEvent:
      type: object
      description: 'May be sent by: smc, accountability.'
      properties:
        data:
          $ref: '#/components/schemas/DiscrepancySettled'
        id:
          type: string
          format: uuid
        type:
          enum:
          - discrepancy.settled
          type: string
          description: '* `discrepancy.settled` - discrepancy.settled'
          x-spec-enum-id: b0578d258beaa87a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    DitchingReported:
      type: object
      properties:
        where:
          enum:
          - installation
          - en_route
          type: string
          description: |-
            * `installation` - installation
            * `en_route` - en_route
          x-spec-enum-id: d27bbacd623520fa
        helicopter:
          type: string
          maxLength: 200
        helicopter_operator:
          type: string
          maxLength: 200
        duty_holder:
          type: string
          maxLength: 200
      required:
      - where
    DitchingReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/DitchingReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - ditching.reported
          type: string
          description: '* `ditching.reported` - ditching.reported'
          x-spec-enum-id: 4fbb0a7225c99797
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    DivisionQuestion:
      type: object
      properties:
        plan:
          type: string
          format: uuid
          description: Refuses if the search has a newer plan than this.
        units:
          type: array
          items:
            $ref: '#/components/schemas/Searcher'
          maxItems: 20
          minItems: 1
        visibility:
          type: number
          format: double
          maximum: 100
          minimum: 0
        sea_metres:
          type: number
          format: double
          maximum: 30
          minimum: 0
        wind_knots:
          type: number
          format: double
          maximum: 120
          minimum: 0
          nullable: true
        target:
          enum:
          - person
          - raft_4
          - raft_6
          - raft_10
          - raft_15
          - raft_25
          - boat
          type: string
          description: |-
            * `person` - person
            * `raft_4` - raft_4
            * `raft_6` - raft_6
            * `raft_10` - raft_10
            * `raft_15` - raft_15
            * `raft_25` - raft_25
            * `boat` - boat
          x-spec-enum-id: f91d382c987c56cb
        night:
          type: boolean
        flotation:
          type: boolean
        aim:
          type: integer
          maximum: 99
          minimum: 10
        extent:
          enum:
          - whole
          - aim
          - best
          type: string
          x-spec-enum-id: 2425c6552e8f696f
          description: |-
            Assigns this division. Without it, nothing is stored.

            * `whole` - whole
            * `aim` - aim
            * `best` - best
      required:
      - sea_metres
      - units
      - visibility
    DownmanningEndedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico.'
      properties:
        data:
          type: object
          additionalProperties: {}
        id:
          type: string
          format: uuid
        type:
          enum:
          - downmanning.ended
          type: string
          description: '* `downmanning.ended` - downmanning.ended'
          x-spec-enum-id: 138a3ad594658d32
        at:
          type: string
          format: date-time
      required:
      - id
      - type
    DownmanningStarted:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
      required:
      - reason
    DownmanningStartedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/DownmanningStarted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - downmanning.started
          type: string
          description: '* `downmanning.started` - downmanning.started'
          x-spec-enum-id: 7c58925d29a16de7
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    DriftChange:
      type: object
      properties:
        hour:
          type: number
          format: double
          maximum: 336
          minimum: 0
        wind:
          allOf:
          - $ref: '#/components/schemas/Wind'
          nullable: true
        current:
          allOf:
          - $ref: '#/components/schemas/Current'
          nullable: true
      required:
      - hour
    DriftQuestion:
      type: object
      properties:
        object:
          enum:
          - PIW-1
          - PIW-2
          - PIW-3
          - PIW-4
          - PIW-6
          - LIFE-RAFT-DB-10
          - LIFE-RAFT-DB-14
          - LIFE-RAFT-DB-16
          - LIFE-RAFT-DB-19
          - LIFE-RAFT-DB-20
          - LIFE-RAFT-SB-7
          - LIFE-RAFT-SB-8
          - LIFE-RAFT-NB-2
          - LIFE-RAFT-NB-4
          - LIFE-RAFT-NB-5
          - LIFE-CAPSULE
          - FISHING-VESSEL-1
          - SLIDE-RAFT
          - CAPSIZED-RAFT
          - DEBRIS
          type: string
          description: |-
            * `PIW-1` - PIW-1
            * `PIW-2` - PIW-2
            * `PIW-3` - PIW-3
            * `PIW-4` - PIW-4
            * `PIW-6` - PIW-6
            * `LIFE-RAFT-DB-10` - LIFE-RAFT-DB-10
            * `LIFE-RAFT-DB-14` - LIFE-RAFT-DB-14
            * `LIFE-RAFT-DB-16` - LIFE-RAFT-DB-16
            * `LIFE-RAFT-DB-19` - LIFE-RAFT-DB-19
            * `LIFE-RAFT-DB-20` - LIFE-RAFT-DB-20
            * `LIFE-RAFT-SB-7` - LIFE-RAFT-SB-7
            * `LIFE-RAFT-SB-8` - LIFE-RAFT-SB-8
            * `LIFE-RAFT-NB-2` - LIFE-RAFT-NB-2
            * `LIFE-RAFT-NB-4` - LIFE-RAFT-NB-4
            * `LIFE-RAFT-NB-5` - LIFE-RAFT-NB-5
            * `LIFE-CAPSULE` - LIFE-CAPSULE
            * `FISHING-VESSEL-1` - FISHING-VESSEL-1
            * `SLIDE-RAFT` - SLIDE-RAFT
            * `CAPSIZED-RAFT` - CAPSIZED-RAFT
            * `DEBRIS` - DEBRIS
          x-spec-enum-id: 1b4f78839a4a01ea
        wind:
          allOf:
          - $ref: '#/components/schemas/Wind'
          nullable: true
        current:
          allOf:
          - $ref: '#/components/schemas/Current'
          nullable: true
        wind_current:
          type: boolean
        leeway:
          allOf:
          - $ref: '#/components/schemas/Leeway'
          nullable: true
          description: In place of the object's own.
        position:
          $ref: '#/components/schemas/DriftStart'
        hours:
          type: number
          format: double
          maximum: 336
          minimum: 0
        changes:
          type: array
          items:
            $ref: '#/components/schemas/DriftChange'
          maxItems: 1000
      required:
      - hours
      - object
      - position
    DriftStart:
      type: object
      properties:
        lat:
          type: number
          format: double
          maximum: 85
          minimum: -85
        lon:
          type: number
          format: double
          maximum: 180
          minimum: -180
      required:
      - lat
      - lon
    EndFactor:
      type: object
      properties:
        password:
          type: string
          maxLength: 1000
        code:
          type: string
          maxLength: 100
      required:
      - code
      - password
    EnquirySettled:
      type: object
      properties:
        enquiry:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - enquiry
      - reason
    EnquirySettledEvent:
      type: object
      description: 'May be sent by: police, accountability, smc.'
      properties:
        data:
          $ref: '#/components/schemas/EnquirySettled'
        id:
          type: string
          format: uuid
        type:
          enum:
          - enquiry.settled
          type: string
          description: '* `enquiry.settled` - enquiry.settled'
          x-spec-enum-id: 7d255e214a3e5c7d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    EnquiryTaken:
      type: object
      properties:
        enquiry:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
        person:
          type: string
          format: uuid
        caller:
          type: string
          maxLength: 200
        contact:
          type: string
          maxLength: 200
        notes:
          type: string
          maxLength: 2000
      required:
      - enquiry
      - name
    EnquiryTakenEvent:
      type: object
      description: 'May be sent by: police, accountability, smc, relatives.'
      properties:
        data:
          $ref: '#/components/schemas/EnquiryTaken'
        id:
          type: string
          format: uuid
        type:
          enum:
          - enquiry.taken
          type: string
          description: '* `enquiry.taken` - enquiry.taken'
          x-spec-enum-id: 8b2c659252d07a78
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    EnquiryTied:
      type: object
      properties:
        enquiry:
          type: string
          format: uuid
        person:
          type: string
          format: uuid
      required:
      - enquiry
      - person
    EnquiryTiedEvent:
      type: object
      description: 'May be sent by: police, accountability, smc.'
      properties:
        data:
          $ref: '#/components/schemas/EnquiryTied'
        id:
          type: string
          format: uuid
        type:
          enum:
          - enquiry.tied
          type: string
          description: '* `enquiry.tied` - enquiry.tied'
          x-spec-enum-id: 56ce823468a24971
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    EnterDemo:
      type: object
      properties:
        role:
          enum:
          - smc
          - reception
          - oim_liaison
          - unit
          - landing
          - escort
          - accountability
          - watch
          - osc
          - medic
          - doctor
          - police
          - relatives
          - err
          - mico
          - aco
          - dispatcher
          - observer
          type: string
          description: |-
            * `smc` - smc
            * `reception` - reception
            * `oim_liaison` - oim_liaison
            * `unit` - unit
            * `landing` - landing
            * `escort` - escort
            * `accountability` - accountability
            * `watch` - watch
            * `osc` - osc
            * `medic` - medic
            * `doctor` - doctor
            * `police` - police
            * `relatives` - relatives
            * `err` - err
            * `mico` - mico
            * `aco` - aco
            * `dispatcher` - dispatcher
            * `observer` - observer
          x-spec-enum-id: 71e81479991a47a6
      required:
      - role
    ErasureOrder:
      type: object
      properties:
        confirmed:
          type: boolean
    Event:
      oneOf:
      - $ref: '#/components/schemas/AcoAnnouncedEvent'
      - $ref: '#/components/schemas/AcoAppointedEvent'
      - $ref: '#/components/schemas/AirspaceEntryDecidedEvent'
      - $ref: '#/components/schemas/AirspaceEntryRequestedEvent'
      - $ref: '#/components/schemas/AirspaceFrequencySetEvent'
      - $ref: '#/components/schemas/AirspaceLeftEvent'
      - $ref: '#/components/schemas/AirspaceLiftedEvent'
      - $ref: '#/components/schemas/AirspaceRestrictedEvent'
      - $ref: '#/components/schemas/AlertAcknowledgedEvent'
      - $ref: '#/components/schemas/AttachmentAddedEvent'
      - $ref: '#/components/schemas/BeaconReportAircraftCheckedEvent'
      - $ref: '#/components/schemas/BeaconReportClosedEvent'
      - $ref: '#/components/schemas/BeaconReportLoggedEvent'
      - $ref: '#/components/schemas/BeaconReportTransferredEvent'
      - $ref: '#/components/schemas/CallUpdatedEvent'
      - $ref: '#/components/schemas/CallbackAgreedEvent'
      - $ref: '#/components/schemas/CallbackMadeEvent'
      - $ref: '#/components/schemas/CapIssuedEvent'
      - $ref: '#/components/schemas/CompanyDescribedEvent'
      - $ref: '#/components/schemas/CompanyMobilisedEvent'
      - $ref: '#/components/schemas/CompanyStoodDownEvent'
      - $ref: '#/components/schemas/ConferenceCalledEvent'
      - $ref: '#/components/schemas/ConferenceHeldEvent'
      - $ref: '#/components/schemas/CoordinationAssumedEvent'
      - $ref: '#/components/schemas/CraftArrivedEvent'
      - $ref: '#/components/schemas/CraftDepartedEvent'
      - $ref: '#/components/schemas/CraftDescribedEvent'
      - $ref: '#/components/schemas/CraftDirectedEvent'
      - $ref: '#/components/schemas/CraftEmptiedEvent'
      - $ref: '#/components/schemas/CraftPickedUpEvent'
      - $ref: '#/components/schemas/CraftRetimedEvent'
      - $ref: '#/components/schemas/CraftSweptEvent'
      - $ref: '#/components/schemas/CraftTransferredEvent'
      - $ref: '#/components/schemas/CrewBriefedEvent'
      - $ref: '#/components/schemas/CrewDebriefedEvent'
      - $ref: '#/components/schemas/DangerEstimatedEvent'
      - $ref: '#/components/schemas/DangerPassedEvent'
      - $ref: '#/components/schemas/DiscrepancySettledEvent'
      - $ref: '#/components/schemas/DitchingReportedEvent'
      - $ref: '#/components/schemas/DownmanningEndedEvent'
      - $ref: '#/components/schemas/DownmanningStartedEvent'
      - $ref: '#/components/schemas/EnquirySettledEvent'
      - $ref: '#/components/schemas/EnquiryTakenEvent'
      - $ref: '#/components/schemas/EnquiryTiedEvent'
      - $ref: '#/components/schemas/EventStruckEvent'
      - $ref: '#/components/schemas/FlightAlrAmendedEvent'
      - $ref: '#/components/schemas/FlightAlrSentEvent'
      - $ref: '#/components/schemas/FlightAmendedEvent'
      - $ref: '#/components/schemas/FlightCancelledEvent'
      - $ref: '#/components/schemas/FlightCheckedInEvent'
      - $ref: '#/components/schemas/FlightEnquiryMadeEvent'
      - $ref: '#/components/schemas/FlightLandedEvent'
      - $ref: '#/components/schemas/FlightManifestListedEvent'
      - $ref: '#/components/schemas/FlightMaydayReceivedEvent'
      - $ref: '#/components/schemas/FlightMishapRecordedEvent'
      - $ref: '#/components/schemas/FlightNotifiedEvent'
      - $ref: '#/components/schemas/FlightPhaseDeclaredEvent'
      - $ref: '#/components/schemas/FlightPlannedEvent'
      - $ref: '#/components/schemas/FlightRangeSetEvent'
      - $ref: '#/components/schemas/FlightReportSentEvent'
      - $ref: '#/components/schemas/FlightTookOffEvent'
      - $ref: '#/components/schemas/FlightTroubleReportedEvent'
      - $ref: '#/components/schemas/FlightSettingsChangedEvent'
      - $ref: '#/components/schemas/HandoverAcceptedEvent'
      - $ref: '#/components/schemas/HandoverOfferedEvent'
      - $ref: '#/components/schemas/HelicopterLiftSetEvent'
      - $ref: '#/components/schemas/HelideckReportedEvent'
      - $ref: '#/components/schemas/HospitalTransportLeftEvent'
      - $ref: '#/components/schemas/HospitalTransportNamedEvent'
      - $ref: '#/components/schemas/HyperbaricFacilityDroppedEvent'
      - $ref: '#/components/schemas/HyperbaricFacilityNominatedEvent'
      - $ref: '#/components/schemas/HyperbaricLifeboatArrivedEvent'
      - $ref: '#/components/schemas/HyperbaricLifeboatDirectedEvent'
      - $ref: '#/components/schemas/HyperbaricLifeboatLaunchedEvent'
      - $ref: '#/components/schemas/HyperbaricLifeboatReportedEvent'
      - $ref: '#/components/schemas/IncidentAcknowledgedEvent'
      - $ref: '#/components/schemas/IncidentClassifiedEvent'
      - $ref: '#/components/schemas/IncidentClosedEvent'
      - $ref: '#/components/schemas/IncidentJoinedEvent'
      - $ref: '#/components/schemas/IncidentOpenedEvent'
      - $ref: '#/components/schemas/IntentionsReportedEvent'
      - $ref: '#/components/schemas/KinToldEvent'
      - $ref: '#/components/schemas/LessonDoneEvent'
      - $ref: '#/components/schemas/LessonRecordedEvent'
      - $ref: '#/components/schemas/ListPrintedEvent'
      - $ref: '#/components/schemas/MajorIncidentDeclaredEvent'
      - $ref: '#/components/schemas/MajorIncidentEndedEvent'
      - $ref: '#/components/schemas/MedevacAssessedEvent'
      - $ref: '#/components/schemas/MedevacAssignedEvent'
      - $ref: '#/components/schemas/MedevacBoardedEvent'
      - $ref: '#/components/schemas/MedevacCalledEvent'
      - $ref: '#/components/schemas/MedevacDeliveredEvent'
      - $ref: '#/components/schemas/MedevacDiedEvent'
      - $ref: '#/components/schemas/MedevacEndedEvent'
      - $ref: '#/components/schemas/MedevacEscalatedEvent'
      - $ref: '#/components/schemas/MedevacObservedEvent'
      - $ref: '#/components/schemas/MedevacReportedEvent'
      - $ref: '#/components/schemas/MedevacRequestedEvent'
      - $ref: '#/components/schemas/MedevacReviewedEvent'
      - $ref: '#/components/schemas/MedevacRoutedEvent'
      - $ref: '#/components/schemas/MedevacStoodDownEvent'
      - $ref: '#/components/schemas/MedevacTaskedEvent'
      - $ref: '#/components/schemas/MedevacTreatedEvent'
      - $ref: '#/components/schemas/MethaneIssuedEvent'
      - $ref: '#/components/schemas/MicoArrivedEvent'
      - $ref: '#/components/schemas/MicoRequestedEvent'
      - $ref: '#/components/schemas/MusterReportedEvent'
      - $ref: '#/components/schemas/NeedMetEvent'
      - $ref: '#/components/schemas/NeedNotedEvent'
      - $ref: '#/components/schemas/NewsReleasedEvent'
      - $ref: '#/components/schemas/NewsWithdrawnEvent'
      - $ref: '#/components/schemas/NoteAddedEvent'
      - $ref: '#/components/schemas/ObjectFoundEvent'
      - $ref: '#/components/schemas/OperationResumedEvent'
      - $ref: '#/components/schemas/OperationSuspendedEvent'
      - $ref: '#/components/schemas/OscAnnouncedEvent'
      - $ref: '#/components/schemas/OscAssumedEvent'
      - $ref: '#/components/schemas/OscConfirmedEvent'
      - $ref: '#/components/schemas/OscReportedEvent'
      - $ref: '#/components/schemas/OverboardRecoveredEvent'
      - $ref: '#/components/schemas/OverboardReportedEvent'
      - $ref: '#/components/schemas/PartyFormedEvent'
      - $ref: '#/components/schemas/PartyNotifiedEvent'
      - $ref: '#/components/schemas/PersonDiedEvent'
      - $ref: '#/components/schemas/PersonMatchedEvent'
      - $ref: '#/components/schemas/PersonMergedEvent'
      - $ref: '#/components/schemas/PersonReferredEvent'
      - $ref: '#/components/schemas/PersonRegisteredEvent'
      - $ref: '#/components/schemas/PersonReleasedEvent'
      - $ref: '#/components/schemas/PersonSeenEvent'
      - $ref: '#/components/schemas/PersonStruckOffEvent'
      - $ref: '#/components/schemas/PersonTriagedEvent'
      - $ref: '#/components/schemas/PhaseAcknowledgedEvent'
      - $ref: '#/components/schemas/PhaseDeclaredEvent'
      - $ref: '#/components/schemas/PlaceAddedEvent'
      - $ref: '#/components/schemas/PlaceAmendedEvent'
      - $ref: '#/components/schemas/PlaceLocatedEvent'
      - $ref: '#/components/schemas/PlaceSweptEvent'
      - $ref: '#/components/schemas/PobReportedEvent'
      - $ref: '#/components/schemas/PobSettledEvent'
      - $ref: '#/components/schemas/PoliceAssessedEvent'
      - $ref: '#/components/schemas/PrimacyAcceptedEvent'
      - $ref: '#/components/schemas/PrimacyOfferedEvent'
      - $ref: '#/components/schemas/ProcedureChangedEvent'
      - $ref: '#/components/schemas/PromptSetAsideEvent'
      - $ref: '#/components/schemas/PromptTickedEvent'
      - $ref: '#/components/schemas/QuestionAnsweredEvent'
      - $ref: '#/components/schemas/QuestionAskedEvent'
      - $ref: '#/components/schemas/RadioAnsweredEvent'
      - $ref: '#/components/schemas/RadioIdentifiedEvent'
      - $ref: '#/components/schemas/RadioReadEvent'
      - $ref: '#/components/schemas/ReceptorChosenEvent'
      - $ref: '#/components/schemas/ReceptorClaimedEvent'
      - $ref: '#/components/schemas/ReceptorOnwardPlannedEvent'
      - $ref: '#/components/schemas/ReceptorReportedEvent'
      - $ref: '#/components/schemas/RegisterEntryConfirmedEvent'
      - $ref: '#/components/schemas/RegisterEntryExercisedEvent'
      - $ref: '#/components/schemas/RegisterEntryRemovedEvent'
      - $ref: '#/components/schemas/RegisterEntrySavedEvent'
      - $ref: '#/components/schemas/ReportScheduledEvent'
      - $ref: '#/components/schemas/ReportSentEvent'
      - $ref: '#/components/schemas/SeaAreaClosedEvent'
      - $ref: '#/components/schemas/SeaAreaReopenedEvent'
      - $ref: '#/components/schemas/SearchEndedEvent'
      - $ref: '#/components/schemas/SearchFinishedEvent'
      - $ref: '#/components/schemas/SearchStartedEvent'
      - $ref: '#/components/schemas/SignalDismissedEvent'
      - $ref: '#/components/schemas/SignalTakenEvent'
      - $ref: '#/components/schemas/SitrepIssuedEvent'
      - $ref: '#/components/schemas/StatementApprovedEvent'
      - $ref: '#/components/schemas/StatementDraftedEvent'
      - $ref: '#/components/schemas/StatementReleasedEvent'
      - $ref: '#/components/schemas/StatementRequestedEvent'
      - $ref: '#/components/schemas/StatementWaivedEvent'
      - $ref: '#/components/schemas/StatementWithdrawnEvent'
      - $ref: '#/components/schemas/StepAddedEvent'
      - $ref: '#/components/schemas/StepDoneEvent'
      - $ref: '#/components/schemas/StepRemovedEvent'
      - $ref: '#/components/schemas/StepReopenedEvent'
      - $ref: '#/components/schemas/TagSeenEvent'
      - $ref: '#/components/schemas/TagTiedEvent'
      - $ref: '#/components/schemas/TagUntiedEvent'
      - $ref: '#/components/schemas/TaskDoneEvent'
      - $ref: '#/components/schemas/TaskPostponedEvent'
      - $ref: '#/components/schemas/TaskSetEvent'
      - $ref: '#/components/schemas/ThreatMarkedEvent'
      - $ref: '#/components/schemas/TransferAcceptedEvent'
      - $ref: '#/components/schemas/TransferDeclinedEvent'
      - $ref: '#/components/schemas/TransferOfferedEvent'
      - $ref: '#/components/schemas/TriageCountedEvent'
      - $ref: '#/components/schemas/UnitAlertedEvent'
      - $ref: '#/components/schemas/UnitCrewedEvent'
      - $ref: '#/components/schemas/UnitDescribedEvent'
      - $ref: '#/components/schemas/UnitReadiedEvent'
      - $ref: '#/components/schemas/UnitReleasedEvent'
      - $ref: '#/components/schemas/UnitReportedEvent'
      - $ref: '#/components/schemas/UnitRequestedEvent'
      - $ref: '#/components/schemas/UnitTaskedEvent'
    EventStruck:
      type: object
      properties:
        event:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - event
      - reason
    EventStruckEvent:
      type: object
      description: 'May be sent by: smc, watch, accountability, police, oim_liaison,
        osc, aco, mico, err, doctor, medic, unit, landing, escort, reception, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/EventStruck'
        id:
          type: string
          format: uuid
        type:
          enum:
          - event.struck
          type: string
          description: '* `event.struck` - event.struck'
          x-spec-enum-id: 5e6a2a00c9695839
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ExerciseOrder:
      type: object
      properties:
        order:
          enum:
          - start
          - pause
          - skip
          - end
          type: string
          description: |-
            * `start` - start
            * `pause` - pause
            * `skip` - skip
            * `end` - end
          x-spec-enum-id: db7698dd410237a3
        minutes:
          type: integer
          maximum: 6060
          minimum: 1
      required:
      - order
    ExtendInvite:
      type: object
      properties:
        hours:
          type: integer
          maximum: 720
          minimum: 1
    FlightAlrAmended:
      type: object
      properties:
        field:
          enum:
          - 5
          - 7
          - 8
          - 9
          - 10
          - 13
          - 15
          - 16
          - 18
          - 19
          - 20
          type: integer
          description: |-
            * `5` - 5
            * `7` - 7
            * `8` - 8
            * `9` - 9
            * `10` - 10
            * `13` - 13
            * `15` - 15
            * `16` - 16
            * `18` - 18
            * `19` - 19
            * `20` - 20
          x-spec-enum-id: ec7dafe70b8741e6
        text:
          type: string
          maxLength: 600
        flight:
          type: string
          format: uuid
      required:
      - field
      - flight
      - text
    FlightAlrAmendedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightAlrAmended'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.alr_amended
          type: string
          description: '* `flight.alr_amended` - flight.alr_amended'
          x-spec-enum-id: 7ab88ab64af73d8d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightAlrSent:
      type: object
      properties:
        text:
          type: string
          maxLength: 10000
        flight:
          type: string
          format: uuid
      required:
      - flight
      - text
    FlightAlrSentEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightAlrSent'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.alr_sent
          type: string
          description: '* `flight.alr_sent` - flight.alr_sent'
          x-spec-enum-id: 527e9a44581ebc75
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightAmended:
      type: object
      properties:
        callsign:
          type: string
          maxLength: 40
        departure:
          type: string
          maxLength: 100
        destination:
          type: string
          maxLength: 100
        departs_at:
          type: string
          format: date-time
        flight_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        endurance_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        persons:
          type: integer
          maximum: 999
          minimum: 1
        check_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        points:
          type: array
          items:
            $ref: '#/components/schemas/PlannedPoint'
          maxItems: 30
        stops:
          type: string
          maxLength: 200
        alternate:
          type: string
          maxLength: 200
        base:
          type: string
          maxLength: 200
        operator:
          type: string
          maxLength: 200
        pilot:
          type: string
          maxLength: 200
        colour:
          type: string
          maxLength: 200
        frequency:
          type: string
          maxLength: 40
        aircraft_type:
          type: string
          maxLength: 40
        registration:
          type: string
          maxLength: 40
        equipment:
          type: string
          maxLength: 40
        squawk:
          oneOf:
          - type: string
            pattern: ^(?:[0-7]{4})$
          - type: string
            maxLength: 0
        rules:
          oneOf:
          - type: string
            pattern: ^(?:[IVYZ][SNGMX]?)$
          - type: string
            maxLength: 0
        wake:
          oneOf:
          - type: string
            pattern: ^(?:[LMHJ])$
          - type: string
            maxLength: 0
        speed_knots:
          type: integer
          maximum: 2000
          minimum: 0
          nullable: true
        altitude_feet:
          type: integer
          maximum: 60000
          minimum: 0
          nullable: true
        radios:
          oneOf:
          - type: string
            pattern: ^(?:U?V?E?)$
          - type: string
            maxLength: 0
        survival:
          oneOf:
          - type: string
            pattern: ^(?:P?D?M?J?)$
          - type: string
            maxLength: 0
        jackets:
          oneOf:
          - type: string
            pattern: ^(?:L?F?U?V?)$
          - type: string
            maxLength: 0
        dinghies:
          type: integer
          maximum: 99
          minimum: 0
          nullable: true
        dinghy_capacity:
          type: integer
          maximum: 999
          minimum: 0
          nullable: true
        dinghy_colour:
          type: string
          maxLength: 40
        dinghies_covered:
          type: boolean
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightAmendedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightAmended'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.amended
          type: string
          description: '* `flight.amended` - flight.amended'
          x-spec-enum-id: 062cc66aa0737fb4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightCancelled:
      type: object
      properties:
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightCancelledEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightCancelled'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.cancelled
          type: string
          description: '* `flight.cancelled` - flight.cancelled'
          x-spec-enum-id: 6d8a21e19d1e5af1
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightCheckedIn:
      type: object
      properties:
        position:
          type: string
          maxLength: 200
        place:
          type: string
          maxLength: 100
        estimated:
          type: boolean
        persons:
          type: integer
          maximum: 999
          minimum: 1
        fuel_minutes:
          type: integer
          maximum: 1440
          minimum: 0
        eta:
          type: string
          format: date-time
        next_at:
          type: string
          format: date-time
        cleared_to_land:
          type: boolean
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightCheckedInEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightCheckedIn'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.checked_in
          type: string
          description: '* `flight.checked_in` - flight.checked_in'
          x-spec-enum-id: 41ec9d18095152e0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightEnquiryMade:
      type: object
      properties:
        party:
          enum:
          - aircraft
          - destination
          - departure
          - stops
          - base
          - other_aircraft
          - emergency_frequency
          - air_traffic
          - shipping
          type: string
          description: |-
            * `aircraft` - aircraft
            * `destination` - destination
            * `departure` - departure
            * `stops` - stops
            * `base` - base
            * `other_aircraft` - other_aircraft
            * `emergency_frequency` - emergency_frequency
            * `air_traffic` - air_traffic
            * `shipping` - shipping
          x-spec-enum-id: 575b40429e690ce7
        answer:
          enum:
          - no_answer
          - no_news
          - news
          type: string
          description: |-
            * `no_answer` - no_answer
            * `no_news` - no_news
            * `news` - news
          x-spec-enum-id: dcd7ed840e47b79f
        note:
          type: string
          maxLength: 1000
        flight:
          type: string
          format: uuid
      required:
      - answer
      - flight
      - party
    FlightEnquiryMadeEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightEnquiryMade'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.enquiry_made
          type: string
          description: '* `flight.enquiry_made` - flight.enquiry_made'
          x-spec-enum-id: ba2f713c8cb7c52f
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightLanded:
      type: object
      properties:
        position:
          type: string
          maxLength: 200
        place:
          type: string
          maxLength: 100
        estimated:
          type: boolean
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightLandedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightLanded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.landed
          type: string
          description: '* `flight.landed` - flight.landed'
          x-spec-enum-id: d0dbdde54333b35d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightManifestListed:
      type: object
      properties:
        names:
          type: array
          items:
            type: string
            maxLength: 200
          maxItems: 999
        flight:
          type: string
          format: uuid
      required:
      - flight
      - names
    FlightManifestListedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightManifestListed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.manifest_listed
          type: string
          description: '* `flight.manifest_listed` - flight.manifest_listed'
          x-spec-enum-id: 3cccf0ce7c27be11
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightMaydayReceived:
      type: object
      properties:
        callsign:
          type: string
          maxLength: 40
        aircraft_type:
          type: string
          maxLength: 40
        heading:
          type: string
          maxLength: 40
        airspeed:
          type: string
          maxLength: 40
        altitude:
          type: string
          maxLength: 40
        nature:
          type: string
          maxLength: 500
        intentions:
          type: string
          maxLength: 500
        assistance:
          type: string
          maxLength: 500
        position:
          type: string
          maxLength: 200
        place:
          type: string
          maxLength: 100
        estimated:
          type: boolean
        fuel_minutes:
          type: integer
          maximum: 1440
          minimum: 0
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightMaydayReceivedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightMaydayReceived'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.mayday_received
          type: string
          description: '* `flight.mayday_received` - flight.mayday_received'
          x-spec-enum-id: a3ce42db8a69db86
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightMishapRecorded:
      type: object
      properties:
        kind:
          enum:
          - accident
          - incident
          type: string
          description: |-
            * `accident` - accident
            * `incident` - incident
          x-spec-enum-id: a935712c8baa2ebc
        happened_at:
          type: string
          format: date-time
        site:
          type: string
          maxLength: 500
        weather:
          type: string
          maxLength: 500
        damage:
          type: string
          maxLength: 500
        description:
          type: string
          maxLength: 5000
        substantial_damage:
          type: boolean
        seriously_injured:
          type: integer
          maximum: 100000
          minimum: 0
        deaths:
          type: integer
          maximum: 100000
          minimum: 0
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightMishapRecordedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightMishapRecorded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.mishap_recorded
          type: string
          description: '* `flight.mishap_recorded` - flight.mishap_recorded'
          x-spec-enum-id: 548a51e614e395d1
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightNotified:
      type: object
      properties:
        party:
          enum:
          - coordinator
          - flight_centre
          - air_traffic
          - aviation_manager
          - safety_officer
          - investigators
          - director
          - press_office
          - next_of_kin
          type: string
          description: |-
            * `coordinator` - coordinator
            * `flight_centre` - flight_centre
            * `air_traffic` - air_traffic
            * `aviation_manager` - aviation_manager
            * `safety_officer` - safety_officer
            * `investigators` - investigators
            * `director` - director
            * `press_office` - press_office
            * `next_of_kin` - next_of_kin
          x-spec-enum-id: d07873346c4217a9
        note:
          type: string
          maxLength: 1000
        flight:
          type: string
          format: uuid
      required:
      - flight
      - party
    FlightNotifiedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightNotified'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.notified
          type: string
          description: '* `flight.notified` - flight.notified'
          x-spec-enum-id: 148da793973b4392
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightPhaseDeclared:
      type: object
      properties:
        phase:
          enum:
          - uncertainty
          - alert
          - distress
          type: string
          description: |-
            * `uncertainty` - uncertainty
            * `alert` - alert
            * `distress` - distress
          x-spec-enum-id: 4494f287aeb62d43
        reason:
          type: string
          maxLength: 1000
        flight:
          type: string
          format: uuid
      required:
      - flight
      - phase
    FlightPhaseDeclaredEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightPhaseDeclared'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.phase_declared
          type: string
          description: '* `flight.phase_declared` - flight.phase_declared'
          x-spec-enum-id: 3743019ecca04591
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightPlanned:
      type: object
      properties:
        callsign:
          type: string
          maxLength: 40
        departure:
          type: string
          maxLength: 100
        destination:
          type: string
          maxLength: 100
        departs_at:
          type: string
          format: date-time
        flight_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        endurance_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        persons:
          type: integer
          maximum: 999
          minimum: 1
        check_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        points:
          type: array
          items:
            $ref: '#/components/schemas/PlannedPoint'
          maxItems: 30
        stops:
          type: string
          maxLength: 200
        alternate:
          type: string
          maxLength: 200
        base:
          type: string
          maxLength: 200
        operator:
          type: string
          maxLength: 200
        pilot:
          type: string
          maxLength: 200
        colour:
          type: string
          maxLength: 200
        frequency:
          type: string
          maxLength: 40
        aircraft_type:
          type: string
          maxLength: 40
        registration:
          type: string
          maxLength: 40
        equipment:
          type: string
          maxLength: 40
        squawk:
          oneOf:
          - type: string
            pattern: ^(?:[0-7]{4})$
          - type: string
            maxLength: 0
        rules:
          oneOf:
          - type: string
            pattern: ^(?:[IVYZ][SNGMX]?)$
          - type: string
            maxLength: 0
        wake:
          oneOf:
          - type: string
            pattern: ^(?:[LMHJ])$
          - type: string
            maxLength: 0
        speed_knots:
          type: integer
          maximum: 2000
          minimum: 0
          nullable: true
        altitude_feet:
          type: integer
          maximum: 60000
          minimum: 0
          nullable: true
        radios:
          oneOf:
          - type: string
            pattern: ^(?:U?V?E?)$
          - type: string
            maxLength: 0
        survival:
          oneOf:
          - type: string
            pattern: ^(?:P?D?M?J?)$
          - type: string
            maxLength: 0
        jackets:
          oneOf:
          - type: string
            pattern: ^(?:L?F?U?V?)$
          - type: string
            maxLength: 0
        dinghies:
          type: integer
          maximum: 99
          minimum: 0
          nullable: true
        dinghy_capacity:
          type: integer
          maximum: 999
          minimum: 0
          nullable: true
        dinghy_colour:
          type: string
          maxLength: 40
        dinghies_covered:
          type: boolean
        flight:
          type: string
          format: uuid
      required:
      - callsign
      - check_minutes
      - departs_at
      - departure
      - destination
      - endurance_minutes
      - flight
      - flight_minutes
      - persons
    FlightPlannedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightPlanned'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.planned
          type: string
          description: '* `flight.planned` - flight.planned'
          x-spec-enum-id: d3f874953e6a2e57
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightRangeSet:
      type: object
      properties:
        range:
          enum:
          - short
          - long
          type: string
          description: |-
            * `short` - short
            * `long` - long
          x-spec-enum-id: 530d4792b39a311d
        flight:
          type: string
          format: uuid
      required:
      - flight
      - range
    FlightRangeSetEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightRangeSet'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.range_set
          type: string
          description: '* `flight.range_set` - flight.range_set'
          x-spec-enum-id: ea93085f0355a234
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightReportSent:
      type: object
      properties:
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightReportSentEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightReportSent'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.report_sent
          type: string
          description: '* `flight.report_sent` - flight.report_sent'
          x-spec-enum-id: c6efd6e474a7010f
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightSettingsChanged:
      type: object
      properties:
        notify_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        uncertainty_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        alert_minutes:
          type: integer
          maximum: 1440
          minimum: 1
          nullable: true
        distress_minutes:
          type: integer
          maximum: 1440
          minimum: 1
          nullable: true
        landing_minutes:
          type: integer
          maximum: 1440
          minimum: 1
        report_days:
          type: integer
          maximum: 90
          minimum: 1
        station:
          type: string
          maxLength: 60
        originator:
          oneOf:
          - type: string
            pattern: ^(?:[A-Z]{8})$
          - type: string
            maxLength: 0
    FlightSettingsChangedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightSettingsChanged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight_settings.changed
          type: string
          description: '* `flight_settings.changed` - flight_settings.changed'
          x-spec-enum-id: 18c2cc9dc661316b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightTookOff:
      type: object
      properties:
        position:
          type: string
          maxLength: 200
        place:
          type: string
          maxLength: 100
        estimated:
          type: boolean
        persons:
          type: integer
          maximum: 999
          minimum: 1
        fuel_minutes:
          type: integer
          maximum: 1440
          minimum: 0
        eta:
          type: string
          format: date-time
        next_at:
          type: string
          format: date-time
        cleared_to_land:
          type: boolean
        flight:
          type: string
          format: uuid
      required:
      - flight
    FlightTookOffEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightTookOff'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.took_off
          type: string
          description: '* `flight.took_off` - flight.took_off'
          x-spec-enum-id: 474034ad6aec9db6
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    FlightTroubleReported:
      type: object
      properties:
        trouble:
          enum:
          - impaired
          - interference
          - low_fuel
          - forced_landing
          - down
          - over
          type: string
          description: |-
            * `impaired` - impaired
            * `interference` - interference
            * `low_fuel` - low_fuel
            * `forced_landing` - forced_landing
            * `down` - down
            * `over` - over
          x-spec-enum-id: e5c7a3be53c38fad
        note:
          type: string
          maxLength: 1000
        position:
          type: string
          maxLength: 200
        place:
          type: string
          maxLength: 100
        estimated:
          type: boolean
        flight:
          type: string
          format: uuid
      required:
      - flight
      - trouble
    FlightTroubleReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, dispatcher, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/FlightTroubleReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - flight.trouble_reported
          type: string
          description: '* `flight.trouble_reported` - flight.trouble_reported'
          x-spec-enum-id: aebbd3a169247f76
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HandoverAccepted:
      type: object
      properties:
        offer:
          type: string
          format: uuid
      required:
      - offer
    HandoverAcceptedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/HandoverAccepted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - handover.accepted
          type: string
          description: '* `handover.accepted` - handover.accepted'
          x-spec-enum-id: 7380834050ff61d9
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HandoverOffered:
      type: object
      properties:
        to:
          type: string
          format: uuid
        briefing:
          type: string
          maxLength: 10000
        reason:
          type: string
          maxLength: 1000
      required:
      - briefing
      - to
    HandoverOfferedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/HandoverOffered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - handover.offered
          type: string
          description: '* `handover.offered` - handover.offered'
          x-spec-enum-id: ab05d0a7da57b301
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HelicopterLiftSet:
      type: object
      properties:
        capacity:
          type: integer
          maximum: 200
          minimum: 1
      required:
      - capacity
    HelicopterLiftSetEvent:
      type: object
      description: 'May be sent by: smc, watch, accountability, aco, osc, oim_liaison,
        err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/HelicopterLiftSet'
        id:
          type: string
          format: uuid
        type:
          enum:
          - helicopter_lift.set
          type: string
          description: '* `helicopter_lift.set` - helicopter_lift.set'
          x-spec-enum-id: 302110789a713fd4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HelideckReported:
      type: object
      properties:
        state:
          enum:
          - usable
          - winch_only
          - closed
          type: string
          description: |-
            * `usable` - usable
            * `winch_only` - winch_only
            * `closed` - closed
          x-spec-enum-id: 37dd72adcb3fc1a9
        remark:
          type: string
          maxLength: 1000
      required:
      - state
    HelideckReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, unit, aco.'
      properties:
        data:
          $ref: '#/components/schemas/HelideckReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - helideck.reported
          type: string
          description: '* `helideck.reported` - helideck.reported'
          x-spec-enum-id: 3a45413e9a5338c0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HospitalTransportLeft:
      type: object
      properties:
        transport:
          type: string
          format: uuid
        place:
          type: string
          format: uuid
        hospital:
          type: string
          format: uuid
        count:
          type: integer
          maximum: 100000
          minimum: 0
        colour:
          enum:
          - red
          - yellow
          - green
          type: string
          description: |-
            * `red` - red
            * `yellow` - yellow
            * `green` - green
          x-spec-enum-id: 9cbd408467023cdb
        vehicle:
          type: string
          maxLength: 100
      required:
      - count
      - hospital
      - place
      - transport
    HospitalTransportLeftEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        mico, err, doctor, medic, unit, landing, escort, reception, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/HospitalTransportLeft'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hospital_transport.left
          type: string
          description: '* `hospital_transport.left` - hospital_transport.left'
          x-spec-enum-id: 4ad40433ecdbcb8b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HospitalTransportNamed:
      type: object
      properties:
        transport:
          type: string
          format: uuid
        person:
          type: string
          format: uuid
      required:
      - person
      - transport
    HospitalTransportNamedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        mico, err, doctor, medic, unit, landing, escort, reception, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/HospitalTransportNamed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hospital_transport.named
          type: string
          description: '* `hospital_transport.named` - hospital_transport.named'
          x-spec-enum-id: 79ed150198ed2204
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HyperbaricFacilityDropped:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        boat:
          type: string
          maxLength: 100
      required:
      - boat
      - name
    HyperbaricFacilityDroppedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/HyperbaricFacilityDropped'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hyperbaric_facility.dropped
          type: string
          description: '* `hyperbaric_facility.dropped` - hyperbaric_facility.dropped'
          x-spec-enum-id: c2d5b1049c6d3f9f
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HyperbaricFacilityNominated:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        kind:
          enum:
          - facility
          - haven
          type: string
          description: |-
            * `facility` - facility
            * `haven` - haven
          x-spec-enum-id: f979ea17be0e93f9
        position:
          type: string
          maxLength: 200
        boat:
          type: string
          maxLength: 100
      required:
      - boat
      - kind
      - name
    HyperbaricFacilityNominatedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/HyperbaricFacilityNominated'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hyperbaric_facility.nominated
          type: string
          description: '* `hyperbaric_facility.nominated` - hyperbaric_facility.nominated'
          x-spec-enum-id: 604c06a842d9fb4c
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HyperbaricLifeboatArrived:
      type: object
      properties:
        reached:
          enum:
          - facility
          - haven
          - haven_without_life_support
          - vessel
          type: string
          description: |-
            * `facility` - facility
            * `haven` - haven
            * `haven_without_life_support` - haven_without_life_support
            * `vessel` - vessel
          x-spec-enum-id: dd13d0055df55117
        name:
          type: string
          maxLength: 200
        happened_at:
          type: string
          format: date-time
        boat:
          type: string
          maxLength: 100
      required:
      - boat
      - reached
    HyperbaricLifeboatArrivedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico, aco,
        unit, landing.'
      properties:
        data:
          $ref: '#/components/schemas/HyperbaricLifeboatArrived'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hyperbaric_lifeboat.arrived
          type: string
          description: '* `hyperbaric_lifeboat.arrived` - hyperbaric_lifeboat.arrived'
          x-spec-enum-id: d44e775fe830bddd
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HyperbaricLifeboatDirected:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        boat:
          type: string
          maxLength: 100
      required:
      - boat
      - name
    HyperbaricLifeboatDirectedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/HyperbaricLifeboatDirected'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hyperbaric_lifeboat.directed
          type: string
          description: '* `hyperbaric_lifeboat.directed` - hyperbaric_lifeboat.directed'
          x-spec-enum-id: 3b6d71b05f41237a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HyperbaricLifeboatLaunched:
      type: object
      properties:
        divers:
          type: integer
          maximum: 100000
          minimum: 0
        crew:
          type: integer
          maximum: 100000
          minimum: 0
        position:
          type: string
          maxLength: 200
        speed_knots:
          type: number
          format: double
          maximum: 100
          minimum: 0
        happened_at:
          type: string
          format: date-time
        boat:
          type: string
          maxLength: 100
      required:
      - boat
    HyperbaricLifeboatLaunchedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico, aco,
        unit, landing.'
      properties:
        data:
          $ref: '#/components/schemas/HyperbaricLifeboatLaunched'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hyperbaric_lifeboat.launched
          type: string
          description: '* `hyperbaric_lifeboat.launched` - hyperbaric_lifeboat.launched'
          x-spec-enum-id: ed3808062e987996
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    HyperbaricLifeboatReported:
      type: object
      properties:
        divers:
          type: integer
          maximum: 100000
          minimum: 0
        crew:
          type: integer
          maximum: 100000
          minimum: 0
        position:
          type: string
          maxLength: 200
        speed_knots:
          type: number
          format: double
          maximum: 100
          minimum: 0
        happened_at:
          type: string
          format: date-time
        boat:
          type: string
          maxLength: 100
      required:
      - boat
    HyperbaricLifeboatReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico, aco,
        unit, landing.'
      properties:
        data:
          $ref: '#/components/schemas/HyperbaricLifeboatReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - hyperbaric_lifeboat.reported
          type: string
          description: '* `hyperbaric_lifeboat.reported` - hyperbaric_lifeboat.reported'
          x-spec-enum-id: 8fced504ed6ef0cd
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    IncidentAcknowledged:
      type: object
      properties:
        number:
          type: string
          maxLength: 60
      required:
      - number
    IncidentAcknowledgedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/IncidentAcknowledged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - incident.acknowledged
          type: string
          description: '* `incident.acknowledged` - incident.acknowledged'
          x-spec-enum-id: 208a0b8596bd27e4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    IncidentClassified:
      type: object
      properties:
        kind:
          enum:
          - fire
          - gas_release
          - collision
          - overboard
          - aircraft
          - vessel
          - diving
          - medical
          - evacuation
          - other
          type: string
          description: |-
            * `fire` - fire
            * `gas_release` - gas_release
            * `collision` - collision
            * `overboard` - overboard
            * `aircraft` - aircraft
            * `vessel` - vessel
            * `diving` - diving
            * `medical` - medical
            * `evacuation` - evacuation
            * `other` - other
          x-spec-enum-id: 383f42da7780a633
      required:
      - kind
    IncidentClassifiedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/IncidentClassified'
        id:
          type: string
          format: uuid
        type:
          enum:
          - incident.classified
          type: string
          description: '* `incident.classified` - incident.classified'
          x-spec-enum-id: 8db283f28bf80f35
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    IncidentClosed:
      type: object
      properties:
        outcome:
          enum:
          - all_accounted
          - resolved
          - no_further_hope
          - false_alarm
          type: string
          description: |-
            * `all_accounted` - all_accounted
            * `resolved` - resolved
            * `no_further_hope` - no_further_hope
            * `false_alarm` - false_alarm
          x-spec-enum-id: f0ea89ca63b3ec02
        reason:
          type: string
          maxLength: 1000
      required:
      - outcome
      - reason
    IncidentClosedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/IncidentClosed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - incident.closed
          type: string
          description: '* `incident.closed` - incident.closed'
          x-spec-enum-id: 069482dd1047a935
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    IncidentJoined:
      type: object
      properties:
        into:
          type: string
          format: uuid
      required:
      - into
    IncidentJoinedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/IncidentJoined'
        id:
          type: string
          format: uuid
        type:
          enum:
          - incident.joined
          type: string
          description: '* `incident.joined` - incident.joined'
          x-spec-enum-id: 51682340344d455a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    IncidentOpened:
      type: object
      properties:
        title:
          type: string
          maxLength: 300
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          - observer
          type: string
          description: |-
            * `smc` - smc
            * `watch` - watch
            * `oim_liaison` - oim_liaison
            * `osc` - osc
            * `aco` - aco
            * `mico` - mico
            * `err` - err
            * `doctor` - doctor
            * `medic` - medic
            * `unit` - unit
            * `landing` - landing
            * `escort` - escort
            * `reception` - reception
            * `accountability` - accountability
            * `police` - police
            * `relatives` - relatives
            * `dispatcher` - dispatcher
            * `observer` - observer
          x-spec-enum-id: 71e81479991a47a6
        exercise:
          type: boolean
        consultation:
          type: boolean
        joint:
          type: boolean
      required:
      - role
      - title
    IncidentOpenedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/IncidentOpened'
        id:
          type: string
          format: uuid
        type:
          enum:
          - incident.opened
          type: string
          description: '* `incident.opened` - incident.opened'
          x-spec-enum-id: 0a369030535da08f
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    IntentionsReported:
      type: object
      properties:
        intention:
          enum:
          - stay
          - partial_evacuation
          - full_evacuation
          type: string
          description: |-
            * `stay` - stay
            * `partial_evacuation` - partial_evacuation
            * `full_evacuation` - full_evacuation
          x-spec-enum-id: 1aa6c7db9133d81a
        staying:
          type: integer
          maximum: 100000
          minimum: 0
        remark:
          type: string
          maxLength: 1000
      required:
      - intention
    IntentionsReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, unit.'
      properties:
        data:
          $ref: '#/components/schemas/IntentionsReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - intentions.reported
          type: string
          description: '* `intentions.reported` - intentions.reported'
          x-spec-enum-id: 11fa2651422eccf7
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Join:
      type: object
      properties:
        code:
          type: string
          maxLength: 100
        name:
          type: string
          maxLength: 200
      required:
      - code
      - name
    KinTold:
      type: object
      properties:
        person:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
        kin:
          type: string
          maxLength: 200
        contact:
          type: string
          maxLength: 200
        said:
          type: string
          maxLength: 1000
        told_at:
          type: string
          format: date-time
        enquiry:
          type: string
          format: uuid
        release:
          type: string
          format: uuid
        status:
          enum:
          - outstanding
          - on_board
          - in_transit
          - on_receptor
          - ashore
          - in_hospital
          - released
          - deceased
          - referred
          - unidentified
          - struck_off
          - merged
          type: string
          description: |-
            * `outstanding` - outstanding
            * `on_board` - on_board
            * `in_transit` - in_transit
            * `on_receptor` - on_receptor
            * `ashore` - ashore
            * `in_hospital` - in_hospital
            * `released` - released
            * `deceased` - deceased
            * `referred` - referred
            * `unidentified` - unidentified
            * `struck_off` - struck_off
            * `merged` - merged
          x-spec-enum-id: 1a59e9f453db9c0e
        place:
          type: string
          format: uuid
          nullable: true
        seen_at:
          type: string
          format: date-time
      required:
      - kin
      - person
      - said
    KinToldEvent:
      type: object
      description: 'May be sent by: police, accountability, smc, relatives.'
      properties:
        data:
          $ref: '#/components/schemas/KinTold'
        id:
          type: string
          format: uuid
        type:
          enum:
          - kin.told
          type: string
          description: '* `kin.told` - kin.told'
          x-spec-enum-id: 8ff619bf747acd81
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Leeway:
      type: object
      properties:
        multiplier:
          type: number
          format: double
          maximum: 0.15
          minimum: 0
        modifier:
          type: number
          format: double
          maximum: 1
          minimum: -1
        divergence:
          type: number
          format: double
          maximum: 80
          minimum: 0
      required:
      - divergence
      - modifier
      - multiplier
    LessonDone:
      type: object
      properties:
        lesson:
          type: string
          format: uuid
      required:
      - lesson
    LessonDoneEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/LessonDone'
        id:
          type: string
          format: uuid
        type:
          enum:
          - lesson.done
          type: string
          description: '* `lesson.done` - lesson.done'
          x-spec-enum-id: efee50ad8415945b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    LessonRecorded:
      type: object
      properties:
        text:
          type: string
          maxLength: 2000
        owner:
          type: string
          maxLength: 200
      required:
      - owner
      - text
    LessonRecordedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/LessonRecorded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - lesson.recorded
          type: string
          description: '* `lesson.recorded` - lesson.recorded'
          x-spec-enum-id: 031002c8203857f0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ListFile:
      type: object
      properties:
        file:
          type: string
          format: uri
        list:
          type: string
          maxLength: 100
        mapping:
          type: string
          description: 'Corrects the preview''s columns. JSON: for each table''s key,
            a field by column index, such as {"1:1": {"0": "name"}}.'
        day_first:
          type: boolean
          nullable: true
      required:
      - file
    ListPrinted:
      type: object
      properties:
        rows:
          type: string
          maxLength: 500000
      required:
      - rows
    ListPrintedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, mico, err, doctor,
        medic, unit, landing, escort, reception, accountability, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/ListPrinted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - list.printed
          type: string
          description: '* `list.printed` - list.printed'
          x-spec-enum-id: 74db43a89b8f9a8b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MajorIncidentDeclared:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        agency:
          type: string
          maxLength: 200
      required:
      - reason
    MajorIncidentDeclaredEvent:
      type: object
      description: 'May be sent by: smc, watch, police.'
      properties:
        data:
          $ref: '#/components/schemas/MajorIncidentDeclared'
        id:
          type: string
          format: uuid
        type:
          enum:
          - major_incident.declared
          type: string
          description: '* `major_incident.declared` - major_incident.declared'
          x-spec-enum-id: 02a7af53b40dfcc0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MajorIncidentEnded:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
      required:
      - reason
    MajorIncidentEndedEvent:
      type: object
      description: 'May be sent by: smc, watch, police.'
      properties:
        data:
          $ref: '#/components/schemas/MajorIncidentEnded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - major_incident.ended
          type: string
          description: '* `major_incident.ended` - major_incident.ended'
          x-spec-enum-id: ada610a3bbcb1f1b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacAssessed:
      type: object
      properties:
        stretcher:
          type: boolean
        escort:
          type: boolean
        urgent:
          type: boolean
        mobile:
          type: boolean
        medevac:
          type: string
          format: uuid
      required:
      - escort
      - medevac
      - mobile
      - stretcher
      - urgent
    MedevacAssessedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacAssessed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.assessed
          type: string
          description: '* `medevac.assessed` - medevac.assessed'
          x-spec-enum-id: 90d88f4baa5d114d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacAssigned:
      type: object
      properties:
        doctor:
          type: string
          maxLength: 200
        company:
          type: string
          maxLength: 200
        phone:
          type: string
          maxLength: 200
        member:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 10000
        medevac:
          type: string
          format: uuid
      required:
      - doctor
      - medevac
    MedevacAssignedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacAssigned'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.assigned
          type: string
          description: '* `medevac.assigned` - medevac.assigned'
          x-spec-enum-id: 4bd1e832f3e25334
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacBoarded:
      type: object
      properties:
        craft:
          type: string
          maxLength: 100
        medevac:
          type: string
          format: uuid
      required:
      - medevac
    MedevacBoardedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit,
        err, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacBoarded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.boarded
          type: string
          description: '* `medevac.boarded` - medevac.boarded'
          x-spec-enum-id: 0517498883a24528
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacCalled:
      type: object
      properties:
        call:
          enum:
          - rescue_centre
          - doctor
          - hospital
          - ambulance
          - briefing
          - conference
          - weather
          - police
          type: string
          description: |-
            * `rescue_centre` - rescue_centre
            * `doctor` - doctor
            * `hospital` - hospital
            * `ambulance` - ambulance
            * `briefing` - briefing
            * `conference` - conference
            * `weather` - weather
            * `police` - police
          x-spec-enum-id: f869f9f75c9c2347
        text:
          type: string
          maxLength: 10000
        medevac:
          type: string
          format: uuid
      required:
      - call
      - medevac
    MedevacCalledEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit,
        err, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacCalled'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.called
          type: string
          description: '* `medevac.called` - medevac.called'
          x-spec-enum-id: a54e0f9cfb565c34
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacDelivered:
      type: object
      properties:
        hospital:
          type: string
          format: uuid
        medevac:
          type: string
          format: uuid
      required:
      - medevac
    MedevacDeliveredEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit,
        err, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacDelivered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.delivered
          type: string
          description: '* `medevac.delivered` - medevac.delivered'
          x-spec-enum-id: 184cea00d75b15b0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacDied:
      type: object
      properties:
        medevac:
          type: string
          format: uuid
        done_at:
          type: string
          format: date-time
      required:
      - medevac
    MedevacDiedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacDied'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.died
          type: string
          description: '* `medevac.died` - medevac.died'
          x-spec-enum-id: a10c114221188cba
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacEnded:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        medevac:
          type: string
          format: uuid
      required:
      - medevac
      - reason
    MedevacEndedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, err.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacEnded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.ended
          type: string
          description: '* `medevac.ended` - medevac.ended'
          x-spec-enum-id: 26774bf1c42504be
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacEscalated:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        medevac:
          type: string
          format: uuid
      required:
      - medevac
    MedevacEscalatedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit,
        err, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacEscalated'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.escalated
          type: string
          description: '* `medevac.escalated` - medevac.escalated'
          x-spec-enum-id: 47eeca25840ca726
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacObserved:
      type: object
      properties:
        pulse:
          type: number
        systolic:
          type: number
        diastolic:
          type: number
        breaths:
          type: number
        spo2:
          type: number
        temperature:
          type: number
        gcs:
          type: number
        consciousness:
          enum:
          - alert
          - confused
          - voice
          - pain
          - unresponsive
          type: string
          description: |-
            * `alert` - alert
            * `confused` - confused
            * `voice` - voice
            * `pain` - pain
            * `unresponsive` - unresponsive
          x-spec-enum-id: c8c99cea9ad622c4
        on_oxygen:
          type: boolean
        scale_2:
          type: boolean
        done_at:
          type: string
          format: date-time
        medevac:
          type: string
          format: uuid
      required:
      - medevac
    MedevacObservedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacObserved'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.observed
          type: string
          description: '* `medevac.observed` - medevac.observed'
          x-spec-enum-id: 93ecb8fb68f6cc4b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacReported:
      type: object
      properties:
        patient:
          type: object
          additionalProperties: {}
          nullable: true
        person:
          type: string
          format: uuid
          nullable: true
        doctor:
          type: string
          nullable: true
          maxLength: 10000
        company:
          type: string
          nullable: true
          maxLength: 10000
        phone:
          type: string
          nullable: true
          maxLength: 10000
        installation:
          type: string
          nullable: true
          maxLength: 10000
        contact:
          type: string
          nullable: true
          maxLength: 10000
        position:
          type: string
          nullable: true
          maxLength: 10000
        weather:
          type: string
          nullable: true
          maxLength: 10000
        helideck:
          type: string
          nullable: true
          maxLength: 10000
        fuel:
          type: string
          nullable: true
          maxLength: 10000
        frequency:
          type: string
          nullable: true
          maxLength: 10000
        onset:
          type: string
          nullable: true
          maxLength: 10000
        mechanism:
          type: string
          nullable: true
          maxLength: 10000
        diagnosis:
          type: string
          nullable: true
          maxLength: 10000
        signs:
          type: string
          nullable: true
          maxLength: 10000
        history:
          type: string
          nullable: true
          maxLength: 10000
        facility:
          type: string
          nullable: true
          maxLength: 10000
        case_number:
          type: string
          nullable: true
          maxLength: 10000
        other:
          type: string
          nullable: true
          maxLength: 10000
        can_don_suit:
          type: boolean
          nullable: true
        obese:
          type: boolean
          nullable: true
        contagious:
          type: boolean
          nullable: true
        altered_mental_status:
          type: boolean
          nullable: true
        pregnant:
          type: boolean
          nullable: true
        in_saturation:
          type: boolean
          nullable: true
        may_die:
          type: boolean
          nullable: true
        stretcher_consent:
          enum:
          - 'yes'
          - 'no'
          - unable
          - null
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
            * `unable` - unable
          x-spec-enum-id: 1a18678e3f378df9
          nullable: true
        cannula_consent:
          enum:
          - 'yes'
          - 'no'
          - unable
          - null
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
            * `unable` - unable
          x-spec-enum-id: 1a18678e3f378df9
          nullable: true
        medevac:
          type: string
          format: uuid
      required:
      - medevac
    MedevacReportedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.reported
          type: string
          description: '* `medevac.reported` - medevac.reported'
          x-spec-enum-id: 2cb4fb5bb7fa337e
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacRequested:
      type: object
      properties:
        timescale:
          enum:
          - immediate
          - 6h
          - 12h
          - 24h
          - if_worse
          type: string
          description: |-
            * `immediate` - immediate
            * `6h` - 6h
            * `12h` - 12h
            * `24h` - 24h
            * `if_worse` - if_worse
          x-spec-enum-id: 6ca807e3fec51a9e
        patient:
          type: object
          additionalProperties: {}
          nullable: true
        person:
          type: string
          format: uuid
          nullable: true
        doctor:
          type: string
          nullable: true
          maxLength: 10000
        company:
          type: string
          nullable: true
          maxLength: 10000
        phone:
          type: string
          nullable: true
          maxLength: 10000
        installation:
          type: string
          nullable: true
          maxLength: 10000
        contact:
          type: string
          nullable: true
          maxLength: 10000
        position:
          type: string
          nullable: true
          maxLength: 10000
        weather:
          type: string
          nullable: true
          maxLength: 10000
        helideck:
          type: string
          nullable: true
          maxLength: 10000
        fuel:
          type: string
          nullable: true
          maxLength: 10000
        frequency:
          type: string
          nullable: true
          maxLength: 10000
        onset:
          type: string
          nullable: true
          maxLength: 10000
        mechanism:
          type: string
          nullable: true
          maxLength: 10000
        diagnosis:
          type: string
          nullable: true
          maxLength: 10000
        signs:
          type: string
          nullable: true
          maxLength: 10000
        history:
          type: string
          nullable: true
          maxLength: 10000
        facility:
          type: string
          nullable: true
          maxLength: 10000
        case_number:
          type: string
          nullable: true
          maxLength: 10000
        other:
          type: string
          nullable: true
          maxLength: 10000
        can_don_suit:
          type: boolean
          nullable: true
        obese:
          type: boolean
          nullable: true
        contagious:
          type: boolean
          nullable: true
        altered_mental_status:
          type: boolean
          nullable: true
        pregnant:
          type: boolean
          nullable: true
        in_saturation:
          type: boolean
          nullable: true
        may_die:
          type: boolean
          nullable: true
        stretcher_consent:
          enum:
          - 'yes'
          - 'no'
          - unable
          - null
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
            * `unable` - unable
          x-spec-enum-id: 1a18678e3f378df9
          nullable: true
        cannula_consent:
          enum:
          - 'yes'
          - 'no'
          - unable
          - null
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
            * `unable` - unable
          x-spec-enum-id: 1a18678e3f378df9
          nullable: true
        medevac:
          type: string
          format: uuid
      required:
      - medevac
      - timescale
    MedevacRequestedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacRequested'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.requested
          type: string
          description: '* `medevac.requested` - medevac.requested'
          x-spec-enum-id: eb0934c58a55ef5d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacReviewed:
      type: object
      properties:
        condition:
          enum:
          - better
          - same
          - worse
          type: string
          description: |-
            * `better` - better
            * `same` - same
            * `worse` - worse
          x-spec-enum-id: a604921551fe110f
        timescale:
          enum:
          - immediate
          - 6h
          - 12h
          - 24h
          - if_worse
          - null
          type: string
          description: |-
            * `immediate` - immediate
            * `6h` - 6h
            * `12h` - 12h
            * `24h` - 24h
            * `if_worse` - if_worse
          x-spec-enum-id: 6ca807e3fec51a9e
          nullable: true
        doctor:
          type: string
          maxLength: 200
        text:
          type: string
          maxLength: 10000
        medevac:
          type: string
          format: uuid
      required:
      - condition
      - medevac
    MedevacReviewedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacReviewed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.reviewed
          type: string
          description: '* `medevac.reviewed` - medevac.reviewed'
          x-spec-enum-id: b4e39edaf2a4ad41
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacRouted:
      type: object
      properties:
        hospital:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
        medevac:
          type: string
          format: uuid
      required:
      - hospital
      - medevac
    MedevacRoutedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit,
        err, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacRouted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.routed
          type: string
          description: '* `medevac.routed` - medevac.routed'
          x-spec-enum-id: 32bebee61ffe9ef2
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacStoodDown:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        medevac:
          type: string
          format: uuid
      required:
      - medevac
    MedevacStoodDownEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacStoodDown'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.stood_down
          type: string
          description: '* `medevac.stood_down` - medevac.stood_down'
          x-spec-enum-id: 6182429608f91814
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacTasked:
      type: object
      properties:
        craft:
          type: string
          maxLength: 100
        kind:
          enum:
          - aircraft
          - boat
          type: string
          description: |-
            * `aircraft` - aircraft
            * `boat` - boat
          x-spec-enum-id: ab26f4a5d4b8dc68
        crew:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 50
        doctor_in:
          type: boolean
        exception:
          enum:
          - cpr
          - amputation
          - trauma
          - other
          type: string
          description: |-
            * `cpr` - cpr
            * `amputation` - amputation
            * `trauma` - trauma
            * `other` - other
          x-spec-enum-id: 85fbbc844ff33944
        reason:
          type: string
          maxLength: 1000
        medevac:
          type: string
          format: uuid
      required:
      - medevac
    MedevacTaskedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacTasked'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.tasked
          type: string
          description: '* `medevac.tasked` - medevac.tasked'
          x-spec-enum-id: 7b029064d176a3a4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MedevacTreated:
      type: object
      properties:
        text:
          type: string
          maxLength: 10000
        done_at:
          type: string
          format: date-time
        medevac:
          type: string
          format: uuid
      required:
      - medevac
      - text
    MedevacTreatedEvent:
      type: object
      description: 'May be sent by: doctor, smc, watch, medic, oim_liaison, unit.'
      properties:
        data:
          $ref: '#/components/schemas/MedevacTreated'
        id:
          type: string
          format: uuid
        type:
          enum:
          - medevac.treated
          type: string
          description: '* `medevac.treated` - medevac.treated'
          x-spec-enum-id: 84bfa6bb3261a505
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MethaneIssued:
      type: object
      properties:
        major:
          type: boolean
        location:
          type: string
          maxLength: 8000
        nature:
          type: string
          maxLength: 8000
        hazards:
          type: string
          maxLength: 8000
        access:
          type: string
          maxLength: 8000
        casualties:
          type: string
          maxLength: 8000
        services:
          type: string
          maxLength: 8000
        from:
          type: string
          maxLength: 2000
    MethaneIssuedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/MethaneIssued'
        id:
          type: string
          format: uuid
        type:
          enum:
          - methane.issued
          type: string
          description: '* `methane.issued` - methane.issued'
          x-spec-enum-id: c1c0fea9c20687b0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MicoArrived:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        company:
          type: string
          maxLength: 200
      required:
      - company
    MicoArrivedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/MicoArrived'
        id:
          type: string
          format: uuid
        type:
          enum:
          - mico.arrived
          type: string
          description: '* `mico.arrived` - mico.arrived'
          x-spec-enum-id: eaa0a34eeca97af7
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MicoRequested:
      type: object
      properties:
        centre:
          type: string
          maxLength: 200
        company:
          type: string
          maxLength: 200
      required:
      - company
    MicoRequestedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/MicoRequested'
        id:
          type: string
          format: uuid
        type:
          enum:
          - mico.requested
          type: string
          description: '* `mico.requested` - mico.requested'
          x-spec-enum-id: 486f85a9d5abc9d1
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    MusterReported:
      type: object
      properties:
        mustered:
          type: integer
          maximum: 100000
          minimum: 0
        missing:
          type: integer
          maximum: 100000
          minimum: 0
        injured:
          type: integer
          maximum: 100000
          minimum: 0
    MusterReportedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/MusterReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - muster.reported
          type: string
          description: '* `muster.reported` - muster.reported'
          x-spec-enum-id: 5d57ed44c6ea7107
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    NeedMet:
      type: object
      properties:
        need:
          enum:
          - medical
          - language
          - documents
          - other
          type: string
          description: |-
            * `medical` - medical
            * `language` - language
            * `documents` - documents
            * `other` - other
          x-spec-enum-id: 21a542367984f1b2
        person:
          type: string
          format: uuid
      required:
      - need
      - person
    NeedMetEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/NeedMet'
        id:
          type: string
          format: uuid
        type:
          enum:
          - need.met
          type: string
          description: '* `need.met` - need.met'
          x-spec-enum-id: a565cc865e188963
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    NeedNoted:
      type: object
      properties:
        need:
          enum:
          - medical
          - language
          - documents
          - other
          type: string
          description: |-
            * `medical` - medical
            * `language` - language
            * `documents` - documents
            * `other` - other
          x-spec-enum-id: 21a542367984f1b2
        note:
          type: string
          maxLength: 300
        person:
          type: string
          format: uuid
      required:
      - need
      - person
    NeedNotedEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/NeedNoted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - need.noted
          type: string
          description: '* `need.noted` - need.noted'
          x-spec-enum-id: 7fa26c2e17d3ef4e
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    NewAccount:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        organisation:
          type: string
          format: uuid
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
            description: |-
              * `smc` - smc
              * `watch` - watch
              * `oim_liaison` - oim_liaison
              * `osc` - osc
              * `aco` - aco
              * `mico` - mico
              * `err` - err
              * `doctor` - doctor
              * `medic` - medic
              * `unit` - unit
              * `landing` - landing
              * `escort` - escort
              * `reception` - reception
              * `accountability` - accountability
              * `police` - police
              * `relatives` - relatives
              * `dispatcher` - dispatcher
              * `observer` - observer
            x-spec-enum-id: 71e81479991a47a6
          maxItems: 18
          minItems: 1
        admin:
          type: boolean
      required:
      - name
      - organisation
      - roles
    NewApiToken:
      type: object
      properties:
        account:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
      required:
      - account
      - name
    NewExercise:
      type: object
      properties:
        incident:
          type: string
          format: uuid
          description: Sent again with the same id, it starts only one.
        scenario:
          enum:
          - platform-fire
          - ferry-mass-rescue
          - medevac
          - overdue-helicopter
          - hyperbaric-lifeboat
          type: string
          description: |-
            * `platform-fire` - platform-fire
            * `ferry-mass-rescue` - ferry-mass-rescue
            * `medevac` - medevac
            * `overdue-helicopter` - overdue-helicopter
            * `hyperbaric-lifeboat` - hyperbaric-lifeboat
          x-spec-enum-id: bfa5a1340b4514e4
        text:
          type: string
          description: A scenario of your own.
          maxLength: 200000
        installation:
          type: string
          maxLength: 200
        own:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            type: string
            description: |-
              * `smc` - smc
              * `watch` - watch
              * `oim_liaison` - oim_liaison
              * `osc` - osc
              * `aco` - aco
              * `mico` - mico
              * `err` - err
              * `doctor` - doctor
              * `medic` - medic
              * `unit` - unit
              * `landing` - landing
              * `escort` - escort
              * `reception` - reception
              * `accountability` - accountability
              * `police` - police
              * `relatives` - relatives
              * `dispatcher` - dispatcher
            x-spec-enum-id: e6f0a4648b7c70ae
          description: The roles that you play.
          maxItems: 17
        wait:
          type: boolean
          description: For other players, until you start it.
    NewInject:
      type: object
      properties:
        to:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            type: string
            description: |-
              * `smc` - smc
              * `watch` - watch
              * `oim_liaison` - oim_liaison
              * `osc` - osc
              * `aco` - aco
              * `mico` - mico
              * `err` - err
              * `doctor` - doctor
              * `medic` - medic
              * `unit` - unit
              * `landing` - landing
              * `escort` - escort
              * `reception` - reception
              * `accountability` - accountability
              * `police` - police
              * `relatives` - relatives
              * `dispatcher` - dispatcher
            x-spec-enum-id: e6f0a4648b7c70ae
          maxItems: 17
          minItems: 1
        text:
          type: string
          maxLength: 2000
      required:
      - text
      - to
    NewInvite:
      type: object
      properties:
        hours:
          type: integer
          maximum: 720
          minimum: 1
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          - observer
          type: string
          description: |-
            * `smc` - smc
            * `watch` - watch
            * `oim_liaison` - oim_liaison
            * `osc` - osc
            * `aco` - aco
            * `mico` - mico
            * `err` - err
            * `doctor` - doctor
            * `medic` - medic
            * `unit` - unit
            * `landing` - landing
            * `escort` - escort
            * `reception` - reception
            * `accountability` - accountability
            * `police` - police
            * `relatives` - relatives
            * `dispatcher` - dispatcher
            * `observer` - observer
          x-spec-enum-id: 71e81479991a47a6
        place:
          type: string
          format: uuid
          nullable: true
      required:
      - role
    NewOrganisation:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        kind:
          enum:
          - rescue_centre
          - duty_holder
          type: string
          description: |-
            * `rescue_centre` - rescue_centre
            * `duty_holder` - duty_holder
          x-spec-enum-id: cdc65e74905c5421
      required:
      - kind
      - name
    NewsReleased:
      type: object
      properties:
        people:
          type: array
          items:
            $ref: '#/components/schemas/ReleasedPerson'
          maxItems: 1000
        text:
          type: string
          maxLength: 500
      required:
      - people
    NewsReleasedEvent:
      type: object
      description: 'May be sent by: police, accountability, smc.'
      properties:
        data:
          $ref: '#/components/schemas/NewsReleased'
        id:
          type: string
          format: uuid
        type:
          enum:
          - news.released
          type: string
          description: '* `news.released` - news.released'
          x-spec-enum-id: 01f64b820db4f385
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    NewsWithdrawn:
      type: object
      properties:
        person:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - person
      - reason
    NewsWithdrawnEvent:
      type: object
      description: 'May be sent by: police, accountability, smc.'
      properties:
        data:
          $ref: '#/components/schemas/NewsWithdrawn'
        id:
          type: string
          format: uuid
        type:
          enum:
          - news.withdrawn
          type: string
          description: '* `news.withdrawn` - news.withdrawn'
          x-spec-enum-id: b227251890c2adc9
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    NoteAdded:
      type: object
      properties:
        text:
          type: string
          maxLength: 10000
      required:
      - text
    NoteAddedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/NoteAdded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - note.added
          type: string
          description: '* `note.added` - note.added'
          x-spec-enum-id: ae077115e9b32dee
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ObjectFound:
      type: object
      properties:
        kind:
          enum:
          - raft
          - person
          - boat
          - debris
          - marker_buoy
          - other
          type: string
          description: |-
            * `raft` - raft
            * `person` - person
            * `boat` - boat
            * `debris` - debris
            * `marker_buoy` - marker_buoy
            * `other` - other
          x-spec-enum-id: 74e2a521b8749627
        position:
          type: string
          maxLength: 200
        seen_at:
          type: string
          format: date-time
        description:
          type: string
          maxLength: 500
      required:
      - kind
    ObjectFoundEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/ObjectFound'
        id:
          type: string
          format: uuid
        type:
          enum:
          - object.found
          type: string
          description: '* `object.found` - object.found'
          x-spec-enum-id: 8b555f3d070b56cd
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OperationResumed:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
      required:
      - reason
    OperationResumedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/OperationResumed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - operation.resumed
          type: string
          description: '* `operation.resumed` - operation.resumed'
          x-spec-enum-id: 4fef522d621ff79a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OperationSuspended:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        agreed_with:
          type: string
          maxLength: 200
        review_minutes:
          type: integer
          maximum: 20160
          minimum: 1
      required:
      - reason
    OperationSuspendedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/OperationSuspended'
        id:
          type: string
          format: uuid
        type:
          enum:
          - operation.suspended
          type: string
          description: '* `operation.suspended` - operation.suspended'
          x-spec-enum-id: b1aced081d520e46
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OrganisationName:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
      required:
      - name
    OscAnnounced:
      type: object
      properties:
        appointment:
          type: string
          format: uuid
      required:
      - appointment
    OscAnnouncedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/OscAnnounced'
        id:
          type: string
          format: uuid
        type:
          enum:
          - osc.announced
          type: string
          description: '* `osc.announced` - osc.announced'
          x-spec-enum-id: 13f89deb6a39f9d7
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OscAssumed:
      type: object
      properties:
        standby_vessel:
          type: boolean
        name:
          type: string
          maxLength: 200
        contact:
          type: string
          maxLength: 200
      required:
      - name
    OscAssumedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, unit.'
      properties:
        data:
          $ref: '#/components/schemas/OscAssumed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - osc.assumed
          type: string
          description: '* `osc.assumed` - osc.assumed'
          x-spec-enum-id: 4a1d9f38c80107de
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OscConfirmed:
      type: object
      properties:
        standby_vessel:
          type: boolean
        reason:
          type: string
          maxLength: 1000
        name:
          type: string
          maxLength: 200
        contact:
          type: string
          maxLength: 200
      required:
      - name
    OscConfirmedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/OscConfirmed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - osc.confirmed
          type: string
          description: '* `osc.confirmed` - osc.confirmed'
          x-spec-enum-id: 488ff475d3901924
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OscReported:
      type: object
      properties:
        text:
          type: string
          maxLength: 4000
        next_minutes:
          type: integer
          maximum: 1440
          minimum: 1
      required:
      - text
    OscReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc.'
      properties:
        data:
          $ref: '#/components/schemas/OscReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - osc.reported
          type: string
          description: '* `osc.reported` - osc.reported'
          x-spec-enum-id: 12328d3bb4f2da7f
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OverboardRecovered:
      type: object
      properties:
        overboard:
          type: string
          format: uuid
      required:
      - overboard
    OverboardRecoveredEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, unit, aco.'
      properties:
        data:
          $ref: '#/components/schemas/OverboardRecovered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - overboard.recovered
          type: string
          description: '* `overboard.recovered` - overboard.recovered'
          x-spec-enum-id: 0ddd69138438763d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    OverboardReported:
      type: object
      properties:
        overboard:
          type: string
          format: uuid
        description:
          type: string
          maxLength: 1000
        position:
          type: string
          maxLength: 200
        happened_at:
          type: string
          format: date-time
      required:
      - overboard
    OverboardReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/OverboardReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - overboard.reported
          type: string
          description: '* `overboard.reported` - overboard.reported'
          x-spec-enum-id: 82338b8e08c24e23
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PartyFormed:
      type: object
      properties:
        people:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 100
          minItems: 2
      required:
      - people
    PartyFormedEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/PartyFormed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - party.formed
          type: string
          description: '* `party.formed` - party.formed'
          x-spec-enum-id: 1b5009f7a135e728
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PartyNotified:
      type: object
      properties:
        party:
          enum:
          - police
          - air_traffic
          - vessel_traffic
          - health_services
          - investigators
          - flag_state
          - other
          type: string
          description: |-
            * `police` - police
            * `air_traffic` - air_traffic
            * `vessel_traffic` - vessel_traffic
            * `health_services` - health_services
            * `investigators` - investigators
            * `flag_state` - flag_state
            * `other` - other
          x-spec-enum-id: fc9cfb0d766dd743
        name:
          type: string
          maxLength: 200
        reference:
          type: string
          maxLength: 100
        passed:
          type: string
          maxLength: 5000
      required:
      - party
    PartyNotifiedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/PartyNotified'
        id:
          type: string
          format: uuid
        type:
          enum:
          - party.notified
          type: string
          description: '* `party.notified` - party.notified'
          x-spec-enum-id: 79c4a0161a367666
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonChoice:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        also:
          type: array
          items:
            type: string
            maxLength: 200
          maxItems: 20
        matches:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 200
          minItems: 1
      required:
      - matches
      - name
    PersonDied:
      type: object
      properties:
        person:
          type: string
          format: uuid
        seen_at:
          type: string
          format: date-time
      required:
      - person
    PersonDiedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PersonDied'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.died
          type: string
          description: '* `person.died` - person.died'
          x-spec-enum-id: 0b04a8e546fd11f0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonErasureOrder:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        also:
          type: array
          items:
            type: string
            maxLength: 200
          maxItems: 20
        matches:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 200
          minItems: 1
        confirmed:
          type: boolean
      required:
      - matches
      - name
    PersonMatched:
      type: object
      properties:
        same_as:
          type: string
          format: uuid
        place:
          type: string
          format: uuid
          nullable: true
        seen_at:
          type: string
          format: date-time
        person:
          type: string
          format: uuid
      required:
      - person
      - same_as
    PersonMatchedEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/PersonMatched'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.matched
          type: string
          description: '* `person.matched` - person.matched'
          x-spec-enum-id: 806f606bdb75550c
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonMerged:
      type: object
      properties:
        person:
          type: string
          format: uuid
        into:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - into
      - person
      - reason
    PersonMergedEvent:
      type: object
      description: 'May be sent by: smc, accountability.'
      properties:
        data:
          $ref: '#/components/schemas/PersonMerged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.merged
          type: string
          description: '* `person.merged` - person.merged'
          x-spec-enum-id: 5175b9858096ceb8
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonQuery:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        also:
          type: array
          items:
            type: string
            maxLength: 200
          maxItems: 20
      required:
      - name
    PersonReferred:
      type: object
      properties:
        person:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - person
      - reason
    PersonReferredEvent:
      type: object
      description: 'May be sent by: smc, accountability, police.'
      properties:
        data:
          $ref: '#/components/schemas/PersonReferred'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.referred
          type: string
          description: '* `person.referred` - person.referred'
          x-spec-enum-id: ec190ba146883d44
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonRegistered:
      type: object
      properties:
        person:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
        place:
          type: string
          format: uuid
          nullable: true
        unnamed:
          type: boolean
        born:
          type: string
          maxLength: 40
        sex:
          type: string
          maxLength: 20
        nationality:
          type: string
          maxLength: 100
        mustered:
          type: boolean
        seen_at:
          type: string
          format: date-time
        trip:
          type: string
          format: uuid
      required:
      - name
      - person
      - place
    PersonRegisteredEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PersonRegistered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.registered
          type: string
          description: '* `person.registered` - person.registered'
          x-spec-enum-id: 1d32c5619b3c8407
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonReleased:
      type: object
      properties:
        place:
          type: string
          format: uuid
          nullable: true
        travel:
          type: string
          maxLength: 200
        destination:
          type: string
          maxLength: 300
        contact:
          type: string
          maxLength: 300
        open_steps:
          type: array
          items:
            type: string
            maxLength: 100
          maxItems: 100
        person:
          type: string
          format: uuid
      required:
      - person
    PersonReleasedEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/PersonReleased'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.released
          type: string
          description: '* `person.released` - person.released'
          x-spec-enum-id: d36fed13b3ea1a4e
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonSeen:
      type: object
      properties:
        person:
          type: string
          format: uuid
        place:
          type: string
          format: uuid
          nullable: true
        hearsay:
          type: boolean
        seen_at:
          type: string
          format: date-time
        trip:
          type: string
          format: uuid
      required:
      - person
      - place
    PersonSeenEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PersonSeen'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.seen
          type: string
          description: '* `person.seen` - person.seen'
          x-spec-enum-id: b07a111a21b36f3b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonStruckOff:
      type: object
      properties:
        person:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - person
      - reason
    PersonStruckOffEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, err.'
      properties:
        data:
          $ref: '#/components/schemas/PersonStruckOff'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.struck_off
          type: string
          description: '* `person.struck_off` - person.struck_off'
          x-spec-enum-id: f6550f9617dcbe1a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PersonTriaged:
      type: object
      properties:
        person:
          type: string
          format: uuid
        place:
          type: string
          format: uuid
        colour:
          enum:
          - red
          - yellow
          - green
          type: string
          description: |-
            * `red` - red
            * `yellow` - yellow
            * `green` - green
          x-spec-enum-id: 9cbd408467023cdb
        decontamination:
          enum:
          - not_needed
          - needed
          - done
          type: string
          description: |-
            * `not_needed` - not_needed
            * `needed` - needed
            * `done` - done
          x-spec-enum-id: a221e78ce13ea9bf
      required:
      - person
      - place
    PersonTriagedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        mico, err, doctor, medic, unit, landing, escort, reception, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PersonTriaged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - person.triaged
          type: string
          description: '* `person.triaged` - person.triaged'
          x-spec-enum-id: 11fa2709abd353f2
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PhaseAcknowledged:
      type: object
      properties:
        declaration:
          type: string
          format: uuid
        member:
          type: string
          format: uuid
      required:
      - declaration
    PhaseAcknowledgedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PhaseAcknowledged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - phase.acknowledged
          type: string
          description: '* `phase.acknowledged` - phase.acknowledged'
          x-spec-enum-id: 2859e00416913803
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PhaseDeclared:
      type: object
      properties:
        phase:
          enum:
          - uncertainty
          - alert
          - distress
          type: string
          description: |-
            * `uncertainty` - uncertainty
            * `alert` - alert
            * `distress` - distress
          x-spec-enum-id: 4494f287aeb62d43
        reason:
          type: string
          maxLength: 1000
      required:
      - phase
    PhaseDeclaredEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/PhaseDeclared'
        id:
          type: string
          format: uuid
        type:
          enum:
          - phase.declared
          type: string
          description: '* `phase.declared` - phase.declared'
          x-spec-enum-id: ecf6513c3c629ebb
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PlaceAdded:
      type: object
      properties:
        place:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
        kind:
          type: string
          pattern: ^[a-z][a-z0-9_]{0,39}$
      required:
      - kind
      - name
      - place
    PlaceAddedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PlaceAdded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - place.added
          type: string
          description: '* `place.added` - place.added'
          x-spec-enum-id: 613d857707f88f8b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PlaceAmended:
      type: object
      properties:
        place:
          type: string
          format: uuid
        capacity:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        manager:
          type: string
          maxLength: 200
        contact:
          type: string
          maxLength: 200
        address:
          type: string
          maxLength: 300
        services:
          $ref: '#/components/schemas/PlaceServices'
      required:
      - place
    PlaceAmendedEvent:
      type: object
      description: 'May be sent by: smc, watch, police, accountability, err, mico,
        landing, escort, reception.'
      properties:
        data:
          $ref: '#/components/schemas/PlaceAmended'
        id:
          type: string
          format: uuid
        type:
          enum:
          - place.amended
          type: string
          description: '* `place.amended` - place.amended'
          x-spec-enum-id: 9e002cd52c7f12f4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PlaceLocated:
      type: object
      properties:
        place:
          type: string
          format: uuid
        position:
          type: string
          maxLength: 200
      required:
      - place
      - position
    PlaceLocatedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PlaceLocated'
        id:
          type: string
          format: uuid
        type:
          enum:
          - place.located
          type: string
          description: '* `place.located` - place.located'
          x-spec-enum-id: 963adcfb5f920998
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PlaceServices:
      type: object
      properties:
        registration:
          type: boolean
        information:
          type: boolean
        food_and_water:
          type: boolean
        toilets:
          type: boolean
        security:
          type: boolean
        communications:
          type: boolean
        medical:
          type: boolean
        mental_health:
          type: boolean
        comfort_kits:
          type: boolean
        rest_area:
          type: boolean
        recreation:
          type: boolean
        messages:
          type: boolean
        interview_rooms:
          type: boolean
        interpreters:
          type: boolean
        accommodation:
          type: boolean
        immigration:
          type: boolean
        triage:
          type: boolean
        decontamination:
          type: boolean
    PlaceSwept:
      type: object
      properties:
        place:
          type: string
          format: uuid
        swept_by:
          type: string
          maxLength: 200
      required:
      - place
      - swept_by
    PlaceSweptEvent:
      type: object
      description: 'May be sent by: smc, watch, police, accountability, err, mico,
        landing, escort, reception.'
      properties:
        data:
          $ref: '#/components/schemas/PlaceSwept'
        id:
          type: string
          format: uuid
        type:
          enum:
          - place.swept
          type: string
          description: '* `place.swept` - place.swept'
          x-spec-enum-id: 8e82b7f78e42ef5f
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PlannedPoint:
      type: object
      properties:
        name:
          type: string
          maxLength: 60
        position:
          type: string
          maxLength: 200
      required:
      - name
      - position
    PobReported:
      type: object
      properties:
        count:
          type: integer
          maximum: 100000
          minimum: 0
        source:
          type: string
          maxLength: 200
      required:
      - count
      - source
    PobReportedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        aco, mico, err, doctor, medic, unit, landing, escort, reception, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PobReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - pob.reported
          type: string
          description: '* `pob.reported` - pob.reported'
          x-spec-enum-id: 51ae7b951003f276
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PobSettled:
      type: object
      properties:
        count:
          type: integer
          maximum: 100000
          minimum: 0
        reason:
          type: string
          maxLength: 1000
        reports:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 10000
        listed:
          type: integer
          maximum: 1000000
          minimum: 0
      required:
      - count
      - listed
      - reason
      - reports
    PobSettledEvent:
      type: object
      description: 'May be sent by: smc, accountability.'
      properties:
        data:
          $ref: '#/components/schemas/PobSettled'
        id:
          type: string
          format: uuid
        type:
          enum:
          - pob.settled
          type: string
          description: '* `pob.settled` - pob.settled'
          x-spec-enum-id: 072329bbcbb7a871
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PoliceAssessed:
      type: object
      properties:
        kind:
          enum:
          - person_missing
          - terrorism
          - sudden_death
          - unauthorised_boarding
          - fire
          - explosion
          - blow_out
          - collision
          - diving_accident
          - helicopter_accident
          - serious_injury
          - gas_leak
          - structural_failure
          - vessel_accident
          - emergency_medevac
          - abandonment
          - evacuation
          - bomb_threat
          - pollution
          - pipeline
          - safety_zone_infringement
          - suspicious_activity
          - crime
          - none_of_these
          type: string
          description: |-
            * `person_missing` - person_missing
            * `terrorism` - terrorism
            * `sudden_death` - sudden_death
            * `unauthorised_boarding` - unauthorised_boarding
            * `fire` - fire
            * `explosion` - explosion
            * `blow_out` - blow_out
            * `collision` - collision
            * `diving_accident` - diving_accident
            * `helicopter_accident` - helicopter_accident
            * `serious_injury` - serious_injury
            * `gas_leak` - gas_leak
            * `structural_failure` - structural_failure
            * `vessel_accident` - vessel_accident
            * `emergency_medevac` - emergency_medevac
            * `abandonment` - abandonment
            * `evacuation` - evacuation
            * `bomb_threat` - bomb_threat
            * `pollution` - pollution
            * `pipeline` - pipeline
            * `safety_zone_infringement` - safety_zone_infringement
            * `suspicious_activity` - suspicious_activity
            * `crime` - crime
            * `none_of_these` - none_of_these
          x-spec-enum-id: ffc5f2f7cef29fb6
        life_at_risk:
          type: boolean
      required:
      - kind
    PoliceAssessedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/PoliceAssessed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - police.assessed
          type: string
          description: '* `police.assessed` - police.assessed'
          x-spec-enum-id: 094ca13ef68ccc24
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PrimacyAccepted:
      type: object
      properties:
        offer:
          type: string
          format: uuid
        by:
          type: string
          maxLength: 200
      required:
      - offer
    PrimacyAcceptedEvent:
      type: object
      description: 'May be sent by: police, smc.'
      properties:
        data:
          $ref: '#/components/schemas/PrimacyAccepted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - primacy.accepted
          type: string
          description: '* `primacy.accepted` - primacy.accepted'
          x-spec-enum-id: 3277819efe140e3c
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PrimacyOffered:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
    PrimacyOfferedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/PrimacyOffered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - primacy.offered
          type: string
          description: '* `primacy.offered` - primacy.offered'
          x-spec-enum-id: 7ef313b5760fd5a9
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ProcedureChanged:
      type: object
      properties:
        prompt:
          type: string
          maxLength: 100
        'off':
          type: boolean
        text:
          type: string
          maxLength: 300
        source:
          type: string
          maxLength: 200
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            type: string
            description: |-
              * `smc` - smc
              * `watch` - watch
              * `oim_liaison` - oim_liaison
              * `osc` - osc
              * `aco` - aco
              * `mico` - mico
              * `err` - err
              * `doctor` - doctor
              * `medic` - medic
              * `unit` - unit
              * `landing` - landing
              * `escort` - escort
              * `reception` - reception
              * `accountability` - accountability
              * `police` - police
              * `relatives` - relatives
              * `dispatcher` - dispatcher
            x-spec-enum-id: e6f0a4648b7c70ae
          maxItems: 50
        urgency:
          enum:
          - now
          - soon
          - later
          type: string
          description: |-
            * `now` - now
            * `soon` - soon
            * `later` - later
          x-spec-enum-id: e123f0993067b53b
        when:
          enum:
          - open
          - uncertainty
          - alert
          - distress
          - alert or distress
          - phase_changed
          - missing
          - injured
          - evacuating
          - major_incident
          - coordinator_changed
          - suspended
          - all_accounted
          - closed
          type: string
          description: |-
            * `open` - open
            * `uncertainty` - uncertainty
            * `alert` - alert
            * `distress` - distress
            * `alert or distress` - alert or distress
            * `phase_changed` - phase_changed
            * `missing` - missing
            * `injured` - injured
            * `evacuating` - evacuating
            * `major_incident` - major_incident
            * `coordinator_changed` - coordinator_changed
            * `suspended` - suspended
            * `all_accounted` - all_accounted
            * `closed` - closed
          x-spec-enum-id: a0d6c0710df9b624
      required:
      - prompt
    ProcedureChangedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/ProcedureChanged'
        id:
          type: string
          format: uuid
        type:
          enum:
          - procedure.changed
          type: string
          description: '* `procedure.changed` - procedure.changed'
          x-spec-enum-id: 6b1de6b1a0c72035
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PromptSetAside:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        prompt:
          type: string
          maxLength: 100
        occasion:
          type: string
          maxLength: 300
      required:
      - prompt
      - reason
    PromptSetAsideEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PromptSetAside'
        id:
          type: string
          format: uuid
        type:
          enum:
          - prompt.set_aside
          type: string
          description: '* `prompt.set_aside` - prompt.set_aside'
          x-spec-enum-id: 45aca88273b23677
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PromptTicked:
      type: object
      properties:
        prompt:
          type: string
          maxLength: 100
        occasion:
          type: string
          maxLength: 300
      required:
      - prompt
    PromptTickedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/PromptTicked'
        id:
          type: string
          format: uuid
        type:
          enum:
          - prompt.ticked
          type: string
          description: '* `prompt.ticked` - prompt.ticked'
          x-spec-enum-id: 9b79bede39c5feb0
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    PushKeys:
      type: object
      properties:
        p256dh:
          type: string
          maxLength: 100
        auth:
          type: string
          maxLength: 30
      required:
      - auth
      - p256dh
    QuestionAnswered:
      type: object
      properties:
        question:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 2000
      required:
      - question
      - text
    QuestionAnsweredEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/QuestionAnswered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - question.answered
          type: string
          description: '* `question.answered` - question.answered'
          x-spec-enum-id: aca5183af4e905ae
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    QuestionAsked:
      type: object
      properties:
        text:
          type: string
          maxLength: 2000
        to:
          enum:
          - coastguard
          - company
          type: string
          description: |-
            * `coastguard` - coastguard
            * `company` - company
          x-spec-enum-id: b39e229050379868
        minutes:
          type: integer
          maximum: 1440
          minimum: 1
      required:
      - text
      - to
    QuestionAskedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/QuestionAsked'
        id:
          type: string
          format: uuid
        type:
          enum:
          - question.asked
          type: string
          description: '* `question.asked` - question.asked'
          x-spec-enum-id: 5b7ffdf72baf4428
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RadioAnswered:
      type: object
      properties:
        ship:
          type: string
          maxLength: 100
        mmsi:
          oneOf:
          - type: string
            pattern: ^[0-9]{9}$
          - type: string
            maxLength: 0
        position:
          type: string
          maxLength: 200
        speed_knots:
          type: number
          format: double
          maximum: 100
          minimum: 0
        eta:
          type: string
          format: date-time
        remark:
          type: string
          maxLength: 500
      required:
      - ship
    RadioAnsweredEvent:
      type: object
      description: 'May be sent by: smc, watch, osc.'
      properties:
        data:
          $ref: '#/components/schemas/RadioAnswered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - radio.answered
          type: string
          description: '* `radio.answered` - radio.answered'
          x-spec-enum-id: 10765f2827634809
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RadioIdentified:
      type: object
      properties:
        call_sign:
          type: string
          maxLength: 40
        mmsi:
          oneOf:
          - type: string
            pattern: ^[0-9]{9}$
          - type: string
            maxLength: 0
    RadioIdentifiedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, oim_liaison.'
      properties:
        data:
          $ref: '#/components/schemas/RadioIdentified'
        id:
          type: string
          format: uuid
        type:
          enum:
          - radio.identified
          type: string
          description: '* `radio.identified` - radio.identified'
          x-spec-enum-id: 04cecec5d987b573
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RadioRead:
      type: object
      properties:
        script:
          enum:
          - mayday
          - acknowledgement
          - relay
          - pan_pan
          - securite
          - silence
          - silence_ended
          - cancellation
          - navtex
          - notam
          type: string
          description: |-
            * `mayday` - mayday
            * `acknowledgement` - acknowledgement
            * `relay` - relay
            * `pan_pan` - pan_pan
            * `securite` - securite
            * `silence` - silence
            * `silence_ended` - silence_ended
            * `cancellation` - cancellation
            * `navtex` - navtex
            * `notam` - notam
          x-spec-enum-id: 3e35730db72837cc
        text:
          type: string
          maxLength: 20000
      required:
      - script
      - text
    RadioReadEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, oim_liaison.'
      properties:
        data:
          $ref: '#/components/schemas/RadioRead'
        id:
          type: string
          format: uuid
        type:
          enum:
          - radio.read
          type: string
          description: '* `radio.read` - radio.read'
          x-spec-enum-id: 6e64e239473e72ed
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ReceptorChosen:
      type: object
      properties:
        place:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
      required:
      - name
      - place
    ReceptorChosenEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/ReceptorChosen'
        id:
          type: string
          format: uuid
        type:
          enum:
          - receptor.chosen
          type: string
          description: '* `receptor.chosen` - receptor.chosen'
          x-spec-enum-id: 369e0aa6aef60862
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ReceptorClaimed:
      type: object
      properties:
        side:
          enum:
          - coastguard
          - company
          type: string
          description: |-
            * `coastguard` - coastguard
            * `company` - company
          x-spec-enum-id: b39e229050379868
        reason:
          type: string
          maxLength: 1000
        place:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
      required:
      - name
      - place
      - side
    ReceptorClaimedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/ReceptorClaimed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - receptor.claimed
          type: string
          description: '* `receptor.claimed` - receptor.claimed'
          x-spec-enum-id: 355ad3260f6b6cf9
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ReceptorOnwardPlanned:
      type: object
      properties:
        plan:
          type: string
          maxLength: 2000
        place:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
      required:
      - name
      - place
      - plan
    ReceptorOnwardPlannedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/ReceptorOnwardPlanned'
        id:
          type: string
          format: uuid
        type:
          enum:
          - receptor.onward_planned
          type: string
          description: '* `receptor.onward_planned` - receptor.onward_planned'
          x-spec-enum-id: 49d94d1136d97390
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ReceptorReported:
      type: object
      properties:
        available:
          type: boolean
        can_take:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        own_people:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        lifeboat_capacity:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        position:
          type: string
          maxLength: 200
        helideck:
          type: string
          maxLength: 2000
        fuel:
          type: string
          maxLength: 2000
        medical:
          type: string
          maxLength: 2000
        communications:
          type: string
          maxLength: 2000
        place:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
      required:
      - name
      - place
    ReceptorReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/ReceptorReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - receptor.reported
          type: string
          description: '* `receptor.reported` - receptor.reported'
          x-spec-enum-id: 1a0e3558a87c4f6e
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Reckoning:
      type: object
      properties:
        miles:
          type: number
          format: double
          maximum: 2000
          minimum: 0
        craft:
          enum:
          - ship
          - aircraft
          - small_craft
          type: string
          description: |-
            * `ship` - ship
            * `aircraft` - aircraft
            * `small_craft` - small_craft
          x-spec-enum-id: 0d741216a206ebbd
      required:
      - craft
      - miles
    RegisterEntryConfirmed:
      type: object
      properties:
        entry:
          type: string
          format: uuid
      required:
      - entry
    RegisterEntryConfirmedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, oim_liaison, dispatcher,
        accountability, police.'
      properties:
        data:
          $ref: '#/components/schemas/RegisterEntryConfirmed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - register_entry.confirmed
          type: string
          description: '* `register_entry.confirmed` - register_entry.confirmed'
          x-spec-enum-id: dffe6e2cf8b9f9a6
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RegisterEntryExercised:
      type: object
      properties:
        incident:
          type: string
          format: uuid
        entry:
          type: string
          format: uuid
      required:
      - entry
    RegisterEntryExercisedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, oim_liaison, dispatcher,
        accountability, police.'
      properties:
        data:
          $ref: '#/components/schemas/RegisterEntryExercised'
        id:
          type: string
          format: uuid
        type:
          enum:
          - register_entry.exercised
          type: string
          description: '* `register_entry.exercised` - register_entry.exercised'
          x-spec-enum-id: 0e097139312107a4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RegisterEntryRemoved:
      type: object
      properties:
        entry:
          type: string
          format: uuid
      required:
      - entry
    RegisterEntryRemovedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, oim_liaison, dispatcher,
        accountability, police.'
      properties:
        data:
          $ref: '#/components/schemas/RegisterEntryRemoved'
        id:
          type: string
          format: uuid
        type:
          enum:
          - register_entry.removed
          type: string
          description: '* `register_entry.removed` - register_entry.removed'
          x-spec-enum-id: f33ddfa9033e6a40
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RegisterEntrySaved:
      type: object
      properties:
        kind:
          enum:
          - installation
          - ship
          - unit
          - hospital
          - landing_site
          - reception_centre
          - hyperbaric_facility
          - contact
          type: string
          description: |-
            * `installation` - installation
            * `ship` - ship
            * `unit` - unit
            * `hospital` - hospital
            * `landing_site` - landing_site
            * `reception_centre` - reception_centre
            * `hyperbaric_facility` - hyperbaric_facility
            * `contact` - contact
          x-spec-enum-id: 7e234e610a4bbd0b
        name:
          type: string
          maxLength: 200
        unit_kind:
          enum:
          - national_helicopter
          - national_aeroplane
          - industry_helicopter
          - commercial_helicopter
          - lifeboat
          - standby_vessel
          - other_vessel
          - remotely_operated_vehicle
          - other
          - null
          type: string
          description: |-
            * `national_helicopter` - national_helicopter
            * `national_aeroplane` - national_aeroplane
            * `industry_helicopter` - industry_helicopter
            * `commercial_helicopter` - commercial_helicopter
            * `lifeboat` - lifeboat
            * `standby_vessel` - standby_vessel
            * `other_vessel` - other_vessel
            * `remotely_operated_vehicle` - remotely_operated_vehicle
            * `other` - other
          x-spec-enum-id: ee85157497f68be0
          nullable: true
        type:
          type: string
          maxLength: 200
        operator:
          type: string
          maxLength: 200
        responsibility:
          type: string
          maxLength: 200
        call_sign:
          type: string
          maxLength: 200
        mmsi:
          type: string
          maxLength: 200
        flag:
          type: string
          maxLength: 200
        base:
          type: string
          maxLength: 200
        position:
          type: string
          maxLength: 200
        address:
          type: string
          maxLength: 300
        route:
          type: string
          maxLength: 2000
        gross_tonnage:
          type: integer
          maximum: 1000000
          minimum: 0
          nullable: true
        length_metres:
          type: number
          format: double
          maximum: 1000
          minimum: 0
          nullable: true
        draught_metres:
          type: number
          format: double
          maximum: 100
          minimum: 0
          nullable: true
        speed_knots:
          type: number
          format: double
          maximum: 1000
          minimum: 0
          nullable: true
        endurance_hours:
          type: number
          format: double
          maximum: 10000
          minimum: 0
          nullable: true
        readiness_minutes:
          type: integer
          maximum: 10000
          minimum: 0
          nullable: true
        capacity:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        lifeboat_capacity:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        crew:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        helideck:
          type: string
          maxLength: 600
        fuel:
          type: string
          maxLength: 600
        frequencies:
          type: string
          maxLength: 600
        standby_vessel:
          type: string
          maxLength: 200
        hazards:
          type: string
          maxLength: 2000
        medical:
          type: string
          maxLength: 2000
        equipment:
          type: string
          maxLength: 2000
        manager:
          type: string
          maxLength: 200
        telephone:
          type: string
          maxLength: 200
        email:
          type: string
          maxLength: 200
        contacts:
          type: string
          maxLength: 2000
        liaison:
          type: string
          maxLength: 2000
        media:
          type: string
          maxLength: 2000
        exercises:
          type: string
          maxLength: 2000
        notes:
          type: string
          maxLength: 2000
        entry:
          type: string
          format: uuid
      required:
      - entry
      - kind
      - name
    RegisterEntrySavedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, oim_liaison, dispatcher,
        accountability, police.'
      properties:
        data:
          $ref: '#/components/schemas/RegisterEntrySaved'
        id:
          type: string
          format: uuid
        type:
          enum:
          - register_entry.saved
          type: string
          description: '* `register_entry.saved` - register_entry.saved'
          x-spec-enum-id: 5b7aa4fa811548e8
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RegisterFile:
      type: object
      properties:
        file:
          type: string
          format: uri
        kind:
          enum:
          - installation
          - ship
          - unit
          - hospital
          - landing_site
          - reception_centre
          - hyperbaric_facility
          - contact
          type: string
          x-spec-enum-id: 7e234e610a4bbd0b
          description: |-
            For rows whose kind the file does not name.

            * `installation` - installation
            * `ship` - ship
            * `unit` - unit
            * `hospital` - hospital
            * `landing_site` - landing_site
            * `reception_centre` - reception_centre
            * `hyperbaric_facility` - hyperbaric_facility
            * `contact` - contact
      required:
      - file
    ReleasedPerson:
      type: object
      properties:
        person:
          type: string
          format: uuid
        status:
          enum:
          - ashore
          - released
          - in_transit
          - on_receptor
          - in_hospital
          - on_board
          type: string
          description: |-
            * `ashore` - ashore
            * `released` - released
            * `in_transit` - in_transit
            * `on_receptor` - on_receptor
            * `in_hospital` - in_hospital
            * `on_board` - on_board
          x-spec-enum-id: 361e11046a49f35e
        place:
          type: string
          format: uuid
          nullable: true
        seen_at:
          type: string
          format: date-time
      required:
      - person
      - place
      - seen_at
      - status
    ReportScheduled:
      type: object
      properties:
        minutes:
          type: integer
          maximum: 1440
          minimum: 1
          nullable: true
      required:
      - minutes
    ReportScheduledEvent:
      type: object
      description: 'May be sent by: accountability, smc, watch, police, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/ReportScheduled'
        id:
          type: string
          format: uuid
        type:
          enum:
          - report.scheduled
          type: string
          description: '* `report.scheduled` - report.scheduled'
          x-spec-enum-id: b427e582bbdc985b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ReportSent:
      type: object
      properties:
        to:
          type: string
          maxLength: 200
      required:
      - to
    ReportSentEvent:
      type: object
      description: 'May be sent by: accountability, smc, watch, police, err, mico.'
      properties:
        data:
          $ref: '#/components/schemas/ReportSent'
        id:
          type: string
          format: uuid
        type:
          enum:
          - report.sent
          type: string
          description: '* `report.sent` - report.sent'
          x-spec-enum-id: b987578fb9f55d4e
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    RetentionDecision:
      type: object
      properties:
        decision:
          enum:
          - review
          - hold
          - release
          type: string
          description: |-
            * `review` - review
            * `hold` - hold
            * `release` - release
          x-spec-enum-id: 47256656ebe4b3de
        reason:
          type: string
          maxLength: 1000
      required:
      - decision
      - reason
    ScenarioFile:
      type: object
      properties:
        file:
          type: string
          format: uri
      required:
      - file
    SeaAreaClosed:
      type: object
      properties:
        centre:
          type: string
          maxLength: 200
        radius_miles:
          type: number
          format: double
          maximum: 500
          minimum: 0.1
      required:
      - centre
      - radius_miles
    SeaAreaClosedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/SeaAreaClosed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - sea_area.closed
          type: string
          description: '* `sea_area.closed` - sea_area.closed'
          x-spec-enum-id: 5237d1631325abd1
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    SeaAreaReopenedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          type: object
          additionalProperties: {}
        id:
          type: string
          format: uuid
        type:
          enum:
          - sea_area.reopened
          type: string
          description: '* `sea_area.reopened` - sea_area.reopened'
          x-spec-enum-id: 1a9d7bd99baa3919
        at:
          type: string
          format: date-time
      required:
      - id
      - type
    SearchEnded:
      type: object
      properties:
        search:
          type: string
          format: uuid
      required:
      - search
    SearchEndedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/SearchEnded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - search.ended
          type: string
          description: '* `search.ended` - search.ended'
          x-spec-enum-id: 6c8b60434275f248
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    SearchFinished:
      type: object
      properties:
        search:
          type: string
          format: uuid
        assignment:
          type: string
          format: uuid
        percent:
          type: integer
          maximum: 100
          minimum: 0
        found:
          type: boolean
      required:
      - assignment
      - percent
      - search
    SearchFinishedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/SearchFinished'
        id:
          type: string
          format: uuid
        type:
          enum:
          - search.finished
          type: string
          description: '* `search.finished` - search.finished'
          x-spec-enum-id: 1952dfe69fc1880e
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    SearchQuestion:
      type: object
      properties:
        object:
          enum:
          - PIW-1
          - PIW-2
          - PIW-3
          - PIW-4
          - PIW-6
          - LIFE-RAFT-DB-10
          - LIFE-RAFT-DB-14
          - LIFE-RAFT-DB-16
          - LIFE-RAFT-DB-19
          - LIFE-RAFT-DB-20
          - LIFE-RAFT-SB-7
          - LIFE-RAFT-SB-8
          - LIFE-RAFT-NB-2
          - LIFE-RAFT-NB-4
          - LIFE-RAFT-NB-5
          - LIFE-CAPSULE
          - FISHING-VESSEL-1
          - SLIDE-RAFT
          - CAPSIZED-RAFT
          - DEBRIS
          type: string
          description: |-
            * `PIW-1` - PIW-1
            * `PIW-2` - PIW-2
            * `PIW-3` - PIW-3
            * `PIW-4` - PIW-4
            * `PIW-6` - PIW-6
            * `LIFE-RAFT-DB-10` - LIFE-RAFT-DB-10
            * `LIFE-RAFT-DB-14` - LIFE-RAFT-DB-14
            * `LIFE-RAFT-DB-16` - LIFE-RAFT-DB-16
            * `LIFE-RAFT-DB-19` - LIFE-RAFT-DB-19
            * `LIFE-RAFT-DB-20` - LIFE-RAFT-DB-20
            * `LIFE-RAFT-SB-7` - LIFE-RAFT-SB-7
            * `LIFE-RAFT-SB-8` - LIFE-RAFT-SB-8
            * `LIFE-RAFT-NB-2` - LIFE-RAFT-NB-2
            * `LIFE-RAFT-NB-4` - LIFE-RAFT-NB-4
            * `LIFE-RAFT-NB-5` - LIFE-RAFT-NB-5
            * `LIFE-CAPSULE` - LIFE-CAPSULE
            * `FISHING-VESSEL-1` - FISHING-VESSEL-1
            * `SLIDE-RAFT` - SLIDE-RAFT
            * `CAPSIZED-RAFT` - CAPSIZED-RAFT
            * `DEBRIS` - DEBRIS
          x-spec-enum-id: 1b4f78839a4a01ea
        wind:
          allOf:
          - $ref: '#/components/schemas/Wind'
          nullable: true
        current:
          allOf:
          - $ref: '#/components/schemas/Current'
          nullable: true
        wind_current:
          type: boolean
        leeway:
          allOf:
          - $ref: '#/components/schemas/Leeway'
          nullable: true
          description: In place of the object's own.
        position:
          type: string
          maxLength: 200
        start_at:
          type: string
          format: date-time
        datum_at:
          type: string
          format: date-time
        position_error:
          type: number
          format: double
          maximum: 100
          minimum: 0.01
        table:
          type: string
          maxLength: 50000
        forecast:
          type: boolean
        reckoning:
          allOf:
          - $ref: '#/components/schemas/Reckoning'
          nullable: true
        craft_error:
          type: number
          format: double
          maximum: 20
          minimum: 0.01
          nullable: true
        leeway_error:
          type: number
          format: double
          maximum: 2
          minimum: 0.01
          nullable: true
        safety_factor:
          type: number
          format: double
          maximum: 3
          minimum: 0.5
          nullable: true
      required:
      - datum_at
      - object
      - position
      - position_error
      - start_at
    SearchStarted:
      type: object
      properties:
        search:
          type: string
          format: uuid
        assignment:
          type: string
          format: uuid
      required:
      - assignment
      - search
    SearchStartedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/SearchStarted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - search.started
          type: string
          description: '* `search.started` - search.started'
          x-spec-enum-id: eafa8a8f1de1ec4a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Searcher:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        platform:
          enum:
          - small_boat
          - vessel
          - merchant_ship
          - helicopter_500
          - helicopter_1000
          - aeroplane_500
          - aeroplane_1000
          type: string
          description: |-
            * `small_boat` - small_boat
            * `vessel` - vessel
            * `merchant_ship` - merchant_ship
            * `helicopter_500` - helicopter_500
            * `helicopter_1000` - helicopter_1000
            * `aeroplane_500` - aeroplane_500
            * `aeroplane_1000` - aeroplane_1000
          x-spec-enum-id: b85c5c838e8e52c8
        pattern:
          enum:
          - parallel_track
          - creeping_line
          - expanding_square
          - sector
          type: string
          description: |-
            * `parallel_track` - parallel_track
            * `creeping_line` - creeping_line
            * `expanding_square` - expanding_square
            * `sector` - sector
          x-spec-enum-id: 91e9905875cba9e7
          default: parallel_track
        speed_knots:
          type: number
          format: double
          maximum: 300
          minimum: 1
        hours:
          type: number
          format: double
          maximum: 48
          minimum: 0.1
        tired:
          type: boolean
        sweep_width:
          type: number
          format: double
          maximum: 50
          minimum: 0
          nullable: true
      required:
      - hours
      - name
      - platform
      - speed_knots
    Sentences:
      type: object
      properties:
        text:
          type: string
          maxLength: 500000
      required:
      - text
    SetPassword:
      type: object
      properties:
        token:
          type: string
          maxLength: 200
        password:
          type: string
          maxLength: 1000
          minLength: 10
        code:
          type: string
          maxLength: 100
      required:
      - password
      - token
    SignIn:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        password:
          type: string
          maxLength: 1000
        code:
          type: string
          maxLength: 100
      required:
      - name
      - password
    SignalDismissed:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        signal:
          type: string
          format: uuid
      required:
      - reason
      - signal
    SignalDismissedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/SignalDismissed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - signal.dismissed
          type: string
          description: '* `signal.dismissed` - signal.dismissed'
          x-spec-enum-id: 26238e5300c0788d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    SignalTaken:
      type: object
      properties:
        incident:
          type: string
          format: uuid
        signal:
          type: string
          format: uuid
      required:
      - incident
      - signal
    SignalTakenEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/SignalTaken'
        id:
          type: string
          format: uuid
        type:
          enum:
          - signal.taken
          type: string
          description: '* `signal.taken` - signal.taken'
          x-spec-enum-id: df20d1bdbdac0bf1
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    SitrepIssued:
      type: object
      properties:
        priority:
          enum:
          - distress
          - urgency
          - safety
          - routine
          type: string
          description: |-
            * `distress` - distress
            * `urgency` - urgency
            * `safety` - safety
            * `routine` - routine
          x-spec-enum-id: b7cb21060596edda
        full:
          type: boolean
        final:
          type: boolean
        to:
          type: string
          maxLength: 2000
        identity:
          type: string
          maxLength: 8000
        position:
          type: string
          maxLength: 8000
        situation:
          type: string
          maxLength: 8000
        persons:
          type: string
          maxLength: 8000
        assistance:
          type: string
          maxLength: 8000
        centre:
          type: string
          maxLength: 8000
        description:
          type: string
          maxLength: 8000
        weather:
          type: string
          maxLength: 8000
        actions:
          type: string
          maxLength: 8000
        search_area:
          type: string
          maxLength: 8000
        instructions:
          type: string
          maxLength: 8000
        plans:
          type: string
          maxLength: 8000
        additional:
          type: string
          maxLength: 8000
        from:
          type: string
          maxLength: 2000
      required:
      - priority
    SitrepIssuedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc.'
      properties:
        data:
          $ref: '#/components/schemas/SitrepIssued'
        id:
          type: string
          format: uuid
        type:
          enum:
          - sitrep.issued
          type: string
          description: '* `sitrep.issued` - sitrep.issued'
          x-spec-enum-id: 69e96cedd7149718
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StatedFigures:
      type: object
      properties:
        on_board:
          type: integer
          maximum: 100000
          minimum: 0
        evacuated:
          type: integer
          maximum: 100000
          minimum: 0
        accounted:
          type: integer
          maximum: 100000
          minimum: 0
    StatementApproved:
      type: object
      properties:
        version:
          type: string
          format: uuid
        party:
          enum:
          - coastguard
          - duty_holder
          - helicopter_operator
          - diving_contractor
          - shipowner
          - police
          type: string
          description: |-
            * `coastguard` - coastguard
            * `duty_holder` - duty_holder
            * `helicopter_operator` - helicopter_operator
            * `diving_contractor` - diving_contractor
            * `shipowner` - shipowner
            * `police` - police
          x-spec-enum-id: a9146dc8de30e349
        given_by:
          type: string
          maxLength: 200
        statement:
          type: string
          format: uuid
      required:
      - party
      - statement
      - version
    StatementApprovedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, police.'
      properties:
        data:
          $ref: '#/components/schemas/StatementApproved'
        id:
          type: string
          format: uuid
        type:
          enum:
          - statement.approved
          type: string
          description: '* `statement.approved` - statement.approved'
          x-spec-enum-id: 6d401b2bc20961cb
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StatementDrafted:
      type: object
      properties:
        text:
          type: string
          maxLength: 5000
        parties:
          type: array
          items:
            enum:
            - coastguard
            - duty_holder
            - helicopter_operator
            - diving_contractor
            - shipowner
            - police
            type: string
            description: |-
              * `coastguard` - coastguard
              * `duty_holder` - duty_holder
              * `helicopter_operator` - helicopter_operator
              * `diving_contractor` - diving_contractor
              * `shipowner` - shipowner
              * `police` - police
            x-spec-enum-id: a9146dc8de30e349
          maxItems: 6
        figures:
          $ref: '#/components/schemas/StatedFigures'
        statement:
          type: string
          format: uuid
      required:
      - parties
      - statement
      - text
    StatementDraftedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, police.'
      properties:
        data:
          $ref: '#/components/schemas/StatementDrafted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - statement.drafted
          type: string
          description: '* `statement.drafted` - statement.drafted'
          x-spec-enum-id: 57166dca1c2ba471
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StatementReleased:
      type: object
      properties:
        version:
          type: string
          format: uuid
        statement:
          type: string
          format: uuid
      required:
      - statement
      - version
    StatementReleasedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, police.'
      properties:
        data:
          $ref: '#/components/schemas/StatementReleased'
        id:
          type: string
          format: uuid
        type:
          enum:
          - statement.released
          type: string
          description: '* `statement.released` - statement.released'
          x-spec-enum-id: 067fd6c7effcf1b2
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StatementRequestedEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, police.'
      properties:
        data:
          type: object
          additionalProperties: {}
        id:
          type: string
          format: uuid
        type:
          enum:
          - statement.requested
          type: string
          description: '* `statement.requested` - statement.requested'
          x-spec-enum-id: b655fb60b7b1f916
        at:
          type: string
          format: date-time
      required:
      - id
      - type
    StatementWaived:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
      required:
      - reason
    StatementWaivedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/StatementWaived'
        id:
          type: string
          format: uuid
        type:
          enum:
          - statement.waived
          type: string
          description: '* `statement.waived` - statement.waived'
          x-spec-enum-id: 31e63e1deb3c027c
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StatementWithdrawn:
      type: object
      properties:
        statement:
          type: string
          format: uuid
      required:
      - statement
    StatementWithdrawnEvent:
      type: object
      description: 'May be sent by: smc, watch, err, mico, police.'
      properties:
        data:
          $ref: '#/components/schemas/StatementWithdrawn'
        id:
          type: string
          format: uuid
        type:
          enum:
          - statement.withdrawn
          type: string
          description: '* `statement.withdrawn` - statement.withdrawn'
          x-spec-enum-id: 9c4f65162173097b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StepAdded:
      type: object
      properties:
        place:
          type: string
          format: uuid
        step:
          type: string
          maxLength: 100
      required:
      - place
      - step
    StepAddedEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/StepAdded'
        id:
          type: string
          format: uuid
        type:
          enum:
          - step.added
          type: string
          description: '* `step.added` - step.added'
          x-spec-enum-id: 0b5d4d486dade318
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StepDone:
      type: object
      properties:
        step:
          type: string
          maxLength: 100
        person:
          type: string
          format: uuid
      required:
      - person
      - step
    StepDoneEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/StepDone'
        id:
          type: string
          format: uuid
        type:
          enum:
          - step.done
          type: string
          description: '* `step.done` - step.done'
          x-spec-enum-id: b40adee4e696e439
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StepRemoved:
      type: object
      properties:
        place:
          type: string
          format: uuid
        step:
          type: string
          maxLength: 100
      required:
      - place
      - step
    StepRemovedEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/StepRemoved'
        id:
          type: string
          format: uuid
        type:
          enum:
          - step.removed
          type: string
          description: '* `step.removed` - step.removed'
          x-spec-enum-id: 299372ffa000dbfb
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    StepReopened:
      type: object
      properties:
        step:
          type: string
          maxLength: 100
        person:
          type: string
          format: uuid
      required:
      - person
      - step
    StepReopenedEvent:
      type: object
      description: 'May be sent by: smc, accountability, police, reception.'
      properties:
        data:
          $ref: '#/components/schemas/StepReopened'
        id:
          type: string
          format: uuid
        type:
          enum:
          - step.reopened
          type: string
          description: '* `step.reopened` - step.reopened'
          x-spec-enum-id: 54950aabfc5e5afa
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Subscribe:
      type: object
      properties:
        endpoint:
          type: string
          maxLength: 2000
        keys:
          $ref: '#/components/schemas/PushKeys'
      required:
      - endpoint
      - keys
    TagSeen:
      type: object
      properties:
        tag:
          type: string
        place:
          type: string
          format: uuid
          nullable: true
        seen_at:
          type: string
          format: date-time
        trip:
          type: string
          format: uuid
      required:
      - place
      - tag
    TagSeenEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        mico, err, doctor, medic, unit, landing, escort, reception, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/TagSeen'
        id:
          type: string
          format: uuid
        type:
          enum:
          - tag.seen
          type: string
          description: '* `tag.seen` - tag.seen'
          x-spec-enum-id: aff6f8e139a2a6ba
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TagTied:
      type: object
      properties:
        tag:
          type: string
        person:
          type: string
          format: uuid
        place:
          type: string
          format: uuid
          nullable: true
        trip:
          type: string
          format: uuid
      required:
      - person
      - tag
    TagTiedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        mico, err, doctor, medic, unit, landing, escort, reception, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/TagTied'
        id:
          type: string
          format: uuid
        type:
          enum:
          - tag.tied
          type: string
          description: '* `tag.tied` - tag.tied'
          x-spec-enum-id: bee2efdad273d431
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TagUntied:
      type: object
      properties:
        tag:
          type: string
        person:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - person
      - reason
      - tag
    TagUntiedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        mico, err, doctor, medic, unit, landing, escort, reception, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/TagUntied'
        id:
          type: string
          format: uuid
        type:
          enum:
          - tag.untied
          type: string
          description: '* `tag.untied` - tag.untied'
          x-spec-enum-id: b776c609c1c4673c
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TaskDone:
      type: object
      properties:
        task:
          type: string
          format: uuid
      required:
      - task
    TaskDoneEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/TaskDone'
        id:
          type: string
          format: uuid
        type:
          enum:
          - task.done
          type: string
          description: '* `task.done` - task.done'
          x-spec-enum-id: 93d01854dd50afb9
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TaskPostponed:
      type: object
      properties:
        task:
          type: string
          format: uuid
        due:
          type: string
          format: date-time
      required:
      - due
      - task
    TaskPostponedEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/TaskPostponed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - task.postponed
          type: string
          description: '* `task.postponed` - task.postponed'
          x-spec-enum-id: e15f5b90bf995f71
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TaskSet:
      type: object
      properties:
        text:
          type: string
          maxLength: 500
        due:
          type: string
          format: date-time
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          type: string
          description: |-
            * `smc` - smc
            * `watch` - watch
            * `oim_liaison` - oim_liaison
            * `osc` - osc
            * `aco` - aco
            * `mico` - mico
            * `err` - err
            * `doctor` - doctor
            * `medic` - medic
            * `unit` - unit
            * `landing` - landing
            * `escort` - escort
            * `reception` - reception
            * `accountability` - accountability
            * `police` - police
            * `relatives` - relatives
            * `dispatcher` - dispatcher
          x-spec-enum-id: e6f0a4648b7c70ae
        member:
          type: string
          format: uuid
      required:
      - due
      - text
    TaskSetEvent:
      type: object
      description: 'May be sent by: smc, watch, oim_liaison, osc, aco, mico, err,
        doctor, medic, unit, landing, escort, reception, accountability, police, relatives,
        dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/TaskSet'
        id:
          type: string
          format: uuid
        type:
          enum:
          - task.set
          type: string
          description: '* `task.set` - task.set'
          x-spec-enum-id: 2a861c13d09eee58
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    ThreatMarked:
      type: object
      properties:
        terrorist_related:
          type: boolean
      required:
      - terrorist_related
    ThreatMarkedEvent:
      type: object
      description: 'May be sent by: smc, watch, police.'
      properties:
        data:
          $ref: '#/components/schemas/ThreatMarked'
        id:
          type: string
          format: uuid
        type:
          enum:
          - threat.marked
          type: string
          description: '* `threat.marked` - threat.marked'
          x-spec-enum-id: 0da1e8f35f1f2005
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TransferAccepted:
      type: object
      properties:
        offer:
          type: string
          format: uuid
        by:
          type: string
          maxLength: 200
      required:
      - offer
    TransferAcceptedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/TransferAccepted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - transfer.accepted
          type: string
          description: '* `transfer.accepted` - transfer.accepted'
          x-spec-enum-id: 308e2ee6ccaa5fd4
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TransferDeclined:
      type: object
      properties:
        offer:
          type: string
          format: uuid
        reason:
          type: string
          maxLength: 1000
      required:
      - offer
      - reason
    TransferDeclinedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/TransferDeclined'
        id:
          type: string
          format: uuid
        type:
          enum:
          - transfer.declined
          type: string
          description: '* `transfer.declined` - transfer.declined'
          x-spec-enum-id: d0a2281fed7ec03b
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TransferOffered:
      type: object
      properties:
        centre:
          type: string
          maxLength: 200
        organisation:
          type: string
          format: uuid
        briefing:
          type: string
          maxLength: 10000
        reason:
          type: string
          maxLength: 1000
      required:
      - briefing
      - centre
      - reason
    TransferOfferedEvent:
      type: object
      description: 'May be sent by: smc.'
      properties:
        data:
          $ref: '#/components/schemas/TransferOffered'
        id:
          type: string
          format: uuid
        type:
          enum:
          - transfer.offered
          type: string
          description: '* `transfer.offered` - transfer.offered'
          x-spec-enum-id: 26872c850f47774a
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    TranslationFile:
      type: object
      properties:
        file:
          type: string
          format: uri
      required:
      - file
    TriageCounted:
      type: object
      properties:
        place:
          type: string
          format: uuid
        red:
          type: integer
          maximum: 100000
          minimum: 0
        yellow:
          type: integer
          maximum: 100000
          minimum: 0
        green:
          type: integer
          maximum: 100000
          minimum: 0
        contaminated:
          type: integer
          maximum: 100000
          minimum: 0
        decontaminated:
          type: integer
          maximum: 100000
          minimum: 0
      required:
      - place
    TriageCountedEvent:
      type: object
      description: 'May be sent by: smc, accountability, watch, oim_liaison, osc,
        mico, err, doctor, medic, unit, landing, escort, reception, police, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/TriageCounted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - triage.counted
          type: string
          description: '* `triage.counted` - triage.counted'
          x-spec-enum-id: 3e7c728e094c5e5c
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitAlerted:
      type: object
      properties:
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    UnitAlertedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/UnitAlerted'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.alerted
          type: string
          description: '* `unit.alerted` - unit.alerted'
          x-spec-enum-id: 4aa3399778f9d423
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitCrewed:
      type: object
      properties:
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    UnitCrewedEvent:
      type: object
      description: 'May be sent by: unit, osc, aco.'
      properties:
        data:
          $ref: '#/components/schemas/UnitCrewed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.crewed
          type: string
          description: '* `unit.crewed` - unit.crewed'
          x-spec-enum-id: 0036bb67df1e3b2d
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitDescribed:
      type: object
      properties:
        kind:
          enum:
          - national_helicopter
          - national_aeroplane
          - industry_helicopter
          - commercial_helicopter
          - lifeboat
          - standby_vessel
          - other_vessel
          - remotely_operated_vehicle
          - other
          - divers
          type: string
          description: |-
            * `national_helicopter` - national_helicopter
            * `national_aeroplane` - national_aeroplane
            * `industry_helicopter` - industry_helicopter
            * `commercial_helicopter` - commercial_helicopter
            * `lifeboat` - lifeboat
            * `standby_vessel` - standby_vessel
            * `other_vessel` - other_vessel
            * `remotely_operated_vehicle` - remotely_operated_vehicle
            * `other` - other
            * `divers` - divers
          x-spec-enum-id: a80b052346e3c788
        base:
          type: string
          maxLength: 200
        position:
          type: string
          maxLength: 200
        speed_knots:
          type: number
          format: double
          maximum: 1000
          minimum: 0.1
          nullable: true
        capacity:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        endurance_hours:
          type: number
          format: double
          maximum: 100000
          minimum: 0
          nullable: true
        readiness_minutes:
          type: integer
          maximum: 525600
          minimum: 0
          nullable: true
        mmsi:
          oneOf:
          - type: string
            pattern: ^[0-9]{9}$
          - type: string
            maxLength: 0
        contact:
          type: string
          maxLength: 500
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    UnitDescribedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit, oim_liaison, mico,
        err, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/UnitDescribed'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.described
          type: string
          description: '* `unit.described` - unit.described'
          x-spec-enum-id: e7a89a092e7a2205
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitReadied:
      type: object
      properties:
        readiness_minutes:
          type: integer
          maximum: 525600
          minimum: 0
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    UnitReadiedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/UnitReadied'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.readied
          type: string
          description: '* `unit.readied` - unit.readied'
          x-spec-enum-id: a22840c8b96e96e6
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitReleased:
      type: object
      properties:
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    UnitReleasedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/UnitReleased'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.released
          type: string
          description: '* `unit.released` - unit.released'
          x-spec-enum-id: 9c494835c184e002
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitReported:
      type: object
      properties:
        state:
          enum:
          - under_way
          - on_scene
          - refuelling
          - unable
          type: string
          description: |-
            * `under_way` - under_way
            * `on_scene` - on_scene
            * `refuelling` - refuelling
            * `unable` - unable
          x-spec-enum-id: d2ac92c35ed129c2
        position:
          type: string
          maxLength: 200
        eta_minutes:
          type: integer
          maximum: 525600
          minimum: 0
        endurance_minutes:
          type: integer
          maximum: 525600
          minimum: 0
        remark:
          type: string
          maxLength: 1000
        task:
          type: string
          format: uuid
        unit:
          type: string
          maxLength: 100
      required:
      - unit
    UnitReportedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco, unit, oim_liaison, mico,
        err, dispatcher.'
      properties:
        data:
          $ref: '#/components/schemas/UnitReported'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.reported
          type: string
          description: '* `unit.reported` - unit.reported'
          x-spec-enum-id: 5308d536233336d5
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitRequested:
      type: object
      properties:
        task:
          type: string
          maxLength: 1000
        through:
          enum:
          - aeronautical_centre
          - flight_operations
          type: string
          description: |-
            * `aeronautical_centre` - aeronautical_centre
            * `flight_operations` - flight_operations
          x-spec-enum-id: d8c6608fb50b99f9
        precaution:
          type: string
          maxLength: 1000
        within_limits:
          type: boolean
        unit:
          type: string
          maxLength: 100
      required:
      - task
      - unit
    UnitRequestedEvent:
      type: object
      description: 'May be sent by: smc, watch.'
      properties:
        data:
          $ref: '#/components/schemas/UnitRequested'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.requested
          type: string
          description: '* `unit.requested` - unit.requested'
          x-spec-enum-id: a80c2234b95c2820
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    UnitTasked:
      type: object
      properties:
        report_minutes:
          type: integer
          maximum: 525600
          minimum: 1
        task:
          type: string
          maxLength: 1000
        through:
          enum:
          - aeronautical_centre
          - flight_operations
          type: string
          description: |-
            * `aeronautical_centre` - aeronautical_centre
            * `flight_operations` - flight_operations
          x-spec-enum-id: d8c6608fb50b99f9
        precaution:
          type: string
          maxLength: 1000
        within_limits:
          type: boolean
        unit:
          type: string
          maxLength: 100
      required:
      - task
      - unit
    UnitTaskedEvent:
      type: object
      description: 'May be sent by: smc, watch, osc, aco.'
      properties:
        data:
          $ref: '#/components/schemas/UnitTasked'
        id:
          type: string
          format: uuid
        type:
          enum:
          - unit.tasked
          type: string
          description: '* `unit.tasked` - unit.tasked'
          x-spec-enum-id: 6b5faa083daaee74
        at:
          type: string
          format: date-time
      required:
      - data
      - id
      - type
    Upload:
      type: object
      properties:
        events:
          type: array
          items:
            $ref: '#/components/schemas/Event'
        sent_at:
          type: string
          format: date-time
      required:
      - events
    Wind:
      type: object
      properties:
        from:
          type: number
          format: double
          maximum: 360
          minimum: 0
        knots:
          type: number
          format: double
          maximum: 120
          minimum: 0
      required:
      - from
      - knots
    Events:
      type: object
      description: Each type of event, and its data.
      properties:
        aco.announced:
          $ref: '#/components/schemas/AcoAnnounced'
        aco.appointed:
          $ref: '#/components/schemas/AcoAppointed'
        airspace.entry_decided:
          $ref: '#/components/schemas/AirspaceEntryDecided'
        airspace.entry_requested:
          $ref: '#/components/schemas/AirspaceEntryRequested'
        airspace.frequency_set:
          $ref: '#/components/schemas/AirspaceFrequencySet'
        airspace.left:
          $ref: '#/components/schemas/AirspaceLeft'
        airspace.lifted:
          type: object
        airspace.restricted:
          $ref: '#/components/schemas/AirspaceRestricted'
        alert.acknowledged:
          $ref: '#/components/schemas/AlertAcknowledged'
        attachment.added:
          $ref: '#/components/schemas/AttachmentAdded'
        beacon_report.aircraft_checked:
          $ref: '#/components/schemas/BeaconReportAircraftChecked'
        beacon_report.closed:
          $ref: '#/components/schemas/BeaconReportClosed'
        beacon_report.logged:
          $ref: '#/components/schemas/BeaconReportLogged'
        beacon_report.transferred:
          $ref: '#/components/schemas/BeaconReportTransferred'
        call.updated:
          $ref: '#/components/schemas/CallUpdated'
        callback.agreed:
          $ref: '#/components/schemas/CallbackAgreed'
        callback.made:
          type: object
        cap.issued:
          $ref: '#/components/schemas/CapIssued'
        company.described:
          $ref: '#/components/schemas/CompanyDescribed'
        company.mobilised:
          $ref: '#/components/schemas/CompanyMobilised'
        company.stood_down:
          $ref: '#/components/schemas/CompanyStoodDown'
        conference.called:
          $ref: '#/components/schemas/ConferenceCalled'
        conference.held:
          $ref: '#/components/schemas/ConferenceHeld'
        coordination.assumed:
          $ref: '#/components/schemas/CoordinationAssumed'
        craft.arrived:
          $ref: '#/components/schemas/CraftArrived'
        craft.departed:
          $ref: '#/components/schemas/CraftDeparted'
        craft.described:
          $ref: '#/components/schemas/CraftDescribed'
        craft.directed:
          $ref: '#/components/schemas/CraftDirected'
        craft.emptied:
          $ref: '#/components/schemas/CraftEmptied'
        craft.picked_up:
          $ref: '#/components/schemas/CraftPickedUp'
        craft.retimed:
          $ref: '#/components/schemas/CraftRetimed'
        craft.swept:
          $ref: '#/components/schemas/CraftSwept'
        craft.transferred:
          $ref: '#/components/schemas/CraftTransferred'
        crew.briefed:
          $ref: '#/components/schemas/CrewBriefed'
        crew.debriefed:
          $ref: '#/components/schemas/CrewDebriefed'
        danger.estimated:
          $ref: '#/components/schemas/DangerEstimated'
        danger.passed:
          type: object
        discrepancy.settled:
          $ref: '#/components/schemas/DiscrepancySettled'
        ditching.reported:
          $ref: '#/components/schemas/DitchingReported'
        downmanning.ended:
          type: object
        downmanning.started:
          $ref: '#/components/schemas/DownmanningStarted'
        enquiry.settled:
          $ref: '#/components/schemas/EnquirySettled'
        enquiry.taken:
          $ref: '#/components/schemas/EnquiryTaken'
        enquiry.tied:
          $ref: '#/components/schemas/EnquiryTied'
        event.struck:
          $ref: '#/components/schemas/EventStruck'
        flight.alr_amended:
          $ref: '#/components/schemas/FlightAlrAmended'
        flight.alr_sent:
          $ref: '#/components/schemas/FlightAlrSent'
        flight.amended:
          $ref: '#/components/schemas/FlightAmended'
        flight.cancelled:
          $ref: '#/components/schemas/FlightCancelled'
        flight.checked_in:
          $ref: '#/components/schemas/FlightCheckedIn'
        flight.enquiry_made:
          $ref: '#/components/schemas/FlightEnquiryMade'
        flight.landed:
          $ref: '#/components/schemas/FlightLanded'
        flight.manifest_listed:
          $ref: '#/components/schemas/FlightManifestListed'
        flight.mayday_received:
          $ref: '#/components/schemas/FlightMaydayReceived'
        flight.mishap_recorded:
          $ref: '#/components/schemas/FlightMishapRecorded'
        flight.notified:
          $ref: '#/components/schemas/FlightNotified'
        flight.phase_declared:
          $ref: '#/components/schemas/FlightPhaseDeclared'
        flight.planned:
          $ref: '#/components/schemas/FlightPlanned'
        flight.range_set:
          $ref: '#/components/schemas/FlightRangeSet'
        flight.report_sent:
          $ref: '#/components/schemas/FlightReportSent'
        flight.took_off:
          $ref: '#/components/schemas/FlightTookOff'
        flight.trouble_reported:
          $ref: '#/components/schemas/FlightTroubleReported'
        flight_settings.changed:
          $ref: '#/components/schemas/FlightSettingsChanged'
        handover.accepted:
          $ref: '#/components/schemas/HandoverAccepted'
        handover.offered:
          $ref: '#/components/schemas/HandoverOffered'
        helicopter_lift.set:
          $ref: '#/components/schemas/HelicopterLiftSet'
        helideck.reported:
          $ref: '#/components/schemas/HelideckReported'
        hospital_transport.left:
          $ref: '#/components/schemas/HospitalTransportLeft'
        hospital_transport.named:
          $ref: '#/components/schemas/HospitalTransportNamed'
        hyperbaric_facility.dropped:
          $ref: '#/components/schemas/HyperbaricFacilityDropped'
        hyperbaric_facility.nominated:
          $ref: '#/components/schemas/HyperbaricFacilityNominated'
        hyperbaric_lifeboat.arrived:
          $ref: '#/components/schemas/HyperbaricLifeboatArrived'
        hyperbaric_lifeboat.directed:
          $ref: '#/components/schemas/HyperbaricLifeboatDirected'
        hyperbaric_lifeboat.launched:
          $ref: '#/components/schemas/HyperbaricLifeboatLaunched'
        hyperbaric_lifeboat.reported:
          $ref: '#/components/schemas/HyperbaricLifeboatReported'
        incident.acknowledged:
          $ref: '#/components/schemas/IncidentAcknowledged'
        incident.classified:
          $ref: '#/components/schemas/IncidentClassified'
        incident.closed:
          $ref: '#/components/schemas/IncidentClosed'
        incident.joined:
          $ref: '#/components/schemas/IncidentJoined'
        incident.opened:
          $ref: '#/components/schemas/IncidentOpened'
        intentions.reported:
          $ref: '#/components/schemas/IntentionsReported'
        kin.told:
          $ref: '#/components/schemas/KinTold'
        lesson.done:
          $ref: '#/components/schemas/LessonDone'
        lesson.recorded:
          $ref: '#/components/schemas/LessonRecorded'
        list.printed:
          $ref: '#/components/schemas/ListPrinted'
        major_incident.declared:
          $ref: '#/components/schemas/MajorIncidentDeclared'
        major_incident.ended:
          $ref: '#/components/schemas/MajorIncidentEnded'
        medevac.assessed:
          $ref: '#/components/schemas/MedevacAssessed'
        medevac.assigned:
          $ref: '#/components/schemas/MedevacAssigned'
        medevac.boarded:
          $ref: '#/components/schemas/MedevacBoarded'
        medevac.called:
          $ref: '#/components/schemas/MedevacCalled'
        medevac.delivered:
          $ref: '#/components/schemas/MedevacDelivered'
        medevac.died:
          $ref: '#/components/schemas/MedevacDied'
        medevac.ended:
          $ref: '#/components/schemas/MedevacEnded'
        medevac.escalated:
          $ref: '#/components/schemas/MedevacEscalated'
        medevac.observed:
          $ref: '#/components/schemas/MedevacObserved'
        medevac.reported:
          $ref: '#/components/schemas/MedevacReported'
        medevac.requested:
          $ref: '#/components/schemas/MedevacRequested'
        medevac.reviewed:
          $ref: '#/components/schemas/MedevacReviewed'
        medevac.routed:
          $ref: '#/components/schemas/MedevacRouted'
        medevac.stood_down:
          $ref: '#/components/schemas/MedevacStoodDown'
        medevac.tasked:
          $ref: '#/components/schemas/MedevacTasked'
        medevac.treated:
          $ref: '#/components/schemas/MedevacTreated'
        methane.issued:
          $ref: '#/components/schemas/MethaneIssued'
        mico.arrived:
          $ref: '#/components/schemas/MicoArrived'
        mico.requested:
          $ref: '#/components/schemas/MicoRequested'
        muster.reported:
          $ref: '#/components/schemas/MusterReported'
        need.met:
          $ref: '#/components/schemas/NeedMet'
        need.noted:
          $ref: '#/components/schemas/NeedNoted'
        news.released:
          $ref: '#/components/schemas/NewsReleased'
        news.withdrawn:
          $ref: '#/components/schemas/NewsWithdrawn'
        note.added:
          $ref: '#/components/schemas/NoteAdded'
        object.found:
          $ref: '#/components/schemas/ObjectFound'
        operation.resumed:
          $ref: '#/components/schemas/OperationResumed'
        operation.suspended:
          $ref: '#/components/schemas/OperationSuspended'
        osc.announced:
          $ref: '#/components/schemas/OscAnnounced'
        osc.assumed:
          $ref: '#/components/schemas/OscAssumed'
        osc.confirmed:
          $ref: '#/components/schemas/OscConfirmed'
        osc.reported:
          $ref: '#/components/schemas/OscReported'
        overboard.recovered:
          $ref: '#/components/schemas/OverboardRecovered'
        overboard.reported:
          $ref: '#/components/schemas/OverboardReported'
        party.formed:
          $ref: '#/components/schemas/PartyFormed'
        party.notified:
          $ref: '#/components/schemas/PartyNotified'
        person.died:
          $ref: '#/components/schemas/PersonDied'
        person.matched:
          $ref: '#/components/schemas/PersonMatched'
        person.merged:
          $ref: '#/components/schemas/PersonMerged'
        person.referred:
          $ref: '#/components/schemas/PersonReferred'
        person.registered:
          $ref: '#/components/schemas/PersonRegistered'
        person.released:
          $ref: '#/components/schemas/PersonReleased'
        person.seen:
          $ref: '#/components/schemas/PersonSeen'
        person.struck_off:
          $ref: '#/components/schemas/PersonStruckOff'
        person.triaged:
          $ref: '#/components/schemas/PersonTriaged'
        phase.acknowledged:
          $ref: '#/components/schemas/PhaseAcknowledged'
        phase.declared:
          $ref: '#/components/schemas/PhaseDeclared'
        place.added:
          $ref: '#/components/schemas/PlaceAdded'
        place.amended:
          $ref: '#/components/schemas/PlaceAmended'
        place.located:
          $ref: '#/components/schemas/PlaceLocated'
        place.swept:
          $ref: '#/components/schemas/PlaceSwept'
        pob.reported:
          $ref: '#/components/schemas/PobReported'
        pob.settled:
          $ref: '#/components/schemas/PobSettled'
        police.assessed:
          $ref: '#/components/schemas/PoliceAssessed'
        primacy.accepted:
          $ref: '#/components/schemas/PrimacyAccepted'
        primacy.offered:
          $ref: '#/components/schemas/PrimacyOffered'
        procedure.changed:
          $ref: '#/components/schemas/ProcedureChanged'
        prompt.set_aside:
          $ref: '#/components/schemas/PromptSetAside'
        prompt.ticked:
          $ref: '#/components/schemas/PromptTicked'
        question.answered:
          $ref: '#/components/schemas/QuestionAnswered'
        question.asked:
          $ref: '#/components/schemas/QuestionAsked'
        radio.answered:
          $ref: '#/components/schemas/RadioAnswered'
        radio.identified:
          $ref: '#/components/schemas/RadioIdentified'
        radio.read:
          $ref: '#/components/schemas/RadioRead'
        receptor.chosen:
          $ref: '#/components/schemas/ReceptorChosen'
        receptor.claimed:
          $ref: '#/components/schemas/ReceptorClaimed'
        receptor.onward_planned:
          $ref: '#/components/schemas/ReceptorOnwardPlanned'
        receptor.reported:
          $ref: '#/components/schemas/ReceptorReported'
        register_entry.confirmed:
          $ref: '#/components/schemas/RegisterEntryConfirmed'
        register_entry.exercised:
          $ref: '#/components/schemas/RegisterEntryExercised'
        register_entry.removed:
          $ref: '#/components/schemas/RegisterEntryRemoved'
        register_entry.saved:
          $ref: '#/components/schemas/RegisterEntrySaved'
        report.scheduled:
          $ref: '#/components/schemas/ReportScheduled'
        report.sent:
          $ref: '#/components/schemas/ReportSent'
        sea_area.closed:
          $ref: '#/components/schemas/SeaAreaClosed'
        sea_area.reopened:
          type: object
        search.ended:
          $ref: '#/components/schemas/SearchEnded'
        search.finished:
          $ref: '#/components/schemas/SearchFinished'
        search.started:
          $ref: '#/components/schemas/SearchStarted'
        signal.dismissed:
          $ref: '#/components/schemas/SignalDismissed'
        signal.taken:
          $ref: '#/components/schemas/SignalTaken'
        sitrep.issued:
          $ref: '#/components/schemas/SitrepIssued'
        statement.approved:
          $ref: '#/components/schemas/StatementApproved'
        statement.drafted:
          $ref: '#/components/schemas/StatementDrafted'
        statement.released:
          $ref: '#/components/schemas/StatementReleased'
        statement.requested:
          type: object
        statement.waived:
          $ref: '#/components/schemas/StatementWaived'
        statement.withdrawn:
          $ref: '#/components/schemas/StatementWithdrawn'
        step.added:
          $ref: '#/components/schemas/StepAdded'
        step.done:
          $ref: '#/components/schemas/StepDone'
        step.removed:
          $ref: '#/components/schemas/StepRemoved'
        step.reopened:
          $ref: '#/components/schemas/StepReopened'
        tag.seen:
          $ref: '#/components/schemas/TagSeen'
        tag.tied:
          $ref: '#/components/schemas/TagTied'
        tag.untied:
          $ref: '#/components/schemas/TagUntied'
        task.done:
          $ref: '#/components/schemas/TaskDone'
        task.postponed:
          $ref: '#/components/schemas/TaskPostponed'
        task.set:
          $ref: '#/components/schemas/TaskSet'
        threat.marked:
          $ref: '#/components/schemas/ThreatMarked'
        transfer.accepted:
          $ref: '#/components/schemas/TransferAccepted'
        transfer.declined:
          $ref: '#/components/schemas/TransferDeclined'
        transfer.offered:
          $ref: '#/components/schemas/TransferOffered'
        triage.counted:
          $ref: '#/components/schemas/TriageCounted'
        unit.alerted:
          $ref: '#/components/schemas/UnitAlerted'
        unit.crewed:
          $ref: '#/components/schemas/UnitCrewed'
        unit.described:
          $ref: '#/components/schemas/UnitDescribed'
        unit.readied:
          $ref: '#/components/schemas/UnitReadied'
        unit.released:
          $ref: '#/components/schemas/UnitReleased'
        unit.reported:
          $ref: '#/components/schemas/UnitReported'
        unit.requested:
          $ref: '#/components/schemas/UnitRequested'
        unit.tasked:
          $ref: '#/components/schemas/UnitTasked'
      required:
      - aco.announced
      - aco.appointed
      - airspace.entry_decided
      - airspace.entry_requested
      - airspace.frequency_set
      - airspace.left
      - airspace.lifted
      - airspace.restricted
      - alert.acknowledged
      - attachment.added
      - beacon_report.aircraft_checked
      - beacon_report.closed
      - beacon_report.logged
      - beacon_report.transferred
      - call.updated
      - callback.agreed
      - callback.made
      - cap.issued
      - company.described
      - company.mobilised
      - company.stood_down
      - conference.called
      - conference.held
      - coordination.assumed
      - craft.arrived
      - craft.departed
      - craft.described
      - craft.directed
      - craft.emptied
      - craft.picked_up
      - craft.retimed
      - craft.swept
      - craft.transferred
      - crew.briefed
      - crew.debriefed
      - danger.estimated
      - danger.passed
      - discrepancy.settled
      - ditching.reported
      - downmanning.ended
      - downmanning.started
      - enquiry.settled
      - enquiry.taken
      - enquiry.tied
      - event.struck
      - flight.alr_amended
      - flight.alr_sent
      - flight.amended
      - flight.cancelled
      - flight.checked_in
      - flight.enquiry_made
      - flight.landed
      - flight.manifest_listed
      - flight.mayday_received
      - flight.mishap_recorded
      - flight.notified
      - flight.phase_declared
      - flight.planned
      - flight.range_set
      - flight.report_sent
      - flight.took_off
      - flight.trouble_reported
      - flight_settings.changed
      - handover.accepted
      - handover.offered
      - helicopter_lift.set
      - helideck.reported
      - hospital_transport.left
      - hospital_transport.named
      - hyperbaric_facility.dropped
      - hyperbaric_facility.nominated
      - hyperbaric_lifeboat.arrived
      - hyperbaric_lifeboat.directed
      - hyperbaric_lifeboat.launched
      - hyperbaric_lifeboat.reported
      - incident.acknowledged
      - incident.classified
      - incident.closed
      - incident.joined
      - incident.opened
      - intentions.reported
      - kin.told
      - lesson.done
      - lesson.recorded
      - list.printed
      - major_incident.declared
      - major_incident.ended
      - medevac.assessed
      - medevac.assigned
      - medevac.boarded
      - medevac.called
      - medevac.delivered
      - medevac.died
      - medevac.ended
      - medevac.escalated
      - medevac.observed
      - medevac.reported
      - medevac.requested
      - medevac.reviewed
      - medevac.routed
      - medevac.stood_down
      - medevac.tasked
      - medevac.treated
      - methane.issued
      - mico.arrived
      - mico.requested
      - muster.reported
      - need.met
      - need.noted
      - news.released
      - news.withdrawn
      - note.added
      - object.found
      - operation.resumed
      - operation.suspended
      - osc.announced
      - osc.assumed
      - osc.confirmed
      - osc.reported
      - overboard.recovered
      - overboard.reported
      - party.formed
      - party.notified
      - person.died
      - person.matched
      - person.merged
      - person.referred
      - person.registered
      - person.released
      - person.seen
      - person.struck_off
      - person.triaged
      - phase.acknowledged
      - phase.declared
      - place.added
      - place.amended
      - place.located
      - place.swept
      - pob.reported
      - pob.settled
      - police.assessed
      - primacy.accepted
      - primacy.offered
      - procedure.changed
      - prompt.set_aside
      - prompt.ticked
      - question.answered
      - question.asked
      - radio.answered
      - radio.identified
      - radio.read
      - receptor.chosen
      - receptor.claimed
      - receptor.onward_planned
      - receptor.reported
      - register_entry.confirmed
      - register_entry.exercised
      - register_entry.removed
      - register_entry.saved
      - report.scheduled
      - report.sent
      - sea_area.closed
      - sea_area.reopened
      - search.ended
      - search.finished
      - search.started
      - signal.dismissed
      - signal.taken
      - sitrep.issued
      - statement.approved
      - statement.drafted
      - statement.released
      - statement.requested
      - statement.waived
      - statement.withdrawn
      - step.added
      - step.done
      - step.removed
      - step.reopened
      - tag.seen
      - tag.tied
      - tag.untied
      - task.done
      - task.postponed
      - task.set
      - threat.marked
      - transfer.accepted
      - transfer.declined
      - transfer.offered
      - triage.counted
      - unit.alerted
      - unit.crewed
      - unit.described
      - unit.readied
      - unit.released
      - unit.reported
      - unit.requested
      - unit.tasked
    Records:
      type: object
      description: Each kind of record, and its data.
      properties:
        airspace:
          $ref: '#/components/schemas/Airspace'
        alert:
          $ref: '#/components/schemas/Alert'
        alr:
          $ref: '#/components/schemas/Alr'
        appointment:
          $ref: '#/components/schemas/Appointment'
        attachment:
          $ref: '#/components/schemas/Attachment'
        beacon_report:
          $ref: '#/components/schemas/BeaconReport'
        callback:
          $ref: '#/components/schemas/Callback'
        casualty:
          $ref: '#/components/schemas/Casualty'
        centre:
          $ref: '#/components/schemas/Centre'
        classification:
          $ref: '#/components/schemas/Classification'
        company:
          $ref: '#/components/schemas/Company'
        conference:
          $ref: '#/components/schemas/Conference'
        coordinator:
          $ref: '#/components/schemas/Coordinator'
        craft:
          $ref: '#/components/schemas/Craft'
        crew_briefing:
          $ref: '#/components/schemas/CrewBriefing'
        danger:
          $ref: '#/components/schemas/Danger'
        deadline:
          $ref: '#/components/schemas/Deadline'
        discrepancy:
          $ref: '#/components/schemas/Discrepancy'
        ditching:
          $ref: '#/components/schemas/Ditching'
        downmanning:
          $ref: '#/components/schemas/Downmanning'
        enquiry:
          $ref: '#/components/schemas/Enquiry'
        exercise:
          $ref: '#/components/schemas/Exercise'
        expectation:
          $ref: '#/components/schemas/Expectation'
        flight:
          $ref: '#/components/schemas/Flight'
        flight_settings:
          $ref: '#/components/schemas/FlightSettings'
        flight_sheet:
          $ref: '#/components/schemas/FlightSheet'
        found_object:
          $ref: '#/components/schemas/FoundObject'
        handover:
          $ref: '#/components/schemas/Handover'
        helicopter_lift:
          $ref: '#/components/schemas/HelicopterLift'
        helideck:
          $ref: '#/components/schemas/Helideck'
        hospital_transport:
          $ref: '#/components/schemas/HospitalTransport'
        hyperbaric_lifeboat:
          $ref: '#/components/schemas/HyperbaricLifeboat'
        incident:
          $ref: '#/components/schemas/Incident'
        incident_summary:
          $ref: '#/components/schemas/IncidentSummary'
        inject:
          $ref: '#/components/schemas/ExerciseInject'
        intentions:
          $ref: '#/components/schemas/Intentions'
        kin:
          $ref: '#/components/schemas/Kin'
        lesson:
          $ref: '#/components/schemas/Lesson'
        list:
          $ref: '#/components/schemas/PeopleList'
        listing:
          $ref: '#/components/schemas/Listing'
        log:
          $ref: '#/components/schemas/LogLine'
        major_incident:
          $ref: '#/components/schemas/MajorIncident'
        mark:
          $ref: '#/components/schemas/Mark'
        medevac:
          $ref: '#/components/schemas/Medevac'
        member:
          $ref: '#/components/schemas/Member'
        message:
          $ref: '#/components/schemas/Message'
        muster:
          $ref: '#/components/schemas/Muster'
        news:
          $ref: '#/components/schemas/News'
        notification:
          $ref: '#/components/schemas/Notification'
        overboard:
          $ref: '#/components/schemas/Overboard'
        person:
          $ref: '#/components/schemas/Person'
        phase_change:
          $ref: '#/components/schemas/PhaseChange'
        phase_heard:
          $ref: '#/components/schemas/PhaseHeard'
        place:
          $ref: '#/components/schemas/Place'
        place_details:
          $ref: '#/components/schemas/PlaceDetails'
        place_position:
          $ref: '#/components/schemas/PlacePosition'
        player:
          $ref: '#/components/schemas/ExercisePlayer'
        pob:
          $ref: '#/components/schemas/PersonsOnBoard'
        police:
          $ref: '#/components/schemas/PoliceAdvice'
        primacy:
          $ref: '#/components/schemas/Primacy'
        print:
          $ref: '#/components/schemas/PrintedList'
        procedure_change:
          $ref: '#/components/schemas/ProcedureChange'
        prompt:
          $ref: '#/components/schemas/Prompt'
        question:
          $ref: '#/components/schemas/Question'
        radio:
          $ref: '#/components/schemas/RadioTraffic'
        radio_answer:
          $ref: '#/components/schemas/RadioAnswer'
        receptor:
          $ref: '#/components/schemas/Receptor'
        register_entry:
          $ref: '#/components/schemas/RegisterEntry'
        report_schedule:
          $ref: '#/components/schemas/ReportSchedule'
        scene_report:
          $ref: '#/components/schemas/SceneReport'
        sea_area:
          $ref: '#/components/schemas/ClosedSea'
        search:
          $ref: '#/components/schemas/Search'
        search_assignment:
          $ref: '#/components/schemas/Assignment'
        signal:
          $ref: '#/components/schemas/Signal'
        statement:
          $ref: '#/components/schemas/Statement'
        stay:
          $ref: '#/components/schemas/Stay'
        suspension:
          $ref: '#/components/schemas/Suspension'
        sweep:
          $ref: '#/components/schemas/Sweep'
        tag:
          $ref: '#/components/schemas/Tag'
        tally:
          $ref: '#/components/schemas/Tally'
        task:
          $ref: '#/components/schemas/Task'
        threat:
          $ref: '#/components/schemas/Threat'
        triage:
          $ref: '#/components/schemas/Triage'
        triage_count:
          $ref: '#/components/schemas/TriageCount'
        trip:
          $ref: '#/components/schemas/Trip'
        unit:
          $ref: '#/components/schemas/Unit'
      required:
      - airspace
      - alert
      - alr
      - appointment
      - attachment
      - beacon_report
      - callback
      - casualty
      - centre
      - classification
      - company
      - conference
      - coordinator
      - craft
      - crew_briefing
      - danger
      - deadline
      - discrepancy
      - ditching
      - downmanning
      - enquiry
      - exercise
      - expectation
      - flight
      - flight_settings
      - flight_sheet
      - found_object
      - handover
      - helicopter_lift
      - helideck
      - hospital_transport
      - hyperbaric_lifeboat
      - incident
      - incident_summary
      - inject
      - intentions
      - kin
      - lesson
      - list
      - listing
      - log
      - major_incident
      - mark
      - medevac
      - member
      - message
      - muster
      - news
      - notification
      - overboard
      - person
      - phase_change
      - phase_heard
      - place
      - place_details
      - place_position
      - player
      - pob
      - police
      - primacy
      - print
      - procedure_change
      - prompt
      - question
      - radio
      - radio_answer
      - receptor
      - register_entry
      - report_schedule
      - scene_report
      - sea_area
      - search
      - search_assignment
      - signal
      - statement
      - stay
      - suspension
      - sweep
      - tag
      - tally
      - task
      - threat
      - triage
      - triage_count
      - trip
      - unit
    AccessChanges:
      type: object
      properties:
        changes:
          type: array
          items:
            type: object
            properties:
              id:
                type: integer
              at:
                type: string
              by:
                type: string
                nullable: true
              about:
                type: string
                nullable: true
              text:
                type: string
            required:
            - about
            - at
            - by
            - id
            - text
        more:
          type: boolean
      required:
      - changes
      - more
    AccessEntries:
      type: object
      properties:
        entries:
          type: array
          items:
            type: object
            properties:
              id:
                type: integer
              at:
                type: string
              account:
                type: string
              who:
                type: string
              guest:
                type: boolean
              way:
                enum:
                - export
                - view
                type: string
              what:
                type: string
              log:
                type: string
                nullable: true
              where:
                type: string
            required:
            - account
            - at
            - guest
            - id
            - log
            - way
            - what
            - where
            - who
        more:
          type: boolean
      required:
      - entries
      - more
    AfterAction:
      type: object
      properties:
        title:
          type: string
        number:
          type: string
          nullable: true
        exercise:
          type: boolean
        type:
          enum:
          - fire
          - gas_release
          - collision
          - overboard
          - aircraft
          - vessel
          - diving
          - medical
          - evacuation
          - other
          type: string
        outcome:
          enum:
          - all_accounted
          - resolved
          - no_further_hope
          - false_alarm
          type: string
          nullable: true
        opened_at:
          type: string
        made:
          type: string
        start:
          type: string
        end:
          type: string
        entries:
          type: integer
        expected:
          type: integer
          nullable: true
        accounted:
          type: integer
        outstanding:
          type: integer
          nullable: true
        times:
          type: object
          properties:
            first_call:
              type: object
              properties:
                at:
                  type: string
                seconds:
                  type: integer
              required:
              - at
              - seconds
              nullable: true
            first_tasking:
              type: object
              properties:
                at:
                  type: string
                seconds:
                  type: integer
              required:
              - at
              - seconds
              nullable: true
            on_scene:
              type: object
              properties:
                at:
                  type: string
                seconds:
                  type: integer
              required:
              - at
              - seconds
              nullable: true
            all_accounted:
              type: object
              properties:
                at:
                  type: string
                seconds:
                  type: integer
              required:
              - at
              - seconds
              nullable: true
            all_accounted_known:
              type: object
              properties:
                at:
                  type: string
                seconds:
                  type: integer
              required:
              - at
              - seconds
              nullable: true
            closed:
              type: object
              properties:
                at:
                  type: string
                seconds:
                  type: integer
              required:
              - at
              - seconds
              nullable: true
          required:
          - all_accounted
          - all_accounted_known
          - closed
          - first_call
          - first_tasking
          - on_scene
        undone:
          type: array
          items:
            type: object
            properties:
              since:
                type: string
              until:
                type: string
            required:
            - since
            - until
        counts:
          type: object
          properties:
            'true':
              type: array
              items:
                type: object
                properties:
                  at:
                    type: string
                  accounted:
                    type: integer
                  expected:
                    type: integer
                    nullable: true
                required:
                - accounted
                - at
                - expected
            known:
              type: array
              items:
                type: object
                properties:
                  at:
                    type: string
                  accounted:
                    type: integer
                  expected:
                    type: integer
                    nullable: true
                required:
                - accounted
                - at
                - expected
          required:
          - known
          - 'true'
        deadlines:
          type: object
          properties:
            met:
              type: integer
            missed:
              type: integer
            pending:
              type: integer
            each:
              type: array
              items:
                type: object
                properties:
                  purpose:
                    type: string
                  text:
                    type: string
                  detail:
                    type: string
                  due:
                    type: string
                  done_at:
                    type: string
                    nullable: true
                  result:
                    enum:
                    - met
                    - missed
                    - pending
                    type: string
                required:
                - detail
                - done_at
                - due
                - purpose
                - result
                - text
          required:
          - each
          - met
          - missed
          - pending
        expected_by:
          enum:
          - scenario
          - procedure
          type: string
        actions:
          type: array
          items:
            type: object
            properties:
              text:
                type: string
              roles:
                type: array
                items:
                  type: string
              since:
                type: string
                nullable: true
              due:
                type: string
                nullable: true
              done_at:
                type: string
                nullable: true
              result:
                enum:
                - done
                - late
                - not_done
                - set_aside
                - lapsed
                - pending
                type: string
              reason:
                type: string
              scripted:
                type: boolean
            required:
            - done_at
            - due
            - reason
            - result
            - roles
            - scripted
            - since
            - text
        timeline:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              at:
                type: string
              type:
                type: string
              text:
                type: string
              by:
                type: string
              role:
                type: string
              decision:
                type: boolean
            required:
            - at
            - by
            - decision
            - event
            - role
            - text
            - type
        lessons:
          type: array
          items:
            type: object
            properties:
              text:
                type: string
              owner:
                type: string
              recorded:
                type: object
                properties:
                  by:
                    type: string
                  at:
                    type: string
                required:
                - at
                - by
              done:
                type: object
                properties:
                  by:
                    type: string
                  at:
                    type: string
                  event:
                    type: string
                required:
                - at
                - by
                - event
                nullable: true
            required:
            - done
            - owner
            - recorded
            - text
      required:
      - accounted
      - actions
      - counts
      - deadlines
      - end
      - entries
      - exercise
      - expected
      - expected_by
      - lessons
      - made
      - number
      - opened_at
      - outcome
      - outstanding
      - start
      - timeline
      - times
      - title
      - type
      - undone
    Airspace:
      type: object
      properties:
        area:
          type: object
          properties:
            centre:
              type: object
              properties:
                lat:
                  type: number
                  format: double
                lon:
                  type: number
                  format: double
                text:
                  type: string
              required:
              - lat
              - lon
              - text
            radius_miles:
              type: number
              format: double
            ceiling_feet:
              type: integer
            established:
              type: boolean
            at:
              type: string
          required:
          - at
          - ceiling_feet
          - centre
          - established
          - radius_miles
          nullable: true
        receptors:
          type: array
          items:
            type: object
            description: A receptor. The aircraft coordinator is given no number to
              take to it (9.2.12).
            properties:
              place:
                type: string
              name:
                type: string
              miles:
                type: number
                format: double
                nullable: true
              bearing:
                type: integer
                nullable: true
              outside:
                type: boolean
            required:
            - bearing
            - miles
            - name
            - outside
            - place
        suggested_miles:
          type: integer
        frequency:
          type: string
        fallback:
          type: string
          nullable: true
        entries:
          type: object
          additionalProperties:
            type: object
            properties:
              name:
                type: string
              state:
                enum:
                - requested
                - approved
                - held
                - left
                type: string
              at:
                type: string
            required:
            - at
            - name
            - state
        unapproved:
          type: array
          items:
            type: string
        reference:
          type: string
      required:
      - area
      - entries
      - fallback
      - frequency
      - receptors
      - suggested_miles
      - unapproved
    Alert:
      type: object
      properties:
        purpose:
          type: string
        text:
          type: string
        acknowledged:
          type: boolean
        acknowledgement:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        open:
          type: boolean
        due:
          type: string
        late:
          type: boolean
        to:
          type: array
          items:
            type: string
        escalated:
          type: boolean
        desk:
          type: boolean
        screen:
          type: string
        detail:
          type: string
        incident:
          type: string
      required:
      - acknowledged
      - acknowledgement
      - desk
      - due
      - escalated
      - late
      - open
      - purpose
      - screen
      - text
      - to
    Alr:
      type: object
      properties:
        fields:
          type: array
          items:
            type: object
            properties:
              number:
                type: integer
              title:
                type: string
              text:
                type: string
              problem:
                type: string
              amended:
                type: boolean
            required:
            - amended
            - number
            - problem
            - text
            - title
        text:
          type: string
        sent:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        changed_since_sent:
          type: boolean
      required:
      - changed_since_sent
      - fields
      - sent
      - text
    ApiTokens:
      type: object
      properties:
        tokens:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              account:
                type: string
              account_name:
                type: string
              made:
                type: string
              used:
                type: string
                nullable: true
            required:
            - account
            - account_name
            - id
            - made
            - name
            - used
      required:
      - tokens
    Appointment:
      type: object
      properties:
        confirmed:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
            name:
              type: string
            standby_vessel:
              type: boolean
          required:
          - at
          - by
          - name
          - standby_vessel
          nullable: true
        assumed:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
            name:
              type: string
            standby_vessel:
              type: boolean
          required:
          - at
          - by
          - name
          - standby_vessel
          nullable: true
        event:
          type: string
          nullable: true
        announced:
          type: boolean
        contact:
          type: string
      required:
      - announced
      - assumed
      - confirmed
      - event
    Archives:
      type: object
      properties:
        archives:
          type: array
          items:
            type: object
            properties:
              event:
                type: integer
              head:
                type: string
              at:
                type: string
              by:
                type: string
            required:
            - at
            - by
            - event
            - head
      required:
      - archives
    Assignment:
      type: object
      properties:
        unit:
          type: string
        name:
          type: string
        platform:
          enum:
          - small_boat
          - vessel
          - merchant_ship
          - helicopter_500
          - helicopter_1000
          - aeroplane_500
          - aeroplane_1000
          type: string
        pattern:
          enum:
          - parallel_track
          - creeping_line
          - expanding_square
          - sector
          type: string
        speed_knots:
          type: number
          format: double
        sweep_width:
          type: number
          format: double
        sweep_working:
          type: string
        spacing:
          type: number
          format: double
          nullable: true
        coverage:
          type: number
          format: double
        poc:
          type: number
          format: double
        pod:
          type: number
          format: double
        pos:
          type: number
          format: double
        square_miles:
          type: number
          format: double
        miles:
          type: number
          format: double
        minutes:
          type: integer
        corners:
          type: array
          items:
            type: object
            properties:
              lat:
                type: number
                format: double
              lon:
                type: number
                format: double
              text:
                type: string
            required:
            - lat
            - lon
            - text
        start:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
        legs:
          type: array
          items:
            type: object
            description: It ends at this position.
            properties:
              lat:
                type: number
                format: double
              lon:
                type: number
                format: double
              text:
                type: string
              course:
                type: integer
              miles:
                type: number
                format: double
              seconds:
                type: integer
            required:
            - course
            - lat
            - lon
            - miles
            - seconds
            - text
        search:
          type: string
        division:
          type: string
        letter:
          type: string
        object:
          type: string
        at:
          type: string
        datum_at:
          type: string
        outdated:
          type: boolean
        state:
          enum:
          - assigned
          - started
          - finished
          - replaced
          - ended
          type: string
        percent:
          type: integer
          nullable: true
        found:
          type: boolean
      required:
      - at
      - corners
      - coverage
      - datum_at
      - division
      - found
      - legs
      - letter
      - miles
      - minutes
      - name
      - object
      - outdated
      - pattern
      - percent
      - platform
      - poc
      - pod
      - pos
      - search
      - spacing
      - speed_knots
      - square_miles
      - start
      - state
      - sweep_width
      - sweep_working
      - unit
    Attachment:
      type: object
      properties:
        name:
          type: string
        size:
          type: integer
        sha256:
          type: string
        media_type:
          type: string
        restricted_to:
          enum:
          - clinical
          - police
          type: string
          nullable: true
        received:
          type: boolean
        struck:
          type: boolean
      required:
      - media_type
      - name
      - received
      - restricted_to
      - sha256
      - size
      - struck
    AttachmentProgress:
      type: object
      properties:
        offset:
          type: integer
        received:
          type: boolean
      required:
      - offset
      - received
    Attendance:
      type: object
      properties:
        member:
          type: string
      required:
      - member
    BeaconReport:
      type: object
      properties:
        state:
          enum:
          - to_check
          - aircraft_missing
          - to_transfer
          - transferred
          - closed
          type: string
        opened_at:
          type: string
        hearings:
          type: array
          items:
            type: object
            properties:
              heard_by:
                type: string
              first_at:
                type: string
              first_position:
                type: string
              last_at:
                type: string
              last_position:
                type: string
              frequency:
                type: string
              remark:
                type: string
            required:
            - first_at
            - heard_by
        checked:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        transferred:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        transferred_to:
          type: string
          nullable: true
        reason:
          type: string
        incident:
          type: string
          nullable: true
      required:
      - checked
      - hearings
      - incident
      - opened_at
      - reason
      - state
      - transferred
      - transferred_to
    Callback:
      type: object
      properties:
        minutes:
          type: integer
        last:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
      required:
      - last
      - minutes
    Caseload:
      type: object
      properties:
        incidents:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              title:
                type: string
              roles:
                type: array
                items:
                  enum:
                  - smc
                  - watch
                  - oim_liaison
                  - osc
                  - aco
                  - mico
                  - err
                  - doctor
                  - medic
                  - unit
                  - landing
                  - escort
                  - reception
                  - accountability
                  - police
                  - relatives
                  - dispatcher
                  - observer
                  type: string
            required:
            - id
            - roles
            - title
      required:
      - incidents
    Casualty:
      type: object
      properties:
        lat:
          type: number
          format: double
        lon:
          type: number
          format: double
        text:
          type: string
        at:
          type: string
      required:
      - at
      - lat
      - lon
      - text
    Centre:
      type: object
      properties:
        steps:
          type: array
          items:
            type: string
      required:
      - steps
    Changes:
      type: object
      properties:
        cursor:
          type: integer
        more:
          type: boolean
        now:
          type: string
        true_now:
          type: string
        turns:
          type: array
          items:
            type: object
            properties:
              at:
                type: string
              to:
                type: string
              paused:
                type: boolean
            required:
            - at
            - paused
            - to
        erased:
          type: integer
        warnings:
          type: array
          items:
            type: string
        records:
          type: array
          items:
            type: object
            properties:
              kind:
                type: string
              id:
                type: string
              data:
                type: object
                additionalProperties: {}
                nullable: true
            required:
            - data
            - id
            - kind
        packed:
          type: array
          items:
            type: object
            properties:
              kind:
                type: string
              ids:
                oneOf:
                - type: string
                - type: array
                  items:
                    type: string
              shapes:
                type: array
                items:
                  type: array
                  items:
                    type: string
              shape:
                type: array
                items:
                  type: integer
              columns:
                type: object
                additionalProperties:
                  type: array
                  items: {}
            required:
            - columns
            - ids
            - kind
            - shape
            - shapes
        pages_left:
          type: integer
      required:
      - cursor
      - more
      - now
      - records
    ChartTiles:
      type: object
      properties:
        url:
          type: string
        credit:
          type: string
      required:
      - credit
      - url
    CheckedScenario:
      type: object
      properties:
        title:
          type: string
        summary:
          type: string
        installation:
          type: string
        people:
          type: integer
        minutes:
          type: integer
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        text:
          type: string
      required:
      - installation
      - minutes
      - people
      - roles
      - summary
      - text
      - title
    Classification:
      type: object
      properties:
        kind:
          enum:
          - fire
          - gas_release
          - collision
          - overboard
          - aircraft
          - vessel
          - diving
          - medical
          - evacuation
          - other
          type: string
      required:
      - kind
    ClosedSea:
      type: object
      properties:
        centre:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
        radius_miles:
          type: number
          format: double
      required:
      - centre
      - radius_miles
    Company:
      type: object
      properties:
        name:
          type: string
        kind:
          enum:
          - duty_holder
          - helicopter_operator
          - diving_contractor
          - shipowner
          type: string
          nullable: true
        room:
          enum:
          - not_mobilised
          - mobilised
          - stood_down
          type: string
        since:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        mico:
          enum:
          - none
          - requested
          - arrived
          type: string
        mico_centre:
          type: string
        mico_name:
          type: string
        telephone:
          type: string
        media_number:
          type: string
        relatives_number:
          type: string
      required:
      - kind
      - media_number
      - mico
      - mico_centre
      - mico_name
      - name
      - relatives_number
      - room
      - since
      - telephone
    Conference:
      type: object
      properties:
        starts:
          type: string
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        joining:
          type: string
        held:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        others:
          type: string
        decisions:
          type: array
          items:
            type: string
      required:
      - decisions
      - held
      - joining
      - others
      - roles
      - starts
    Coordinator:
      type: object
      properties:
        name:
          type: string
        member:
          type: string
          nullable: true
        since:
          type: string
        centre:
          type: string
          nullable: true
        organisation:
          type: string
          nullable: true
      required:
      - centre
      - member
      - name
      - organisation
      - since
    Craft:
      type: object
      properties:
        name:
          type: string
        kind:
          enum:
          - vessel
          - aircraft
          - lifeboat
          - liferaft
          - bus
          type: string
          nullable: true
        empty:
          type: string
          nullable: true
        marked:
          type: string
          nullable: true
        checks:
          type: array
          items:
            type: string
        contact:
          type: string
        marking:
          type: string
      required:
      - checks
      - empty
      - kind
      - marked
      - name
    CrewBriefing:
      type: object
      properties:
        unit:
          type: string
        briefed:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        debriefed:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
      required:
      - briefed
      - debriefed
      - unit
    Danger:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        hazard:
          type: string
        danger_at:
          type: string
        minutes_to_arrive:
          type: integer
        minutes_to_evacuate:
          type: integer
        last_moment:
          type: string
        proposes_distress:
          type: boolean
      required:
      - at
      - by
      - danger_at
      - hazard
      - last_moment
      - minutes_to_arrive
      - minutes_to_evacuate
      - proposes_distress
    Datums:
      type: object
      properties:
        left:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
        right:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
      required:
      - left
      - right
    Deadline:
      type: object
      properties:
        purpose:
          type: string
        due:
          type: string
        state:
          enum:
          - pending
          - due
          - done
          type: string
        text:
          type: string
        detail:
          type: string
        to:
          type: array
          items:
            type: string
        screen:
          type: string
      required:
      - detail
      - due
      - purpose
      - screen
      - state
      - text
      - to
    Delivered:
      type: object
      description: 'Only figures: the reason for a rejection may tell what the carrier''s
        role may not know.'
      properties:
        accepted:
          type: integer
        duplicate:
          type: integer
        rejected:
          type: integer
      required:
      - accepted
      - duplicate
      - rejected
    Deliveries:
      type: object
      properties:
        deliveries:
          type: array
          items:
            type: object
            properties:
              way:
                enum:
                - push
                - email
                - webhook
                type: string
              recipient:
                type: string
              state:
                enum:
                - waiting
                - sent
                - failed
                - withdrawn
                type: string
              attempts:
                type: integer
              problem:
                type: string
              at:
                type: string
            required:
            - at
            - attempts
            - problem
            - recipient
            - state
            - way
      required:
      - deliveries
    Demo:
      type: object
      properties:
        demo:
          type: boolean
        title:
          type: string
        roles:
          type: array
          items:
            type: object
            properties:
              role:
                enum:
                - smc
                - watch
                - oim_liaison
                - osc
                - aco
                - mico
                - err
                - doctor
                - medic
                - unit
                - landing
                - escort
                - reception
                - accountability
                - police
                - relatives
                - dispatcher
                - observer
                type: string
              title:
                type: string
              does:
                type: string
            required:
            - does
            - role
            - title
      required:
      - demo
    Discrepancy:
      type: object
      properties:
        about:
          type: string
        text:
          type: string
        figures:
          type: array
          items:
            type: integer
        people:
          type: array
          items:
            type: string
      required:
      - about
      - text
    Ditching:
      type: object
      properties:
        where:
          enum:
          - installation
          - en_route
          type: string
        lead:
          enum:
          - duty_holder
          - helicopter_operator
          type: string
        helicopter:
          type: string
        helicopter_operator:
          type: string
        duty_holder:
          type: string
      required:
      - duty_holder
      - helicopter
      - helicopter_operator
      - lead
      - where
    Divisions:
      type: object
      properties:
        divisions:
          type: array
          items:
            type: object
            properties:
              extent:
                enum:
                - whole
                - aim
                - best
                type: string
              aim:
                type: integer
              reached:
                type: boolean
              short:
                type: boolean
              square_miles:
                type: number
                format: double
              poc:
                type: number
                format: double
              pod:
                type: number
                format: double
              pos:
                type: number
                format: double
              inputs:
                type: array
                items:
                  type: object
                  properties:
                    label:
                      type: string
                    text:
                      type: string
                  required:
                  - label
                  - text
              assumptions:
                type: array
                items:
                  type: string
              warnings:
                type: array
                items:
                  type: string
              orders:
                type: array
                items:
                  type: object
                  properties:
                    unit:
                      type: string
                    name:
                      type: string
                    platform:
                      enum:
                      - small_boat
                      - vessel
                      - merchant_ship
                      - helicopter_500
                      - helicopter_1000
                      - aeroplane_500
                      - aeroplane_1000
                      type: string
                    pattern:
                      enum:
                      - parallel_track
                      - creeping_line
                      - expanding_square
                      - sector
                      type: string
                    speed_knots:
                      type: number
                      format: double
                    sweep_width:
                      type: number
                      format: double
                    sweep_working:
                      type: string
                    spacing:
                      type: number
                      format: double
                      nullable: true
                    coverage:
                      type: number
                      format: double
                    poc:
                      type: number
                      format: double
                    pod:
                      type: number
                      format: double
                    pos:
                      type: number
                      format: double
                    square_miles:
                      type: number
                      format: double
                    miles:
                      type: number
                      format: double
                    minutes:
                      type: integer
                    corners:
                      type: array
                      items:
                        type: object
                        properties:
                          lat:
                            type: number
                            format: double
                          lon:
                            type: number
                            format: double
                          text:
                            type: string
                        required:
                        - lat
                        - lon
                        - text
                    start:
                      type: object
                      properties:
                        lat:
                          type: number
                          format: double
                        lon:
                          type: number
                          format: double
                        text:
                          type: string
                      required:
                      - lat
                      - lon
                      - text
                    legs:
                      type: array
                      items:
                        type: object
                        description: It ends at this position.
                        properties:
                          lat:
                            type: number
                            format: double
                          lon:
                            type: number
                            format: double
                          text:
                            type: string
                          course:
                            type: integer
                          miles:
                            type: number
                            format: double
                          seconds:
                            type: integer
                        required:
                        - course
                        - lat
                        - lon
                        - miles
                        - seconds
                        - text
                  required:
                  - corners
                  - coverage
                  - legs
                  - miles
                  - minutes
                  - name
                  - pattern
                  - platform
                  - poc
                  - pod
                  - pos
                  - spacing
                  - speed_knots
                  - square_miles
                  - start
                  - sweep_width
                  - sweep_working
                  - unit
            required:
            - aim
            - assumptions
            - extent
            - inputs
            - orders
            - poc
            - pod
            - pos
            - reached
            - short
            - square_miles
            - warnings
        event:
          type: string
          nullable: true
      required:
      - divisions
      - event
    Doctor:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        organisation:
          type: string
          nullable: true
      required:
      - id
      - name
      - organisation
    Doctors:
      type: object
      properties:
        doctors:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              organisation:
                type: string
                nullable: true
            required:
            - id
            - name
            - organisation
      required:
      - doctors
    Downmanning:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        reason:
          type: string
        emergency:
          type: boolean
        emergency_because:
          type: string
      required:
      - at
      - by
      - emergency
      - emergency_because
      - reason
    Employer:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        kind:
          enum:
          - rescue_centre
          - duty_holder
          type: string
      required:
      - id
      - kind
      - name
    Enquiry:
      type: object
      properties:
        name:
          type: string
        caller:
          type: string
        contact:
          type: string
        notes:
          type: string
        at:
          type: string
        by:
          type: string
        person:
          type: string
          nullable: true
        open:
          type: boolean
        settled:
          type: string
      required:
      - at
      - by
      - caller
      - contact
      - name
      - notes
    Erased:
      type: object
      properties:
        done:
          type: boolean
        parts:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              title:
                type: string
              entries:
                type: integer
              texts:
                type: array
                items:
                  type: string
              kept:
                type: string
            required:
            - entries
            - id
            - kept
            - texts
            - title
        warnings:
          type: array
          items:
            type: string
      required:
      - done
      - parts
      - warnings
    Exercise:
      type: object
      properties:
        scenario:
          type: string
        controller:
          type: string
          nullable: true
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        played:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        controller_plays:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        posts:
          type: object
          additionalProperties:
            type: string
        started_at:
          type: string
        begun:
          type: boolean
        paused:
          type: boolean
        over:
          type: boolean
        ended:
          type: boolean
        injects:
          type: array
          items:
            type: object
            properties:
              at:
                type: string
              to:
                type: array
                items:
                  enum:
                  - smc
                  - watch
                  - oim_liaison
                  - osc
                  - aco
                  - mico
                  - err
                  - doctor
                  - medic
                  - unit
                  - landing
                  - escort
                  - reception
                  - accountability
                  - police
                  - relatives
                  - dispatcher
                  - observer
                  type: string
              text:
                type: string
              added:
                type: boolean
            required:
            - at
            - text
            - to
        refused:
          type: array
          items:
            type: object
            properties:
              line:
                type: integer
              role:
                enum:
                - smc
                - watch
                - oim_liaison
                - osc
                - aco
                - mico
                - err
                - doctor
                - medic
                - unit
                - landing
                - escort
                - reception
                - accountability
                - police
                - relatives
                - dispatcher
                - observer
                type: string
              type:
                type: string
              message:
                type: string
            required:
            - line
            - message
            - role
            - type
      required:
      - begun
      - controller
      - controller_plays
      - ended
      - over
      - paused
      - played
      - posts
      - roles
      - scenario
      - started_at
    ExerciseInject:
      type: object
      properties:
        at:
          type: string
        to:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        text:
          type: string
        added:
          type: boolean
      required:
      - at
      - text
      - to
    ExercisePlayer:
      type: object
      properties:
        name:
          type: string
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
      required:
      - name
      - roles
    ExerciseTime:
      type: object
      properties:
        now:
          type: string
      required:
      - now
    Expectation:
      type: object
      properties:
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          - observer
          type: string
        text:
          type: string
        due:
          type: string
        done_at:
          type: string
          nullable: true
        scripted:
          type: boolean
      required:
      - done_at
      - due
      - role
      - scripted
      - text
    FactorKey:
      type: object
      properties:
        key:
          type: string
        uri:
          type: string
      required:
      - key
      - uri
    FactorState:
      type: object
      properties:
        'on':
          type: boolean
        recovery_codes:
          type: integer
      required:
      - 'on'
      - recovery_codes
    Flight:
      type: object
      properties:
        callsign:
          type: string
        plan:
          type: object
          properties:
            callsign:
              type: string
            departure:
              type: string
            destination:
              type: string
            departs_at:
              type: string
            flight_minutes:
              type: integer
            endurance_minutes:
              type: integer
            persons:
              type: integer
            check_minutes:
              type: integer
            points:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  position:
                    type: string
                required:
                - name
                - position
            stops:
              type: string
            alternate:
              type: string
            base:
              type: string
            frequency:
              type: string
            aircraft_type:
              type: string
            registration:
              type: string
            operator:
              type: string
            pilot:
              type: string
            colour:
              type: string
            squawk:
              type: string
            rules:
              type: string
            wake:
              type: string
            equipment:
              type: string
            speed_knots:
              type: integer
            altitude_feet:
              type: integer
            radios:
              type: string
            survival:
              type: string
            jackets:
              type: string
            dinghies:
              type: integer
            dinghy_capacity:
              type: integer
            dinghy_colour:
              type: string
            dinghies_covered:
              type: boolean
        manifest:
          type: array
          items:
            type: string
        state:
          enum:
          - planned
          - airborne
          - down
          - landed
          - cancelled
          type: string
        persons:
          type: integer
          nullable: true
        took_off:
          type: string
          nullable: true
        last_contact:
          type: string
          nullable: true
        position:
          type: object
          properties:
            at:
              type: string
            text:
              type: string
            where:
              type: object
              properties:
                lat:
                  type: number
                  format: double
                lon:
                  type: number
                  format: double
                text:
                  type: string
              required:
              - lat
              - lon
              - text
              nullable: true
            place:
              type: string
            estimated:
              type: boolean
          required:
          - at
          - estimated
          - place
          - text
          - where
          nullable: true
        eta:
          type: string
          nullable: true
        fuel_until:
          type: string
          nullable: true
        expected:
          type: object
          properties:
            report:
              enum:
              - take_off
              - check_in
              - arrival
              type: string
            due:
              type: string
            notify_by:
              type: string
          required:
          - due
          - notify_by
          - report
          nullable: true
        search:
          type: array
          items:
            type: object
            properties:
              party:
                type: string
              title:
                type: string
              detail:
                type: string
              wider:
                type: boolean
              tries:
                type: integer
              last:
                type: object
                properties:
                  by:
                    type: string
                  at:
                    type: string
                  answer:
                    enum:
                    - no_answer
                    - no_news
                    - news
                    type: string
                  note:
                    type: string
                required:
                - answer
                - at
                - by
                - note
                nullable: true
            required:
            - detail
            - last
            - party
            - title
            - tries
            - wider
        triggers:
          type: array
          items:
            type: object
            properties:
              phase:
                enum:
                - uncertainty
                - alert
                - distress
                type: string
              at:
                type: string
              reason:
                type: string
              silence:
                type: boolean
            required:
            - at
            - phase
            - reason
            - silence
        phase:
          enum:
          - uncertainty
          - alert
          - distress
          type: string
          nullable: true
        trouble:
          type: string
        mayday:
          type: boolean
        notifications:
          type: array
          items:
            type: object
            properties:
              party:
                type: string
              title:
                type: string
              cause:
                enum:
                - overdue
                - mayday
                - mishap
                type: string
              made:
                type: object
                properties:
                  by:
                    type: string
                  at:
                    type: string
                required:
                - at
                - by
                nullable: true
            required:
            - cause
            - made
            - party
            - title
        mishap:
          type: object
          properties:
            kind:
              enum:
              - accident
              - incident
              type: string
            facts:
              type: object
              properties:
                happened_at:
                  type: string
                site:
                  type: string
                description:
                  type: string
                weather:
                  type: string
                damage:
                  type: string
                substantial_damage:
                  type: boolean
                seriously_injured:
                  type: integer
                deaths:
                  type: integer
            due:
              type: string
            sent:
              type: object
              properties:
                by:
                  type: string
                at:
                  type: string
              required:
              - at
              - by
              nullable: true
          required:
          - due
          - facts
          - kind
          - sent
          nullable: true
        range:
          enum:
          - short
          - long
          type: string
          nullable: true
        incident:
          type: string
          nullable: true
        entries:
          type: array
          items:
            type: string
      required:
      - callsign
      - entries
      - eta
      - expected
      - fuel_until
      - incident
      - last_contact
      - manifest
      - mayday
      - mishap
      - notifications
      - persons
      - phase
      - plan
      - position
      - range
      - search
      - state
      - took_off
      - triggers
      - trouble
    FlightIncident:
      type: object
      properties:
        incident:
          type: string
        role:
          type: string
      required:
      - incident
      - role
    FlightSettings:
      type: object
      properties:
        notify_minutes:
          type: integer
        uncertainty_minutes:
          type: integer
        alert_minutes:
          type: integer
          nullable: true
        distress_minutes:
          type: integer
          nullable: true
        landing_minutes:
          type: integer
        report_days:
          type: integer
        station:
          type: string
        originator:
          type: string
      required:
      - alert_minutes
      - distress_minutes
      - landing_minutes
      - notify_minutes
      - originator
      - report_days
      - station
      - uncertainty_minutes
    FlightSheet:
      type: object
      properties:
        title:
          type: string
        lines:
          type: array
          items:
            type: object
            properties:
              label:
                type: string
              value:
                type: string
            required:
            - label
            - value
      required:
      - lines
      - title
    FoundObject:
      type: object
      properties:
        kind:
          enum:
          - raft
          - person
          - boat
          - debris
          - marker_buoy
          - other
          type: string
        typed:
          type: string
        position:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
          nullable: true
        description:
          type: string
        at:
          type: string
        by:
          type: string
      required:
      - at
      - by
      - description
      - kind
      - position
      - typed
    Handover:
      type: object
      description: To a relief or, as a transfer, to another rescue centre.
      properties:
        by:
          type: string
        at:
          type: string
        kind:
          enum:
          - handover
          - transfer
          type: string
        to:
          type: string
        member:
          type: string
          nullable: true
        organisation:
          type: string
          nullable: true
        briefing:
          type: string
        reason:
          type: string
        state:
          enum:
          - offered
          - accepted
          - declined
          - lapsed
          type: string
        answer:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        declined_for:
          type: string
      required:
      - answer
      - at
      - briefing
      - by
      - declined_for
      - kind
      - member
      - organisation
      - reason
      - state
      - to
    HelicopterLift:
      type: object
      properties:
        capacity:
          type: integer
      required:
      - capacity
    Helideck:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        state:
          enum:
          - usable
          - winch_only
          - closed
          type: string
        remark:
          type: string
      required:
      - at
      - by
      - state
    HospitalTransport:
      type: object
      properties:
        place:
          type: string
        hospital:
          type: string
        count:
          type: integer
        unnamed:
          type: integer
        at:
          type: string
        event:
          type: string
        colour:
          enum:
          - red
          - yellow
          - green
          type: string
        vehicle:
          type: string
        people:
          type: object
          additionalProperties:
            type: string
      required:
      - at
      - count
      - event
      - hospital
      - place
      - unnamed
    HyperbaricLifeboat:
      type: object
      properties:
        name:
          type: string
        launched:
          type: string
        due_54_hours:
          type: string
        due_72_hours:
          type: string
        divers:
          type: integer
          nullable: true
        crew:
          type: integer
          nullable: true
        position:
          type: string
        located:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
          nullable: true
        located_at:
          type: string
          nullable: true
        knots:
          type: number
          format: double
        facilities:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              kind:
                enum:
                - facility
                - haven
                type: string
              position:
                type: string
              located:
                type: object
                properties:
                  lat:
                    type: number
                    format: double
                  lon:
                    type: number
                    format: double
                  text:
                    type: string
                required:
                - lat
                - lon
                - text
                nullable: true
              miles:
                type: number
                format: double
                nullable: true
              hours:
                type: number
                format: double
                nullable: true
              latest_start:
                type: object
                description: When it must leave its last known position. The first
                  two are null while it is stopped.
                properties:
                  for_54_hours:
                    type: string
                    nullable: true
                  for_72_hours:
                    type: string
                    nullable: true
                  at_best_speed:
                    type: string
                required:
                - at_best_speed
                - for_54_hours
                - for_72_hours
                nullable: true
            required:
            - hours
            - kind
            - latest_start
            - located
            - miles
            - name
            - position
        making_for:
          type: string
          nullable: true
        arrival:
          type: object
          properties:
            reached:
              enum:
              - facility
              - haven
              - haven_without_life_support
              - vessel
              type: string
            name:
              type: string
            at:
              type: string
          required:
          - at
          - name
          - reached
          nullable: true
        safe:
          type: boolean
      required:
      - arrival
      - crew
      - divers
      - due_54_hours
      - due_72_hours
      - facilities
      - knots
      - launched
      - located
      - located_at
      - making_for
      - name
      - position
      - safe
    Incident:
      type: object
      properties:
        title:
          type: string
        exercise:
          type: boolean
        opened:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        call:
          type: object
          additionalProperties:
            type: string
        phase:
          enum:
          - uncertainty
          - alert
          - distress
          type: string
          nullable: true
        number:
          type: string
          nullable: true
        acknowledged:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        joined_into:
          type: string
          nullable: true
        outcome:
          enum:
          - all_accounted
          - resolved
          - no_further_hope
          - false_alarm
          type: string
          nullable: true
        closed:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        consultation:
          enum:
          - open
          - over
          type: string
        joint:
          type: boolean
        exercise_ended:
          type: boolean
      required:
      - acknowledged
      - call
      - exercise
      - joined_into
      - number
      - opened
      - outcome
      - phase
      - title
    IncidentSummary:
      type: object
      description: It holds no count, so that a check-in does not write to the organisation's
        log.
      properties:
        outstanding:
          type: boolean
        overdue:
          type: boolean
        major:
          type: boolean
        suspended:
          type: boolean
        coordinator:
          type: string
          nullable: true
        with_centre:
          type: string
          nullable: true
        offered:
          type: boolean
      required:
      - coordinator
      - major
      - offered
      - outstanding
      - overdue
      - suspended
      - with_centre
    Intentions:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        intention:
          enum:
          - stay
          - partial_evacuation
          - full_evacuation
          type: string
        staying:
          type: integer
          nullable: true
        remark:
          type: string
      required:
      - at
      - by
      - intention
      - staying
    Invitation:
      type: object
      properties:
        title:
          type: string
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          - observer
          type: string
        place:
          type: string
          nullable: true
        exercise:
          type: boolean
      required:
      - exercise
      - place
      - role
      - title
    Invites:
      type: object
      properties:
        invites:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              role:
                enum:
                - smc
                - watch
                - oim_liaison
                - osc
                - aco
                - mico
                - err
                - doctor
                - medic
                - unit
                - landing
                - escort
                - reception
                - accountability
                - police
                - relatives
                - dispatcher
                - observer
                type: string
              place:
                type: string
                nullable: true
              made_by:
                type: string
              made_by_name:
                type: string
              made:
                type: string
              expires:
                type: string
              state:
                enum:
                - open
                - expired
                - withdrawn
                - void
                type: string
              joined:
                type: array
                items:
                  type: string
            required:
            - expires
            - id
            - joined
            - made
            - made_by
            - made_by_name
            - place
            - role
            - state
      required:
      - invites
    IssuedInvite:
      type: object
      properties:
        id:
          type: string
        code:
          type: string
        url:
          type: string
        expires:
          type: string
      required:
      - code
      - expires
      - id
      - url
    IssuedToken:
      type: object
      properties:
        token:
          type: string
      required:
      - token
    Kin:
      type: object
      properties:
        name:
          type: string
        released:
          type: object
          properties:
            event:
              type: string
            words:
              type: string
            at:
              type: string
          required:
          - at
          - event
          - words
          nullable: true
        withdrawn:
          type: boolean
        withdrawn_for:
          type: string
          nullable: true
        calls:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              kin:
                type: string
              contact:
                type: string
              said:
                type: string
              at:
                type: string
              by:
                type: string
              status:
                enum:
                - outstanding
                - on_board
                - in_transit
                - on_receptor
                - ashore
                - in_hospital
                - released
                - deceased
                - referred
                - unidentified
                - struck_off
                - merged
                type: string
                nullable: true
              outdated:
                type: boolean
            required:
            - at
            - by
            - contact
            - event
            - kin
            - outdated
            - said
            - status
        waiting:
          type: array
          items:
            type: string
      required:
      - calls
      - name
      - released
      - waiting
      - withdrawn
      - withdrawn_for
    Languages:
      type: object
      properties:
        languages:
          type: array
          items:
            type: object
            properties:
              tag:
                type: string
              name:
                type: string
              version:
                type: string
            required:
            - name
            - tag
            - version
      required:
      - languages
    Lesson:
      type: object
      properties:
        text:
          type: string
        owner:
          type: string
        recorded:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        done:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
            event:
              type: string
          required:
          - at
          - by
          - event
          nullable: true
      required:
      - done
      - owner
      - recorded
      - text
    ListPreview:
      type: object
      properties:
        list:
          type: string
        people:
          type: integer
        added:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        dropped:
          type: integer
        added_rows:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              ref:
                type: string
                nullable: true
              born:
                type: string
                nullable: true
              tell_apart:
                type: string
                nullable: true
              changes:
                type: array
                items:
                  type: string
            required:
            - born
            - changes
            - name
            - ref
            - tell_apart
        updated_rows:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              ref:
                type: string
                nullable: true
              born:
                type: string
                nullable: true
              tell_apart:
                type: string
                nullable: true
              changes:
                type: array
                items:
                  type: string
            required:
            - born
            - changes
            - name
            - ref
            - tell_apart
        dropped_rows:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              ref:
                type: string
                nullable: true
              born:
                type: string
                nullable: true
              tell_apart:
                type: string
                nullable: true
              changes:
                type: array
                items:
                  type: string
            required:
            - born
            - changes
            - name
            - ref
            - tell_apart
        warnings:
          type: array
          items:
            type: string
        tables:
          type: array
          items:
            type: object
            properties:
              key:
                type: string
              title:
                type: string
              people:
                type: integer
              columns:
                type: array
                items:
                  type: object
                  properties:
                    index:
                      type: integer
                    heading:
                      type: string
                    field:
                      type: string
                    samples:
                      type: array
                      items:
                        type: string
                  required:
                  - field
                  - heading
                  - index
                  - samples
            required:
            - columns
            - key
            - people
            - title
        fields:
          type: object
          additionalProperties:
            type: string
        ambiguous_dates:
          type: boolean
        stores_nothing:
          type: boolean
        resembles:
          type: string
          nullable: true
      required:
      - added
      - added_rows
      - ambiguous_dates
      - dropped
      - dropped_rows
      - fields
      - list
      - people
      - resembles
      - stores_nothing
      - tables
      - unchanged
      - updated
      - updated_rows
      - warnings
    Listing:
      type: object
      properties:
        title:
          type: string
        exercise:
          type: boolean
        opened_at:
          type: string
        phase:
          enum:
          - uncertainty
          - alert
          - distress
          type: string
          nullable: true
        number:
          type: string
          nullable: true
        joined_into:
          type: string
          nullable: true
        outcome:
          enum:
          - all_accounted
          - resolved
          - no_further_hope
          - false_alarm
          type: string
          nullable: true
        consultation:
          enum:
          - open
          - over
          type: string
        joint:
          type: boolean
      required:
      - exercise
      - joined_into
      - number
      - opened_at
      - outcome
      - phase
      - title
    Located:
      type: object
      properties:
        lat:
          type: number
          format: double
        lon:
          type: number
          format: double
        text:
          type: string
      required:
      - lat
      - lon
      - text
    LogLine:
      type: object
      properties:
        type:
          type: string
        at:
          type: string
        text:
          type: string
        struck:
          type: boolean
        author:
          type: string
        by:
          type: string
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          - observer
          type: string
        struck_by:
          type: string
        struck_for:
          type: string
        permanent:
          type: boolean
      required:
      - at
      - author
      - by
      - role
      - struck
      - text
      - type
    MajorIncident:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        reason:
          type: string
        agency:
          type: string
      required:
      - agency
      - at
      - by
      - reason
    Mark:
      type: object
      properties:
        detail:
          type: string
        layer:
          type: string
        tone:
          enum:
          - neutral
          - info
          - good
          - warning
          - danger
          type: string
        dashed:
          type: boolean
        at:
          type: string
        heading:
          type: number
          format: double
        shape:
          enum:
          - point
          - circle
          - line
          - polygon
          - grid
          type: string
        label:
          type: string
        points:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
        symbol:
          enum:
          - casualty
          - installation
          - vessel
          - helicopter
          - aeroplane
          - raft
          - person
          - beacon
          - datum
          - site
          - hospital
          - dot
          type: string
        radius:
          type: number
          format: double
        weights:
          type: array
          items:
            type: array
            items:
              type: integer
      required:
      - label
      - points
      - shape
    Me:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        guest:
          type: boolean
        admin:
          type: boolean
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        organisation:
          type: object
          properties:
            id:
              type: string
            name:
              type: string
            kind:
              enum:
              - rescue_centre
              - duty_holder
              type: string
          required:
          - id
          - kind
          - name
          nullable: true
      required:
      - admin
      - guest
      - id
      - name
      - organisation
      - roles
    Medevac:
      type: object
      properties:
        code:
          type: string
        status:
          enum:
          - consulting
          - routine
          - escalated
          - requested
          - tasked
          - on_board
          - delivered
          - ended
          type: string
        opened_at:
          type: string
        emergency:
          type: boolean
        acknowledged:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        carriage:
          enum:
          - commercial
          - operator_decides
          - sar
          type: string
          nullable: true
        timescale:
          enum:
          - immediate
          - 6h
          - 12h
          - 24h
          - if_worse
          type: string
          nullable: true
        timescale_at:
          type: string
          nullable: true
        hospital_by:
          type: string
          nullable: true
        review_due:
          type: string
          nullable: true
        authorisation_due:
          type: string
          nullable: true
        tasked_at:
          type: string
          nullable: true
        craft:
          type: string
          nullable: true
        kind:
          enum:
          - aircraft
          - boat
          type: string
          nullable: true
        doctor_in:
          type: boolean
        hospital:
          type: string
          nullable: true
        boarded_at:
          type: string
          nullable: true
        delivered_at:
          type: string
          nullable: true
        refer:
          type: boolean
        clinical:
          type: object
          properties:
            details:
              type: object
              properties:
                patient:
                  type: object
                  additionalProperties:
                    type: string
                person:
                  type: string
                doctor:
                  type: string
                company:
                  type: string
                phone:
                  type: string
                installation:
                  type: string
                contact:
                  type: string
                position:
                  type: string
                weather:
                  type: string
                helideck:
                  type: string
                fuel:
                  type: string
                frequency:
                  type: string
                onset:
                  type: string
                mechanism:
                  type: string
                diagnosis:
                  type: string
                signs:
                  type: string
                history:
                  type: string
                facility:
                  type: string
                case_number:
                  type: string
                other:
                  type: string
                can_don_suit:
                  type: boolean
                obese:
                  type: boolean
                contagious:
                  type: boolean
                altered_mental_status:
                  type: boolean
                pregnant:
                  type: boolean
                in_saturation:
                  type: boolean
                may_die:
                  type: boolean
                stretcher_consent:
                  enum:
                  - 'yes'
                  - 'no'
                  - unable
                  type: string
                cannula_consent:
                  enum:
                  - 'yes'
                  - 'no'
                  - unable
                  type: string
            observations:
              type: array
              items:
                type: object
                properties:
                  event:
                    type: string
                  at:
                    type: string
                  by:
                    type: string
                  pulse:
                    type: number
                    format: double
                  systolic:
                    type: number
                    format: double
                  diastolic:
                    type: number
                    format: double
                  breaths:
                    type: number
                    format: double
                  spo2:
                    type: number
                    format: double
                  temperature:
                    type: number
                    format: double
                  gcs:
                    type: number
                    format: double
                  consciousness:
                    enum:
                    - alert
                    - confused
                    - voice
                    - pain
                    - unresponsive
                    type: string
                  on_oxygen:
                    type: boolean
                  scale_2:
                    type: boolean
                  queried:
                    type: array
                    items:
                      type: string
                  news2:
                    type: object
                    properties:
                      score:
                        type: integer
                      band:
                        enum:
                        - low
                        - low_medium
                        - medium
                        - high
                        type: string
                      change:
                        type: integer
                    required:
                    - band
                    - score
                required:
                - at
                - by
                - event
                - queried
            scored:
              type: boolean
            treatments:
              type: array
              items:
                type: object
                properties:
                  event:
                    type: string
                  at:
                    type: string
                  by:
                    type: string
                  text:
                    type: string
                required:
                - at
                - by
                - event
            reviews:
              type: array
              items:
                type: object
                properties:
                  event:
                    type: string
                  at:
                    type: string
                  by:
                    type: string
                  text:
                    type: string
                  condition:
                    enum:
                    - better
                    - same
                    - worse
                    type: string
                required:
                - at
                - by
                - condition
                - event
            calls:
              type: array
              items:
                type: object
                properties:
                  event:
                    type: string
                  at:
                    type: string
                  by:
                    type: string
                  text:
                    type: string
                  call:
                    enum:
                    - rescue_centre
                    - doctor
                    - hospital
                    - ambulance
                    - briefing
                    - conference
                    - weather
                    - police
                    type: string
                required:
                - at
                - by
                - call
                - event
            prompts:
              type: array
              items:
                enum:
                - doctor_calls_centre
                - installation_calls_centre
                - new_timescale
                - consents
                - conference
                - weather
                - tell_hospital
                - tell_ambulance
                - tell_doctor
                - brief_hospital
                - centre_tells_police
                - installation_tells_police
                - stand_down
                type: string
            answers:
              type: object
              additionalProperties:
                type: boolean
            exception:
              enum:
              - cpr
              - amputation
              - trauma
              - other
              type: string
            handover:
              type: object
              properties:
                event:
                  type: string
                at:
                  type: string
                by:
                  type: string
                text:
                  type: string
              required:
              - at
              - by
              - event
            crew:
              type: array
              items:
                type: string
            relieved:
              type: array
              items:
                type: string
            own_only:
              type: boolean
          required:
          - calls
          - crew
          - details
          - observations
          - own_only
          - prompts
          - relieved
          - reviews
          - scored
          - treatments
        death:
          type: object
          properties:
            event:
              type: string
            at:
              type: string
            by:
              type: string
            text:
              type: string
            prompts:
              type: array
              items:
                enum:
                - doctor_calls_centre
                - installation_calls_centre
                - new_timescale
                - consents
                - conference
                - weather
                - tell_hospital
                - tell_ambulance
                - tell_doctor
                - brief_hospital
                - centre_tells_police
                - installation_tells_police
                - stand_down
                type: string
            name:
              type: string
          required:
          - at
          - by
          - event
          - prompts
      required:
      - acknowledged
      - authorisation_due
      - boarded_at
      - carriage
      - code
      - craft
      - delivered_at
      - doctor_in
      - emergency
      - hospital
      - hospital_by
      - kind
      - opened_at
      - refer
      - review_due
      - status
      - tasked_at
      - timescale
      - timescale_at
    Member:
      type: object
      properties:
        name:
          type: string
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        place:
          type: string
          nullable: true
        may_invite:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        since:
          type: string
      required:
      - may_invite
      - name
      - place
      - roles
      - since
    Message:
      type: object
      properties:
        format:
          enum:
          - sitrep
          - methane
          - cap
          type: string
        number:
          type: integer
        title:
          type: string
        at:
          type: string
        by:
          type: string
        role:
          enum:
          - smc
          - watch
          - oim_liaison
          - osc
          - aco
          - mico
          - err
          - doctor
          - medic
          - unit
          - landing
          - escort
          - reception
          - accountability
          - police
          - relatives
          - dispatcher
          - observer
          type: string
        incident:
          type: string
        exercise:
          type: boolean
        joined:
          type: boolean
        struck:
          type: boolean
        reference:
          type: string
        references:
          type: array
          items:
            type: string
        fields:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: integer
            - type: boolean
        text:
          type: string
        xml:
          type: string
      required:
      - at
      - by
      - exercise
      - format
      - incident
      - joined
      - number
      - role
      - struck
      - title
    MessageDraft:
      type: object
      properties:
        fields:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: boolean
        at:
          type: string
      required:
      - at
      - fields
    Muster:
      type: object
      properties:
        mustered:
          type: integer
          nullable: true
        missing:
          type: integer
          nullable: true
        injured:
          type: integer
          nullable: true
        at:
          type: string
        missing_report:
          type: string
          nullable: true
      required:
      - at
      - injured
      - missing
      - missing_report
      - mustered
    NearShips:
      type: object
      properties:
        ships:
          type: array
          items:
            type: object
            properties:
              mmsi:
                type: string
              name:
                type: string
              call_sign:
                type: string
              position:
                type: string
              at:
                type: string
              speed_knots:
                type: number
                format: double
                nullable: true
              miles:
                type: number
                format: double
              bearing:
                type: integer
            required:
            - at
            - bearing
            - call_sign
            - miles
            - mmsi
            - name
            - position
            - speed_knots
      required:
      - ships
    News:
      type: object
      description: All that a call taker has of a person. The dead look like anyone
        else of whom there is no news.
      properties:
        name:
          type: string
        tell_apart:
          type: string
        born:
          type: string
        released:
          type: object
          properties:
            event:
              type: string
            words:
              type: string
            at:
              type: string
          required:
          - at
          - event
          - words
        waiting:
          type: array
          items:
            type: string
      required:
      - name
    Notification:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        party:
          enum:
          - police
          - air_traffic
          - vessel_traffic
          - health_services
          - investigators
          - flag_state
          - other
          type: string
        name:
          type: string
        reference:
          type: string
        passed:
          type: string
      required:
      - at
      - by
      - name
      - party
      - passed
      - reference
    Offered:
      type: object
      properties:
        tag:
          type: string
        name:
          type: string
        version:
          type: string
      required:
      - name
      - tag
      - version
    Organisations:
      type: object
      properties:
        organisations:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              kind:
                enum:
                - rescue_centre
                - duty_holder
                type: string
            required:
            - id
            - kind
            - name
      required:
      - organisations
    OtherCentres:
      type: object
      properties:
        centres:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
            required:
            - id
            - name
      required:
      - centres
    Overboard:
      type: object
      properties:
        at:
          type: string
        position:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
          nullable: true
        recovered:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        settled:
          type: boolean
        description:
          type: string
        typed_position:
          type: string
      required:
      - at
      - position
      - recovered
      - settled
    ParcelKey:
      type: object
      properties:
        key:
          type: string
      required:
      - key
    Pass:
      type: object
      properties:
        token:
          type: string
        incident:
          type: string
        member:
          type: string
      required:
      - incident
      - member
      - token
    PasswordLink:
      type: object
      properties:
        account:
          type: string
        url:
          type: string
      required:
      - account
      - url
    PeopleList:
      type: object
      description: Its latest upload, and those before it, newest first.
      properties:
        upload:
          type: string
        file:
          type: string
        people:
          type: integer
        at:
          type: string
        by:
          type: string
        author:
          type: string
        name:
          type: string
        earlier:
          type: array
          items:
            type: object
            properties:
              upload:
                type: string
              file:
                type: string
              people:
                type: integer
              at:
                type: string
              by:
                type: string
              author:
                type: string
            required:
            - at
            - author
            - by
            - file
            - people
            - upload
        dropped:
          type: array
          items:
            type: string
      required:
      - at
      - author
      - by
      - dropped
      - earlier
      - file
      - name
      - people
      - upload
    Person:
      type: object
      properties:
        name:
          type: string
        ref:
          type: string
          nullable: true
        place:
          type: string
          nullable: true
        status:
          enum:
          - outstanding
          - on_board
          - in_transit
          - on_receptor
          - ashore
          - in_hospital
          - released
          - deceased
          - referred
          - unidentified
          - struck_off
          - merged
          type: string
        listed:
          type: boolean
        born:
          type: string
        sex:
          type: string
        nationality:
          type: string
        cabin:
          type: string
        tell_apart:
          type: string
        seen:
          type: object
          properties:
            event:
              type: string
            place:
              type: string
              nullable: true
            at:
              type: string
            by:
              type: string
            trip:
              type: string
            medevac:
              type: boolean
          required:
          - at
          - by
          - event
          - place
        earlier:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              place:
                type: string
                nullable: true
              at:
                type: string
              by:
                type: string
              trip:
                type: string
              medevac:
                type: boolean
            required:
            - at
            - by
            - event
            - place
        hearsay:
          type: object
          properties:
            event:
              type: string
            place:
              type: string
              nullable: true
            at:
              type: string
            by:
              type: string
            trip:
              type: string
            medevac:
              type: boolean
          required:
          - at
          - by
          - event
          - place
        death:
          type: string
        referral:
          type: string
        merged_into:
          type: string
        merge:
          type: string
        list:
          type: string
        section:
          type: string
        employer:
          type: string
        muster_station:
          type: string
        other:
          type: object
          additionalProperties:
            type: string
        next_of_kin:
          type: string
      required:
      - listed
      - name
      - place
      - ref
      - status
    PersonMatches:
      type: object
      properties:
        matches:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              capacity:
                enum:
                - listed
                - registered
                - patient
                - asked_for
                - member
                - named
                type: string
              detail:
                type: string
              found_in:
                type: array
                items:
                  type: string
            required:
            - capacity
            - detail
            - found_in
            - id
            - name
      required:
      - matches
    PersonalData:
      type: object
      properties:
        name:
          type: string
        made:
          type: string
        accounts:
          type: array
          items:
            type: object
            additionalProperties: {}
        held:
          type: array
          items:
            type: object
            properties:
              about_them:
                type: array
                items:
                  type: object
                  properties:
                    at:
                      type: string
                    type:
                      type: string
                    role:
                      type: string
                    struck:
                      type: boolean
                    data:
                      type: object
                      additionalProperties: {}
                  required:
                  - at
                  - role
                  - struck
                  - type
              naming_them:
                type: array
                items:
                  type: object
                  properties:
                    at:
                      type: string
                    type:
                      type: string
                    role:
                      type: string
                    struck:
                      type: boolean
                    data:
                      type: object
                      additionalProperties: {}
                  required:
                  - at
                  - role
                  - struck
                  - type
              logged_by_them:
                type: array
                items:
                  type: object
                  properties:
                    at:
                      type: string
                    type:
                      type: string
                    role:
                      type: string
                    struck:
                      type: boolean
                    data:
                      type: object
                      additionalProperties: {}
                  required:
                  - at
                  - role
                  - struck
                  - type
              kind:
                type: string
              id:
                type: string
              number:
                type: string
                nullable: true
              attachments:
                type: integer
            required:
            - about_them
            - attachments
            - id
            - kind
            - logged_by_them
            - naming_them
            - number
      required:
      - accounts
      - held
      - made
      - name
    PersonsOnBoard:
      type: object
      properties:
        figures:
          type: array
          items:
            type: object
            properties:
              source:
                type: string
              count:
                type: integer
              lowered_to:
                type: integer
            required:
            - count
            - source
        reports:
          type: array
          items:
            type: string
        agreed:
          type: object
          properties:
            count:
              type: integer
            listed:
              type: integer
          required:
          - count
          - listed
          nullable: true
      required:
      - agreed
      - figures
      - reports
    PhaseChange:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        declaration:
          type: string
        author:
          type: string
        phase:
          enum:
          - uncertainty
          - alert
          - distress
          type: string
        previous:
          enum:
          - uncertainty
          - alert
          - distress
          type: string
          nullable: true
        reason:
          type: string
      required:
      - at
      - author
      - by
      - declaration
      - phase
      - previous
      - reason
    PhaseHeard:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        declaration:
          type: string
        by_voice:
          type: boolean
      required:
      - at
      - by
      - by_voice
      - declaration
    Place:
      type: object
      properties:
        name:
          type: string
        kind:
          type: string
      required:
      - kind
      - name
    PlaceDetails:
      type: object
      properties:
        capacity:
          type: integer
          nullable: true
        services:
          type: array
          items:
            type: string
        manager:
          type: string
        contact:
          type: string
        address:
          type: string
      required:
      - capacity
      - services
    PlacePosition:
      type: object
      properties:
        typed:
          type: string
        position:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
          nullable: true
      required:
      - position
      - typed
    Planned:
      type: object
      properties:
        event:
          type: string
      required:
      - event
    PoliceAdvice:
      type: object
      properties:
        advice:
          enum:
          - must
          - should
          - for_information
          - not_required
          type: string
          nullable: true
        kind:
          type: string
          nullable: true
        life_at_risk:
          type: boolean
        force:
          type: string
          nullable: true
      required:
      - advice
      - force
      - kind
      - life_at_risk
    Primacy:
      type: object
      properties:
        offer:
          type: string
        offered:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        reason:
          type: string
        accepted:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
      required:
      - accepted
      - offer
      - offered
      - reason
    PrintedList:
      type: object
      properties:
        rows:
          type: string
      required:
      - rows
    Problem:
      type: object
      properties:
        message:
          type: string
        reason:
          type: string
      required:
      - message
      - reason
    ProcedureChange:
      type: object
      properties:
        'off':
          type: boolean
        text:
          type: string
        source:
          type: string
        roles:
          type: array
          items:
            enum:
            - smc
            - watch
            - oim_liaison
            - osc
            - aco
            - mico
            - err
            - doctor
            - medic
            - unit
            - landing
            - escort
            - reception
            - accountability
            - police
            - relatives
            - dispatcher
            - observer
            type: string
        urgency:
          enum:
          - now
          - soon
          - later
          type: string
        when:
          type: array
          items:
            type: string
        outlives_closing:
          type: boolean
    Prompt:
      type: object
      properties:
        prompt:
          type: string
        occasion:
          type: string
        text:
          type: string
        source:
          type: string
        roles:
          type: array
          items:
            type: string
        screen:
          type: string
        checklist:
          type: string
        urgency:
          enum:
          - now
          - soon
          - later
          type: string
        order:
          type: integer
        state:
          enum:
          - open
          - done
          - set_aside
          type: string
        answer:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
            event:
              type: string
          required:
          - at
          - by
          - event
          nullable: true
        about:
          type: string
        reason:
          type: string
      required:
      - answer
      - checklist
      - occasion
      - order
      - prompt
      - roles
      - screen
      - source
      - state
      - text
      - urgency
    PublicFigures:
      type: object
      properties:
        on_board:
          type: integer
        evacuated:
          type: integer
        accounted:
          type: integer
    PushSetup:
      type: object
      properties:
        key:
          type: string
      required:
      - key
    Question:
      type: object
      properties:
        text:
          type: string
        to:
          enum:
          - coastguard
          - company
          type: string
        asked:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        due:
          type: string
        answers:
          type: array
          items:
            type: object
            properties:
              by:
                type: string
              at:
                type: string
              text:
                type: string
            required:
            - at
            - by
            - text
      required:
      - answers
      - asked
      - due
      - text
      - to
    RadioAnswer:
      type: object
      properties:
        ship:
          type: string
        at:
          type: string
        mmsi:
          type: string
        position:
          type: string
        speed_knots:
          type: number
          format: double
        remark:
          type: string
        eta:
          type: string
        miles:
          type: number
          format: double
      required:
      - at
      - ship
    RadioTraffic:
      type: object
      properties:
        call_sign:
          type: string
        mmsi:
          type: string
        read:
          type: object
          additionalProperties:
            type: string
      required:
      - read
    Receipt:
      type: object
      properties:
        results:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                nullable: true
              status:
                enum:
                - accepted
                - duplicate
                - rejected
                type: string
              reason:
                type: string
              message:
                type: string
            required:
            - id
            - status
        cursor:
          type: integer
      required:
      - cursor
      - results
    ReceiverState:
      type: object
      properties:
        state:
          enum:
          - none
          - listening
          - stopped
          type: string
        running_at:
          type: string
          nullable: true
        heard_at:
          type: string
          nullable: true
      required:
      - heard_at
      - running_at
      - state
    Reception:
      type: object
      properties:
        alerts:
          type: integer
        distress:
          type: integer
        ships:
          type: integer
        tests:
          type: integer
        other:
          type: integer
        bad_checksums:
          type: integer
        unreadable:
          type: integer
      required:
      - alerts
      - bad_checksums
      - distress
      - other
      - ships
      - tests
      - unreadable
    Receptor:
      type: object
      properties:
        name:
          type: string
        calling:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
            side:
              enum:
              - coastguard
              - company
              type: string
            member:
              type: string
          required:
          - at
          - by
          - member
          - side
          nullable: true
        answered:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
        available:
          type: boolean
          nullable: true
        chosen:
          type: boolean
        can_take:
          type: integer
          nullable: true
        own_people:
          type: integer
          nullable: true
        lifeboat_capacity:
          type: integer
          nullable: true
        particulars:
          type: object
          additionalProperties:
            type: string
        located:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
          nullable: true
        landed:
          type: integer
        gone:
          type: integer
        on_board:
          type: integer
        over:
          type: integer
        plan:
          type: string
      required:
      - answered
      - available
      - calling
      - can_take
      - chosen
      - gone
      - landed
      - lifeboat_capacity
      - located
      - name
      - on_board
      - over
      - own_people
      - particulars
      - plan
    RecoveryCodes:
      type: object
      properties:
        codes:
          type: array
          items:
            type: string
      required:
      - codes
    RegisterEntry:
      type: object
      properties:
        unit_kind:
          enum:
          - national_helicopter
          - national_aeroplane
          - industry_helicopter
          - commercial_helicopter
          - lifeboat
          - standby_vessel
          - other_vessel
          - remotely_operated_vehicle
          - other
          type: string
        type:
          type: string
        operator:
          type: string
        responsibility:
          type: string
        call_sign:
          type: string
        mmsi:
          type: string
        flag:
          type: string
        base:
          type: string
        position:
          type: string
        address:
          type: string
        route:
          type: string
        gross_tonnage:
          type: integer
        length_metres:
          type: number
          format: double
        draught_metres:
          type: number
          format: double
        speed_knots:
          type: number
          format: double
        endurance_hours:
          type: number
          format: double
        readiness_minutes:
          type: integer
        capacity:
          type: integer
        lifeboat_capacity:
          type: integer
        crew:
          type: integer
        helideck:
          type: string
        fuel:
          type: string
        frequencies:
          type: string
        standby_vessel:
          type: string
        hazards:
          type: string
        medical:
          type: string
        equipment:
          type: string
        manager:
          type: string
        telephone:
          type: string
        email:
          type: string
        contacts:
          type: string
        liaison:
          type: string
        media:
          type: string
        exercises:
          type: string
        notes:
          type: string
        kind:
          enum:
          - installation
          - ship
          - unit
          - hospital
          - landing_site
          - reception_centre
          - hyperbaric_facility
          - contact
          type: string
        name:
          type: string
        owner:
          type: string
          nullable: true
        located:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
          nullable: true
        checked:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        stale_at:
          type: string
        exercised_at:
          type: string
        exercise_due:
          type: string
      required:
      - checked
      - kind
      - located
      - name
      - owner
      - stale_at
    RegisterPreview:
      type: object
      properties:
        changes:
          type: array
          items:
            type: object
            properties:
              entry:
                type: string
                nullable: true
              kind:
                enum:
                - installation
                - ship
                - unit
                - hospital
                - landing_site
                - reception_centre
                - hyperbaric_facility
                - contact
                type: string
              name:
                type: string
              particulars:
                type: object
                additionalProperties:
                  oneOf:
                  - type: string
                  - type: integer
                  - type: number
                    format: double
                  nullable: true
              located:
                type: object
                properties:
                  lat:
                    type: number
                    format: double
                  lon:
                    type: number
                    format: double
                  text:
                    type: string
                required:
                - lat
                - lon
                - text
                nullable: true
            required:
            - entry
            - kind
            - located
            - name
            - particulars
        unchanged:
          type: integer
        warnings:
          type: array
          items:
            type: string
      required:
      - changes
      - unchanged
      - warnings
    Replay:
      type: object
      properties:
        at:
          type: string
        start:
          type: string
        end:
          type: string
        entries:
          type: integer
        grain:
          type: integer
        known:
          type: object
          properties:
            phase:
              enum:
              - uncertainty
              - alert
              - distress
              type: string
              nullable: true
            outcome:
              enum:
              - all_accounted
              - resolved
              - no_further_hope
              - false_alarm
              type: string
              nullable: true
            tally:
              type: object
              properties:
                expected:
                  type: integer
                  nullable: true
                accounted:
                  type: integer
                outstanding:
                  type: integer
                  nullable: true
                evacuated:
                  type: integer
                discrepancies:
                  type: integer
                all_accounted:
                  type: boolean
                dispersed:
                  type: boolean
                statuses:
                  type: object
                  additionalProperties:
                    type: integer
                places:
                  type: object
                  additionalProperties:
                    type: integer
              required:
              - accounted
              - all_accounted
              - discrepancies
              - dispersed
              - evacuated
              - expected
              - outstanding
              - places
              - statuses
              nullable: true
            mustered:
              type: integer
              nullable: true
            units:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  name:
                    type: string
                  state:
                    type: string
                required:
                - id
                - name
                - state
            deadlines:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  text:
                    type: string
                  detail:
                    type: string
                  due:
                    type: string
                  overdue:
                    type: boolean
                required:
                - detail
                - due
                - id
                - overdue
                - text
          required:
          - deadlines
          - mustered
          - outcome
          - phase
          - tally
          - units
        'true':
          type: object
          properties:
            phase:
              enum:
              - uncertainty
              - alert
              - distress
              type: string
              nullable: true
            outcome:
              enum:
              - all_accounted
              - resolved
              - no_further_hope
              - false_alarm
              type: string
              nullable: true
            tally:
              type: object
              properties:
                expected:
                  type: integer
                  nullable: true
                accounted:
                  type: integer
                outstanding:
                  type: integer
                  nullable: true
                evacuated:
                  type: integer
                discrepancies:
                  type: integer
                all_accounted:
                  type: boolean
                dispersed:
                  type: boolean
                statuses:
                  type: object
                  additionalProperties:
                    type: integer
                places:
                  type: object
                  additionalProperties:
                    type: integer
              required:
              - accounted
              - all_accounted
              - discrepancies
              - dispersed
              - evacuated
              - expected
              - outstanding
              - places
              - statuses
              nullable: true
            mustered:
              type: integer
              nullable: true
            units:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  name:
                    type: string
                  state:
                    type: string
                required:
                - id
                - name
                - state
            deadlines:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  text:
                    type: string
                  detail:
                    type: string
                  due:
                    type: string
                  overdue:
                    type: boolean
                required:
                - detail
                - due
                - id
                - overdue
                - text
          required:
          - deadlines
          - mustered
          - outcome
          - phase
          - tally
          - units
        differences:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              at:
                type: string
              text:
                type: string
              by:
                type: string
              why:
                enum:
                - late
                - struck
                type: string
              until:
                type: string
            required:
            - at
            - by
            - event
            - text
            - until
            - why
        more_differences:
          type: boolean
      required:
      - at
      - differences
      - end
      - entries
      - grain
      - known
      - more_differences
      - start
      - 'true'
    ReportSchedule:
      type: object
      properties:
        minutes:
          type: integer
          nullable: true
        due:
          type: string
          nullable: true
        sent:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              at:
                type: string
              by:
                type: string
              to:
                type: string
            required:
            - at
            - by
            - event
            - to
      required:
      - due
      - minutes
    Restored:
      type: object
      properties:
        cursor:
          type: integer
        backup_made:
          type: string
          nullable: true
      required:
      - backup_made
      - cursor
    Retention:
      type: object
      properties:
        review_years:
          type: number
          format: double
        erase_years:
          type: number
          format: double
        holdings:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              title:
                type: string
              desk:
                type: boolean
              since:
                type: string
              open:
                type: boolean
              erased:
                type: boolean
              task:
                enum:
                - review
                - erase
                type: string
                nullable: true
              due:
                type: string
                nullable: true
              overdue:
                type: boolean
              review:
                type: object
                properties:
                  event:
                    type: string
                  at:
                    type: string
                  by:
                    type: string
                  reason:
                    type: string
                required:
                - at
                - by
                - event
                - reason
                nullable: true
              holds:
                type: array
                items:
                  type: object
                  properties:
                    event:
                      type: string
                    at:
                      type: string
                    by:
                      type: string
                    reason:
                      type: string
                  required:
                  - at
                  - by
                  - event
                  - reason
            required:
            - desk
            - due
            - erased
            - holds
            - id
            - open
            - overdue
            - review
            - since
            - task
            - title
      required:
      - erase_years
      - holdings
      - review_years
    Role:
      enum:
      - smc
      - watch
      - oim_liaison
      - osc
      - aco
      - mico
      - err
      - doctor
      - medic
      - unit
      - landing
      - escort
      - reception
      - accountability
      - police
      - relatives
      - dispatcher
      - observer
      type: string
    Scenarios:
      type: object
      properties:
        scenarios:
          type: array
          items:
            type: object
            properties:
              title:
                type: string
              summary:
                type: string
              installation:
                type: string
              people:
                type: integer
              minutes:
                type: integer
              roles:
                type: array
                items:
                  enum:
                  - smc
                  - watch
                  - oim_liaison
                  - osc
                  - aco
                  - mico
                  - err
                  - doctor
                  - medic
                  - unit
                  - landing
                  - escort
                  - reception
                  - accountability
                  - police
                  - relatives
                  - dispatcher
                  - observer
                  type: string
              id:
                type: string
            required:
            - id
            - installation
            - minutes
            - people
            - roles
            - summary
            - title
      required:
      - scenarios
    SceneReport:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        number:
          type: integer
        text:
          type: string
      required:
      - at
      - by
      - number
      - text
    Search:
      type: object
      properties:
        name:
          type: string
        asked:
          type: object
          properties:
            object:
              type: string
            position:
              type: string
            start_at:
              type: string
            datum_at:
              type: string
            position_error:
              type: number
              format: double
            wind:
              type: object
              properties:
                from:
                  type: number
                  format: double
                knots:
                  type: number
                  format: double
              required:
              - from
              - knots
              nullable: true
            current:
              type: object
              properties:
                set:
                  type: number
                  format: double
                knots:
                  type: number
                  format: double
              required:
              - knots
              - set
              nullable: true
            table:
              type: string
            wind_current:
              type: boolean
            forecast:
              type: boolean
            leeway:
              type: object
              properties:
                multiplier:
                  type: number
                  format: double
                modifier:
                  type: number
                  format: double
                divergence:
                  type: number
                  format: double
              required:
              - divergence
              - modifier
              - multiplier
              nullable: true
            reckoning:
              type: object
              properties:
                miles:
                  type: number
                  format: double
                craft:
                  enum:
                  - ship
                  - aircraft
                  - small_craft
                  type: string
              required:
              - craft
              - miles
              nullable: true
            craft_error:
              type: number
              format: double
              nullable: true
            leeway_error:
              type: number
              format: double
              nullable: true
            safety_factor:
              type: number
              format: double
              nullable: true
          required:
          - datum_at
          - object
          - position
          - position_error
          - start_at
        target:
          type: string
        start:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
        left:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
        right:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
        tracks:
          type: array
          items:
            type: array
            items:
              type: array
              items:
                type: number
                format: double
        areas:
          type: array
          items:
            type: array
            items:
              type: array
              items:
                type: number
                format: double
        separation:
          type: number
          format: double
        error:
          type: number
          format: double
        safety_factor:
          type: number
          format: double
        radius:
          type: number
          format: double
        square_miles:
          type: number
          format: double
        wind:
          type: object
          properties:
            from:
              type: number
              format: double
            knots:
              type: number
              format: double
          required:
          - from
          - knots
        inputs:
          type: array
          items:
            type: object
            properties:
              label:
                type: string
              text:
                type: string
            required:
            - label
            - text
        workings:
          type: array
          items:
            type: object
            properties:
              label:
                type: string
              text:
                type: string
            required:
            - label
            - text
        assumptions:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        plan:
          type: string
        at:
          type: string
        by:
          type: string
        ended:
          type: boolean
        outlook:
          type: object
          properties:
            extent:
              enum:
              - whole
              - aim
              - best
              type: string
            aim:
              type: integer
            reached:
              type: boolean
            short:
              type: boolean
            square_miles:
              type: number
              format: double
            poc:
              type: number
              format: double
            pod:
              type: number
              format: double
            pos:
              type: number
              format: double
            inputs:
              type: array
              items:
                type: object
                properties:
                  label:
                    type: string
                  text:
                    type: string
                required:
                - label
                - text
            assumptions:
              type: array
              items:
                type: string
            warnings:
              type: array
              items:
                type: string
          required:
          - aim
          - assumptions
          - extent
          - inputs
          - poc
          - pod
          - pos
          - reached
          - short
          - square_miles
          - warnings
          nullable: true
        searched:
          type: number
          format: double
      required:
      - areas
      - asked
      - assumptions
      - at
      - by
      - ended
      - error
      - inputs
      - left
      - name
      - outlook
      - plan
      - radius
      - right
      - safety_factor
      - searched
      - separation
      - square_miles
      - start
      - target
      - tracks
      - warnings
      - wind
      - workings
    ServerStatus:
      type: object
      properties:
        at:
          type: string
        database:
          type: string
        redis:
          type: boolean
          nullable: true
        secrets_differ:
          type: boolean
        clock:
          type: object
          properties:
            running:
              type: boolean
            last_tick:
              type: string
              nullable: true
            stuck:
              type: integer
          required:
          - last_tick
          - running
          - stuck
        undelivered:
          type: array
          items:
            type: object
            properties:
              way:
                type: string
              waiting:
                type: integer
              waiting_since:
                type: string
                nullable: true
              failed:
                type: integer
            required:
            - failed
            - waiting
            - waiting_since
            - way
      required:
      - at
      - clock
      - database
      - redis
      - secrets_differ
      - undelivered
    Signal:
      type: object
      properties:
        kind:
          enum:
          - dsc
          - sart
          - man_overboard
          - epirb
          type: string
        title:
          type: string
        mmsi:
          type: string
        name:
          type: string
        call_sign:
          type: string
        nature:
          type: string
        position:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
          required:
          - lat
          - lon
          - text
          nullable: true
        position_time:
          type: string
          nullable: true
        rough:
          type: boolean
        via:
          type: array
          items:
            type: string
        first_heard:
          type: string
        last_heard:
          type: string
        cancelled_at:
          type: string
          nullable: true
        state:
          enum:
          - open
          - taken
          - dismissed
          type: string
        dealt_with_at:
          type: string
          nullable: true
        incident:
          type: string
          nullable: true
        reason:
          type: string
      required:
      - call_sign
      - cancelled_at
      - dealt_with_at
      - first_heard
      - incident
      - kind
      - last_heard
      - mmsi
      - name
      - nature
      - position
      - position_time
      - reason
      - rough
      - state
      - title
      - via
    StaffAccounts:
      type: object
      properties:
        accounts:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              organisation:
                type: string
              roles:
                type: array
                items:
                  enum:
                  - smc
                  - watch
                  - oim_liaison
                  - osc
                  - aco
                  - mico
                  - err
                  - doctor
                  - medic
                  - unit
                  - landing
                  - escort
                  - reception
                  - accountability
                  - police
                  - relatives
                  - dispatcher
                  - observer
                  type: string
              admin:
                type: boolean
              active:
                type: boolean
              has_password:
                type: boolean
              second_factor:
                type: boolean
              locked:
                type: boolean
              signed_in:
                type: string
                nullable: true
            required:
            - active
            - admin
            - has_password
            - id
            - locked
            - name
            - organisation
            - roles
            - second_factor
            - signed_in
      required:
      - accounts
    StandardProcedure:
      type: object
      properties:
        steps:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              topic:
                type: string
              text:
                type: string
              source:
                type: string
              roles:
                type: array
                items:
                  enum:
                  - smc
                  - watch
                  - oim_liaison
                  - osc
                  - aco
                  - mico
                  - err
                  - doctor
                  - medic
                  - unit
                  - landing
                  - escort
                  - reception
                  - accountability
                  - police
                  - relatives
                  - dispatcher
                  - observer
                  type: string
              urgency:
                enum:
                - now
                - soon
                - later
                type: string
            required:
            - id
            - roles
            - source
            - text
            - topic
            - urgency
        moments:
          type: object
          additionalProperties:
            type: string
      required:
      - moments
      - steps
    StartedExercise:
      type: object
      properties:
        incident:
          type: string
      required:
      - incident
    Statement:
      type: object
      properties:
        version:
          type: string
        text:
          type: string
        figures:
          type: object
          properties:
            on_board:
              type: integer
            evacuated:
              type: integer
            accounted:
              type: integer
        wording:
          type: string
        typed_count:
          type: string
        drafted:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        approvals:
          type: array
          items:
            type: object
            properties:
              party:
                enum:
                - coastguard
                - duty_holder
                - helicopter_operator
                - diving_contractor
                - shipowner
                - police
                type: string
              given:
                type: object
                properties:
                  by:
                    type: string
                  at:
                    type: string
                required:
                - at
                - by
                nullable: true
              given_by:
                type: string
            required:
            - given
            - given_by
            - party
        released:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
      required:
      - approvals
      - drafted
      - figures
      - released
      - text
      - typed_count
      - version
      - wording
    Statistics:
      type: object
      properties:
        start:
          type: string
        end:
          type: string
        incidents:
          type: integer
        exercises:
          type: integer
        joined:
          type: integer
        by_type:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              title:
                type: string
              incidents:
                type: integer
              median_to_tasking:
                type: number
                format: double
                nullable: true
            required:
            - id
            - incidents
            - median_to_tasking
            - title
        by_outcome:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              title:
                type: string
              incidents:
                type: integer
              median_to_tasking:
                type: number
                format: double
                nullable: true
            required:
            - id
            - incidents
            - median_to_tasking
            - title
        times:
          type: array
          items:
            type: object
            properties:
              timing:
                enum:
                - first_call
                - first_tasking
                - on_scene
                - closed
                type: string
              title:
                type: string
              incidents:
                type: integer
              median:
                type: number
                format: double
                nullable: true
              ninth_decile:
                type: integer
                nullable: true
              longest:
                type: integer
                nullable: true
            required:
            - incidents
            - longest
            - median
            - ninth_decile
            - timing
            - title
      required:
      - by_outcome
      - by_type
      - end
      - exercises
      - incidents
      - joined
      - start
      - times
    Stay:
      type: object
      properties:
        needs:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              at:
                type: string
              by:
                type: string
              need:
                enum:
                - medical
                - language
                - documents
                - other
                type: string
              note:
                type: string
            required:
            - at
            - by
            - event
            - need
        steps:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              at:
                type: string
              by:
                type: string
              step:
                type: string
            required:
            - at
            - by
            - event
            - step
        party:
          type: object
          properties:
            event:
              type: string
            people:
              type: array
              items:
                type: string
          required:
          - event
          - people
        release:
          type: object
          properties:
            event:
              type: string
            at:
              type: string
            by:
              type: string
            travel:
              type: string
            destination:
              type: string
            contact:
              type: string
            open_steps:
              type: array
              items:
                type: string
          required:
          - at
          - by
          - event
        match:
          type: object
          properties:
            event:
              type: string
            same_as:
              type: string
          required:
          - event
          - same_as
      required:
      - needs
      - steps
    Suspension:
      type: object
      properties:
        by:
          type: string
        at:
          type: string
        reason:
          type: string
        agreed_with:
          type: string
        review:
          type: string
      required:
      - agreed_with
      - at
      - by
      - reason
      - review
    Sweep:
      type: object
      properties:
        place:
          type: string
        craft:
          type: string
        swept_by:
          type: string
        by:
          type: string
        at:
          type: string
        events:
          type: array
          items:
            type: string
      required:
      - at
      - by
      - events
      - swept_by
    Tag:
      type: object
      properties:
        people:
          type: array
          items:
            type: string
        ties:
          type: object
          additionalProperties:
            type: string
        scans:
          type: array
          items:
            type: object
            properties:
              event:
                type: string
              place:
                type: string
                nullable: true
              at:
                type: string
              by:
                type: string
              trip:
                type: string
            required:
            - at
            - by
            - event
            - place
      required:
      - people
      - scans
      - ties
    Tally:
      type: object
      properties:
        listed:
          type: integer
        expected:
          type: integer
          nullable: true
        accounted:
          type: integer
        unlisted:
          type: integer
        outstanding:
          type: integer
          nullable: true
        evacuated:
          type: integer
        discrepancies:
          type: integer
        all_accounted:
          type: boolean
        unidentified:
          type: integer
        trips_under_way:
          type: integer
        heads_under_way:
          type: integer
        dispersed:
          type: boolean
        muster_agrees:
          type: boolean
        statuses:
          type: object
          additionalProperties:
            type: integer
        places:
          type: object
          additionalProperties:
            type: integer
      required:
      - accounted
      - all_accounted
      - discrepancies
      - dispersed
      - evacuated
      - expected
      - heads_under_way
      - listed
      - muster_agrees
      - outstanding
      - places
      - statuses
      - trips_under_way
      - unidentified
      - unlisted
    Task:
      type: object
      properties:
        text:
          type: string
        owner:
          type: string
        due:
          type: string
        set:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
        done:
          type: object
          properties:
            by:
              type: string
            at:
              type: string
          required:
          - at
          - by
          nullable: true
      required:
      - done
      - due
      - owner
      - set
      - text
    Threat:
      type: object
      properties:
        terrorist_related:
          type: boolean
        at:
          type: string
        by:
          type: string
      required:
      - at
      - by
      - terrorist_related
    Translated:
      type: object
      properties:
        tag:
          type: string
        name:
          type: string
        version:
          type: string
        texts:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              oneOf:
              - type: string
              - type: object
                additionalProperties:
                  type: string
      required:
      - name
      - tag
      - texts
      - version
    Triage:
      type: object
      properties:
        place:
          type: string
        at:
          type: string
        colour:
          enum:
          - red
          - yellow
          - green
          type: string
        decontamination:
          enum:
          - not_needed
          - needed
          - done
          type: string
      required:
      - at
      - place
    TriageCount:
      type: object
      properties:
        at:
          type: string
        red:
          type: integer
        yellow:
          type: integer
        green:
          type: integer
        contaminated:
          type: integer
        decontaminated:
          type: integer
      required:
      - at
    Trip:
      type: object
      properties:
        craft:
          type: string
        departure:
          type: object
          properties:
            place:
              type: string
              nullable: true
            count:
              type: integer
            at:
              type: string
          required:
          - at
          - count
          - place
          nullable: true
        to:
          type: string
          nullable: true
        arrival:
          type: object
          properties:
            place:
              type: string
              nullable: true
            count:
              type: integer
            at:
              type: string
          required:
          - at
          - count
          - place
          nullable: true
        count:
          type: integer
        aboard:
          type: integer
        disputed:
          type: boolean
        steps:
          type: array
          items:
            type: object
            description: Heads counted onto a craft or off it.
            properties:
              event:
                type: string
              kind:
                enum:
                - departed
                - picked_up
                - took
                - gave
                - arrived
                type: string
              count:
                type: integer
              at:
                type: string
              author:
                type: string
              place:
                type: string
                nullable: true
              craft:
                type: string
              emptied:
                type: boolean
            required:
            - at
            - author
            - count
            - event
            - kind
            - place
      required:
      - aboard
      - arrival
      - count
      - craft
      - departure
      - disputed
      - steps
      - to
    Unit:
      type: object
      properties:
        name:
          type: string
        kind:
          enum:
          - national_helicopter
          - national_aeroplane
          - industry_helicopter
          - commercial_helicopter
          - lifeboat
          - standby_vessel
          - other_vessel
          - remotely_operated_vehicle
          - other
          - divers
          type: string
        state:
          enum:
          - available
          - readied
          - alerted
          - requested
          - tasked
          - under_way
          - on_scene
          - refuelling
          - unable
          - released
          type: string
        since:
          type: string
        task:
          type: object
          properties:
            id:
              type: string
            at:
              type: string
            by:
              type: string
            acknowledged:
              type: boolean
            precautionary:
              type: boolean
            text:
              type: string
          required:
          - acknowledged
          - at
          - by
          - id
          - precautionary
          nullable: true
        position:
          type: object
          properties:
            lat:
              type: number
              format: double
            lon:
              type: number
              format: double
            text:
              type: string
            at:
              type: string
            source:
              type: string
            course:
              type: number
              format: double
            speed_knots:
              type: number
              format: double
          required:
          - at
          - lat
          - lon
          - source
          - text
          nullable: true
        speed_knots:
          type: number
          format: double
          nullable: true
        miles:
          type: number
          format: double
          nullable: true
        eta:
          type: string
          nullable: true
        eta_reported:
          type: boolean
        endurance_until:
          type: string
          nullable: true
        endurance_reported:
          type: boolean
        members:
          type: array
          items:
            type: string
        mmsi:
          type: string
        base:
          type: string
        capacity:
          type: integer
        endurance_hours:
          type: number
          format: double
        readiness_minutes:
          type: integer
        contact:
          type: string
        remark:
          type: string
        unread_position:
          type: string
      required:
      - endurance_reported
      - endurance_until
      - eta
      - eta_reported
      - kind
      - members
      - miles
      - name
      - position
      - since
      - speed_knots
      - state
      - task
    Uploaded:
      type: object
      properties:
        list:
          type: string
        added:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        dropped:
          type: integer
        warnings:
          type: array
          items:
            type: string
        upload:
          type: string
          nullable: true
      required:
      - added
      - dropped
      - list
      - unchanged
      - updated
      - upload
      - warnings
    Welcome:
      type: object
      properties:
        name:
          type: string
        second_factor:
          type: boolean
      required:
      - name
      - second_factor
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: An API token, or the app's cookie.
