/* What is feasible in a solid with integer variables: points, or with fewer of those, lines or
 * planes. Only the feasible are drawn, since a whole lattice in space is a fog. */
#include "draw/snap.h"
#include "figures/solid/solid.h"
#include "model/discrete.h"

typedef struct {
    bool is_whole;
    double first; /* in the problem's coordinates */
    int count;
} Ruling;

typedef struct {
    Plot *plot;
    Ruling rulings[3];
    int n_whole;
    double step;
    GArray *dots[3]; /* of Point, from the furthest to the nearest */
} Lattice;

static double model_value(const Lattice *lattice, int axis, int index)
{
    const Camera *camera = &lattice->plot->view.camera;
    return (lattice->rulings[axis].first + index * lattice->step - camera->middle.at[axis]) /
           camera->unit.at[axis];
}

/* Under equations, the variables that are not drawn may have to be whole too. */
static bool lifts_well(const Lattice *lattice, const int index[3])
{
    const Projection *projection = lattice->plot->picture->projection;
    if (projection->is_identity)
        return true;
    g_autoptr(Vector) point = vector_new(3);
    for (int k = 0; k < 3; k++)
        mpq_set_d(point->at[k], lattice->rulings[k].first + index[k] * lattice->step);
    g_autoptr(Vector) lifted = projection_lift(projection, point);
    return problem_is_integral_at(lattice->plot->study->problem, lifted);
}

static void draw_element(Lattice *lattice, const Mesh *mesh, const int index[3])
{
    Plot *plot = lattice->plot;
    Triple at = {0};
    int odd_one = 0; /* the one axis that is whole, or the one that is not */
    for (int k = 0; k < 3; k++) {
        at.at[k] = lattice->rulings[k].is_whole ? model_value(lattice, k, index[k]) : 0;
        odd_one = lattice->rulings[k].is_whole == (lattice->n_whole == 1) ? k : odd_one;
    }
    Triple ends[2];
    Segment line;
    if (lattice->n_whole == 1) {
        g_autoptr(GArray) outline =
            mesh_section(mesh, (HalfSpace){triple_axis(odd_one), at.at[odd_one]});
        solid_draw_outline(plot, DEPTH_SHADING, outline, colour_fade(plot->theme.ink, 0.1),
                           plot_pen(plot, plot->theme.ink, 1.3));
    } else if (lattice->n_whole == 2) {
        if (mesh_clip_line(mesh, at, triple_axis(odd_one), -INFINITY, INFINITY, ends) &&
            box_clip_segment(plot->box,
                             (Segment){solid_pixel(plot, ends[0]), solid_pixel(plot, ends[1])},
                             &line))
            scene_line(plot->scene, DEPTH_EDGES, line, plot_pen(plot, plot->theme.ink, 2.2));
    } else if (mesh_contains(mesh, at) && box_contains(plot->box, solid_pixel(plot, at)) &&
               lifts_well(lattice, index)) {
        const double nearness = triple_dot(at, plot->view.camera.eye);
        const Point pixel = solid_pixel(plot, at);
        g_array_append_val(lattice->dots[(nearness > -0.3) + (nearness > 0.3)], pixel);
    }
}

static void draw_piece(Lattice *lattice, const Mesh *mesh)
{
    const Ruling *rulings = lattice->rulings;
    for (int k = 0; k < rulings[0].count * rulings[1].count * rulings[2].count; k++)
        draw_element(lattice, mesh,
                     (const int[]){k % rulings[0].count, k / rulings[0].count % rulings[1].count,
                                   k / rulings[0].count / rulings[1].count});
}

static void rule(Lattice *lattice, mpq_ptr step)
{
    const double most_lines = 14;
    const Plot *plot = lattice->plot;
    const Camera *camera = &plot->view.camera;
    double longest = most_lines;
    for (int k = 0; k < 3; k++) {
        lattice->rulings[k] = (Ruling){
            problem_is_integer(plot->study->problem, plot->picture->projection->axes.of[k]), 0, 1};
        lattice->n_whole += lattice->rulings[k].is_whole;
        longest = fmax(longest,
                       lattice->rulings[k].is_whole * 2 * camera->reach.at[k] * camera->unit.at[k]);
    }
    snap_step(step, longest / most_lines);
    lattice->step = mpq_get_d(step);
    for (int k = 0; k < 3; k++) {
        const double reach = 1.06 * camera->reach.at[k] * camera->unit.at[k];
        Ruling *ruling = &lattice->rulings[k];
        ruling->first = lattice->step * ceil((camera->middle.at[k] - reach) / lattice->step);
        ruling->count =
            ruling->is_whole
                ? (int)CLAMP(1 + (camera->middle.at[k] + reach - ruling->first) / lattice->step, 0,
                             2 * most_lines)
                : 1;
    }
}

void solid_lattice(Plot *plot)
{
    g_auto(mpq_t) step = RATIONAL_ZERO;
    const GPtrArray *pieces = plot->picture->piece_regions;
    Lattice lattice = {plot, .dots = {polygon_new(), polygon_new(), polygon_new()}};
    rule(&lattice, step);
    if (lattice.n_whole > 0 && pieces->len == 0)
        draw_piece(&lattice, as_solid(plot)->mesh);
    for (guint k = 0; lattice.n_whole > 0 && k < pieces->len; k++) {
        g_autoptr(Mesh) mesh = solid_mesh(plot, pieces->pdata[k], NULL);
        draw_piece(&lattice, mesh);
    }
    for (int k = 0; k < 3; k++) {
        scene_dots(plot->scene, DEPTH_EDGES, lattice.dots[k], (0.18 + 0.03 * k) * plot->em,
                   colour_fade(plot->theme.ink, 0.6 + 0.2 * k));
        g_array_unref(lattice.dots[k]);
    }
    if (lattice.n_whole == 0 && problem_has_integers(plot->study->problem))
        layer_title(plot, _("No lattice on these axes"));
    else if (lattice.n_whole > 0 && !rational_equals_int(step, 1))
        layer_title(plot, typeset_printf(plot->set, _("Lattice thinned to steps of %s"),
                                         snap_tick_text(plot->set, step, step)));
}
