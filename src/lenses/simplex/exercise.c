/* Draws problems at random until one is of the kind, and pleasant to work by hand. */
#include "lenses/simplex/exercise.h"

#include "base/translation.h"
#include "simplex/textbook/tableau.h"
#include "solve/solution.h"

enum {
    N_ROWS = 3,
    MOST_PIVOTS = 4,
    MOST_DENOMINATOR = 6,
};

static Sparse *draw_terms(GRand *random, int n_variables, int least, int most)
{
    Sparse *terms = sparse_new();
    for (int j = 0; j < n_variables; j++)
        mpq_set_si(sparse_append(terms, j), g_rand_int_range(random, least, most + 1), 1);
    sparse_tidy(terms, 0);
    return terms;
}

static bool has_positive_term(const Sparse *terms)
{
    for (int k = 0; k < terms->length; k++)
        if (rational_sign(terms->entries[k].value) > 0)
            return true;
    return false;
}

static void add_row(Problem *problem, GRand *random, ExerciseKind kind, int index)
{
    const bool is_lower_limit =
        index == 0 && (kind == EXERCISE_PHASE_ONE || kind == EXERCISE_INFEASIBLE);
    Sparse *terms = NULL;
    do {
        sparse_free(terms);
        terms = draw_terms(random, problem_n_variables(problem),
                           kind == EXERCISE_UNBOUNDED ? -2 : -1, 3);
    } while (!has_positive_term(terms));
    g_auto(mpq_t) rhs = RATIONAL_ZERO;
    mpq_set_si(rhs, g_rand_int_range(random, 2, 13), 1);
    Constraint *row = constraint_new(CONSTRAINT_ROW, terms,
                                     is_lower_limit ? RELATION_AT_LEAST : RELATION_AT_MOST, rhs);
    row->name = g_strdup_printf("c%d", index + 1);
    problem_add_constraint(problem, row);
}

static Problem *draw_problem(GRand *random, ExerciseKind kind, int n_variables)
{
    Problem *problem = problem_new();
    for (int j = 0; j < n_variables; j++) {
        g_autofree char *name = g_strdup_printf("x%d", j + 1);
        problem_add_variable(problem, name);
    }
    problem->sense = SENSE_MAXIMIZE;
    sparse_free(problem->costs);
    problem->costs = draw_terms(random, n_variables, 1, 6);
    for (int i = 0; i < N_ROWS; i++)
        add_row(problem, random, kind, i);
    for (int j = 0; j < n_variables; j++)
        problem_add_constraint(problem, constraint_new_sign(j));
    return problem;
}

static bool is_simple(const Vector *numbers)
{
    for (int k = 0; k < numbers->length; k++)
        if (mpz_cmp_ui(mpq_denref(numbers->at[k]), MOST_DENOMINATOR) > 0)
            return false;
    return true;
}

/* Whether every tableau has simple fractions. Also finds whether any basis is degenerate, and
 * whether any pivot stalls. */
static bool inspect(const Walk *walk, bool *is_degenerate, bool *stalls)
{
    for (int k = 0; k < walk_length(walk); k++) {
        g_autoptr(Tableau) tableau = tableau_new(walk, k);
        for (int j = 0; j < tableau->n_columns; j++)
            if (!is_simple(tableau_column(tableau, j)))
                return false;
        *is_degenerate = *is_degenerate || basis_is_degenerate(tableau->basis);
        *stalls = *stalls || (step_is_pivot(&tableau->step) &&
                              rational_is_zero(tableau_value(tableau, tableau->step.row)));
    }
    return true;
}

static bool suits(const Problem *problem, ExerciseKind kind)
{
    g_autoptr(Solution) solution = solution_new(problem, NULL, NULL);
    const Walk *walk = solution->walk;
    const int pivots = walk_pivots_before(walk, walk_length(walk));
    const Status wanted = kind == EXERCISE_UNBOUNDED    ? STATUS_UNBOUNDED
                          : kind == EXERCISE_INFEASIBLE ? STATUS_INFEASIBLE
                                                        : STATUS_OPTIMAL;
    bool is_degenerate = false;
    bool stalls = false;
    if (solution->status != wanted || pivots < 2 || pivots > MOST_PIVOTS ||
        !inspect(walk, &is_degenerate, &stalls))
        return false;
    if (wanted == STATUS_OPTIMAL && (kind == EXERCISE_TIED ? !walk->has_tie : !solution->is_unique))
        return false;
    return kind == EXERCISE_DEGENERATE ? stalls : !is_degenerate;
}

Problem *exercise_new(ExerciseKind kind, int n_variables, int seed)
{
    g_assert(kind < N_EXERCISE_KINDS);
    g_assert(n_variables >= FEWEST_EXERCISE_VARIABLES && n_variables <= MOST_EXERCISE_VARIABLES);
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    const guint32 seeds[] = {(guint32)seed, kind, (guint32)n_variables};
    g_autoptr(GRand) random = g_rand_new_with_seed_array(seeds, G_N_ELEMENTS(seeds));
    while (true) {
        g_autoptr(Problem) problem = draw_problem(random, kind, n_variables);
        if (suits(problem, kind)) {
            problem->title = g_strdup_printf(_("Exercise %d"), seed);
            return g_steal_pointer(&problem);
        }
    }
}
