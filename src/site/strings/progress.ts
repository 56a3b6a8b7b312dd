export const progressStrings = {
  'tick.started': '({passed} of {total} passed)',
  'tick.finished': '(finished)',
  'tick.exercise.new': 'Exercise: {title}',
  'tick.exercise.failed': 'Exercise: {title} (not passed yet)',
  'tick.exercise.passed': 'Exercise: {title} (passed)',
  'tick.lesson': 'You have finished this lesson.',
  'tick.project': 'You have finished this project.',
  'review.due': '{count} due',
  'progress.title': 'Progress',
  'progress.continue': 'Continue: {title}',
  'progress.record': 'See your record',
  'warning.full':
    'This browser’s storage is full, so new work is not being saved. You can go on, but export your work before you close this tab.',
  'warning.blocked':
    'This browser blocks storage, so your work is not being saved. You can go on, but export your work before you leave this page.',
  'warning.damaged': 'Some saved work is damaged. It has been set aside, not deleted: see the Progress page.',
  'warning.newer':
    'Some saved work comes from a newer version of the course. It has been set aside, not deleted. Reload to get that version.',
  'warning.exportFailed':
    'Export could not be loaded. Copy your code somewhere safe before you leave this page.',
  'warning.dismiss': 'Dismiss',
  'review.title': 'Review',
} as const;
