datadir = get_option('datadir')

resources = gnome.compile_resources('resources', 'cornerpoint.gresource.xml', c_name: 'cornerpoint')

schema = application_id + '.gschema.xml'
schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema)
install_data(schema, install_dir: datadir / 'glib-2.0' / 'schemas')

icondir = datadir / 'icons' / 'hicolor'
install_data('icons' / application_id + '.svg', install_dir: icondir / 'scalable' / 'apps')
install_data('icons' / application_id + '-symbolic.svg', install_dir: icondir / 'symbolic' / 'apps')
install_data('icons' / 'text-x-lpp.svg', install_dir: icondir / 'scalable' / 'mimetypes')

desktop_entry = i18n.merge_file(
  input: application_id + '.desktop.in',
  output: application_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)

metainfo = i18n.merge_file(
  input: application_id + '.metainfo.xml.in',
  output: application_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)

mime_package = i18n.merge_file(
  input: application_id + '.mime.xml.in',
  output: application_id + '.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'mime' / 'packages',
)

install_man('man/cornerpoint.1', 'man/cornerpoint-cli.1', 'man/cornerpoint-draw.1', 'man/cornerpoint-lpp.5')

install_data(
  'completion/cornerpoint',
  'completion/cornerpoint-cli',
  install_dir: datadir / 'bash-completion' / 'completions',
)

install_subdir('examples', install_dir: datadir / meson.project_name())

# Laid out as in the source, so that the links between the pages hold.
docdir = datadir / 'doc' / meson.project_name()
install_data('../README.md', '../COPYING', install_dir: docdir)
install_subdir('../docs', install_dir: docdir / 'docs', strip_directory: true)

# A system that lacks one of these tools has no such cache to bring up to date.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
