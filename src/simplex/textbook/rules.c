#include "simplex/textbook/rules.h"

const char *const rule_names[N_RULES + 1] = {[RULE_DANTZIG] = "dantzig",
                                             [RULE_BLAND] = "bland",
                                             [RULE_GREATEST] = "greatest",
                                             [RULE_STEEPEST] = "steepest"};

/* The first level at which the column has a reduced cost, if that cost is positive; else NONE. */
static int improved_level(Engine *engine, int column)
{
    if (engine_is_basic(engine, column) || equality_form_is_artificial(engine_form(engine), column))
        return NONE;
    /* Its reduced costs are 0, which only exact arithmetic would find out. */
    const int twin = engine_form(engine)->columns[column].twin;
    if (twin != NONE && engine_is_basic(engine, twin))
        return NONE;
    for (int level = 0; level < N_LEVELS; level++) {
        const int sign = engine_sign_of(engine, atom_reduced_cost(level, column));
        if (sign != 0)
            return sign > 0 ? level : NONE;
    }
    return NONE;
}

bool column_improves(Engine *engine, int column)
{
    return improved_level(engine, column) != NONE;
}

static Quantity ratio(int row, int column)
{
    return (Quantity){.first = atom_value(row), .divisor = atom_entry(row, column)};
}

int ratio_test(Engine *engine, int entering, int direction, bool free_stays)
{
    g_assert(!engine_is_basic(engine, entering));
    g_assert(direction == 1 || direction == -1);
    const EqualityForm *form = engine_form(engine);
    const int *basic = engine_basic(engine);
    int best = NONE;
    for (int row = 0; row < form->n_equations; row++) {
        if ((free_stays && equality_form_is_free(form, basic[row])) ||
            engine_sign_of(engine, atom_entry(row, entering)) != direction)
            continue;
        const int order = best == NONE ? -1
                                       : direction * engine_compare(engine, ratio(row, entering),
                                                                    ratio(best, entering));
        if (order < 0 || (order == 0 && basic[row] < basic[best]))
            best = row;
    }
    return best;
}

typedef struct {
    int column;
    int level; /* the first that it improves */
    int row;   /* where it would stop, for the rule that looks ahead */
} Candidate;

static Quantity merit(Rule rule, Candidate candidate, int level)
{
    const Atom rate = atom_reduced_cost(level, candidate.column);
    if (rule == RULE_GREATEST)
        return (Quantity){rate, atom_value(candidate.row),
                          atom_entry(candidate.row, candidate.column)};
    if (rule == RULE_STEEPEST)
        return (Quantity){rate, rate, {ATOM_SQUARED_LENGTH, NONE, candidate.column}};
    return (Quantity){.first = rate};
}

static bool beats(Engine *engine, Rule rule, Candidate challenger, Candidate best)
{
    if (challenger.level != best.level)
        return challenger.level < best.level;
    if (rule == RULE_GREATEST && (best.row == NONE || challenger.row == NONE))
        return best.row != NONE; /* an edge without end gains most of all */
    /* Steepest edge squares its rates, which is sound only where both are positive. */
    const int last = rule == RULE_STEEPEST ? best.level : N_LEVELS - 1;
    int order = 0;
    for (int level = best.level; level <= last && order == 0; level++)
        order = engine_compare(engine, merit(rule, challenger, level), merit(rule, best, level));
    return order > 0;
}

int choose_entering(Engine *engine, Rule rule)
{
    g_assert(rule < N_RULES);
    Candidate best = {NONE, NONE, NONE};
    for (int column = 0; column < engine_form(engine)->n_real; column++) {
        Candidate candidate = {column, improved_level(engine, column), NONE};
        if (candidate.level == NONE)
            continue;
        if (rule == RULE_BLAND)
            return column;
        if (rule == RULE_GREATEST)
            candidate.row = ratio_test(engine, column, 1, false);
        if (best.column == NONE || beats(engine, rule, candidate, best))
            best = candidate;
    }
    return best.column;
}

static Quantity dual_ratio(int row, int column)
{
    return (Quantity){.first = atom_reduced_cost(0, column),
                      .divisor = atom_entry_in_row(row, column)};
}

int dual_ratio_test(Engine *engine, int row, int sign)
{
    g_assert(row >= 0 && row < engine_form(engine)->n_equations);
    g_assert(sign == 1 || sign == -1);
    int best = NONE;
    for (int column = 0; column < engine_form(engine)->n_real; column++) {
        if (engine_is_basic(engine, column) ||
            engine_sign_of(engine, atom_entry_in_row(row, column)) != sign)
            continue;
        if (best == NONE ||
            engine_compare(engine, dual_ratio(row, column), dual_ratio(row, best)) == sign)
            best = column;
    }
    return best;
}

/* Negative when the challenger's row should leave rather than the best so far. */
static int compare_rows(Engine *engine, Rule rule, Candidate challenger, Candidate best)
{
    const Candidate rows[] = {challenger, best};
    Quantity merits[2];
    if (rule == RULE_BLAND)
        return 0;
    if (rule == RULE_GREATEST && (challenger.column == NONE || best.column == NONE))
        return (best.column == NONE) - (challenger.column == NONE);
    for (int k = 0; k < 2; k++) {
        const Atom value = atom_value(rows[k].row);
        merits[k] = (Quantity){.first = value};
        if (rule == RULE_GREATEST)
            merits[k] = (Quantity){atom_reduced_cost(0, rows[k].column), value,
                                   atom_entry_in_row(rows[k].row, rows[k].column)};
        else if (rule == RULE_STEEPEST)
            merits[k] = (Quantity){value, value, {ATOM_SQUARED_WEIGHT, rows[k].row, NONE}};
    }
    return (rule == RULE_STEEPEST ? -1 : 1) * engine_compare(engine, merits[0], merits[1]);
}

int choose_leaving(Engine *engine, Rule rule)
{
    g_assert(rule < N_RULES);
    const int *basic = engine_basic(engine);
    Candidate best = {NONE, 0, NONE};
    for (int row = 0; row < engine_form(engine)->n_equations; row++) {
        if (engine_sign_of(engine, atom_value(row)) >= 0)
            continue;
        const Candidate candidate = {
            rule == RULE_GREATEST ? dual_ratio_test(engine, row, -1) : NONE, 0, row};
        const int order = best.row == NONE ? -1 : compare_rows(engine, rule, candidate, best);
        if (order < 0 || (order == 0 && basic[row] < basic[best.row]))
            best = candidate;
    }
    return best.row;
}

int first_entry_in_row(Engine *engine, int row)
{
    g_assert(row >= 0 && row < engine_form(engine)->n_equations);
    for (int column = 0; column < engine_form(engine)->n_real; column++)
        if (!engine_is_basic(engine, column) &&
            engine_sign_of(engine, atom_entry_in_row(row, column)) != 0)
            return column;
    return NONE;
}

int choose_tie(Engine *engine, int *row)
{
    for (int column = 0; column < engine_form(engine)->n_real; column++) {
        if (engine_is_basic(engine, column) ||
            engine_sign_of(engine, atom_reduced_cost(0, column)) != 0 ||
            engine_sign_of(engine, atom_reduced_cost(1, column)) != 0)
            continue;
        *row = ratio_test(engine, column, 1, false);
        if (*row != NONE && engine_sign_of(engine, atom_value(*row)) > 0)
            return column;
    }
    return NONE;
}
