json_glib = dependency('json-glib-1.0', include_type: 'system')

test_env = environment({
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': 'en',
  'G_SLICE': 'always-malloc',
  'CORNERPOINT_CLI': cli.full_path(),
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

test_dep = declare_dependency(include_directories: '.', dependencies: headless_dep)
source_root = '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root())
support = static_library(
  'support',
  'bench/coursework.c',
  'support/lenses.c',
  'support/support.c',
  'fuzz/readers.c',
  c_args: source_root,
  dependencies: test_dep,
)

# The folders are those of src.
headless_tests = {
  'base': ['store', 'runner'],
  'model': ['dual'],
  'language': ['reader', 'matrices', 'indices', 'print', 'notations', 'named', 'edit', 'lesson'],
  'formats': ['formats', 'guess'],
  'geometry': ['region', 'solid'],
  'simplex': ['walk', 'methods', 'bounded', 'lp'],
  'solve': ['solution', 'optimum'],
  'text': ['report'],
  'draw': ['tiles'],
  'figures': ['scene', 'drag'],
  'lenses': ['sweep', 'what-if', 'integer'],
  'export': ['export'],
  'cli': ['cli'],
}
foreach folder, names : headless_tests
  foreach name : names
    program = executable('test-' + name, folder / 'test-' + name + '.c', link_with: support, dependencies: [test_dep, gio, json_glib])
    test(name, program, env: test_env, depends: [cli, draw], protocol: 'tap', suite: 'headless', timeout: 300)
  endforeach
endforeach

test('layers', find_program('check-layers'), args: [meson.project_source_root() / 'src', headless_layers, '--', window_layers], suite: 'data')
test('layers-refused', find_program('check-layers-refuses'), suite: 'data')

foreach reader : get_option('fuzzers') ? ['lpp', 'cplex', 'lpsolve', 'lindo', 'mps', 'fixed-mps', 'csv', 'any'] : []
  executable(
    'fuzz-' + reader,
    'fuzz/target.c',
    c_args: '-DREADER="@0@"'.format(reader),
    link_args: '-fsanitize=fuzzer',
    link_with: support,
    dependencies: headless_dep,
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
desktop = static_library('desktop', 'support/desktop.c', 'bench/frames.c', 'bench/ring.c', dependencies: [test_dep, window_deps])

foreach name : ['window', 'lenses', 'any-lens', 'pointer', 'lecture', 'recovery', 'access', 'monkey']
  program = executable('test-' + name, 'app' / 'test-' + name + '.c', link_with: [desktop, support], dependencies: [test_dep, app_dep])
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

foreach name : ['drag', 'slide', 'solid', 'walk', 'start', 'stamina', 'large']
  program = executable('bench-' + name, 'bench' / 'bench-' + name + '.c', link_with: [desktop, support], dependencies: [test_dep, app_dep])
  benchmark(name, with_display, args: program, depends: schemas, timeout: 900, verbose: true)
endforeach

stopwatch = static_library('stopwatch', 'bench/stopwatch.c', include_directories: '.', dependencies: gio)
cli_path = '-DCLI_PATH="@0@"'.format(cli.full_path())
bench_integer = executable(
  'bench-integer',
  'bench/bench-integer.c',
  'bench/coursework.c',
  c_args: cli_path,
  link_with: stopwatch,
  dependencies: [glib, libm],
)
benchmark('integer', bench_integer, depends: cli, timeout: 900, verbose: true)

bench_solve = executable(
  'bench-solve',
  'bench/bench-solve.c',
  c_args: [source_root, cli_path],
  link_with: stopwatch,
  dependencies: glib,
)
benchmark('solve', bench_solve, depends: cli, timeout: 300, verbose: true)
