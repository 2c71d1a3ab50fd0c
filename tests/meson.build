json_glib = dependency('json-glib-1.0', include_type: 'system')

test_env = environment({
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': 'en',
  'G_SLICE': 'always-malloc',
  'CORNERPOINT_CLI': cli.full_path(),
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

support = static_library(
  'support',
  'support/support.c',
  c_args: '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  dependencies: core_dep,
)

foreach name : ['reader', 'edit', 'walk', 'methods', 'solution', 'sweep', 'what-if', 'dual', 'integer', 'region', 'report', 'scene', 'drag', 'cli']
  program = executable('test-' + name, 'test-' + name + '.c', link_with: support, dependencies: [scene_dep, gio, json_glib])
  test(name, program, env: test_env, depends: [cli, draw], protocol: 'tap', suite: 'headless', timeout: 300)
endforeach

test('potfiles', find_program('check-potfiles'), args: meson.project_source_root(), suite: 'data')

with_display = find_program('with-display')
desktop = static_library('desktop', 'support/desktop.c', 'bench/frames.c', dependencies: app_deps)

foreach name : ['window', 'lenses', 'pointer']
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

foreach name : ['drag', 'walk', 'start']
  program = executable('bench-' + name, 'bench' / 'bench-' + name + '.c', link_with: [desktop, support], dependencies: app_dep)
  benchmark(name, with_display, args: program, depends: schemas, timeout: 300, verbose: true)
endforeach

stopwatch = static_library('stopwatch', 'bench/stopwatch.c', c_args: '-D_DEFAULT_SOURCE', dependencies: gio)
benchmark(
  'integer',
  executable('bench-integer', 'bench/bench-integer.c', link_with: stopwatch, dependencies: gio),
  env: test_env,
  depends: cli,
  timeout: 300,
  verbose: true,
)
