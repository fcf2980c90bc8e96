openapi: 3.0.3
info:
  title: Touchline API
  version: '1'
  description: 'sEMG screenings, their drills and metrics, injury flags, and companion
    assessments. Send a token as `Authorization: Bearer TOKEN`. Lists come newest
    first, and `changes` keeps a copy of them up to date. Nothing here has been clinically
    validated.'
paths:
  /api/v1/appearances/:
    get:
      operationId: appearances_list
      description: The minutes that one athlete played in one match.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: match
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - appearances
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAppearanceList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: appearances_create
      description: The minutes that one athlete played in one match.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - appearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AppearanceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AppearanceRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appearance'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/appearances/{id}/:
    get:
      operationId: appearances_retrieve
      description: The minutes that one athlete played in one match.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - appearances
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appearance'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: appearances_update
      description: The minutes that one athlete played in one match.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - appearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AppearanceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AppearanceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appearance'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    patch:
      operationId: appearances_partial_update
      description: The minutes that one athlete played in one match.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - appearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAppearanceRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedAppearanceRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appearance'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: appearances_destroy
      description: The minutes that one athlete played in one match.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - appearances
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessment-kinds/:
    get:
      operationId: assessment_kinds_list
      description: Every kind, on or off, with the signals and the settings that it
        takes.
      tags:
      - assessment-kinds
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AssessmentKind'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/assessment-kinds/{kind}/:
    patch:
      operationId: assessment_kinds_partial_update
      description: Switch a kind on or off, or change the club's settings for it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: kind
        schema:
          type: string
        required: true
      tags:
      - assessment-kinds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedKindChoicesRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssessmentKind'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessment-kinds/{kind}/ranking/:
    get:
      operationId: assessment_kinds_ranking_retrieve
      description: Current athletes side by side, each by their latest result of the
        past year.
      parameters:
      - in: path
        name: kind
        schema:
          type: string
        required: true
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - assessment-kinds
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ranking'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/assessment-setups/:
    get:
      operationId: assessment_setups_list
      description: Answers that a `mapping` remembered. Delete one, and the next file
        like it asks again.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      tags:
      - assessment-setups
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentSetupList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/assessment-setups/{id}/:
    get:
      operationId: assessment_setups_retrieve
      description: Answers that a `mapping` remembered. Delete one, and the next file
        like it asks again.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessment-setups
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssessmentSetup'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    delete:
      operationId: assessment_setups_destroy
      description: Answers that a `mapping` remembered. Delete one, and the next file
        like it asks again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessment-setups
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessment-trainings/:
    get:
      operationId: assessment_trainings_list
      description: Attempts to train a kind's model on the club's own recordings,
        newest first.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: kind
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      tags:
      - assessment-trainings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentTrainingList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: assessment_trainings_create
      description: Start one in the background. A good enough model is used from the
        next analysis.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - assessment-trainings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssessmentTrainingRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AssessmentTrainingRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssessmentTraining'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessment-trainings/{id}/:
    get:
      operationId: assessment_trainings_retrieve
      description: Attempts to train a kind's model on the club's own recordings,
        newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessment-trainings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssessmentTraining'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/assessment-trainings/{id}/retire/:
    post:
      operationId: assessment_trainings_retire_create
      description: Stop using this model, and analyse again what was analysed with
        it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessment-trainings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssessmentTraining'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessment-uploads/{id}/:
    delete:
      operationId: assessment_uploads_destroy
      description: Remove one of an assessment's files, and analyse the rest.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessment-uploads
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessment-uploads/{id}/download/:
    get:
      operationId: assessment_uploads_download_retrieve
      description: The file as it was uploaded. Its header may hold a name.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessment-uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: The file.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: The server's copy is damaged.
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/assessments/:
    get:
      operationId: assessments_list
      description: Companion assessments. With `athlete` and `kind`, the list is that
        athlete's history.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: kind
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      - in: query
        name: status
        schema:
          type: string
          enum:
          - done
          - failed
          - needs_input
          - queued
          - running
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: assessments_create
      description: Store files and queue their analysis. A repeat gives 200 and the
        existing assessment.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - assessments
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewAssessmentRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessments/{id}/:
    get:
      operationId: assessments_retrieve
      description: One shape for every kind.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    patch:
      operationId: assessments_partial_update
      description: Change the date, the note or settings. Any but the note has it
        analysed again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAmendmentRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: assessments_destroy
      description: Delete it with its files. Later results that may rest on it are
        analysed again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessments/{id}/analyse/:
    post:
      operationId: assessments_analyse_create
      description: Analyse the raw files again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessments/{id}/files/:
    post:
      operationId: assessments_files_create
      description: Add files after those that it has, and analyse again. A repeat
        adds nothing.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FilesRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessments/{id}/mapping/:
    get:
      operationId: assessments_mapping_retrieve
      description: The signals as the files give them, and what each was taken as.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignalMapping'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: assessments_mapping_create
      description: Say what some signals are, or give the rate, and analyse again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignalMappingRequest'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessments/{id}/move/:
    post:
      operationId: assessments_move_create
      description: Give the assessment to another athlete.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/assessments/{id}/report.pdf:
    get:
      operationId: assessments_pdf
      description: The result, to print. 404 until the status is `done`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - assessments
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: The report.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/athletes/:
    get:
      operationId: athletes_list
      description: Athletes, known by a pseudonym that the server makes. Never send
        a name.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: has_left
        schema:
          type: boolean
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: pseudonym
        schema:
          type: string
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - athletes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAthleteList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: athletes_create
      description: Athletes, known by a pseudonym that the server makes. Never send
        a name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - athletes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AthleteRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AthleteRequest'
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Athlete'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/athletes/{id}/:
    get:
      operationId: athletes_retrieve
      description: Athletes, known by a pseudonym that the server makes. Never send
        a name.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - athletes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Athlete'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: athletes_update
      description: Athletes, known by a pseudonym that the server makes. Never send
        a name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - athletes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AthleteRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AthleteRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Athlete'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    patch:
      operationId: athletes_partial_update
      description: Athletes, known by a pseudonym that the server makes. Never send
        a name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - athletes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAthleteRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedAthleteRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Athlete'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/athletes/{id}/erase/:
    post:
      operationId: athletes_erase_create
      description: Erase the athlete, their records and their files. It cannot be
        undone.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - athletes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ErasureRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ErasureRequest'
        required: true
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/athletes/{id}/export/:
    get:
      operationId: athletes_export_retrieve
      description: Everything that is held about the athlete, raw files included.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - athletes
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: The record.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/athletes/{id}/return-to-play/:
    get:
      operationId: athletes_return_to_play_list
      description: For each injury, how far each rehab screening is from the baseline
        before it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - athletes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Rehab'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/availability/:
    get:
      operationId: availability_list
      description: Who can train on a day, by pseudonym. It gives no reason, and so
        is open to a coach.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: 'Default: today.'
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - availability
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Availability'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/changes/:
    get:
      operationId: changes_retrieve
      description: What was added, changed or deleted since the cursor. Apply the
        results in order.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: 'The last answer''s. Without one: everything.'
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      tags:
      - changes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Changes'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '410':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Sync again, with no cursor.
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/decisions/:
    get:
      operationId: decisions_list
      description: What staff decided about flags. Add one at its session's `decisions`.
      parameters:
      - in: query
        name: action
        schema:
          type: string
          enum:
          - modify
          - rescreen
          - rest
          - train
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - decisions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDecisionList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/decisions/{id}/:
    get:
      operationId: decisions_retrieve
      description: What staff decided about flags. Add one at its session's `decisions`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - decisions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Decision'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/drill-results/:
    get:
      operationId: drill_results_list
      description: Each drill of each session, with all its metrics. Correct them
        at the session's `review`.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: confirmed
        schema:
          type: boolean
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: drill
        schema:
          type: string
        description: A `name` from `drills`.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - drill-results
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDrillResultList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/drill-results/{id}/:
    get:
      operationId: drill_results_retrieve
      description: Each drill of each session, with all its metrics. Correct them
        at the session's `review`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - drill-results
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DrillResult'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/drills/:
    get:
      operationId: drills_list
      description: Every drill that the club can name, with what its book holds of
        each.
      tags:
      - drills
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/DrillType'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: drills_create
      description: Add a drill of the club's own to its protocol.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - drills
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DrillTypeRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DrillType'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: drills_destroy
      description: Remove a drill that the club added and no session has.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: query
        name: name
        schema:
          type: string
          minLength: 1
        required: true
      tags:
      - drills
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/fine-tunes/:
    get:
      operationId: fine_tunes_list
      description: Attempts to adapt the drill book's encoder to the club, newest
        first.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      tags:
      - fine-tunes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFineTuneList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: fine_tunes_create
      description: Start one in the background. With too few confirmed drills, 400
        gives the counts.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - fine-tunes
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FineTune'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/fine-tunes/{id}/:
    get:
      operationId: fine_tunes_retrieve
      description: Attempts to adapt the drill book's encoder to the club, newest
        first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - fine-tunes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FineTune'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/fine-tunes/{id}/roll-back/:
    post:
      operationId: fine_tunes_roll_back_create
      description: Stop using this version, and go back to the one that it replaced.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - fine-tunes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FineTune'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/flags/:
    get:
      operationId: flags_list
      description: Each session's flag in force, and those that it replaced.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: in_force
        schema:
          type: boolean
      - in: query
        name: level
        schema:
          type: string
          enum:
          - amber
          - green
          - red
          - unknown
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - flags
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedIssuedFlagList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/flags/{id}/:
    get:
      operationId: flags_retrieve
      description: Each session's flag in force, and those that it replaced.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - flags
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedFlag'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/injuries/:
    get:
      operationId: injuries_list
      description: Injuries. A change here recomputes the flags that depend on it.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: group
        schema:
          type: string
          title: Muscle group
          enum:
          - adductor
          - hamstring
          - other
          - soleus
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: open
        schema:
          type: boolean
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - injuries
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInjuryList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: injuries_create
      description: Injuries. A change here recomputes the flags that depend on it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - injuries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InjuryRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/InjuryRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Injury'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/injuries/{id}/:
    get:
      operationId: injuries_retrieve
      description: Injuries. A change here recomputes the flags that depend on it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - injuries
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Injury'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: injuries_update
      description: Injuries. A change here recomputes the flags that depend on it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - injuries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InjuryRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/InjuryRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Injury'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    patch:
      operationId: injuries_partial_update
      description: Injuries. A change here recomputes the flags that depend on it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - injuries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedInjuryRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedInjuryRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Injury'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: injuries_destroy
      description: Injuries. A change here recomputes the flags that depend on it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - injuries
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/injuries/{id}/rehab/:
    get:
      operationId: injuries_rehab_retrieve
      description: The injury's stages and criteria, its notes and its sign-off.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - injuries
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RehabProgress'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/loads/:
    get:
      operationId: loads_list
      description: What one athlete ran in one match or training session. A day's
        sessions add up.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - loads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLoadList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: loads_create
      description: What one athlete ran in one match or training session. A day's
        sessions add up.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - loads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LoadRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Load'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/loads/{id}/:
    get:
      operationId: loads_retrieve
      description: What one athlete ran in one match or training session. A day's
        sessions add up.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - loads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Load'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: loads_update
      description: What one athlete ran in one match or training session. A day's
        sessions add up.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - loads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LoadRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Load'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    patch:
      operationId: loads_partial_update
      description: What one athlete ran in one match or training session. A day's
        sessions add up.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - loads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedLoadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedLoadRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Load'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: loads_destroy
      description: What one athlete ran in one match or training session. A day's
        sessions add up.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - loads
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/matches/:
    get:
      operationId: matches_list
      description: |-
        Matches, played or to come.

        Each athlete's minutes are under `appearances`, and go when their match does. A future match
        takes none.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - matches
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMatchList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: matches_create
      description: |-
        Matches, played or to come.

        Each athlete's minutes are under `appearances`, and go when their match does. A future match
        takes none.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - matches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatchRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MatchRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Match'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/matches/{id}/:
    get:
      operationId: matches_retrieve
      description: |-
        Matches, played or to come.

        Each athlete's minutes are under `appearances`, and go when their match does. A future match
        takes none.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - matches
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Match'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: matches_update
      description: |-
        Matches, played or to come.

        Each athlete's minutes are under `appearances`, and go when their match does. A future match
        takes none.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - matches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatchRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/MatchRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Match'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    patch:
      operationId: matches_partial_update
      description: |-
        Matches, played or to come.

        Each athlete's minutes are under `appearances`, and go when their match does. A future match
        takes none.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - matches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMatchRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedMatchRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Match'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: matches_destroy
      description: |-
        Matches, played or to come.

        Each athlete's minutes are under `appearances`, and go when their match does. A future match
        takes none.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - matches
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/metrics/:
    get:
      operationId: metrics_list
      description: What each metric is called and means.
      tags:
      - metrics
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Metric'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/monitor-alarms/:
    get:
      operationId: monitor_alarms_list
      description: The alarms that live monitors have raised.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: monitor
        schema:
          type: string
          format: uuid
      - in: query
        name: unacknowledged
        schema:
          type: boolean
      tags:
      - monitor-alarms
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMonitorAlarmList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/monitor-alarms/{id}/:
    get:
      operationId: monitor_alarms_retrieve
      description: The alarms that live monitors have raised.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - monitor-alarms
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonitorAlarm'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/monitor-alarms/{id}/acknowledge/:
    post:
      operationId: monitor_alarms_acknowledge_create
      description: Records that a member of the medical staff has seen it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - monitor-alarms
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonitorAlarm'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/monitors/:
    get:
      operationId: monitors_list
      description: Live ECG feeds. They monitor training and diagnose nothing.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: running
        schema:
          type: boolean
      tags:
      - monitors
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMonitorList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: monitors_create
      description: Starts a monitor. The club must have the cardiac assessment switched
        on.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - monitors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MonitorRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Monitor'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: The athlete has one running.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/monitors/{id}/:
    get:
      operationId: monitors_retrieve
      description: Live ECG feeds. They monitor training and diagnose nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - monitors
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Monitor'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    patch:
      operationId: monitors_partial_update
      description: Changes the limits, or whether coaches see it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - monitors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMonitorChangeRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Monitor'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: The monitor has ended.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/monitors/{id}/chunks/:
    post:
      operationId: monitors_chunks_create
      description: Adds a chunk of ECG, and gives the reading and alarms. It is safe
        to send one again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - monitors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChunkRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChunkReceipt'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: 'The chunk does not fit the feed. Or: The monitor has ended.'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/monitors/{id}/end/:
    post:
      operationId: monitors_end_create
      description: Ends the feed, and files its ECG as a cardiac assessment. It is
        safe to repeat.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - monitors
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Monitor'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/protocol/:
    get:
      operationId: protocol_retrieve
      description: The drills that the models choose among.
      tags:
      - protocol
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Protocol'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: protocol_update
      description: Choose them. It applies from the next analysis.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - protocol
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProtocolRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Protocol'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/reports/squad/:
    get:
      operationId: reports_squad_retrieve
      description: Everyone's last screening up to a day.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: 'Default: today.'
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SquadReport'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/reports/squad.pdf:
    get:
      operationId: reports_squad_pdf
      description: The squad report, to print.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: 'Default: today.'
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: The report.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/sensor-setups/:
    get:
      operationId: sensor_setups_list
      description: Answers that a session's `mapping` remembered. Delete one, and
        the next file asks again.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      tags:
      - sensor-setups
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSensorSetupList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/sensor-setups/{id}/:
    get:
      operationId: sensor_setups_retrieve
      description: Answers that a session's `mapping` remembered. Delete one, and
        the next file asks again.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sensor-setups
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SensorSetup'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    delete:
      operationId: sensor_setups_destroy
      description: Answers that a session's `mapping` remembered. Delete one, and
        the next file asks again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sensor-setups
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/:
    get:
      operationId: sessions_list
      description: Screenings, with their drills and risk once the status is `done`.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      - in: query
        name: status
        schema:
          type: string
          enum:
          - done
          - failed
          - needs_input
          - queued
          - running
      tags:
      - sessions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSessionSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: sessions_create
      description: |-
        Store files and queue their analysis, or with JSON record force and pain.

        A recording and findings of one day join in one session, whichever comes first. A repeat
        gives 200 and the existing session.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - sessions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/NewFindingsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/:
    get:
      operationId: sessions_retrieve
      description: Screenings, with their drills and risk once the status is `done`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    patch:
      operationId: sessions_partial_update
      description: Change the date, kind, soreness or note, or replace the forces
        or the symptoms.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedDetailsRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: sessions_destroy
      description: Delete a session that should not have been uploaded, with its files
        and flags.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/analyse/:
    post:
      operationId: sessions_analyse_create
      description: Analyse the raw files again. Corrections are kept.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/baseline/:
    get:
      operationId: sessions_baseline_list
      description: 'The athlete''s earlier screenings: which drills count toward this
        flag, and why not.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Entry'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/sessions/{id}/decisions/:
    get:
      operationId: sessions_decisions_list
      description: What staff decided, each with the flag as it then stood.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Decision'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: sessions_decisions_create
      description: Record a decision on the flag in force.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Decision'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/files/:
    post:
      operationId: sessions_files_create
      description: Add files after those that it has, and analyse again. A repeat
        adds nothing.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FilesRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/mapping/:
    get:
      operationId: sessions_mapping_retrieve
      description: The channels with every answer so far, and what is still unknown.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Mapping'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: sessions_mapping_create
      description: Say which muscle or force each channel is, or give the rate or
        unit; analyse again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MappingRequest'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/move/:
    post:
      operationId: sessions_move_create
      description: Give the session to another athlete.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/review/:
    get:
      operationId: sessions_review_retrieve
      description: 'The drills as they can be corrected: a person''s word beside the
        models'' guess.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sheet'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: sessions_review_update
      description: Replace the drills. The metrics and the flag follow in a job.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sheet'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/review/confirm/:
    post:
      operationId: sessions_review_confirm_create
      description: Confirm every drill that has a guess.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RevisionRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sheet'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/review/undo/:
    post:
      operationId: sessions_review_undo_create
      description: Go back one saved change.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RevisionRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sheet'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/sessions/{id}/signals/:
    get:
      operationId: sessions_signals_retrieve
      description: Raw and cleaned sEMG of every channel, and any force, decimated
        for plotting.
      parameters:
      - in: query
        name: end_s
        schema:
          type: number
          format: double
        description: 'Default: its end.'
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: start_s
        schema:
          type: number
          format: double
        description: 'Default: the start of the recording.'
      tags:
      - sessions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Window'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/squads/:
    get:
      operationId: squads_list
      description: Squads. Only a token that sees all of them may change them, and
        remove an unused one.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: name
        schema:
          type: string
      tags:
      - squads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSquadList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: squads_create
      description: Squads. Only a token that sees all of them may change them, and
        remove an unused one.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - squads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SquadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SquadRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Squad'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/squads/{id}/:
    get:
      operationId: squads_retrieve
      description: Squads. Only a token that sees all of them may change them, and
        remove an unused one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - squads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Squad'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    put:
      operationId: squads_update
      description: Squads. Only a token that sees all of them may change them, and
        remove an unused one.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - squads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SquadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SquadRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Squad'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    patch:
      operationId: squads_partial_update
      description: Squads. Only a token that sees all of them may change them, and
        remove an unused one.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - squads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSquadRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PatchedSquadRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Squad'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
    delete:
      operationId: squads_destroy
      description: Squads. Only a token that sees all of them may change them, and
        remove an unused one.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - squads
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/statuses/:
    get:
      operationId: statuses_list
      description: Statuses that staff have set. To change one, add another. `availability`
        has the outcome.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      - in: query
        name: status
        schema:
          type: string
          enum:
          - available
          - modified
          - resting
      tags:
      - statuses
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStatusList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: statuses_create
      description: Statuses that staff have set. To change one, add another. `availability`
        has the outcome.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      tags:
      - statuses
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StatusRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/StatusRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Status'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          $ref: '#/components/responses/Error409'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/statuses/{id}/:
    get:
      operationId: statuses_retrieve
      description: Statuses that staff have set. To change one, add another. `availability`
        has the outcome.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - statuses
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Status'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/drills/:
    get:
      operationId: tables_drills_list
      description: One row a drill, with its metrics and its session's flag.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: confirmed
        schema:
          type: boolean
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: drill
        schema:
          type: string
        description: A `name` from `drills`.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDrillRowList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/drills.csv:
    get:
      operationId: tables_drills_csv
      description: The whole table of drills, with the columns of `tables/drills`.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: confirmed
        schema:
          type: boolean
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: drill
        schema:
          type: string
        description: A `name` from `drills`.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: Every row that the filters leave, the oldest first.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/forces/:
    get:
      operationId: tables_forces_list
      description: One row for each force or jump test in each session. `limit` counts
        sessions.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForceRowList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/forces.csv:
    get:
      operationId: tables_forces_csv
      description: The whole table of forces, with the columns of `tables/forces`.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: Every row that the filters leave, the oldest first.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/muscles/:
    get:
      operationId: tables_muscles_list
      description: One row for each sensor in each drill. `limit` counts drills.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: confirmed
        schema:
          type: boolean
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: drill
        schema:
          type: string
        description: A `name` from `drills`.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMuscleRowList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/muscles.csv:
    get:
      operationId: tables_muscles_csv
      description: The whole table of muscles, with the columns of `tables/muscles`.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: confirmed
        schema:
          type: boolean
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: drill
        schema:
          type: string
        description: A `name` from `drills`.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: Every row that the filters leave, the oldest first.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/pain/:
    get:
      operationId: tables_pain_list
      description: One row for each report of pain. `limit` counts sessions.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPainRowList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/tables/pain.csv:
    get:
      operationId: tables_pain_csv
      description: The whole table of pain, with the columns of `tables/pain`.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: date_from
        schema:
          type: string
          format: date
        description: That day or later.
      - in: query
        name: date_to
        schema:
          type: string
          format: date
        description: That day or earlier.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - baseline
          - follow_up
          - md1
          - md2
          - md3
          - pre_season
          - rehab
      - in: query
        name: squad
        schema:
          type: string
          format: uuid
      tags:
      - tables
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: Every row that the filters leave, the oldest first.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/uploads/:
    get:
      operationId: uploads_list
      description: Raw files, known by their hash. `POST sessions` adds them.
      parameters:
      - in: query
        name: athlete
        schema:
          type: string
          format: uuid
      - in: query
        name: cursor
        schema:
          type: string
          minLength: 1
        description: As it stands in the last page's `next`.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 500
          minimum: 1
          default: 50
        description: Rows to a page.
      - in: query
        name: session
        schema:
          type: string
          format: uuid
      - in: query
        name: sha256
        schema:
          type: string
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFileList'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
  /api/v1/uploads/{id}/:
    get:
      operationId: uploads_retrieve
      description: Raw files, known by their hash. `POST sessions` adds them.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/File'
          description: ''
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
    delete:
      operationId: uploads_destroy
      description: Remove one of a session's files, and analyse the rest.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 255
        description: A random text. For a day, the same request with the same key
          does nothing new, and gets the first one's answer.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: Someone else changed it first.
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
        '507':
          $ref: '#/components/responses/Error507'
  /api/v1/uploads/{id}/download/:
    get:
      operationId: uploads_download_retrieve
      description: The file as it was uploaded. Its header may hold a name.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: The file.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '403':
          $ref: '#/components/responses/Error403'
        '404':
          $ref: '#/components/responses/Error404'
        '406':
          $ref: '#/components/responses/Error406'
        '409':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: The server's copy is damaged.
        '429':
          $ref: '#/components/responses/Error429'
        '503':
          $ref: '#/components/responses/Error503'
components:
  responses:
    Error400:
      description: A parameter or field is wrong. `fields` names it.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error401:
      description: The token is missing, unknown or expired.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error403:
      description: The token's role does not allow this.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error404:
      description: There is nothing here that the token may see.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error406:
      description: The route cannot give what `Accept` asks for.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error409:
      description: The request clashes with what is stored, or its first sending is
        still under way.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error413:
      description: The body is too large.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error415:
      description: The body's type is not one listed here.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error422:
      description: The `Idempotency-Key` was sent with another request.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error429:
      description: The token is over its rate limit.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      headers:
        Retry-After:
          description: Seconds to wait.
          required: true
          schema:
            type: integer
    Error503:
      description: The database or the file store cannot be reached. Try again.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Error507:
      description: The server's disk is full.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
  schemas:
    ActionEnum:
      enum:
      - train
      - modify
      - rest
      - rescreen
      type: string
    AlarmCauseEnum:
      enum:
      - heart_rate_high
      - heart_rate_low
      - st_high
      - st_low
      - unreadable
      - feed_stopped
      - feed_behind
      type: string
    Appearance:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        match:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
          readOnly: true
        minutes:
          type: integer
          maximum: 150
          minimum: 0
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - athlete
      - created_at
      - date
      - id
      - match
      - minutes
    AppearanceChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/AppearanceChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Appearance'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    AppearanceChangeTypeEnum:
      enum:
      - appearance
      type: string
    AppearanceRequest:
      type: object
      properties:
        match:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        minutes:
          type: integer
          maximum: 150
          minimum: 0
      required:
      - athlete
      - match
      - minutes
    Assessment:
      type: object
      description: An assessment with its tables and plots, which are empty unless
        the status is `done`.
      properties:
        id:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        kind:
          type: string
          description: From `assessment-kinds`.
        date:
          type: string
          format: date
        note:
          type: string
        settings:
          type: object
          additionalProperties: {}
          description: Those that were given, with the club's as they then stood.
        created_at:
          type: string
          format: date-time
        files:
          type: array
          items:
            $ref: '#/components/schemas/AssessmentFile'
        status:
          $ref: '#/components/schemas/StatusEnum'
        message:
          type: string
          description: Why it failed or needs input, and the remedy.
        caution:
          type: string
          description: Show it with the result.
        version:
          type: string
          description: Of the Touchline that made the result.
        model_version:
          type: string
          description: Of the club's own model, if it had one.
        condition:
          type: string
          description: Such as the load. Compare only results that share it.
        metrics:
          type: object
          additionalProperties:
            nullable: true
          description: A number, a word or a truth, by key.
        units:
          type: object
          additionalProperties:
            type: string
        missing:
          type: object
          additionalProperties:
            type: string
          description: Why each null metric is null.
        warnings:
          type: array
          items:
            type: string
        words:
          type: object
          additionalProperties:
            type: string
          description: What each metric is called.
        meanings:
          type: object
          additionalProperties:
            type: string
        tables:
          type: array
          items:
            $ref: '#/components/schemas/OutcomeTable'
        plots:
          type: array
          items:
            $ref: '#/components/schemas/Plot'
      required:
      - athlete
      - caution
      - condition
      - created_at
      - date
      - files
      - id
      - kind
      - meanings
      - message
      - metrics
      - missing
      - model_version
      - note
      - plots
      - settings
      - status
      - tables
      - units
      - version
      - warnings
      - words
    AssessmentChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/AssessmentChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/AssessmentSummary'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    AssessmentChangeTypeEnum:
      enum:
      - assessment
      type: string
    AssessmentFile:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        position:
          type: integer
          readOnly: true
        sha256:
          type: string
          readOnly: true
        size_bytes:
          type: integer
          readOnly: true
        is_stray:
          type: boolean
          readOnly: true
      required:
      - id
      - is_stray
      - position
      - sha256
      - size_bytes
    AssessmentKind:
      type: object
      properties:
        is_on:
          type: boolean
          description: Off stops uploads, and leaves the results.
        club_settings:
          type: object
          additionalProperties: {}
          description: Copied to each new assessment. A PATCH changes those that it
            names, and null removes one.
        key:
          type: string
        title:
          type: string
        summary:
          type: string
        files:
          type: string
          description: What to upload.
        caution:
          type: string
        has_ranking:
          type: boolean
        training:
          type: string
          nullable: true
          description: What model a club can train, if any.
        roles:
          type: array
          items:
            $ref: '#/components/schemas/SignalRole'
        settings:
          type: array
          items:
            $ref: '#/components/schemas/DeclaredSetting'
      required:
      - caution
      - club_settings
      - files
      - has_ranking
      - is_on
      - key
      - roles
      - settings
      - summary
      - title
      - training
    AssessmentSetup:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        kind:
          type: string
          maxLength: 32
        format:
          type: string
        rate_hz:
          type: number
          format: double
          nullable: true
        signals:
          type: array
          items:
            $ref: '#/components/schemas/Use'
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - format
      - id
      - kind
      - rate_hz
      - signals
    AssessmentSummary:
      type: object
      description: An assessment as lists give it. Its figures are empty unless the
        status is `done`.
      properties:
        id:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        kind:
          type: string
          description: From `assessment-kinds`.
        date:
          type: string
          format: date
        note:
          type: string
        settings:
          type: object
          additionalProperties: {}
          description: Those that were given, with the club's as they then stood.
        created_at:
          type: string
          format: date-time
        files:
          type: array
          items:
            $ref: '#/components/schemas/AssessmentFile'
        status:
          $ref: '#/components/schemas/StatusEnum'
        message:
          type: string
          description: Why it failed or needs input, and the remedy.
        caution:
          type: string
          description: Show it with the result.
        version:
          type: string
          description: Of the Touchline that made the result.
        model_version:
          type: string
          description: Of the club's own model, if it had one.
        condition:
          type: string
          description: Such as the load. Compare only results that share it.
        metrics:
          type: object
          additionalProperties:
            nullable: true
          description: A number, a word or a truth, by key.
        units:
          type: object
          additionalProperties:
            type: string
        missing:
          type: object
          additionalProperties:
            type: string
          description: Why each null metric is null.
        warnings:
          type: array
          items:
            type: string
      required:
      - athlete
      - caution
      - condition
      - created_at
      - date
      - files
      - id
      - kind
      - message
      - metrics
      - missing
      - model_version
      - note
      - settings
      - status
      - units
      - version
      - warnings
    AssessmentTraining:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        kind:
          type: string
          description: From `assessment-kinds`.
        created_at:
          type: string
          format: date-time
          readOnly: true
        status:
          type: string
          readOnly: true
          description: One of pending, failed, too_poor, in_use, retired.
        message:
          type: string
          readOnly: true
        version:
          type: string
          readOnly: true
        report:
          allOf:
          - $ref: '#/components/schemas/Outcome'
          nullable: true
          readOnly: true
          description: How it did on athletes whom it had not met.
      required:
      - created_at
      - id
      - kind
      - message
      - report
      - status
      - version
    AssessmentTrainingRequest:
      type: object
      properties:
        kind:
          type: string
          minLength: 1
          description: From `assessment-kinds`.
      required:
      - kind
    Athlete:
      type: object
      description: A coach's token is not given the dates of consent.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        pseudonym:
          type: string
          readOnly: true
        external_id:
          type: string
          title: Club's own id
          description: The athlete's id in your other systems. Never a name.
          maxLength: 64
        squad:
          type: string
          format: uuid
          nullable: true
        position:
          oneOf:
          - $ref: '#/components/schemas/PositionEnum'
          - $ref: '#/components/schemas/BlankEnum'
        left_on:
          type: string
          format: date
          nullable: true
          title: Left the club on
          description: Takes the athlete off the daily lists, and starts the retention
            period.
        consented_on:
          type: string
          format: date
          nullable: true
        guardian_consented_on:
          type: string
          format: date
          nullable: true
          description: For an athlete in a youth squad. Keep the signed form with
            the club's records.
        consent_withdrawn_on:
          type: string
          format: date
          nullable: true
          description: While this is set, nothing new can be uploaded for the athlete.
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - pseudonym
    AthleteChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/AthleteChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Athlete'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    AthleteChangeTypeEnum:
      enum:
      - athlete
      type: string
    AthleteRequest:
      type: object
      description: A coach's token is not given the dates of consent.
      properties:
        external_id:
          type: string
          title: Club's own id
          description: The athlete's id in your other systems. Never a name.
          maxLength: 64
        squad:
          type: string
          format: uuid
          nullable: true
        position:
          oneOf:
          - $ref: '#/components/schemas/PositionEnum'
          - $ref: '#/components/schemas/BlankEnum'
        left_on:
          type: string
          format: date
          nullable: true
          title: Left the club on
          description: Takes the athlete off the daily lists, and starts the retention
            period.
        consented_on:
          type: string
          format: date
          nullable: true
        guardian_consented_on:
          type: string
          format: date
          nullable: true
          description: For an athlete in a youth squad. Keep the signed form with
            the club's records.
        consent_withdrawn_on:
          type: string
          format: date
          nullable: true
          description: While this is set, nothing new can be uploaded for the athlete.
    Availability:
      type: object
      properties:
        for_coach:
          type: string
          description: Empty if there is no line.
        minutes_cap:
          type: integer
          nullable: true
        review_on:
          type: string
          format: date
          nullable: true
          description: Nothing is lifted when it passes.
        expected_return:
          type: string
          format: date
          nullable: true
        athlete:
          type: string
          format: uuid
        pseudonym:
          type: string
        external_id:
          type: string
        squad:
          type: string
          format: uuid
          nullable: true
        date:
          type: string
          format: date
          description: As asked for, or today at the club.
        availability:
          allOf:
          - $ref: '#/components/schemas/AvailabilityEnum'
          description: What the medical staff have decided. `available` means no restriction.
      required:
      - athlete
      - availability
      - date
      - expected_return
      - external_id
      - for_coach
      - minutes_cap
      - pseudonym
      - review_on
      - squad
    AvailabilityEnum:
      enum:
      - available
      - modified
      - resting
      type: string
    BamicGradeEnum:
      enum:
      - 0a
      - 0b
      - 1a
      - 1b
      - 2a
      - 2b
      - 2c
      - 3a
      - 3b
      - 3c
      - '4'
      - 4c
      type: string
    BlankEnum:
      enum:
      - ''
    Candidate:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        name:
          type: string
        probability:
          type: number
          format: double
      required:
      - name
      - probability
    Change:
      oneOf:
      - $ref: '#/components/schemas/SquadChange'
      - $ref: '#/components/schemas/AthleteChange'
      - $ref: '#/components/schemas/MatchChange'
      - $ref: '#/components/schemas/AppearanceChange'
      - $ref: '#/components/schemas/LoadChange'
      - $ref: '#/components/schemas/InjuryChange'
      - $ref: '#/components/schemas/SessionChange'
      - $ref: '#/components/schemas/DrillResultChange'
      - $ref: '#/components/schemas/FlagChange'
      - $ref: '#/components/schemas/DecisionChange'
      - $ref: '#/components/schemas/StatusChange'
      - $ref: '#/components/schemas/SensorSetupChange'
      - $ref: '#/components/schemas/AssessmentChange'
      discriminator:
        propertyName: type
        mapping:
          squad: '#/components/schemas/SquadChange'
          athlete: '#/components/schemas/AthleteChange'
          match: '#/components/schemas/MatchChange'
          appearance: '#/components/schemas/AppearanceChange'
          load: '#/components/schemas/LoadChange'
          injury: '#/components/schemas/InjuryChange'
          session: '#/components/schemas/SessionChange'
          drill_result: '#/components/schemas/DrillResultChange'
          flag: '#/components/schemas/FlagChange'
          decision: '#/components/schemas/DecisionChange'
          status: '#/components/schemas/StatusChange'
          sensor_setup: '#/components/schemas/SensorSetupChange'
          assessment: '#/components/schemas/AssessmentChange'
    Changes:
      type: object
      properties:
        cursor:
          type: string
          description: Keep it once the results are saved, and send it next time.
        has_more:
          type: boolean
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
      required:
      - cursor
      - has_more
      - results
    Channel:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          type: string
          nullable: true
          description: mV, or null if the file's unit is unknown.
        quality:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - label
      - quality
      - unit
    ChannelMetrics:
      type: object
      description: Has a field for each metric of a dictionary.
      properties:
        recruitment:
          type: number
          format: double
          nullable: true
          description: The muscle's share of the work of all the muscles measured.
        leg_recruitment:
          type: number
          format: double
          nullable: true
          description: The muscle's share of the work of its own leg.
        rms:
          type: number
          format: double
          nullable: true
          description: 'The signal''s root mean square during the repetitions: how
            strongly the muscle is activated.'
        mav:
          type: number
          format: double
          nullable: true
          description: The mean size of the signal during the repetitions. Spikes
            sway it less than RMS.
        peak:
          type: number
          format: double
          nullable: true
          description: The highest activation of a typical repetition. A target muscle
            that spares itself falls, and its helpers rise.
        waveform_length_per_s:
          type: number
          format: double
          nullable: true
          description: How far the signal travels in a second. It grows with both
            amplitude and frequency.
        zero_crossings_per_s:
          type: number
          format: double
          nullable: true
          description: 'How often the signal changes sign: a rough measure of frequency.'
        mean_frequency_hz:
          type: number
          format: double
          nullable: true
          description: The centre of the signal's power spectrum. It falls in a tired
            muscle.
        median_frequency_hz:
          type: number
          format: double
          nullable: true
          description: The frequency that halves the signal's power. It falls in a
            tired muscle.
        fatigue_hz_per_s:
          type: number
          format: double
          nullable: true
          description: How fast the median frequency changes through a set. The more
            negative, the faster the muscle tires.
        resting_noise:
          type: number
          format: double
          nullable: true
          description: The signal's RMS while the muscle is relaxed. If it falls or
            rises along with the signal, suspect the sensor and not the muscle.
        label:
          type: string
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          type: string
          nullable: true
          description: mV, or null if the file's unit is unknown.
        missing:
          type: object
          additionalProperties:
            type: string
          description: Why each null metric is null.
        peak_times_s:
          type: array
          items:
            type: number
            format: double
      required:
      - fatigue_hz_per_s
      - label
      - leg_recruitment
      - mav
      - mean_frequency_hz
      - median_frequency_hz
      - missing
      - peak
      - peak_times_s
      - recruitment
      - resting_noise
      - rms
      - unit
      - waveform_length_per_s
      - zero_crossings_per_s
    ChunkReceipt:
      type: object
      properties:
        placing:
          $ref: '#/components/schemas/PlacingEnum'
        monitor:
          $ref: '#/components/schemas/Monitor'
      required:
      - monitor
      - placing
    ChunkRequest:
      type: object
      properties:
        start:
          type: integer
          minimum: 0
          description: The number of its first sample, from 0. Count on through a
            pause or a loss.
        rate_hz:
          type: number
          format: double
          maximum: 1000
          minimum: 100
        leads:
          type: object
          additionalProperties:
            type: array
            items:
              type: number
              nullable: true
          description: 'Up to 2 s of each lead in mV, with null for a missing sample.
            The names: I, II, III, aVR, aVL, aVF, V1, V2, V3, V4, V5, V6, ES, AS,
            AI, MLII, CM5, ECG, ECG1, ECG2, ECG3, ECG4, ECG5, ECG6, ECG7, ECG8, ECG9,
            ECG10, ECG11, ECG12.'
      required:
      - leads
      - rate_hz
      - start
    Column:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        key:
          type: string
        words:
          type: string
        unit:
          type: string
        decimals:
          type: integer
          description: To show.
      required:
      - decimals
      - key
      - unit
      - words
    CorrectionRequest:
      type: object
      properties:
        revision:
          type: integer
          minimum: 0
          description: The revision last seen. If there is a newer one the answer
            is 409.
        drills:
          type: array
          items:
            $ref: '#/components/schemas/MarkRequest'
          nullable: true
          description: All of them. Null has the models find them again.
      required:
      - drills
      - revision
    Decision:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        athlete:
          type: string
          format: uuid
          readOnly: true
        session:
          type: string
          format: uuid
          readOnly: true
        flag:
          type: string
          format: uuid
          readOnly: true
        action:
          $ref: '#/components/schemas/ActionEnum'
        note:
          type: string
          description: Leave names out.
          maxLength: 2000
        for_coach:
          type: string
          title: Line for the coach
          description: What the athlete may do. Coaches read it, so give no diagnosis
            and no name.
          maxLength: 200
        minutes_cap:
          type: integer
          maximum: 150
          minimum: 1
          nullable: true
        review_on:
          type: string
          format: date
          nullable: true
        date:
          type: string
          format: date
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        risk:
          allOf:
          - $ref: '#/components/schemas/Risk'
          readOnly: true
          description: As it then stood.
      required:
      - action
      - athlete
      - created_at
      - date
      - flag
      - id
      - risk
      - session
    DecisionChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/DecisionChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Decision'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    DecisionChangeTypeEnum:
      enum:
      - decision
      type: string
    DecisionRequest:
      type: object
      properties:
        action:
          $ref: '#/components/schemas/ActionEnum'
        note:
          type: string
          description: Leave names out.
          maxLength: 2000
        for_coach:
          type: string
          title: Line for the coach
          description: What the athlete may do. Coaches read it, so give no diagnosis
            and no name.
          maxLength: 200
        minutes_cap:
          type: integer
          maximum: 150
          minimum: 1
          nullable: true
        review_on:
          type: string
          format: date
          nullable: true
      required:
      - action
    DeclaredSetting:
      type: object
      properties:
        key:
          type: string
        words:
          type: string
        meaning:
          type: string
        type:
          type: string
          description: 'Of one value: number, integer, boolean or string.'
        depth:
          type: integer
          description: 0 for one value, 1 for a list, 2 for a list of rows.
        choices:
          type: array
          items:
            type: string
        unit:
          type: string
        minimum:
          type: number
          format: double
          nullable: true
        maximum:
          type: number
          format: double
          nullable: true
        default:
          nullable: true
        per_part:
          type: boolean
          description: It takes a value for each recording, or one for all.
        club:
          type: boolean
          description: It can be among the `club_settings`.
      required:
      - choices
      - club
      - default
      - depth
      - key
      - maximum
      - meaning
      - minimum
      - per_part
      - type
      - unit
      - words
    Deficit:
      type: object
      properties:
        source:
          $ref: '#/components/schemas/EvidenceEnum'
        group:
          $ref: '#/components/schemas/GroupFlagGroupEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        tests:
          type: array
          items:
            type: string
          description: The drills, or the force test.
        days:
          type: integer
          description: The rehab days that were pooled.
        change_percent:
          type: number
          format: double
          description: From the usual; negative for a loss.
        low_percent:
          type: number
          format: double
          description: The low end of its 90% interval.
        high_percent:
          type: number
          format: double
          description: The high end.
      required:
      - change_percent
      - days
      - group
      - high_percent
      - low_percent
      - side
      - source
      - tests
    Drill:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        start_s:
          type: number
          format: double
        end_s:
          type: number
          format: double
        candidates:
          type: array
          items:
            $ref: '#/components/schemas/Candidate'
          readOnly: true
        name:
          type: string
          nullable: true
          description: Null when unsure; see the candidates.
        confidence:
          type: number
          format: double
        targets:
          type: array
          items:
            $ref: '#/components/schemas/MuscleEnum'
        repetitions:
          type: integer
          description: For each leg.
        sets:
          type: array
          items:
            $ref: '#/components/schemas/Set'
        metrics:
          $ref: '#/components/schemas/Metrics'
        forces:
          type: array
          items:
            $ref: '#/components/schemas/ForcePeak'
          readOnly: true
          description: Each leg's peak on the force channels.
      required:
      - candidates
      - confidence
      - end_s
      - forces
      - metrics
      - name
      - repetitions
      - sets
      - start_s
      - targets
    DrillResult:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: A new analysis replaces a session's drills, ids and all.
        session:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        position:
          type: integer
          description: In the session's `drills` and its risk's, from 0.
        confirmed:
          type: boolean
          description: Whether a person gave the name.
        drill:
          $ref: '#/components/schemas/Drill'
        created_at:
          type: string
          format: date-time
      required:
      - athlete
      - confirmed
      - created_at
      - date
      - drill
      - id
      - position
      - session
    DrillResultChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/DrillResultChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/DrillResult'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    DrillResultChangeTypeEnum:
      enum:
      - drill_result
      type: string
    DrillRow:
      type: object
      properties:
        drill_id:
          type: string
          format: uuid
        session_id:
          type: string
          format: uuid
        athlete_id:
          type: string
          format: uuid
        pseudonym:
          type: string
        external_id:
          type: string
          nullable: true
        squad:
          type: string
          nullable: true
          description: The athlete's squad today.
        date:
          type: string
          format: date
        kind:
          $ref: '#/components/schemas/SessionKindEnum'
        position:
          type: integer
          description: In the session, from 0.
        drill:
          type: string
          nullable: true
          description: Null when unsure.
        signal_unit:
          type: string
          nullable: true
          description: Unless mV, the mV columns are null.
        confirmed:
          type: boolean
          description: Whether a person gave the name.
        confidence:
          type: number
          format: double
        start_s:
          type: number
          format: double
        end_s:
          type: number
          format: double
        repetitions:
          type: integer
          description: For each leg.
        soreness:
          type: integer
          nullable: true
        drill_level:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/LevelEnum'
          - $ref: '#/components/schemas/NullEnum'
        drill_score:
          type: number
          format: double
          nullable: true
        session_level:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/LevelEnum'
          - $ref: '#/components/schemas/NullEnum'
        session_score:
          type: number
          format: double
          nullable: true
        session_provisional:
          type: boolean
          nullable: true
        hamstring_level:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/LevelEnum'
          - $ref: '#/components/schemas/NullEnum'
        adductor_level:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/LevelEnum'
          - $ref: '#/components/schemas/NullEnum'
        soleus_level:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/LevelEnum'
          - $ref: '#/components/schemas/NullEnum'
        compensation_percent:
          type: number
          format: double
          nullable: true
          description: 'How unevenly the left-right difference is spread over the
            muscles: high when one muscle does less and another takes over. About
            10 is healthy.'
        bilateral_similarity_percent:
          type: number
          format: double
          nullable: true
          description: How alike the two legs share the work among their muscles,
            whatever their strength. 100 is the same pattern.
        recruitment_anomaly_percent:
          type: number
          format: double
          nullable: true
          description: How far compensation and similarity together lie from a healthy
            10 and 100. Over 1 is of concern; a low value clears nobody.
        target_imbalance_percent:
          type: number
          format: double
          nullable: true
          description: Left against right recruitment of the drill's target muscles.
            Negative when the left does less.
        amplitude_imbalance_percent:
          type: number
          format: double
          nullable: true
          description: Left against right RMS of the drill's target muscles. Negative
            when the left is weaker; 33 means that one side is half the other.
        explosiveness_left_mv_per_s:
          type: number
          format: double
          nullable: true
          description: How fast the left target muscles go from onset to peak in a
            typical repetition.
        explosiveness_right_mv_per_s:
          type: number
          format: double
          nullable: true
          description: How fast the right target muscles go from onset to peak in
            a typical repetition.
        coherence_left:
          type: number
          format: double
          nullable: true
          description: How closely the two left hamstring heads fire together, from
            0 to 1. Sensors placed close together also raise it.
        coherence_right:
          type: number
          format: double
          nullable: true
          description: How closely the two right hamstring heads fire together, from
            0 to 1. Sensors placed close together also raise it.
      required:
      - adductor_level
      - amplitude_imbalance_percent
      - athlete_id
      - bilateral_similarity_percent
      - coherence_left
      - coherence_right
      - compensation_percent
      - confidence
      - confirmed
      - date
      - drill
      - drill_id
      - drill_level
      - drill_score
      - end_s
      - explosiveness_left_mv_per_s
      - explosiveness_right_mv_per_s
      - external_id
      - hamstring_level
      - kind
      - position
      - pseudonym
      - recruitment_anomaly_percent
      - repetitions
      - session_id
      - session_level
      - session_provisional
      - session_score
      - signal_unit
      - soleus_level
      - soreness
      - squad
      - start_s
      - target_imbalance_percent
    DrillType:
      type: object
      properties:
        name:
          type: string
          readOnly: true
        title:
          type: string
          maxLength: 40
        targets:
          type: array
          items:
            $ref: '#/components/schemas/MuscleEnum'
        legs:
          allOf:
          - $ref: '#/components/schemas/LegsEnum'
          default: either
        own:
          type: boolean
          readOnly: true
          description: Whether the club added it.
        in_protocol:
          type: boolean
          readOnly: true
        examples:
          type: integer
          readOnly: true
          description: In the book.
        athletes:
          type: integer
          readOnly: true
      required:
      - athletes
      - examples
      - in_protocol
      - name
      - own
      - targets
      - title
    DrillTypeRequest:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 40
        targets:
          type: array
          items:
            $ref: '#/components/schemas/MuscleEnum'
        legs:
          allOf:
          - $ref: '#/components/schemas/LegsEnum'
          default: either
      required:
      - targets
      - title
    EndingEnum:
      enum:
      - ended
      - abandoned
      - full
      - no_consent
      type: string
    Entry:
      type: object
      properties:
        session:
          type: string
          format: uuid
        date:
          type: string
          format: date
        drills:
          type: array
          items:
            type: string
          description: Those that count.
        tests:
          type: array
          items:
            type: string
          description: The force tests that count.
        omissions:
          type: array
          items:
            type: string
          description: Why the others do not.
      required:
      - date
      - drills
      - omissions
      - session
      - tests
    ErasureRequest:
      type: object
      properties:
        pseudonym:
          type: string
          minLength: 1
          description: The athlete's, to confirm whom you mean.
        discard_models:
          type: boolean
          default: false
          description: Also delete the club's own models, which cannot unlearn.
      required:
      - pseudonym
    Error:
      type: object
      properties:
        error:
          $ref: '#/components/schemas/Fault'
      required:
      - error
    EvidenceEnum:
      enum:
      - semg
      - force
      - pain
      type: string
    Fault:
      type: object
      properties:
        code:
          type: string
          description: Stable, for a program to act on.
        message:
          type: string
          description: The cause and the remedy, for a person.
        fields:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: Faults by field.
      required:
      - code
      - fields
      - message
    FaultEnum:
      enum:
      - flat
      - clipped
      - mains_hum
      - low_snr
      - gaps
      - duplicate
      - processed
      - low_rate
      type: string
    File:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        session:
          type: string
          format: uuid
          readOnly: true
        position:
          type: integer
          readOnly: true
        sha256:
          type: string
          readOnly: true
        size_bytes:
          type: integer
          readOnly: true
        is_stray:
          type: boolean
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - is_stray
      - position
      - session
      - sha256
      - size_bytes
    FilesRequest:
      type: object
      properties:
        file:
          type: array
          items:
            type: string
            format: binary
      required:
      - file
    Finding:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        fault:
          $ref: '#/components/schemas/FaultEnum'
        message:
          type: string
        spoils:
          type: array
          items:
            type: string
          description: What the channel is left out of.
      required:
      - fault
      - message
      - spoils
    FineTune:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        status:
          type: string
          description: One of pending, failed, no_better, in_use, replaced, rolled_back.
        message:
          type: string
          readOnly: true
        version:
          type: string
          readOnly: true
        compared_with:
          type: string
          readOnly: true
        athletes:
          type: integer
          readOnly: true
          nullable: true
        drills:
          type: integer
          readOnly: true
          nullable: true
        right_before:
          type: integer
          readOnly: true
          nullable: true
        right_after:
          type: integer
          readOnly: true
          nullable: true
      required:
      - athletes
      - compared_with
      - created_at
      - drills
      - id
      - message
      - right_after
      - right_before
      - status
      - version
    Flag:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
          nullable: true
          description: From 0 to 1. Not a probability.
        provisional:
          type: boolean
        baseline_size:
          type: integer
        reasons:
          type: array
          items:
            type: string
        reason_codes:
          type: array
          items:
            $ref: '#/components/schemas/Reason'
          description: One for each reason. Empty in a flag that release 0.1.0 issued.
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What there was to judge. Empty in a flag that release 0.1.0
            issued.
        raised_by:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What made it amber or red. Empty in a flag that release 0.1.0
            issued.
      required:
      - baseline_size
      - evidence
      - level
      - provisional
      - raised_by
      - reason_codes
      - reasons
      - score
    FlagChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/FlagChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/IssuedFlag'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    FlagChangeTypeEnum:
      enum:
      - flag
      type: string
    FlagRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
          nullable: true
          description: From 0 to 1. Not a probability.
        provisional:
          type: boolean
        baseline_size:
          type: integer
        reasons:
          type: array
          items:
            type: string
            minLength: 1
        reason_codes:
          type: array
          items:
            $ref: '#/components/schemas/ReasonRequest'
          description: One for each reason. Empty in a flag that release 0.1.0 issued.
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What there was to judge. Empty in a flag that release 0.1.0
            issued.
        raised_by:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What made it amber or red. Empty in a flag that release 0.1.0
            issued.
      required:
      - baseline_size
      - evidence
      - level
      - provisional
      - raised_by
      - reason_codes
      - reasons
      - score
    Force:
      type: object
      properties:
        test:
          type: string
          description: Case and underscores make no difference.
          maxLength: 100
        group:
          nullable: true
          description: The muscles that it loads, which a test needs the first time.
            Null for one that is only shown.
          oneOf:
          - $ref: '#/components/schemas/GroupFlagGroupEnum'
          - $ref: '#/components/schemas/NullEnum'
        left_n:
          type: number
          format: double
          nullable: true
          description: In newtons. Null for a leg that was not tested, or for a torque.
        right_n:
          type: number
          format: double
          nullable: true
          description: The same.
        unit:
          allOf:
          - $ref: '#/components/schemas/ForceUnitEnum'
          description: Of `left`, `right` and `both`.
        left:
          type: number
          format: double
          nullable: true
          description: In `unit`, as it was given. Send this or `left_n`.
        right:
          type: number
          format: double
          nullable: true
          description: The same.
        both:
          type: number
          format: double
          nullable: true
          description: Of two legs together, such as a jump's height. It is only shown.
      required:
      - test
    ForceChannel:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          type: string
          nullable: true
          description: N or Nm, or null if it is not known.
      required:
      - label
      - side
      - unit
    ForceChannelUnitEnum:
      enum:
      - N
      - kg
      - lb
      - Nm
      type: string
    ForcePeak:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          type: string
          nullable: true
          description: N or Nm, or null if it is not known.
        peak:
          type: number
          format: double
          nullable: true
          description: From `zero`, whichever way the effort went.
        at_s:
          type: number
          format: double
          nullable: true
        zero:
          type: number
          format: double
          nullable: true
          description: The reading at rest; null for the file's 0.
        not_judged:
          type: string
          description: Why it has no part in the flag. Empty if it has.
      required:
      - at_s
      - label
      - not_judged
      - peak
      - side
      - unit
      - zero
    ForceRequest:
      type: object
      properties:
        test:
          type: string
          minLength: 1
          description: Case and underscores make no difference.
          maxLength: 100
        group:
          nullable: true
          description: The muscles that it loads, which a test needs the first time.
            Null for one that is only shown.
          oneOf:
          - $ref: '#/components/schemas/GroupFlagGroupEnum'
          - $ref: '#/components/schemas/NullEnum'
        left_n:
          type: number
          format: double
          nullable: true
          description: In newtons. Null for a leg that was not tested, or for a torque.
        right_n:
          type: number
          format: double
          nullable: true
          description: The same.
        unit:
          allOf:
          - $ref: '#/components/schemas/ForceUnitEnum'
          description: Of `left`, `right` and `both`.
        left:
          type: number
          format: double
          nullable: true
          description: In `unit`, as it was given. Send this or `left_n`.
        right:
          type: number
          format: double
          nullable: true
          description: The same.
        both:
          type: number
          format: double
          nullable: true
          description: Of two legs together, such as a jump's height. It is only shown.
      required:
      - test
    ForceRow:
      type: object
      properties:
        session_id:
          type: string
          format: uuid
        athlete_id:
          type: string
          format: uuid
        pseudonym:
          type: string
        external_id:
          type: string
          nullable: true
        squad:
          type: string
          nullable: true
          description: The athlete's squad today.
        date:
          type: string
          format: date
        kind:
          $ref: '#/components/schemas/SessionKindEnum'
        test:
          type: string
        group:
          nullable: true
          description: Null if it raises no flag.
          oneOf:
          - $ref: '#/components/schemas/GroupFlagGroupEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          allOf:
          - $ref: '#/components/schemas/ForceUnitEnum'
          description: N, Nm or cm. Values in kg or lb are given in N.
        left:
          type: number
          format: double
          nullable: true
        right:
          type: number
          format: double
          nullable: true
        both:
          type: number
          format: double
          nullable: true
          description: Of two legs together, as in a jump.
        imbalance_percent:
          type: number
          format: double
          nullable: true
          description: How far the weaker leg is under the stronger. Negative when
            that is the left.
        recorded:
          type: boolean
          description: Whether it comes from a recording's own channels.
        ignored:
          type: boolean
          description: Whether the club has chosen to ignore the test.
        excluded:
          type: boolean
          description: Whether a medical lead has excluded the session.
      required:
      - athlete_id
      - both
      - date
      - excluded
      - external_id
      - group
      - ignored
      - imbalance_percent
      - kind
      - left
      - pseudonym
      - recorded
      - right
      - session_id
      - squad
      - test
      - unit
    ForceTrace:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          type: string
          nullable: true
          description: N or Nm, or null if it is not known.
        start_s:
          type: number
          format: double
        step_s:
          type: number
          format: double
        samples:
          type: array
          items:
            type: number
            format: double
            nullable: true
          description: Without spikes, and not zeroed.
      required:
      - label
      - samples
      - side
      - start_s
      - step_s
      - unit
    ForceUnitEnum:
      enum:
      - N
      - kg
      - lb
      - Nm
      - cm
      type: string
    ForceUse:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        side:
          nullable: true
          description: 'Null: it serves both.'
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          nullable: true
          description: Used only if the file gives none of these. With null it is
            shown, not judged.
          oneOf:
          - $ref: '#/components/schemas/ForceChannelUnitEnum'
          - $ref: '#/components/schemas/NullEnum'
        scale:
          type: number
          format: double
          nullable: true
          description: How many of `unit` a stored 1 is. Volts need it.
        leave_out:
          type: boolean
          default: false
      required:
      - label
    GroupFlag:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
          nullable: true
          description: From 0 to 1. Not a probability.
        provisional:
          type: boolean
        baseline_size:
          type: integer
        reasons:
          type: array
          items:
            type: string
        reason_codes:
          type: array
          items:
            $ref: '#/components/schemas/Reason'
          description: One for each reason. Empty in a flag that release 0.1.0 issued.
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What there was to judge. Empty in a flag that release 0.1.0
            issued.
        raised_by:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What made it amber or red. Empty in a flag that release 0.1.0
            issued.
        trend:
          nullable: true
          description: Of the last four scores.
          oneOf:
          - $ref: '#/components/schemas/TrendEnum'
          - $ref: '#/components/schemas/NullEnum'
        group:
          $ref: '#/components/schemas/GroupFlagGroupEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
      required:
      - baseline_size
      - evidence
      - group
      - level
      - provisional
      - raised_by
      - reason_codes
      - reasons
      - score
      - side
      - trend
    GroupFlagGroupEnum:
      enum:
      - hamstring
      - adductor
      - soleus
      type: string
    GroupFlagRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
          nullable: true
          description: From 0 to 1. Not a probability.
        provisional:
          type: boolean
        baseline_size:
          type: integer
        reasons:
          type: array
          items:
            type: string
            minLength: 1
        reason_codes:
          type: array
          items:
            $ref: '#/components/schemas/ReasonRequest'
          description: One for each reason. Empty in a flag that release 0.1.0 issued.
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What there was to judge. Empty in a flag that release 0.1.0
            issued.
        raised_by:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What made it amber or red. Empty in a flag that release 0.1.0
            issued.
        trend:
          nullable: true
          description: Of the last four scores.
          oneOf:
          - $ref: '#/components/schemas/TrendEnum'
          - $ref: '#/components/schemas/NullEnum'
        group:
          $ref: '#/components/schemas/GroupFlagGroupEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
      required:
      - baseline_size
      - evidence
      - group
      - level
      - provisional
      - raised_by
      - reason_codes
      - reasons
      - score
      - side
      - trend
    InjuredMuscleEnum:
      enum:
      - adductor_brevis
      - adductor_longus
      - adductor_magnus
      - adductors
      - biceps_femoris
      - biceps_femoris_short_head
      - gastrocnemius
      - gastrocnemius_lateralis
      - gastrocnemius_medialis
      - gluteals
      - gracilis
      - hamstrings
      - iliopsoas
      - medial_hamstrings
      - pectineus
      - peroneus
      - quadriceps
      - rectus_femoris
      - sartorius
      - semimembranosus
      - semitendinosus
      - soleus
      - tibialis_anterior
      - vastus_intermedius
      - vastus_lateralis
      - vastus_medialis
      type: string
    Injury:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        returned_on:
          type: string
          format: date
          nullable: true
        expected_return:
          type: string
          format: date
          nullable: true
          description: To full training. Coaches see this date, and nothing else of
            the injury.
        group:
          allOf:
          - $ref: '#/components/schemas/InjuryGroupEnum'
          title: Muscle group
        muscle:
          oneOf:
          - $ref: '#/components/schemas/InjuredMuscleEnum'
          - $ref: '#/components/schemas/BlankEnum'
        other_kind:
          title: If other, what
          oneOf:
          - $ref: '#/components/schemas/OtherKindEnum'
          - $ref: '#/components/schemas/BlankEnum'
        side:
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/BlankEnum'
        setting:
          title: Happened in
          oneOf:
          - $ref: '#/components/schemas/SettingEnum'
          - $ref: '#/components/schemas/BlankEnum'
        munich_type:
          oneOf:
          - $ref: '#/components/schemas/MunichTypeEnum'
          - $ref: '#/components/schemas/BlankEnum'
        bamic_grade:
          oneOf:
          - $ref: '#/components/schemas/BamicGradeEnum'
          - $ref: '#/components/schemas/BlankEnum'
        osiics_code:
          oneOf:
          - type: string
            pattern: ^[A-Z][A-Z0-9]{2,4}$
            maxLength: 5
          - type: string
            maxLength: 0
        contact:
          type: boolean
          title: Caused by contact
        recurrence:
          type: boolean
          title: Recurrence of an earlier injury
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - athlete
      - created_at
      - date
      - group
      - id
    InjuryChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/InjuryChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Injury'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    InjuryChangeTypeEnum:
      enum:
      - injury
      type: string
    InjuryGroupEnum:
      enum:
      - hamstring
      - adductor
      - soleus
      - other
      type: string
    InjuryRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        returned_on:
          type: string
          format: date
          nullable: true
        expected_return:
          type: string
          format: date
          nullable: true
          description: To full training. Coaches see this date, and nothing else of
            the injury.
        group:
          allOf:
          - $ref: '#/components/schemas/InjuryGroupEnum'
          title: Muscle group
        muscle:
          oneOf:
          - $ref: '#/components/schemas/InjuredMuscleEnum'
          - $ref: '#/components/schemas/BlankEnum'
        other_kind:
          title: If other, what
          oneOf:
          - $ref: '#/components/schemas/OtherKindEnum'
          - $ref: '#/components/schemas/BlankEnum'
        side:
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/BlankEnum'
        setting:
          title: Happened in
          oneOf:
          - $ref: '#/components/schemas/SettingEnum'
          - $ref: '#/components/schemas/BlankEnum'
        munich_type:
          oneOf:
          - $ref: '#/components/schemas/MunichTypeEnum'
          - $ref: '#/components/schemas/BlankEnum'
        bamic_grade:
          oneOf:
          - $ref: '#/components/schemas/BamicGradeEnum'
          - $ref: '#/components/schemas/BlankEnum'
        osiics_code:
          oneOf:
          - type: string
            pattern: ^[A-Z][A-Z0-9]{2,4}$
            maxLength: 5
          - type: string
            maxLength: 0
        contact:
          type: boolean
          title: Caused by contact
        recurrence:
          type: boolean
          title: Recurrence of an earlier injury
      required:
      - athlete
      - date
      - group
    IssuedFlag:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        session:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
          description: Of the screening.
        created_at:
          type: string
          format: date-time
          readOnly: true
        superseded_at:
          type: string
          format: date-time
          nullable: true
          description: Null while it is in force.
        risk:
          $ref: '#/components/schemas/Risk'
      required:
      - athlete
      - created_at
      - date
      - id
      - risk
      - session
      - superseded_at
    LegsEnum:
      enum:
      - one_at_a_time
      - together
      - either
      type: string
    LevelEnum:
      enum:
      - green
      - amber
      - red
      - unknown
      type: string
    Line:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        start_s:
          type: number
          format: double
        end_s:
          type: number
          format: double
        name:
          type: string
          nullable: true
          description: A person's word, which teaches the drill book. Null has the
            models name it.
          maxLength: 64
        side:
          nullable: true
          description: A person's word that this is one leg's set. Null has the models
            tell the legs.
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        candidates:
          type: array
          items:
            $ref: '#/components/schemas/Candidate'
          readOnly: true
        guess:
          type: string
          nullable: true
          description: The models' name for it, if they are sure.
        position:
          type: integer
          nullable: true
          description: In the session's drills, from 0.
        measured_sides:
          type: array
          items:
            nullable: true
            oneOf:
            - $ref: '#/components/schemas/SideEnum'
            - $ref: '#/components/schemas/NullEnum'
          description: The legs that it was measured as, in time order. Null is both
            at once.
      required:
      - candidates
      - end_s
      - guess
      - measured_sides
      - position
      - start_s
    LiveReading:
      type: object
      properties:
        at_s:
          type: number
          format: double
          description: On the feed's clock.
        heart_rate_bpm:
          type: number
          format: double
          nullable: true
          description: Null if no beats can be read.
        st_mv:
          type: object
          additionalProperties:
            type: number
            format: double
          description: By lead, where it can be measured.
      required:
      - at_s
      - heart_rate_bpm
      - st_mv
    LiveReadingRequest:
      type: object
      properties:
        at_s:
          type: number
          format: double
          description: On the feed's clock.
        heart_rate_bpm:
          type: number
          format: double
          nullable: true
          description: Null if no beats can be read.
        st_mv:
          type: object
          additionalProperties:
            type: number
            format: double
          description: By lead, where it can be measured.
      required:
      - at_s
      - heart_rate_bpm
      - st_mv
    Load:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        minutes:
          type: number
          format: double
          nullable: true
        distance_m:
          type: number
          format: double
          nullable: true
          title: Distance (m)
        high_speed_m:
          type: number
          format: double
          nullable: true
          title: High-speed distance (m)
        sprint_m:
          type: number
          format: double
          nullable: true
          title: Sprint distance (m)
        top_speed_m_s:
          type: number
          format: double
          nullable: true
          title: Top speed (m/s)
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - athlete
      - created_at
      - date
      - id
    LoadChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/LoadChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Load'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    LoadChangeTypeEnum:
      enum:
      - load
      type: string
    LoadRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        minutes:
          type: number
          format: double
          nullable: true
        distance_m:
          type: number
          format: double
          nullable: true
          title: Distance (m)
        high_speed_m:
          type: number
          format: double
          nullable: true
          title: High-speed distance (m)
        sprint_m:
          type: number
          format: double
          nullable: true
          title: Sprint distance (m)
        top_speed_m_s:
          type: number
          format: double
          nullable: true
          title: Top speed (m/s)
      required:
      - athlete
      - date
    MappedChannel:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        leave_out:
          type: boolean
          default: false
        trace:
          type: array
          items:
            type: integer
          readOnly: true
          description: Activity, 0 to 100.
      required:
      - label
      - trace
    MappedChannelRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
          minLength: 1
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        leave_out:
          type: boolean
          default: false
      required:
      - label
    MappedForce:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        side:
          nullable: true
          description: 'Null: it serves both.'
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          nullable: true
          description: Used only if the file gives none of these. With null it is
            shown, not judged.
          oneOf:
          - $ref: '#/components/schemas/ForceChannelUnitEnum'
          - $ref: '#/components/schemas/NullEnum'
        scale:
          type: number
          format: double
          nullable: true
          description: How many of `unit` a stored 1 is. Volts need it.
        leave_out:
          type: boolean
          default: false
        stored_in:
          type: string
          readOnly: true
          nullable: true
          description: As the file was read.
        trace:
          type: array
          items:
            type: integer
          readOnly: true
          description: From rest, 0 to 100.
      required:
      - label
      - stored_in
      - trace
    MappedForceRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
          minLength: 1
        side:
          nullable: true
          description: 'Null: it serves both.'
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          nullable: true
          description: Used only if the file gives none of these. With null it is
            shown, not judged.
          oneOf:
          - $ref: '#/components/schemas/ForceChannelUnitEnum'
          - $ref: '#/components/schemas/NullEnum'
        scale:
          type: number
          format: double
          nullable: true
          description: How many of `unit` a stored 1 is. Volts need it.
        leave_out:
          type: boolean
          default: false
      required:
      - label
    MappedSignal:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        role:
          type: string
          nullable: true
          description: One of the kind's. Null leaves the signal out.
        unit:
          type: string
          nullable: true
          description: Overrides the file's.
        file_unit:
          type: string
          readOnly: true
          nullable: true
        file_rate_hz:
          type: number
          format: double
          readOnly: true
          nullable: true
      required:
      - file_rate_hz
      - file_unit
      - label
      - role
    MappedSignalRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
          minLength: 1
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        role:
          type: string
          nullable: true
          minLength: 1
          description: One of the kind's. Null leaves the signal out.
        unit:
          type: string
          nullable: true
          minLength: 1
          description: Overrides the file's.
      required:
      - label
      - role
    Mapping:
      type: object
      properties:
        rate_hz:
          type: number
          format: double
          maximum: 100000.0
          minimum: 1.0
          nullable: true
          description: Used only for files that state no rate.
        unit:
          nullable: true
          description: Used only for files whose unit is unknown.
          oneOf:
          - $ref: '#/components/schemas/UnitEnum'
          - $ref: '#/components/schemas/NullEnum'
        questions:
          type: array
          items:
            type: string
          readOnly: true
        lacks_rate:
          type: boolean
          readOnly: true
        lacks_unit:
          type: boolean
          readOnly: true
        channels:
          type: array
          items:
            $ref: '#/components/schemas/MappedChannel'
        force_questions:
          type: array
          items:
            type: string
          readOnly: true
          description: No flag waits for these.
        forces:
          type: array
          items:
            $ref: '#/components/schemas/MappedForce'
          description: The force channels, and those that may be one.
      required:
      - force_questions
      - lacks_rate
      - lacks_unit
      - questions
    MappingRequest:
      type: object
      properties:
        rate_hz:
          type: number
          format: double
          maximum: 100000.0
          minimum: 1.0
          nullable: true
          description: Used only for files that state no rate.
        unit:
          nullable: true
          description: Used only for files whose unit is unknown.
          oneOf:
          - $ref: '#/components/schemas/UnitEnum'
          - $ref: '#/components/schemas/NullEnum'
        remember:
          type: boolean
          writeOnly: true
          nullable: true
          description: 'Apply this to the club''s other files like it. By default,
            only if the upload was waiting for an answer: sensors swapped on one day
            say nothing of the next.'
        channels:
          type: array
          items:
            $ref: '#/components/schemas/MappedChannelRequest'
        forces:
          type: array
          items:
            $ref: '#/components/schemas/MappedForceRequest'
          description: The force channels, and those that may be one.
    MarkRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        start_s:
          type: number
          format: double
        end_s:
          type: number
          format: double
        name:
          type: string
          nullable: true
          minLength: 1
          description: A person's word, which teaches the drill book. Null has the
            models name it.
          maxLength: 64
        side:
          nullable: true
          description: A person's word that this is one leg's set. Null has the models
            tell the legs.
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
      required:
      - end_s
      - start_s
    Match:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        date:
          type: string
          format: date
        opponent:
          type: string
          maxLength: 100
        squad:
          type: string
          format: uuid
          nullable: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - date
      - id
    MatchChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/MatchChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Match'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    MatchChangeTypeEnum:
      enum:
      - match
      type: string
    MatchRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        opponent:
          type: string
          maxLength: 100
        squad:
          type: string
          format: uuid
          nullable: true
      required:
      - date
    Metric:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        key:
          type: string
        title:
          type: string
        unit:
          type: string
        meaning:
          type: string
        worse:
          type: string
        decimals:
          type: integer
      required:
      - decimals
      - key
      - meaning
      - title
      - unit
      - worse
    Metrics:
      type: object
      description: Has a field for each metric of a dictionary.
      properties:
        compensation:
          type: number
          format: double
          nullable: true
          description: 'How unevenly the left-right difference is spread over the
            muscles: high when one muscle does less and another takes over. About
            10 is healthy.'
        bilateral_similarity:
          type: number
          format: double
          nullable: true
          description: How alike the two legs share the work among their muscles,
            whatever their strength. 100 is the same pattern.
        recruitment_anomaly:
          type: number
          format: double
          nullable: true
          description: How far compensation and similarity together lie from a healthy
            10 and 100. Over 1 is of concern; a low value clears nobody.
        target_imbalance:
          type: number
          format: double
          nullable: true
          description: Left against right recruitment of the drill's target muscles.
            Negative when the left does less.
        amplitude_imbalance:
          type: number
          format: double
          nullable: true
          description: Left against right RMS of the drill's target muscles. Negative
            when the left is weaker; 33 means that one side is half the other.
        explosiveness_left:
          type: number
          format: double
          nullable: true
          description: How fast the left target muscles go from onset to peak in a
            typical repetition.
        explosiveness_right:
          type: number
          format: double
          nullable: true
          description: How fast the right target muscles go from onset to peak in
            a typical repetition.
        coherence_left:
          type: number
          format: double
          nullable: true
          description: How closely the two left hamstring heads fire together, from
            0 to 1. Sensors placed close together also raise it.
        coherence_right:
          type: number
          format: double
          nullable: true
          description: How closely the two right hamstring heads fire together, from
            0 to 1. Sensors placed close together also raise it.
        missing:
          type: object
          additionalProperties:
            type: string
          description: Why each null metric is null.
        channels:
          type: array
          items:
            $ref: '#/components/schemas/ChannelMetrics'
      required:
      - amplitude_imbalance
      - bilateral_similarity
      - channels
      - coherence_left
      - coherence_right
      - compensation
      - explosiveness_left
      - explosiveness_right
      - missing
      - recruitment_anomaly
      - target_imbalance
    Monitor:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        athlete:
          type: string
          format: uuid
        shared:
          type: boolean
          title: Shared with coaches
          description: The athlete's coaches see the ECG, its figures and its alarms
            while it runs.
        heart_rate_low_bpm:
          type: integer
          maximum: 150
          minimum: 30
          title: Lowest heart rate (bpm)
        heart_rate_high_bpm:
          type: integer
          maximum: 240
          minimum: 60
          title: Highest heart rate (bpm)
        st_low_mv:
          type: number
          format: double
          maximum: -0.05
          minimum: -1
          title: Lowest ST level (mV)
        st_high_mv:
          type: number
          format: double
          maximum: 1
          minimum: 0.05
          title: Highest ST level (mV)
        state:
          allOf:
          - $ref: '#/components/schemas/MonitorStateEnum'
          readOnly: true
        leads:
          type: array
          items:
            type: string
          readOnly: true
        age_s:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: Of the newest sample.
        reading:
          allOf:
          - $ref: '#/components/schemas/LiveReading'
          readOnly: true
          nullable: true
          description: Null unless chunks are arriving.
        alarms:
          type: array
          items:
            $ref: '#/components/schemas/MonitorAlarm'
          readOnly: true
          description: Those that stand or are unacknowledged.
        rate_hz:
          type: number
          format: double
          readOnly: true
          nullable: true
        next_sample:
          type: integer
          readOnly: true
        ended_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        assessment:
          type: string
          format: uuid
          readOnly: true
          nullable: true
        ending:
          readOnly: true
          oneOf:
          - $ref: '#/components/schemas/EndingEnum'
          - $ref: '#/components/schemas/BlankEnum'
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - age_s
      - alarms
      - assessment
      - athlete
      - created_at
      - ended_at
      - ending
      - id
      - leads
      - next_sample
      - rate_hz
      - reading
      - state
    MonitorAlarm:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        monitor:
          type: string
          format: uuid
          readOnly: true
        cause:
          allOf:
          - $ref: '#/components/schemas/AlarmCauseEnum'
          readOnly: true
        raised_at:
          type: string
          format: date-time
          readOnly: true
        at_s:
          type: number
          format: double
          readOnly: true
          description: On the feed's clock, which starts at sample 0.
        limit:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: In bpm or mV.
        worst:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: The furthest past the limit.
        lead:
          type: string
          readOnly: true
          description: Of the worst ST level.
        cleared_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          description: When its cause passed. Null if it was never seen to.
        acknowledged_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
      required:
      - acknowledged_at
      - at_s
      - cause
      - cleared_at
      - id
      - lead
      - limit
      - monitor
      - raised_at
      - worst
    MonitorRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        shared:
          type: boolean
          title: Shared with coaches
          description: The athlete's coaches see the ECG, its figures and its alarms
            while it runs.
        heart_rate_low_bpm:
          type: integer
          maximum: 150
          minimum: 30
          title: Lowest heart rate (bpm)
        heart_rate_high_bpm:
          type: integer
          maximum: 240
          minimum: 60
          title: Highest heart rate (bpm)
        st_low_mv:
          type: number
          format: double
          maximum: -0.05
          minimum: -1
          title: Lowest ST level (mV)
        st_high_mv:
          type: number
          format: double
          maximum: 1
          minimum: 0.05
          title: Highest ST level (mV)
      required:
      - athlete
    MonitorStateEnum:
      enum:
      - waiting
      - live
      - behind
      - stopped
      - ended
      type: string
    MoveRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
      required:
      - athlete
    MunichTypeEnum:
      enum:
      - 1a
      - 1b
      - 2a
      - 2b
      - 3a
      - 3b
      - '4'
      - contusion
      type: string
    MuscleEnum:
      enum:
      - adductor_longus
      - biceps_femoris
      - semitendinosus
      - soleus
      - rectus_femoris
      - vastus_medialis
      - vastus_lateralis
      - tibialis_anterior
      - hamstrings
      - medial_hamstrings
      - adductors
      - quadriceps
      - gastrocnemius
      - triceps_surae
      - peroneus
      - gluteals
      - trapezius
      - deltoid
      - semimembranosus
      - biceps_femoris_short_head
      - adductor_magnus
      - adductor_brevis
      - gracilis
      - pectineus
      - sartorius
      - vastus_intermedius
      - gastrocnemius_medialis
      - gastrocnemius_lateralis
      - tibialis_posterior
      - peroneus_longus
      - peroneus_brevis
      - extensor_digitorum_longus
      - extensor_hallucis_longus
      - flexor_digitorum_longus
      - flexor_hallucis_longus
      - abductor_hallucis
      - gluteus_maximus
      - gluteus_medius
      - gluteus_minimus
      - tensor_fasciae_latae
      - iliopsoas
      - piriformis
      - rectus_abdominis
      - external_oblique
      - internal_oblique
      - transversus_abdominis
      - erector_spinae
      - erector_spinae_thoracic
      - longissimus
      - iliocostalis
      - multifidus
      - quadratus_lumborum
      - latissimus_dorsi
      - sternocleidomastoid
      - trapezius_upper
      - trapezius_middle
      - trapezius_lower
      - deltoid_anterior
      - deltoid_middle
      - deltoid_posterior
      - pectoralis_major
      - serratus_anterior
      - infraspinatus
      - supraspinatus
      - teres_major
      - teres_minor
      - rhomboids
      - biceps_brachii
      - triceps_brachii
      - brachioradialis
      - flexor_carpi_radialis
      - flexor_carpi_ulnaris
      - extensor_carpi_radialis
      - extensor_carpi_ulnaris
      - flexor_digitorum_superficialis
      - extensor_digitorum
      type: string
    MuscleRecovery:
      type: object
      properties:
        muscle:
          $ref: '#/components/schemas/MuscleEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        loaded:
          type: boolean
          description: False if no drill targeted it.
        change_percent:
          type: number
          format: double
          description: Of its peak, from the usual.
        distance:
          type: number
          format: double
          description: In SDs of a healthy day; negative when under the usual.
        baseline_size:
          type: integer
        in_range:
          type: boolean
          nullable: true
          description: Null with a baseline under five.
      required:
      - baseline_size
      - change_percent
      - distance
      - in_range
      - loaded
      - muscle
      - side
    MuscleRow:
      type: object
      properties:
        drill_id:
          type: string
          format: uuid
        session_id:
          type: string
          format: uuid
        athlete_id:
          type: string
          format: uuid
        pseudonym:
          type: string
        external_id:
          type: string
          nullable: true
        squad:
          type: string
          nullable: true
          description: The athlete's squad today.
        date:
          type: string
          format: date
        kind:
          $ref: '#/components/schemas/SessionKindEnum'
        position:
          type: integer
          description: In the session, from 0.
        drill:
          type: string
          nullable: true
          description: Null when unsure.
        signal_unit:
          type: string
          nullable: true
          description: Unless mV, the mV columns are null.
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        is_target:
          type: boolean
          description: Whether the drill is meant to load this muscle.
        recruitment_percent:
          type: number
          format: double
          nullable: true
          description: The muscle's share of the work of all the muscles measured.
        leg_recruitment_percent:
          type: number
          format: double
          nullable: true
          description: The muscle's share of the work of its own leg.
        rms_mv:
          type: number
          format: double
          nullable: true
          description: 'The signal''s root mean square during the repetitions: how
            strongly the muscle is activated.'
        mav_mv:
          type: number
          format: double
          nullable: true
          description: The mean size of the signal during the repetitions. Spikes
            sway it less than RMS.
        peak_mv:
          type: number
          format: double
          nullable: true
          description: The highest activation of a typical repetition. A target muscle
            that spares itself falls, and its helpers rise.
        waveform_length_mv_per_s:
          type: number
          format: double
          nullable: true
          description: How far the signal travels in a second. It grows with both
            amplitude and frequency.
        zero_crossings_per_s:
          type: number
          format: double
          nullable: true
          description: 'How often the signal changes sign: a rough measure of frequency.'
        mean_frequency_hz:
          type: number
          format: double
          nullable: true
          description: The centre of the signal's power spectrum. It falls in a tired
            muscle.
        median_frequency_hz:
          type: number
          format: double
          nullable: true
          description: The frequency that halves the signal's power. It falls in a
            tired muscle.
        fatigue_hz_per_s:
          type: number
          format: double
          nullable: true
          description: How fast the median frequency changes through a set. The more
            negative, the faster the muscle tires.
        resting_noise_mv:
          type: number
          format: double
          nullable: true
          description: The signal's RMS while the muscle is relaxed. If it falls or
            rises along with the signal, suspect the sensor and not the muscle.
      required:
      - athlete_id
      - date
      - drill
      - drill_id
      - external_id
      - fatigue_hz_per_s
      - is_target
      - kind
      - leg_recruitment_percent
      - mav_mv
      - mean_frequency_hz
      - median_frequency_hz
      - muscle
      - peak_mv
      - position
      - pseudonym
      - recruitment_percent
      - resting_noise_mv
      - rms_mv
      - session_id
      - side
      - signal_unit
      - squad
      - waveform_length_mv_per_s
      - zero_crossings_per_s
    NewAssessmentRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        kind:
          type: string
          minLength: 1
          description: From `assessment-kinds`.
        date:
          type: string
          format: date
        note:
          type: string
          description: Leave names out.
          maxLength: 2000
        file:
          type: array
          items:
            type: string
            format: binary
        settings:
          type: object
          additionalProperties: {}
          description: A JSON object of the kind's settings.
        rate_hz:
          type: number
          format: double
          maximum: 100000.0
          minimum: 1.0
          nullable: true
          description: Used only for files that state no rate.
      required:
      - athlete
      - date
      - file
      - kind
    NewFindingsRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        kind:
          $ref: '#/components/schemas/SessionKindEnum'
        soreness:
          type: integer
          maximum: 10
          minimum: 0
          nullable: true
          description: From 0 (none) to 10 (the worst).
        note:
          type: string
          description: Leave names out.
          maxLength: 2000
        forces:
          type: array
          items:
            $ref: '#/components/schemas/ForceRequest'
          maxItems: 100
        symptoms:
          type: array
          items:
            $ref: '#/components/schemas/SymptomRequest'
          maxItems: 100
        confirmed:
          type: boolean
          writeOnly: true
          default: false
          description: Takes a force that is over 6 times the usual, or as far under
            it.
      required:
      - athlete
      - date
    NullEnum:
      enum:
      - null
    Opinion:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        model:
          type: string
        simulated:
          type: boolean
          description: True if it was trained on simulated seasons alone.
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
      required:
      - level
      - model
      - score
      - simulated
    OpinionRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        model:
          type: string
          minLength: 1
        simulated:
          type: boolean
          description: True if it was trained on simulated seasons alone.
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
      required:
      - level
      - model
      - score
      - simulated
    OtherKindEnum:
      enum:
      - thigh
      - calf
      - groin
      - hip
      - knee
      - acl
      - shin
      - achilles
      - ankle
      - foot
      - back
      - trunk
      - shoulder
      - arm
      - neck
      - head
      - concussion
      - illness
      type: string
    Outcome:
      type: object
      properties:
        condition:
          type: string
          description: Such as the load. Compare only results that share it.
        metrics:
          type: object
          additionalProperties:
            nullable: true
          description: A number, a word or a truth, by key.
        units:
          type: object
          additionalProperties:
            type: string
        missing:
          type: object
          additionalProperties:
            type: string
          description: Why each null metric is null.
        warnings:
          type: array
          items:
            type: string
        words:
          type: object
          additionalProperties:
            type: string
          description: What each metric is called.
        meanings:
          type: object
          additionalProperties:
            type: string
        tables:
          type: array
          items:
            $ref: '#/components/schemas/OutcomeTable'
        plots:
          type: array
          items:
            $ref: '#/components/schemas/Plot'
      required:
      - condition
      - meanings
      - metrics
      - missing
      - plots
      - tables
      - units
      - warnings
      - words
    OutcomeTable:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        key:
          type: string
        title:
          type: string
        note:
          type: string
        columns:
          type: array
          items:
            $ref: '#/components/schemas/Column'
        rows:
          type: array
          items:
            type: array
            items:
              nullable: true
      required:
      - columns
      - key
      - note
      - rows
      - title
    PaginatedAppearanceList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Appearance'
    PaginatedAssessmentSetupList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/AssessmentSetup'
    PaginatedAssessmentSummaryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/AssessmentSummary'
    PaginatedAssessmentTrainingList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/AssessmentTraining'
    PaginatedAthleteList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Athlete'
    PaginatedDecisionList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Decision'
    PaginatedDrillResultList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/DrillResult'
    PaginatedDrillRowList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/DrillRow'
    PaginatedFileList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/File'
    PaginatedFineTuneList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/FineTune'
    PaginatedForceRowList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ForceRow'
    PaginatedInjuryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Injury'
    PaginatedIssuedFlagList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/IssuedFlag'
    PaginatedLoadList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Load'
    PaginatedMatchList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Match'
    PaginatedMonitorAlarmList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/MonitorAlarm'
    PaginatedMonitorList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Monitor'
    PaginatedMuscleRowList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/MuscleRow'
    PaginatedPainRowList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/PainRow'
    PaginatedSensorSetupList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/SensorSetup'
    PaginatedSessionSummaryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/SessionSummary'
    PaginatedSquadList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Squad'
    PaginatedStatusList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The next page's address.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Status'
    PainRow:
      type: object
      properties:
        session_id:
          type: string
          format: uuid
        athlete_id:
          type: string
          format: uuid
        pseudonym:
          type: string
        external_id:
          type: string
          nullable: true
        squad:
          type: string
          nullable: true
          description: The athlete's squad today.
        date:
          type: string
          format: date
        kind:
          $ref: '#/components/schemas/SessionKindEnum'
        region:
          type: string
        group:
          nullable: true
          description: Null if it raises no flag.
          oneOf:
          - $ref: '#/components/schemas/GroupFlagGroupEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          description: Null for both, or if it was not said.
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        when:
          $ref: '#/components/schemas/WhenEnum'
        pain:
          type: number
          format: double
          description: From 0 to 10.
        excluded:
          type: boolean
          description: Whether a medical lead has excluded the session.
      required:
      - athlete_id
      - date
      - excluded
      - external_id
      - group
      - kind
      - pain
      - pseudonym
      - region
      - session_id
      - side
      - squad
      - when
    PatchedAmendmentRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        note:
          type: string
          description: Leave names out.
          maxLength: 2000
        settings:
          type: object
          additionalProperties: {}
          description: Only those to change. Null gives one its default again.
    PatchedAppearanceRequest:
      type: object
      properties:
        match:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        minutes:
          type: integer
          maximum: 150
          minimum: 0
    PatchedAthleteRequest:
      type: object
      description: A coach's token is not given the dates of consent.
      properties:
        external_id:
          type: string
          title: Club's own id
          description: The athlete's id in your other systems. Never a name.
          maxLength: 64
        squad:
          type: string
          format: uuid
          nullable: true
        position:
          oneOf:
          - $ref: '#/components/schemas/PositionEnum'
          - $ref: '#/components/schemas/BlankEnum'
        left_on:
          type: string
          format: date
          nullable: true
          title: Left the club on
          description: Takes the athlete off the daily lists, and starts the retention
            period.
        consented_on:
          type: string
          format: date
          nullable: true
        guardian_consented_on:
          type: string
          format: date
          nullable: true
          description: For an athlete in a youth squad. Keep the signed form with
            the club's records.
        consent_withdrawn_on:
          type: string
          format: date
          nullable: true
          description: While this is set, nothing new can be uploaded for the athlete.
    PatchedDetailsRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        kind:
          $ref: '#/components/schemas/SessionKindEnum'
        soreness:
          type: integer
          maximum: 10
          minimum: 0
          nullable: true
          description: From 0 (none) to 10 (the worst).
        note:
          type: string
          description: Leave names out.
          maxLength: 2000
        forces:
          type: array
          items:
            $ref: '#/components/schemas/ForceRequest'
          maxItems: 100
        symptoms:
          type: array
          items:
            $ref: '#/components/schemas/SymptomRequest'
          maxItems: 100
        confirmed:
          type: boolean
          writeOnly: true
          default: false
          description: Takes a force that is over 6 times the usual, or as far under
            it.
    PatchedInjuryRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        returned_on:
          type: string
          format: date
          nullable: true
        expected_return:
          type: string
          format: date
          nullable: true
          description: To full training. Coaches see this date, and nothing else of
            the injury.
        group:
          allOf:
          - $ref: '#/components/schemas/InjuryGroupEnum'
          title: Muscle group
        muscle:
          oneOf:
          - $ref: '#/components/schemas/InjuredMuscleEnum'
          - $ref: '#/components/schemas/BlankEnum'
        other_kind:
          title: If other, what
          oneOf:
          - $ref: '#/components/schemas/OtherKindEnum'
          - $ref: '#/components/schemas/BlankEnum'
        side:
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/BlankEnum'
        setting:
          title: Happened in
          oneOf:
          - $ref: '#/components/schemas/SettingEnum'
          - $ref: '#/components/schemas/BlankEnum'
        munich_type:
          oneOf:
          - $ref: '#/components/schemas/MunichTypeEnum'
          - $ref: '#/components/schemas/BlankEnum'
        bamic_grade:
          oneOf:
          - $ref: '#/components/schemas/BamicGradeEnum'
          - $ref: '#/components/schemas/BlankEnum'
        osiics_code:
          oneOf:
          - type: string
            pattern: ^[A-Z][A-Z0-9]{2,4}$
            maxLength: 5
          - type: string
            maxLength: 0
        contact:
          type: boolean
          title: Caused by contact
        recurrence:
          type: boolean
          title: Recurrence of an earlier injury
    PatchedKindChoicesRequest:
      type: object
      properties:
        is_on:
          type: boolean
          description: Off stops uploads, and leaves the results.
        club_settings:
          type: object
          additionalProperties: {}
          description: Copied to each new assessment. A PATCH changes those that it
            names, and null removes one.
    PatchedLoadRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        minutes:
          type: number
          format: double
          nullable: true
        distance_m:
          type: number
          format: double
          nullable: true
          title: Distance (m)
        high_speed_m:
          type: number
          format: double
          nullable: true
          title: High-speed distance (m)
        sprint_m:
          type: number
          format: double
          nullable: true
          title: Sprint distance (m)
        top_speed_m_s:
          type: number
          format: double
          nullable: true
          title: Top speed (m/s)
    PatchedMatchRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        opponent:
          type: string
          maxLength: 100
        squad:
          type: string
          format: uuid
          nullable: true
    PatchedMonitorChangeRequest:
      type: object
      properties:
        shared:
          type: boolean
          title: Shared with coaches
          description: The athlete's coaches see the ECG, its figures and its alarms
            while it runs.
        heart_rate_low_bpm:
          type: integer
          maximum: 150
          minimum: 30
          title: Lowest heart rate (bpm)
        heart_rate_high_bpm:
          type: integer
          maximum: 240
          minimum: 60
          title: Highest heart rate (bpm)
        st_low_mv:
          type: number
          format: double
          maximum: -0.05
          minimum: -1
          title: Lowest ST level (mV)
        st_high_mv:
          type: number
          format: double
          maximum: 1
          minimum: 0.05
          title: Highest ST level (mV)
    PatchedSquadRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        is_womens:
          type: boolean
          title: Women's squad
        is_youth:
          type: boolean
          title: Youth squad
        false_alarm_rate:
          type: number
          format: double
          maximum: 0.5
          minimum: 0.001
          nullable: true
          description: The squad's own, as a share. Without one it has the club's.
    PlacingEnum:
      enum:
      - next
      - after_gap
      - late
      - repeat
      type: string
    Plot:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        key:
          type: string
        title:
          type: string
        note:
          type: string
        x_label:
          type: string
        y_label:
          type: string
        x_names:
          type: array
          items:
            type: string
          description: If any, they stand in for 0, 1, 2 … on that axis.
        y_names:
          type: array
          items:
            type: string
        equal_axes:
          type: boolean
        series:
          type: array
          items:
            $ref: '#/components/schemas/Series'
      required:
      - equal_axes
      - key
      - note
      - series
      - title
      - x_label
      - x_names
      - y_label
      - y_names
    PositionEnum:
      enum:
      - goalkeeper
      - defender
      - centre_back
      - full_back
      - midfielder
      - winger
      - forward
      type: string
    Protocol:
      type: object
      properties:
        drills:
          type: array
          items:
            type: string
          description: Their names.
      required:
      - drills
    ProtocolRequest:
      type: object
      properties:
        drills:
          type: array
          items:
            type: string
            minLength: 1
          description: Their names.
      required:
      - drills
    Ranked:
      type: object
      properties:
        id:
          type: string
          format: uuid
        athlete:
          type: string
          format: uuid
        pseudonym:
          type: string
          description: As the tables name them.
        date:
          type: string
          format: date
      required:
      - athlete
      - date
      - id
      - pseudonym
    Ranking:
      type: object
      properties:
        condition:
          type: string
          description: Such as the load. Compare only results that share it.
        metrics:
          type: object
          additionalProperties:
            nullable: true
          description: A number, a word or a truth, by key.
        units:
          type: object
          additionalProperties:
            type: string
        missing:
          type: object
          additionalProperties:
            type: string
          description: Why each null metric is null.
        warnings:
          type: array
          items:
            type: string
        words:
          type: object
          additionalProperties:
            type: string
          description: What each metric is called.
        meanings:
          type: object
          additionalProperties:
            type: string
        tables:
          type: array
          items:
            $ref: '#/components/schemas/OutcomeTable'
        plots:
          type: array
          items:
            $ref: '#/components/schemas/Plot'
        assessments:
          type: array
          items:
            $ref: '#/components/schemas/Ranked'
      required:
      - assessments
      - condition
      - meanings
      - metrics
      - missing
      - plots
      - tables
      - units
      - warnings
      - words
    Reason:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        code:
          type: string
          description: It stays the same when the sentence is reworded.
        values:
          type: object
          additionalProperties: {}
      required:
      - code
      - values
    ReasonRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        code:
          type: string
          minLength: 1
          description: It stays the same when the sentence is reworded.
        values:
          type: object
          additionalProperties: {}
      required:
      - code
      - values
    RecordedForce:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        test:
          type: string
          description: The drill's name.
        group:
          $ref: '#/components/schemas/GroupFlagGroupEnum'
        unit:
          type: string
          description: N or Nm.
        left:
          type: number
          format: double
          nullable: true
        right:
          type: number
          format: double
          nullable: true
      required:
      - group
      - left
      - right
      - test
      - unit
    Rehab:
      type: object
      properties:
        injury:
          type: string
          format: uuid
        screenings:
          type: array
          items:
            $ref: '#/components/schemas/RehabScreening'
          description: Oldest first.
      required:
      - injury
      - screenings
    RehabCriterion:
      type: object
      properties:
        kind:
          $ref: '#/components/schemas/RehabCriterionKindEnum'
        title:
          type: string
        state:
          allOf:
          - $ref: '#/components/schemas/RehabCriterionStateEnum'
          description: Only `met` and `by_hand` are met.
        figure:
          type: string
          description: What was measured, or why nothing was.
        measured_on:
          type: string
          format: date
          nullable: true
        ticked_on:
          type: string
          format: date
          nullable: true
          description: Of a tick by hand, counted or not.
      required:
      - figure
      - kind
      - measured_on
      - state
      - ticked_on
      - title
    RehabCriterionKindEnum:
      enum:
      - pain
      - force
      - verdict
      - top_speed
      - confidence
      - plain
      type: string
    RehabCriterionStateEnum:
      enum:
      - met
      - by_hand
      - not_met
      - out_of_date
      - open
      - not_applicable
      type: string
    RehabNote:
      type: object
      properties:
        id:
          type: string
          format: uuid
        date:
          type: string
          format: date
        text:
          type: string
        confidence:
          type: integer
          nullable: true
          description: The athlete's, from 0 to 10.
        created_at:
          type: string
          format: date-time
      required:
      - confidence
      - created_at
      - date
      - id
      - text
    RehabProgress:
      type: object
      properties:
        injury:
          type: string
          format: uuid
        date:
          type: string
          format: date
          description: 'What the stages are as of: the return, or else today.'
        expected_return:
          type: string
          format: date
          nullable: true
        returned_on:
          type: string
          format: date
          nullable: true
        stage:
          type: string
          nullable: true
          description: The first with a criterion still to meet.
        stages:
          type: array
          items:
            $ref: '#/components/schemas/RehabStage'
        notes:
          type: array
          items:
            $ref: '#/components/schemas/RehabNote'
          description: Newest first.
        sign_off:
          allOf:
          - $ref: '#/components/schemas/SignOff'
          nullable: true
        earlier_sign_offs:
          type: array
          items:
            $ref: '#/components/schemas/SignOff'
          description: Whose return was changed since.
      required:
      - date
      - earlier_sign_offs
      - expected_return
      - injury
      - notes
      - returned_on
      - sign_off
      - stage
      - stages
    RehabScreening:
      type: object
      properties:
        session:
          type: string
          format: uuid
        date:
          type: string
          format: date
        verdict:
          $ref: '#/components/schemas/VerdictEnum'
        in_range:
          type: boolean
          nullable: true
          description: 'Kept for old clients. It is no proof of recovery: use `verdict`.'
        reasons:
          type: array
          items:
            type: string
        reason_codes:
          type: array
          items:
            $ref: '#/components/schemas/Reason'
        deficits:
          type: array
          items:
            $ref: '#/components/schemas/Deficit'
        muscles:
          type: array
          items:
            $ref: '#/components/schemas/MuscleRecovery'
      required:
      - date
      - deficits
      - in_range
      - muscles
      - reason_codes
      - reasons
      - session
      - verdict
    RehabStage:
      type: object
      properties:
        name:
          type: string
        criteria:
          type: array
          items:
            $ref: '#/components/schemas/RehabCriterion'
      required:
      - criteria
      - name
    ReportLine:
      type: object
      properties:
        for_coach:
          type: string
          description: Empty if there is no line.
        minutes_cap:
          type: integer
          nullable: true
        review_on:
          type: string
          format: date
          nullable: true
          description: Nothing is lifted when it passes.
        expected_return:
          type: string
          format: date
          nullable: true
        athlete:
          type: string
          format: uuid
        pseudonym:
          type: string
        external_id:
          type: string
        squad:
          type: string
          format: uuid
          nullable: true
        standing:
          allOf:
          - $ref: '#/components/schemas/StandingEnum'
          description: As on the board. `partial` is green with a muscle group unknown.
            An athlete who has played since a green flag is `not_screened`. One who
            is injured is never green.
        injured:
          type: boolean
          description: Or ill. The board counts these athletes apart.
        groups:
          type: array
          items:
            $ref: '#/components/schemas/GroupFlag'
          description: Each muscle group's worst among `flags`.
        flags:
          type: array
          items:
            $ref: '#/components/schemas/IssuedFlag'
          description: Of the last screening day if it is at most a week old, and
            any amber or red that has had no repeat. The worst comes first.
        decision:
          nullable: true
          description: The first of `decisions`, or null while a flag needs one.
          oneOf:
          - $ref: '#/components/schemas/ActionEnum'
          - $ref: '#/components/schemas/NullEnum'
        decisions:
          type: array
          items:
            $ref: '#/components/schemas/ActionEnum'
          description: 'Those that stand: the one on training, and then any re-screen.'
        needs_decision:
          type: boolean
        availability:
          $ref: '#/components/schemas/AvailabilityEnum'
        soreness:
          type: integer
          nullable: true
          description: The worst of the last screening day.
        evidence:
          type: string
          description: 'In words: what raised the flag, and what was not measured.'
        remarks:
          type: array
          items:
            type: string
          description: What a flag alone would hide, such as a later match.
      required:
      - athlete
      - availability
      - decision
      - decisions
      - evidence
      - expected_return
      - external_id
      - flags
      - for_coach
      - groups
      - injured
      - minutes_cap
      - needs_decision
      - pseudonym
      - remarks
      - review_on
      - soreness
      - squad
      - standing
    RevisionRequest:
      type: object
      properties:
        revision:
          type: integer
          minimum: 0
          description: The revision last seen. If there is a newer one the answer
            is 409.
      required:
      - revision
    Risk:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
          nullable: true
          description: From 0 to 1. Not a probability.
        provisional:
          type: boolean
        baseline_size:
          type: integer
        reasons:
          type: array
          items:
            type: string
        reason_codes:
          type: array
          items:
            $ref: '#/components/schemas/Reason'
          description: One for each reason. Empty in a flag that release 0.1.0 issued.
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What there was to judge. Empty in a flag that release 0.1.0
            issued.
        raised_by:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What made it amber or red. Empty in a flag that release 0.1.0
            issued.
        trend:
          nullable: true
          description: Of the last four scores.
          oneOf:
          - $ref: '#/components/schemas/TrendEnum'
          - $ref: '#/components/schemas/NullEnum'
        groups:
          type: array
          items:
            $ref: '#/components/schemas/GroupFlag'
        unknown_groups:
          type: array
          items:
            type: string
          description: A green level says nothing of these.
        drills:
          type: array
          items:
            $ref: '#/components/schemas/Flag'
          description: In the order of the session's drills.
        notes:
          type: array
          items:
            type: string
        note_codes:
          type: array
          items:
            $ref: '#/components/schemas/Reason'
          description: One for each note. Empty in a flag that release 0.1.0 issued.
        model:
          type: string
        second_opinion:
          allOf:
          - $ref: '#/components/schemas/Opinion'
          nullable: true
          description: It decides nothing.
        false_alarm_rate:
          type: number
          format: double
        spread:
          type: number
          format: double
          description: The squad's day-to-day variation; 1 is the thesis's.
      required:
      - baseline_size
      - drills
      - evidence
      - false_alarm_rate
      - groups
      - level
      - model
      - note_codes
      - notes
      - provisional
      - raised_by
      - reason_codes
      - reasons
      - score
      - second_opinion
      - spread
      - trend
      - unknown_groups
    RiskRequest:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        level:
          $ref: '#/components/schemas/LevelEnum'
        score:
          type: number
          format: double
          nullable: true
          description: From 0 to 1. Not a probability.
        provisional:
          type: boolean
        baseline_size:
          type: integer
        reasons:
          type: array
          items:
            type: string
            minLength: 1
        reason_codes:
          type: array
          items:
            $ref: '#/components/schemas/ReasonRequest'
          description: One for each reason. Empty in a flag that release 0.1.0 issued.
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What there was to judge. Empty in a flag that release 0.1.0
            issued.
        raised_by:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceEnum'
          description: What made it amber or red. Empty in a flag that release 0.1.0
            issued.
        trend:
          nullable: true
          description: Of the last four scores.
          oneOf:
          - $ref: '#/components/schemas/TrendEnum'
          - $ref: '#/components/schemas/NullEnum'
        groups:
          type: array
          items:
            $ref: '#/components/schemas/GroupFlagRequest'
        unknown_groups:
          type: array
          items:
            type: string
            minLength: 1
          description: A green level says nothing of these.
        drills:
          type: array
          items:
            $ref: '#/components/schemas/FlagRequest'
          description: In the order of the session's drills.
        notes:
          type: array
          items:
            type: string
            minLength: 1
        note_codes:
          type: array
          items:
            $ref: '#/components/schemas/ReasonRequest'
          description: One for each note. Empty in a flag that release 0.1.0 issued.
        model:
          type: string
          minLength: 1
        second_opinion:
          allOf:
          - $ref: '#/components/schemas/OpinionRequest'
          nullable: true
          description: It decides nothing.
        false_alarm_rate:
          type: number
          format: double
        spread:
          type: number
          format: double
          description: The squad's day-to-day variation; 1 is the thesis's.
      required:
      - baseline_size
      - drills
      - evidence
      - false_alarm_rate
      - groups
      - level
      - model
      - note_codes
      - notes
      - provisional
      - raised_by
      - reason_codes
      - reasons
      - score
      - second_opinion
      - spread
      - trend
      - unknown_groups
    SavedChannel:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        leave_out:
          type: boolean
      required:
      - label
      - leave_out
    SensorSetup:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        format:
          type: string
        rate_hz:
          type: number
          format: double
          nullable: true
        unit:
          type: string
          nullable: true
        channels:
          type: array
          items:
            $ref: '#/components/schemas/SavedChannel'
          readOnly: true
        forces:
          type: array
          items:
            $ref: '#/components/schemas/ForceUse'
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - channels
      - created_at
      - forces
      - format
      - id
      - rate_hz
      - unit
    SensorSetupChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/SensorSetupChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/SensorSetup'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    SensorSetupChangeTypeEnum:
      enum:
      - sensor_setup
      type: string
    Series:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        name:
          type: string
        style:
          $ref: '#/components/schemas/StyleEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        x:
          type: array
          items:
            type: number
            format: double
            nullable: true
        y:
          type: array
          items:
            type: number
            format: double
            nullable: true
          description: Null breaks a line.
      required:
      - name
      - side
      - style
      - x
      - y
    Session:
      type: object
      description: A session with its drills.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        athlete:
          type: string
          format: uuid
          readOnly: true
        date:
          type: string
          format: date
          readOnly: true
        kind:
          allOf:
          - $ref: '#/components/schemas/SessionKindEnum'
          readOnly: true
        soreness:
          type: integer
          readOnly: true
          nullable: true
          description: From 0 (none) to 10 (the worst).
        note:
          type: string
          readOnly: true
          description: Leave names out.
        created_at:
          type: string
          format: date-time
          readOnly: true
        files:
          type: array
          items:
            $ref: '#/components/schemas/File'
        status:
          allOf:
          - $ref: '#/components/schemas/StatusEnum'
          readOnly: true
        stage:
          type: string
          readOnly: true
        message:
          type: string
          description: Why the session failed or needs input, and the remedy.
        warnings:
          type: array
          items:
            type: string
        duration_s:
          type: number
          format: double
          nullable: true
        channels:
          type: array
          items:
            $ref: '#/components/schemas/Channel'
        models:
          type: object
          additionalProperties:
            type: string
        forces:
          type: array
          items:
            $ref: '#/components/schemas/Force'
          description: Typed, imported or sent to the API.
        symptoms:
          type: array
          items:
            $ref: '#/components/schemas/Symptom'
        risk:
          allOf:
          - $ref: '#/components/schemas/Risk'
          nullable: true
        force_channels:
          type: array
          items:
            $ref: '#/components/schemas/ForceChannel'
        recorded_forces:
          type: array
          items:
            $ref: '#/components/schemas/RecordedForce'
          description: What the flag takes from those.
        drills:
          type: array
          items:
            $ref: '#/components/schemas/Drill'
      required:
      - athlete
      - channels
      - created_at
      - date
      - drills
      - duration_s
      - files
      - force_channels
      - forces
      - id
      - kind
      - message
      - models
      - note
      - recorded_forces
      - risk
      - soreness
      - stage
      - status
      - symptoms
      - warnings
    SessionChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/SessionChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/SessionSummary'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    SessionChangeTypeEnum:
      enum:
      - session
      type: string
    SessionKindEnum:
      enum:
      - md1
      - md2
      - md3
      - follow_up
      - baseline
      - pre_season
      - rehab
      type: string
    SessionSummary:
      type: object
      description: A session as lists give it. Its drills are under `drill-results`.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        athlete:
          type: string
          format: uuid
          readOnly: true
        date:
          type: string
          format: date
          readOnly: true
        kind:
          allOf:
          - $ref: '#/components/schemas/SessionKindEnum'
          readOnly: true
        soreness:
          type: integer
          readOnly: true
          nullable: true
          description: From 0 (none) to 10 (the worst).
        note:
          type: string
          readOnly: true
          description: Leave names out.
        created_at:
          type: string
          format: date-time
          readOnly: true
        files:
          type: array
          items:
            $ref: '#/components/schemas/File'
        status:
          allOf:
          - $ref: '#/components/schemas/StatusEnum'
          readOnly: true
        stage:
          type: string
          readOnly: true
        message:
          type: string
          description: Why the session failed or needs input, and the remedy.
        warnings:
          type: array
          items:
            type: string
        duration_s:
          type: number
          format: double
          nullable: true
        channels:
          type: array
          items:
            $ref: '#/components/schemas/Channel'
        models:
          type: object
          additionalProperties:
            type: string
        forces:
          type: array
          items:
            $ref: '#/components/schemas/Force'
          description: Typed, imported or sent to the API.
        symptoms:
          type: array
          items:
            $ref: '#/components/schemas/Symptom'
        risk:
          allOf:
          - $ref: '#/components/schemas/Risk'
          nullable: true
        force_channels:
          type: array
          items:
            $ref: '#/components/schemas/ForceChannel'
        recorded_forces:
          type: array
          items:
            $ref: '#/components/schemas/RecordedForce'
          description: What the flag takes from those.
      required:
      - athlete
      - channels
      - created_at
      - date
      - duration_s
      - files
      - force_channels
      - forces
      - id
      - kind
      - message
      - models
      - note
      - recorded_forces
      - risk
      - soreness
      - stage
      - status
      - symptoms
      - warnings
    Set:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        start_s:
          type: number
          format: double
        end_s:
          type: number
          format: double
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        repetitions:
          type: array
          items:
            $ref: '#/components/schemas/Span'
      required:
      - end_s
      - repetitions
      - side
      - start_s
    SettingEnum:
      enum:
      - match
      - training
      - other
      type: string
    Sheet:
      type: object
      properties:
        revision:
          type: integer
        author:
          type: string
          nullable: true
        saved_at:
          type: string
          format: date-time
          nullable: true
        can_undo:
          type: boolean
        automatic:
          type: boolean
          description: Whether the drills are as the models found them.
        measured:
          type: boolean
          description: Whether the metrics and flag follow this revision.
        duration_s:
          type: number
          format: double
          nullable: true
        drills:
          type: array
          items:
            $ref: '#/components/schemas/Line'
      required:
      - author
      - automatic
      - can_undo
      - drills
      - duration_s
      - measured
      - revision
      - saved_at
    SideEnum:
      enum:
      - left
      - right
      type: string
    SignOff:
      type: object
      properties:
        id:
          type: string
          format: uuid
        returned_on:
          type: string
          format: date
        reason:
          type: string
        stages:
          type: array
          items:
            $ref: '#/components/schemas/RehabStage'
          description: As they stood when it was signed.
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - id
      - reason
      - returned_on
      - stages
    SignalMapping:
      type: object
      properties:
        rate_hz:
          type: number
          format: double
          maximum: 100000.0
          minimum: 1.0
          nullable: true
          description: Used only for files that state no rate.
        signals:
          type: array
          items:
            $ref: '#/components/schemas/MappedSignal'
    SignalMappingRequest:
      type: object
      properties:
        rate_hz:
          type: number
          format: double
          maximum: 100000.0
          minimum: 1.0
          nullable: true
          description: Used only for files that state no rate.
        remember:
          type: boolean
          writeOnly: true
          nullable: true
          description: 'Apply this to the club''s other files like it. By default,
            only if the upload was waiting for an answer: sensors swapped on one day
            say nothing of the next.'
        signals:
          type: array
          items:
            $ref: '#/components/schemas/MappedSignalRequest'
    SignalRole:
      type: object
      properties:
        key:
          type: string
        words:
          type: string
        units:
          type: array
          items:
            type: string
          description: That a mapping may give it.
        has_side:
          type: boolean
        has_muscle:
          type: boolean
      required:
      - has_muscle
      - has_side
      - key
      - units
      - words
    Span:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        start_s:
          type: number
          format: double
        end_s:
          type: number
          format: double
      required:
      - end_s
      - start_s
    Squad:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 100
        is_womens:
          type: boolean
          title: Women's squad
        is_youth:
          type: boolean
          title: Youth squad
        false_alarm_rate:
          type: number
          format: double
          maximum: 0.5
          minimum: 0.001
          nullable: true
          description: The squad's own, as a share. Without one it has the club's.
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
    SquadChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/SquadChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Squad'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    SquadChangeTypeEnum:
      enum:
      - squad
      type: string
    SquadReport:
      type: object
      properties:
        date:
          type: string
          format: date
        tally:
          type: object
          additionalProperties:
            type: integer
          description: How many athletes have each standing.
        athletes:
          type: array
          items:
            $ref: '#/components/schemas/ReportLine'
          description: The worst first.
      required:
      - athletes
      - date
      - tally
    SquadRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        is_womens:
          type: boolean
          title: Women's squad
        is_youth:
          type: boolean
          title: Youth squad
        false_alarm_rate:
          type: number
          format: double
          maximum: 0.5
          minimum: 0.001
          nullable: true
          description: The squad's own, as a share. Without one it has the club's.
      required:
      - name
    StandingEnum:
      enum:
      - red
      - amber
      - unknown
      - partial
      - green
      - not_screened
      type: string
    Status:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        athlete:
          type: string
          format: uuid
        status:
          $ref: '#/components/schemas/AvailabilityEnum'
        for_coach:
          type: string
          title: Line for the coach
          description: What the athlete may do. Coaches read it, so give no diagnosis
            and no name.
          maxLength: 200
        minutes_cap:
          type: integer
          maximum: 150
          minimum: 1
          nullable: true
        review_on:
          type: string
          format: date
          nullable: true
        date:
          type: string
          format: date
          description: 'Its first day: today at the club, or an earlier one. Default:
            today.'
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - athlete
      - created_at
      - id
      - status
    StatusChange:
      type: object
      properties:
        type:
          $ref: '#/components/schemas/StatusChangeTypeEnum'
        id:
          type: string
          format: uuid
        deleted:
          type: boolean
          description: Also true once the token may no longer see it.
        data:
          allOf:
          - $ref: '#/components/schemas/Status'
          nullable: true
          description: Null if deleted.
      required:
      - data
      - deleted
      - id
      - type
    StatusChangeTypeEnum:
      enum:
      - status
      type: string
    StatusEnum:
      enum:
      - queued
      - running
      - needs_input
      - done
      - failed
      type: string
    StatusRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        status:
          $ref: '#/components/schemas/AvailabilityEnum'
        for_coach:
          type: string
          title: Line for the coach
          description: What the athlete may do. Coaches read it, so give no diagnosis
            and no name.
          maxLength: 200
        minutes_cap:
          type: integer
          maximum: 150
          minimum: 1
          nullable: true
        review_on:
          type: string
          format: date
          nullable: true
        date:
          type: string
          format: date
          description: 'Its first day: today at the club, or an earlier one. Default:
            today.'
      required:
      - athlete
      - status
    StyleEnum:
      enum:
      - line
      - dashed
      - points
      - bars
      - area
      type: string
    Symptom:
      type: object
      properties:
        region:
          type: string
          description: Any. Only `hamstring`, `adductor` (or `groin`) and `soleus`
            (or `calf`) raise a flag.
          maxLength: 40
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        pain:
          type: number
          format: double
          maximum: 10
          minimum: 0
        when:
          allOf:
          - $ref: '#/components/schemas/WhenEnum'
          default: testing
      required:
      - pain
      - region
    SymptomRequest:
      type: object
      properties:
        region:
          type: string
          minLength: 1
          description: Any. Only `hamstring`, `adductor` (or `groin`) and `soleus`
            (or `calf`) raise a flag.
          maxLength: 40
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        pain:
          type: number
          format: double
          maximum: 10
          minimum: 0
        when:
          allOf:
          - $ref: '#/components/schemas/WhenEnum'
          default: testing
      required:
      - pain
      - region
    Trace:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        unit:
          type: string
          nullable: true
          description: mV, or null if the file's unit is unknown.
        raw:
          type: array
          items:
            type: number
            format: double
        cleaned:
          type: array
          items:
            type: number
            format: double
        envelope:
          type: array
          items:
            type: number
            format: double
          description: The cleaned signal's RMS over 200 ms.
        artefacts:
          type: array
          items:
            $ref: '#/components/schemas/Span'
      required:
      - artefacts
      - cleaned
      - envelope
      - label
      - raw
      - unit
    TrendEnum:
      enum:
      - rising
      - steady
      - falling
      type: string
    UnitEnum:
      enum:
      - V
      - mV
      - µV
      - uV
      type: string
    UploadRequest:
      type: object
      properties:
        athlete:
          type: string
          format: uuid
        date:
          type: string
          format: date
        kind:
          $ref: '#/components/schemas/SessionKindEnum'
        soreness:
          type: integer
          maximum: 10
          minimum: 0
          nullable: true
          description: From 0 (none) to 10 (the worst).
        note:
          type: string
          description: Leave names out.
          maxLength: 2000
        file:
          type: array
          items:
            type: string
            format: binary
        rate_hz:
          type: number
          format: double
          maximum: 100000.0
          minimum: 1.0
          nullable: true
          description: Used only for files that state no rate.
        unit:
          nullable: true
          description: Used only for files whose unit is unknown.
          oneOf:
          - $ref: '#/components/schemas/UnitEnum'
          - $ref: '#/components/schemas/NullEnum'
      required:
      - athlete
      - date
      - file
    Use:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        label:
          type: string
        muscle:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/MuscleEnum'
          - $ref: '#/components/schemas/NullEnum'
        side:
          nullable: true
          oneOf:
          - $ref: '#/components/schemas/SideEnum'
          - $ref: '#/components/schemas/NullEnum'
        role:
          type: string
          nullable: true
          description: One of the kind's. Null leaves the signal out.
        unit:
          type: string
          nullable: true
          description: Overrides the file's.
      required:
      - label
      - role
    VerdictEnum:
      enum:
      - recovered
      - not_yet
      - cannot_tell
      type: string
    WhenEnum:
      enum:
      - testing
      - rest
      type: string
    Window:
      type: object
      description: |-
        Gives out a dataclass, whose values have their fields' types already.

        A page of drills has some 20,000 values, and DRF takes most of its time in checking each.
      properties:
        start_s:
          type: number
          format: double
        end_s:
          type: number
          format: double
        step_s:
          type: number
          format: double
          description: From one value to the next.
        envelope_step_s:
          type: number
          format: double
          description: Each value is the highest in a step this long.
        decimated:
          type: boolean
          description: If so, values are each stretch's lowest, then highest.
        channels:
          type: array
          items:
            $ref: '#/components/schemas/Trace'
        forces:
          type: array
          items:
            $ref: '#/components/schemas/ForceTrace'
      required:
      - channels
      - decimated
      - end_s
      - envelope_step_s
      - forces
      - start_s
      - step_s
  securitySchemes:
    token:
      type: http
      scheme: bearer
