service: signalbox

plugins:
  - ./scripts/plugins/access.ts
  - ./scripts/plugins/page.ts
  - ./scripts/plugins/capacity.ts
  - ./scripts/plugins/build-before-package.ts
  - ./scripts/plugins/local-queue.ts
  - ./scripts/plugins/local-guard.ts
  - serverless-offline

configValidationMode: error

provider:
  name: aws
  runtime: nodejs24.x
  architecture: arm64
  logRetentionInDays: 30
  versionFunctions: false
  environment:
    # serverless-offline cannot resolve a !Ref, so `npm start` names its bucket and topic.
    SIGNALBOX_BUCKET: ${env:SIGNALBOX_LOCAL_BUCKET, self:custom.bucket}
    SIGNALBOX_TOPIC: ${env:SIGNALBOX_LOCAL_TOPIC, self:custom.topic}
    SIGNALBOX_SOLVER: ${self:custom.solver}
    SIGNALBOX_SERVICE: ${self:service}-${sls:stage}
    SIGNALBOX_MAX_SOLVES: ${env:SIGNALBOX_MAX_SOLVES, '20'}
    SIGNALBOX_MAX_WORKERS: ${env:SIGNALBOX_MAX_WORKERS, '16'}
    # A new account may be held to 10 Lambdas at once, and to 3,008 MB for each.
    SIGNALBOX_MAX_TOTAL_WORKERS: ${env:SIGNALBOX_MAX_TOTAL_WORKERS, '6'}
    SIGNALBOX_SOLVER_MEMORY: ${env:SIGNALBOX_SOLVER_MEMORY, '3008'}

custom:
  bucket: !Ref Store
  topic: !Ref Solves
  solver: ${self:service}-${sls:stage}-solver
  # Built from names: a reference to the function from its own role would be a cycle.
  solverArn: !Sub arn:${AWS::Partition}:lambda:${AWS::Region}:${AWS::AccountId}:function:${self:custom.solver}
  logGroups: arn:${AWS::Partition}:logs:${AWS::Region}:${AWS::AccountId}:log-group:/aws/lambda/${self:service}-${sls:stage}
  lambdaMayAssume:
    Version: '2012-10-17'
    Statement:
      - { Effect: Allow, Action: 'sts:AssumeRole', Principal: { Service: lambda.amazonaws.com } }

package:
  individually: true
  excludeDevDependencies: false
  patterns: ['!**']

functions:
  gateway:
    handler: dist/functions/gateway.handler
    role: GatewayRole
    memorySize: 3008
    timeout: 29
    package:
      patterns: [dist/functions/gateway.mjs]
    events:
      - httpApi: { method: POST, path: /graphql, authorizer: { type: aws_iam } }
      - httpApi: { method: GET, path: /graphql, authorizer: { type: aws_iam } }

  # Deployed only with SIGNALBOX_SERVE_PAGE: see scripts/plugins/page.ts.
  page:
    handler: dist/functions/page.handler
    role: PageRole
    memorySize: 256
    timeout: 29
    package:
      patterns: [dist/functions/page.mjs, dist/web/**, '!dist/web/assets/explorer-*']
    events:
      - httpApi: { method: GET, path: /, authorizer: { type: aws_iam } }
      - httpApi: { method: GET, path: '/{path+}', authorizer: { type: aws_iam } }

  solver:
    name: ${self:custom.solver}
    handler: dist/functions/solver.handler
    role: SolverRole
    # scripts/plugins/capacity.ts sets its memory.
    environment:
      # With a fixed threshold, glibc gives every large array back to the system when it is freed.
      MALLOC_MMAP_THRESHOLD_: '131072'
    timeout: 900
    # An older event is of no use: the gateway sends a new one when it finds the solve overdue.
    maximumEventAge: 3600
    maximumRetryAttempts: 2
    destinations:
      onFailure: { type: sqs, arn: !GetAtt FailedEvents.Arn }
    package:
      patterns:
        - dist/functions/solver.mjs
        - dist/functions/search.mjs
        - dist/worker.js
        - encodings/**
        - node_modules/clingo-wasm/**
        # Marks dist/worker.js as an ES module.
        - package.json

  watcher:
    handler: dist/functions/watcher.handler
    role: WatcherRole
    memorySize: 512
    timeout: 50
    # The next run does what this one missed.
    maximumEventAge: 60
    maximumRetryAttempts: 0
    package:
      patterns: [dist/functions/watcher.mjs]
    events:
      - schedule: rate(1 minute)

resources:
  extensions:
    HttpApiStage:
      Properties:
        DefaultRouteSettings: { ThrottlingRateLimit: 200, ThrottlingBurstLimit: 400 }

  Outputs:
    Bucket: { Value: !Ref Store }
    FailedEventsQueue: { Value: !Ref FailedEvents }
    SolveTopic: { Value: !Ref Solves }
    AlarmTopic: { Value: !Ref Alarms }

  Resources:
    Store:
      Type: AWS::S3::Bucket
      # Kept when the stack is removed, but not when the deployment that made it is rolled back.
      DeletionPolicy: RetainExceptOnCreate
      UpdateReplacePolicy: Retain
      Properties:
        PublicAccessBlockConfiguration:
          BlockPublicAcls: true
          BlockPublicPolicy: true
          IgnorePublicAcls: true
          RestrictPublicBuckets: true
        OwnershipControls:
          Rules: [{ ObjectOwnership: BucketOwnerEnforced }]
        BucketEncryption:
          ServerSideEncryptionConfiguration:
            - ServerSideEncryptionByDefault: { SSEAlgorithm: AES256 }
        VersioningConfiguration: { Status: Enabled }
        LifecycleConfiguration:
          Rules:
            - Id: uploads
              Status: Enabled
              Prefix: uploads/
              ExpirationInDays: 1
              NoncurrentVersionExpiration: { NoncurrentDays: 1 }
            - Id: exports
              Status: Enabled
              Prefix: exports/
              ExpirationInDays: 2
              NoncurrentVersionExpiration: { NoncurrentDays: 1 }
            - Id: letters
              Status: Enabled
              Prefix: letters/
              ExpirationInDays: 1
              NoncurrentVersionExpiration: { NoncurrentDays: 1 }
            # Each renewal of a lease leaves a version behind. The last ones stay, to restore a deleted solve from.
            - Id: leases
              Status: Enabled
              Prefix: records/solves/
              NoncurrentVersionExpiration: { NoncurrentDays: 1, NewerNoncurrentVersions: 2 }
            - Id: admissions
              Status: Enabled
              Prefix: admissions.json
              NoncurrentVersionExpiration: { NoncurrentDays: 1 }
            - Id: expiries
              Status: Enabled
              Prefix: expiries/
              NoncurrentVersionExpiration: { NoncurrentDays: 1 }
            - Id: removed-schedules
              Status: Enabled
              Prefix: lists/schedules/removed/
              NoncurrentVersionExpiration: { NoncurrentDays: 1 }
            - Id: old-versions
              Status: Enabled
              ExpiredObjectDeleteMarker: true
              NoncurrentVersionExpiration: { NoncurrentDays: 30 }

    StorePolicy:
      Type: AWS::S3::BucketPolicy
      DeletionPolicy: RetainExceptOnCreate
      UpdateReplacePolicy: Retain
      Properties:
        Bucket: !Ref Store
        PolicyDocument:
          Version: '2012-10-17'
          Statement:
            - Effect: Deny
              Principal: '*'
              Action: s3:*
              Resource:
                - !GetAtt Store.Arn
                - !Sub ${Store.Arn}/*
              Condition: { Bool: { 'aws:SecureTransport': 'false' } }

    FailedEvents:
      Type: AWS::SQS::Queue
      DeletionPolicy: Delete
      UpdateReplacePolicy: Delete
      Properties:
        MessageRetentionPeriod: 1209600
        SqsManagedSseEnabled: true

    Solves:
      Type: AWS::SNS::Topic

    Alarms:
      Type: AWS::SNS::Topic

    FailedEventsAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        AlarmDescription: Lambda gave up on an event for the solver.
        Namespace: AWS/SQS
        MetricName: ApproximateNumberOfMessagesVisible
        Dimensions: [{ Name: QueueName, Value: !GetAtt FailedEvents.QueueName }]
        Statistic: Maximum
        Period: 300
        EvaluationPeriods: 1
        ComparisonOperator: GreaterThanThreshold
        Threshold: 0
        TreatMissingData: notBreaching
        AlarmActions: [!Ref Alarms]

    ThrottledAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        AlarmDescription: Lambda had no concurrency left for a request to the API.
        Namespace: AWS/Lambda
        MetricName: Throttles
        Dimensions: [{ Name: FunctionName, Value: !Ref GatewayLambdaFunction }]
        Statistic: Sum
        Period: 300
        EvaluationPeriods: 1
        ComparisonOperator: GreaterThanThreshold
        Threshold: 0
        TreatMissingData: notBreaching
        AlarmActions: [!Ref Alarms]

    # Deployed only with SIGNALBOX_ALARM_SOLVER_HOURS, which sets the threshold: see scripts/plugins/capacity.ts.
    SolverHoursAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        AlarmDescription: The solvers ran for more hours in a day than SIGNALBOX_ALARM_SOLVER_HOURS.
        Namespace: AWS/Lambda
        MetricName: Duration
        Dimensions: [{ Name: FunctionName, Value: !Ref SolverLambdaFunction }]
        Statistic: Sum
        Period: 86400
        EvaluationPeriods: 1
        ComparisonOperator: GreaterThanThreshold
        TreatMissingData: notBreaching
        AlarmActions: [!Ref Alarms]

    GatewayRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.lambdaMayAssume}
        Policies:
          - PolicyName: gateway
            PolicyDocument:
              Version: '2012-10-17'
              Statement:
                - Effect: Allow
                  Action: ['logs:CreateLogStream', 'logs:PutLogEvents']
                  Resource: !Sub ${self:custom.logGroups}-gateway:*
                - Effect: Allow
                  Action: s3:ListBucket
                  Resource: !GetAtt Store.Arn
                - Effect: Allow
                  Action: ['s3:GetObject', 's3:PutObject']
                  Resource: !Sub ${Store.Arn}/*
                # Not DeleteObjectVersion: what is deleted can be restored for 30 days.
                - Effect: Allow
                  Action: s3:DeleteObject
                  Resource:
                    - !Sub ${Store.Arn}/bodies/*
                    - !Sub ${Store.Arn}/idempotency/*
                    - !Sub ${Store.Arn}/lists/*
                    - !Sub ${Store.Arn}/records/*
                - Effect: Allow
                  Action: lambda:InvokeFunction
                  Resource: ${self:custom.solverArn}
                - Effect: Allow
                  Action: sns:Publish
                  Resource: !Ref Solves

    WatcherRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.lambdaMayAssume}
        Policies:
          - PolicyName: watcher
            PolicyDocument:
              Version: '2012-10-17'
              Statement:
                - Effect: Allow
                  Action: ['logs:CreateLogStream', 'logs:PutLogEvents']
                  Resource: !Sub ${self:custom.logGroups}-watcher:*
                - Effect: Allow
                  Action: s3:ListBucket
                  Resource: !GetAtt Store.Arn
                - Effect: Allow
                  Action: ['s3:GetObject', 's3:PutObject']
                  Resource:
                    - !Sub ${Store.Arn}/admissions.json
                    - !Sub ${Store.Arn}/lists/schedules/removed/*
                    - !Sub ${Store.Arn}/records/schedules/*
                    - !Sub ${Store.Arn}/records/solves/*
                - Effect: Allow
                  Action: s3:DeleteObject
                  Resource:
                    - !Sub ${Store.Arn}/bodies/schedules/*
                    - !Sub ${Store.Arn}/expiries/*
                    - !Sub ${Store.Arn}/lists/schedules/*
                    - !Sub ${Store.Arn}/records/schedules/*
                - Effect: Allow
                  Action: lambda:InvokeFunction
                  Resource: ${self:custom.solverArn}
                - Effect: Allow
                  Action: sns:Publish
                  Resource: !Ref Solves

    PageRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.lambdaMayAssume}
        Policies:
          - PolicyName: page
            PolicyDocument:
              Version: '2012-10-17'
              Statement:
                - Effect: Allow
                  Action: ['logs:CreateLogStream', 'logs:PutLogEvents']
                  Resource: !Sub ${self:custom.logGroups}-page:*

    SolverRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.lambdaMayAssume}
        Policies:
          - PolicyName: solver
            PolicyDocument:
              Version: '2012-10-17'
              Statement:
                - Effect: Allow
                  Action: ['logs:CreateLogStream', 'logs:PutLogEvents']
                  Resource: !Sub ${self:custom.logGroups}-solver:*
                # Without this, a missing key reads as 403.
                - Effect: Allow
                  Action: s3:ListBucket
                  Resource: !GetAtt Store.Arn
                - Effect: Allow
                  Action: s3:GetObject
                  Resource:
                    - !Sub ${Store.Arn}/admissions.json
                    - !Sub ${Store.Arn}/bodies/*
                    - !Sub ${Store.Arn}/letters/*
                    - !Sub ${Store.Arn}/records/solves/*
                - Effect: Allow
                  Action: s3:PutObject
                  Resource:
                    - !Sub ${Store.Arn}/admissions.json
                    - !Sub ${Store.Arn}/bodies/schedules/*
                    - !Sub ${Store.Arn}/expiries/*
                    - !Sub ${Store.Arn}/letters/*
                    - !Sub ${Store.Arn}/lists/schedules/*
                    - !Sub ${Store.Arn}/records/schedules/*
                    - !Sub ${Store.Arn}/records/solves/*
                # A schedule that was saved just as its solve was deleted is the solver's to take back.
                - Effect: Allow
                  Action: s3:DeleteObject
                  Resource:
                    - !Sub ${Store.Arn}/bodies/schedules/*
                    - !Sub ${Store.Arn}/letters/*
                    - !Sub ${Store.Arn}/lists/schedules/*
                    - !Sub ${Store.Arn}/records/schedules/*
                # Lambda delivers to a destination in the function's own role.
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: !GetAtt FailedEvents.Arn
                - Effect: Allow
                  Action: lambda:InvokeFunction
                  Resource: ${self:custom.solverArn}
                - Effect: Allow
                  Action: sns:Publish
                  Resource: !Ref Solves
