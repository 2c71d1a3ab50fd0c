#include "lenses/sensitivity/csv.h"

#include "formats/cells.h"
#include "lenses/sensitivity/ranges.h"

static void append_number(GString *out, mpq_srcptr number)
{
    const int digits = 15;
    bool is_exact = false;
    g_autofree char *text = rational_to_decimal(number, digits);
    if (!text)
        text = rational_to_rounded(number, digits, &is_exact);
    g_string_append_printf(out, ",%s", text);
}

static void append_allowances(GString *out, const Problem *problem, const Ranges *ranges,
                              Parameter parameter)
{
    g_auto(mpq_t) number = RATIONAL_ZERO;
    parameter_value(number, problem, parameter);
    append_number(out, number);
    for (int end = END_HIGH; end >= END_LOW; end--) {
        const Limit *limit = &ranges_get(ranges, parameter)->ends[end];
        mpq_abs(number, limit->theta);
        if (limit_is_finite(limit))
            append_number(out, number);
        else
            g_string_append(out, ",inf");
    }
    g_string_append_c(out, '\n');
}

static char *write_report(const Solution *solution, const Ranges *ranges)
{
    const Problem *problem = solution->problem;
    const Vector *point = solution->certificate->point;
    g_auto(mpq_t) number = RATIONAL_ZERO;
    GString *out = g_string_new(
        "kind,name,value,slack,price,given,allowable_increase,allowable_decrease\nobjective,");
    cells_append_text(out, problem->objective_name, ',');
    append_number(out, solution->objective);
    g_string_append(out, ",,,,,\n");
    for (int j = 0; j < problem_n_variables(problem); j++) {
        cells_append_text(g_string_append(out, "variable,"), problem_variable(problem, j)->name,
                          ',');
        append_number(out, point->at[j]);
        append_number(g_string_append_c(out, ','), solution->reduced_costs->at[j]);
        append_allowances(out, problem, ranges, (Parameter){PARAMETER_COST, j});
    }
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        if (row->kind != CONSTRAINT_ROW)
            continue;
        cells_append_text(g_string_append(out, "row,"), row->name, ',');
        sparse_dot(number, row->terms, point);
        append_number(out, number);
        constraint_slack(number, row, point);
        append_number(out, number);
        append_number(out, solution->certificate->multipliers->at[i]);
        append_allowances(out, problem, ranges, (Parameter){PARAMETER_RHS, i});
    }
    return g_string_free(out, FALSE);
}

char *csv_of_report(const Solution *solution, Progress *progress, GError **error)
{
    if (solution->status != STATUS_OPTIMAL) {
        g_set_error_literal(error, FAILURE, FAILURE_REFUSED,
                            solution->status == STATUS_INFEASIBLE
                                ? _("The problem is infeasible, so it has no sensitivity report.")
                                : _("The problem is unbounded, so it has no sensitivity report."));
        return NULL;
    }
    g_autoptr(Ranges) ranges = ranges_new(solution, progress);
    return progress_check(progress, error) ? write_report(solution, ranges) : NULL;
}
