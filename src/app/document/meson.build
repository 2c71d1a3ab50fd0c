sources = files(
  'backup.c',
  'cp-document-file.c',
  'cp-document.c',
  'file-state.c',
  'files.c',
  'import.c',
  'recent.c',
)
