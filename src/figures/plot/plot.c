#include "figures/plot/plot.h"

#include "draw/snap.h"
#include "figures/plot/solid-layers.h"

const char *const layer_names[N_LAYERS + 1] = {"rows", "region", "corners", "iso-lines", "optimum"};

Colour plot_colour_of(const Plot *plot, int constraint)
{
    return theme_row_colour(&plot->theme, problem_written(plot->plane, constraint)->colour);
}

bool plot_has_line(const Plot *plot, int constraint)
{
    return problem_written(plot->plane, constraint)->terms->length > 0;
}

bool plot_side_of(const Plot *plot, const Constraint *constraint, HalfPlane *side)
{
    const Projection *projection = plot->picture->projection;
    g_auto(mpq_t) level = RATIONAL_ZERO;
    g_autoptr(Vector) covector = projection_of_side(projection, constraint, level);
    const bool has_line = !vector_is_zero(covector);
    *side = has_line ? view_half_plane(&plot->view, covector, level)
                     : (HalfPlane){{1, 0},
                                   constraint_holds(constraint, projection->origin) ? 1e9 : -1e9};
    return has_line;
}

bool plot_has_objective(const Plot *plot)
{
    return plot->plane->costs->length > 0;
}

Point plot_ascent(const Plot *plot)
{
    g_autoptr(Vector) ascent = problem_ascent(plot->plane);
    return view_covector(&plot->view, ascent);
}

bool plot_clip_face(const Plot *plot, Face face, Segment *part)
{
    if (!face.from)
        return false;
    const Point from = view_place(&plot->view, face.from);
    if (face.direction)
        return box_clip_line(plot->box, from, view_direction(&plot->view, face.direction),
                             face.runs_both_ways ? -INFINITY : 0, INFINITY, part);
    return face.to &&
           box_clip_segment(plot->box, (Segment){from, view_place(&plot->view, face.to)}, part);
}

Point plot_arrow(Plot *plot, Point from, Point direction, double length, Pen pen)
{
    const Segment shaft = {from, point_move(from, direction, length)};
    scene_arrow(plot->scene, DEPTH_ARROWS, shaft, pen);
    labels_avoid_line(plot->labels, shaft, 6);
    labels_avoid_disc(plot->labels, point_move(shaft.to, direction, -0.4 * plot->em),
                      0.4 * plot->em);
    return shaft.to;
}

Focus *plot_focus_new(const Plot *plot)
{
    return focus_new(plot->study, plot->state.selected, plot_shows(plot, LAYER_OPTIMUM));
}

static void measure_region(Plot *plot)
{
    const bool has_area = plot->picture->region->dimension == 2;
    const Problem *lines = plot->picture->region->problem;
    plot->sides = g_new0(HalfPlane, problem_n_constraints(lines) + 1);
    plot->outline = has_area ? polygon_new_from_box(plot->box) : polygon_new();
    for (int i = 0; i < problem_n_constraints(lines); i++) {
        if (problem_constraint(lines, i)->terms->length == 0)
            continue;
        plot->sides[i] = view_constraint(&plot->view, problem_constraint(lines, i));
        if (!plot->picture->is_redundant[i])
            polygon_clip(plot->outline, plot->sides[i]);
    }
}

/* The middle of the region if it has room, and otherwise a quiet place away from it. */
static Vector *choose_anchor(const Plot *plot)
{
    const Box inner =
        box_grow(plot->box, -fmin(6 * plot->em, 0.4 * fmin(plot->view.size.x, plot->view.size.y)));
    Point middle = {0.72 * plot->view.size.x, 0.36 * plot->view.size.y};
    Segment flat;
    if (picture_is_line(plot->picture) &&
        plot_clip_face(plot, plane_face_on(plot->picture->region, NONE), &flat))
        middle = point_add(point_between(flat.from, flat.to, 0.5), (Point){0, -5 * plot->em});
    polygon_measure(plot->outline, &middle);
    middle = (Point){CLAMP(middle.x, inner.min.x, inner.max.x),
                     CLAMP(middle.y, inner.min.y, inner.max.y)};
    Vector *anchor = snap_point(&plot->view, middle, 2 * plot->em);
    return anchor ? anchor : vector_new(2);
}

static void draw_plane(Plot *plot)
{
    measure_region(plot);
    plot->anchor = choose_anchor(plot);
    layer_axes(plot);
    if (plot_shows(plot, LAYER_REGION))
        layer_region(plot);
    layer_constraints(plot);
    if (plot_shows(plot, LAYER_CORNERS))
        layer_corners(plot);
    layer_objective(plot);
}

/* A round point in the midst of its own edges, which leaves out those where it is cut off. */
static Vector *choose_solid_anchor(const Plot *plot)
{
    const Camera *camera = &plot->view.camera;
    Triple middle = {0};
    for (guint k = 0, count = 0; k < plot->mesh->seams->len; k++) {
        const Seam *seam = &g_array_index(plot->mesh->seams, Seam, k);
        if (mesh_facet(plot->mesh, (guint)seam->facets[0])->constraint != NONE)
            middle = triple_between(middle, triple_between(seam->ends[0], seam->ends[1], 0.5),
                                    1.0 / ++count);
    }
    Vector *anchor = vector_new(3);
    for (int k = 0; k < 3; k++)
        snap_value(anchor->at[k], camera->middle.at[k] + middle.at[k] * camera->unit.at[k],
                   0.15 * camera->unit.at[k]);
    return anchor;
}

static void draw_solid(Plot *plot)
{
    plot->planes = g_new0(HalfSpace, problem_n_constraints(plot->plane) + 1);
    for (int i = 0; i < problem_n_constraints(plot->plane); i++)
        if (plot_has_line(plot, i))
            plot->planes[i] =
                camera_constraint(&plot->view.camera, problem_constraint(plot->plane, i));
    plot->outline = polygon_new();
    plot->mesh = solid_mesh(plot, plot->picture->region, plot->picture->is_redundant);
    mesh_stitch(plot->mesh);
    plot->anchor = choose_solid_anchor(plot);
    layer_solid_axes(plot);
    layer_solid_faces(plot);
    if (plot_shows(plot, LAYER_CORNERS))
        layer_solid_corners(plot);
    layer_solid_objective(plot);
}

Plot *plot_new(const Study *study, const View *view, const Theme *theme, const PlotState *state,
               Fonts *fonts)
{
    Plot *plot = g_new(Plot, 1);
    *plot = (Plot){.study = study,
                   .picture = study->picture,
                   .plane = study->picture->plane,
                   .view = *view,
                   .box = view_box(view),
                   .em = view->em,
                   .theme = *theme,
                   .state = *state,
                   .scene = scene_new(view->size, theme->paper),
                   .fonts = fonts,
                   .set = typeset_new(study->problem, state->numbers)};
    plot->set->is_dual = state->is_dual;
    plot->set->is_on_a_line = picture_is_line(plot->picture);
    plot->labels = labels_new(plot->scene, fonts);
    labels_avoid_box(plot->labels, state->covered);
    labels_stay_as_in(plot->labels, state->before);
    (plot->picture->solid ? draw_solid : draw_plane)(plot);
    return plot;
}

Scene *plot_finish(Plot *plot)
{
    layer_corner_card(plot);
    labels_place(plot->labels);
    Scene *scene = plot->scene;
    labels_free(plot->labels);
    typeset_free(plot->set);
    g_free(plot->sides);
    g_free(plot->planes);
    g_clear_pointer(&plot->mesh, mesh_free);
    g_array_unref(plot->outline);
    vector_free(plot->anchor);
    g_free(plot);
    return scene;
}
