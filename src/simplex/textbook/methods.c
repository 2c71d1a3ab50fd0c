#include "simplex/textbook/methods.h"

#include "simplex/textbook/run.h"

const char *const method_names[N_METHODS + 1] = {"primal", "big-m", "dual"};

/* An equation that joins an optimal basis is taken in by the dual ratio test, so that the basis
 * stays dual feasible. */
static int replace_artificial(const Run *run, int row)
{
    if (!run->options->start || run->phase != PHASE_DUAL)
        return first_entry_in_row(run->engine, row);
    const int sign = engine_sign_of(run->engine, atom_value(row));
    const int entering = dual_ratio_test(run->engine, row, sign > 0 ? 1 : -1);
    return entering == NONE && sign == 0 ? dual_ratio_test(run->engine, row, 1) : entering;
}

/* An artificial variable that cannot be driven out stands in a row that reads 0 = its value.
 * Returns such a row whose value is not 0, or NONE: the others are merely redundant. */
static int drive_out_artificials(Run *run)
{
    const EqualityForm *form = run->walk->form;
    for (int row = 0; row < form->n_equations && !progress_is_cancelled(run->progress); row++) {
        if (!equality_form_is_artificial(form, engine_basic(run->engine)[row]))
            continue;
        Step step = run_step(run, MOVE_DRIVE_OUT);
        step.row = row;
        step.entering = replace_artificial(run, row);
        if (step.entering != NONE)
            run_record(run, step);
        else if (engine_sign_of(run->engine, atom_value(row)) != 0)
            return row;
    }
    return NONE;
}

static bool needs_artificials(const Run *run)
{
    return !run->options->start && run->walk->form->n_columns > run->walk->form->n_real;
}

static Step two_phase(Run *run)
{
    if (needs_artificials(run)) {
        const Step ending = run_phase(run, PHASE_ONE);
        if (ending.move != MOVE_OPTIMAL)
            return ending;
        if (run_uses_artificials(run))
            return run_step(run, MOVE_INFEASIBLE);
        drive_out_artificials(run);
        run_record(run, run_step(run, MOVE_NEXT_PHASE));
    }
    return run_phase(run, PHASE_TWO);
}

static Step big_m(Run *run)
{
    return run_phase(run, needs_artificials(run) ? PHASE_BIG_M : PHASE_TWO);
}

/* Under a cost of −1 for every nonbasic column, any basis is dual feasible. */
static Step dual_phase_one(Run *run)
{
    const EqualityForm *form = run->walk->form;
    run->walk->stand_in_costs = vector_new(form->n_columns);
    for (int j = 0; j < form->n_real; j++)
        if (!engine_is_basic(run->engine, j))
            mpq_set_si(run->walk->stand_in_costs->at[j], -1, 1);
    return run_phase(run, PHASE_DUAL_ONE);
}

static Step dual(Run *run)
{
    run_enter_phase(run, PHASE_DUAL);
    Step step = run_step(run, MOVE_INFEASIBLE);
    step.row = drive_out_artificials(run);
    if (step.row != NONE)
        return step;
    step.entering = choose_entering(run->engine, RULE_BLAND);
    if (step.entering == NONE)
        return run_phase(run, PHASE_DUAL);

    /* That column shows that the basis is not dual feasible. Primal pivots will have to finish. */
    step.move = MOVE_NEXT_PHASE;
    run_record(run, step);
    if (choose_leaving(run->engine, RULE_BLAND) != NONE) {
        const Step ending = dual_phase_one(run);
        if (ending.move != MOVE_OPTIMAL)
            return ending;
        run_record(run, run_step(run, MOVE_NEXT_PHASE));
    }
    return run_phase(run, PHASE_TWO);
}

static void look_for_tie(Run *run)
{
    Step tie = run_step(run, MOVE_TIE);
    tie.entering = choose_tie(run->engine, &tie.row);
    if (tie.entering != NONE && run->options->visits_tie)
        run_record(run, tie);
    else
        run->walk->has_tie = tie.entering != NONE;
}

/* The dual method starts from the slacks whatever their values, since it can mend those. */
static int *first_basis(const EqualityForm *form, const WalkOptions *options)
{
    int *basic = equality_form_first_basis(form);
    for (int i = 0; i < form->n_equations; i++) {
        if (options->start)
            basic[i] = options->start[i];
        else if (options->method == METHOD_DUAL && form->equations[i].own != NONE)
            basic[i] = form->equations[i].own;
    }
    return basic;
}

Walk *simplex_walk(const EqualityForm *form, const WalkOptions *options, Progress *progress)
{
    g_assert(options->method < N_METHODS);
    g_assert(options->rule < N_RULES);
    static Step (*const methods[N_METHODS])(Run *) = {
        [METHOD_TWO_PHASE] = two_phase, [METHOD_BIG_M] = big_m, [METHOD_DUAL] = dual};
    g_autofree int *basic = first_basis(form, options);
    g_autoptr(Walk) walk = walk_new(form, basic);
    g_autoptr(Engine) engine = engine_new(form, basic, progress);
    g_autoptr(GHashTable) visited =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    Run run = {.options = options,
               .progress = progress,
               .engine = engine,
               .walk = walk,
               .visited = visited};
    const Step ending = methods[options->method](&run);
    if (ending.move == MOVE_OPTIMAL && form->problem->sense != SENSE_NONE &&
        options->arithmetic != ARITHMETIC_ROUNDED)
        look_for_tie(&run);
    run_record(&run, ending);
    const Basis *last = engine_exact_basis(engine);
    if (progress_is_cancelled(progress))
        return NULL;
    g_assert(last);
    walk->last_basis = basis_ref(last);
    return g_steal_pointer(&walk);
}
