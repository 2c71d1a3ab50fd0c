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
  'formats/store.c',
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
  'scene/focus.c',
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
  'tools/corner.c',
  'tools/drag.c',
  'tools/objective.c',
  'tools/shift.c',
  'tools/snapping.c',
  'tools/turn.c',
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

app_sources = files(
  'app/cp-application.c',
  'app/cp-column.c',
  'app/cp-document.c',
  'app/cp-editor.c',
  'app/cp-plot-input.c',
  'app/cp-plot-menu.c',
  'app/cp-plot.c',
  'app/cp-session.c',
  'app/cp-swatches.c',
  'app/cp-table-view.c',
  'app/cp-verdict.c',
  'app/cp-window-files.c',
  'app/cp-window.c',
  'app/examples.c',
  'app/settings.c',
  'app/table-axis.c',
  'app/table-layout.c',
  'app/widgets.c',
  'app/worker.c',
  'app/lenses/cp-geometry-lens.c',
  'app/lenses/cp-lens.c',
  'app/lenses/cp-sensitivity-lens.c',
  'app/lenses/cp-simplex-lens.c',
  'app/lenses/cp-theta-scale.c',
  'app/lenses/cp-transport.c',
  'app/lenses/registry.c',
)
app_deps = [
  scene_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system'),
]
# Linked whole, or the linker would drop the resources, to which no code refers.
app_dep = declare_dependency(
  link_whole: static_library('app', app_sources, resources, dependencies: app_deps),
  dependencies: app_deps,
)
