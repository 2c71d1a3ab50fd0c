# The resources change whenever an example does.
example_messages = custom_target(
  output: 'examples.h',
  command: [find_program('list-example-messages'), meson.project_source_root() / 'data' / 'examples'],
  capture: true,
  depends: resources,
  build_by_default: true,
)

catalogues = i18n.gettext(
  meson.project_name(),
  preset: 'glib',
  args: ['--directory=' + meson.project_build_root(), '--no-location', '--no-wrap'],
)[0]
