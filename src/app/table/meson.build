sources = files(
  'cp-table-view-input.c',
  'cp-table-view.c',
  'table-axis.c',
  'table-layout.c',
  'table-menu.c',
)
