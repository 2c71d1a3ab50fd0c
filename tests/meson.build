json_glib = dependency('json-glib-1.0', include_type: 'system')

test_env = environment({
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': 'en',
  'G_SLICE': 'always-malloc',
  'CORNERPOINT_CLI': cli.full_path(),
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

source_root = '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root())
support = static_library(
  'support',
  'support/support.c',
  'fuzz/readers.c',
  c_args: source_root,
  dependencies: core_dep,
)

foreach name : ['reader', 'matrices', 'indices', 'print', 'notations', 'named', 'formats', 'guess', 'edit', 'walk', 'methods', 'solution', 'scout', 'sweep', 'what-if', 'dual', 'integer', 'region', 'solid', 'report', 'scene', 'tiles', 'export', 'drag', 'lesson', 'store', 'cli']
  program = executable('test-' + name, 'test-' + name + '.c', link_with: support, dependencies: [scene_dep, gio, json_glib])
  test(name, program, env: test_env, depends: [cli, draw], protocol: 'tap', suite: 'headless', timeout: 300)
endforeach

foreach reader : get_option('fuzzers') ? ['lpp', 'cplex', 'lpsolve', 'lindo', 'mps', 'fixed-mps', 'csv', 'any'] : []
  executable(
    'fuzz-' + reader,
    'fuzz/target.c',
    c_args: '-DREADER="@0@"'.format(reader),
    link_args: '-fsanitize=fuzzer',
    link_with: support,
    dependencies: core_dep,
  )
endforeach
# Compiled in every build, so that it is checked with the rest.
static_library('fuzz-target', 'fuzz/target.c', c_args: '-DREADER="any"', dependencies: glib)

test(
  'catalogues',
  find_program('check-catalogues'),
  args: [meson.project_source_root(), meson.project_build_root()],
  depends: example_messages,
  suite: 'data',
)
test(
  'locales',
  find_program('check-locales'),
  args: [cli, meson.project_source_root() / 'data' / 'examples'],
  depends: [draw, catalogues],
  suite: 'data',
  timeout: 300,
)
subdir('install')

with_display = find_program('with-display')
desktop = static_library('desktop', 'support/desktop.c', 'bench/frames.c', 'bench/ring.c', dependencies: app_deps)

foreach name : ['window', 'lenses', 'pointer', 'lecture', 'recovery', 'access', 'monkey']
  program = executable('test-' + name, 'test-' + name + '.c', link_with: [desktop, support], dependencies: app_dep)
  test(
    name,
    with_display,
    args: program,
    env: test_env,
    depends: schemas,
    protocol: 'tap',
    suite: 'display',
    is_parallel: false,
    timeout: 300,
  )
endforeach

foreach name : ['drag', 'slide', 'solid', 'walk', 'start', 'stamina']
  program = executable('bench-' + name, 'bench' / 'bench-' + name + '.c', link_with: [desktop, support], dependencies: app_dep)
  benchmark(name, with_display, args: program, depends: schemas, timeout: 900, verbose: true)
endforeach

executable('bench-large', 'bench/bench-large.c', link_with: [desktop, support], dependencies: app_dep)

stopwatch = static_library('stopwatch', 'bench/stopwatch.c', dependencies: gio)
benchmark(
  'integer',
  executable('bench-integer', 'bench/bench-integer.c', link_with: stopwatch, dependencies: gio),
  env: test_env,
  depends: cli,
  timeout: 300,
  verbose: true,
)

bench_solve = executable(
  'bench-solve',
  'bench/bench-solve.c',
  c_args: [source_root, '-DCLI_PATH="@0@"'.format(cli.full_path())],
  link_with: stopwatch,
  dependencies: glib,
)
benchmark('solve', bench_solve, depends: cli, timeout: 300, verbose: true)
