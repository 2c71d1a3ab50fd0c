sources = files(
  'article-latex.c',
  'article-pdf.c',
  'article.c',
  'figure.c',
  'flow.c',
  'thumbnail.c',
  'worked.c',
)
