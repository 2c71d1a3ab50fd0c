#include "lenses/geometry/json.h"

#include "geometry/solid.h"
#include "text/json.h"
#include "text/typeset.h"

static void add_coordinates(Json *json, const char *key, const Vector *vector)
{
    json_begin_array(json, key);
    for (int k = 0; k < vector->length; k++)
        json_add_number(json, NULL, vector->at[k]);
    json_end_array(json);
}

static void add_list(Json *json, const char *key, const GPtrArray *vectors)
{
    json_begin_array(json, key);
    for (guint k = 0; k < vectors->len; k++)
        add_coordinates(json, NULL, vectors->pdata[k]);
    json_end_array(json);
}

static void add_corners(Json *json, const char *key, const Region *region)
{
    json_begin_array(json, key);
    for (int k = 0; k < region_n_corners(region); k++)
        add_coordinates(json, NULL, region_point(region, k)->at);
    json_end_array(json);
}

static void add_part(Json *json, const Problem *problem, const int *corners, guint count,
                     const GArray *tight)
{
    g_autoptr(Typeset) set = typeset_new(problem, (TypesetOptions){0});
    json_begin_object(json, NULL);
    json_begin_array(json, "vertices");
    for (guint k = 0; k < count; k++)
        json_add_integer(json, NULL, corners[k]);
    json_end_array(json);
    json_begin_array(json, "tight");
    for (guint k = 0; k < tight->len; k++) {
        const Constraint *constraint = problem_constraint(problem, g_array_index(tight, int, k));
        json_add_string(
            json, NULL,
            constraint->name
                ? constraint->name
                : typeset_printf(
                      set, constraint->relation == RELATION_AT_MOST ? "upper(%s)" : "lower(%s)",
                      problem_variable(problem, constraint->terms->entries[0].index)->name));
    }
    json_end_array(json);
}

static void add_solid(Json *json, const Region *region, const Solid *solid)
{
    json_begin_array(json, "edges");
    for (guint k = 0; k < solid->edges->len; k++) {
        const SolidEdge *edge = solid_edge(solid, k);
        const bool has_corners = region_n_corners(region) > 0;
        add_part(json, region->problem, (const int[]){edge->from, edge->to},
                 has_corners ? 1U + (edge->to != NONE) : 0, edge->tight);
        if (!has_corners)
            add_coordinates(json, "through", region_point(region, edge->from)->at);
        if (edge->direction)
            add_coordinates(json, "direction", edge->direction);
        json_end_object(json);
    }
    json_end_array(json);
    json_begin_array(json, "faces");
    for (guint k = 0; k < solid->faces->len; k++) {
        const SolidFace *face = solid_face(solid, k);
        add_part(json, region->problem, (const int *)(const void *)face->corners->data,
                 face->corners->len, face->tight);
        json_add_boolean(json, "bounded", face->is_bounded);
        json_end_object(json);
    }
    json_end_array(json);
}

char *json_of_region(const Region *region, const Region *hull)
{
    Json *json = json_start();
    json_begin_array(json, "variables");
    for (int j = 0; j < problem_n_variables(region->problem); j++)
        json_add_string(json, NULL, problem_variable(region->problem, j)->name);
    json_end_array(json);
    json_add_integer(json, "dimension", region->dimension);
    json_add_boolean(json, "bounded", region_is_bounded(region));
    add_corners(json, "vertices", region);
    g_autoptr(GPtrArray) directions = region_directions(region);
    add_list(json, "rays", directions);
    g_autoptr(Solid) solid = problem_n_variables(region->problem) > 2 ? solid_new(region) : NULL;
    if (solid)
        add_solid(json, region, solid);
    if (hull) {
        g_autoptr(GPtrArray) hull_directions = region_directions(hull);
        add_corners(json, "integer_hull", hull);
        add_list(json, "integer_hull_rays", hull_directions);
    }
    return json_finish(json, region->problem);
}
