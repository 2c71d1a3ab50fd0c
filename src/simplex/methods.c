#include "simplex/methods.h"

typedef struct {
    const WalkOptions *options;
    Progress *progress;
    Engine *engine;
    Walk *walk;
    Phase phase;
    int phase_start;
    Rule rule;
    GHashTable *visited; /* fingerprint of a basis → its step, in this phase and under this rule */
    guint64 fingerprint;
} Run;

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
    for (int row = 0; row < run->walk->form->n_equations; row++)
        if (!engine_is_basic(run->engine, basic[row]))
            return false;
    return true;
}

static int earlier_visit(const Run *run)
{
    const int step = GPOINTER_TO_INT(g_hash_table_lookup(run->visited, &run->fingerprint)) - 1;
    return step != NONE && has_basis_of(run, step) ? step : NONE;
}

static void use_rule(Run *run, Rule rule)
{
    run->rule = rule;
    g_hash_table_remove_all(run->visited);
}

static Step step_here(const Run *run, Move move)
{
    return (Step){run->phase, move, run->rule, NONE, NONE, NONE, NONE};
}

static void record(Run *run, Step step)
{
    if (step_is_pivot(&step)) {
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
    Step step = step_here(run, MOVE_OPTIMAL);
    step.entering = choose_entering(run->engine, run->rule);
    if (step.entering == NONE)
        return step;
    step.row = ratio_test(run->engine, step.entering, 1, false);
    step.move = step.row == NONE ? MOVE_UNBOUNDED : MOVE_PIVOT;
    return step;
}

/* Only a solve that must finish changes its rule unasked. It leaves Bland's, which is slow, once
 * the point has moved, and leaves Dantzig's when that is plainly touring a Klee–Minty cube. */
static void hurry(Run *run, const Step *step)
{
    const EqualityForm *form = run->walk->form;
    const int patience = 2000 + 10 * (form->n_equations + form->n_real);
    const Rule rule = walk_length(run->walk) > patience ? RULE_STEEPEST : run->options->rule;
    const bool is_stalled = engine_sign_of(run->engine, atom_value(step->row)) == 0;
    if (run->rule != rule && !(run->rule == RULE_BLAND && is_stalled))
        run->rule = rule;
}

/* Pivots until the phase ends, and returns that ending without recording it. */
static Step iterate(Run *run)
{
    const WalkOptions *options = run->options;
    while (!progress_is_cancelled(run->progress)) {
        const int repeats = earlier_visit(run);
        if (repeats != NONE) {
            Step cycled = step_here(run, MOVE_CYCLED);
            cycled.repeats = repeats;
            if (run->rule == RULE_BLAND || !(options->escapes_cycles || options->must_finish))
                return cycled;
            use_rule(run, RULE_BLAND);
        }
        Step step = primal_step(run);
        step.repeats = repeats;
        if (step.move != MOVE_PIVOT)
            return step;
        if (options->must_finish)
            hurry(run, &step);
        else if (walk_length(run->walk) + 1 >= LIMIT_STEPS)
            break;
        record(run, step);
    }
    return step_here(run, MOVE_TOO_LONG);
}

static bool is_sound(Run *run)
{
    const Basis *basis = engine_exact_basis(run->engine);
    return basis && basis_is_feasible(basis);
}

/* Takes back pivots, ever more at a time, until the basis is feasible in exact arithmetic. */
static void back_up(Run *run)
{
    for (int count = 1; !is_sound(run) && !progress_is_cancelled(run->progress); count *= 2) {
        const int step = MAX(run->phase_start, walk_length(run->walk) - count);
        g_autofree int *basic = walk_basic_at(run->walk, step);
        g_array_set_size(run->walk->steps, (guint)step);
        engine_set_basis(run->engine, basic);
        use_rule(run, run->options->rule);
    }
}

/* The doubles choose the pivots. Their ending is then asked for again in exact arithmetic, which
 * either proves it at once or goes on with exact pivots. */
static Step run_phase(Run *run, Phase phase, const Vector *costs)
{
    run->phase = phase;
    run->phase_start = walk_length(run->walk);
    use_rule(run, run->options->rule);
    engine_set_costs(run->engine, costs, NULL);
    engine_set_arithmetic(run->engine, run->options->arithmetic);
    iterate(run);

    engine_set_arithmetic(run->engine, ARITHMETIC_EXACT);
    back_up(run);
    if (run->options->arithmetic == ARITHMETIC_ROUNDED)
        use_rule(run, run->options->rule);
    return iterate(run);
}

/* An artificial variable that cannot be driven out marks a redundant equation, and stays at 0. */
static void drive_out_artificials(Run *run)
{
    const EqualityForm *form = run->walk->form;
    engine_set_arithmetic(run->engine, ARITHMETIC_CAREFUL);
    for (int row = 0; row < form->n_equations && !progress_is_cancelled(run->progress); row++) {
        if (!equality_form_is_artificial(form, engine_basic(run->engine)[row]))
            continue;
        Step step = step_here(run, MOVE_DRIVE_OUT);
        step.row = row;
        for (int j = 0; j < form->n_real && step.entering == NONE; j++)
            if (!engine_is_basic(run->engine, j) &&
                engine_sign_of(run->engine, atom_entry_in_row(row, j)) != 0)
                step.entering = j;
        if (step.entering != NONE)
            record(run, step);
    }
}

static Step two_phase(Run *run)
{
    const EqualityForm *form = run->walk->form;
    if (form->n_columns > form->n_real) {
        const Step ending = run_phase(run, PHASE_ONE, form->penalties);
        if (ending.move != MOVE_OPTIMAL || progress_is_cancelled(run->progress))
            return ending;
        if (basis_uses_artificials(engine_exact_basis(run->engine)))
            return step_here(run, MOVE_INFEASIBLE);
        drive_out_artificials(run);
        record(run, step_here(run, MOVE_NEXT_PHASE));
    }
    return run_phase(run, PHASE_TWO, form->costs);
}

Walk *simplex_walk(const EqualityForm *form, const WalkOptions *options, Progress *progress)
{
    g_autofree int *basic = equality_form_first_basis(form);
    g_autoptr(Walk) walk = walk_new(form, basic);
    g_autoptr(Engine) engine = engine_new(form, basic, progress);
    g_autoptr(GHashTable) visited =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    Run run = {.options = options,
               .progress = progress,
               .engine = engine,
               .walk = walk,
               .visited = visited};
    record(&run, two_phase(&run));
    return progress_is_cancelled(progress) ? NULL : g_steal_pointer(&walk);
}
