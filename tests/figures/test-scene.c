#include "draw/viewport.h"
#include "figures/plane/framing.h"
#include "figures/solid/framing.h"
#include "language/fragment.h"
#include "lenses/duality/layers.h"
#include "lenses/integer/hull.h"
#include "lenses/integer/layers.h"
#include "lenses/sensitivity/layers.h"
#include "lenses/sensitivity/questions.h"
#include "lenses/simplex/choices.h"
#include "lenses/simplex/layers.h"
#include "support/lenses.h"
#include "support/support.h"

static Fonts *fonts;

static void check_scene(const Scene *scene);

typedef enum {
    SHOWING_GEOMETRY,
    SHOWING_WALK,
    SHOWING_RANGE,
    SHOWING_DUALITY,
    SHOWING_INTEGER,
    N_SHOWINGS,
} Showing;

static void draw_walk(Plot *plot, const void *data)
{
    const Study *study = data;
    static Method method;
    method = (method + 1) % N_METHODS;
    g_autoptr(SimplexRun) simplex =
        simplex_run_new(study, &(RunRequest){.walk.method = method, .compares_rules = true}, NULL);
    g_autoptr(Tableau) tableau = tableau_new(simplex->route.walk, 0);
    layer_walk(plot, &simplex->route, 0.7 * (walk_length(simplex->route.walk) - 1));
    layer_pivot(plot, tableau, marks_of(tableau, BEAT_WHOLE));
    layer_rules(plot, simplex);
    g_autoptr(Shot) shot = shot_new(study, "", "#@ lens: simplex");
    shot_choose(shot, &compare_choice, "yes");
    shot_choose(shot, &method_choice, method_names[method]);
    shot->context.position = 0.5;
    g_autoptr(Scene) chart = shot_draw(shot, true, (Point){400, 500}, fonts);
    check_scene(chart);
}

static void draw_what_ifs(Plot *plot, const void *data)
{
    const Study *study = data;
    for (ChangeKind kind = 0; kind < N_CHANGE_KINDS && study->problem->sense != SENSE_NONE;
         kind++) {
        const int row = suggest_row(study->solution);
        Change *change =
            kind == CHANGE_ENTRY && row != NONE
                ? change_new_entry(study->problem, row, 0)
                : fragment_read_change(study->problem, kind,
                                       suggest_change(plot->set, study->solution, kind), NULL);
        g_assert_true(change || row == NONE);
        if (!change)
            continue;
        g_autoptr(WhatIf) what_if = what_if_new(study, change, NULL);
        g_auto(mpq_t) zero = RATIONAL_ZERO;
        layer_range(plot, what_if);
        layer_trail(plot, what_if, zero);
        g_autoptr(AtTheta) at_zero = at_theta_new(what_if, zero, NULL);
        g_autofree Figure *figure = curve_new(at_zero);
        g_autoptr(Scene) curve = figure_draw(figure, (Point){340, 150}, &plot->state);
        check_scene(curve);
    }
}

static void draw_duality(Plot *plot, const void *data)
{
    const Study *study = data;
    g_autoptr(Duality) duality = duality_new(study, NULL);
    g_autoptr(Vector) origin = vector_new(problem_n_variables(study->problem));
    g_autoptr(SlacknessCheck) check = slackness_check_new(duality, origin, NULL);
    layer_slackness(plot, check);
    if (duality->optimum)
        layer_combination(plot, duality->dual, duality->optimum);
    if (!duality->drawn)
        return;
    g_autoptr(Shot) shot = shot_new(study, "", "#@ lens: duality");
    shot->context.position = duality->solutions->len - 1;
    g_autoptr(Scene) scene = shot_draw(shot, true, (Point){340, 300}, fonts);
    check_scene(scene);
}

static void draw_integer(Plot *plot, const void *data)
{
    const Study *study = data;
    g_autoptr(Region) relaxation = region_new(study->problem, NULL, NULL);
    g_autoptr(Region) hull = hull_new(relaxation, NULL);
    g_autoptr(Search) search = search_new(study->problem, &(SearchOptions){ORDER_DEPTH, 40}, NULL);
    g_autoptr(Cutting) cutting = cutting_new(study->problem, NULL, NULL);
    g_autoptr(GArray) frames = cutting_frames(cutting);
    layer_pieces(plot);
    plot->kind->lattice(plot);
    layer_hull(plot, hull);
    g_autoptr(Standing) standing = search_standing(search, study->problem);
    layer_optima(plot, standing);
    layer_nodes(plot, search, search_last_step(search), search_node(search, 0));
    if (frames->len > 0)
        layer_cuts(plot, cutting, frames, 0.6 * (frames->len - 1));
    if (!problem_is_discrete(study->problem))
        return;
    g_autoptr(Shot) shot =
        shot_new(study, "", "#@ lens: integer\n#@ page: tree\n#@ node-limit: 40");
    shot->context.position = search_last_step(search);
    g_autoptr(Scene) tree = shot_draw(shot, true, (Point){340, 330}, fonts);
    check_scene(tree);
}

static void draw_cones(Plot *plot, const void *data G_GNUC_UNUSED)
{
    layer_geometry(plot);
}

static void draw_lattice(Plot *plot, const void *data G_GNUC_UNUSED)
{
    plot->kind->lattice(plot);
}

static Scene *draw(const Study *study, const View *view, Showing layer)
{
    static void (*const layers[N_SHOWINGS])(Plot *, const void *) = {
        draw_cones, draw_walk, draw_what_ifs, draw_duality, draw_integer};
    g_autofree Figure *figure = plot_of(study, layers[layer]);
    return figure->kind->draw(figure, view, &(FigureState){theme_get(false, false), fonts});
}

static GArray *outline_of(const Scene *scene, const Mark *label)
{
    const Point half = point_scale(label->size, 0.499);
    GArray *corners = polygon_new_from_box((Box){point_scale(half, -1), half});
    const Point along = point_at_angle(label->angle);
    for (guint k = 0; k < corners->len; k++) {
        Point *corner = &g_array_index(corners, Point, k);
        *corner = point_move(point_move(*scene_points(scene, label), along, corner->x),
                             point_turn(along), corner->y);
    }
    return corners;
}

static bool labels_overlap(const Scene *scene, const Mark *a, const Mark *b)
{
    g_autoptr(GArray) common = outline_of(scene, a);
    g_autoptr(GArray) window = outline_of(scene, b);
    for (guint k = 0; k < window->len; k++) {
        const Segment side = {g_array_index(window, Point, k),
                              g_array_index(window, Point, (k + 1) % window->len)};
        polygon_clip(common, half_plane_through(
                                 side.from, point_scale(point_turn(segment_direction(side)), -1)));
    }
    return common->len > 0;
}

static void check_scene(const Scene *scene)
{
    const Box page = {{0, 0}, scene->size};
    const GArray *labels = scene->marks[DEPTH_LABELS];
    for (guint k = 0; k < scene->points->len; k++)
        g_assert_true(box_contains(box_grow(page, 500), g_array_index(scene->points, Point, k)));
    for (guint a = 0; a < labels->len; a++) {
        const Mark *label = &g_array_index(labels, Mark, a);
        g_autoptr(GArray) outline = outline_of(scene, label);
        for (guint k = 0; k < outline->len; k++)
            g_assert_true(box_contains(page, g_array_index(outline, Point, k)));
        for (guint b = 0; b <= a; b++)
            g_assert_cmpint(labels_overlap(scene, label, &g_array_index(labels, Mark, b)), ==,
                            a == b);
    }
}

static const Mark *find_label(const Scene *scene, const char *start)
{
    for (guint k = 0; k < scene->marks[DEPTH_LABELS]->len; k++)
        if (g_str_has_prefix(g_array_index(scene->marks[DEPTH_LABELS], Mark, k).text, start))
            return &g_array_index(scene->marks[DEPTH_LABELS], Mark, k);
    return NULL;
}

static View frame(const Study *study, Point size)
{
    const Theme theme = theme_get(false, false);
    const double em = theme_em(&theme, size);
    return study->picture->solid ? view_framing_solid(study->picture, USUAL_ATTITUDE, size, em)
                                 : view_framing(picture_frame(study->picture), size, em);
}

static void test_examples(void)
{
    g_autoptr(GPtrArray) texts = example_texts();
    g_assert_cmpuint(texts->len, >=, 12);
    for (guint k = 0; k < texts->len; k++) {
        g_autoptr(Study) study = study_text(texts->pdata[k]);
        if (!study->picture)
            continue;
        const View view = frame(study, (Point){700, 640});
        g_autoptr(Scene) scene = draw(study, &view, SHOWING_GEOMETRY);
        check_scene(scene);
        for (int i = 0; i < problem_n_constraints(study->problem) && !view.is_solid; i++)
            if (problem_constraint(study->problem, i)->name &&
                plane_has_edge(study->picture->region, i))
                g_assert_nonnull(find_label(scene, problem_constraint(study->problem, i)->name));
    }
}

static Scene *draw_dragged(int limit, const Scene *before)
{
    const Theme theme = theme_get(false, false);
    const View view = view_framing((Box){{0, 0}, {12, 12}}, (Point){700, 640}, 14);
    g_autofree char *text =
        g_strdup_printf("max x; fixed: x + 4y <= 40; dragged: 10x + 10y <= %d; x, y >= 0", limit);
    g_autoptr(Study) study = study_text(text);
    return draw_geometry(study, &view, &(FigureState){theme, fonts, .before = before});
}

static Point place_of(const Scene *scene, const char *start)
{
    return *scene_points(scene, find_label(scene, start));
}

static void test_labels_stay_during_a_drag(void)
{
    g_autoptr(Scene) first = draw_dragged(120, NULL);
    g_autoptr(Scene) next = draw_dragged(126, first);
    g_autoptr(Scene) afresh = draw_dragged(126, NULL);
    check_scene(next);
    g_assert_cmpfloat(point_distance(place_of(first, "fixed"), place_of(next, "fixed")), ==, 0);
    g_assert_cmpfloat(point_distance(place_of(first, "fixed"), place_of(afresh, "fixed")), >, 1);
    g_assert_cmpfloat(point_distance(place_of(first, "dragged"), place_of(next, "dragged")), >, 1);
}

/* Returns how many there are. */
static guint check_dots(const Scene *scene, Depth depth, const Study *study, const View *view)
{
    const GArray *marks = scene->marks[depth];
    const Mark *dots = marks->len > 0 ? &g_array_index(marks, Mark, marks->len - 1) : NULL;
    if (!dots || dots->kind != MARK_DOTS)
        return 0;
    for (guint k = 0; k < dots->count; k++) {
        const Point place = view_to_world(view, scene_points(scene, dots)[k]);
        g_autoptr(Vector) point = vector_new(2);
        mpq_set_d(point->at[0], round(place.x));
        mpq_set_d(point->at[1], round(place.y));
        g_assert_cmpint(problem_accepts(study->problem, point), ==, depth == DEPTH_EDGES);
    }
    return dots->count;
}

static void test_lattice_shows_what_is_feasible(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    const Theme theme = theme_get(false, false);
    const View view = view_framing((Box){{-6, -6}, {6, 6}}, (Point){500, 500}, 14);
    guint n_inside = 0;
    for (int round = 0; round < 150; round++) {
        g_autoptr(GString) text = g_string_new("max x + y; x, y integer; x >= -4");
        for (int row = 0; row < round % 5; row++)
            g_string_append_printf(text, "; %d x + %d y <= %d%s", g_rand_int_range(random, -3, 4),
                                   g_rand_int_range(random, 0, 4), g_rand_int_range(random, -2, 9),
                                   round % 3 == 0 ? " - 0.000001" : "");
        g_autoptr(Study) study = study_text(text->str);
        g_autofree Figure *figure = plot_of(study, draw_lattice);
        g_autoptr(Scene) scene = figure->kind->draw(figure, &view, &(FigureState){theme, fonts});
        n_inside += check_dots(scene, DEPTH_EDGES, study, &view);
        g_assert_cmpuint(check_dots(scene, DEPTH_GRID, study, &view), >, 0);
    }
    g_assert_cmpuint(n_inside, >, 5000);
}

static void test_random_views(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int round = 0; round < 600; round++) {
        g_autofree char *text =
            random_problem_text(random, round % 5 ? 2 : 1 + 2 * (round % 2), round % 7,
                                (NumberKind)(round / 7 % N_NUMBER_KINDS));
        g_autoptr(Study) study = study_text(text);
        if (!study->picture)
            continue;
        View view = frame(study, (Point){300 + round, 900 - round});
        if (round % 2)
            view_zoom(&view, pow(10, g_rand_double_range(random, -9, 9)), (Point){100, 200});
        g_autoptr(Scene) scene = draw(study, &view, (Showing)(round % N_SHOWINGS));
        check_scene(scene);
    }
}

static void test_random_solids(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    for (int round = 0; round < 350; round++) {
        g_autofree char *text =
            random_problem_text(random, 3, round % 7, (NumberKind)(round / 7 % N_NUMBER_KINDS));
        g_autoptr(Problem) problem = read_problem(text);
        g_autoptr(Study) study = study_new(problem, (Axes){{0, 1, 2}}, NULL, NULL);
        const Attitude any = {g_rand_double_range(random, -4, 4),
                              g_rand_double_range(random, -1.5, 1.5)};
        View view = view_framing_solid(study->picture, round % 4 ? any : attitude_along(round % 3),
                                       (Point){300 + round, 900 - round}, 13);
        if (round % 2)
            view_zoom(&view, pow(10, g_rand_double_range(random, -6, 6)), (Point){100, 200});
        g_autoptr(Scene) scene = draw(study, &view, (Showing)(round % N_SHOWINGS));
        check_scene(scene);
    }
}

static void test_long_axes_are_scaled(void)
{
    g_autofree char *text = klee_minty_text(3);
    g_autoptr(Study) study = study_text(text);
    const View view = frame(study, (Point){700, 700});
    for (int k = 0; k < 3; k++)
        g_assert_cmpfloat(2 * view.camera.reach.at[k] * view.scale.x, >, 200);
    g_autoptr(Study) box = study_text("0 <= x <= 2; 0 <= y <= 3; 0 <= z <= 4");
    const Triple unit = frame(box, (Point){700, 700}).camera.unit;
    g_assert_cmpfloat(unit.at[0], ==, unit.at[2]);
}

static void test_grown_solid_stays_in_view(void)
{
    g_autoptr(Study) written = study_text("x + y + z <= 4; x, y, z >= 0");
    g_autoptr(Study) grown = study_text("x + y + z <= 10; x, y, z >= 0");
    const Region *region = grown->picture->region;
    View view = frame(written, (Point){600, 600});
    view_fit_solid(&view, region, view.size, view.em);
    for (int k = 0; k < region_n_corners(region); k++)
        g_assert_true(
            box_contains(view_box(&view), view_place(&view, region_point(region, k)->at)));
}

static void test_numbers_beyond_doubles(void)
{
    static const char *const texts[] = {"max x + y; x + y <= 1e900; x, y >= 0",
                                        "max 1e900 x + y; 1e-900 x + y <= 1; x, y >= 0",
                                        "min x; 1e300 <= x <= 1e300 + 1; 0 <= y <= 1e-300",
                                        "max x; x + y <= 1e-320; x, y >= 0",
                                        "max x + y + z; x + y + z <= 1e900; x, y, z >= 0",
                                        "max 1e900 x + y; 1e-900 x + y + z <= 1; x, y, z >= 0",
                                        "min x; 1e300 <= x <= 1e300 + 1; 0 <= y, z <= 1e-300",
                                        "max x; x + y + z <= 1e-320; x, y, z >= 0"};
    for (size_t k = 0; k < N_SHOWINGS * G_N_ELEMENTS(texts); k++) {
        g_autoptr(Study) study = study_text(texts[k / N_SHOWINGS]);
        const View view = frame(study, (Point){600, 500});
        g_autoptr(Scene) scene = draw(study, &view, (Showing)(k % N_SHOWINGS));
        check_scene(scene);
    }
}

static void test_pieces_are_framed(void)
{
    g_autoptr(Study) study =
        study_text("max x + y; x, y >= 0; either { x <= 2, y <= 50 } or { x <= 45, y <= 1 }");
    const Box frame = picture_frame(study->picture);
    g_assert_true(box_contains(frame, (Point){2, 50}));
    g_assert_true(box_contains(frame, (Point){45, 1}));
}

static void test_view(void)
{
    g_autoptr(Study) square = study_text("x + 2y <= 8; x, y >= 0");
    const View even = view_framing(picture_frame(square->picture), (Point){800, 600}, 14);
    g_assert_cmpfloat(even.scale.x, ==, even.scale.y);

    /* With unequal scales, a normal still stands at right angles to its line. */
    g_autoptr(Study) flat = study_text("x + 400000 y <= 2000000; x, y >= 0");
    View view = view_framing(picture_frame(flat->picture), (Point){800, 600}, 14);
    const Region *region = flat->picture->region;
    const Segment edge = {view_place(&view, region_point(region, 1)->at),
                          view_place(&view, region_point(region, 2)->at)};
    g_assert_cmpfloat(view.scale.y, >, 1e5 * view.scale.x);
    g_assert_cmpfloat_with_epsilon(
        point_dot(view_constraint(&view, problem_constraint(flat->problem, 0)).normal,
                  segment_direction(edge)),
        0, 1e-9);

    const Point under = view_to_world(&view, (Point){123, 456});
    view_zoom(&view, 3, (Point){123, 456});
    g_assert_cmpfloat_with_epsilon(point_distance(view_to_screen(&view, under), (Point){123, 456}),
                                   0, 1e-6);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scene/examples", test_examples);
    g_test_add_func("/scene/random-views", test_random_views);
    g_test_add_func("/scene/labels-stay-during-a-drag", test_labels_stay_during_a_drag);
    g_test_add_func("/scene/lattice", test_lattice_shows_what_is_feasible);
    g_test_add_func("/scene/random-solids", test_random_solids);
    g_test_add_func("/scene/long-axes", test_long_axes_are_scaled);
    g_test_add_func("/scene/grown-solid", test_grown_solid_stays_in_view);
    g_test_add_func("/scene/beyond-doubles", test_numbers_beyond_doubles);
    g_test_add_func("/scene/pieces-are-framed", test_pieces_are_framed);
    g_test_add_func("/scene/view", test_view);
    fonts = fonts_new("Sans");
    const int status = g_test_run();
    fonts_free(fonts);
    return status;
}
