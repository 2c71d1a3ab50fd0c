gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gio_unix = dependency('gio-unix-2.0', include_type: 'system')
gmp = dependency('gmp', include_type: 'system')
gsl = dependency('gsl', version: '>= 2.7', include_type: 'system')
json_glib = dependency('json-glib-1.0', include_type: 'system')
pangocairo = dependency('pangocairo', include_type: 'system')
libm = cc.find_library('m', required: false)

# The mathematics and its words. Nothing here knows of pixels.
core_sources = files(
  'model/equality-form.c',
  'model/problem.c',
  'model/progress.c',
  'model/rational.c',
  'model/vector.c',
  'formats/decode.c',
  'formats/diagnostic.c',
  'formats/lpp-edit.c',
  'formats/lpp-expression.c',
  'formats/lpp-finish.c',
  'formats/lpp-lexer.c',
  'formats/lpp-number.c',
  'formats/lpp-objective.c',
  'formats/lpp-parser.c',
  'formats/lpp-reader.c',
  'formats/lpp-relation.c',
  'formats/lpp-renumber.c',
  'formats/lpp-style.c',
  'formats/patch.c',
  'simplex/basis.c',
  'simplex/certificate.c',
  'simplex/engine.c',
  'simplex/exact-lu.c',
  'simplex/methods.c',
  'simplex/peeling.c',
  'simplex/rounded-basis.c',
  'simplex/rules.c',
  'simplex/solution.c',
  'simplex/tableau.c',
  'simplex/walk.c',
  'geometry/plane.c',
  'geometry/redundancy.c',
  'geometry/region.c',
  'analysis/picture.c',
  'analysis/ranges.c',
  'analysis/study.c',
  'report/column-names.c',
  'report/json.c',
  'report/range-words.c',
  'report/region-words.c',
  'report/solution-words.c',
  'report/step-words.c',
  'report/table.c',
  'report/tableau-table.c',
  'report/text.c',
  'report/typeset.c',
)
core_deps = [gio, gmp, gsl, json_glib, libm]
core_dep = declare_dependency(
  link_with: static_library('core', core_sources, include_directories: includes, dependencies: core_deps),
  include_directories: includes,
  dependencies: core_deps,
)

# Pictures and drags. Nothing here knows of GTK.
scene_sources = files(
  'scene/fonts.c',
  'scene/framing.c',
  'scene/labels.c',
  'scene/layer-axes.c',
  'scene/layer-cones.c',
  'scene/layer-constraints.c',
  'scene/layer-corners.c',
  'scene/layer-objective.c',
  'scene/layer-range.c',
  'scene/layer-region.c',
  'scene/layer-walk.c',
  'scene/paint.c',
  'scene/plot.c',
  'scene/scene.c',
  'scene/screen.c',
  'scene/snap.c',
  'scene/theme.c',
  'scene/view.c',
)
scene_dep = declare_dependency(
  link_with: static_library('scene', scene_sources, dependencies: [core_dep, pangocairo]),
  dependencies: [core_dep, pangocairo],
)

cli_sources = files(
  'cli/geometry.c',
  'cli/main.c',
  'cli/plot.c',
  'cli/solve.c',
  'cli/steps.c',
)
