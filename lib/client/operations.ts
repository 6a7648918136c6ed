// `npm run codegen` checks these against the schema, and writes their types.

const USER_ERROR = /* GraphQL */ `
  fragment UserError on UserError {
    code
    message
    path
    place
  }
`;

const PROGRESS = /* GraphQL */ `
  fragment SolveProgress on Solve {
    id
    state
    status
    stopReason
    endedAt
    elapsedSeconds
    gap
    assessment
    failure {
      code
      message
    }
    schedule {
      id
      delayMinutes
      routePenalty
    }
  }
`;

export const UPLOAD = /* GraphQL */ `
  mutation Upload {
    uploadCreate {
      upload {
        id
        url
      }
      userErrors {
        ...UserError
      }
    }
  }
  ${USER_ERROR}
`;

export const IMPORT = /* GraphQL */ `
  mutation Import($input: ScenarioImportInput!) {
    scenarioImport(input: $input) {
      scenario {
        id
        name
      }
      warnings {
        message
        place
      }
      userErrors {
        ...UserError
      }
    }
  }
  ${USER_ERROR}
`;

export const START = /* GraphQL */ `
  mutation Start($input: SolveStartInput!) {
    solveStart(input: $input) {
      solve {
        ...SolveProgress
      }
      userErrors {
        ...UserError
      }
    }
  }
  ${PROGRESS}
  ${USER_ERROR}
`;

export const POLL = /* GraphQL */ `
  query Poll($id: ID!) {
    solve(id: $id) {
      ...SolveProgress
    }
  }
  ${PROGRESS}
`;

export const CANCEL = /* GraphQL */ `
  mutation Cancel($id: ID!) {
    solveCancel(id: $id) {
      solve {
        ...SolveProgress
      }
      userErrors {
        ...UserError
      }
    }
  }
  ${PROGRESS}
  ${USER_ERROR}
`;
