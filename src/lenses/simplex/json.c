#include "lenses/simplex/json.h"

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

char *json_of_run(const SimplexRun *simplex)
{
    const Walk *walk = simplex->route.walk;
    Json *json = json_start();
    json_add_walk(json, walk);
    if (simplex->proof)
        json_add_certificate(json, walk->form->problem, simplex->proof);
    if (simplex->by_rule[0].walk) {
        json_begin_object(json, "rules");
        for (Rule rule = 0; rule < N_RULES; rule++) {
            json_begin_object(json, rule_names[rule]);
            add_ending(json, simplex->by_rule[rule].walk);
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
