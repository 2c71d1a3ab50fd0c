#include "figures/solid/solid.h"

#include "draw/snap.h"
#include "figures/solid/framing.h"
#include "text/region-words.h"
#include "text/solid-words.h"

/* A round point in the midst of its own edges, which leaves out those where it is cut off. */
static Vector *choose_anchor(const Plot *plot)
{
    const Camera *camera = &plot->view.camera;
    Triple middle = {0};
    for (guint k = 0, count = 0; k < as_solid(plot)->mesh->seams->len; k++) {
        const Seam *seam = &g_array_index(as_solid(plot)->mesh->seams, Seam, k);
        if (mesh_facet(as_solid(plot)->mesh, (guint)seam->facets[0])->constraint != NONE)
            middle = triple_between(middle, triple_between(seam->ends[0], seam->ends[1], 0.5),
                                    1.0 / ++count);
    }
    Vector *anchor = vector_new(3);
    for (int k = 0; k < 3; k++)
        snap_value(anchor->at[k], camera->middle.at[k] + middle.at[k] * camera->unit.at[k],
                   0.15 * camera->unit.at[k]);
    return anchor;
}

static void begin(Plot *plot)
{
    as_solid(plot)->planes = g_new0(HalfSpace, problem_n_constraints(plot->plane) + 1);
    for (int i = 0; i < problem_n_constraints(plot->plane); i++)
        if (plot_has_line(plot, i))
            as_solid(plot)->planes[i] =
                camera_constraint(&plot->view.camera, problem_constraint(plot->plane, i));

    as_solid(plot)->mesh = solid_mesh(plot, plot->picture->region, plot->picture->is_redundant);
    mesh_stitch(as_solid(plot)->mesh);
    plot->anchor = choose_anchor(plot);
    solid_axes(plot);
    solid_faces(plot);
    if (plot_shows(plot, LAYER_CORNERS))
        solid_corners(plot);
    solid_objective(plot);
}

static void end(Plot *plot)
{
    g_free(as_solid(plot)->planes);
    mesh_free(as_solid(plot)->mesh);
    g_clear_pointer(&as_solid(plot)->uncut, mesh_free);
}

static Card card(Plot *plot, Target target)
{
    const Picture *picture = plot->picture;
    g_autoptr(Vector) point = plot_corner_point(picture, target);
    const SolidEdge *edge = picture_edge_of(picture, target);
    const SolidFace *face = picture_face_of(picture, target);
    Segment line;
    /* A face's card keeps out of the way, since the face may be about to be dragged. */
    Card told = {face ? words_face(plot->set, face, plot->figure->shows_letters) : NULL};
    if (point)
        told = (Card){words_crossing(plot->set, plot->study, TARGET_CROSSING(target)),
                      view_place(&plot->view, point)};
    else if (edge && solid_place_edge(plot, edge, &line))
        told = (Card){words_edge(plot->set, picture->region, edge, plot->figure->shows_letters),
                      point_between(line.from, line.to, 0.5)};
    told.outward = point_subtract(told.at, box_centre(plot->box));
    return told;
}

/* With no rim, one solid inside another could not be made out. */
static void shape(Plot *plot, const Region *region, Colour fill, Pen pen)
{
    solid_draw_region(plot, region, fill, pen.width > 0 ? pen : plot_pen(plot, pen.colour, 1.8));
}

static void ghost(Plot *plot, const Picture *before)
{
    const bool is_cut = problem_n_constraints(before->plane) < problem_n_constraints(plot->plane);
    solid_draw_region(plot, before->region, colour_fade(plot->theme.alarm, is_cut ? 0.08 : 0),
                      plot_dashed_pen(plot, colour_fade(plot->theme.ink, 0.4), 1.3));
}

/* A heavy line becomes a plane with a deeper tint. */
static void boundary(Plot *plot, const Constraint *constraint, Boundary style)
{
    const double heavy = plot_pen(plot, style.pen.colour, 2.6).width;
    const Colour tint = colour_fade(style.pen.colour, style.pen.width > heavy ? 0.25 : 0.1);
    HalfSpace side;
    style.pen.width = fmin(style.pen.width, heavy);
    if (solid_side_of(plot, constraint, &side))
        solid_draw_plane(plot, side, tint, style.pen, style.label);
}

static void cut(Plot *plot, const Constraint *row, Label label, bool is_newest)
{
    SolidPlot *solid = as_solid(plot);
    Mesh *left = solid->uncut = solid->uncut ? solid->uncut : mesh_copy(solid->mesh);
    HalfSpace side;
    if (!solid_side_of(plot, row, &side))
        return;
    g_autoptr(GArray) section = mesh_section(left, side);
    g_autoptr(Mesh) sliver = mesh_copy(left);
    mesh_cut(sliver, half_space_opposite(side), NONE);
    mesh_cut(left, side, NONE);
    if (is_newest)
        solid_draw_mesh(plot, sliver, colour_fade(label.colour, 0.5),
                        plot_pen(plot, label.colour, 1.4));
    solid_draw_outline(plot, DEPTH_EDGES, section, colour_fade(label.colour, 0.2),
                       plot_pen(plot, label.colour, is_newest ? 2.8 : 1.3));
    const Point middle =
        section->len > 0 ? solid_pixel(plot, outline_middle(section)) : box_centre(plot->box);
    labels_add_near(plot->labels, label, middle,
                    point_unit(point_add(solid_offset(plot, side.normal), (Point){0, -1e-3})),
                    2 * plot->em);
}

static void frame(const Figure *figure, View *view)
{
    *view = view_framing_solid(plot_framed_picture(figure), view->camera.attitude, view->size,
                               view->em);
}

static void fit(const Figure *figure, View *view)
{
    view_fit_solid(view, as_plot_figure(figure)->study->picture->region, view->size, view->em);
}

static bool is_framed(const Figure *figure, const View *view)
{
    View fresh = *view;
    frame(figure, &fresh);
    return view_suits_solid(view, &fresh);
}

/* Only a corner says how deep it is. */
static Vector *point_at(const Figure *figure, const View *view G_GNUC_UNUSED, Target target,
                        Point pixel G_GNUC_UNUSED)
{
    const Picture *picture = as_plot_figure(figure)->study->picture;
    g_autoptr(Vector) point = plot_corner_point(picture, target);
    return point ? projection_lift(picture->projection, point) : NULL;
}

/* A plane follows the pointer along its normal. One that faces the eye comes nearer as the pointer
 * goes up. */
static Point heading(const View *view, const Vector *covector)
{
    const double head_on = 0.1;
    const Triple normal = camera_normal(&view->camera, covector);
    const Point flat = camera_flatten(&view->camera, normal);
    return hypot(flat.x, flat.y) > head_on
               ? point_unit((Point){flat.x, -flat.y})
               : (Point){0, -copysign(1, triple_dot(normal, view->camera.eye))};
}

static Aim aim(const PlotDrag *drag, const Vector *covector, mpq_srcptr level, Point pointer)
{
    const double least_slant = 0.6;
    const View *view = &drag->view;
    const Point flat = camera_flatten(&view->camera, camera_normal(&view->camera, covector));
    const double per_pixel =
        view_level_per_pixel(view, covector) / fmax(hypot(flat.x, flat.y), least_slant);
    const double distance =
        point_dot(point_subtract(pointer, drag->start), heading(view, covector));
    return (Aim){(level ? mpq_get_d(level) : drag->target.pivot.x) + per_pixel * distance,
                 per_pixel};
}

const PlotKind solid_kind = {
    .figure = {.draw = plot_draw,
               .point_at = point_at,
               .describe = plot_describe,
               .frame = frame,
               .fit = fit,
               .is_framed = is_framed,
               .turns = true,
               .can_drag = plot_can_drag,
               .drag = plot_drag_new,
               .nudge = plot_nudge,
               .list_targets = plot_list_targets},
    .dimension = 3,
    .underlay = DEPTH_EDGES,
    .size = sizeof(SolidPlot),
    .begin = begin,
    .end = end,
    .card = card,
    .iso_line = solid_iso_plane,
    .cone = solid_cone,
    .focus = solid_focus,
    .shape = shape,
    .fade = solid_fade,
    .ghost = ghost,
    .boundary = boundary,
    .cut = cut,
    .lattice = solid_lattice,
    .heading = heading,
    .aim = aim,
};
