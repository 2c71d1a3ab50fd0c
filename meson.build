project(
  'cornerpoint',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

application_id = 'org.cornerpoint.Cornerpoint'
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wstrict-prototypes',
    '-Wmissing-prototypes',
    '-Wold-style-definition',
    '-Wshadow',
    '-Wwrite-strings',
    '-Wformat-security',
    '-Wvla',
    '-Wno-missing-field-initializers',
  ),
  '-D_DEFAULT_SOURCE',
  '-DG_LOG_DOMAIN="cornerpoint"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  language: 'c',
)

config = configuration_data()
config.set_quoted('APPLICATION_ID', application_id)
config.set_quoted('VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
xss = dependency('xscrnsaver', required: false, include_type: 'system')
gtk_x11 = dependency('gtk4-x11', required: false, include_type: 'system')
config.set('HAVE_XSS', xss.found() and gtk_x11.found())
configure_file(output: 'config.h', configuration: config)
includes = include_directories('.', 'src')

subdir('data')
subdir('po')
subdir('src')

# The programs are defined here so that they land at the top of the build folder.
cli = executable('cornerpoint-cli', 'src/cli/main.c', dependencies: cli_dep, install: true)
draw = executable('cornerpoint-draw', 'src/cli/draw/main.c', dependencies: headless_dep, install: true)
app = executable('cornerpoint', 'src/app/main.c', dependencies: app_dep, install: true)

subdir('tests')
