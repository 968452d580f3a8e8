/** The exit statuses. The last three are what a shell shows for SIGINT, SIGPIPE and SIGTERM. */
export const EXIT = {
  done: 0,
  'run-error': 1,
  'internal-error': 1,
  usage: 2,
  unreadable: 2,
  'source-error': 3,
  interrupted: 130,
  'closed-pipe': 141,
  terminated: 143,
} as const;
