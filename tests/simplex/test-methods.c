/* Every method, rule and start, held against the solver and against B⁻¹[A | b]. */
#include "language/reader.h"
#include "language/writer.h"
#include "lenses/simplex/exercise.h"
#include "lenses/simplex/form-words.h"
#include "lenses/simplex/practice-words.h"
#include "lenses/simplex/practice.h"
#include "lenses/simplex/run.h"
#include "lenses/simplex/start-words.h"
#include "lenses/simplex/step-words.h"
#include "support/support.h"

static Study *random_study(GRand *random, int round)
{
    g_autoptr(Problem) problem = random_problem(random, 5, 6, round);
    return study_new(problem, ANY_AXES, NULL, NULL);
}

static void assert_same_verdict(const SimplexRun *simplex)
{
    const Solution *solution = simplex->study->solution;
    g_assert_nonnull(simplex->proof);
    g_assert_cmpint(simplex->proof->status, ==, solution->status);
    if (solution->status != STATUS_OPTIMAL)
        return;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    problem_objective_at(value, solution->problem, simplex->proof->point);
    g_assert_true(mpq_equal(value, solution->objective));
}

/* B × (a column of the tableau) must be that column of [A | b]. */
static void assert_multiplies_back(const Basis *basis, const Vector *shown, const Vector *original)
{
    g_autoptr(Vector) product = vector_new(shown->length);
    for (int row = 0; row < shown->length; row++)
        sparse_add_to(product, shown->at[row], basis->form->columns[basis->basic[row]].entries);
    g_assert_cmpint(vector_compare(product, original), ==, 0);
}

/* Reads the numbers back from the text of the table that a student would see. */
static Vector *read_shown_column(const Table *table, int place, int n_rows)
{
    Vector *column = vector_new(n_rows);
    for (int line = 0; line < table->n_rows; line++) {
        const Cell *cell = table_cell(table, line, place);
        if (cell->row_key != NONE)
            g_assert_true(lpp_read_constant(column->at[cell->row_key], cell->text));
    }
    return column;
}

static void check_tableau(Typeset *set, const Tableau *tableau)
{
    const EqualityForm *form = tableau->basis->form;
    const Marks marks = marks_of(tableau, BEAT_WHOLE);
    g_autoptr(Table) table = table_of_step(set, tableau, (Notation){0}, marks);
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    for (int j = 0; j <= tableau->n_columns; j++) {
        g_autoptr(Vector) shown = read_shown_column(table, 1 + j, form->n_equations);
        g_autoptr(Vector) original =
            j < tableau->n_columns ? sparse_to_vector(form->columns[j].entries, form->n_equations)
                                   : vector_copy(form->rhs);
        assert_multiplies_back(tableau->basis, shown, original);
        if (j == tableau->n_columns)
            break;
        mpq_set(rate, tableau->objective.costs->at[j]);
        for (int row = 0; row < shown->length; row++)
            rational_subtract_product(
                rate, tableau->objective.costs->at[tableau->basis->basic[row]], shown->at[row]);
        g_assert_true(mpq_equal(rate, tableau->objective.rates->at[j]));
    }
    /* The other notations mark the same one pivot. */
    for (NotationKind kind = 0; kind < N_NOTATIONS; kind++) {
        g_autoptr(Table) other = table_of_step(set, tableau, (Notation){kind, true, true}, marks);
        int n_pivots = 0;
        for (guint k = 0; k < other->cells->len; k++)
            n_pivots += (g_array_index(other->cells, Cell, k).style & CELL_PIVOT) != 0;
        if (tableau->step.move == MOVE_PIVOT)
            g_assert_cmpint(n_pivots, ==, 1);
    }
}

static void check_walk(const Walk *walk)
{
    g_autoptr(Typeset) set = typeset_new(walk->form->problem, (TypesetOptions){0});
    for (int k = 0; k < walk_length(walk); k++) {
        g_autoptr(Tableau) tableau = tableau_new(walk, k);
        check_tableau(set, tableau);
        g_assert_cmpstr(words_step_reason(set, walk, tableau, BEAT_WHOLE), !=, "");
        if (tableau->step.move == MOVE_PIVOT)
            g_assert_cmpint(check_pivot(tableau, tableau->step.row, tableau->step.entering).kind, <,
                            PIVOT_LOSES);
    }
}

static void test_all_agree(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    int by_phase[PHASE_DUAL_ONE + 1] = {0};
    for (int round = 0; round < 1200; round++) {
        g_autoptr(Study) study = random_study(random, round);
        for (int k = 0; k < N_METHODS * N_RULES; k++) {
            const WalkOptions options = {.method = k / N_RULES,
                                         .rule = k % N_RULES,
                                         .escapes_cycles = true,
                                         .visits_tie = round % 2};
            g_autoptr(SimplexRun) simplex =
                simplex_run_new(study, &(RunRequest){.walk = options}, NULL);
            assert_same_verdict(simplex);
            by_phase[walk_ending(simplex->route.walk)->phase]++;
            if (k % N_RULES == round % N_RULES)
                check_walk(simplex->route.walk);
        }
    }
    for (Phase phase = 0; phase <= PHASE_DUAL_ONE; phase++)
        g_assert_cmpint(by_phase[phase], >, 200);
}

static void test_every_start(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(10);
    int by_kind[START_INCONSISTENT + 1] = {0};
    for (int round = 0; round < 150; round++) {
        g_autoptr(Study) study = random_study(random, round % 2);
        g_autoptr(GPtrArray) bases = list_bases(study->solution, NULL);
        bool has_optimal = false;
        for (guint k = 0; bases && k < bases->len; k++) {
            const ListedBasis *listed = bases->pdata[k];
            by_kind[listed->start->kind]++;
            has_optimal = has_optimal || listed->is_optimal;
            const WalkOptions options = {.method = k % N_METHODS, .escapes_cycles = true};
            g_autoptr(SimplexRun) simplex =
                k % 5 ? NULL
                      : simplex_run_new(
                            study, &(RunRequest){.walk = options, .start = listed->columns}, NULL);
            if (simplex)
                assert_same_verdict(simplex);
        }
        if (bases)
            g_assert_cmpint(has_optimal, ==, study->solution->status == STATUS_OPTIMAL);
    }
    g_assert_cmpint(
        MIN(by_kind[START_FEASIBLE], MIN(by_kind[START_INFEASIBLE], by_kind[START_DEPENDENT])), >,
        200);
}

static void assert_start(const char *names, const char *expected)
{
    g_autoptr(Study) study =
        study_text("max x1 + x2; right: x1 <= 2; top: x2 <= 2; x1 + 2 x2 <= 6; x1, x2 >= 0");
    const EqualityForm *form = study->solution->walk->form;
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    const char *words = NULL;
    g_autoptr(GArray) columns = read_column_names(set, form, names, &words);
    g_autoptr(Start) start = columns ? start_new(form, columns, true) : NULL;
    g_assert_cmpstr(start ? words_start(set, form, columns, start) : words, ==, expected);
}

static void test_named_starts(void)
{
    assert_start("x_1, top, s₃", "Starting from the basis {x₁, s₂, s₃}.");
    assert_start("{x5 x1 x4}", "Starting from the basis {s₃, x₁, s₂}.");
    assert_start(
        "s1,s3,x1",
        "{s₁, s₃, x₁} is not a basis, since its columns are dependent: A(x₁) = A(s₁) + A(s₃).");
    assert_start("x1,s1,s2", "The basis {x₁, s₁, s₂} is not feasible, since it makes s₁ = −4. Only "
                             "the dual method can start there.");
    assert_start("x1",
                 "{x₁} is not a basis: that takes 3 columns, one for each independent equation.");
    assert_start("x1,y", "“y” is not a variable, a slack, or a row that has a slack.");
    assert_start("x1,x1", "“x1” is named twice.");
}

/* Written out and read back, the form has the problem's optimum, as a maximum. */
static void test_equality_form_round_trip(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    g_auto(mpq_t) expected = RATIONAL_ZERO;
    for (int round = 0; round < 600; round++) {
        g_autoptr(Study) study = random_study(random, round);
        g_autoptr(Typeset) set =
            typeset_new(study->problem, (TypesetOptions){.slacks_continue = round % 2});
        g_autoptr(Problem) form = equality_form_as_problem(set, study->solution->walk->form);
        g_autofree char *text = lpp_write(form);
        g_autoptr(Study) again = study_text(text);
        rational_set_signed(expected, problem_sense_sign(study->problem),
                            study->solution->objective);
        g_assert_cmpint(again->solution->status, ==, study->solution->status);
        g_assert_true(mpq_equal(again->solution->objective, expected));
        for (int i = 0; i < problem_n_constraints(again->problem); i++) {
            const Constraint *constraint = problem_constraint(again->problem, i);
            g_assert_cmpint(constraint->relation, ==,
                            constraint->kind == CONSTRAINT_ROW ? RELATION_EQUAL
                                                               : RELATION_AT_LEAST);
        }
    }
}

static void test_equality_form_names(void)
{
    g_autoptr(Problem) problem =
        read_problem("min s + x; s + x + x_plus >= 1; s <= 0; x_plus >= 0");
    g_autoptr(EqualityForm) form = equality_form_new(problem);
    g_autoptr(Typeset) set = typeset_new(problem, (TypesetOptions){0});
    g_autoptr(Problem) standard = equality_form_as_problem(set, form);
    g_autofree char *text = lpp_write(standard);
    g_assert_cmpstr(text, ==,
                    "# Standard equality form\n# s = −s′\n# x = x⁺ − x⁻\n# min z = −max(−z)\n"
                    "maximize s' - x_plus' + x_minus\nsubject to\n"
                    "  -s' + x_plus' - x_minus + x_plus - t1 = 1\n"
                    "  s', x_plus', x_minus, x_plus, t1 >= 0\n");
}

/* A student who tries anything at all, takes back what is wrong, and otherwise follows the hints.
 */
static SimplexRun *practise(const Study *study, Method method, GRand *random, GArray *choices)
{
    const RunRequest request = {.walk = {.method = method, .stops_after_choices = true},
                                .choices = choices};
    for (int turn = 0;; turn++) {
        g_autoptr(SimplexRun) simplex = simplex_run_new(study, &request, NULL);
        const Walk *walk = simplex->route.walk;
        if (walk_ending(walk)->move != MOVE_OPEN)
            return g_steal_pointer(&simplex);
        g_autoptr(Tableau) tableau = tableau_new(walk, walk_length(walk) - 1);
        g_assert_cmpint(turn, <, 200);
        if (walk_length(walk) > 1 && walk_step(walk, walk_length(walk) - 2)->is_chosen) {
            g_autoptr(Tableau) before = tableau_new(walk, walk_length(walk) - 2);
            const PivotKind kind =
                check_pivot(before, before->step.row, before->step.entering).kind;
            g_assert_cmpint(tableau_is_sound(tableau), ==, kind <= PIVOT_LOSES);
        }
        if (!tableau_is_sound(tableau)) {
            g_array_set_size(choices, choices->len - 1);
            continue;
        }
        Step move = suggest_step(tableau, RULE_BLAND);
        if (turn < 8 && tableau_n_rows(tableau) > 0) {
            const int row = g_rand_int_range(random, 0, tableau_n_rows(tableau));
            const int column = g_rand_int_range(random, 0, tableau->n_columns);
            if (check_pivot(tableau, row, column).kind < PIVOT_ON_ZERO)
                move = (Step){.move = MOVE_PIVOT, .entering = column, .row = row};
        }
        g_array_append_val(choices, move);
    }
}

static void test_practice_ends_rightly(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    for (int round = 0; round < 900; round++) {
        g_autoptr(Study) study = random_study(random, round % 2);
        g_autoptr(GArray) choices = g_array_new(FALSE, FALSE, sizeof(Step));
        g_autoptr(SimplexRun) simplex = practise(study, round % N_METHODS, random, choices);
        assert_same_verdict(simplex);
    }
}

static void test_practice_words(void)
{
    g_autoptr(Study) study = study_text("max 3x - y; x + y <= 4; x - y <= 2; x, y >= 0");
    g_autoptr(Typeset) set = typeset_new(study->problem, (TypesetOptions){0});
    g_autoptr(Tableau) tableau = tableau_new(study->solution->walk, 0);
    g_assert_cmpstr(words_pivot_verdict(set, tableau, 1, 0), ==,
                    "Good: x replaces s₂, and z rises.");
    g_assert_cmpstr(words_pivot_verdict(set, tableau, 0, 0), ==,
                    "Going as far as x = 4 makes s₂ = −2, so the point has left the region. The "
                    "row with the smallest ratio must leave.");
    g_assert_cmpstr(
        words_pivot_verdict(set, tableau, 0, 1), ==,
        "The point is still feasible, but z has fallen: each unit of y changes it by −1.");
    g_assert_cmpstr(words_call_verdict(set, tableau, MOVE_OPTIMAL), ==,
                    "Not yet: x would still raise z.");
    g_assert_cmpint(check_call(tableau, MOVE_UNBOUNDED).kind, ==, CALL_IS_BOUNDED);
    g_assert_cmpint(check_call(tableau, MOVE_INFEASIBLE).kind, ==, CALL_IS_FEASIBLE);
    g_assert_cmpstr(words_row_operations(set, tableau, (Notation){0}), ==,
                    "R₂ ← R₂\nR₁ ← R₁ − R₂\nR₀ ← R₀ + 3R₂");
}

static void test_exercises(void)
{
    for (int k = 0; k < 18 * N_EXERCISE_KINDS; k++) {
        const ExerciseKind kind = k % N_EXERCISE_KINDS;
        const int n_variables = FEWEST_EXERCISE_VARIABLES + k / N_EXERCISE_KINDS % 3;
        g_autoptr(Problem) problem = exercise_new(kind, n_variables, k);
        g_autofree char *text = lpp_write(problem);
        g_autoptr(Study) study = study_text(text);
        const Solution *solution = study->solution;
        g_assert_cmpint(problem_n_variables(study->problem), ==, n_variables);
        g_assert_cmpint(solution->status == STATUS_UNBOUNDED, ==, kind == EXERCISE_UNBOUNDED);
        g_assert_cmpint(solution->status == STATUS_INFEASIBLE, ==, kind == EXERCISE_INFEASIBLE);
        g_assert_cmpint(solution->status == STATUS_OPTIMAL && !solution->is_unique, ==,
                        kind == EXERCISE_TIED);
        g_assert_cmpint(walk_step(solution->walk, 0)->phase == PHASE_ONE, ==,
                        kind == EXERCISE_PHASE_ONE || kind == EXERCISE_INFEASIBLE);
    }
}

static void test_other_optimum(void)
{
    g_autoptr(Study) study = study_text("max 2x + 4y; x + 2y <= 5; x + y <= 4; x, y >= 0");
    g_autoptr(SimplexRun) simplex =
        simplex_run_new(study, &(RunRequest){.walk.visits_tie = true}, NULL);
    g_assert_true(study->solution->walk->has_tie);
    g_assert_false(simplex->route.walk->has_tie);
    assert_number(simplex->proof->point->at[0], "3");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/methods/all-agree", test_all_agree);
    g_test_add_func("/methods/every-start", test_every_start);
    g_test_add_func("/methods/named-starts", test_named_starts);
    g_test_add_func("/methods/equality-form", test_equality_form_round_trip);
    g_test_add_func("/methods/equality-form-names", test_equality_form_names);
    g_test_add_func("/methods/practice", test_practice_ends_rightly);
    g_test_add_func("/methods/practice-words", test_practice_words);
    g_test_add_func("/methods/exercises", test_exercises);
    g_test_add_func("/methods/other-optimum", test_other_optimum);
    return g_test_run();
}
