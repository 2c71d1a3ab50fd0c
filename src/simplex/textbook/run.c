#include "simplex/textbook/run.h"

/* A basis's fingerprint is the exclusive or of its columns', so a pivot updates it at once. */
static guint64 column_fingerprint(int column)
{
    guint64 bits = ((guint64)column + 1) * 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}

static bool has_basis_of(const Run *run, int step)
{
    g_autofree int *basic = walk_basic_at(run->walk, step);
    return engine_has_basis(run->engine, basic);
}

static int earlier_visit(const Run *run)
{
    const int step = GPOINTER_TO_INT(g_hash_table_lookup(run->visited, &run->fingerprint)) - 1;
    return step != NONE && has_basis_of(run, step) ? step : NONE;
}

static void use_rule(Run *run, Rule rule)
{
    run->rule = rule;
    run->last_gain = NONE;
    g_hash_table_remove_all(run->visited);
}

Step run_step(const Run *run, Move move)
{
    return (Step){run->phase, move, run->rule, NONE, NONE, NONE, NONE, false};
}

void run_record(Run *run, Step step)
{
    if (step_is_pivot(&step)) {
        g_assert(step.row >= 0 && step.row < run->walk->form->n_equations);
        step.leaving = engine_basic(run->engine)[step.row];
        g_hash_table_insert(run->visited, g_memdup2(&run->fingerprint, sizeof run->fingerprint),
                            GINT_TO_POINTER(walk_length(run->walk) + 1));
        run->fingerprint ^= column_fingerprint(step.entering) ^ column_fingerprint(step.leaving);
        engine_pivot(run->engine, step.row, step.entering);
    }
    g_array_append_val(run->walk->steps, step);
}

/* One iteration: price the columns, choose who enters, and test the ratios for who leaves. */
static Step primal_step(Run *run)
{
    Step step = run_step(run, MOVE_OPTIMAL);
    step.entering = choose_entering(run->engine, run->rule);
    if (step.entering == NONE)
        return step;
    step.row = ratio_test(run->engine, step.entering, 1, false);
    step.move = step.row == NONE ? MOVE_UNBOUNDED : MOVE_PIVOT;
    return step;
}

/* The same in the dual: choose who leaves, and test the ratios for who enters. */
static Step dual_step(Run *run)
{
    Step step = run_step(run, MOVE_OPTIMAL);
    step.row = choose_leaving(run->engine, run->rule);
    if (step.row == NONE)
        return step;
    step.entering = dual_ratio_test(run->engine, step.row, -1);
    step.move = step.entering == NONE ? MOVE_INFEASIBLE : MOVE_PIVOT;
    return step;
}

bool run_uses_artificials(Run *run)
{
    const Basis *basis = engine_exact_basis(run->engine);
    return basis && basis_uses_artificials(basis);
}

/* An endless edge proves nothing while an artificial variable is positive. From then on, only the
 * multiples of M choose the pivots, until they have settled whether the problem is feasible. */
static Step big_m_step(Run *run)
{
    const EqualityForm *form = run->walk->form;
    if (run->heeds_only_m && !run_uses_artificials(run)) {
        run->heeds_only_m = false;
        engine_set_costs(run->engine, form->penalties, form->costs);
    }
    Step step = primal_step(run);
    if (step.move == MOVE_UNBOUNDED && run_uses_artificials(run)) {
        run->heeds_only_m = true;
        engine_set_costs(run->engine, form->penalties, NULL);
        use_rule(run, run->rule);
        step = primal_step(run);
    }
    if (step.move == MOVE_OPTIMAL && run_uses_artificials(run))
        step.move = MOVE_INFEASIBLE;
    return step;
}

static Step next_step(Run *run)
{
    if (run->phase == PHASE_BIG_M)
        return big_m_step(run);
    return phase_is_dual(run->phase) ? dual_step(run) : primal_step(run);
}

/* Only a solve that must finish changes its rule unasked. It leaves Bland's, which is slow, once
 * the point has moved, and leaves Dantzig's when that is plainly touring a Klee–Minty cube. */
static void hurry(Run *run, const Step *step)
{
    const EqualityForm *form = run->walk->form;
    const int patience = 2000 + 10 * (form->n_equations + form->n_real);
    const Rule rule = walk_length(run->walk) > patience ? RULE_STEEPEST : run->options->rule;
    const Atom gain =
        phase_is_dual(run->phase) ? atom_reduced_cost(0, step->entering) : atom_value(step->row);
    const bool is_stalled = engine_sign_of(run->engine, gain) == 0;
    if (!is_stalled)
        run->last_gain = walk_length(run->walk);
    if (run->rule != rule && !(run->rule == RULE_BLAND && is_stalled))
        run->rule = rule;
}

/* Doubles may take an entry that is 0 for a pivot. A walk that need not finish is made to be shown,
 * so each of its bases is checked. */
static bool may_go_on(Run *run)
{
    return !progress_is_cancelled(run->progress) &&
           (run->options->must_finish || engine_exact_basis(run->engine));
}

/* Pivots until the phase ends, and returns that ending without recording it. */
static Step iterate(Run *run)
{
    const WalkOptions *options = run->options;
    while (may_go_on(run)) {
        const int repeats = earlier_visit(run);
        if (repeats != NONE) {
            Step cycled = run_step(run, MOVE_CYCLED);
            cycled.repeats = repeats;
            /* No true cycle gains, or obeys Bland's rule. Such a one comes from rounding. */
            if (run->rule == RULE_BLAND || repeats <= run->last_gain ||
                !(options->escapes_cycles || options->must_finish))
                return cycled;
            use_rule(run, RULE_BLAND);
        }
        Step step = next_step(run);
        step.repeats = repeats;
        if (step.move != MOVE_PIVOT)
            return step;
        if (options->must_finish)
            hurry(run, &step);
        else if (walk_length(run->walk) + 1 >= LIMIT_STEPS)
            break;
        run_record(run, step);
    }
    return run_step(run, MOVE_TOO_LONG);
}

static bool is_sound(Run *run)
{
    const Basis *basis = engine_exact_basis(run->engine);
    return basis && (phase_is_dual(run->phase) ? choose_entering(run->engine, RULE_BLAND) == NONE
                                               : basis_is_feasible(basis));
}

static void return_to(Run *run, int step)
{
    g_assert(step >= run->phase_start);
    g_autofree int *basic = walk_basic_at(run->walk, step);
    g_array_set_size(run->walk->steps, (guint)step);
    engine_set_basis(run->engine, basic);
    use_rule(run, run->options->rule);
}

/* Takes back pivots, ever more at a time, until the basis is regular and feasible (in the dual
 * method, dual feasible) in exact arithmetic. The phase's first basis is, since no doubles chose
 * it.
 */
static void back_up(Run *run)
{
    for (int count = 1; walk_length(run->walk) > run->phase_start && !is_sound(run) &&
                        !progress_is_cancelled(run->progress);
         count *= 2)
        return_to(run, MAX(run->phase_start, walk_length(run->walk) - count));
}

/* Makes the student's pivots. Returns whether the phase ends with them, and if so how. */
static bool follow_choices(Run *run, Step *ending)
{
    const GArray *choices = run->options->choices;
    while (choices && run->n_chosen < choices->len) {
        const Step *choice = &g_array_index(choices, Step, run->n_chosen++);
        *ending = run_step(run, choice->move);
        ending->entering = choice->entering;
        ending->row = choice->row;
        ending->is_chosen = true;
        if (!step_is_pivot(ending))
            return true;
        run_record(run, *ending);
    }
    *ending = run_step(run, MOVE_OPEN);
    ending->repeats = earlier_visit(run);
    return run->options->stops_after_choices;
}

void run_enter_phase(Run *run, Phase phase)
{
    g_assert(phase != PHASE_DUAL_ONE || run->walk->stand_in_costs);
    run->phase = phase;
    use_rule(run, run->options->rule);
    if (phase == PHASE_BIG_M)
        engine_set_costs(run->engine, run->walk->form->penalties, run->walk->form->costs);
    else
        engine_set_costs(run->engine, walk_costs(run->walk, phase), NULL);
}

/* The doubles choose the pivots. Their ending is then asked for again in exact arithmetic, which
 * either proves it at once or goes on with exact pivots. A cycle is walked again from its start. */
Step run_phase(Run *run, Phase phase)
{
    Step ending;
    run_enter_phase(run, phase);
    if (follow_choices(run, &ending))
        return ending;
    run->phase_start = walk_length(run->walk);
    use_rule(run, run->options->rule);
    engine_set_arithmetic(run->engine, run->options->arithmetic);
    const Step claimed = iterate(run);

    engine_set_arithmetic(run->engine, ARITHMETIC_EXACT);
    if (claimed.move == MOVE_CYCLED)
        return_to(run, claimed.repeats);
    back_up(run);
    if (run->options->must_finish)
        use_rule(run, run->options->rule);
    return iterate(run);
}
