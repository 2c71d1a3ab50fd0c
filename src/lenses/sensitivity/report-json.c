/* The sensitivity report as JSON. */
#include "lenses/sensitivity/json.h"
#include "lenses/sensitivity/one-sided-prices.h"

void json_add_limit(Json *json, const char *key, const Range *range, End end, mpq_srcptr base)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    mpq_add(value, base, range->ends[end].theta);
    if (limit_is_finite(&range->ends[end]))
        json_add_number(json, key, value);
    else
        json_add_string(json, key, end == END_LOW ? "-inf" : "inf");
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

static void add_one_sided(Json *json, const OneSidedPrices *prices)
{
    for (End end = END_LOW; end <= END_HIGH; end++) {
        const char *key = end == END_LOW ? "dual_below" : "dual_above";
        if (prices->is_feasible[end])
            json_add_number(json, key, prices->price[end]);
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
                            const Ranges *ranges, const GPtrArray *one_sided)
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
        if (one_sided)
            add_one_sided(json, one_sided->pdata[i]);
        json_end_object(json);
    }
    json_end_object(json);
}

void json_add_values(Json *json, const Vector *point, const Solution *solution,
                     const Ranges *ranges, const GPtrArray *one_sided)
{
    add_variables(json, point, solution, ranges);
    add_constraints(json, point, solution, ranges, one_sided);
}

static void add_report(Json *json, const Solution *solution, const Ranges *ranges,
                       const GPtrArray *one_sided)
{
    const Problem *problem = solution->problem;
    json_add_status(json, "status", solution->status);
    json_add_objective(json, "objective", problem, solution->status, solution->objective);
    json_add_boolean(json, "unique", solution->is_unique);
    json_add_values(json, solution->certificate->point, solution, ranges, one_sided);
    json_add_certificate(json, problem, solution->certificate);
}

void json_add_solution(Json *json, const Solution *solution)
{
    add_report(json, solution, NULL, NULL);
}

char *json_of_solution(const Solution *solution, const Ranges *ranges, const GPtrArray *one_sided)
{
    Json *json = json_start();
    add_report(json, solution, ranges, one_sided);
    return json_finish(json, solution->problem);
}
