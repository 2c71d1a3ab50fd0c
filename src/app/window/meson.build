sources = files(
  'cp-exports.c',
  'cp-files.c',
  'cp-lessons.c',
  'cp-panes.c',
  'cp-recovery.c',
  'cp-stage.c',
  'cp-watch.c',
  'cp-window.c',
  'export-job.c',
  'idle-inhibitor.c',
  'transfers.c',
)
