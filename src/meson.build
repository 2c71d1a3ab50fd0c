gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
glib = dependency('glib-2.0', include_type: 'system')
gmp = dependency('gmp', include_type: 'system')
gsl = dependency('gsl', version: '>= 2.7', include_type: 'system')
pangocairo = dependency('pangocairo', include_type: 'system')
zlib = dependency('zlib', include_type: 'system')
libm = cc.find_library('m', required: false)

# Each layer is a library, and may include only those before it. tests/check-layers sees to that.
headless_layers = [
  'base',
  'model',
  'language',
  'formats',
  'linalg',
  'geometry',
  'simplex/textbook',
  'simplex/bounded',
  'solve',
  'text',
  'draw',
  'figures/plot',
  'figures/plane',
  'figures/solid',
  'figures/chart',
  'figures/tree',
  'lens',
  'lenses/simplex',
  'lenses/duality',
  'lenses/sensitivity',
  'lenses/geometry',
  'lenses/integer',
  'lenses',
  'export',
  'cli',
]
window_layers = [
  'app/widgets',
  'app/document',
  'app/state',
  'app/table',
  'app/editor',
  'app/plot',
  'app/panel',
  'app/guide',
  'app/window',
  'app',
]

math_deps = [glib, gmp, gsl, zlib, libm]
drawing_deps = math_deps + pangocairo
window_deps = drawing_deps + [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  gtk_x11,
  xss,
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system'),
]

# Compiled without GTK's headers. Which libraries are linked is left to each program.
headers = []
foreach library : drawing_deps
  headers += library.partial_dependency(compile_args: true, includes: true)
endforeach

headless = []
windowed = []
foreach layer : headless_layers + window_layers
  subdir(layer)
  needs = layer in headless_layers ? headers : window_deps
  library = static_library(layer.underscorify(), sources, include_directories: includes, dependencies: needs)
  if layer in headless_layers
    headless += library
  else
    windowed += library
  endif
endforeach
headless_dep = declare_dependency(link_with: headless, include_directories: includes, dependencies: drawing_deps)
# Linked whole, or the linker would drop the resources, to which no code refers.
app_dep = declare_dependency(
  link_with: windowed,
  link_whole: static_library('resources', resources, dependencies: gio),
  dependencies: [headless_dep, window_deps],
)

# Loading shared libraries takes longer than solving a small problem, so where they have archives,
# cornerpoint-cli is linked with those.
archives = [dependency('threads')]
foreach name : ['glib-2.0', 'pcre2-8', 'gmp', 'gsl', 'gslcblas', 'z']
  archive = cc.find_library(name, static: true, required: get_option('static_cli'))
  archives = archive.found() and archives.length() > 0 ? archives + archive : []
endforeach
cli_dep = declare_dependency(
  link_with: headless,
  include_directories: includes,
  dependencies: headers + (archives.length() > 0 ? archives + libm : math_deps),
)
