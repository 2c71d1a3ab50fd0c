install_checks = {
  'desktop-entry': [desktop_entry],
  'metainfo': [metainfo, meson.project_version()],
  'schema': [],
  'mime-type': [mime_package, desktop_entry],
  'man-pages': [cli],
  'completion': [cli],
  'install': [
    meson.project_build_root(),
    get_option('prefix') / get_option('bindir'),
    get_option('prefix') / get_option('datadir'),
    get_option('prefix') / get_option('mandir'),
    get_option('prefix') / get_option('localedir'),
  ],
}

foreach name, args : install_checks
  test(
    name,
    find_program('check-' + name),
    args: args,
    env: test_env,
    depends: [catalogues, cli, draw, app, desktop_entry, metainfo, mime_package],
    suite: 'data',
    timeout: 120,
  )
endforeach
