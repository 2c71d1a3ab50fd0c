sources = files(
  'document-latex.c',
  'document-pdf.c',
  'flow.c',
  'thumbnail.c',
  'worked.c',
)
