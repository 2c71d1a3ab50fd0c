#include "report/json.h"

#include "geometry/solid.h"
#include "report/json-writer.h"
#include "report/typeset.h"

static void add_coordinates(Json *json, const char *key, const Vector *vector)
{
    json_begin_array(json, key);
    for (int k = 0; k < vector->length; k++)
        json_add_number(json, NULL, vector->at[k]);
    json_end_array(json);
}

static void add_range(Json *json, const Problem *problem, const Ranges *ranges, Parameter parameter)
{
    if (!ranges)
        return;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    parameter_value(value, problem, parameter);
    json_begin_array(json, parameter.kind == PARAMETER_RHS ? "rhs_range" : "cost_range");
    for (End end = END_LOW; end <= END_HIGH; end++)
        json_add_limit(json, NULL, ranges_get(ranges, parameter), end, value);
    json_end_array(json);
}

static void add_margin(Json *json, const Margin *margin)
{
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const char *key = end == END_LOW ? "dual_below" : "dual_above";
        if (margin->is_feasible[end])
            json_add_number(json, key, margin->price[end]);
        else
            json_add_string(json, key, NULL);
    }
}

static void add_variables(Json *json, const Vector *point, const Solution *solution,
                          const Ranges *ranges)
{
    json_begin_object(json, "variables");
    for (int j = 0; point && j < problem_n_own_variables(solution->problem); j++) {
        json_begin_object(json, problem_variable(solution->problem, j)->name);
        json_add_number(json, "value", point->at[j]);
        if (solution->status == STATUS_OPTIMAL)
            json_add_number(json, "reduced_cost", solution->reduced_costs->at[j]);
        add_range(json, solution->problem, ranges, (Parameter){PARAMETER_COST, j});
        json_end_object(json);
    }
    json_end_object(json);
}

static void add_constraints(Json *json, const Vector *point, const Solution *solution,
                            const Ranges *ranges, const GPtrArray *margins)
{
    const Certificate *proof = solution->certificate;
    g_auto(mpq_t) slack = RATIONAL_ZERO;
    json_begin_object(json, "constraints");
    for (int i = 0; point && i < problem_n_constraints(solution->problem); i++) {
        const Constraint *row = problem_constraint(solution->problem, i);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        json_begin_object(json, row->name);
        constraint_slack(slack, row, point);
        json_add_number(json, "slack", slack);
        if (solution->status == STATUS_OPTIMAL)
            json_add_number(json, "dual", proof->multipliers->at[i]);
        add_range(json, solution->problem, ranges, (Parameter){PARAMETER_RHS, i});
        if (margins)
            add_margin(json, margins->pdata[i]);
        json_end_object(json);
    }
    json_end_object(json);
}

void json_add_values(Json *json, const Vector *point, const Solution *solution,
                     const Ranges *ranges, const GPtrArray *margins)
{
    add_variables(json, point, solution, ranges);
    add_constraints(json, point, solution, ranges, margins);
}

void json_add_certificate(Json *json, const Problem *problem, const Certificate *proof)
{
    json_begin_object(json, "certificate");
    if (proof->status == STATUS_UNBOUNDED)
        json_add_by_variable(json, "ray", problem, proof->ray);
    else
        json_add_by_row(json, proof->status == STATUS_OPTIMAL ? "dual" : "farkas", problem,
                        proof->multipliers);
    json_end_object(json);
}

static void add_report(Json *json, const Solution *solution, const Ranges *ranges,
                       const GPtrArray *margins)
{
    const Problem *problem = solution->problem;
    json_add_status(json, "status", solution->status);
    json_add_objective(json, "objective", problem, solution->status, solution->objective);
    json_add_boolean(json, "unique", solution->is_unique);
    json_add_values(json, solution->certificate->point, solution, ranges, margins);
    json_add_certificate(json, problem, solution->certificate);
}

void json_add_solution(Json *json, const Solution *solution)
{
    add_report(json, solution, NULL, NULL);
}

char *json_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *margins)
{
    Json *json = json_start();
    add_report(json, solution, ranges, margins);
    return json_finish(json, solution->problem);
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

/* A first phase is whatever comes before the real objective is taken up for good. */
static int phase_number(const Walk *walk, const Step *step, const Basis *basis)
{
    if (step->phase == PHASE_BIG_M)
        return basis_uses_artificials(basis) ? 1 : 2;
    return step->phase == PHASE_TWO ||
                   (step->phase == PHASE_DUAL && walk_ending(walk)->phase == PHASE_DUAL)
               ? 2
               : 1;
}

static void add_solution(Json *json, const Basis *basis)
{
    g_autoptr(Vector) point = basis_point(basis);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, basis->form->problem, point);
    json_add_by_variable(json, "point", basis->form->problem, point);
    json_add_number(json, "objective", value);
}

static void add_step(Json *json, const Walk *walk, int index)
{
    const EqualityForm *form = walk->form;
    const Step *step = walk_step(walk, index);
    g_autoptr(Basis) basis = walk_basis_at(walk, index);
    json_begin_object(json, NULL);
    json_add_integer(json, "phase", phase_number(walk, step, basis));
    json_begin_array(json, "basis");
    for (int row = 0; row < form->n_equations; row++)
        if (basis->basic[row] < step_n_columns(step, basis))
            json_add_column(json, NULL, form, basis->basic[row]);
    json_end_array(json);
    add_solution(json, basis);
    if (step->phase == PHASE_ONE || step->phase == PHASE_BIG_M) {
        g_auto(mpq_t) value = RATIONAL_ZERO;
        basis_objective(value, basis, form->penalties);
        json_add_number(json, "auxiliary_objective", value);
    }
    json_add_column(json, "entering", form, step->move == MOVE_NEXT_PHASE ? NONE : step->entering);
    json_add_column(json, "leaving", form, step->leaving);
    json_end_object(json);
}

static void add_ending(Json *json, const Walk *walk)
{
    static const char *const endings[] = {[MOVE_OPTIMAL] = "optimal",
                                          [MOVE_UNBOUNDED] = "unbounded",
                                          [MOVE_INFEASIBLE] = "infeasible",
                                          [MOVE_CYCLED] = "cycling",
                                          [MOVE_TOO_LONG] = "limit"};
    json_add_string(json, "status", endings[walk_ending(walk)->move]);
    json_add_integer(json, "pivots", walk_pivots_before(walk, walk_length(walk)));
}

void json_add_walk(Json *json, const Walk *walk)
{
    add_ending(json, walk);
    json_begin_array(json, "steps");
    for (int k = 0; k < walk_length(walk); k++)
        add_step(json, walk, k);
    json_end_array(json);
}

char *json_of_tour(const Tour *tour)
{
    const Walk *walk = tour->route.walk;
    Json *json = json_start();
    json_add_walk(json, walk);
    if (tour->proof)
        json_add_certificate(json, walk->form->problem, tour->proof);
    if (tour->rivals[0].walk) {
        json_begin_object(json, "rules");
        for (Rule rule = 0; rule < N_RULES; rule++) {
            json_begin_object(json, rule_names[rule]);
            add_ending(json, tour->rivals[rule].walk);
            json_end_object(json);
        }
        json_end_object(json);
    }
    return json_finish(json, walk->form->problem);
}

char *json_of_bases(const EqualityForm *form, const GPtrArray *bases)
{
    Json *json = json_start();
    json_begin_array(json, "bases");
    for (guint k = 0; k < bases->len; k++) {
        const ListedBasis *listed = bases->pdata[k];
        if (!listed->start->basis)
            continue;
        json_begin_object(json, NULL);
        json_begin_array(json, "basis");
        for (guint c = 0; c < listed->columns->len; c++)
            json_add_column(json, NULL, form, g_array_index(listed->columns, int, c));
        json_end_array(json);
        add_solution(json, listed->start->basis);
        json_add_boolean(json, "feasible", listed->start->kind == START_FEASIBLE);
        json_add_boolean(json, "degenerate", basis_is_degenerate(listed->start->basis));
        json_add_boolean(json, "optimal", listed->is_optimal);
        json_end_object(json);
    }
    json_end_array(json);
    return json_finish(json, form->problem);
}

char *json_of_text(const char *text)
{
    Json *json = json_start();
    json_add_string(json, "text", text);
    return json_finish(json, NULL);
}
