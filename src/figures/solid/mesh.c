#include "figures/solid/mesh.h"

/* In model units: far below a pixel, and far above the rounding. */
static const double TOLERANCE = 1e-7;

static void facet_clear(void *facet)
{
    g_clear_pointer(&((Facet *)facet)->outline, g_array_unref);
}

static Mesh *mesh_new_blank(void)
{
    Mesh *mesh = g_new(Mesh, 1);
    *mesh =
        (Mesh){g_array_new(FALSE, FALSE, sizeof(Facet)), g_array_new(FALSE, FALSE, sizeof(Seam))};
    g_array_set_clear_func(mesh->facets, facet_clear);
    return mesh;
}

Mesh *mesh_new(Triple reach)
{
    Mesh *mesh = mesh_new_blank();
    for (int k = 0; k < 6; k++)
        mesh_cut(mesh,
                 (HalfSpace){triple_scale(triple_axis(k / 2), k % 2 ? 1 : -1), reach.at[k / 2]},
                 NONE);
    return mesh;
}

Mesh *mesh_copy(const Mesh *mesh)
{
    Mesh *copy = mesh_new_blank();
    for (guint k = 0; k < mesh->facets->len; k++)
        mesh_cut(copy, mesh_facet(mesh, k)->side, mesh_facet(mesh, k)->constraint);
    return copy;
}

void mesh_free(Mesh *mesh)
{
    g_array_unref(mesh->facets);
    g_array_unref(mesh->seams);
    g_free(mesh);
}

void mesh_cut(Mesh *mesh, HalfSpace side, int constraint)
{
    g_array_append_vals(mesh->facets, &(Facet){side, constraint, NULL}, 1);
}

void mesh_cut_by(Mesh *mesh, const Camera *camera, const Problem *problem, const bool *is_left_out)
{
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *constraint = problem_constraint(problem, i);
        if (constraint->terms->length == 0 || (is_left_out && is_left_out[i]))
            continue;
        const HalfSpace side = camera_constraint(camera, constraint);
        mesh_cut(mesh, side, i);
        if (constraint->relation == RELATION_EQUAL)
            mesh_cut(mesh, half_space_opposite(side), i);
    }
}

static bool are_close(Triple a, Triple b)
{
    return fabs(a.at[0] - b.at[0]) + fabs(a.at[1] - b.at[1]) + fabs(a.at[2] - b.at[2]) <
           100 * TOLERANCE;
}

static void add_corner(GArray *outline, Triple corner)
{
    if (outline->len == 0 ||
        !(are_close(corner, g_array_index(outline, Triple, outline->len - 1)) ||
          are_close(corner, g_array_index(outline, Triple, 0))))
        g_array_append_val(outline, corner);
}

static void clip(GArray *result, const GArray *outline, HalfSpace side)
{
    g_array_set_size(result, 0);
    for (guint k = 0; k < outline->len; k++) {
        const Triple from = g_array_index(outline, Triple, k);
        const Triple to = g_array_index(outline, Triple, (k + 1) % outline->len);
        const double before = half_space_excess(side, from);
        const double after = half_space_excess(side, to);
        if (before <= TOLERANCE)
            add_corner(result, from);
        if (fmin(before, after) < -TOLERANCE && fmax(before, after) > TOLERANCE)
            add_corner(result, triple_between(from, to, before / (before - after)));
    }
}

GArray *mesh_section(const Mesh *mesh, HalfSpace plane)
{
    const double size =
        4 * fmax(fmax(mesh_facet(mesh, 0)->side.offset, mesh_facet(mesh, 2)->side.offset),
                 mesh_facet(mesh, 4)->side.offset);
    const Triple across = triple_unit(
        triple_cross(plane.normal, triple_axis(fabs(plane.normal.at[0]) < 0.6 ? 0 : 1)));
    const Triple along = triple_cross(plane.normal, across);
    GArray *outlines[2] = {g_array_new(FALSE, FALSE, sizeof(Triple)),
                           g_array_new(FALSE, FALSE, sizeof(Triple))};
    for (int k = 0; k < 4 && fabs(plane.offset) < size; k++)
        add_corner(outlines[0], triple_move(triple_scale(plane.normal, plane.offset),
                                            k % 2 ? along : across, k < 2 ? size : -size));
    guint turn = 0;
    for (; turn < mesh->facets->len && outlines[turn % 2]->len > 0; turn++)
        clip(outlines[(turn + 1) % 2], outlines[turn % 2], mesh_facet(mesh, turn)->side);
    g_array_unref(outlines[(turn + 1) % 2]);
    return outlines[turn % 2];
}

static void add_seam(Mesh *mesh, int facet, Triple from, Triple to)
{
    for (guint k = mesh->seams->len; k-- > 0;) {
        Seam *seam = &g_array_index(mesh->seams, Seam, k);
        if ((are_close(seam->ends[0], to) && are_close(seam->ends[1], from)) ||
            (are_close(seam->ends[0], from) && are_close(seam->ends[1], to))) {
            seam->facets[1] = facet;
            return;
        }
    }
    g_array_append_vals(mesh->seams, &(Seam){{from, to}, {facet, NONE}}, 1);
}

void mesh_stitch(Mesh *mesh)
{
    for (int f = 0; f < (int)mesh->facets->len; f++) {
        GArray *outline = mesh_section(mesh, mesh_facet(mesh, (guint)f)->side);
        g_array_index(mesh->facets, Facet, f).outline =
            g_array_set_size(outline, outline->len < 3 ? 0 : outline->len);
        for (guint k = 0; k < outline->len; k++)
            add_seam(mesh, f, g_array_index(outline, Triple, k),
                     g_array_index(outline, Triple, (k + 1) % outline->len));
    }
}

bool mesh_contains(const Mesh *mesh, Triple point)
{
    for (guint k = mesh->facets->len; k-- > 0;)
        if (!(half_space_excess(mesh_facet(mesh, k)->side, point) <= TOLERANCE))
            return false;
    return true;
}

bool mesh_clip_line(const Mesh *mesh, Triple from, Triple direction, double low, double high,
                    Triple ends[2])
{
    for (guint k = 0; k < mesh->facets->len; k++) {
        const HalfSpace side = mesh_facet(mesh, k)->side;
        const double rate = triple_dot(side.normal, direction);
        const double room = TOLERANCE - half_space_excess(side, from);
        if (fabs(rate) < 1e-12 && !(room >= 0))
            return false;
        high = rate >= 1e-12 ? fmin(high, room / rate) : high;
        low = rate <= -1e-12 ? fmax(low, room / rate) : low;
    }
    ends[0] = triple_move(from, direction, low);
    ends[1] = triple_move(from, direction, high);
    return low <= high && isfinite(high - low);
}

Triple outline_middle(const GArray *outline)
{
    Triple sum = {0};
    for (guint k = 0; k < outline->len; k++)
        sum = triple_move(sum, g_array_index(outline, Triple, k), 1.0 / outline->len);
    return sum;
}
