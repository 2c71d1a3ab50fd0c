#include "report/json.h"

#include <json-glib/json-glib.h>

static void add_string(JsonBuilder *json, const char *key, const char *text)
{
    if (key)
        json_builder_set_member_name(json, key);
    if (text)
        json_builder_add_string_value(json, text);
    else
        json_builder_add_null_value(json);
}

static void add_number(JsonBuilder *json, const char *key, mpq_srcptr number)
{
    g_autofree char *text = rational_to_string(number);
    add_string(json, key, text);
}

static void add_boolean(JsonBuilder *json, const char *key, bool value)
{
    json_builder_add_boolean_value(json_builder_set_member_name(json, key), value);
}

static void add_integer(JsonBuilder *json, const char *key, int value)
{
    json_builder_add_int_value(json_builder_set_member_name(json, key), value);
}

static void begin_object(JsonBuilder *json, const char *key)
{
    json_builder_begin_object(json_builder_set_member_name(json, key));
}

static void begin_array(JsonBuilder *json, const char *key)
{
    json_builder_begin_array(json_builder_set_member_name(json, key));
}

static void add_coordinates(JsonBuilder *json, const Vector *vector)
{
    json_builder_begin_array(json);
    for (int k = 0; k < vector->length; k++)
        add_number(json, NULL, vector->at[k]);
    json_builder_end_array(json);
}

static void add_by_variable(JsonBuilder *json, const char *key, const Problem *problem,
                            const Vector *values)
{
    begin_object(json, key);
    for (int j = 0; j < values->length; j++)
        add_number(json, problem_variable(problem, j)->name, values->at[j]);
    json_builder_end_object(json);
}

static void add_by_row(JsonBuilder *json, const char *key, const Problem *problem,
                       const Vector *values)
{
    begin_object(json, key);
    for (int i = 0; i < values->length; i++)
        if (problem_constraint(problem, i)->kind == CONSTRAINT_ROW)
            add_number(json, problem_constraint(problem, i)->name, values->at[i]);
    json_builder_end_object(json);
}

static JsonBuilder *start(void)
{
    return json_builder_begin_object(json_builder_new());
}

static char *finish(JsonBuilder *json, const Problem *problem)
{
    if (problem && problem_is_discrete(problem))
        add_boolean(json, "relaxation", true);
    g_autoptr(JsonNode) root = json_builder_get_root(json_builder_end_object(json));
    g_autofree char *text = json_to_string(root, TRUE);
    return g_strconcat(text, "\n", NULL);
}

static void add_range(JsonBuilder *json, const Problem *problem, const Ranges *ranges,
                      Parameter parameter)
{
    if (!ranges)
        return;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    begin_array(json, parameter.kind == PARAMETER_RHS ? "rhs_range" : "cost_range");
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const Limit *limit = &ranges_get(ranges, parameter)->ends[end];
        parameter_value(value, problem, parameter);
        mpq_add(value, value, limit->theta);
        if (limit_is_finite(limit))
            add_number(json, NULL, value);
        else
            add_string(json, NULL, end == END_LOW ? "-inf" : "inf");
    }
    json_builder_end_array(json);
}

static void add_variables(JsonBuilder *json, const Solution *solution, const Ranges *ranges)
{
    const Vector *point = solution->certificate->point;
    begin_object(json, "variables");
    for (int j = 0; point && j < point->length; j++) {
        begin_object(json, problem_variable(solution->problem, j)->name);
        add_number(json, "value", point->at[j]);
        if (solution->status == STATUS_OPTIMAL)
            add_number(json, "reduced_cost", solution->reduced_costs->at[j]);
        add_range(json, solution->problem, ranges, (Parameter){PARAMETER_COST, j});
        json_builder_end_object(json);
    }
    json_builder_end_object(json);
}

static void add_constraints(JsonBuilder *json, const Solution *solution, const Ranges *ranges)
{
    const Certificate *proof = solution->certificate;
    g_auto(mpq_t) slack = RATIONAL_ZERO;
    begin_object(json, "constraints");
    for (int i = 0; proof->point && i < problem_n_constraints(solution->problem); i++) {
        const Constraint *row = problem_constraint(solution->problem, i);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        begin_object(json, row->name);
        constraint_slack(slack, row, proof->point);
        add_number(json, "slack", slack);
        if (solution->status == STATUS_OPTIMAL)
            add_number(json, "dual", proof->multipliers->at[i]);
        add_range(json, solution->problem, ranges, (Parameter){PARAMETER_RHS, i});
        json_builder_end_object(json);
    }
    json_builder_end_object(json);
}

static void add_certificate(JsonBuilder *json, const Problem *problem, const Certificate *proof)
{
    begin_object(json, "certificate");
    if (proof->status == STATUS_UNBOUNDED)
        add_by_variable(json, "ray", problem, proof->ray);
    else
        add_by_row(json, proof->status == STATUS_OPTIMAL ? "dual" : "farkas", problem,
                   proof->multipliers);
    json_builder_end_object(json);
}

char *json_of_solution(const Solution *solution, const Ranges *ranges)
{
    static const char *const statuses[] = {[STATUS_OPTIMAL] = "optimal",
                                           [STATUS_INFEASIBLE] = "infeasible",
                                           [STATUS_UNBOUNDED] = "unbounded"};
    const Problem *problem = solution->problem;
    g_autoptr(JsonBuilder) json = start();
    add_string(json, "status", statuses[solution->status]);
    if (solution->status == STATUS_OPTIMAL)
        add_number(json, "objective", solution->objective);
    else if (solution->status == STATUS_UNBOUNDED)
        add_string(json, "objective", problem->sense == SENSE_MINIMIZE ? "-inf" : "inf");
    else
        add_string(json, "objective", NULL);
    add_boolean(json, "unique", solution->is_unique);
    add_variables(json, solution, ranges);
    add_constraints(json, solution, ranges);
    add_certificate(json, problem, solution->certificate);
    return finish(json, problem);
}

static void add_list(JsonBuilder *json, const char *key, const GPtrArray *vectors)
{
    begin_array(json, key);
    for (guint k = 0; k < vectors->len; k++)
        add_coordinates(json, vectors->pdata[k]);
    json_builder_end_array(json);
}

char *json_of_region(const Region *region)
{
    g_autoptr(JsonBuilder) json = start();
    begin_array(json, "variables");
    for (int j = 0; j < problem_n_variables(region->problem); j++)
        add_string(json, NULL, problem_variable(region->problem, j)->name);
    json_builder_end_array(json);
    add_integer(json, "dimension", region->dimension);
    add_boolean(json, "bounded", region_is_bounded(region));
    begin_array(json, "vertices");
    for (int k = 0; k < region_n_corners(region); k++)
        add_coordinates(json, region_point(region, k)->at);
    json_builder_end_array(json);
    g_autoptr(GPtrArray) directions = region_directions(region);
    add_list(json, "rays", directions);
    return finish(json, region->problem);
}

/* A column goes by its variable's name, or its row's. */
static char *column_name(const EqualityForm *form, int column)
{
    const Column *named = &form->columns[column];
    if (named->kind == COLUMN_VARIABLE)
        return g_strdup(problem_variable(form->problem, named->variable)->name);
    const Constraint *constraint = problem_constraint(form->problem, named->constraint);
    g_autofree char *row =
        constraint->name
            ? g_strdup(constraint->name)
            : g_strdup_printf(
                  "upper(%s)",
                  problem_variable(form->problem, constraint->terms->entries[0].index)->name);
    return named->kind == COLUMN_SLACK ? g_steal_pointer(&row)
                                       : g_strdup_printf("artificial(%s)", row);
}

static void add_column(JsonBuilder *json, const char *key, const EqualityForm *form, int column)
{
    g_autofree char *name = column == NONE ? NULL : column_name(form, column);
    add_string(json, key, name);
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

static void add_solution(JsonBuilder *json, const Basis *basis)
{
    g_autoptr(Vector) point = basis_point(basis);
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, basis->form->problem, point);
    add_by_variable(json, "point", basis->form->problem, point);
    add_number(json, "objective", value);
}

static void add_step(JsonBuilder *json, const Walk *walk, int index)
{
    const EqualityForm *form = walk->form;
    const Step *step = walk_step(walk, index);
    g_autoptr(Basis) basis = walk_basis_at(walk, index);
    json_builder_begin_object(json);
    add_integer(json, "phase", phase_number(walk, step, basis));
    begin_array(json, "basis");
    for (int row = 0; row < form->n_equations; row++)
        if (basis->basic[row] < step_n_columns(step, basis))
            add_column(json, NULL, form, basis->basic[row]);
    json_builder_end_array(json);
    add_solution(json, basis);
    if (step->phase == PHASE_ONE || step->phase == PHASE_BIG_M) {
        g_auto(mpq_t) value = RATIONAL_ZERO;
        basis_objective(value, basis, form->penalties);
        add_number(json, "auxiliary_objective", value);
    }
    add_column(json, "entering", form, step->move == MOVE_NEXT_PHASE ? NONE : step->entering);
    add_column(json, "leaving", form, step->leaving);
    json_builder_end_object(json);
}

static void add_ending(JsonBuilder *json, const Walk *walk)
{
    static const char *const endings[] = {[MOVE_OPTIMAL] = "optimal",
                                          [MOVE_UNBOUNDED] = "unbounded",
                                          [MOVE_INFEASIBLE] = "infeasible",
                                          [MOVE_CYCLED] = "cycling",
                                          [MOVE_TOO_LONG] = "limit"};
    add_string(json, "status", endings[walk_ending(walk)->move]);
    add_integer(json, "pivots", walk_pivots_before(walk, walk_length(walk)));
}

char *json_of_tour(const Tour *tour)
{
    const Walk *walk = tour->route.walk;
    g_autoptr(JsonBuilder) json = start();
    add_ending(json, walk);
    begin_array(json, "steps");
    for (int k = 0; k < walk_length(walk); k++)
        add_step(json, walk, k);
    json_builder_end_array(json);
    if (tour->proof)
        add_certificate(json, walk->form->problem, tour->proof);
    if (tour->rivals[0].walk) {
        begin_object(json, "rules");
        for (Rule rule = 0; rule < N_RULES; rule++) {
            begin_object(json, rule_names[rule]);
            add_ending(json, tour->rivals[rule].walk);
            json_builder_end_object(json);
        }
        json_builder_end_object(json);
    }
    return finish(json, walk->form->problem);
}

char *json_of_bases(const EqualityForm *form, const GPtrArray *bases)
{
    g_autoptr(JsonBuilder) json = start();
    begin_array(json, "bases");
    for (guint k = 0; k < bases->len; k++) {
        const ListedBasis *listed = bases->pdata[k];
        if (!listed->start->basis)
            continue;
        json_builder_begin_object(json);
        begin_array(json, "basis");
        for (guint c = 0; c < listed->columns->len; c++)
            add_column(json, NULL, form, g_array_index(listed->columns, int, c));
        json_builder_end_array(json);
        add_solution(json, listed->start->basis);
        add_boolean(json, "feasible", listed->start->kind == START_FEASIBLE);
        add_boolean(json, "degenerate", basis_is_degenerate(listed->start->basis));
        add_boolean(json, "optimal", listed->is_optimal);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
    return finish(json, form->problem);
}

char *json_of_text(const char *text)
{
    g_autoptr(JsonBuilder) json = start();
    add_string(json, "text", text);
    return finish(json, NULL);
}
