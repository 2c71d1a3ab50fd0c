/* A certificate with all its arithmetic done, to be checked with a pencil. */
#include "lenses/simplex/step-words.h"

/* Sums of ≤ bound a maximum from above, and prove infeasibility; sums of ≥ bound a minimum. */
static Relation facing(const Problem *problem, const Certificate *proof)
{
    return proof->status == STATUS_OPTIMAL && problem->sense == SENSE_MINIMIZE ? RELATION_AT_LEAST
                                                                               : RELATION_AT_MOST;
}

static void put_inequality(Typeset *set, Table *table, const Vector *terms, Relation relation,
                           mpq_srcptr rhs)
{
    for (int j = 0; j < terms->length; j++)
        put_number(set, table, 2 + j, terms->at[j]);
    table_put(table, 2 + terms->length, typeset_relation(relation), 0);
    table_put(table, 3 + terms->length, typeset_number(set, rhs), 0);
}

static void start_row(Typeset *set, Table *table, int constraint)
{
    table_add_row(table, NONE);
    table_put(table, 0, typeset_constraint_name(set, constraint), CELL_LEFT)->constraint =
        constraint;
}

static Table *combination_table(Typeset *set, const Certificate *proof)
{
    const Problem *problem = set->problem;
    const int n_variables = problem_n_variables(problem);
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    Table *table = table_new(4 + n_variables);
    table_add_headings(table, _("Row"), _("Times"), NULL);
    for (int j = 0; j < n_variables; j++)
        table_put(table, 2 + j, typeset_variable(set, j), CELL_HEADING);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        mpq_srcptr y = proof->multipliers->at[i];
        if (rational_is_zero(y) && row->kind != CONSTRAINT_ROW)
            continue;
        g_autoptr(Vector) terms = vector_new(n_variables);
        sparse_add_to(terms, y, row->terms);
        mpq_mul(rhs, y, row->rhs);
        start_row(set, table, i);
        table_put(table, 1, typeset_number(set, y), CELL_STRONG);
        put_inequality(set, table, terms,
                       row->relation == RELATION_EQUAL ? RELATION_EQUAL : facing(problem, proof),
                       rhs);
    }
    g_autoptr(Vector) sum = combine_constraints(problem, proof->multipliers, false, rhs);
    table_add_headings(table, _("Sum"), NULL);
    put_inequality(set, table, sum, facing(problem, proof), rhs);
    table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE | CELL_STRONG);
    table_style_column(table, 2, CELL_RULE_LEFT);
    return table;
}

static void put_along_ray(Typeset *set, Table *table, const Sparse *terms, mpq_srcptr constant,
                          const Certificate *proof)
{
    g_auto(mpq_t) start = RATIONAL_ZERO;
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    sparse_dot(start, terms, proof->point);
    sparse_dot(rate, terms, proof->ray);
    if (constant)
        mpq_add(start, start, constant);
    table_put(table, 1, typeset_linear(set, start, rate, "t"), CELL_TERM);
}

static Table *ray_table(Typeset *set, const Certificate *proof)
{
    const Problem *problem = set->problem;
    Table *table = table_new(4);
    table_add_headings(table, _("Row"), _("On the ray"), NULL);
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        start_row(set, table, i);
        put_along_ray(set, table, row->terms, NULL, proof);
        table_put(table, 2, typeset_relation(row->relation), 0);
        table_put(table, 3, typeset_number(set, row->rhs), 0);
    }
    table_add_headings(table, typeset_objective_name(set), NULL);
    put_along_ray(set, table, problem->costs, problem->constant, proof);
    table_put(table, 2, "→", 0);
    table_put(table, 3, problem->sense == SENSE_MINIMIZE ? "−∞" : "∞", 0);
    table_style_row(table, table->n_rows - 1, CELL_RULE_ABOVE | CELL_STRONG);
    return table;
}

Table *table_of_proof(Typeset *set, const Certificate *proof)
{
    if ((long)problem_n_constraints(set->problem) * problem_n_variables(set->problem) >
        LIMIT_TABLEAU_ENTRIES)
        return NULL;
    Table *table =
        proof->status == STATUS_UNBOUNDED ? ray_table(set, proof) : combination_table(set, proof);
    table_style_row(table, 1, CELL_RULE_ABOVE);
    table->n_total_rows = 1;
    return table;
}

const char *words_proof_table(Typeset *set, const Certificate *proof)
{
    const int most = 12;
    if (proof->status == STATUS_UNBOUNDED)
        return typeset_printf(
            set,
            _("Start at %s, and go t times in the direction %s. Every row holds for all t ≥ 0."),
            typeset_assignment(set, proof->point, most), typeset_assignment(set, proof->ray, most));
    if (proof->status == STATUS_INFEASIBLE)
        return _("The Farkas multipliers combine the rows into something that no point can meet.");
    return typeset_printf(set,
                          _("The multipliers y combine the rows into a bound on the objective’s "
                            "terms, and %s attains it."),
                          typeset_assignment(set, proof->point, most));
}
